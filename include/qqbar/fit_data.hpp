// What goes into a fit of a threshold scan, and what comes out. docs/fits.md.
#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include <Eigen/Core>

#include <qqbar/beam_settings.hpp>

namespace qqbar {

namespace detail {
class fit_data;
}

/// What fitters take: a vector of `scan_point`, `counted_events` or `measured_cross_sections`, each of which converts.
using any_scan = detail::fit_data;

/// The expected number of events is 1000 inverse_fb (efficiency sigma + background), with sigma in pb.
struct scan_point {
  double sqrt_s = 0;      ///< nominal, in GeV
  double inverse_fb = 0;  ///< the integrated luminosity
  double efficiency = 1;
  double background = 0;  ///< in pb, after the selection
  double counts = 0;      ///< observed; a forecast ignores it
};

/// What a row of data may state for itself. What it leaves unset comes from the model, the beams and the settings.
///
/// A point is one sqrt(s) with its polarisations. Rows that name a final state share the nuisance parameters of their
/// point, and must repeat its luminosity, spread and errors of the beams. A row without one is a point of its own.
struct row_details {
  std::optional<double> polarisation_electron{};
  std::optional<double> polarisation_positron{};
  std::string final_state{};
  std::vector<std::string> groups{};  ///< to which the row belongs; a `systematic` may name them
  std::optional<double> spread{};     ///< the standard deviation of sqrt(s), in GeV

  // Each replaces the size of the per-point error of its kind. That of the energy is in GeV; the others are relative.
  std::optional<double> luminosity_error{};
  std::optional<double> energy_error{};
  std::optional<double> spread_error{};
  std::optional<double> efficiency_error{};
  std::optional<double> background_error{};
  std::optional<double> polarisation_electron_error{};
  std::optional<double> polarisation_positron_error{};
};

/// Counts whose rows have details.
struct counted_events {
  std::vector<scan_point> points{};
  std::vector<row_details> details{};  ///< none, or one for each row
};

/// In GeV, pb and pb^2. Give either the covariance or the errors.
struct measured_cross_sections {
  std::vector<double> sqrt_s{};
  std::vector<double> values{};
  Eigen::MatrixXd covariance{};
  std::vector<double> errors{};        ///< independent; time and memory are then linear in the rows
  std::vector<row_details> details{};  ///< none, or one for each row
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

/// What a `systematic` changes. The energy moves by a number of GeV, and the others by a factor.
enum class acts_on { luminosity, energy, spread, efficiency, background, polarisation_electron, polarisation_positron };

/// Which rows move together.
enum class common_to { all, point, final_state, group };

/// A Gaussian error. It makes one nuisance parameter for all rows, or one for each point, final state or group.
struct systematic {
  acts_on quantity = acts_on::luminosity;
  double size = 0;  ///< one standard deviation
  common_to scope = common_to::all;
  std::string name{};     ///< of the one final state or group that has this error; if empty, each has its own
  bool relative = false;  ///< an error of the energy is this fraction of sqrt(s), and not in GeV
};

/// A free factor, which starts at 1, on the luminosity, efficiency or background. Results list it as "background", or
/// as "background:NAME".
struct fitted_factor {
  acts_on quantity = acts_on::background;
  std::string name{};  ///< of a final state or group; empty for all rows
};

/// Another way to make the prediction. What is left unset stays as it is.
struct variation {
  std::string name{};                                   ///< such as "mu = 70"
  std::function<void(top_parameters<>&)> change{};      ///< of the parameters of the model
  std::optional<qqbar::beams> beams{};                  ///< other beams
  std::vector<std::pair<double, double>> table{};       ///< {sqrt(s), relative change of the observed cross section}
  std::optional<qqbar::configuration> configuration{};  ///< for an `any_top`
};

struct fit_settings {
  std::vector<prior> priors{};
  nuisance luminosity{};              ///< relative
  nuisance energy{};                  ///< of sqrt(s), in GeV
  nuisance spread{};                  ///< relative to the spread
  bool standard_model_width = false;  ///< the width follows the mass and alpha_s
  std::vector<std::string> fixed{};   ///< parameters of the fitter that stay at their values
  std::vector<systematic> systematics{};
  std::vector<fitted_factor> factors{};
  std::vector<variation> variations{};  ///< nuisance parameters: each variation is one standard deviation
  bool width_theory_error = false;      ///< the Standard Model width has the error that the library estimates
  double width_error = 0;               ///< or this relative error
  bool msbar_mass = false;              ///< a `fit_report` also lists m(m), as "msbar_mass"
  std::function<void()> poll{};         ///< called at each step; it may throw to stop the work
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
  /// If not empty, these replace `parameter`. The scan minimises the sum of their variances, each over the least that
  /// it can have alone.
  std::vector<std::string> parameters{};
  double least_spacing = 0;     ///< of the points, in GeV
  double mass_uncertainty = 0;  ///< in GeV: the variances are averaged over true masses with this standard deviation
  /// If not empty, the rows that each energy has, in place of `efficiency` and `background`. Their sqrt_s is ignored,
  /// and their inverse_fb are fractions of the luminosity of that energy.
  counted_events rows{};
  counted_events others{};  ///< points that stay as they are, with luminosity of their own
};

/// All rows of a scan that `optimise_scan` made for this request; `request.others` come last.
inline counted_events planned_rows(const scan_request& request, const std::vector<scan_point>& scan) {
  counted_events all;
  const auto append = [&all](const counted_events& rows, const scan_point* at) {
    if (!rows.details.empty() && rows.details.size() != rows.points.size())
      throw std::invalid_argument{"qqbar: the rows of a scan request must have no details, or as many as points"};
    for (std::size_t i = 0; i < rows.points.size(); ++i) {
      scan_point& row = all.points.emplace_back(rows.points[i]);
      all.details.push_back(rows.details.empty() ? row_details{} : rows.details[i]);
      if (at != nullptr) row = {at->sqrt_s, at->inverse_fb * row.inverse_fb, row.efficiency, row.background};
    }
  };
  const counted_events one_row{{{0, 1, request.efficiency, request.background}}};
  for (const scan_point& point : scan) append(request.rows.points.empty() ? one_row : request.rows, &point);
  append(request.others, nullptr);
  return all;
}

}  // namespace qqbar
