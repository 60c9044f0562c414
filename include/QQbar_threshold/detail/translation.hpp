// From the arguments of QQbar_threshold to the parameters of qqbar.
#pragma once

#include <algorithm>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

#include <qqbar/choices.hpp>
#include <qqbar/detail/errors.hpp>
#include <qqbar/detail/math/compiler.hpp>
#include <qqbar/parameters.hpp>

#include "members.hpp"

namespace QQbar_threshold::detail {

/// The choice of qqbar that is paired with `value`.
template <class Own, class Choice, std::size_t Size>
Choice translated(const char* argument, Own value, const std::pair<Own, Choice> (&pairs)[Size]) {
  for (const auto& [own, choice] : pairs) {
    if (own == value) return choice;
  }
  throw std::invalid_argument{"qqbar: " + std::string{argument} + " = " + std::to_string(static_cast<int>(value)) +
                              ", must be one of the values that QQbar_threshold names"};
}

inline qqbar::configuration configuration_of(order at, const options& opt) {
  constexpr std::pair<order, qqbar::order> orders[] = {
      {LO, qqbar::order::lo}, {NLO, qqbar::order::nlo}, {N2LO, qqbar::order::n2lo}, {N3LO, qqbar::order::n3lo}};
  constexpr std::pair<scheme, qqbar::scheme> schemes[] = {{Pole, qqbar::scheme::pole},
                                                          {PS, qqbar::scheme::ps},
                                                          {PSshift, qqbar::scheme::ps_shift},
                                                          {OneS, qqbar::scheme::one_s},
                                                          {OneSshift, qqbar::scheme::one_s_shift},
                                                          {MSshift, qqbar::scheme::msbar_shift}};
  constexpr std::pair<production_channel, qqbar::channel> channels[] = {{photon_only, qqbar::channel::photon_only},
                                                                        {S_wave_only, qqbar::channel::s_wave_only},
                                                                        {all, qqbar::channel::all}};
  return {translated("order", at, orders), translated("mass_scheme", opt.mass_scheme.scheme, schemes),
          translated("production", opt.production, channels)};
}

inline qqbar::beyond_qcd beyond_qcd_of(SM corrections) {
  constexpr std::pair<SM, qqbar::beyond_qcd> pairs[] = {{SM::none, qqbar::beyond_qcd::none},
                                                        {SM::QED, qqbar::beyond_qcd::qed},
                                                        {SM::Higgs, qqbar::beyond_qcd::higgs},
                                                        {SM::all, qqbar::beyond_qcd::all}};
  return translated("beyond_QCD", corrections, pairs);
}

inline qqbar::form form_of(bool derived) { return derived ? qqbar::form::derived : qqbar::form::original; }

inline bool same_in_lower_case(std::string_view mixed, std::string_view lower) {
  return std::equal(mixed.begin(), mixed.end(), lower.begin(), lower.end(),
                    [](char a, char b) { return (a >= 'A' && a <= 'Z' ? a - 'A' + 'a' : a) == b; });
}

/// A factor goes to the contribution of the same name in lower case. Only `width_ep` has none.
QQBAR_RARE inline void set_contribution(qqbar::contributions& c, const char* name, const double* factors, int count) {
  bool found = std::string_view{name} == "width_ep";
  qqbar::for_each_contribution(c, [&](const qqbar::contribution_info& info, double* to) {
    if (info.count != count || !same_in_lower_case(name, info.name)) return;
    std::copy_n(factors, count, to);
    found = true;
  });
  if (!found) throw std::logic_error{std::string{"qqbar: no contribution matches "} + name};
}

inline qqbar::contributions contributions_of(const contribution_factors& factors) {
  qqbar::contributions c;
  for_each_factor(
      [&c](const char* name, const auto& member) {
        if (std::all_of(member.begin(), member.end(), [](double factor) { return factor == 1; })) return;
        set_contribution(c, name, member.data(), static_cast<int>(member.size()));
      },
      factors);
  return c;
}

template <class Parameters>
Parameters shared_parameters(double mu, double mass, const options& opt, double default_r4) {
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
  if (opt.r4 != default_r4) p.r4 = opt.r4;  // the default follows the number of flavours
  p.beyond_qcd = beyond_qcd_of(opt.beyond_QCD);
  p.polarisation_electron = opt.polarisation_electron;
  p.polarisation_positron = opt.polarisation_positron;
  p.expand_s = opt.expand_s;
  p.three_loop_cv = qqbar::parse_choice<qqbar::three_loop_cv>("three_loop_cv", std::to_string(opt.three_loop_cv));
  p.ultrasoft_form = form_of(opt.derived_ultrasoft);
  p.contributions = contributions_of(opt.contributions);
  return p;
}

/// For all that needs no width: levels, residues, masses.
inline qqbar::top_parameters<> stable_top(double mu, double mass, const options& opt) {
  auto p = shared_parameters<qqbar::top_parameters<>>(mu, mass, opt, qqbar::defaults::top_r4);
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
  p.version_2_changes = opt.version_2_changes;
  p.continuum = opt.continuum;
  if (opt.contributions.width_ep[0] != 1 && !opt.resonant_only && opt.contributions.nonresonant[1] != 0) {
    qqbar::detail::reject<std::invalid_argument>(
        "contributions.width_ep", opt.contributions.width_ep[0], "",
        "1: the N2LO non-resonant part holds this term, and it cannot be taken out");
  }
  return p;
}

inline qqbar::bottom_parameters<> stable_bottom(double mu, double mass, const options& opt) {
  auto p = shared_parameters<qqbar::bottom_parameters<>>(mu, mass, opt, qqbar::defaults::bottom_r4);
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
  if (opt.continuum) throw std::invalid_argument{"qqbar: continuum = true, must be false for bottom quarks"};
  if (opt.version_2_changes) {
    throw std::invalid_argument{
        "qqbar: version_2 is for top quarks; for bottom quarks set three_loop_cv = 2014, which is all that is known"};
  }
  qqbar::bottom_parameters<> p = stable_bottom(mu, mass, opt);
  p.double_light_insertion = false;
  return p;
}

}  // namespace QQbar_threshold::detail
