// R above the threshold region: stable quarks at fixed order, with the electroweak terms and the width to first order.
// Equation numbers are those of docs/physics/continuum.md.
#pragma once

#include <array>

#include <qqbar/detail/continuum/higgs_vertex.hpp>
#include <qqbar/detail/continuum/input.hpp>
#include <qqbar/detail/continuum/stable_quarks.hpp>
#include <qqbar/detail/nonresonant/n2lo.hpp>
#include <qqbar/detail/nonresonant/nlo.hpp>

namespace qqbar::detail::outer {

/// d_h of equation (6), the change with energy of the weak loops other than the Higgs vertex. Our fit to the one-loop
/// electroweak correction from MadLoop at m = 173.3 GeV and mH = 125 GeV, good to 0.06 % there.
template <class T>
T weak_loop_change(helicity h, const T& v) {
  constexpr double fitted_per_cent[2][3] = {{-12.81, 8.50, -2.40}, {-3.34, 6.00, -2.77}};
  return 0.01 * square(v) * polynomial(fitted_per_cent[h], v);
}

/// N_h of equation (9): the tree level of tbar b W+ and its conjugate, as a finite part and over Gamma / m. Summed over
/// the helicities with their weights.
template <class T>
class tree_level_width {
 public:
  tree_level_width() = default;

  tree_level_width(const T& x, const T& log_x, const T& sin2_weak, const by_helicity<T>& weights) {
    // Our fit to the amplitudes, for |u| <= 1 and v <= 1.2, to 0.25: [helicity][power of v^2][power of u].
    constexpr double fitted[2][3][3] = {{{22.139, -5.946, 1.191}, {1.070, -1.786, 0.756}, {-0.501, 0.550, -0.219}},
                                        {{3.600, -0.192, 0.098}, {-1.516, -0.110, 0.009}, {0.334, 0.061, -0.013}}};
    const T one{1}, u = nonres::n2lo_basis::mass_variable(log_x);
    at_threshold_ = nonres::nlo_term(nonres::nlo_structures(log_x, one), one, sin2_weak, one, weights)
                        .at(one, nonres::threshold_z_factor(x, sin2_weak));
    for (const helicity h : helicities) {
      for (int k = 0; k < 3; ++k) change_[k] += weights[h] * polynomial(fitted[h][k], u);
    }
  }

  T operator()(const T& v2) const { return at_threshold_ + v2 * (change_[0] + v2 * (change_[1] + v2 * change_[2])); }

 private:
  T at_threshold_{};
  std::array<T, 3> change_{};
};

/// R_above of equation (5). Without QCD it meets MadGraph to 0.2 % at 365 GeV and 0.03 % at 500 GeV, for each helicity.
template <class T>
class above_threshold {
 public:
  explicit above_threshold(const continuum_input<T>& in)
      : weights_{in.weights},
        alpha_s_{in.strong.alpha_s},
        relative_width_{in.width / in.pole_mass},
        z_mass2_{square(in.weak.m_z / in.pole_mass)},
        log_mu_{2 * log(in.strong.mu / in.pole_mass)},
        endpoint_{in.w_mass_ratio2(), in.weak.sin2_weak(), in.weights},
        with_weak_loops_{in.weak.with_qed},
        with_higgs_{in.weak.with_higgs} {
    const T x = in.w_mass_ratio2(), log_x = log(x), sin2_weak = in.weak.sin2_weak();
    const T photon = in.weak.with_qed ? square(top_quark.charge) / (CF * pi) * in.weak.alpha : T{0};
    coupling_ = alpha_s_ * (1 / pi) + photon;  // the photon acts as a gluon
    without_photon_vertex_ = 1 + 4 * CF * photon;
    const by_helicity<nonres::parts<T>> electron = nonres::electron_couplings(sin2_weak, T{1});
    for (const helicity h : helicities) {
      z_axial_[h] = top_quark.isospin / 2 * electron[h].isospin;
      z_vector_[h] = z_axial_[h] - top_quark.charge * sin2_weak * electron[h].isospin;
      weak_shift_[h] = in.weak.alpha * (0.5 / pi) * in.weak_coefficient[h];
    }
    if (with_higgs_) higgs_ = {in.pole_mass / in.weak.m_higgs, yukawa_squared(in.weak, in.pole_mass), alpha_s_};
    tree_width_ = {x, log_x, sin2_weak, in.weights};
    n2lo_constant_ = nonres::n2lo_fit<T>{log_x, sin2_weak, in.weights}.total();
  }

  /// At sqrt_s = m (2 + v2), for 0.1 <= v <= 1.2.
  T operator()(const T& v2) const {
    const T v = sqrt(v2), log_v = log(v), s = square(2 + v2), z = s / (s - z_mass2_);
    const T beta = v * sqrt(4 + v2) / (2 + v2);
    const vector_and_axial<T> correlator = stable_correlators<T>({beta, log(beta)}, coupling_, log_mu_);
    const T vertex = with_higgs_ ? without_photon_vertex_ + higgs_(log_v) : without_photon_vertex_;

    T stable{}, s_wave2{};
    for (const helicity h : helicities) {
      const T s_wave = z * z_vector_[h] - top_quark.charge, p_wave = z * z_axial_[h];
      const T weak = with_weak_loops_ ? weak_loop_change(h, v) : T{0};
      stable += weights_[h] * (s_wave * (s_wave * (vertex + weak) + weak_shift_[h]) * correlator.vector +
                               square(p_wave) * (1 + weak) * correlator.axial);
      s_wave2 += weights_[h] * square(s_wave);
    }
    return Nc * stable + relative_width_ * (tree_width_(v2) + alpha_s_ * gluon_width(s_wave2, v2, log_v));
  }

 private:
  /// M_h of equation (10), the term of order alpha_s Gamma / m: that below threshold, continued. Right through v^0.
  T gluon_width(const T& s_wave2, const T& v2, const T& log_v) const {
    return -3 * s_wave2 / v2 + endpoint_.resonant_tail(ln2 + log_v) + n2lo_constant_;
  }

  by_helicity<T> weights_, z_vector_{}, z_axial_{}, weak_shift_{};
  T alpha_s_, relative_width_, z_mass2_, log_mu_, coupling_{}, without_photon_vertex_{}, n2lo_constant_{};
  nonres::endpoint<T> endpoint_;
  higgs_correction<T> higgs_;
  tree_level_width<T> tree_width_;
  bool with_weak_loops_, with_higgs_;
};

}  // namespace qqbar::detail::outer
