// The argument types and options of QQbar_threshold. They are the same under every C++ standard. docs/migration.md.
#pragma once

#include <array>

#include "constants.hpp"

namespace QQbar_threshold {

inline namespace pert_order {
enum order : int { LO, NLO, N2LO, N3LO, NNLO = N2LO };
}

enum scheme : int { Pole, PS, PSshift, OneS, OneSshift, MSshift };
enum class SM { none, QED, Higgs, all };
enum class production_channel { photon_only, S_wave_only, all };
constexpr production_channel photon_only = production_channel::photon_only;
constexpr production_channel S_wave_only = production_channel::S_wave_only;
constexpr production_channel all = production_channel::all;

/// Marks an option that is not set.
constexpr double not_set = -1;

struct top_scales {
  double mu;
  double mu_width;
};

struct top_properties {
  double mass;
  double width;
};

struct reference_coupling {
  double mu0;
  double alpha_s;
};

struct scheme_with_scale {
  constexpr scheme_with_scale(QQbar_threshold::scheme mass_scheme, double mass_scale = not_set)
      : scheme{mass_scheme}, scale{mass_scale} {}

  QQbar_threshold::scheme scheme;
  double scale;
};

struct contribution_factors {
  template <std::size_t Size>
  using factors = std::array<double, Size>;

  factors<3> v_Coulomb{{1, 1, 1}};
  factors<2> v_delta{{1, 1}};
  factors<2> v_r2inv{{1, 1}};
  factors<2> v_p2{{1, 1}};
  factors<1> v_kinetic{{1}};
  factors<1> ultrasoft{{1}};
  factors<1> v_Higgs{{1}};
  factors<1> v_QED_Coulomb{{1}};
  factors<3> cv{{1, 1, 1}};
  factors<2> cv_Higgs{{1, 1}};
  factors<1> Cv_QED{{1}};
  factors<1> Ca_QED{{1}};
  factors<1> Cv_WZ{{1}};
  factors<1> Ca_WZ{{1}};
  factors<2> dv{{1, 1}};
  factors<1> ca{{1}};
  // Version 2
  factors<2> nonresonant{{1, 1}};
  factors<1> v_width_kinetic{{1}};
  factors<1> v_width2{{1}};
  factors<1> width_ep{{1}};
};

/// The defaults are those for top quarks.
struct options {
  contribution_factors contributions{};
  double alpha_s_mZ = QQbar_threshold::alpha_s_mZ;
  reference_coupling alpha_s_mu0{not_set, not_set};
  double m_Higgs = QQbar_threshold::m_Higgs;
  double Yukawa_factor = 1;
  bool resonant_only = false;
  double invariant_mass_cut = not_set;
  double ml = 0;
  double r4 = 824.12;
  double alpha = alpha_mZ;
  double mu_alpha = QQbar_threshold::mZ;
  int resum_poles = 6;
  SM beyond_QCD = SM::all;
  scheme_with_scale mass_scheme{PSshift, mu_f_top};
  production_channel production = production_channel::all;
  bool expand_s = true;
  bool double_light_insertion = false;
  bool ISR_const = false;

  // QQbar_threshold fixes these at installation.
  double mW = QQbar_threshold::mW;
  double mZ = QQbar_threshold::mZ;
  double G_F = QQbar_threshold::G_F;
  double mb_SI = QQbar_threshold::mb_SI;
  double mu_thr = QQbar_threshold::mu_thr;
  int nl_top = QQbar_threshold::nl_top;
  int nl_bottom = QQbar_threshold::nl_bottom;

  // The choices of docs/accuracy.md.
  int three_loop_cv = 2022;
  bool derived_ultrasoft = false;
  bool derived_width_poles = false;
  bool derived_ISR_const = false;

  // QQbar_threshold has none of these; docs/options.md. New members go last, and raise the library's soversion.
  bool version_2_changes = false;
  bool continuum = false;
  double polarisation_electron = 0;
  double polarisation_positron = 0;
};

inline options top_options() { return {}; }

inline options bottom_options() {
  options opt;
  opt.Yukawa_factor = 0;
  opt.resonant_only = true;
  opt.r4 = 1220.3;
  opt.alpha = alpha_Y;
  opt.mu_alpha = mu_alpha_Y;
  opt.beyond_QCD = SM::QED;
  opt.mass_scheme = {PSshift, mu_f_bottom};
  opt.expand_s = false;
  return opt;
}

/// The same without the terms that version 2 added.
inline options version_1(options opt = top_options()) {
  opt.contributions.nonresonant[1] = opt.contributions.v_width_kinetic[0] = opt.contributions.v_width2[0] = 0;
  return opt;
}

/// The top cross section of QQbar_threshold 2.2.1, as far as one scan shows it. See docs/migration.md.
inline options version_2(options opt = top_options()) {
  opt.three_loop_cv = 2014;
  opt.version_2_changes = true;
  return opt;
}

}  // namespace QQbar_threshold
