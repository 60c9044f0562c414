// The linear algebra of a fit. docs/fits.md, "Method".
#pragma once

#include <string>
#include <vector>

#include <qqbar/detail/fit/nuisances.hpp>

namespace qqbar::detail {

/// a^T b
inline Eigen::MatrixXd inner_products(const Eigen::MatrixXd& a, const Eigen::MatrixXd& b) {
  Eigen::MatrixXd result(a.cols(), b.cols());
  for (Eigen::Index j = 0; j < b.cols(); ++j) {
    for (Eigen::Index i = 0; i < a.cols(); ++i) result(i, j) = a.col(i).dot(b.col(j));
  }
  return result;
}

inline Eigen::MatrixXd product(const Eigen::MatrixXd& a, const Eigen::MatrixXd& b) {
  Eigen::MatrixXd result = Eigen::MatrixXd::Zero(a.rows(), b.cols());
  for (Eigen::Index j = 0; j < b.cols(); ++j) {
    for (Eigen::Index k = 0; k < a.cols(); ++k) result.col(j) += b(k, j) * a.col(k);
  }
  return result;
}

/// The covariance that the parameters of a point give to two of its rows.
inline double own_overlap(const Eigen::MatrixXd& own_slopes, int i, int j) {
  double sum = 0;
  for (int k = 0; k < kind::count; ++k) sum += own_slopes(i, k) * own_slopes(j, k);
  return sum;
}

/// Multiplies by the inverse of V = C + L L^T, with C the covariance of the data and L the slopes in the parameters of
/// the points. This eliminates those parameters. V has a block for each point, unless C is dense.
inline Eigen::MatrixXd over_covariance(const fit_data& data, const Eigen::VectorXd& expected,
                                       const Eigen::MatrixXd& own_slopes, Eigen::MatrixXd x) {
  const auto overlap = [&own_slopes](int i, int j) { return own_overlap(own_slopes, i, j); };
  Eigen::MatrixXd block, part;
  Eigen::LLT<Eigen::MatrixXd> factor;
  if (const Eigen::MatrixXd* dense = data.dense_covariance()) {
    if (own_slopes.isZero(0)) {
      data.dense_factor().solveInPlace(x);
      return x;
    }
    block = *dense;
    for (const std::vector<int>& rows : data.points) {
      for (const int i : rows) {
        for (const int j : rows) block(i, j) += overlap(i, j);
      }
    }
    factor.compute(block).solveInPlace(x);
    return x;
  }
  for (const std::vector<int>& rows : data.points) {
    const auto count = static_cast<Eigen::Index>(rows.size());
    if (count == 1) {
      x.row(rows[0]) *= 1 / (data.variance(rows[0], expected[rows[0]]) + overlap(rows[0], rows[0]));
      continue;
    }
    block.resize(count, count);
    part.resize(count, x.cols());
    for (Eigen::Index a = 0; a < count; ++a) {
      for (Eigen::Index b = 0; b < count; ++b) block(a, b) = overlap(rows[a], rows[b]);
      block(a, a) += data.variance(rows[a], expected[rows[a]]);
      part.row(a) = x.row(rows[a]);
    }
    factor.compute(block).solveInPlace(part);
    for (Eigen::Index a = 0; a < count; ++a) x.row(rows[a]) = part.row(a);
  }
  return x;
}

/// For each point and kind, the sum over its rows of the slope times column `column` of `x`.
inline Eigen::MatrixXd summed_by_point(const fit_data& data, const Eigen::MatrixXd& own_slopes,
                                       const Eigen::MatrixXd& x, Eigen::Index column = 0) {
  Eigen::MatrixXd sums = Eigen::MatrixXd::Zero(static_cast<Eigen::Index>(data.points.size()), kind::count);
  for (int k = 0; k < kind::count; ++k) {
    for (int i = 0; i < data.size(); ++i) sums(data.point_of[i], k) += own_slopes(i, k) * x(i, column);
  }
  return sums;
}

/// The inverse of the information of the data plus that of the constraints, with zeros for fixed parameters. A slight
/// ridge lets the variance of those that the data cannot separate stand out.
inline Eigen::MatrixXd covariance_from(Eigen::MatrixXd information, const std::vector<shared_parameter>& parameters) {
  const auto count = static_cast<int>(parameters.size());
  std::vector<std::string> unseen, entangled;
  Eigen::VectorXd scale(count);
  for (int k = 0; k < count; ++k) {
    information(k, k) += parameters[k].weight;
    if (!parameters[k].fixed && !(information(k, k) > 0)) unseen.push_back(parameters[k].name);
    scale[k] = parameters[k].fixed ? 0 : 1 / sqrt(information(k, k));
  }
  if (!unseen.empty()) {
    throw fit_error{"qqbar: the prediction does not depend on " + joined(unseen) + "; fix it or give a prior", unseen};
  }
  const auto rescale = [&](Eigen::MatrixXd& matrix) {
    for (int j = 0; j < count; ++j) {
      for (int i = 0; i < count; ++i) matrix(i, j) *= scale[i] * scale[j];
    }
  };
  rescale(information);
  information.diagonal().setConstant(1 + 1e-13);
  Eigen::MatrixXd inverse = Eigen::MatrixXd::Identity(count, count);
  const Eigen::LLT<Eigen::MatrixXd> factor{information};
  factor.solveInPlace(inverse);
  for (int k = 0; k < count; ++k) {
    const bool lost = factor.info() != Eigen::Success || !(inverse(k, k) < 1e9);
    if (lost && !parameters[k].fixed && parameters[k].weight == 0) entangled.push_back(parameters[k].name);
  }
  if (!entangled.empty()) {
    throw fit_error{"qqbar: the data cannot separate " + joined(entangled) + "; add energies, fix one or give a prior",
                    entangled};
  }
  rescale(inverse);
  return inverse;
}

}  // namespace qqbar::detail
