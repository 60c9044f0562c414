// One insertion of the light-quark potential into the S-wave Green function: equation (7) of
// docs/physics/light_quark.md. Checked against Whittaker functions and, at its poles, against the shifts of the levels.
#pragma once

#include <qqbar/detail/light_quark/potential.hpp>
#include <qqbar/detail/light_quark/radial.hpp>

namespace qqbar::detail::light {

/// The integral of u^2 w(rho z)/z with u(0) = 1, for Im x <= 0 and x != 0; rho = 2 ml/(m CF a). In units of
/// coulomb_problem::norm times alpha_s/(4 pi).
QQBAR_NOINLINE inline complex<double> green_insertion(const complex<double>& x, double rho) {
  const complex<double> kappa2 = 0.25 * x, lambda = inverse(sqrt(x));
  const complex<double> direction = sqrt(lambda / abs(lambda));  // both u and the Yukawa terms decay along it
  const double size = abs(kappa2), nearest = 1e-8 * std::min({1.0, abs(lambda), 1 / rho});
  const auto decay_rate = [&](const complex<double>& z) { return sqrt(kappa2 * z * z - z); };

  // Start so far out that the error of the starting values, which falls like exp(-2 damping), is lost in rounding.
  constexpr double enough_damping = 22;
  double r = std::min(1.0, abs(lambda));
  for (double damping = 0; damping < enough_damping;) {
    const double length = panel_length(size, r);
    damping += log1p(length) * decay_rate(r * direction).re;
    r *= 1 + length;
  }

  const one_loop_potential potential;
  const auto& rule = gauss_legendre<panel_nodes>();
  complex<double> value{1, 0}, slope = -decay_rate(r * direction), sum;
  while (r > nearest) {
    const double length = panel_length(size, r), t = -length / (1 + length);
    const complex<double> z = r * direction;
    const local_solution<complex<double>> u{kappa2, z, value, slope};
    for (int i = 0; i < panel_nodes; ++i) {
      const double at = t * rule.node[i];
      sum -= t * rule.weight[i] / (1 + at) * square(u.value(at)) * potential(rho * (1 + at) * z);
    }
    value = u.value(t);
    slope = u.slope(t);
    r *= 1 + t;
  }
  const complex<double> z = r * direction;
  const complex<double> at_origin = (value - slope) / (1 + z), innermost_piece = pi / 2 * rho * z;
  return sum / square(at_origin) + innermost_piece;
}

}  // namespace qqbar::detail::light
