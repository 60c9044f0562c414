// The results of a threshold study, with parameters by name. docs/fits.md.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include <qqbar/warning.hpp>

namespace qqbar {

/// A nuisance parameter that several points share, after the fit. The unit is its standard deviation before.
struct nuisance_pull {
  std::string name;
  double value = 0;
  double error = 1;
};

/// A fit or a forecast. Each list of numbers has the order of `names`, unless it belongs to the rows of the data.
struct fit_report {
  using by_source = std::vector<std::pair<std::string, std::vector<double>>>;

  std::vector<std::string> names;  ///< the free parameters, the fitted factors, and "msbar_mass" if it is asked for
  std::vector<double> values, errors;
  std::vector<std::vector<double>> covariance;
  double chi2 = 0;  ///< for counts, twice the logarithm of the Poisson likelihood ratio; with priors and nuisances
  int degrees_of_freedom = 0;
  by_source sources;           ///< what one standard deviation of each source moves; the squares sum to the whole
  std::vector<double> fitted;  ///< the observed cross section of each row, in pb
  double lowest_energy = 0;    ///< of the beams, or 0
  /// What the error loses, in quadrature, if a source is fixed. "statistics" is the error with all of them fixed.
  by_source impacts;
  std::vector<double> expected;  ///< the counts or cross section of each row, with all nuisance parameters as fitted
  std::vector<nuisance_pull> pulls;
  warning_list warnings;
};

/// How the fitted values move under one variation.
struct theory_shift {
  std::string name;
  std::vector<double> shifts;  ///< empty if it failed
  std::string failure;         ///< why, or empty
  double chi2 = 0;
};

struct theory_shifts {
  std::vector<std::string> names;
  std::vector<theory_shift> rows;
  std::vector<double> up, down;  ///< the envelope of the rows that did not fail: up >= 0 >= down
  warning_list warnings;
};

/// A closed curve in two parameters, on which chi^2, minimised over all others, lies `rise` above its minimum.
struct contour_line {
  double rise = 0;
  std::vector<double> x, y;  ///< the first point is not repeated
  int missing = 0;           ///< directions in which the curve was not found, as at a limit of the model
};

/// The rises of chi^2 whose contours hold 68.27 and 95.45 % in two parameters.
inline constexpr double one_sigma_contour = 2.295749, two_sigma_contour = 6.180074;

/// The forecast for one value of a setting.
struct forecast_step {
  double value = 0;
  fit_report report;    ///< empty if it failed
  std::string failure;  ///< why, or empty
};

}  // namespace qqbar
