// From a minimum to values, errors, their budget and warnings. docs/fits.md, "Results".
#pragma once

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include <qqbar/detail/fit/problem.hpp>
#include <qqbar/fit_report.hpp>

namespace qqbar::detail {

/// The quantities of a report at one state.
struct reported_values {
  std::vector<std::string> names;
  std::vector<double> values;
  Eigen::MatrixXd slopes;  ///< shared parameters by quantities
};

inline std::vector<double> model_values_of(const fit_source& source, const fit_state& u) {
  return {u.shared.data(), u.shared.data() + source.parameters.size()};
}

inline reported_values reported(const parameter_layout& layout, const fit_source& source, const fit_state& u,
                                bool msbar_mass) {
  const auto is_reported = [](const shared_parameter& p) { return !p.is_nuisance; };
  const auto count = std::count_if(layout.shared.begin(), layout.shared.end(), is_reported);
  reported_values r{{}, {}, Eigen::MatrixXd::Zero(layout.size(), count + (msbar_mass ? 1 : 0))};
  for (int k = 0; k < layout.size(); ++k) {
    if (!is_reported(layout.shared[k])) continue;
    r.slopes(k, static_cast<Eigen::Index>(r.names.size())) = 1;
    r.names.push_back(layout.shared[k].name);
    r.values.push_back(u.shared[k]);
  }
  if (!msbar_mass) return r;
  const std::vector<double> values = model_values_of(source, u);
  r.names.emplace_back("msbar_mass");
  r.values.push_back(source.msbar_mass(values));
  // Central differences are good to 1e-8 here, and spare every fitter the conversion over dual numbers.
  for (int k = 0; k < static_cast<int>(values.size()); ++k) {
    if (layout.shared[k].fixed || layout.shared[k].is_nuisance) continue;
    const double step = 1e-3 * layout.shared[k].longest_step;
    std::vector<double> above = values, below = values;
    above[k] += step;
    below[k] -= step;
    r.slopes(k, count) = (source.msbar_mass(above) - source.msbar_mass(below)) / (2 * step);
  }
  return r;
}

inline std::vector<double> roots_of(const Eigen::VectorXd& variances) {
  std::vector<double> errors;
  for (const double variance : variances) errors.push_back(sqrt(std::max(variance, 0.0)));
  return errors;
}

/// Each source moves the estimate linearly, so the variances add. `response` is the covariance of the shared
/// parameters with the quantities, and `by_data` the derivative of the quantities in the observed values.
inline fit_report::by_source error_sources(const fit_problem& problem, const evaluation& e,
                                           const Eigen::MatrixXd& response, const Eigen::MatrixXd& by_data) {
  const fit_data& data = problem.data;
  const Eigen::Index count = response.cols();
  Eigen::MatrixXd coloured = data.dense_covariance() ? product(*data.dense_covariance(), by_data) : by_data;
  for (int i = 0; i < data.size() && !data.dense_covariance(); ++i) coloured.row(i) *= data.variance(i, e.expected[i]);
  fit_report::by_source sources{{"statistics", roots_of(inner_products(by_data, coloured).diagonal())}};

  std::vector<Eigen::MatrixXd> by_own;
  for (Eigen::Index j = 0; j < count; ++j) by_own.push_back(summed_by_point(data, e.own_slopes, by_data, j));
  for (const error_origin& origin : problem.layout.origins) {
    Eigen::VectorXd variances = Eigen::VectorXd::Zero(count);
    for (Eigen::Index j = 0; j < count; ++j) {
      for (const int k : origin.shared) variances[j] += problem.layout.shared[k].weight * square(response(k, j));
      if (origin.per_point >= 0) variances[j] += by_own[j].col(origin.per_point).squaredNorm();
    }
    sources.emplace_back(origin.name, roots_of(variances));
  }
  return sources;
}

/// Without impacts and warnings.
inline fit_report report_of(const fit_problem& problem, const evaluation& e, const reported_values& quantities) {
  const Eigen::MatrixXd weighted = over_covariance(problem.data, e.expected, e.own_slopes, e.slopes),
                        c = covariance_from(inner_products(e.slopes, weighted), problem.layout.shared),
                        response = product(c, quantities.slopes),
                        covariance = inner_products(quantities.slopes, response);
  fit_report r;
  r.names = quantities.names;
  r.values = quantities.values;
  r.errors = roots_of(covariance.diagonal());
  for (Eigen::Index j = 0; j < covariance.cols(); ++j) {
    std::vector<double>& row = r.covariance.emplace_back();
    for (Eigen::Index i = 0; i < covariance.rows(); ++i) row.push_back((covariance(i, j) + covariance(j, i)) / 2);
  }
  r.chi2 = e.chi2;
  r.degrees_of_freedom = problem.data.size();
  for (int k = 0; k < problem.layout.size(); ++k) {
    const shared_parameter& p = problem.layout.shared[k];
    if (!p.fixed && p.weight == 0) --r.degrees_of_freedom;
    if (p.is_nuisance) r.pulls.push_back({p.name, e.state.shared[k], sqrt(c(k, k))});
  }
  r.sources = error_sources(problem, e, response, product(weighted, response));
  r.fitted.assign(e.cross_sections.data(), e.cross_sections.data() + e.cross_sections.size());
  r.expected.assign(e.expected.data(), e.expected.data() + e.expected.size());
  return r;
}

/// The errors again, at the same minimum, with one source fixed at a time and then with all.
inline fit_report::by_source impacts_of(const fit_problem& problem, const evaluation& e,
                                        const reported_values& quantities) {
  const auto information_for = [&](const Eigen::MatrixXd& own_slopes) {
    problem.poll();
    return inner_products(e.slopes, over_covariance(problem.data, e.expected, own_slopes, e.slopes));
  };
  const Eigen::MatrixXd information = information_for(e.own_slopes);
  const auto variances_without = [&](const std::vector<error_origin>& origins) -> Eigen::VectorXd {
    problem.poll();
    std::vector<shared_parameter> parameters = problem.layout.shared;
    Eigen::MatrixXd own_slopes = e.own_slopes;
    bool same_information = true;
    for (const error_origin& origin : origins) {
      for (const int k : origin.shared) parameters[k].fixed = true;
      if (origin.per_point >= 0) own_slopes.col(origin.per_point).setZero();
      same_information = same_information && origin.per_point < 0;
    }
    const Eigen::MatrixXd c = covariance_from(same_information ? information : information_for(own_slopes), parameters);
    return inner_products(quantities.slopes, product(c, quantities.slopes)).diagonal();
  };
  const Eigen::VectorXd whole = variances_without({});
  fit_report::by_source impacts{{"statistics", roots_of(variances_without(problem.layout.origins))}};
  for (const error_origin& origin : problem.layout.origins)
    impacts.emplace_back(origin.name, roots_of(whole - variances_without({origin})));
  return impacts;
}

/// Whether chi^2 lies more than four standard deviations too high, in the approximation of Wilson and Hilferty.
inline bool is_improbable(double chi2, int degrees_of_freedom) {
  const double n = std::max(degrees_of_freedom, 1), variance = 2 / (9 * n);
  return std::cbrt(chi2 / n) > 1 - variance + 4 * sqrt(variance);
}

/// Those that do not come from the model.
inline warning_list warnings_of(const fit_problem& problem, const evaluation& e, const fit_report& r) {
  warning_list list;
  if (is_improbable(r.chi2, r.degrees_of_freedom)) {
    list.add({"chi2", "chi2 is far too large, " + quantity(r.chi2) + " for " + quantity(r.degrees_of_freedom) +
                          " degrees of freedom, so the errors mean little; check the beams, the units and the scheme"});
  }
  // The prediction is far from linear over two of the longest steps, unless the parameter is a factor.
  std::vector<std::string> loose;
  for (const shared_parameter& p : problem.layout.shared) {
    const double error = p.is_nuisance ? 0 : r.errors[index_of(r.names, p.name)];
    if (error > 2 * p.longest_step) loose.push_back(p.name + " (error " + quantity(error) + ")");
  }
  if (!loose.empty()) {
    list.add({"undetermined", "the data hardly determine " + joined(loose) +
                                  ", so the errors are only a linear estimate; add energies, fix one or give a prior"});
  }
  std::vector<std::string> idle;
  for (int k = 0; k < problem.layout.size(); ++k) {
    const shared_parameter& p = problem.layout.shared[k];
    if (!p.fixed && e.slopes.col(k).isZero(0)) idle.push_back(p.name);
  }
  if (!idle.empty()) {
    list.add(
        {"no_effect", "no row of the prediction depends on " + joined(idle) + ", so that adds nothing to the errors"});
  }
  const auto note_pull = [&list](const std::string& name, double pull) {
    if (abs(pull) <= shift_reach) return;
    list.add({"nuisance_pull", "the fit moves the nuisance parameter " + name + " by " + quantity(pull) +
                                   " standard deviations; its error is too small, or the model is wrong"});
  };
  for (const nuisance_pull& p : r.pulls) note_pull(p.name, p.value);
  for (const error_origin& origin : problem.layout.origins) {
    if (origin.per_point >= 0) note_pull(origin.name, e.state.own.col(origin.per_point).cwiseAbs().maxCoeff());
  }
  if (!problem.data.repeated.empty() && !problem.layout.own_sizes.isZero(0)) {
    list.add({"repeated_rows",
              "sqrt_s = " + quantity(problem.data.sqrt_s[problem.data.repeated[0]], "GeV") +
                  " is repeated, and its rows count as separate points with independent errors; if they are final "
                  "states of one point, name them in final_state",
              problem.data.repeated.size()});
  }
  return list;
}

}  // namespace qqbar::detail
