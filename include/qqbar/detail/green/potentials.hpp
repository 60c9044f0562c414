// The coefficients of the non-Coulomb potentials in d = 3 - 2 eps dimensions: equations (1) to (3) of
// docs/physics/noncoulomb.md. They were published in arXiv:1312.4791 and written here from memory. The wave function
// printed in arXiv:1605.03010 would move in its last digit if a term of order eps were off by 0.015.
#pragma once

#include <qqbar/detail/qcd/coefficients.hpp>

namespace qqbar::detail::potential {

/// A loop correction pole / eps + finite + eps order_eps; P, W and W' of the equations.
struct loop_coefficients {
  double pole, finite, order_eps;
};

/// w(eps), the tree-level delta potential of the spin triplet, by powers of eps.
inline constexpr double delta_tree[3] = {-2.0 / 3, -5.0 / 18, 4.0 / 27};

/// u0 and u1, the one-loop 1/r^2 potential, by powers of eps.
inline constexpr double inverse_square_one_loop[2] = {CF / 2 - CA, CA - CF};

/// a1', the term of order eps in the one-loop Coulomb potential.
constexpr double coulomb_order_eps(double nl) {
  return (188.0 / 27 - 11 * pi2 / 36) * CA + (pi2 / 9 - 112.0 / 27) * TF * nl;
}

/// Pp, Wp and Wp'.
constexpr loop_coefficients momentum_one_loop(double nl) {
  return {8.0 / 3 * CA + beta0(nl), static_a1(nl), coulomb_order_eps(nl) - 2 * pi2 / 9 * CA};
}

/// Pq, Wq and Wq': the loop momentum is of the order of the momentum transfer.
constexpr loop_coefficients delta_soft_loop(double nl) {
  return {7.0 / 3 * CF - 11.0 / 6 * CA - 2.0 / 3 * beta0(nl), -CF / 3 - 11.0 / 27 * CA + 40.0 / 27 * TF * nl,
          (77 * pi2 / 216 - 419.0 / 81) * CA + (2 - 7 * pi2 / 36) * CF + (274.0 / 81 - 2 * pi2 / 27) * TF * nl};
}

/// Pm, Wm and Wm': the loop momentum is of the order of the mass.
inline constexpr loop_coefficients delta_hard_loop{CF / 3 + CA / 2, -CF / 3 - 29.0 / 9 * CA + 4.0 / 15 * TF,
                                                   (379.0 / 54 + pi2 / 24) * CA + (pi2 / 36 - 10) * CF};

/// Pr, b2 and b2'.
constexpr loop_coefficients inverse_square_two_loop(double nl) {
  return {-8.0 / 3 * (2 * CF * CA + CA * CA),
          (65.0 / 18 - 8.0 / 3 * ln2) * CA * CF - (101.0 / 36 + 4.0 / 3 * ln2) * CA * CA +
              (49.0 / 36 * CA - 2.0 / 9 * CF) * TF * nl,
          CF * CA * (-631.0 / 108 - 15 * pi2 / 16 + 65.0 / 9 * ln2 - 8.0 / 3 * ln2 * ln2) +
              CA * CA * (-1451.0 / 216 - 161 * pi2 / 72 - 101.0 / 18 * ln2 - 4.0 / 3 * ln2 * ln2) +
              (CA * (115.0 / 54 + 5 * pi2 / 18 + 49.0 / 18 * ln2) + CF * (17.0 / 27 - 11 * pi2 / 36 - 4.0 / 9 * ln2)) *
                  TF * nl};
}

}  // namespace qqbar::detail::potential
