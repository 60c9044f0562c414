// The members of `options` by name, for comparing, printing and the Wolfram package.
#pragma once

#include "../options.hpp"

namespace QQbar_threshold::detail {

/// Calls `visit(name, member...)` with the same member of each set of factors.
template <class Visitor, class... Factors>
void for_each_factor(Visitor&& visit, Factors&... c) {
#define QQBAR_VISIT(name) visit(#name, c.name...)
  QQBAR_VISIT(v_Coulomb), QQBAR_VISIT(v_delta), QQBAR_VISIT(v_r2inv), QQBAR_VISIT(v_p2), QQBAR_VISIT(v_kinetic);
  QQBAR_VISIT(ultrasoft), QQBAR_VISIT(v_Higgs), QQBAR_VISIT(v_QED_Coulomb), QQBAR_VISIT(cv), QQBAR_VISIT(cv_Higgs);
  QQBAR_VISIT(Cv_QED), QQBAR_VISIT(Ca_QED), QQBAR_VISIT(Cv_WZ), QQBAR_VISIT(Ca_WZ), QQBAR_VISIT(dv), QQBAR_VISIT(ca);
  QQBAR_VISIT(nonresonant), QQBAR_VISIT(v_width_kinetic), QQBAR_VISIT(v_width2), QQBAR_VISIT(width_ep);
}

/// The same for all other members; each is a number, a bool or an enumeration.
template <class Visitor, class... Options>
void for_each_setting(Visitor&& visit, Options&... c) {
  QQBAR_VISIT(alpha_s_mZ), QQBAR_VISIT(alpha_s_mu0.mu0), QQBAR_VISIT(alpha_s_mu0.alpha_s), QQBAR_VISIT(m_Higgs);
  QQBAR_VISIT(Yukawa_factor), QQBAR_VISIT(resonant_only), QQBAR_VISIT(invariant_mass_cut), QQBAR_VISIT(ml);
  QQBAR_VISIT(r4), QQBAR_VISIT(alpha), QQBAR_VISIT(mu_alpha), QQBAR_VISIT(resum_poles), QQBAR_VISIT(beyond_QCD);
  QQBAR_VISIT(mass_scheme.scheme), QQBAR_VISIT(mass_scheme.scale), QQBAR_VISIT(production), QQBAR_VISIT(expand_s);
  QQBAR_VISIT(double_light_insertion), QQBAR_VISIT(ISR_const), QQBAR_VISIT(mW), QQBAR_VISIT(mZ), QQBAR_VISIT(G_F);
  QQBAR_VISIT(mb_SI), QQBAR_VISIT(mu_thr), QQBAR_VISIT(nl_top), QQBAR_VISIT(nl_bottom), QQBAR_VISIT(three_loop_cv);
  QQBAR_VISIT(derived_ultrasoft), QQBAR_VISIT(derived_width_poles), QQBAR_VISIT(derived_ISR_const);
  QQBAR_VISIT(version_2_changes), QQBAR_VISIT(continuum), QQBAR_VISIT(polarisation_electron);
  QQBAR_VISIT(polarisation_positron);
#undef QQBAR_VISIT
}

inline bool same(const options& a, const options& b) {
  bool equal = true;
  const auto compare = [&equal](const char*, const auto& x, const auto& y) { equal &= x == y; };
  for_each_factor(compare, a.contributions, b.contributions);
  for_each_setting(compare, a, b);
  return equal;
}

}  // namespace QQbar_threshold::detail
