// The P-wave Green function with one insertion of the NLO Coulomb potential. Equation numbers are those of
// docs/physics/p_wave.md, which derives it. No published number isolates it; it is 0.1 % at the top peak.
#pragma once

#include <qqbar/detail/green/coulomb.hpp>

namespace qqbar::detail {

/// Equation (2). The constant in front of x = 1 / lambda^2 matters only with a width.
template <class T>
auto leading_p_wave(const coulomb_problem<T>& s) {
  return term<basis::P, T>(1) + term<basis::x>(-(s.log_bohr + s.log_width - 1.0 / 3) / 12);
}

/// K of equation (4), from the two-loop graph in d dimensions. Whether QQbar_threshold has the same is unchecked.
template <class T>
T p_wave_width_constant(const coulomb_problem<T>& s, const one_loop_potential<T>& one_loop) {
  const double nl = s.nl;
  const T finite = s.h * (pi2 / 18 * beta0(nl) + 79.0 / 27 * CA - 28.0 / 27 * TF * nl) - s.qed / 3;
  return s.factor.v_coulomb[0] * finite + one_loop.slope * s.log_width / 3;
}

/// Equation (3).
template <class T>
auto p_wave_insertion(const coulomb_problem<T>& s) {
  const one_loop_potential<T> one_loop{s};
  const T of_energy = one_loop.integral(s.log_bohr) - one_loop.integral(-s.log_width) -
                      one_loop.slope * (s.log_bohr + s.log_width) / 4 + p_wave_width_constant(s, one_loop);
  return term<basis::P0>(one_loop.at(s.log_bohr)) + term<basis::P1>(one_loop.slope) + term<basis::x>(-of_energy / 12);
}

/// In units of 3 m^2 v^2 coulomb_problem::norm, up to real constants. The cross section counts it from N2LO.
template <int Order, class T>
series<weights<T>, Order> p_wave_green(const coulomb_problem<T>& s) {
  static_assert(Order <= 1, "qqbar: the P wave is known with one insertion");
  series<weights<T>, Order> green;
  green[0] += leading_p_wave(s);
  if constexpr (Order >= 1) green[1] += p_wave_insertion(s);
  return green;
}

}  // namespace qqbar::detail
