// The numbers of the generator. Subtracting poles costs digits, so it works in extended precision.
#pragma once

#include <array>
#include <cmath>

#include <qqbar/detail/green/basis.hpp>
#include <qqbar/detail/math/complex.hpp>

namespace universal {

namespace basis = qqbar::detail::basis;

using real = long double;
using complex = qqbar::detail::complex<real>;

/// One number for each universal function.
template <class T>
using per_function = std::array<T, basis::count>;

inline constexpr real pi = 3.14159265358979323846264338327950288L;
inline constexpr real euler_gamma = 0.57721566490153286060651209008240243L;
inline constexpr real zeta3 = 1.20205690315959428539973816151144999L;

inline complex polar(real modulus, real angle) { return {modulus * std::cos(angle), modulus * std::sin(angle)}; }
inline real arg(const complex& z) { return std::atan2(z.im, z.re); }

inline complex power(const complex& z, int exponent) {
  complex result{1, 0};
  for (int i = 0; i < std::abs(exponent); ++i) result *= z;
  return exponent < 0 ? inverse(result) : result;
}

}  // namespace universal
