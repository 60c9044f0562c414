// R far below threshold, where tbar b W+ is an ordinary process. Equation numbers are those of
// docs/physics/continuum.md.
#pragma once

#include <qqbar/detail/continuum/input.hpp>
#include <qqbar/detail/nonresonant/n2lo_basis.hpp>
#include <qqbar/detail/qcd/coefficients.hpp>

namespace qqbar::detail::outer {

/// n_h of equation (12), the tree level over Gamma / m. `phase_space` is 1 - mW / m - w^2, and u the mass variable.
/// Our fit to the amplitudes, good to 3 % for 0.28 <= w <= 0.55 and |u| <= 1.
template <class T>
T tree_level_below(helicity h, const T& w, const T& u, const T& phase_space) {
  struct fit {
    double in_w[3], of_u, of_u_w, of_u2;
  };
  constexpr fit fitted[2] = {{{4.252, -5.784, 6.056}, -0.397, -0.160, 0.087},
                             {{4.527, -9.970, 7.571}, -0.504, -0.218, 0.092}};
  const fit& c = fitted[h];
  const T power = h == left_handed ? cube(phase_space) : square(square(phase_space));
  return power * exp(polynomial(c.in_w, w) + u * (c.of_u + c.of_u_w * w + c.of_u2 * u));
}

/// k_h of equation (13), the relative term of order alpha_s beyond that in the width. Our fit too, good to 3 % for m
/// from 160 to 190 GeV.
template <class T>
T one_gluon_below(helicity h, const T& w) {
  constexpr double fitted[2][3] = {{2.005, -3.781, 6.819}, {1.510, 2.073, 2.129}};
  return polynomial(fitted[h], w) / w;
}

/// psi'(z) for z > 0, to 1e-12: the recurrence, then the asymptotic series (DLMF 5.15.5 and 5.15.8).
template <class T>
T trigamma(T z) {
  T sum{};
  for (; z < 9; z += 1) sum += 1 / square(z);
  const T inverse = 1 / z, inverse2 = square(inverse);
  return sum + inverse2 / 2 + inverse * polynomial({1, 1.0 / 6, -1.0 / 30, 1.0 / 42, -1.0 / 30, 5.0 / 66}, inverse2);
}

/// All Coulomb exchanges over the first, in the proportion that they have in the leading Green function. A model.
template <class T>
T coulomb_enhancement(const T& alpha_s, const T& w) {
  const T lambda = CF / 2 * alpha_s / w;
  return 1 + lambda * trigamma(1 - lambda);
}

/// R_below of equation (11). Without QCD it meets MadGraph to 3 % from 300 to 330 GeV, for each helicity.
template <class T>
class below_threshold {
 public:
  explicit below_threshold(const continuum_input<T>& in)
      : weights_{in.weights},
        alpha_s_{in.strong.alpha_s},
        relative_width_{in.width / in.pole_mass},
        mass_gap_{1 - in.weak.m_w / in.pole_mass},
        mass_variable_{nonres::n2lo_basis::mass_variable(log(in.w_mass_ratio2()))} {}

  /// At sqrt_s = m (2 - w2), for 0.28 <= w <= 0.55.
  T operator()(const T& w2) const {
    const T w = sqrt(w2), gluons = alpha_s_ * coulomb_enhancement(alpha_s_, w);
    T sum{};
    for (const helicity h : helicities) {
      sum +=
          weights_[h] * tree_level_below(h, w, mass_variable_, mass_gap_ - w2) * (1 + gluons * one_gluon_below(h, w));
    }
    return relative_width_ * sum;
  }

 private:
  by_helicity<T> weights_;
  T alpha_s_, relative_width_, mass_gap_, mass_variable_;
};

}  // namespace qqbar::detail::outer
