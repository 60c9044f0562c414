// The likelihood of a threshold scan as a function, for Minuit and other minimisers. docs/fits.md.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include <qqbar/detail/fit/problem.hpp>

namespace qqbar {

/// It is chi^2, or -2 ln L, so one standard deviation is a rise of 1. A fitter makes it. Its calls keep intermediate
/// results, so each thread needs its own copy.
class scan_likelihood {
 public:
  /// With `nuisances` they are further arguments, in standard deviations; without, each call minimises over them.
  scan_likelihood(detail::fit_problem problem, bool nuisances) : problem_{std::move(problem)}, profiled_{!nuisances} {
    const Eigen::MatrixXd covariance = problem_.covariance(problem_.evaluate_valid(problem_.start()));
    for (int k = 0; k < problem_.layout.size(); ++k) {
      detail::shared_parameter& p = problem_.layout.shared[k];
      if (p.fixed || (profiled_ && p.is_nuisance)) continue;
      add({k, -1}, p.name, p.start, std::sqrt(covariance(k, k)));
      p.fixed = true;
    }
    for (const detail::error_origin& origin : problem_.layout.origins) {
      for (int point = 0; nuisances && origin.per_point >= 0 && point < problem_.own_centres.rows(); ++point) {
        if (!problem_.layout.has_own(problem_.data.points[point], origin.per_point)) continue;
        add({point, origin.per_point},
            detail::kind_infos[origin.per_point].name + (", point " + std::to_string(point + 1)), 0, 1);
      }
    }
  }

  const std::vector<std::string>& names() const { return names_; }
  const std::vector<double>& start() const { return start_; }
  /// Those of a forecast, which suit as first steps; 1 for the parameters of single points.
  const std::vector<double>& errors() const { return errors_; }

  /// Where the model refuses the values it throws a std::domain_error.
  std::pair<double, std::vector<double>> value_and_gradient(const std::vector<double>& values) {
    if (values.size() != names_.size()) {
      detail::reject<std::invalid_argument>("number of values", values.size() * 1.0, "", std::to_string(names_.size()));
    }
    detail::fit_state u = problem_.start();
    for (std::size_t j = 0; j < values.size(); ++j) {
      detail::require_between(names_[j].c_str(), values[j], "", -1e9, 1e9);
      places_[j].in(u) = values[j];
    }
    detail::evaluation e = problem_.evaluate_valid(u);
    if (profiled_) e = problem_.minimise(std::move(e), 1e-12);
    // At their minimum the nuisance parameters add nothing to the gradient.
    detail::fit_state pull = problem_.pull(e);
    std::vector<double> gradient(places_.size());
    for (std::size_t j = 0; j < gradient.size(); ++j) gradient[j] = -2 * places_[j].in(pull);
    return {e.chi2, gradient};
  }

  double operator()(const std::vector<double>& values) { return value_and_gradient(values).first; }

 private:
  struct place {
    int index, kind;  ///< a point and the kind of its parameter, or a shared parameter and -1
    double& in(detail::fit_state& u) const { return kind < 0 ? u.shared[index] : u.own(index, kind); }
  };

  void add(place where, const std::string& name, double start, double error) {
    places_.push_back(where);
    names_.push_back(name);
    start_.push_back(start);
    errors_.push_back(error);
  }

  detail::fit_problem problem_;
  bool profiled_;
  std::vector<place> places_;
  std::vector<std::string> names_;
  std::vector<double> start_, errors_;
};

}  // namespace qqbar
