// Fits with a varied prediction, and their envelope. docs/fits.md, "Theory shifts".
#pragma once

#include <algorithm>
#include <functional>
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

inline theory_shift shift_of(const fit_setup& setup, const fit_data& data, const fit_report& central,
                             const variation& v) {
  const fit_report other = setup.varied(v).fit(data, false);
  theory_shift row{v.name, other.values, {}, other.chi2};
  for (std::size_t k = 0; k < row.shifts.size(); ++k) row.shifts[k] -= central.values[k];
  return row;
}

inline theory_shifts shifts_of(const fit_setup& setup, const fit_data& data, const std::vector<variation>& variations) {
  const fit_report central = setup.fit(data, false);
  const std::vector<double> zeros(central.names.size());
  theory_shifts all{central.names, {}, zeros, zeros, {}};
  for (const variation& v : variations) {
    theory_shift& row = all.rows.emplace_back(theory_shift{v.name, {}, {}});
    const std::string failure = failure_of([&] { row = shift_of(setup, data, central, v); });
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
