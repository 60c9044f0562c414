// Levels and wave functions, read off the poles of the Green function: equation (12) of docs/physics/coulomb.md.
// They meet the published closed forms, and the levels and wave function printed in arXiv:1605.03010.
#pragma once

#include <qqbar/detail/green/coulomb.hpp>
#include <qqbar/detail/green/level_poles.hpp>
#include <qqbar/detail/green/light_quark_levels.hpp>
#include <qqbar/detail/math/lanes.hpp>

namespace qqbar::detail {

/// G = residue / (energy - E) near a level. For the S wave the residue is |psi_n(0)|^2.
template <class T, int Order>
struct green_pole {
  series<T, Order> energy;
  series<T, Order> residue;
};

/// Adds the coefficients of the simple and the double pole of a Green function that holds the functions in [First,
/// End).
template <int First, int End, class T>
QQBAR_INLINE void add_pole_coefficients(T& simple, T& twofold, const weights<T>& w, const level_poles& poles) {
  if constexpr (is_dual<T> || End - First < 4) {
    for (int f = First; f < End; ++f) {
      simple += w[f] * poles[0][f];
      twofold += w[f] * poles[1][f];
    }
  } else {
    two_lanes simple_sum{}, twofold_sum{};
    QQBAR_UNROLL_LONG
    for (int f = First; f < End; f += 2) {  // a function beyond the end has no weight
      simple_sum += two_from(&w[f]) * two_from(poles[0] + f);
      twofold_sum += two_from(&w[f]) * two_from(poles[1] + f);
    }
    simple += sum_of(simple_sum);
    twofold += sum_of(twofold_sum);
  }
}

/// `green` is in units of `unit`, and its term of order k holds the functions from `First` to before the k-th end.
template <int First, int... Ends, class T, int Order>
green_pole<T, Order> pole_of(const series<weights<T>, Order>& green, const T& unit, const coulomb_problem<T>& s,
                             int n) {
  const level_poles poles{n};
  series<T, Order> simple, twofold;
  int k = 0;
  ((k <= Order ? add_pole_coefficients<First, Ends>(simple[k], twofold[k], green[k], poles) : void(), ++k), ...);
  const T leading = s.leading_level(n);
  series<T, Order> energy = leading * (twofold / simple);
  energy[0] = leading;
  return {energy, (-unit * leading) * simple};
}

template <class T, int Order>
green_pole<T, Order> p_wave_level(const series<weights<T>, Order>& green, const T& unit, const coulomb_problem<T>& s,
                                  int n) {
  return pole_of<basis::P, basis::P0, basis::dP>(green, unit, s, n);
}

/// An S-wave level in the pole scheme.
template <class T, int Order>
struct s_wave_level {
  series<T, Order> energy, psi2;
  T massless_energy_nlo{}, massless_psi2_nlo{};  ///< over the LO terms
  detail::light::level_shift<light_quark_shift<T>> light{};
  T potential_slope{};

  QQBAR_NOINLINE s_wave_level(const series<weights<T>, Order>& green, const coulomb_problem<T>& s, int n) {
    const auto pole = pole_of<basis::F, basis::F0, basis::F2, basis::F3, basis::dF0>(green, s.norm, s, n);
    energy = pole.energy;
    psi2 = pole.residue;
    if constexpr (Order >= 1) {
      massless_energy_nlo = energy[1] / energy[0];
      massless_psi2_nlo = psi2[1] / psi2[0];
      potential_slope = one_loop_potential<T>{s}.slope;
      if (s.light.mass > 0) add_light_quark(s, n);
    }
  }

  /// m d/dm of the NLO terms over the LO ones.
  T energy_nlo_dot() const { return light.energy.nlo_dot - 2 * potential_slope; }
  T psi2_nlo_dot() const { return light.psi2.nlo_dot - 3 * potential_slope; }

 private:
  QQBAR_RARE void add_light_quark(const coulomb_problem<T>& s, int n) {
    light = light_quark_level(s, n);
    energy += energy[0] * series<T, Order>::from(1, light.energy.nlo, light.energy.n2lo);
    psi2 += psi2[0] * series<T, Order>::from(1, light.psi2.nlo, light.psi2.n2lo);
  }
};

}  // namespace qqbar::detail
