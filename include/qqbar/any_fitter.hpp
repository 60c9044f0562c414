// A threshold study whose free parameters are chosen by name. docs/fits.md.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include <qqbar/detail/fit/best_scan.hpp>
#include <qqbar/detail/fit/changed_setting.hpp>
#include <qqbar/detail/fit/contour.hpp>
#include <qqbar/detail/fit/model_source.hpp>
#include <qqbar/detail/fit/shifts.hpp>
#include <qqbar/detail/fit/toys.hpp>
#include <qqbar/scan_likelihood.hpp>

namespace qqbar {

/// It is immutable, and threads may share it. Wherever it takes data, they are a vector of `scan_point`,
/// `counted_events` or `measured_cross_sections`.
class any_fitter {
 public:
  struct toy_results {
    std::vector<fit_report> fits;  ///< without impacts and warnings
    int failed = 0;                ///< toys that threw a fit_error
  };

  /// The model holds the start of a fit, the truth of forecasts and toys, and all that is not free. `free` names its
  /// real options ("yukawa" is yukawa_factor), and factors: "luminosity", "efficiency" or "background", alone or as
  /// "background:NAME". A prior frees its parameter too.
  template <class Model>
  any_fitter(const Model& model, const std::vector<std::string>& free, const beams& b = {}, fit_settings settings = {})
      : setup_{[&] {
          const detail::options_by_name options = detail::sort_free_names(free, settings);
          return detail::fit_setup{detail::make_source(model, options, options.described(), b, settings), settings};
        }()} {}

  /// Those of its reports.
  std::vector<std::string> names() const { return setup_.names(); }

  /// Throws a fit_error, which names the parameters, if it does not converge or the data cannot separate them.
  fit_report fit(const any_scan& data) const { return setup_.fit(data, true); }

  /// The expected errors. It ignores the counts or the values of the data, and the centres of the priors.
  fit_report forecast(const any_scan& design) const { return setup_.forecast(design, true); }

  /// The counts or the cross section that the model expects in each row.
  std::vector<double> expected_values(const any_scan& design) const {
    detail::fit_problem problem = setup_.problem_for(design);
    const Eigen::VectorXd values = problem.evaluate_valid(problem.start()).expected;
    return {values.data(), values.data() + values.size()};
  }

  /// The points with their expected counts.
  std::vector<scan_point> expected(std::vector<scan_point> design) const {
    return expected_data(counted_events{std::move(design)}).points;
  }

  /// The design with what the model expects: the data for the shifts and contours of a forecast.
  counted_events expected_data(counted_events design) const {
    const std::vector<double> counts = expected_values(design);
    for (std::size_t i = 0; i < counts.size(); ++i) design.points[i].counts = counts[i];
    return design;
  }
  measured_cross_sections expected_data(measured_cross_sections design) const {
    design.values.resize(design.sqrt_s.size());
    design.values = expected_values(design);
    return design;
  }

  /// The observed cross section for the values of a report, with the polarisations and the spread of `row`.
  std::vector<double> curve(const fit_report& report, const std::vector<double>& sqrt_s,
                            const row_details& row = {}) const {
    return setup_.curve(report, sqrt_s, row);
  }

  /// Fits of simulated data, in which the priors and the calibrations fluctuate too.
  toy_results toys(const any_scan& design, int count, std::uint64_t seed) const {
    detail::require_between("number of toys", count, "", 0, 1e6);
    detail::fit_problem problem = setup_.problem_for(design);
    detail::evaluation truth = problem.evaluate_valid(problem.start());
    problem.covariance(truth);  // a design that cannot work fails once
    std::mt19937_64 engine{seed};
    toy_results all;
    for (int i = 0; i < count; ++i) {
      detail::fluctuate(problem, truth.expected, engine);
      problem.score(truth);
      try {
        all.fits.push_back(setup_.report(problem, problem.minimise(truth), false));
      } catch (const fit_error&) {
        ++all.failed;
      }
    }
    return all;
  }

  /// The rise of chi^2 with one parameter held at each of the values, and all others fitted.
  std::vector<double> profile(const any_scan& data, const std::string& name, const std::vector<double>& values) const {
    const int k = setup_.index(name);
    detail::fit_problem problem = setup_.problem_for(data);
    const detail::evaluation best = problem.best_minimum();
    problem.layout.shared[k].fixed = true;
    std::vector<double> rise;
    for (const double value : values) {
      detail::fit_state start = best.state;
      start.shared[k] = value;
      rise.push_back(problem.minimise(problem.evaluate_valid(start)).chi2 - best.chi2);
    }
    return rise;
  }

  /// One line in the parameters `x` and `y` for each rise of chi^2.
  std::vector<contour_line> contours(const any_scan& data, const std::string& x, const std::string& y,
                                     const std::vector<double>& rises = {one_sigma_contour, two_sigma_contour},
                                     int points = 48) const {
    const int first = setup_.moving_index(x), second = setup_.moving_index(y);
    if (first == second) throw std::invalid_argument{"qqbar: a contour needs two parameters, not " + x + " twice"};
    detail::require_between("points of a contour", points, "", 3, 1e4);
    for (const double rise : rises) detail::require_between("rise of chi2", rise, "", 1e-2, 1e4);
    detail::fit_problem problem = setup_.problem_for(data);
    detail::contour_finder finder{problem, first, second};
    std::vector<contour_line> lines(rises.size());
    for (std::size_t i = 0; i < lines.size(); ++i) lines[i] = finder.line(rises[i], points);
    return lines;
  }

  /// How the fitted values move if the prediction is made with each variation. One that fails is flagged in its row.
  theory_shifts shifts(const any_scan& data, const std::vector<variation>& variations) const {
    return detail::shifts_of(setup_, data, variations);
  }

  /// The same for pairs (mu, mu_w). It throws if a fit fails.
  std::vector<std::vector<double>> scale_shifts(const any_scan& data,
                                                const std::vector<std::pair<double, double>>& scales) const {
    const fit_report central = setup_.fit(data, false);
    std::vector<std::vector<double>> all;
    for (const std::pair<double, double>& pair : scales) {
      const variation v{"", [&pair](top_parameters<>& p) { std::tie(p.mu, p.mu_w) = pair; }};
      try {
        all.push_back(detail::shift_of(setup_, data, central, v).shifts);
      } catch (const fit_error& error) {
        const std::string where =
            ", at mu = " + detail::quantity(pair.first) + ", mu_w = " + detail::quantity(pair.second);
        throw fit_error{error.what() + where, error.parameters()};
      }
    }
    return all;
  }

  /// Forecasts with one setting at each of the values. It is "luminosity" (the sum over the points, in 1/fb),
  /// "efficiency", "background", "spread" (in GeV), "prior:NAME" (its error), QUANTITY_correlated, QUANTITY_per_point,
  /// "width_error", or a real option of the model. One that fails is flagged.
  std::vector<forecast_step> forecasts(const any_scan& design, const std::string& setting,
                                       const std::vector<double>& values) const {
    const detail::forecast_at forecast_for = detail::with_other_setting(setup_, design, setting);
    std::vector<forecast_step> steps(values.size());
    for (std::size_t i = 0; i < steps.size(); ++i) {
      steps[i].value = values[i];
      steps[i].failure = detail::failure_of([&] { steps[i].report = forecast_for(values[i]); });
    }
    return steps;
  }

  /// The energies and luminosities that measure parameters best. The warnings are those of the forecast of its
  /// `planned_rows`.
  std::vector<scan_point> optimise_scan(const scan_request& request) const {
    return detail::best_scan(setup_, request);
  }

  /// A function of the free parameters, with the nuisance parameters either minimised or as further arguments.
  scan_likelihood likelihood(const any_scan& data, bool with_nuisances = false) const {
    return {setup_.problem_for(data), with_nuisances};
  }

 protected:
  explicit any_fitter(detail::fit_setup setup) : setup_{std::move(setup)} {}
  const detail::fit_setup& setup() const { return setup_; }

 private:
  detail::fit_setup setup_;
};

}  // namespace qqbar
