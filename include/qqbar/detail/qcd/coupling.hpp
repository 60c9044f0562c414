// The strong coupling: four-loop running and three-loop decoupling. docs/physics/masses.md.
#pragma once

#include <algorithm>
#include <string>

#include <qqbar/detail/errors.hpp>
#include <qqbar/detail/input.hpp>
#include <qqbar/detail/qcd/coefficients.hpp>

namespace qqbar::detail {

/// A scale at which alpha_s would be larger counts as too near the Landau pole.
inline constexpr double largest_coupling = 1;

/// The four-loop equation dy / d ln mu^2 = b0 + b1 / y + b2 / y^2 + b3 / y^3 for y = pi / alpha_s.
class running_equation {
 public:
  constexpr explicit running_equation(int nf)
      : b0{beta0(nf) / 4}, b1{beta1(nf) / 16}, b2{beta2(nf) / 64}, b3{beta3(nf) / 256} {}

  static constexpr double smallest_y = pi / largest_coupling;

  constexpr double slope(double y) const {
    const double x = 1 / y;
    return b0 + x * (b1 + x * (b2 + x * b3));
  }

  /// y after ln mu^2 has changed by `distance`, to 1e-12. Stops once y is below `smallest_y`.
  double evolve(double y, double distance) const {
    while (distance != 0 && y >= smallest_y) {
      // About a seventh of the way to the Landau pole, which limits the Taylor series.
      const double longest = 0.15 * y / (3 * slope(y) - 2 * b0);
      const double step = std::clamp(distance, -longest, longest);
      y = abs(step) < longest / 6 ? taylor_step<6>(y, step) : taylor_step<12>(y, step);
      distance -= step;
    }
    return y;
  }

  /// How far ln mu^2 can fall before y reaches `smallest_y`: Simpson's rule in ln y.
  double distance_to_limit(double y) const {
    constexpr int steps = 2048;
    const double width = log(y / smallest_y) / steps;
    double sum = 0;
    for (int i = 0; i <= steps; ++i) {
      const double node = smallest_y * exp(i * width);
      sum += (i == 0 || i == steps ? 1 : 2 + 2 * (i % 2)) * node / slope(node);
    }
    return sum * width / 3;
  }

 private:
  template <int Degree>
  double taylor_step(double start, double step) const {
    // The terms of y and of the first three powers of x = 1 / y, with their powers of the step.
    double y[Degree + 1] = {start}, x[Degree] = {1 / start}, x2[Degree] = {}, x3[Degree] = {};
    double change = 0;
    QQBAR_UNROLL
    for (int k = 0; k < Degree; ++k) {
      double product = 0;
      QQBAR_UNROLL
      for (int j = 1; j <= k; ++j) product += y[j] * x[k - j];
      if (k > 0) x[k] = -x[0] * product;
      QQBAR_UNROLL
      for (int j = 0; j <= k; ++j) x2[k] += x[j] * x[k - j];
      QQBAR_UNROLL
      for (int j = 0; j <= k; ++j) x3[k] += x2[j] * x[k - j];
      y[k + 1] = ((k == 0 ? b0 : 0) + b1 * x[k] + b2 * x2[k] + b3 * x3[k]) * (step / (k + 1));
      change += y[k + 1];
    }
    return start + change;
  }

  double b0, b1, b2, b3;
};

[[noreturn]] QQBAR_RARE inline void reject_landau_pole(const char* name, double scale, double lowest) {
  const double last_digit = pow(10.0, std::floor(std::log10(lowest)) - 3);
  const double rounded_up = (std::floor(lowest / last_digit) + 1) * last_digit;
  reject(name, scale, "GeV",
         "at least " + quantity(rounded_up, "GeV") + ": towards the Landau pole alpha_s exceeds " +
             quantity(largest_coupling));
}

/// alpha_s(to) from a = alpha_s(from) <= largest_coupling, with `flavours` flavours. An error calls `to` by `name`.
template <class T>
T run_coupling(const T& a, const T& from, const T& to, int flavours, const char* name = "mu") {
  const running_equation equation{flavours};
  const T start = pi / a, distance = 2 * log(to / from);
  const double end = equation.evolve(value_of(start), value_of(distance));
  if (end < running_equation::smallest_y) {
    reject_landau_pole(name, value_of(to), value_of(from) * exp(-equation.distance_to_limit(value_of(start)) / 2));
  }
  if constexpr (is_dual<T>) {
    // The equation is autonomous, so it gives both derivatives of its solution.
    const double slope = equation.slope(end);
    return pi / T::chain(end, slope / equation.slope(start.value), start, slope, distance);
  } else {
    return pi / end;
  }
}

/// The three-loop term of alpha_s^(nl) / alpha_s^(nl + 1) at the MSbar mass of the heavy quark, and the two-loop one.
constexpr double decoupling_three_loop(double nl) {
  return 564731.0 / 124416 - 82043.0 / 27648 * zeta3 - 2633.0 / 31104 * nl;
}
inline constexpr double decoupling_two_loop = 11.0 / 72;

/// alpha_s^(nl)(scale) from a = alpha_s^(nl + 1)(scale); `mass` is mbar(mbar) of the heavy quark.
template <class T>
T decouple(const T& a, const T& scale, const T& mass, int nl) {
  const T x = a / pi, L = 2 * log(scale / mass);
  const T c2 = polynomial({decoupling_two_loop, -19.0 / 24, 1.0 / 36}, L);
  const T c3 = polynomial({decoupling_three_loop(nl), (281.0 * nl - 6793) / 1728, -131.0 / 576, -1.0 / 216}, L);
  return a * (1 + x * (-L / 6 + x * (c2 + x * c3)));
}

/// alpha_s(mu) with `light_flavours` flavours. The input has that many too, except for a bottom quark with
/// mu_alpha_s above the decoupling scale, where it has one more. arXiv:1605.03010, section 5.
template <class T>
T strong_coupling(const model_input<T>& in) {
  const int nl = in.light_flavours;
  const T& threshold = in.decoupling_scale;
  if (in.is_top || in.mu_alpha_s <= threshold) return run_coupling(in.alpha_s, in.mu_alpha_s, in.mu, nl);
  const T above = run_coupling(in.alpha_s, in.mu_alpha_s, threshold, nl + 1, "decoupling_scale");
  const T below = decouple(above, threshold, in.decoupling_mass, nl);
  if (!(below > above / 2 && below < 2 * above && below <= largest_coupling)) {
    reject("decoupling_scale", value_of(threshold), "GeV",
           "nearer to decoupling_mass = " + quantity(value_of(in.decoupling_mass), "GeV") +
               " or higher: decoupling turns alpha_s = " + quantity(value_of(above)) + " into " +
               quantity(value_of(below)));
  }
  return run_coupling(below, threshold, in.mu, nl);
}

}  // namespace qqbar::detail
