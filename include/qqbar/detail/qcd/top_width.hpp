// The width of t -> b W for a massless b quark. arXiv:1605.03010, section 3.6; docs/physics/masses.md.
#pragma once

#include <qqbar/detail/input.hpp>
#include <qqbar/detail/math/dilogarithm.hpp>
#include <qqbar/detail/math/series.hpp>
#include <qqbar/detail/qcd/coefficients.hpp>

namespace qqbar::detail {

/// The expansion of the two-loop term in w = mW^2/m^2, for five massless flavours. Its last term is 1e-5 of the width
/// at this w.
inline constexpr double largest_width_mass_ratio = 0.65;

template <class T>
T top_width_two_loop(const T& w, const T& log_w) {
  return polynomial({-16.7718480284, 4.9912122594, 8.0719321753, 29.3413679604, -14.7855962133, -5.8169552314,
                     -2.3655140274, -1.1238153839, -0.5965770062, -0.3429153005, -0.2090885787},
                    w) +
         log_w * polynomial({0.0, 0.0, 7.4917107194, -6.1869171058, 5.0090786219, 2.4301150673, 1.3035144595,
                             0.7856393767, 0.5144209463, 0.3577844052, 0.2604748116},
                            w);
}

/// m is the pole mass and a = alpha_s(mu).
template <class T>
series<T, 2> top_width_terms(const model_input<T>& in, const T& m, const T& a) {
  constexpr double electroweak_share = 0.017;
  const T w = square(in.m_w / m), log_w = log(w), log_rest = log1p(-w), x = a / pi;
  const T tree = square(1 - w) * (1 + 2 * w);
  const T one_loop =
      CF * ((1 - w) * (5 + w * (9 - 6 * w)) / 4 - tree * (pi2 / 3 + log_w * log_rest + 2 * dilogarithm(w)) -
            square(1 - w) * (2.5 + 2 * w) * log_rest - w * (1 + w) * (1 - 2 * w) * log_w);
  const T two_loop = top_width_two_loop(w, log_w) + beta0(5) / 2 * log(in.mu / m) * one_loop;
  return T{in.g_fermi * cube(m) / (8 * sqrt(2.0) * pi)} *
         series<T, 2>{{tree, x * one_loop, x * x * two_loop + electroweak_share * tree}};
}

}  // namespace qqbar::detail
