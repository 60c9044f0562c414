#include "design.hpp"

#include <algorithm>
#include <cmath>
#include <map>

namespace qqbar::study {
namespace {

/// The product of the fitted factors on this quantity that reach the row.
double factor_on(const std::string& quantity, const row_details& row, const fit_report& fit) {
  const auto reaches = [&](const std::string& name) {
    const auto is_named = [&](const std::string& own) { return name == quantity + ":" + own; };
    return name == quantity || is_named(row.final_state) || std::any_of(row.groups.begin(), row.groups.end(), is_named);
  };
  double factor = 1;
  for (std::size_t k = 0; k < fit.names.size(); ++k) factor *= reaches(fit.names[k]) ? fit.values[k] : 1;
  return factor;
}

struct measured_row {
  double sqrt_s, value, error;
  double fitted;  ///< what the value is to be compared with
};

std::vector<measured_row> measured_rows(const runtime::scan_data& data, const fit_report& fit) {
  std::vector<measured_row> rows;
  if (const auto* given = std::get_if<measured_cross_sections>(&data)) {
    for (std::size_t i = 0; i < given->sqrt_s.size(); ++i) {
      const auto k = static_cast<Eigen::Index>(i);
      rows.push_back({given->sqrt_s[i], given->values[i],
                      given->errors.empty() ? std::sqrt(std::abs(given->covariance(k, k))) : given->errors[i],
                      fit.expected[i]});
    }
    return rows;
  }
  const counted_events counts = counts_of(data);
  for (std::size_t i = 0; i < counts.points.size(); ++i) {
    const scan_point& p = counts.points[i];
    const auto factor = [&](const char* quantity) { return factor_on(quantity, counts.details[i], fit); };
    const double per_pb = 1000 * p.inverse_fb * factor("luminosity") * p.efficiency * factor("efficiency");
    // The fit's own expectation holds the background and the normalisation with their nuisance parameters.
    rows.push_back({p.sqrt_s, fit.fitted[i] + (p.counts - fit.expected[i]) / per_pb,
                    std::sqrt(std::max(p.counts, 1.0)) / std::abs(per_pb), fit.fitted[i]});
  }
  return rows;
}

}  // namespace

counted_events rows_of(const std::vector<run>& runs, const std::vector<final_state>& final_states) {
  counted_events rows;
  for (const run& r : runs) {
    for (std::size_t i = 0; i < r.sqrt_s.size(); ++i) {
      for (const final_state& state : final_states) {
        rows.points.push_back({r.sqrt_s[i], r.inverse_fb[i], state.efficiency, state.background * r.background_factor});
        row_details& row = rows.details.emplace_back(r.details);
        row.final_state = state.details.final_state;
        row.groups.insert(row.groups.end(), state.details.groups.begin(), state.details.groups.end());
        row.efficiency_error = state.details.efficiency_error;
        row.background_error = state.details.background_error;
      }
    }
  }
  return rows;
}

counted_events counts_of(const runtime::scan_data& data) {
  counted_events rows;
  if (const auto* points = std::get_if<std::vector<scan_point>>(&data)) rows.points = *points;
  if (const auto* counted = std::get_if<counted_events>(&data)) rows = *counted;
  rows.details.resize(rows.points.size());
  return rows;
}

std::vector<measured_series> series_of(const runtime::scan_data& data, const fit_report& fit) {
  const std::vector<measured_row> rows = measured_rows(data, fit);
  const auto* given = std::get_if<measured_cross_sections>(&data);
  std::vector<row_details> details = given != nullptr ? given->details : counts_of(data).details;
  details.resize(rows.size());

  using polarisations = std::pair<std::optional<double>, std::optional<double>>;
  std::vector<measured_series> all;
  std::map<polarisations, std::size_t> series_at;
  std::map<std::pair<std::size_t, double>, std::size_t> point_at;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (std::isinf(rows[i].error)) continue;  // a control region has no signal
    const row_details& own = details[i];
    const auto [place, is_new] =
        series_at.emplace(polarisations{own.polarisation_electron, own.polarisation_positron}, all.size());
    if (is_new) all.push_back({{own.polarisation_electron, own.polarisation_positron, "", {}, own.spread}});
    measured_series& series = all[place->second];
    if (series.beams.spread != own.spread) series.beams.spread.reset();

    std::size_t k = series.sqrt_s.size();
    if (!own.final_state.empty()) k = point_at.emplace(std::pair{place->second, rows[i].sqrt_s}, k).first->second;
    if (k == series.sqrt_s.size()) {
      series.sqrt_s.push_back(rows[i].sqrt_s);
      series.values.push_back(rows[i].value);
      series.errors.push_back(rows[i].error);
      series.fitted.push_back(rows[i].fitted);
      continue;
    }
    const double share = 1 / (1 + std::pow(rows[i].error / series.errors[k], 2));
    series.values[k] += share * (rows[i].value - series.values[k]);
    series.errors[k] = rows[i].error * std::sqrt(share);
  }
  return all;
}

}  // namespace qqbar::study
