// A mass scheme is a policy: `terms<Order>` gives the pole mass less the input mass, order by order, and `insertion`
// says whether observables are expanded in that difference. docs/physics/masses.md.
#pragma once

#include <qqbar/detail/green/levels.hpp>
#include <qqbar/detail/green/s_wave.hpp>
#include <qqbar/detail/light_quark/masses.hpp>
#include <qqbar/detail/qcd/mass_input.hpp>
#include <qqbar/detail/qcd/mass_relations.hpp>
#include <qqbar/detail/qcd/msr.hpp>

namespace qqbar::detail {

template <scheme Scheme>
struct scheme_policy;

template <>
struct scheme_policy<scheme::pole> {
  static constexpr bool insertion = false;

  template <int Order, class T>
  static series<T, Order> terms(const mass_input<T>&, const theory<T>&) {
    return {};
  }
};

template <>
struct scheme_policy<scheme::ps_shift> {
  static constexpr bool insertion = false;

  template <int Order, class T>
  static series<T, Order> terms(const mass_input<T>& in, const theory<T>&) {
    series<T, 3> all = ps_mass_terms(in);
    if (Order >= 1 && in.light_mass > 0) all += light_quark_ps_terms(in);
    return all.template resized<Order>();
  }
};

template <>
struct scheme_policy<scheme::ps> : scheme_policy<scheme::ps_shift> {
  static constexpr bool insertion = true;
};

template <>
struct scheme_policy<scheme::one_s_shift> {
  static constexpr bool insertion = false;

  /// Solves 2 m + E_1(m) = 2 m_1S for m, with E_1 counted as N2LO relative to m: equation (6).
  template <int Order, class T>
  static series<T, Order> terms(const mass_input<T>& in, const theory<T>& t) {
    const coulomb_problem<T> problem{t, in.mass};
    const s_wave_level<T, Order> level{s_wave_green<Order>(problem), problem, 1};
    const auto& e = level.energy;
    series<T, Order> all = -0.5 * e;
    if constexpr (Order >= 2) all[2] += square(e[0]) / (4 * in.mass);
    if constexpr (Order >= 3) all[3] += e[0] * (2 * e[1] + e[0] * level.energy_nlo_dot()) / (4 * in.mass);
    return all;
  }
};

template <>
struct scheme_policy<scheme::one_s> : scheme_policy<scheme::one_s_shift> {
  static constexpr bool insertion = true;
};

template <>
struct scheme_policy<scheme::msbar_shift> {
  static constexpr bool insertion = false;

  template <int Order, class T>
  static series<T, Order> terms(const mass_input<T>& in, const theory<T>&) {
    series<T, 3> all = msbar_mass_terms(in);
    if (Order >= 1 && in.light_mass > 0) all += light_quark_msbar_terms(in);
    return all.template resized<Order>();
  }
};

template <msr_variant Variant, bool Insertion>
struct msr_policy {
  static constexpr bool insertion = Insertion;

  template <int Order, class T>
  static series<T, Order> terms(const mass_input<T>& in, const theory<T>&) {
    return msr_mass_terms(in, Variant).template resized<Order>();
  }
};

template <>
struct scheme_policy<scheme::msr_natural> : msr_policy<msr_variant::natural, true> {};
template <>
struct scheme_policy<scheme::msr_natural_shift> : msr_policy<msr_variant::natural, false> {};
template <>
struct scheme_policy<scheme::msr_practical> : msr_policy<msr_variant::practical, true> {};
template <>
struct scheme_policy<scheme::msr_practical_shift> : msr_policy<msr_variant::practical, false> {};

}  // namespace qqbar::detail
