// Fits with a varied prediction, and their envelope. docs/fits.md, "Theory shifts".
#pragma once

#include <algorithm>
#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include <qqbar/detail/fit/setup.hpp>

namespace qqbar::detail {

/// The message of a refusal or of a failed fit, without "qqbar: "; empty if the work succeeds.
inline std::string failure_of(const std::function<void()>& work) {
  const auto reason = [](const std::string& message) {
    return message.substr(message.rfind("qqbar: ", 0) == 0 ? 7 : 0);
  };
  try {
    work();
  } catch (const fit_error& error) {
    return reason(error.what());
  } catch (const std::logic_error& error) {
    return reason(error.what());
  }
  return {};
}

/// A setting of the model or the beams that every row replaces would give a shift of zero, which looks like an answer.
inline void require_reach(const fit_data& data, const fit_source& nominal, const fit_source& varied) {
  const auto spread_of = [&data](const fit_source& s) {
    return s.beams.spread ? s.beams.spread->at(data.sqrt_s[0]) : 0;
  };
  const auto require = [&data](bool changed, std::optional<double> row_details::*own, const std::string& name) {
    for (int i = 0; i < data.size(); ++i) changed = changed && (data.details(i).*own).has_value();
    if (changed)
      throw std::invalid_argument{"qqbar: every row has its own " + name + ", which a variation leaves alone"};
  };
  require(varied.polarisations[0] != nominal.polarisations[0], &row_details::polarisation_electron,
          "polarisation_electron");
  require(varied.polarisations[1] != nominal.polarisations[1], &row_details::polarisation_positron,
          "polarisation_positron");
  require(spread_of(varied) != spread_of(nominal), &row_details::spread, "spread");
}

/// With `warnings`, it adds those that the central fit lacks.
inline theory_shift shift_of(const fit_setup& setup, const fit_data& data, const fit_report& central,
                             const variation& v, warning_list* warnings = nullptr) {
  const fit_setup varied = setup.varied(v);
  require_reach(data, setup.source(), varied.source());
  const fit_report other = varied.fit(data, warnings != nullptr);
  if (warnings != nullptr) {
    // Another prediction is meant to describe the data less well.
    warning_list known = central.warnings;
    for (const char* topic : {"chi2", "nuisance_pull"}) known.add({topic, ""});
    add_variation_warnings(*warnings, known, v.name, other.warnings, setup.source(), varied.source());
  }
  theory_shift row{v.name, other.values, {}, other.chi2};
  for (std::size_t k = 0; k < row.shifts.size(); ++k) row.shifts[k] -= central.values[k];
  return row;
}

inline theory_shifts shifts_of(const fit_setup& setup, const fit_data& data, const std::vector<variation>& variations) {
  const fit_report central = setup.fit(data, true);
  const std::vector<double> zeros(central.names.size());
  theory_shifts all{central.names, {}, zeros, zeros, {}};
  for (const variation& v : variations) {
    theory_shift& row = all.rows.emplace_back(theory_shift{v.name, {}, {}});
    const std::string failure = failure_of([&] { row = shift_of(setup, data, central, v, &all.warnings); });
    row.failure = failure;
    if (!failure.empty())
      all.warnings.add({"failed_variation", "the envelope lacks the variation " + v.name + ": " + failure});
    for (std::size_t k = 0; k < row.shifts.size(); ++k) {
      all.up[k] = std::max(all.up[k], row.shifts[k]);
      all.down[k] = std::min(all.down[k], row.shifts[k]);
    }
  }
  return all;
}

}  // namespace qqbar::detail
