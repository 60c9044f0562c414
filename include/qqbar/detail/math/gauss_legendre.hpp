// Gauss-Legendre rules on [0, 1], computed at compile time.
#pragma once

#include <array>

namespace qqbar::detail {

/// The nodes ascend and the weights sum to 1.
template <int Nodes>
struct quadrature_rule {
  std::array<double, Nodes> node{};
  std::array<double, Nodes> weight{};
};

template <int Nodes>
constexpr quadrature_rule<Nodes> make_gauss_legendre() {
  static_assert(Nodes > 0, "qqbar: a quadrature rule needs at least one node");
  quadrature_rule<Nodes> rule;
  for (int i = 0; 2 * i < Nodes; ++i) {
    // Newton's method on the Legendre polynomial, from x = cos(angle); std::cos is not constexpr.
    const long double angle = 3.14159265358979323846L * (i + 0.75L) / (Nodes + 0.5L);
    long double x = 1;
    for (int k = 12; k > 0; k -= 2) x = 1 - x * angle * angle / (k * (k - 1));
    long double slope = 0;
    for (int iteration = 0; iteration < 5; ++iteration) {
      long double previous = 1;
      long double legendre = x;
      for (int k = 1; k < Nodes; ++k) {
        const long double next = ((2 * k + 1) * x * legendre - k * previous) / (k + 1);
        previous = legendre;
        legendre = next;
      }
      slope = Nodes * (previous - x * legendre) / (1 - x * x);
      x -= legendre / slope;
    }
    rule.node[i] = static_cast<double>((1 - x) / 2);
    rule.node[Nodes - 1 - i] = static_cast<double>((1 + x) / 2);
    rule.weight[i] = rule.weight[Nodes - 1 - i] = static_cast<double>(1 / ((1 - x * x) * slope * slope));
  }
  return rule;
}

template <int Nodes>
inline constexpr quadrature_rule<Nodes> gauss_legendre_rule = make_gauss_legendre<Nodes>();

/// Integrates polynomials of degree below 2 Nodes over [0, 1] exactly.
template <int Nodes>
constexpr const quadrature_rule<Nodes>& gauss_legendre() {
  return gauss_legendre_rule<Nodes>;
}

}  // namespace qqbar::detail
