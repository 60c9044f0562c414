// Power series with logarithms, and their finite-part integrals.
#pragma once

#include <array>
#include <vector>

#include "numbers.hpp"

namespace universal {

inline constexpr int series_terms = 48;

using power_series = std::array<complex, series_terms>;

/// Element [k][n] multiplies log^k y^n, where d log = dy/y.
using log_series = std::vector<power_series>;

inline log_series operator*(const log_series& a, const log_series& b) {
  log_series result(a.size() + b.size() - 1);
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 0; j < b.size(); ++j) {
      for (int m = 0; m < series_terms; ++m) {
        for (int n = 0; m + n < series_terms; ++n) result[i + j][m + n] += a[i][m] * b[j][n];
      }
    }
  }
  return result;
}

/// The integral of y^first times the series from 0 to y, without the powers and logarithms of the lower limit.
inline complex finite_part(const log_series& series, int first, const complex& y, const complex& log) {
  complex sum{};
  complex y_to_exponent = power(y, first + 1);
  for (int n = 0; n < series_terms; ++n, y_to_exponent *= y) {
    const real exponent = first + 1 + n;
    complex log_to_k{1, 0}, primitive{};
    for (std::size_t k = 0; k < series.size(); ++k, log_to_k *= log) {
      primitive = exponent == 0 ? log_to_k * log / real(k + 1) : (log_to_k - real(k) * primitive) / exponent;
      sum += series[k][n] * y_to_exponent * primitive;
    }
  }
  return sum;
}

}  // namespace universal
