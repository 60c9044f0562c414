// The terms of the N2LO non-resonant part that the resonant side fixes: those that diverge as the b W mass approaches
// the top mass. In units of alpha_s Gamma / m, at s = 4 m^2. docs/physics/nonresonant_n2lo.md.
#pragma once

#include <qqbar/detail/nonresonant/couplings.hpp>

namespace qqbar::detail::nonres {

template <class T>
struct endpoint {
  T vector{};      ///< V = Cv^2 + Ca^2, of the S wave
  T axial{};       ///< CP^2, of the P wave
  T mu_w_slope{};  ///< S, the coefficient of ln(mu_w / m)

  endpoint(const T& x, const T& sin2_weak) {
    const T over_gap = 1 / (1 - x);
    const T top_vector = -0.75 * (1 + x + 2 * x * x) * over_gap;
    const T top_axial = -0.25 * (1 + 2 * x);
    const T of_bottom = (1 - 5 * x - 2 * x * x) / (6 * (1 + x));
    const T over_6x = 1 / (6 * x);
    const T of_w_pair = (2 + 5 * x - 2 * x * x) * over_6x;
    const T of_neutrino =
        (0.5 * (1 - 2 * x - 23 * x * x) * over_6x + x * log((2 - x) / x) * over_gap) * square(over_gap);
    T absorptive{};  // 4 (1 + 2 x) (Cv dCv + Ca dCa), from the b W cuts of the production vertex
    for (const parts<T>& electron : electron_couplings(sin2_weak, threshold_z_factor(x, sin2_weak))) {
      const T left = coupling(top_left, electron), right = coupling(top_right, electron);
      vector += square(left + right) / 8;
      axial += square(left - right) / 8;
      absorptive += (left + right) *
                    (top_vector * (left + right) + top_axial * (left - right) + of_bottom * coupling(bottom, electron) +
                     of_w_pair * coupling(w_pair, electron) + of_neutrino * electron.neutrino);
    }
    mu_w_slope = -4 * (vector + axial) - 3 * absorptive / (1 + 2 * x);
  }

  /// The coefficient of 1 / (1 - y), from Coulomb exchange.
  T coulomb() const { return -12 * vector; }
  /// The coefficient of 1 / sqrt(1 - y), from the one-loop matching of the current.
  T hard() const { return 48 * sqrt(2.0) / pi2 * vector; }

  /// P(1 - y): all that diverges for a tight cut.
  T singular_terms(const T& off_shell) const {
    return coulomb() / off_shell + hard() / sqrt(off_shell) - mu_w_slope * log(off_shell) / 2;
  }
};

}  // namespace qqbar::detail::nonres
