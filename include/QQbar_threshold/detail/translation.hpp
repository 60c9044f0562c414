// From the arguments of QQbar_threshold to the parameters of qqbar.
#pragma once

#include <algorithm>
#include <array>
#include <stdexcept>
#include <string>

#include <qqbar/choices.hpp>
#include <qqbar/detail/errors.hpp>
#include <qqbar/parameters.hpp>

#include "members.hpp"

namespace QQbar_threshold::detail {

// The enumerations of both libraries have the same order.
inline qqbar::configuration configuration_of(order at, const options& opt) {
  return {static_cast<qqbar::order>(at), static_cast<qqbar::scheme>(opt.mass_scheme.scheme),
          static_cast<qqbar::channel>(opt.production)};
}

inline qqbar::form form_of(bool derived) { return derived ? qqbar::form::derived : qqbar::form::original; }

inline qqbar::contributions contributions_of(const contribution_factors& factors) {
  std::array<const double*, sizeof factors / sizeof(double)> sources{};
  auto* next = sources.data();
  for_each_factor([&next](const char*, const auto& member) { *next++ = member.data(); }, factors);
  next = sources.data();
  qqbar::contributions c;
  qqbar::for_each_contribution(
      c, [&next](const qqbar::contribution_info& info, double* to) { std::copy_n(*next++, info.count, to); });
  return c;
}

template <class Parameters>
Parameters shared_parameters(double mu, double mass, const options& opt) {
  Parameters p;
  p.mass = mass;
  p.mu = mu;
  const scheme s = opt.mass_scheme.scheme;
  if ((s == PS || s == PSshift || s == MSshift) && opt.mass_scheme.scale != not_set)
    p.scheme_scale = opt.mass_scheme.scale;
  const bool own_scale = opt.alpha_s_mu0.mu0 != not_set || opt.alpha_s_mu0.alpha_s != not_set;
  p.alpha_s = own_scale ? opt.alpha_s_mu0.alpha_s : opt.alpha_s_mZ;
  p.mu_alpha_s = own_scale ? opt.alpha_s_mu0.mu0 : opt.mZ;
  p.alpha = opt.alpha;
  p.mu_alpha = opt.mu_alpha;
  p.m_higgs = opt.m_Higgs;
  p.yukawa_factor = opt.Yukawa_factor;
  p.m_w = opt.mW;
  p.m_z = opt.mZ;
  p.light_mass = opt.ml;
  p.double_light_insertion = opt.double_light_insertion;
  // Either default follows the number of flavours.
  if (opt.r4 != qqbar::defaults::top_r4 && opt.r4 != qqbar::defaults::bottom_r4) p.r4 = opt.r4;
  p.beyond_qcd = static_cast<qqbar::beyond_qcd>(opt.beyond_QCD);
  p.expand_s = opt.expand_s;
  p.three_loop_cv = qqbar::parse_choice<qqbar::three_loop_cv>("three_loop_cv", std::to_string(opt.three_loop_cv));
  p.ultrasoft_form = form_of(opt.derived_ultrasoft);
  p.contributions = contributions_of(opt.contributions);
  return p;
}

/// For all that needs no width: levels, residues, masses.
inline qqbar::top_parameters<> stable_top(double mu, double mass, const options& opt) {
  auto p = shared_parameters<qqbar::top_parameters<>>(mu, mass, opt);
  p.light_flavours = opt.nl_top;
  p.g_fermi = opt.G_F;
  p.width = 0;
  p.mu_w = mu;
  return p;
}

inline qqbar::top_parameters<> decaying_top(top_scales scales, top_properties top, const options& opt) {
  qqbar::top_parameters<> p = stable_top(scales.mu, top.mass, opt);
  p.width = top.width;
  p.mu_w = scales.mu_width;
  p.double_light_insertion = false;
  p.resonant_only = opt.resonant_only;
  if (opt.invariant_mass_cut != not_set) p.invariant_mass_cut = opt.invariant_mass_cut;
  p.resum_poles = opt.resum_poles;
  p.width_poles_form = form_of(opt.derived_width_poles);
  p.isr_constant = opt.ISR_const;
  p.isr_constant_form = form_of(opt.derived_ISR_const);
  if (opt.contributions.width_ep[0] != 1 && !opt.resonant_only && opt.contributions.nonresonant[1] != 0) {
    qqbar::detail::reject<std::invalid_argument>(
        "contributions.width_ep", opt.contributions.width_ep[0], "",
        "1: the N2LO non-resonant part holds this term, and it cannot be taken out");
  }
  return p;
}

inline qqbar::bottom_parameters<> stable_bottom(double mu, double mass, const options& opt) {
  auto p = shared_parameters<qqbar::bottom_parameters<>>(mu, mass, opt);
  p.light_flavours = opt.nl_bottom;
  p.decoupling_scale = opt.mu_thr;
  p.decoupling_mass = opt.mb_SI;
  return p;
}

inline qqbar::bottom_parameters<> continuum_bottom(double mu, double mass, const options& opt) {
  if (!opt.resonant_only) {
    throw std::invalid_argument{
        "qqbar: resonant_only = false, must be true for bottom quarks, which have no non-resonant part; start from "
        "bottom_options()"};
  }
  if (opt.ISR_const) throw std::invalid_argument{"qqbar: ISR_const = true, must be false for bottom quarks"};
  qqbar::bottom_parameters<> p = stable_bottom(mu, mass, opt);
  p.double_light_insertion = false;
  return p;
}

}  // namespace QQbar_threshold::detail
