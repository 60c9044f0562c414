// Levels and residues of the correlators, in the scheme of the input mass. docs/physics/cross_section.md.
#pragma once

#include <qqbar/detail/production/expansion.hpp>

namespace qqbar::detail {

template <class T>
struct bound_state {
  T energy;                                  ///< above twice model_masses::half_threshold
  T psi2;                                    ///< |psi_n(0)|^2
  T residue;                                 ///< Z_n/m^2
  T weak_residue;                            ///< its counterpart with the electroweak coefficient
  T massless_energy_nlo, massless_psi2_nlo;  ///< over the LO terms
};

/// What an insertion scheme adds to a series whose LO term goes with m^power; `nlo_dot` is m d/dm of NLO over LO.
template <int Order, class T>
T mass_insertion(const series<T, Order>& x, int power, const T& nlo_dot, const model_masses<T>& masses) {
  T change{};
  if (!masses.insertion) return change;
  if constexpr (Order >= 2) change += power * masses.terms[0] * x[0];
  if constexpr (Order >= 3)
    change += power * masses.terms[1] * x[0] + masses.terms[0] * (power * x[1] + x[0] * nlo_dot);
  return change / masses.centre;
}

/// docs/physics/cross_section.md, equations (4) to (6).
template <int Order, class T>
QQBAR_NOINLINE bound_state<T> s_wave_state(const expansion<Order, T>& e, int n) {
  const s_wave_level<T, Order> level{e.green, e.s, n};
  const series<T, Order> relative = T{1 / e.s.m} * level.energy;
  series<T, Order> factor = e.cv2 - relative * (1.0 / 3 * e.cv_dv);
  if (e.expand_s()) factor -= (relative * e.cv2).delayed(2);
  const series<T, Order> z = factor * level.psi2;

  bound_state<T> state;
  state.energy = level.energy.sum() + mass_insertion(level.energy, 1, level.energy_nlo_dot(), e.model.masses) +
                 e.model.masses.level_offset;
  state.psi2 = level.psi2.sum() + mass_insertion(level.psi2, 3, level.psi2_nlo_dot(), e.model.masses);
  const T flux = e.flux * e.model.unexpanded_flux(state.energy);
  state.residue = flux * (z.sum() + mass_insertion(z, e.expand_s() ? 1 : 3, level.psi2_nlo_dot(), e.model.masses));
  state.weak_residue = flux * (e.cv * level.psi2).delayed(2).sum();
  state.massless_energy_nlo = level.massless_energy_nlo;
  state.massless_psi2_nlo = level.massless_psi2_nlo;
  return state;
}

/// For callers that know the order at run time only.
template <int Order, class T>
bound_state<T> s_wave_state_of(const setup<T>& model, int n) {
  return s_wave_state(expansion<Order, T>{model}, n);
}

}  // namespace qqbar::detail
