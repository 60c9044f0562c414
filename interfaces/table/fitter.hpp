// A fitter whose free parameters are chosen at run time, among mass, width, alpha_s and yukawa.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include <qqbar/fit_data.hpp>

#include "model.hpp"

namespace qqbar::runtime {

using scan_data = std::variant<std::vector<scan_point>, measured_cross_sections>;
using numbers = std::vector<double>;

/// A fit_result of the free parameters alone.
struct fit_report {
  std::vector<std::string> names;
  numbers values, errors;
  std::vector<numbers> covariance;
  double chi2;
  int degrees_of_freedom;
  std::vector<std::pair<std::string, numbers>> sources;
  numbers fitted;
  double lowest_energy;
};

class fitter {
 public:
  fitter(const model& start, const beams& b, const std::vector<std::string>& free, const fit_settings& settings);

  fit_report fit(const scan_data& data) const;
  fit_report forecast(const scan_data& design) const;
  std::vector<scan_point> expected(const std::vector<scan_point>& design) const;
  /// The fits that converged, and how many did not.
  std::pair<std::vector<fit_report>, int> toys(const scan_data& design, int count, std::uint64_t seed) const;
  numbers profile(const scan_data& data, const std::string& name, const numbers& values) const;
  std::vector<numbers> scale_shifts(const scan_data& data, const std::vector<std::pair<double, double>>& scales) const;
  std::vector<scan_point> optimise_scan(const scan_request& request) const;

  /// The settings of the model that a fit found.
  settings fitted_settings(const fit_report& report) const;

 private:
  struct implementation;
  std::shared_ptr<const implementation> own_;
};

}  // namespace qqbar::runtime
