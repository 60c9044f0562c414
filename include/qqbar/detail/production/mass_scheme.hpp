// Pole mass minus input mass, order by order, in each scheme. docs/physics/masses.md.
#pragma once

#include <type_traits>

#include <qqbar/detail/green/levels.hpp>
#include <qqbar/detail/green/s_wave.hpp>
#include <qqbar/detail/light_quark/masses.hpp>
#include <qqbar/detail/qcd/mass_relations.hpp>

namespace qqbar::detail {

/// Calls `work(std::integral_constant<int, order>)`.
template <class Work>
decltype(auto) with_order(int order, Work&& work) {
  switch (order) {
    case 0:
      return work(std::integral_constant<int, 0>{});
    case 1:
      return work(std::integral_constant<int, 1>{});
    case 2:
      return work(std::integral_constant<int, 2>{});
    default:
      return work(std::integral_constant<int, 3>{});
  }
}

/// Solves 2 m + E_1(m) = 2 m_1S for m, with E_1 counted as N2LO relative to m.
template <int Order, class T>
series<T, Order> one_s_mass_terms(const model_input<T>& in, const T& alpha_s) {
  const coulomb_scales<T> s{in, in.mass, alpha_s};
  const s_wave_level<T, Order> level{s_wave_green<Order>(in, s), in, s, 1};
  const auto& e = level.energy;
  series<T, Order> terms = -0.5 * e;
  if constexpr (Order >= 2) terms[2] += square(e[0]) / (4 * s.m);
  if constexpr (Order >= 3) terms[3] += e[0] * (2 * e[1] + e[0] * level.energy_nlo_dot()) / (4 * s.m);
  return terms;
}

template <int Order, class T>
series<T, Order> mass_terms(const model_input<T>& in, const T& alpha_s, scheme mass_scheme) {
  series<T, 3> terms;
  switch (mass_scheme) {
    case scheme::pole:
      break;
    case scheme::ps:
    case scheme::ps_shift:
      terms = ps_mass_terms(in, alpha_s);
      if (in.light_mass > 0) terms += light_quark_ps_terms(in, alpha_s);
      break;
    case scheme::one_s:
    case scheme::one_s_shift:
      return one_s_mass_terms<Order>(in, alpha_s);
    case scheme::msbar_shift:
      terms = msbar_mass_terms(in, alpha_s);
      if (in.light_mass > 0) terms += light_quark_msbar_terms(in, alpha_s);
      break;
  }
  return terms.template resized<Order>();
}

/// Zero beyond `order`.
template <class T>
series<T, 3> mass_terms(const model_input<T>& in, const T& alpha_s, scheme mass_scheme, int order) {
  return with_order(
      order, [&](auto k) { return mass_terms<decltype(k)::value>(in, alpha_s, mass_scheme).template resized<3>(); });
}

}  // namespace qqbar::detail
