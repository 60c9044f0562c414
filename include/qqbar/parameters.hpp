// The inputs of the models. options.hpp has their names and ranges.
#pragma once

#include <optional>

#include <qqbar/choices.hpp>
#include <qqbar/contributions.hpp>
#include <qqbar/dual.hpp>

namespace qqbar {

/// Default values: arXiv:1605.03010, section 5 and the appendix.
namespace defaults {
inline constexpr double m_z = 91.1876;
inline constexpr double m_w = 80.385;
inline constexpr double m_higgs = 125;
inline constexpr double g_fermi = 1.1663787e-5;
inline constexpr double alpha_s = 0.1184;
inline constexpr double alpha_at_m_z = 1 / 128.944;
inline constexpr double alpha_at_upsilon = 1 / 132.274;
inline constexpr double mu_alpha_at_upsilon = 10.2;
inline constexpr double decoupling_mass = 4.203;
inline constexpr double top_ps_scale = 20;
inline constexpr double bottom_ps_scale = 2;
inline constexpr double top_r4 = 824.12;
inline constexpr double bottom_r4 = 1220.3;
// These are ours. The masses are MSbar masses at their own scales, apart from the pole mass.
inline constexpr double charm_decoupling_mass = 1.273;
inline constexpr double top_decoupling_mass = 163;
inline constexpr double bottom_pole_mass = 4.78;
inline constexpr double w_width = 2.085;
}  // namespace defaults

/// The inputs of a top model; docs/options.md has the range of each. Masses, widths and scales are in GeV.
template <class T = double>
struct top_parameters {
  T mass = 171.5;                   ///< in the scheme of the model
  T width = 1.33;                   ///< 0 for a stable quark
  T mu = 80;                        ///< renormalisation scale
  T mu_w = 350;                     ///< separates resonant from non-resonant production
  std::optional<T> scheme_scale{};  ///< mu_f of a PS, R of an MSR, or scale of an MSbar mass
  T alpha_s = defaults::alpha_s;    ///< at mu_alpha_s
  T mu_alpha_s = defaults::m_z;
  T alpha = defaults::alpha_at_m_z;  ///< QED coupling at mu_alpha
  T mu_alpha = defaults::m_z;
  T m_higgs = defaults::m_higgs;
  T yukawa_factor = 1;  ///< over the Standard Model coupling
  T m_w = defaults::m_w;
  T m_z = defaults::m_z;
  T light_mass = 0;                                       ///< MSbar mass of one light flavour, at light_mass_scale
  bool double_light_insertion = false;                    ///< of that mass, in the levels
  int light_flavours = 5;                                 ///< in the QCD terms
  std::optional<T> r4{};                                  ///< four-loop constant of the MSbar mass
  qqbar::beyond_qcd beyond_qcd = qqbar::beyond_qcd::all;  ///< which of these corrections to include
  bool expand_s = true;                                   ///< expand the flux factor 1/s at threshold
  qqbar::three_loop_cv three_loop_cv = qqbar::three_loop_cv::of_2022;  ///< year of the three-loop constants
  form ultrasoft_form = form::original;                                ///< see docs/accuracy.md
  qqbar::contributions contributions{};                                ///< a factor for each term
  bool resonant_only = false;                                          ///< leave out non-resonant production
  std::optional<T> invariant_mass_cut{};    ///< largest distance of the W b mass from the top mass
  int resum_poles = 6;                      ///< number of resummed S-wave levels
  form width_poles_form = form::original;   ///< see docs/accuracy.md
  bool isr_constant = false;                ///< belongs with radiation, which switches it on
  form isr_constant_form = form::original;  ///< see docs/accuracy.md
  T g_fermi = defaults::g_fermi;            ///< for the Standard Model width alone
  T polarisation_electron = 0;              ///< mean helicity; -1 is left-handed
  T polarisation_positron = 0;
  bool continuum = false;                                   ///< join fixed-order results away from threshold
  bool version_2_changes = false;                           ///< set by version_2()
  std::optional<T> light_mass_scale{};                      ///< unset: mu
  qqbar::r4_form r4_form = qqbar::r4_form::manual;          ///< used if r4 is unset
  bool run_msbar = false;                                   ///< run an MSbar mass to its own scale to convert it
  qqbar::width_form width_form = qqbar::width_form::unset;  ///< of the Standard Model width
  T w_width = defaults::w_width;                            ///< for the complete width and for events
  T m_bottom = defaults::bottom_pole_mass;                  ///< pole mass, for the same
};

/// The inputs of a bottom model. Members that top_parameters has too mean the same.
template <class T = double>
struct bottom_parameters {
  T mass = 4.5;
  T mu = 4.5;
  std::optional<T> scheme_scale{};
  T alpha_s = defaults::alpha_s;
  T mu_alpha_s = defaults::m_z;
  T alpha = defaults::alpha_at_upsilon;
  T mu_alpha = defaults::mu_alpha_at_upsilon;
  T m_higgs = defaults::m_higgs;
  T yukawa_factor = 0;
  T m_w = defaults::m_w;
  T m_z = defaults::m_z;
  T light_mass = 0;
  bool double_light_insertion = false;
  int light_flavours = 4;
  std::optional<T> r4{};
  qqbar::beyond_qcd beyond_qcd = qqbar::beyond_qcd::qed;
  bool expand_s = false;
  qqbar::three_loop_cv three_loop_cv = qqbar::three_loop_cv::of_2022;
  form ultrasoft_form = form::original;
  qqbar::contributions contributions{};
  T decoupling_scale = 2 * defaults::decoupling_mass;  ///< where the bottom quark leaves alpha_s
  T decoupling_mass = defaults::decoupling_mass;       ///< its MSbar mass there
  T polarisation_electron = 0;
  T polarisation_positron = 0;
  std::optional<T> light_mass_scale{};
  qqbar::r4_form r4_form = qqbar::r4_form::manual;
  bool run_msbar = false;
  T charm_decoupling_scale = 2 * defaults::charm_decoupling_mass;  ///< for three light flavours
  T charm_decoupling_mass = defaults::charm_decoupling_mass;
};

/// The physics of QQbar_threshold 1.0: no N2LO non-resonant part and no width terms.
template <class T = double>
constexpr top_parameters<T> version_1(top_parameters<T> p = {}) {
  p.contributions.nonresonant[1] = 0;
  p.contributions.v_width_kinetic = 0;
  p.contributions.v_width2 = 0;
  return p;
}

/// The numbers of QQbar_threshold 2.2.1, as far as one scan shows them. docs/physics/version_2.md.
template <class T = double>
constexpr top_parameters<T> version_2(top_parameters<T> p = {}) {
  p.three_loop_cv = three_loop_cv::of_2014;
  p.version_2_changes = true;
  return p;
}

}  // namespace qqbar
