// The Schroedinger equation of a pair at one complex energy, solved exactly in its potential, and the Fourier transform
// of the solution. docs/physics/distributions.md, "Method". Checked against TOPPIK and the optical theorem.
#pragma once

#include <algorithm>
#include <complex>
#include <vector>

#include <qqbar/detail/momentum/collocation.hpp>
#include <qqbar/detail/momentum/pair.hpp>

namespace qqbar::detail::momentum {

/// A function of r on one panel, which runs inwards from `start`.
struct radial_panel {
  double start, step;
  at_nodes<number> value;

  double radius(int i) const { return start + step * collocation().node[i]; }
};

/// The solution that decays at infinity is r^-l exp(-k r) v(r).
struct radial_solution {
  number k;                          ///< sqrt(-m (E + i Gamma))
  std::vector<radial_panel> panels;  ///< of v, from the outside in
  number at_origin;                  ///< v(0)
  double imaginary_origin_green;     ///< Im G(0, 0) in GeV^2, for l = 0
};

/// One step of v'' = A v' + B v, equation (6). It moves `v` and `slope` to the end of the panel.
inline void advance(const quark_pair& pair, int l, const number& k, radial_panel& panel, number& v, number& slope) {
  const collocation_rule& rule = collocation();
  const node_matrix& Q = rule.integral;
  const double h = panel.step;
  at_nodes<number> A, B;
  for (int i = 0; i < nodes; ++i) {
    const double r = panel.radius(i);
    A[i] = 2 * k + 2 * l / r;
    B[i] = (pair.mass * pair.potential.strength(r) + 2 * l * k) * (-1 / r);
  }
  panel_equations equations;
  for (int i = 0; i < nodes; ++i) {
    at_nodes<double> re{}, im{};
    for (int n = 0; n < nodes; ++n) {
      const number factor = h * h * Q[i][n] * B[n];
      QQBAR_UNROLL
      for (int j = 0; j < nodes; ++j) re[j] += factor.re * Q[n][j];
      if (l == 0) continue;
      QQBAR_UNROLL
      for (int j = 0; j < nodes; ++j) im[j] += factor.im * Q[n][j];
    }
    for (int j = 0; j < nodes; ++j) {
      equations.re[i][j] = -re[j] - h * Q[i][j] * A[j].re;
      equations.im[i][j] = -im[j] - h * Q[i][j] * A[j].im;
    }
    equations.re[i][i] += 1;
    equations.right[i] = slope + h * dot(Q[i], B) * v;
  }
  const at_nodes<number> slopes = equations.solve();
  for (int i = 0; i < nodes; ++i) {
    panel.value[i] = v + h * dot(Q[i], slopes);
    slope += h * rule.weight[i] * (A[i] * slopes[i] + B[i] * panel.value[i]);
  }
  v += h * dot(rule.weight, slopes);
}

/// For the angular momentum l = 0 or 1, at `energy` from twice the pole mass.
inline radial_solution solve_radial(const quark_pair& pair, double energy, int l) {
  constexpr double outermost = 40, longest_step = 5;  // in decay lengths 1/Re k
  constexpr double innermost = 1e-9;                  // in 1/m
  const std::complex<double> root = std::sqrt(-pair.mass * std::complex<double>{energy, pair.width});
  const number k{root.real(), root.imag()};
  double r = outermost / k.re;
  number v{1, 0}, slope = (pair.mass * pair.potential.strength(r) + 2 * l * k) / (2 * r * k);
  std::vector<radial_panel> panels;
  panels.reserve(64);
  while (r > innermost / pair.mass) {
    panels.push_back({r, -std::min(r / 2, longest_step / k.re), {}});
    advance(pair, l, k, panels.back(), v, slope);
    r += panels.back().step;
  }
  return {k, std::move(panels), v - r * slope, pair.mass / (4 * pi) * (slope / v - k).im};
}

/// Replaces the values s(r) by phi(r), where phi' = (k + 1/r) phi - s/r. That turns the transform with the Bessel
/// function j1 into one with a sine, equation (4).
inline void integrate_for_p_wave(radial_solution& solution) {
  const collocation_rule& rule = collocation();
  const number k = solution.k;
  number phi = solution.panels[0].value[0] / (solution.panels[0].start * k);
  for (radial_panel& panel : solution.panels) {
    const double h = panel.step;
    at_nodes<number> growth, source;
    for (int i = 0; i < nodes; ++i) {
      const double inverse_r = 1 / panel.radius(i);
      growth[i] = k + inverse_r;
      source[i] = panel.value[i] * inverse_r;
    }
    panel_equations equations;
    for (int i = 0; i < nodes; ++i) {
      for (int j = 0; j < nodes; ++j) {
        equations.re[i][j] = -h * rule.integral[i][j] * growth[j].re;
        equations.im[i][j] = -h * rule.integral[i][j] * k.im;
      }
      equations.re[i][i] += 1;
      equations.right[i] = phi - h * dot(rule.integral[i], source);
    }
    panel.value = equations.solve();
    for (int i = 0; i < nodes; ++i) phi += h * rule.weight[i] * (growth[i] * panel.value[i] - source[i]);
  }
}

/// The vertex function K(p) = (p^2 + k^2)/(p v(0)) Int dr sin(p r) exp(-k r) phi(r), equation (4).
class sine_transform {
 public:
  /// `phi` is v in the S wave, and has been through integrate_for_p_wave otherwise.
  explicit sine_transform(radial_solution phi)
      : k_{phi.k}, inverse_origin_{inverse(phi.at_origin)}, panels_{std::move(phi.panels)} {
    for (radial_panel& panel : panels_) {
      at_nodes<number> damped;
      for (int i = 0; i < nodes; ++i) damped[i] = panel.value[i] * exp(-k_.re * panel.radius(i));
      for (int j = 0; j < nodes; ++j) panel.value[j] = dot(collocation().to_legendre[j], damped);
    }
  }

  number operator()(double momentum) const {
    // K is even in p, so this floor costs 1e-10; without it the difference below loses all digits.
    const double p = std::max(momentum, 1e-5 * sqrt(norm(k_)));
    const double frequency[2] = {k_.im - p, k_.im + p};
    number sum[2]{};
    for (const radial_panel& panel : panels_) {
      constexpr double hardly_turning = 3e-3;  // in radians; four polynomials then leave 1e-14
      (p - k_.im) * -panel.step < hardly_turning ? add<4>(panel, frequency, sum) : add<nodes>(panel, frequency, sum);
    }
    return (p * p + k_ * k_) * (sum[0] - sum[1]) * inverse_origin_ * number{0, -0.5 / p};
  }

 private:
  /// One step of sum' = i frequency sum - f with the same Runge-Kutta rule, which is tridiagonal in the Legendre
  /// coefficients of f, equation (7). It holds for any number of oscillations in the panel.
  template <int Size>
  static void add(const radial_panel& panel, const double (&frequency)[2], number (&sum)[2]) {
    const at_nodes<double>& coupling = collocation().coupling;
    for (int side = 0; side < 2; ++side) {
      const double turn = frequency[side] * panel.step;
      number minor{1, 0}, determinant{1, -turn * collocation_rule::damping(Size)}, source = panel.value[Size - 1];
      QQBAR_UNROLL
      for (int j = Size - 2; j >= 0; --j) {
        const double link = turn * coupling[j];
        source = panel.value[j] * determinant + link * number{source.im, -source.re};
        minor = std::exchange(determinant, determinant - link * link * minor);
      }
      const number turned = number{-minor.im, minor.re} * turn;
      sum[side] += (turned * sum[side] - panel.step * source) * inverse(determinant - 0.5 * turned);
    }
  }

  number k_, inverse_origin_;
  std::vector<radial_panel> panels_;  ///< with Legendre coefficients as values
};

inline sine_transform vertex_function(radial_solution solution, int l) {
  if (l == 1) integrate_for_p_wave(solution);
  return sine_transform{std::move(solution)};
}

}  // namespace qqbar::detail::momentum
