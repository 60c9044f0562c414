// The Higgs loop at the vector vertex from its definition, and its Chebyshev series in ln v. The generator of the table
// shares them. Equation numbers are those of docs/physics/continuum.md.
#pragma once

#include <array>

#include <qqbar/detail/continuum/junction.hpp>
#include <qqbar/detail/math/complex.hpp>

namespace qqbar::detail::outer {

/// H of equation (7), to 1e-10, with eta = mH^2 / m^2. At beta = 0 it is the matching coefficient c_vH^(2).
/// The path leaves the real axis to pass the threshold of the loop. Its nodes crowd exponentially towards both ends,
/// where a light or a heavy Higgs boson has its structure.
template <class S>
QQBAR_RARE S higgs_vertex_integral(double beta, const S& eta) {
  constexpr double step = 0.2;
  constexpr int first_node = -140, last_node = 250;  // at threshold the integrand grows like 1 / sqrt(1 - r)
  const double energy2 = 1 / (1 - square(beta));     // s / (4 m^2)
  const complex<double> i{0, 1};
  S sum{};
  for (int node = first_node; node <= last_node; ++node) {
    const double along = 1 / (1 + exp(-step * node)), rest = 1 / (1 + exp(step * node));
    const complex<double> r{along, along * rest}, complement{rest, -along * rest};
    const complex<double> weight = step * along * rest * complex<double>{1, rest - along};
    const complex<double> k2 = energy2 * r * r, numerator = (2 - r) * (2 - r);
    const complex<S> denominator = r * r + complement * eta, root = sqrt(complement * eta / k2 - square(beta));
    const complex<S> angular = log((root + i) / (root - i)) / (2 * i * k2 * root);
    const complex<S> spin = numerator - denominator + 2 * k2 + 6 / (3 - square(beta)) * r * (2 - r);
    sum += (weight * r * (1 - numerator / denominator + angular * spin)).re;
  }
  return sum / (16 * pi2);
}

/// Terms of the series in ln v. It holds from the start of the upper window to the largest v, to 1e-9.
inline constexpr int higgs_terms = 18;

/// The range of ln v, mapped to [-1, 1].
struct log_v_range {
  double centre = log(upper_window.start * largest_v) / 2, half_width = log(largest_v / upper_window.start) / 2;
};

template <class S>
QQBAR_RARE std::array<S, higgs_terms> higgs_series_from_integrals(const S& eta) {
  const log_v_range range;
  std::array<S, higgs_terms> series{};
  for (int node = 0; node < higgs_terms; ++node) {
    const double angle = pi * (node + 0.5) / higgs_terms, v = exp(range.centre + range.half_width * cos(angle));
    const S value = higgs_vertex_integral(sqrt(1 - square(2 / (2 + v * v))), eta);
    for (int k = 0; k < higgs_terms; ++k) series[k] += (k == 0 ? 1.0 : 2.0) / higgs_terms * cos(k * angle) * value;
  }
  return series;
}

}  // namespace qqbar::detail::outer
