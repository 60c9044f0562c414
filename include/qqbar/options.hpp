// The one description of the parameters. Validation, the command line and the bindings all walk through it.
#pragma once

#include <optional>
#include <type_traits>

#include <qqbar/parameters.hpp>

namespace qqbar {

struct option_info {
  const char* name;  ///< of the member
  const char* unit;  ///< or ""
  const char* description;
  double low = 0;  ///< a number must lie in [low, high]
  double high = 0;
};

/// The highest level at N3LO, for resummation too.
inline constexpr int max_n3lo_level = 32;
/// The most poles that can be resummed below N3LO.
inline constexpr int max_resummed_poles = 200;

namespace detail {

template <class P>
inline constexpr bool is_top_parameters = false;
template <class T>
inline constexpr bool is_top_parameters<top_parameters<T>> = true;

/// The members that top and bottom quarks share, apart from `contributions`.
template <class Visitor, class... P>
constexpr void for_each_shared_option(Visitor&& visit, P&... p) {
  using info = option_info;
  visit(info{"mass", "GeV", "quark mass in the chosen scheme", 1, 1e4}, p.mass...);
  visit(info{"mu", "GeV", "renormalisation scale", 0.1, 1e5}, p.mu...);
  visit(info{"scheme_scale", "GeV",
             "mu_f of a PS or R of an MSR mass (unset: 20 for top, 2 for bottom), or scale of an MSbar mass "
             "(unset: the mass)",
             0, 1e5},
        p.scheme_scale...);
  visit(info{"alpha_s", "", "strong coupling at mu_alpha_s", 1e-3, 1}, p.alpha_s...);
  visit(info{"mu_alpha_s", "GeV", "scale of the input alpha_s", 0.1, 1e5}, p.mu_alpha_s...);
  visit(info{"alpha", "", "QED coupling at mu_alpha", 0, 0.1}, p.alpha...);
  visit(info{"mu_alpha", "GeV", "scale of alpha", 1e-4, 1e5}, p.mu_alpha...);
  visit(info{"m_higgs", "GeV", "Higgs mass", 1, 1e5}, p.m_higgs...);
  visit(info{"yukawa_factor", "", "Yukawa coupling over its Standard Model value", -100, 100}, p.yukawa_factor...);
  visit(info{"m_w", "GeV", "W mass", 10, 1e3}, p.m_w...);
  visit(info{"m_z", "GeV", "Z mass", 10, 1e3}, p.m_z...);
  visit(info{"light_mass", "GeV", "MSbar mass of one light flavour, at light_mass_scale", 0, 1e4}, p.light_mass...);
  visit(info{"double_light_insertion", "", "double insertions of the light-quark mass in the levels"},
        p.double_light_insertion...);
  visit(info{"light_flavours", "", "number of light flavours in the QCD terms", 0, 6}, p.light_flavours...);
  visit(info{"r4", "", "four-loop constant of the MSbar mass (unset: that of r4_form)", -1e5, 1e5}, p.r4...);
  visit(info{"beyond_qcd", "", "corrections beyond QCD"}, p.beyond_qcd...);
  visit(info{"expand_s", "", "expand the flux factor 1/s at threshold"}, p.expand_s...);
  visit(info{"three_loop_cv", "", "year of the three-loop constants of c_v"}, p.three_loop_cv...);
  visit(info{"ultrasoft_form", "", "form of the ultrasoft correction"}, p.ultrasoft_form...);
  visit(info{"polarisation_electron", "", "mean helicity of the electrons; -1 is left-handed", -1, 1},
        p.polarisation_electron...);
  visit(info{"polarisation_positron", "", "mean helicity of the positrons", -1, 1}, p.polarisation_positron...);
  visit(info{"light_mass_scale", "GeV", "scale at which light_mass is given (unset: mu)", 0.1, 1e5},
        p.light_mass_scale...);
  visit(info{"r4_form", "", "source of the four-loop constant, if r4 is unset"}, p.r4_form...);
  visit(info{"run_msbar", "", "run an MSbar mass between scheme_scale and its own scale, and convert there"},
        p.run_msbar...);
}

template <class Visitor, class... P>
constexpr void for_each_top_option(Visitor&& visit, P&... p) {
  using info = option_info;
  visit(info{"width", "GeV", "top width", 0, 100}, p.width...);
  visit(info{"mu_w", "GeV", "scale that separates resonant from non-resonant production", 0.1, 1e5}, p.mu_w...);
  visit(info{"resonant_only", "", "leave out non-resonant production"}, p.resonant_only...);
  visit(info{"invariant_mass_cut", "GeV", "largest distance of the W b mass from the top mass (unset: no cut)", 1e-3,
             1e5},
        p.invariant_mass_cut...);
  visit(info{"resum_poles", "", "number of resummed S-wave poles", 0, max_resummed_poles}, p.resum_poles...);
  visit(info{"width_poles_form", "", "form of the width terms in the pole resummation"}, p.width_poles_form...);
  visit(info{"isr_constant", "", "add the constant that belongs with initial-state radiation"}, p.isr_constant...);
  visit(info{"isr_constant_form", "", "form of that constant"}, p.isr_constant_form...);
  visit(info{"g_fermi", "GeV^-2", "Fermi constant, for the Standard Model width alone", 1e-7, 1e-3}, p.g_fermi...);
  visit(info{"continuum", "", "join fixed-order results below and above threshold, from 295 to 595 GeV"},
        p.continuum...);
  visit(info{"version_2_changes", "", "the five inferred changes of the preset version_2"}, p.version_2_changes...);
  visit(info{"width_form", "", "form of the Standard Model width (unset: manual, but complete in fits)"},
        p.width_form...);
  visit(info{"w_width", "GeV", "W width, for the complete top width and for events", 0, 3}, p.w_width...);
  visit(info{"m_bottom", "GeV", "bottom pole mass, for the complete top width and for events", 0, 6}, p.m_bottom...);
}

template <class Visitor, class... P>
constexpr void for_each_bottom_option(Visitor&& visit, P&... p) {
  using info = option_info;
  visit(info{"decoupling_scale", "GeV", "scale at which the bottom quark leaves alpha_s", 1, 1e3},
        p.decoupling_scale...);
  visit(info{"decoupling_mass", "GeV", "MSbar bottom mass in that decoupling", 1, 1e3}, p.decoupling_mass...);
  visit(info{"charm_decoupling_scale", "GeV", "scale at which the charm quark leaves alpha_s, for three light flavours",
             0.5, 1e3},
        p.charm_decoupling_scale...);
  visit(info{"charm_decoupling_mass", "GeV", "MSbar charm mass in that decoupling", 0.5, 1e3},
        p.charm_decoupling_mass...);
}

template <class To, class From>
constexpr void assign_option(To& to, const From& from) {
  if constexpr (std::is_assignable_v<To&, const From&>) {
    to = from;
  } else {
    to = value_of(from);
  }
}

template <class To, class From>
constexpr void assign_option(std::optional<To>& to, const std::optional<From>& from) {
  to.reset();
  if (from) assign_option(to.emplace(), *from);
}

inline constexpr auto copy_option = [](const option_info&, auto& to, const auto& from) { assign_option(to, from); };

}  // namespace detail

/// Calls `visit(option_info, member)` for each member but `contributions` of (const) top or bottom parameters. A member
/// is a T, an optional T, an int, a bool or one of the enumerations of choices.hpp.
template <class Parameters, class Visitor>
constexpr void for_each_option(Parameters& p, Visitor&& visit) {
  detail::for_each_shared_option(visit, p);
  if constexpr (detail::is_top_parameters<std::remove_const_t<Parameters>>) {
    detail::for_each_top_option(visit, p);
  } else {
    detail::for_each_bottom_option(visit, p);
  }
}

/// The same parameters over another scalar type.
template <class To, class From>
top_parameters<To> scalar_cast(const top_parameters<From>& from) {
  top_parameters<To> to;
  detail::for_each_shared_option(detail::copy_option, to, from);
  detail::for_each_top_option(detail::copy_option, to, from);
  to.contributions = from.contributions;
  return to;
}

template <class To, class From>
bottom_parameters<To> scalar_cast(const bottom_parameters<From>& from) {
  bottom_parameters<To> to;
  detail::for_each_shared_option(detail::copy_option, to, from);
  detail::for_each_bottom_option(detail::copy_option, to, from);
  to.contributions = from.contributions;
  return to;
}

}  // namespace qqbar
