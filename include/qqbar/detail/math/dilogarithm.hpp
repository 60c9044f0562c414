// The dilogarithm of a real argument.
#pragma once

#include <qqbar/detail/math/scalar.hpp>

namespace qqbar::detail {

/// Li2(1 - exp(-u)) from its Bernoulli series, to 1e-16 for |u| <= ln 2.
inline double dilogarithm_series(double u) {
  // B_2k / (2k + 1)!
  constexpr double c[] = {1.0 / 36,
                          -1.0 / 3600,
                          1.0 / 211680,
                          -1.0 / 10886400,
                          1.0 / 526901760,
                          -691.0 / 16999766784000,
                          1.0 / 1120863744000,
                          -3617.0 / 181400588328960000.0};
  const double u2 = u * u, u4 = u2 * u2;
  const double low = c[0] + c[1] * u2 + (c[2] + c[3] * u2) * u4;
  const double high = c[4] + c[5] * u2 + (c[6] + c[7] * u2) * u4;
  return u - u2 / 4 + u * u2 * (low + high * (u4 * u4));
}

/// Li2(x) for any x, to a few units of the last place; for x > 1 its real part.
inline double dilogarithm(double x) {
  if (x < -1) return -zeta2 - square(log(-x)) / 2 - dilogarithm_series(-log(1 - 1 / x));
  if (x <= 0.5) return dilogarithm_series(abs(x) < 0.125 ? -log1p(-x) : -log(1 - x));  // log is the faster one
  if (x == 1) return zeta2;
  const double log_x = log(x);
  if (x <= 2) return zeta2 - log_x * log(abs(1 - x)) - dilogarithm_series(-log_x);
  return 2 * zeta2 - square(log_x) / 2 - dilogarithm_series(-log(1 - 1 / x));
}

/// The derivative is infinite at x = 1.
template <int N>
dual<N> dilogarithm(const dual<N>& x) {
  const double v = x.value;
  const double slope = v == 0 ? 1 : -(v < 1 ? log1p(-v) : log(v - 1)) / v;
  return x.chain(dilogarithm(v), slope);
}

}  // namespace qqbar::detail
