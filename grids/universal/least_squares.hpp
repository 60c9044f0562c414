// Linear least squares with real unknowns and complex values.
#pragma once

#include <algorithm>
#include <vector>

#include <Eigen/Dense>

#include "numbers.hpp"

namespace universal {

struct fitted {
  std::vector<real> coefficients;
  real residual;  ///< the largest weighted one
};

class least_squares {
 public:
  /// Asks for sum_k c_k terms[k] = value, with separate weights for the real and the imaginary part.
  void add(const std::vector<complex>& terms, const complex& value, real real_weight, real imaginary_weight) {
    columns_ = static_cast<Eigen::Index>(terms.size());
    for (const complex& term : terms) rows_.push_back(real_weight * term.re);
    rows_.push_back(real_weight * value.re);
    for (const complex& term : terms) rows_.push_back(imaginary_weight * term.im);
    rows_.push_back(imaginary_weight * value.im);
  }

  /// Slight damping keeps the coefficients from cancelling beyond what doubles can hold.
  fitted solve() const {
    using matrix = Eigen::Matrix<real, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
    using vector = Eigen::Matrix<real, Eigen::Dynamic, 1>;
    const Eigen::Index count = static_cast<Eigen::Index>(rows_.size()) / (columns_ + 1);
    const Eigen::Map<const matrix> all{rows_.data(), count, columns_ + 1};
    const vector scale = all.leftCols(columns_).colwise().norm().cwiseInverse();
    matrix a(count + columns_, columns_);
    a << all.leftCols(columns_) * scale.asDiagonal(), 1e-16L * matrix::Identity(columns_, columns_);
    vector b = vector::Zero(count + columns_);
    b.head(count) = all.col(columns_);
    const vector solution = a.householderQr().solve(b);
    const vector coefficients = solution.cwiseProduct(scale);
    return {{coefficients.begin(), coefficients.end()}, (a * solution - b).head(count).cwiseAbs().maxCoeff()};
  }

 private:
  std::vector<real> rows_;
  Eigen::Index columns_ = 0;
};

}  // namespace universal
