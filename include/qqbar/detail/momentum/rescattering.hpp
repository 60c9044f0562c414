// Gluon exchange between one top and the b quark from the decay of the other.
// docs/physics/distributions.md, "Rescattering".
#pragma once

#include <boost/math/special_functions/expint.hpp>

#include <qqbar/detail/momentum/radial.hpp>

namespace qqbar::detail::momentum {

inline double exponential_integral(double x) {
  namespace policies = boost::math::policies;
  return -boost::math::expint(-x, policies::policy<policies::promote_double<false>>{});
}

/// The vertex function with the Coulomb phase of the departing b quark, averaged over its direction: equation (8).
/// `strength` is CF alpha_s. The phase moves the momentum distribution and keeps its integral.
inline sine_transform rescattered_vertex(const quark_pair& pair, double energy, int l, double strength) {
  radial_solution solution = solve_radial(pair, energy, l);
  for (radial_panel& panel : solution.panels) {
    for (int i = 0; i < nodes && strength != 0; ++i) {
      const double lifetimes = pair.width * panel.radius(i);
      const double phase = strength * (exponential_integral(lifetimes) - expm1(-lifetimes) / lifetimes);
      panel.value[i] *= number{cos(phase), sin(phase)};
    }
  }
  return vertex_function(std::move(solution), l);
}

/// The dipole part of that phase, at `x` = Gamma r: equation (9).
inline double dipole_profile(double x) {
  const double inner = x < 1e-3 ? 0.5 - x / 3 + x * x / 8 : (-expm1(-x) - x * exp(-x)) / (x * x);
  return exp(-x) - x * exponential_integral(x) + inner;
}

/// K_S without the phase, and K_1. The ratio G1/G of equation (9) is p K_1/K_S.
inline std::array<sine_transform, 2> dipole_vertices(const quark_pair& pair, double energy) {
  radial_solution plain = solve_radial(pair, energy, 0), dipole = plain;
  for (radial_panel& panel : dipole.panels) {
    for (int i = 0; i < nodes; ++i) panel.value[i] *= panel.radius(i) * dipole_profile(pair.width * panel.radius(i));
  }
  return {vertex_function(std::move(plain), 0), vertex_function(std::move(dipole), 1)};
}

}  // namespace qqbar::detail::momentum
