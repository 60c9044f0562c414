// The two parts of a moment of R. docs/physics/cross_section.md, equation (11).
#pragma once

#include <optional>

#include <qqbar/detail/math/adaptive_gauss.hpp>
#include <qqbar/detail/production/pieces.hpp>

namespace qqbar::detail {

/// (10 GeV)^(2 n) / sqrt_s^(2 n + 1)
template <class T>
T moment_kernel(int n, const T& sqrt_s) {
  return pow(10 / sqrt_s, 2.0 * n) / sqrt_s;
}

template <class T>
T resonance_moment(const setup<T>& model, const model_pieces<T>& pieces, int n, int levels) {
  T sum{};
  for (int k = 1; k <= levels; ++k) {
    const bound_state<T> level = pieces.state(model, k);
    const T mass = 2 * model.masses.pole + level.energy;
    if (!(mass > model.masses.pole)) {
      reject("mu", value_of(model.theory.strong.mu), "GeV",
             "larger: the series puts level " + quantity(k) + " at " + quantity(value_of(mass), "GeV"));
    }
    sum += level.residue * moment_kernel(n, mass);
  }
  return 12 * pi2 * Nc * square(model.theory.flavour.charge) * sum;
}

template <class T>
T continuum_moment(const line_shape<T>& shape, const T& threshold, int n, const T& upper) {
  const double m_z = sqrt(value_of(shape.z_mass2));
  require_between("upper", upper, "GeV", value_of(threshold), threshold < m_z ? 0.99 * m_z : 1e4);
  // The cube resolves the Coulomb region and the logarithms at threshold. The floor keeps a node from rounding onto it.
  const auto integrand = [&](double t) {
    const T sqrt_s = (1 + 1e-15) * threshold + (upper - threshold) * cube(t);
    return T{t * t * shape.r_ratio(sqrt_s) * moment_kernel(n, sqrt_s)};
  };
  const std::optional<T> integral = adaptive_gauss<T>(integrand, 0, 1, 1e-8);
  if (!integral) reject("upper", value_of(upper), "GeV", "lower: the integral of the continuum does not converge");
  return 6 * (upper - threshold) * *integral;
}

}  // namespace qqbar::detail
