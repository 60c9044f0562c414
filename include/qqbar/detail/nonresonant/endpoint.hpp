// The terms of the N2LO non-resonant part that the resonant side fixes: those that diverge as the b W mass approaches
// the top mass. In units of alpha_s Gamma / m, at s = 4 m^2, with x = mW^2 / m^2. Equation numbers are those of
// docs/physics/nonresonant_n2lo.md.
#pragma once

#include <qqbar/detail/nonresonant/couplings.hpp>

namespace qqbar::detail::nonres {

/// The imaginary shift of the production coupling by b W cuts: equation (9) of docs/physics/nonresonant.md. A test
/// compares it with the imaginary part of the weak loops, which is a separate calculation.
template <class T>
class absorptive_shift {
 public:
  explicit absorptive_shift(const T& x) {
    const T over_gap = 1 / (1 - x), over_6x = 1 / (6 * x);
    top_vector_ = -0.75 * (1 + x + 2 * x * x) * over_gap;
    top_axial_ = -0.25 * (1 + 2 * x);
    bottom_ = (1 - 5 * x - 2 * x * x) / (6 * (1 + x));
    w_pair_ = (2 + 5 * x - 2 * x * x) * over_6x;
    neutrino_ = (0.5 * (1 - 2 * x - 23 * x * x) * over_6x + x * log(12 * over_6x - 1) * over_gap) * square(over_gap);
  }

  /// d^h, in units of Gamma / (m (1 + 2 x)).
  T operator()(const parts<T>& electron) const {
    const T left = coupling(top_left, electron), right = coupling(top_right, electron);
    return top_vector_ * (left + right) + top_axial_ * (left - right) + bottom_ * coupling(bottom, electron) +
           w_pair_ * coupling(w_pair, electron) + neutrino_ * electron.neutrino;
  }

 private:
  T top_vector_, top_axial_, bottom_, w_pair_, neutrino_;
};

/// Each member is summed over the electron helicities with their weights.
template <class T>
struct endpoint {
  T vector{};      ///< C_h^2, of the S wave
  T axial{};       ///< CP_h^2, of the P wave
  T mu_w_slope{};  ///< S of equation (3), the coefficient of ln(mu_w / m); it cancels that of the resonant part

  endpoint(const T& x, const T& sin2_weak, const by_helicity<T>& weights) {
    const absorptive_shift<T> shift{x};
    const by_helicity<parts<T>> electron = electron_couplings(sin2_weak, threshold_z_factor(x, sin2_weak));
    T absorptive{};
    for (const helicity h : helicities) {
      const T left = coupling(top_left, electron[h]), right = coupling(top_right, electron[h]);
      const T s_wave = 0.5 * (left + right), p_wave = 0.5 * (left - right);
      vector += weights[h] * square(s_wave);
      axial += weights[h] * square(p_wave);
      absorptive += weights[h] * s_wave * shift(electron[h]);
    }
    mu_w_slope = -4 * (vector + axial) - 12 * absorptive / (1 + 2 * x);
  }

  /// The coefficient of 1 / (1 - y), from Coulomb exchange.
  T coulomb() const { return -12 * vector; }
  /// The coefficient of 1 / sqrt(1 - y), from the one-loop matching of the current.
  T hard() const { return 48 * sqrt(2.0) / pi2 * vector; }

  /// P(1 - y) of equation (5): all that diverges for a tight cut. The integrated amplitudes have these terms to 1e-5.
  T singular_terms(const T& off_shell) const {
    return coulomb() / off_shell + hard() / sqrt(off_shell) - mu_w_slope * log(off_shell) / 2;
  }

  /// The terms of equation (7) without a power of 1 / w, for `logarithm` = ln(2 w m / mu_w).
  T resonant_tail(const T& logarithm) const { return mu_w_slope * (logarithm - 0.5) + 11.0 / 4 * vector - axial / 3; }
};

}  // namespace qqbar::detail::nonres
