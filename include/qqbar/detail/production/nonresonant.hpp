// Non-resonant production of W+ W- b bbar at NLO and N2LO, with the cut on the W b mass. arXiv:1605.03010,
// "Nonresonant cross section"; docs/physics/nonresonant.md and nonresonant_n2lo.md.
#pragma once

#include <optional>
#include <string>

#include <qqbar/detail/errors.hpp>
#include <qqbar/detail/nonresonant/n2lo.hpp>
#include <qqbar/detail/nonresonant/nlo.hpp>
#include <qqbar/detail/sectors.hpp>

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

inline void require_nlo_range(double pole_mass, double m_w) {
  require_for_term(1, "pole mass", pole_mass, m_w * (1 / sqrt(highest_x)), m_w * (1 / sqrt(lowest_x)));
}

inline void require_n2lo_range(double pole_mass, double m_w, double m_z) {
  namespace fit = n2lo_basis;
  const double centre = fit::central_mass_ratio * m_w;
  require_for_term(2, "pole mass", pole_mass, centre * exp(-fit::log_mass_range), centre * exp(fit::log_mass_range));
  require_for_term(2, "m_z", m_z, m_w * (1 / sqrt(1 - fit::lowest_sin2_weak)),
                   m_w * (1 / sqrt(1 - fit::highest_sin2_weak)));
}

}  // namespace nonres

template <class T>
struct nonresonant_input {
  qcd<T> strong;
  electroweak<T> weak;
  T pole_mass, width, mu_w;
  std::optional<T> cut;            ///< on the distance of the b W mass from the pole mass
  double nlo_factor, n2lo_factor;  ///< 0 for an order that is absent
};

/// R_non-res = (A0 + A1 z + A2 z^2) / s + A3, with z = s / (s - mZ^2). The N2LO term is a part of A3.
template <class T>
class nonresonant {
 public:
  nonresonant() = default;

  /// `weights` are w_L and w_R of the electron's helicity: 1/2 each for unpolarised beams.
  nonresonant(const nonresonant_input<T>& in, const by_helicity<T>& weights) {
    if ((in.nlo_factor == 0 && in.n2lo_factor == 0) || is_zero(in.width)) return;
    const T &m = in.pole_mass, &m_w = in.weak.m_w;
    if (in.nlo_factor != 0) nonres::require_nlo_range(value_of(m), value_of(m_w));
    if (in.n2lo_factor != 0) nonres::require_n2lo_range(value_of(m), value_of(m_w), value_of(in.weak.m_z));

    const T inverse_mass = 1 / m, relative_width = in.width * inverse_mass;
    const T x = square(m_w * inverse_mass), log_x = log(x), sin2_weak = in.weak.sin2_weak();
    // eta = ln y / ln x, with y = (1 - cut / m)^2, is 1 if the cut removes nothing.
    const bool with_cut = in.cut && *in.cut < m - m_w;
    const T eta = with_cut ? 2 * log1p(-*in.cut * inverse_mass) / log_x : T{1};
    if (in.nlo_factor != 0) {
      const T scale = in.nlo_factor * (with_cut ? relative_width / sqrt(eta) : relative_width);
      r_ = nonres::nlo_term(nonres::nlo_structures(log_x, eta), scale, sin2_weak, 4 * square(m), weights);
    }
    if (in.n2lo_factor != 0) {
      r_.constant += in.n2lo_factor * in.strong.alpha_s * relative_width *
                     nonres::n2lo_bracket(x, log_x, eta, sin2_weak, log(in.mu_w * inverse_mass), weights);
    }
  }

  /// The contribution to R; z = s / (s - mZ^2).
  QQBAR_INLINE T r_ratio(const T& inverse_s, const T& z) const { return r_.at(inverse_s, z); }

  /// A0 to A2 as `over_s`, and A3 as `constant`.
  const nonres::energy_dependence<T>& coefficients() const { return r_; }

 private:
  nonres::energy_dependence<T> r_;
};

}  // namespace qqbar::detail
