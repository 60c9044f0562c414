// The energies at which a model cannot be evaluated. docs/models.md, "Limits".
#pragma once

#include <algorithm>

#include <qqbar/detail/errors.hpp>
#include <qqbar/detail/green/zones.hpp>

namespace qqbar::detail {

inline constexpr double lowest_energy = 1e-3;
inline constexpr double highest_energy = 1e6;

inline void require_energy(double sqrt_s) {
  require_between<energy_error>("sqrt_s", sqrt_s, "GeV", lowest_energy, highest_energy);
}

[[noreturn]] QQBAR_RARE inline void reject_singular_energy(double sqrt_s, double m_z) {
  reject_beyond<energy_error>("sqrt_s", sqrt_s, "GeV", "away from m_z = ", m_z,
                              ", since the Z boson has no width here");
}

[[noreturn]] QQBAR_RARE inline void reject_insertion_threshold(double sqrt_s) {
  reject<energy_error>("sqrt_s", sqrt_s, "GeV",
                       "above or below this value: without a width, the continuum of an insertion scheme is undefined "
                       "at its leading-order threshold; a shift scheme has no such point");
}

/// Refuses the three edges of the tables. `threshold` is the energy at which Re x = 0.
inline void require_tabulated(double sqrt_s, const complex<double>& x, double threshold, double rydberg,
                              int resummed_levels) {
  constexpr double largest_x = 1 / square(zones[0].lambda_low);
  const double width = -x.im * rydberg;
  if (-x.im >= largest_x) reject_beyond<energy_error>("width", width, "GeV", "below ", largest_x * rydberg);
  if (norm(x) > square(largest_x)) {
    const double reach = sqrt(square(largest_x) - square(x.im)) * rydberg;
    reject_outside<energy_error>("sqrt_s", sqrt_s, "GeV", std::max(lowest_energy, threshold - reach),
                                 threshold + reach);
  }
  if (x.re <= 0 || x.re > 1 / square(far_zone::edge - 1)) return;

  const complex<double> lambda = inverse(sqrt(x));
  const auto refuse = [&](double smallest_imaginary_lambda, const char* reason) {
    const double needed = 2.2 * rydberg * smallest_imaginary_lambda / cube(lambda.re);
    reject<energy_error>("width", width, "GeV",
                         {"above ", quantity_text{needed, "GeV"}.text,
                          " at sqrt_s = ", quantity_text{sqrt_s, "GeV"}.text, ", ", reason});
  };
  if (lambda.re > far_zone::largest_real_part && lambda.im < far_zone::edge)
    refuse(far_zone::edge, "among the levels above the 300th");
  constexpr double nearest_to_pole = 0.02;
  const double level = std::round(lambda.re);
  if (norm(lambda) > square(far_zone::edge) && level <= resummed_levels &&
      norm(lambda - level) < square(nearest_to_pole)) {
    refuse(nearest_to_pole, "on a resummed pole above the 7th; or lower resum_poles to 7");
  }
}

}  // namespace qqbar::detail
