// What is done with a fit problem: results, restarts, toys and the best scan. docs/fits.md, "Method".
#pragma once

#include <algorithm>
#include <numeric>
#include <random>
#include <vector>

#include <boost/random/normal_distribution.hpp>
#include <boost/random/poisson_distribution.hpp>

#include <qqbar/detail/fit/problem.hpp>

namespace qqbar::detail {

template <int N>
fit_result<N> result_of(const fit_problem& problem, const fit_problem::evaluation& e) {
  problem.require_positive(e);
  const Eigen::MatrixXd slopes = problem.data.whitened(e.slopes, e.expected), covariance = problem.covariance(slopes);
  fit_result<N> result;
  result.values = e.state.head<N>();
  result.covariance = covariance.topLeftCorner<N, N>();
  result.chi2 = e.chi2;
  result.degrees_of_freedom = static_cast<int>(problem.data.size());
  result.fitted.assign(e.cross_sections.begin(), e.cross_sections.end());

  // Each source moves the estimate linearly, so the variances add.
  const auto add_variance = [&result](const std::string& name, const Eigen::VectorXd& variance) {
    if (result.sources.empty() || result.sources.back().name != name)
      result.sources.push_back({name, fit_result<N>::vector::Zero()});
    result.sources.back().errors += variance;
  };
  add_variance("statistics", Eigen::MatrixXd{slopes * covariance.leftCols(N)}.colwise().squaredNorm().transpose());
  const Eigen::VectorXd weights = problem.constraint_weights();
  for (Eigen::Index k = 0; k < problem.size(); ++k) {
    if (k < N) {
      result.names.push_back(problem.parameters[k].name);
      result.degrees_of_freedom += (weights[k] > 0 ? 1 : 0) - (problem.parameters[k].fixed ? 0 : 1);
    }
    if (weights[k] == 0) continue;
    add_variance(k < N ? "prior on " + problem.parameters[k].name : problem.nuisances[k - N].source(),
                 weights[k] * covariance.col(k).head(N).cwiseAbs2());
  }
  for (auto& source : result.sources) source.errors = source.errors.cwiseSqrt();
  return result;
}

/// A start on the wrong side of the peak can end in a local minimum, so a bad fit is tried again from other masses.
inline fit_problem::evaluation best_minimum(const fit_problem& problem) {
  const auto is_free_mass = [](const fit_parameter& p) { return p.name == "mass" && !p.fixed; };
  const auto mass =
      std::find_if(problem.parameters.begin(), problem.parameters.end(), is_free_mass) - problem.parameters.begin();
  const double acceptable = 30 + 5.0 * static_cast<double>(problem.data.size());
  std::optional<fit_problem::evaluation> best;
  std::exception_ptr first_failure;
  for (const double offset : {0.0, -1.0, 1.0, -2.5, 2.5}) {
    Eigen::VectorXd start = problem.start();
    if (mass < problem.free_count()) start[mass] += offset;
    try {
      fit_problem::evaluation e = problem.minimise(start);
      if (!best || e.chi2 < best->chi2) best = std::move(e);
    } catch (const fit_error&) {
      if (offset == 0) first_failure = std::current_exception();
    } catch (const std::domain_error&) {
      if (offset == 0) throw;
    }
    if ((best && best->chi2 < acceptable) || mass == problem.free_count()) break;
  }
  if (!best || (first_failure && best->chi2 >= acceptable)) std::rethrow_exception(first_failure);
  return *best;
}

/// Draws the data, and what the priors and calibrations measured, around the truth. Boost's distributions give the same
/// numbers with every standard library.
inline void fluctuate(fit_problem& problem, const Eigen::VectorXd& expected, std::mt19937_64& engine) {
  boost::random::normal_distribution<double> normal;
  for (fit_parameter& p : problem.parameters) {
    if (p.constraint) p.constraint->value = p.start + p.constraint->error * normal(engine);
  }
  for (double& centre : problem.nuisance_centres) centre = normal(engine);
  Eigen::VectorXd& observed = problem.data.observed;
  for (Eigen::Index i = 0; i < observed.size(); ++i) {
    observed[i] = problem.data.counted()
                      ? static_cast<double>(boost::random::poisson_distribution<long long>{expected[i]}(engine))
                      : normal(engine);
  }
  if (!problem.data.counted()) observed = expected + problem.data.coloured(observed);
}

/// Takes the per-point nuisance parameters out of the problem, and returns the variance that they add to each count.
inline Eigen::VectorXd absorb_per_point_nuisances(fit_problem& problem) {
  const fit_problem::evaluation e = problem.evaluate(problem.start());
  Eigen::VectorXd variance = Eigen::VectorXd::Zero(problem.data.size());
  std::vector<nuisance_parameter> correlated;
  Eigen::Index k = problem.free_count();
  for (const nuisance_parameter& n : problem.nuisances) {
    if (n.point < 0) correlated.push_back(n);
    if (n.point >= 0) variance[n.point] += square(e.slopes(n.point, k));
    ++k;
  }
  problem.nuisances = correlated;
  problem.nuisance_centres.setZero(static_cast<Eigen::Index>(correlated.size()));
  return variance;
}

/// The shares of the luminosity that make one error smallest. In the problem each candidate has all of it.
///
/// The best linear estimate takes a_i of each point, and its variance is least for shares in proportion to
/// |a_i| sqrt(n_i) (Elfving). The two steps alternate, while the weakest candidates drop out.
inline Eigen::VectorXd best_shares(fit_problem& problem, int parameter, int points) {
  const Eigen::VectorXd systematic = absorb_per_point_nuisances(problem);
  const fit_problem::evaluation e = problem.evaluate(problem.start());
  problem.require_positive(e);
  const Eigen::Index candidates = e.expected.size();
  Eigen::VectorXd shares = Eigen::VectorXd::Constant(candidates, 1.0 / static_cast<double>(candidates));
  for (Eigen::Index left = candidates;; --left) {
    const double least = 0.1 / static_cast<double>(left);
    Eigen::VectorXd wanted;
    for (int iteration = 0; iteration < (left <= 2 * points ? 60 : 8); ++iteration) {
      const Eigen::VectorXd weights = shares.array() / (e.expected.array() + shares.array() * systematic.array());
      const Eigen::MatrixXd covariance = problem.covariance(weights.cwiseSqrt().asDiagonal() * e.slopes);
      wanted = (weights.array() * (e.slopes * covariance.col(parameter)).array()).abs() * e.expected.array().sqrt();
      const Eigen::ArrayXd floor = least * (shares.array() > 0).cast<double>();
      shares = wanted / wanted.sum();
      for (int pass = 0; pass < 40; ++pass) shares = (shares / shares.sum()).cwiseMax(floor.matrix());
    }
    if (left <= points) return shares / shares.sum();
    // The floor keeps every estimate defined, so the drop goes by what a point would get without it.
    Eigen::Index weakest = 0;
    (shares.array() > 0).select(wanted, 1e300).minCoeff(&weakest);
    shares[weakest] = 0;
  }
}

}  // namespace qqbar::detail
