// Colour factors, the beta function and the static potential, for nl massless flavours.
// docs/physics/coulomb.md and docs/physics/masses.md.
#pragma once

#include <qqbar/detail/math/scalar.hpp>

namespace qqbar::detail {

inline constexpr double Nc = 3;
inline constexpr double CF = 4.0 / 3;
inline constexpr double CA = 3;
inline constexpr double TF = 0.5;

// In powers of alpha_s / (4 pi).
constexpr double beta0(double nl) { return 11 - 2 * nl / 3; }
constexpr double beta1(double nl) { return 102 - 38 * nl / 3; }
constexpr double beta2(double nl) { return 2857.0 / 2 - 5033.0 / 18 * nl + 325.0 / 54 * nl * nl; }
constexpr double beta3(double nl) {
  return 149753.0 / 6 + 3564 * zeta3 - (1078361.0 / 162 + 6508.0 / 27 * zeta3) * nl +
         (50065.0 / 162 + 6472.0 / 81 * zeta3) * nl * nl + 1093.0 / 729 * cube(nl);
}

constexpr double static_a1(double nl) { return 31.0 / 9 * CA - 20.0 / 9 * TF * nl; }
constexpr double static_a2(double nl) {
  return (4343.0 / 162 + 4 * pi2 - pi2 * pi2 / 4 + 22.0 / 3 * zeta3) * CA * CA -
         (1798.0 / 81 + 56.0 / 3 * zeta3) * CA * TF * nl - (55.0 / 3 - 16 * zeta3) * CF * TF * nl +
         square(20.0 / 9 * TF * nl);
}
/// The decimals are the three-loop result for SU(3).
constexpr double static_a3(double nl) {
  return 13432.5648565 - 3289.9052968 * nl + 185.9900266 * nl * nl - cube(10.0 / 9 * nl);
}

}  // namespace qqbar::detail
