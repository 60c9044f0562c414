// The P-wave Green function with one insertion of the NLO Coulomb potential. docs/physics/p_wave.md.
#pragma once

#include <qqbar/detail/green/coulomb.hpp>

namespace qqbar::detail {

/// In units of 3 m^2 v^2 coulomb_problem::norm, up to real constants. The cross section counts it from N2LO.
template <int Order, class T>
series<weights<T>, Order> p_wave_green(const coulomb_problem<T>& s) {
  using namespace basis;
  static_assert(Order <= 1, "qqbar: the P wave is known with one insertion");
  series<weights<T>, Order> green;
  green[0] += term<P, T>(1) + term<x>(-(s.L0 + s.Lw - 1.0 / 3) / 12);
  if constexpr (Order >= 1) {
    const double nl = s.nl;
    const one_loop_potential<T> w1{s};
    const T finite = s.h * (pi2 / 18 * beta0(nl) + 79.0 / 27 * CA - 28.0 / 27 * TF * nl) - s.qed / 3;
    const T K = s.factor.v_coulomb[0] * finite + w1.slope * s.Lw / 3;
    const T width_constant = w1.integral(s.L0) - w1.integral(-s.Lw) - w1.slope * (s.L0 + s.Lw) / 4 + K;
    green[1] += term<P0>(w1.at(s.L0)) + term<P1>(w1.slope) + term<x>(-width_constant / 12);
  }
  return green;
}

}  // namespace qqbar::detail
