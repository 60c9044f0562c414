// The parameters of either quark, sorted into the groups that the formulas take.
#pragma once

#include <qqbar/detail/sectors.hpp>
#include <qqbar/parameters.hpp>

namespace qqbar::detail {

template <class T>
struct theory {
  quark flavour;
  qcd<T> strong;
  electroweak<T> weak;
  light_flavour<T> light;
  T mu_w;  ///< at which the divergences of an unstable quark are subtracted
  contributions factor;
  form ultrasoft_form;
  three_loop_cv cv_year;
  bool expand_s;
};

template <class Parameters, class T>
theory<T> theory_of(const Parameters& p, const quark& flavour, const qcd<T>& strong, const T& light_mass,
                    const T& mu_w) {
  const bool all = p.beyond_qcd == beyond_qcd::all;
  const bool with_qed = all || p.beyond_qcd == beyond_qcd::qed;
  const bool with_higgs = (all || p.beyond_qcd == beyond_qcd::higgs) && !is_zero(p.yukawa_factor);
  return {flavour,
          strong,
          {p.alpha, p.mu_alpha, p.m_w, p.m_z, p.m_higgs, p.yukawa_factor, with_qed, with_higgs},
          {light_mass, p.double_light_insertion},
          mu_w,
          p.contributions,
          p.ultrasoft_form,
          p.three_loop_cv,
          p.expand_s};
}

/// `strong` and `light_mass` are those at p.mu.
template <class T>
theory<T> theory_of(const top_parameters<T>& p, const qcd<T>& strong, const T& light_mass) {
  theory<T> result = theory_of(p, top_quark, strong, light_mass, p.mu_w);
  result.weak.with_weak_loops = p.beyond_qcd == beyond_qcd::all;
  return result;
}

/// Nothing that is observable depends on the mu_w of a stable quark.
template <class T>
theory<T> theory_of(const bottom_parameters<T>& p, const qcd<T>& strong, const T& light_mass) {
  return theory_of(p, bottom_quark, strong, light_mass, p.mu);
}

}  // namespace qqbar::detail
