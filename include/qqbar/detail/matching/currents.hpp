// Hard matching of the currents: c_v, d_v and c_a of arXiv:1605.03010, section 4.6.1. docs/physics/matching.md.
// m is the pole mass. Each term carries its couplings and its factor from `contributions`.
#pragma once

#include <qqbar/contributions.hpp>
#include <qqbar/detail/matching/higgs.hpp>
#include <qqbar/detail/math/series.hpp>
#include <qqbar/detail/qcd/coefficients.hpp>

namespace qqbar::detail {

// The coefficients of (alpha_s / pi)^k in c_v at mu = m.
inline constexpr double cv_one_loop = -2 * CF;

constexpr double cv_two_loop(double nl) {
  return CF * (CF * (23.0 / 8 - 79.0 / 36 * pi2 + pi2 * ln2 - zeta3 / 2) +
               CA * (-151.0 / 72 + 89.0 / 144 * pi2 - 5.0 / 6 * pi2 * ln2 - 13.0 / 4 * zeta3) +
               TF * (22.0 / 9 - 2.0 / 9 * pi2) + 11.0 / 18 * TF * nl);
}

/// Without singlet diagrams. The letters name the colour factors CF, CA, a light and a heavy quark loop.
constexpr double cv_three_loop(double nl, three_loop_cv year) {
  struct numerical_terms {
    double fff, ffa, faa, ffl, fal, ffh, fah;
  };
  constexpr numerical_terms of_2014{36.55, -188.10, -97.81, 46.691, 39.624, -0.846, -0.098};
  constexpr numerical_terms of_2022{36.49486246, -188.0778417,  -97.73497327, 46.69169291,
                                    39.62371855, -0.8435622912, -0.1024741615};
  constexpr double fhl = -557.0 / 162 + 26.0 / 81 * pi2;
  constexpr double fll = -163.0 / 162 - 4.0 / 27 * pi2;
  constexpr double fhh = -427.0 / 162 + 158.0 / 2835 * pi2 + 16.0 / 9 * zeta3;
  const numerical_terms c = year == three_loop_cv::of_2014 ? of_2014 : of_2022;
  return CF * (CF * CF * c.fff + CF * CA * c.ffa + CA * CA * c.faa + TF * (CF * c.ffh + CA * c.fah + TF * fhh) +
               TF * nl * (CF * c.ffl + CA * c.fal + TF * fhl + TF * nl * fll));
}

// d ln c_v / dL = gamma2 (alpha_s / pi)^2 + (gamma3 + gamma3_log L) (alpha_s / pi)^3, with L = ln(mu^2 / m^2).
inline constexpr double cv_gamma2 = -pi2 * CF * (CF / 6 + CA / 4);
inline constexpr double cv_gamma3_log = -pi2 * CF * (5.0 / 16 * CF * CF + 15.0 / 32 * CF * CA + CA * CA / 8);

constexpr double cv_gamma3(double nl) {
  return -pi2 * CF *
         (CF * CF * (43.0 / 48 - 1.5 * ln2) + CF * CA * (113.0 / 108 + 0.75 * ln2) + CA * CA * (2.0 / 9 + 0.75 * ln2) +
          CF * TF / 20 - TF * nl * (25.0 / 108 * CF + 37.0 / 144 * CA));
}

/// c_v, with its Higgs terms if the input has them.
template <int Order, class T>
series<T, Order> vector_current(const qcd<T>& strong, [[maybe_unused]] const electroweak<T>& weak,
                                [[maybe_unused]] const T& m, const contributions& factors,
                                [[maybe_unused]] three_loop_cv year) {
  const T x = strong.alpha_s * (1 / pi);
  const auto& factor = factors.cv;
  auto cv = series<T, Order>::from(0, T{1}, factor[0] * cv_one_loop * x);
  if constexpr (Order >= 2) {
    const double nl = strong.nl, b0 = beta0(nl) / 4, c2 = cv_two_loop(nl);
    const double c2_log = b0 * cv_one_loop + cv_gamma2;
    const T L = 2 * log(strong.mu / m);
    cv[2] = factor[1] * square(x) * (c2 + c2_log * L);
    if constexpr (Order >= 3) {
      const double c3_log = 2 * b0 * c2 + (beta1(nl) / 16 + cv_gamma2) * cv_one_loop + cv_gamma3(nl);
      const double c3_log2 = b0 * c2_log + cv_gamma3_log / 2;
      cv[3] = factor[2] * cube(x) * polynomial({cv_three_loop(nl, year), c3_log, c3_log2}, L);
    }
    if (weak.with_higgs) {
      const auto& higgs_factor = factors.cv_higgs;
      const T z = square(m / weak.m_higgs), strength = yukawa_squared(weak, m) / 2;
      const squared_mass<T> ratio{z, log(z)};
      cv[2] += higgs_factor[0] * strength * higgs_one_loop(ratio);
      if constexpr (Order >= 3) {
        cv[3] += higgs_factor[1] / 4 * strength * x * (higgs_two_loop(ratio) - CF / 2 * z * L);
      }
    }
  }
  return cv;
}

/// d_v. It comes with E / m, so its terms are counted as N2LO and N3LO.
template <int Order, class T>
series<T, Order> derivative_current([[maybe_unused]] const qcd<T>& strong, [[maybe_unused]] const T& m,
                                    const contributions& factors) {
  const auto& factor = factors.dv;
  auto dv = series<T, Order>::from(2, T{factor[0]});
  if constexpr (Order >= 3) dv[3] = -factor[1] * CF / (4 * pi) * strong.alpha_s * (32 * log(strong.mu / m) + 16.0 / 3);
  return dv;
}

/// c_a, counted from the order at which the P wave starts.
template <int Order, class T>
series<T, Order> axial_current(const qcd<T>& strong, const contributions& factors) {
  return series<T, Order>::from(0, T{1}, -factors.ca * CF / pi * strong.alpha_s);
}

}  // namespace qqbar::detail
