// The vector and the axial correlator of stable quarks at fixed order, for five light flavours and without singlet
// graphs. Equation numbers are those of docs/physics/continuum.md.
#pragma once

#include <qqbar/detail/math/dilogarithm.hpp>
#include <qqbar/detail/qcd/coefficients.hpp>

namespace qqbar::detail::outer {

inline constexpr int light_flavours = 5;

/// The velocity sqrt(1 - 4 m^2 / s), with the logarithm that every order needs.
template <class T>
struct velocity {
  T value, log;
};

template <class T>
struct vector_and_axial {
  T vector, axial;
};

/// V1 and A1 of equation (3), exact. Checked against the threshold result and the series at high energy.
template <class T>
vector_and_axial<T> one_gluon(const velocity<T>& velocity) {
  const T &beta = velocity.value, beta2 = square(beta);
  const T half_sum = 0.5 * (1 + beta), ratio = (1 - beta) / (1 + beta);
  const T log_half_sum = log(half_sum), rapidity = -log(ratio);
  const T log_boost = rapidity - 2 * log_half_sum;  // ln(4 / (1 - beta^2))
  const T shared = (1 + beta2) * (4 * dilogarithm(ratio) + 2 * dilogarithm(-ratio) +
                                  rapidity * (3 * log_half_sum - 2 * velocity.log)) -
                   beta * (3 * log_boost + 4 * velocity.log);
  return {CF * ((3 - beta2) / 2 * shared + polynomial({33, 22, -7}, beta2) / 16 * rapidity +
                3.0 / 8 * beta * (5 - 3 * beta2)),
          CF * (beta2 * shared + polynomial({21, 59, 19, -3}, beta2) / 32 * rapidity +
                3.0 / 16 * beta * polynomial({-7, 10, 1}, beta2))};
}

/// A higher order at mu = m, equation (4): our fit, for 0.098 <= beta <= 0.815, to a reconstruction from the expansions
/// at threshold and at high energy, and from moments where they are known.
struct fitted_order {
  double of_inverse, of_log, of_powers[4];

  template <class T>
  T at(const velocity<T>& beta) const {
    return of_inverse / beta.value + of_log * beta.log + polynomial(of_powers, beta.value);
  }
};

/// V2, +- 0.1
inline constexpr fitted_order vector_two_gluons{22.406, -18.091, {-9.219, -21.372, -83.883, 86.020}};
/// V3, +- 5
inline constexpr fitted_order vector_three_gluons{458.89, 1715.13, {2258.49, -6287.43, 5133.56, -1543.93}};
/// A2, +- 8, which is at most 0.4 % of the cross section
inline constexpr fitted_order axial_two_gluons{1.698, 28.733, {63.765, -140.778, 214.931, -145.941}};

/// r_V and r_A of equation (2). `coupling` is alpha_s(mu) / pi and `log_mu` is ln(mu^2 / m^2).
template <class T>
vector_and_axial<T> stable_correlators(const velocity<T>& velocity, const T& coupling, const T& log_mu) {
  constexpr double b0 = beta0(light_flavours) / 4, b1 = beta1(light_flavours) / 16;
  const T &beta = velocity.value, running = b0 * log_mu;
  const vector_and_axial<T> first = one_gluon(velocity);
  const T second = vector_two_gluons.at(velocity);
  const T vector2 = second + running * first.vector;
  const T vector3 =
      vector_three_gluons.at(velocity) + 2 * running * second + (b1 * log_mu + square(running)) * first.vector;
  const T axial2 = axial_two_gluons.at(velocity) + running * first.axial;
  return {beta * (3 - square(beta)) / 2 + coupling * (first.vector + coupling * (vector2 + coupling * vector3)),
          cube(beta) + coupling * (first.axial + coupling * axial2)};
}

}  // namespace qqbar::detail::outer
