// Replaces the expanded poles of the correlators by poles at the full levels. They cancel in the weights, never in
// the values, which would lose all digits at a narrow width. docs/physics/cross_section.md, "Pole resummation".
#pragma once

#include <algorithm>

#include <qqbar/detail/kernel/correlators.hpp>
#include <qqbar/detail/production/bound_state.hpp>
#include <qqbar/detail/production/correlator_weights.hpp>

namespace qqbar::detail {

inline constexpr int highest_resummed_p_level = 4;

/// The coefficients of the pole of a correlator at level n; only the functions in [begin, end) count.
template <class T>
QQBAR_NOINLINE std::array<T, pole_orders> principal_part_of(const weights<T>& w, int n, int begin, int end) {
  const level_poles poles{n};
  std::array<T, pole_orders> c{};
  for (int f = begin; f < end; ++f) {
    if (is_zero(w[f])) continue;
    QQBAR_UNROLL
    for (int p = 0; p < pole_orders; ++p) c[p] += w[f] * poles[p][f];
  }
  return c;
}

template <class T>
bool is_zero(const complex<T>& z) {
  return is_zero(z.re) && is_zero(z.im);
}

template <class Coefficient>
QQBAR_NOINLINE void add_pole(std::vector<expanded_pole<Coefficient>>& poles, int n,
                             const std::array<Coefficient, pole_orders>& c) {
  int orders = pole_orders;
  while (orders > 0 && is_zero(c[orders - 1])) --orders;
  if (orders > 0) poles.push_back({square<double>(n), orders, c});
}

/// Adds `sign` times the poles of the two S-wave correlators at the levels after `first` up to `last`.
template <class T>
void add_s_wave_poles(expanded_poles<T>& poles, const correlator_weights<T>& w, int first, int last, double sign) {
  for (int n = first + 1; n <= last; ++n) {
    const auto of = [&](correlator part) { return principal_part_of(w[part], n, basis::F, basis::P); };
    const auto re = of(vector_part), im = of(width_part);
    auto weak = of(weak_part);
    std::array<complex<T>, pole_orders> c;
    for (int p = 0; p < pole_orders; ++p) {
      c[p] = {sign * re[p], sign * im[p]};
      weak[p] *= sign;
    }
    add_pole(poles.vector, n, c);
    add_pole(poles.weak, n, weak);
  }
}

/// `flux_width` is the part of the width correlator whose poles stay, because the residues have a real flux factor.
template <int Order, class T>
void resum_s_level(expanded_poles<T>& kept, resummed_poles<T>& resummed, const expansion<Order, T>& e,
                   [[maybe_unused]] const decay<T>& unstable, [[maybe_unused]] const weights<T>& flux_width, int n,
                   const bound_state<T>& state) {
  complex<T> energy{state.energy}, residue{state.residue};
  if constexpr (Order >= 2) {
    const auto& factor = e.s.factor;
    const T leading = e.s.leading_level(n), z0 = e.flux * e.s.leading_psi2(n);
    const T dilation = -factor.v_width_kinetic * unstable.width / (2 * e.s.m);
    const complex<T> shift{factor.v_width2 * square(unstable.width) / (4 * e.s.m), dilation * leading};
    energy += shift;
    residue.im = 3 * dilation * z0 * e.model.unexpanded_flux(state.energy) * e.cv2.delayed(2).sum();

    std::array<complex<T>, pole_orders> c{};
    const auto stays = principal_part_of(flux_width, n, basis::F, e.model.masses.insertion ? basis::F3 : basis::F2);
    c[0].im = stays[0];
    c[1].im = stays[1];
    if (Order >= 3 && unstable.width_poles_form == form::original) {
      // QQbar_threshold subtracts products of the width terms with the NLO potential, which the Green function lacks.
      const T size = z0 / square(leading);
      c[1] +=
          size * (complex<T>{0, 3 * dilation * leading * state.massless_energy_nlo} + state.massless_psi2_nlo * shift);
      c[2] = 2 * size * state.massless_energy_nlo * shift;
    }
    add_pole(kept.vector, n, c);
  }
  const T scale = 1 / e.s.rydberg;
  resummed.s_wave.push_back({-scale * energy, scale * residue, scale * state.weak_residue, -scale * state.energy});
}

/// The level is cut two orders below the model, like the P-wave Green function.
template <int Order, class T>
resummed_p_pole<T> resum_p_level(const expansion<Order, T>& e, const series<weights<T>, Order - 2>& p_wave, int n) {
  const auto pole = p_wave_level(p_wave, e.s.norm, e.s, n);
  T energy = pole.energy.sum();
  if (Order >= 3 && e.model.masses.insertion) energy += 2 * e.model.masses.terms[1];
  const T residue = e.flux * e.model.unexpanded_flux(energy) * (axial_factor(e) * pole.residue).sum();
  return {-energy / e.s.rydberg, residue / e.s.rydberg};
}

}  // namespace qqbar::detail
