// What goes into a fit of a threshold scan, and what comes out. docs/fits.md.
#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include <Eigen/Core>

namespace qqbar {

/// The expected number of events is 1000 inverse_fb (efficiency sigma + background), with sigma in pb.
struct scan_point {
  double sqrt_s = 0;      ///< nominal, in GeV
  double inverse_fb = 0;  ///< the integrated luminosity
  double efficiency = 1;
  double background = 0;  ///< in pb, after the selection
  double counts = 0;      ///< observed; a forecast ignores it
};

/// In GeV, pb and pb^2.
struct measured_cross_sections {
  std::vector<double> sqrt_s{};
  std::vector<double> values{};
  Eigen::MatrixXd covariance{};
};

/// Gaussian. Without a value it is centred on the parameter of the model.
struct prior {
  std::string parameter{};
  double error = 0;
  std::optional<double> value{};
};

/// Standard deviations of a shift of all points, and of an independent shift of each.
struct nuisance {
  double correlated = 0;
  double per_point = 0;
};

struct fit_settings {
  std::vector<prior> priors{};
  nuisance luminosity{};              ///< relative
  nuisance energy{};                  ///< of sqrt(s), in GeV
  nuisance spread{};                  ///< relative to the spread
  bool standard_model_width = false;  ///< the width follows the mass and alpha_s
  std::vector<std::string> fixed{};   ///< parameters of the fitter that stay at their values
};

/// A fit that does not converge, or whose parameters the data cannot separate.
class fit_error : public std::runtime_error {
 public:
  fit_error(const std::string& message, std::vector<std::string> names)
      : std::runtime_error{message}, parameters_{std::move(names)} {}

  /// Those that the message names.
  const std::vector<std::string>& parameters() const { return parameters_; }

 private:
  std::vector<std::string> parameters_;
};

namespace detail {

inline std::string joined(const std::vector<std::string>& names) {
  std::string text;
  for (const std::string& name : names) text += (text.empty() ? "" : ", ") + name;
  return text;
}

inline int index_of(const std::vector<std::string>& names, const std::string& name) {
  const auto found = std::find(names.begin(), names.end(), name);
  if (found != names.end()) return static_cast<int>(found - names.begin());
  throw std::invalid_argument{"qqbar: parameter = " + name + ", must be one of " + joined(names)};
}

}  // namespace detail

/// A fixed parameter has the error 0.
template <int N>
struct fit_result {
  using vector = Eigen::Matrix<double, N, 1>;

  /// The squares of the errors of all sources sum to the square of the whole error.
  struct error_source {
    std::string name;
    vector errors;
  };

  std::vector<std::string> names;
  vector values;
  Eigen::Matrix<double, N, N> covariance;
  double chi2 = 0;  ///< for counts, twice the logarithm of the Poisson likelihood ratio; with priors and nuisances
  int degrees_of_freedom = 0;
  std::vector<error_source> sources;
  std::vector<double> fitted;  ///< the observed cross section at each point, in pb
  double lowest_energy = 0;    ///< of the beams, or 0

  vector errors() const { return covariance.diagonal().cwiseSqrt(); }
  double value(const std::string& name) const { return values[detail::index_of(names, name)]; }
  double error(const std::string& name) const { return errors()[detail::index_of(names, name)]; }
};

/// Where `optimise_scan` may place points.
struct scan_request {
  std::string parameter = "mass";    ///< whose error is to be smallest
  double inverse_fb = 0;             ///< in all
  int points = 0;                    ///< how many; each gets at least a tenth of an equal share
  std::vector<double> candidates{};  ///< their possible energies in GeV
  double efficiency = 1;
  double background = 0;
};

}  // namespace qqbar
