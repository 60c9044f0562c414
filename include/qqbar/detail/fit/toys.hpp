// Simulated data. docs/fits.md, "Results".
#pragma once

#include <random>

#include <boost/random/normal_distribution.hpp>
#include <boost/random/poisson_distribution.hpp>

#include <qqbar/detail/fit/problem.hpp>

namespace qqbar::detail {

/// Draws the data, and what the priors and calibrations measured, around the truth. Boost's distributions give the same
/// numbers with every standard library.
inline void fluctuate(fit_problem& problem, const Eigen::VectorXd& expected, std::mt19937_64& engine) {
  boost::random::normal_distribution<double> normal;
  fit_data& data = problem.data;
  for (const error_origin& origin : problem.layout.origins) {
    for (const int k : origin.shared) {
      shared_parameter& p = problem.layout.shared[k];
      p.centre = p.start + normal(engine) / sqrt(p.weight);
    }
    for (int point = 0; origin.per_point >= 0 && point < problem.own_centres.rows(); ++point) {
      if (problem.layout.has_own(data.points[point], origin.per_point))
        problem.own_centres(point, origin.per_point) = normal(engine);
    }
  }
  data.observed = expected;
  for (int i = 0; i < data.size(); ++i) {
    if (data.counted()) {
      data.observed[i] = static_cast<double>(boost::random::poisson_distribution<long long>{expected[i]}(engine));
    } else if (data.dense_covariance()) {
      const double draw = normal(engine);
      for (int j = i; j < data.size(); ++j) data.observed[j] += draw * data.dense_factor().matrixLLT()(j, i);
    } else {
      data.observed[i] += normal(engine) * sqrt(data.variance(i, expected[i]));
    }
  }
}

}  // namespace qqbar::detail
