// The running of the coupling and of an MSbar mass with a fixed number of flavours. docs/physics/masses.md, "Running".
#pragma once

#include <algorithm>
#include <array>

#include <qqbar/detail/errors.hpp>
#include <qqbar/detail/math/gauss_legendre.hpp>
#include <qqbar/detail/qcd/coefficients.hpp>

namespace qqbar::detail {

/// A scale at which alpha_s would be larger counts as too near the Landau pole.
inline constexpr double largest_coupling = 1;
inline constexpr int most_loops = 5;

/// The coefficients of one to five loops, in powers of x = alpha_s / pi.
using loop_coefficients = std::array<double, most_loops>;

/// B_i of equation (1). The five-loop decimals are from CRunDec 3.1 (arXiv:1703.03751), whose results we reproduce.
constexpr loop_coefficients beta_function(double nf) {
  return {beta0(nf) / 4, beta1(nf) / 16, beta2(nf) / 64, beta3(nf) / 256,
          polynomial({524.558275459, -181.798778823, 17.1560133334, -0.225857102198, -0.00179929141421}, nf)};
}

/// C_i of equation (1), from the same source.
constexpr loop_coefficients mass_anomalous_dimension(double nf) {
  return {1, 101.0 / 24 - 5.0 / 36 * nf, polynomial({1249.0, -2216.0 / 27 - 160.0 / 3 * zeta3, -140.0 / 81}, nf) / 64,
          polynomial({98.9434142552, -19.1074619186, 0.27616255143, 0.00579322235436}, nf),
          polynomial({559.706895735, -143.686467162, 7.48237822716, 0.108318325162, -8.53589023657e-5}, nf)};
}

/// Equation (1) for y = pi / alpha_s, in which it is nearly linear.
class running_equation {
 public:
  static constexpr double smallest_y = pi / largest_coupling;

  /// The end of a run, and what is left of its distance if the Landau pole has stopped it.
  struct arrival {
    double y, distance_left;
  };

  QQBAR_NOINLINE running_equation(int flavours, int loops)
      : flavours_{flavours}, loops_{loops}, beta_{truncated(beta_function(flavours), loops)} {}

  /// dy / d ln mu^2
  double slope(double y) const { return sum_of_loops(beta_, 1 / y); }

  /// d ln m / dy
  double mass_slope(double y) const {
    return -sum_of_loops(truncated(mass_anomalous_dimension(flavours_), loops_), 1 / y) / (y * slope(y));
  }

  /// y after ln mu^2 has changed by `distance`, to 1e-13. Each step guesses its end, and then integrates the distance
  /// that it has really covered: equation (2).
  QQBAR_NOINLINE arrival evolve(double y, double distance) const {
    while (abs(distance) > 3e-5 * y) {
      if (y == smallest_y && distance < 0) return {y, distance};
      const double lowest = std::max(y / widest_panel, smallest_y), highest = y * widest_panel;
      const double middle = std::clamp(y + distance / 2 * slope(y), lowest, highest);
      const double end = std::clamp(y + distance * slope(middle), lowest, highest);
      distance -= panel_integral(y, end, [this](double node) { return 1 / slope(node); });
      y = end;
    }
    const double end = y + distance * slope(y + distance / 2 * slope(y));
    return end < smallest_y ? arrival{smallest_y, (end - smallest_y) / slope(smallest_y)} : arrival{end, 0};
  }

  /// ln m(end) - ln m(y): equation (2).
  QQBAR_RARE double mass_logarithm(double y, double end) const {
    double sum = 0;
    while (y != end) {
      const double next = std::clamp(end, y / widest_panel, y * widest_panel);
      sum += panel_integral(y, next, [this](double node) { return mass_slope(node); });
      y = next;
    }
    return sum;
  }

 private:
  /// Up to this ratio of its ends, eight Gauss nodes integrate a panel to 1e-13.
  static constexpr double widest_panel = 1.7;

  static constexpr loop_coefficients truncated(loop_coefficients c, int loops) {
    for (int i = loops; i < most_loops; ++i) c[i] = 0;
    return c;
  }

  static constexpr double sum_of_loops(const loop_coefficients& c, double x) {
    return c[0] + c[1] * x + x * x * (c[2] + c[3] * x + c[4] * (x * x));
  }

  template <class Integrand>
  static double panel_integral(double from, double to, const Integrand& f) {
    const auto& rule = gauss_legendre<8>();
    double sum = 0;
    for (int i = 0; i < 8; ++i) sum += rule.weight[i] * f(from + (to - from) * rule.node[i]);
    return (to - from) * sum;
  }

  int flavours_, loops_;
  loop_coefficients beta_;
};

[[noreturn]] QQBAR_RARE inline void reject_landau_pole(const char* name, double scale, double lowest) {
  const double last_digit = pow(10.0, std::floor(std::log10(lowest)) - 3);
  const double rounded_up = (std::floor(lowest / last_digit) + 1) * last_digit;
  reject(name, scale, "GeV",
         {"at least ", quantity_text{rounded_up, "GeV"}.text, ": towards the Landau pole alpha_s exceeds ",
          quantity_text{largest_coupling}.text});
}

/// alpha_s(to) from a = alpha_s(from) <= largest_coupling. An error calls `to` by `name`.
template <class T>
QQBAR_NOINLINE T run_coupling(const running_equation& equation, const T& a, const T& from, const T& to,
                              const char* name) {
  const T start = pi / a, distance = 2 * log(to / from);
  const auto [end, distance_left] = equation.evolve(value_of(start), value_of(distance));
  if (distance_left != 0) reject_landau_pole(name, value_of(to), value_of(to) * exp(-distance_left / 2));
  if constexpr (is_dual<T>) {
    // The equation is autonomous, so it gives both derivatives of its solution.
    const double slope = equation.slope(end);
    return pi / T::chain(end, slope / equation.slope(start.value), start, slope, distance);
  } else {
    return pi / end;
  }
}

/// The ratio of an MSbar mass where the coupling is `to` to that where it is `from`.
template <class T>
T running_mass_ratio(const running_equation& equation, const T& from, const T& to) {
  const T start = pi / from, end = pi / to;
  const double logarithm = equation.mass_logarithm(value_of(start), value_of(end));
  if constexpr (is_dual<T>) {
    return exp(T::chain(logarithm, -equation.mass_slope(start.value), start, equation.mass_slope(end.value), end));
  } else {
    return exp(logarithm);
  }
}

}  // namespace qqbar::detail
