// qqbar::any_fitter for settings by name, compiled once.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include <qqbar/fit_data.hpp>
#include <qqbar/fit_report.hpp>

#include "model.hpp"

namespace qqbar::runtime {

using scan_data = std::variant<std::vector<scan_point>, measured_cross_sections, counted_events>;
using numbers = std::vector<double>;
using qqbar::fit_report;

/// A variation that sets options of the model, the order, scheme and channel included. Its name is "mu = 70".
variation variation_of(const settings& start, const std::vector<std::pair<std::string, value>>& options);

/// These throw an error that lists the choices.
acts_on acts_on_named(const std::string& name);
common_to common_to_named(const std::string& name);

/// chi^2, or -2 ln L, for another minimiser.
struct fit_function {
  std::vector<std::string> names;
  numbers start, errors;  ///< the errors are those of a forecast
  /// The value, and its gradient. Each thread needs its own copy.
  std::function<std::pair<double, numbers>(const numbers&)> evaluate;
};

/// It is immutable, and threads may share it.
class fitter {
 public:
  /// `free` names real options of the model ("yukawa" is yukawa_factor), and factors: "background", "efficiency" or
  /// "luminosity", alone or as "background:NAME" for a final state or group. A prior frees its parameter too.
  fitter(const model& start, const beams& b, const std::vector<std::string>& free, const fit_settings& settings);

  /// Those of its reports.
  std::vector<std::string> names() const;

  fit_report fit(const scan_data& data) const;
  fit_report forecast(const scan_data& design) const;
  std::vector<scan_point> expected(const std::vector<scan_point>& design) const;
  /// The counts or the cross section of each row.
  numbers expected_values(const scan_data& design) const;
  /// The design with its expected counts or cross sections: the data for the shifts and contours of a forecast.
  scan_data expected_data(const scan_data& design) const;
  /// The fits that converged, without impacts and warnings, and how many did not.
  std::pair<std::vector<fit_report>, int> toys(const scan_data& design, int count, std::uint64_t seed) const;

  numbers profile(const scan_data& data, const std::string& name, const numbers& values) const;
  std::vector<contour_line> contours(const scan_data& data, const std::string& x, const std::string& y,
                                     const numbers& rises = {one_sigma_contour, two_sigma_contour},
                                     int points = 48) const;

  /// A variation that fails is flagged in its row.
  theory_shifts shifts(const scan_data& data, const std::vector<variation>& variations) const;
  std::vector<numbers> scale_shifts(const scan_data& data, const std::vector<std::pair<double, double>>& scales) const;

  /// `setting` is "luminosity" (the sum over the points, in 1/fb), "efficiency", "background", "spread" (in GeV),
  /// "prior:NAME" (its error), QUANTITY_correlated or QUANTITY_per_point, "width_error", or a real option of the model.
  std::vector<forecast_step> forecasts(const scan_data& design, const std::string& setting,
                                       const numbers& values) const;

  /// The warnings of the result are those of its forecast.
  std::vector<scan_point> optimise_scan(const scan_request& request) const;

  /// A function of the free parameters, with the nuisance parameters either minimised or as further arguments.
  fit_function likelihood(const scan_data& data, bool with_nuisances = false) const;

  /// The settings of the model that a fit found, with the tied width.
  settings fitted_settings(const fit_report& report) const;
  /// The observed cross section for the values of a report, with the polarisations and spread of `row`.
  numbers curve(const fit_report& report, const numbers& sqrt_s, const row_details& row = {}) const;

 private:
  struct implementation;
  std::shared_ptr<const implementation> own_;
};

}  // namespace qqbar::runtime
