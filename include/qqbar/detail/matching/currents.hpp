// Hard matching of the currents: c_v, d_v and c_a of arXiv:1605.03010, section 4.6.1. Equation numbers are those
// of docs/physics/matching.md. The constants were written from memory; together with the wave function they give the
// series for the Upsilon width of arXiv:1401.3005, also as recalled. m is the pole mass. Each term carries its
// couplings and its factor from `contributions`.
#pragma once

#include <qqbar/contributions.hpp>
#include <qqbar/detail/matching/higgs.hpp>
#include <qqbar/detail/math/series.hpp>
#include <qqbar/detail/qcd/coefficients.hpp>

namespace qqbar::detail {

// The coefficients of (alpha_s / pi)^k in c_v at mu = m: equations (3) to (5).
inline constexpr double cv_one_loop = -2 * CF;

constexpr double cv_two_loop(double nl) {
  return CF * (CF * (23.0 / 8 - 79.0 / 36 * pi2 + pi2 * ln2 - zeta3 / 2) +
               CA * (-151.0 / 72 + 89.0 / 144 * pi2 - 5.0 / 6 * pi2 * ln2 - 13.0 / 4 * zeta3) +
               TF * (22.0 / 9 - 2.0 / 9 * pi2) + 11.0 / 18 * TF * nl);
}

/// Without singlet diagrams. The decimals are those of arXiv:1401.3004 and of arXiv:2203.11231. The letters name the
/// colour factors CF, CA, a light and a heavy quark loop.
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

// Equation (2):
// d ln c_v / dL = gamma2 (alpha_s / pi)^2 + (gamma3 + gamma3_log L) (alpha_s / pi)^3, with L = ln(mu^2 / m^2).
inline constexpr double cv_gamma2 = -pi2 * CF * (CF / 6 + CA / 4);
inline constexpr double cv_gamma3_log = -pi2 * CF * (5.0 / 16 * CF * CF + 15.0 / 32 * CF * CA + CA * CA / 8);

constexpr double cv_gamma3(double nl) {
  return -pi2 * CF *
         (CF * CF * (43.0 / 48 - 1.5 * ln2) + CF * CA * (113.0 / 108 + 0.75 * ln2) + CA * CA * (2.0 / 9 + 0.75 * ln2) +
          CF * TF / 20 - TF * nl * (25.0 / 108 * CF + 37.0 / 144 * CA));
}

// The terms of equation (1) at any scale, for log_mu = ln(mu^2 / m^2).

constexpr double cv_two_loop_log(double nl) { return beta0(nl) / 4 * cv_one_loop + cv_gamma2; }

template <class T>
T cv_two_loop_at(double nl, const T& log_mu) {
  return cv_two_loop(nl) + cv_two_loop_log(nl) * log_mu;
}

template <class T>
T cv_three_loop_at(double nl, three_loop_cv year, const T& log_mu) {
  const double b0 = beta0(nl) / 4, b1 = beta1(nl) / 16;
  const double single_log = 2 * b0 * cv_two_loop(nl) + (b1 + cv_gamma2) * cv_one_loop + cv_gamma3(nl);
  const double double_log = b0 * cv_two_loop_log(nl) + cv_gamma3_log / 2;
  return polynomial({cv_three_loop(nl, year), single_log, double_log}, log_mu);
}

/// c_v of equation (1), with the Higgs terms of section 4 if `weak` has them.
template <int Order, class T>
series<T, Order> vector_current(const qcd<T>& strong, [[maybe_unused]] const electroweak<T>& weak,
                                [[maybe_unused]] const T& m, const contributions& factors,
                                [[maybe_unused]] three_loop_cv year) {
  const T coupling = strong.alpha_s * (1 / pi);
  auto cv = series<T, Order>::from(0, T{1}, factors.cv[0] * cv_one_loop * coupling);
  if constexpr (Order >= 2) {
    const T log_mu = 2 * log(strong.mu / m);
    cv[2] = factors.cv[1] * square(coupling) * cv_two_loop_at(strong.nl, log_mu);
    if constexpr (Order >= 3) cv[3] = factors.cv[2] * cube(coupling) * cv_three_loop_at(strong.nl, year, log_mu);
    if (weak.with_higgs) {
      const T z = square(m / weak.m_higgs), strength = yukawa_squared(weak, m) / 2;
      const squared_mass<T> ratio{z, log(z)};
      cv[2] += factors.cv_higgs[0] * strength * higgs_one_loop(ratio);
      if constexpr (Order >= 3)
        cv[3] += factors.cv_higgs[1] / 4 * strength * coupling * higgs_two_loop_at(ratio, log_mu);
    }
  }
  return cv;
}

/// d_v of equation (6), derived from the one-loop form factors. It comes with E / m, so its terms are counted as N2LO
/// and N3LO.
template <int Order, class T>
series<T, Order> derivative_current([[maybe_unused]] const qcd<T>& strong, [[maybe_unused]] const T& m,
                                    const contributions& factors) {
  const auto& factor = factors.dv;
  auto dv = series<T, Order>::from(2, T{factor[0]});
  if constexpr (Order >= 3) dv[3] = -factor[1] * CF / (4 * pi) * strong.alpha_s * (32 * log(strong.mu / m) + 16.0 / 3);
  return dv;
}

/// c_a of equation (7), counted from the order at which the P wave starts.
template <int Order, class T>
series<T, Order> axial_current(const qcd<T>& strong, const contributions& factors) {
  return series<T, Order>::from(0, T{1}, -factors.ca * CF / pi * strong.alpha_s);
}

}  // namespace qqbar::detail
