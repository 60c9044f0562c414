// How the plane of lambda is divided among the tables: four rings around lambda = 0, and the far zone beyond them.
// Equation numbers are those of docs/physics/tables.md.
#pragma once

#include <array>

#include <qqbar/detail/math/complex.hpp>

namespace qqbar::detail {

/// A ring: all lambda with a modulus between two bounds. In it a function is a real polynomial in w plus its first
/// poles.
struct zone {
  double lambda_low, lambda_high;
  int poles;
  double r0;  ///< about the geometric mean of |r| over the ring
};

inline constexpr int zone_count = 4;
/// The derivatives that insertion schemes need converge more slowly than the other functions.
inline constexpr int usual_terms = 48;
inline constexpr int zone_terms = 64;
inline constexpr zone zones[zone_count] = {
    {1.0 / 2048, 1.0 / 128, 6, 59.8}, {1.0 / 128, 1.0 / 8, 6, 14.9}, {1.0 / 8, 2, 6, 3.44}, {2, 8, 24, 2.27}};
inline constexpr int main_zone = 2;  ///< holds the usual top scans

/// The highest order of a pole, and the number of levels whose principal parts are stored.
inline constexpr int pole_orders = 4;
inline constexpr int tabulated_levels = 32;

/// w of equation (1). Maps the plane without lambda <= 0 and lambda >= poles + 1 onto the unit disc. `root_x` is
/// 1/lambda.
template <class T>
QQBAR_INLINE complex<T> disc_variable(const zone& z, const complex<T>& root_x) {
  const complex<T> r = sqrt((z.poles + 1.0) * root_x - 1);
  return 1 - 2 * z.r0 / (r + z.r0);
}

/// Beyond the last ring a function is a polynomial in 64 x plus, near the real axis, the periodic part of equation (2),
/// lambda^growth sum_k (2 pi i)^(k + 1) Li_-k(q) lambda^k P_k, where P_k is a polynomial in 8/lambda and ln(lambda/8).
namespace far_zone {
inline constexpr double edge = 8;
inline constexpr int smooth_terms = 9;
inline constexpr int inverse_powers = 7;
inline constexpr int log_powers = 4;
/// Beyond this the periodic part is not tested.
inline constexpr double largest_real_part = 300;

/// (2 pi i)^(k + 1) lambda^k Li_-k(exp(2 pi i lambda)) for k = 0 to 3.
template <class T, class Real>
std::array<complex<T>, pole_orders> periodic_functions(const complex<T>& lambda, Real two_pi) {
  const double nearest = std::round(value_of(lambda.re));
  const complex<T> q = exp(complex<T>{-two_pi * lambda.im, two_pi * (lambda.re - nearest)});
  const complex<T> t = complex<Real>{0, two_pi} / (1 - q), step = t * lambda;
  const complex<T> first = q * t, second = first * step, third = second * step;
  return {first, second, third * (1 + q), third * step * (1 + q * (4 + q))};
}
}  // namespace far_zone

}  // namespace qqbar::detail
