// The densities of initial-state radiation. docs/physics/radiation.md and radiation_precise.md.
#pragma once

#include <algorithm>

#include <qqbar/detail/beams/radiator.hpp>
#include <qqbar/initial_state_radiation.hpp>

namespace qqbar {
namespace detail {

inline void require_exponent(double beta) { require_between("beta", beta, "", 1e-6, 0.9); }

inline double checked_share(double x) {
  if (!(x > 0 && x < 1)) reject("x", x, "", "above 0 and below 1");
  return x;
}

}  // namespace detail

/// beta = (2 alpha/pi) (ln(s/me^2) - 1)
inline double isr_exponent(double sqrt_s, double alpha = defaults::alpha_at_m_z) {
  detail::require_between("sqrt_s", sqrt_s, "GeV", 1e-3, 1e6);
  detail::require_between("alpha", alpha, "", 1e-5, 0.03);
  return detail::radiation_exponent(sqrt_s, alpha, detail::electron_mass);
}

/// The leading-logarithmic density of x = s'/s for both beams; with beta/2 it is the structure function of one.
inline double luminosity_function(double x, double beta) {
  detail::require_exponent(beta);
  return detail::radiator{beta}.in_x(detail::checked_share(x));
}

/// The same density in t = (1 - x)^beta.
inline double modified_luminosity_function(double t, double beta) {
  detail::require_exponent(beta);
  if (!(t >= 0 && t < 1)) detail::reject("t", t, "", "at least 0 and below 1");
  return detail::radiator{beta}.in_t(t > 0 ? std::log(t) / beta : -1e300);
}

/// The density of x = s'/s in a collision at `sqrt_s`, for either form of the radiation.
inline double radiation_density(const initial_state_radiation& radiation, double sqrt_s, double x) {
  detail::check_radiation(radiation);
  detail::require_between("sqrt_s", sqrt_s, "GeV", std::max(1e-3, detail::lowest_radiating_energy(radiation)), 1e6);
  return detail::radiator{radiation, sqrt_s}.in_x(detail::checked_share(x));
}

}  // namespace qqbar
