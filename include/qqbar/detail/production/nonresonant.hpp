// Non-resonant production of W+ W- b bbar at NLO and N2LO, with the cut on the W b mass. arXiv:1605.03010,
// "Nonresonant cross section"; docs/physics/nonresonant.md and nonresonant_n2lo.md.
#pragma once

#include <array>
#include <string>

#include <qqbar/detail/input.hpp>
#include <qqbar/detail/nonresonant/n2lo.hpp>
#include <qqbar/detail/nonresonant/nlo.hpp>
#include <qqbar/detail/qcd/coefficients.hpp>

namespace qqbar::detail {
namespace nonres {

/// `order` is 1 or 2.
[[noreturn]] QQBAR_RARE inline void reject_for_term(int order, const char* name, double value, const char* unit,
                                                    double low, double high) {
  const char* advice =
      order == 1 ? " for non-resonant production at this m_w; resonant_only = true leaves it out"
                 : " for N2LO non-resonant production at this m_w; contributions.nonresonant[1] = 0 leaves it out";
  reject(name, value, unit, "between " + quantity(low) + " and " + quantity(high, unit) + advice);
}

inline void require_for_term(int order, const char* name, double value, double low, double high) {
  if (!(value >= low && value <= high)) reject_for_term(order, name, value, "GeV", low, high);
}

/// eta = ln y / ln x, with y = (1 - cut / m)^2; a cut that removes nothing gives 1.
template <class T>
T cut_variable(const model_input<T>& in, const T& pole_mass, const T& log_x) {
  if (!in.invariant_mass_cut || *in.invariant_mass_cut >= pole_mass - in.m_w) return T{1};
  return 2 * log1p(-*in.invariant_mass_cut / pole_mass) / log_x;
}

}  // namespace nonres

/// R_non-res = (A0 + A1 z + A2 z^2) / s + A3, with z = s / (s - mZ^2). The N2LO term is a part of A3.
template <class T>
class nonresonant {
 public:
  nonresonant() = default;

  /// `alpha_s` is the coupling at mu.
  nonresonant(const model_input<T>& in, const T& pole_mass, const T& alpha_s, int order) {
    if (order < 1 || in.resonant_only || is_zero(in.width)) return;
    const double nlo_factor = in.contributions.nonresonant[0];
    const double n2lo_factor = order >= 2 ? in.contributions.nonresonant[1] : 0;
    if (nlo_factor != 0) require_nlo_range(value_of(pole_mass), value_of(in.m_w));
    if (n2lo_factor != 0) require_n2lo_range(value_of(pole_mass), value_of(in.m_w), value_of(in.m_z));

    const T x = square(in.m_w / pole_mass), log_x = log(x), sin2_weak = in.sin2_weak();
    const T eta = nonres::cut_variable(in, pole_mass, log_x);
    const T relative_width = in.width / pole_mass;
    if (nlo_factor != 0) {
      const T norm = nlo_factor * 3 * Nc / 4 * relative_width / sqrt(eta);
      set_nlo(nonres::nlo_structures(log_x, eta), sin2_weak, norm, 4 * square(pole_mass));
    }
    if (n2lo_factor != 0) {
      constant_ += n2lo_factor * alpha_s * relative_width *
                   nonres::n2lo_bracket(x, log_x, eta, sin2_weak, log(in.mu_w / pole_mass));
    }
  }

  /// The contribution to R; z = s / (s - mZ^2).
  QQBAR_INLINE T r_ratio(const T& inverse_s, const T& z) const {
    return (over_s_[0] + z * (over_s_[1] + z * over_s_[2])) * inverse_s + constant_;
  }

 private:
  static void require_nlo_range(double pole_mass, double m_w) {
    nonres::require_for_term(1, "pole mass", pole_mass, m_w / sqrt(nonres::highest_x), m_w / sqrt(nonres::lowest_x));
  }

  static void require_n2lo_range(double pole_mass, double m_w, double m_z) {
    namespace fit = nonres::n2lo_basis;
    const double centre = fit::central_mass_ratio * m_w;
    nonres::require_for_term(2, "pole mass", pole_mass, centre * exp(-fit::log_mass_range),
                             centre * exp(fit::log_mass_range));
    nonres::require_for_term(2, "m_z", m_z, m_w / sqrt(1 - fit::lowest_sin2_weak),
                             m_w / sqrt(1 - fit::highest_sin2_weak));
  }

  /// Sums over the electron helicities. Their couplings are linear in z, and the Z part has no neutrino.
  void set_nlo(const nonres::structures<T>& h, const T& sin2_weak, const T& norm, const T& threshold_s) {
    for (const nonres::parts<T>& electron : nonres::electron_couplings(sin2_weak, T{1})) {
      const T& z_isospin = electron.isospin;
      const T z_charge = -sin2_weak * z_isospin;  // the photon adds -1
      const T& neutrino = electron.neutrino;
      over_s_[0] += h[nonres::qq] - neutrino * h[nonres::qn];
      over_s_[1] += z_charge * (neutrino * h[nonres::qn] - 2 * h[nonres::qq]) +
                    z_isospin * (neutrino * h[nonres::in] - h[nonres::qi]);
      over_s_[2] +=
          z_charge * (z_charge * h[nonres::qq] + z_isospin * h[nonres::qi]) + square(z_isospin) * h[nonres::ii];
      constant_ += norm * square(neutrino) * h[nonres::nn];
    }
    for (T& coefficient : over_s_) coefficient *= norm * threshold_s;
  }

  std::array<T, 3> over_s_{};
  T constant_{};
};

}  // namespace qqbar::detail
