// Fits the functions for |lambda| >= 8. docs/physics/tables.md.
#pragma once

#include <vector>

#include "ring_fit.hpp"

namespace universal {

namespace far_zone = qqbar::detail::far_zone;

/// The arc fixes the smooth part, and a line beside the poles the periodic one.
inline std::vector<complex> far_points() {
  constexpr int on_arc = 40, on_line = 180;
  constexpr real farthest = 3000;
  std::vector<complex> points;
  points.reserve(on_arc + on_line);
  for (int j = 0; j < on_arc; ++j) points.push_back(polar(far_zone::edge, pi / 2 * (j + 1) / on_arc));
  for (int j = 0; j < on_line; ++j) {
    const real centre = far_zone::edge * std::pow(farthest / far_zone::edge, (1 - std::cos(pi * j / on_line)) / 2);
    const real phase = std::fmod(j * 0.618034L, 1.0L);
    points.push_back({std::floor(centre) + phase, 0.15L + 0.1L * (j % 5)});
  }
  return points;
}

struct far_coefficients {
  std::array<complex, far_zone::smooth_terms> smooth{};
  real periodic[pole_orders][far_zone::log_powers][far_zone::inverse_powers]{};
  real residual = 0;
};

inline far_coefficients fit_far_zone(const std::vector<sample>& samples, int f) {
  const description& d = descriptions[f];
  far_coefficients result;
  if (f == basis::x_log) return result;

  const auto for_each_periodic_term = [&d](const auto& visit) {
    for (int k = 0; k < d.highest_order; ++k) {
      for (int j = 0; j <= d.logarithms; ++j) {
        for (int i = 0; i < far_zone::inverse_powers; ++i) visit(k, j, i);
      }
    }
  };
  least_squares problem;
  for (const sample& s : samples) {
    if (f == basis::B && s.lambda.re >= ultrasoft_reach) continue;
    const complex u = real{far_zone::edge} / s.lambda, logarithm = -log(u), factor = power(s.lambda, d.far_growth);
    const auto periodic = far_zone::periodic_functions(s.lambda, 2 * pi);
    std::vector<complex> terms;
    for (int k = 0; k < far_zone::smooth_terms; ++k) {
      terms.push_back(power(u, 2 * k));
      terms.push_back(power(u, 2 * k) * complex{0, 1});
    }
    for_each_periodic_term(
        [&](int k, int j, int i) { terms.push_back(factor * periodic[k] * power(logarithm, j) * power(u, i)); });
    const real weight = 1 / (1 + abs(s.values[f]) + abs(factor * periodic[d.highest_order - 1]));
    problem.add(terms, s.values[f], weight, weight);
  }
  const fitted fit = problem.solve();
  auto next = fit.coefficients.begin();
  for (complex& c : result.smooth) c = {*next++, *next++};
  for_each_periodic_term([&](int k, int j, int i) { result.periodic[k][j][i] = *next++; });
  result.residual = fit.residual;
  return result;
}

}  // namespace universal
