// Where the expansion at threshold can be trusted. docs/models.md, "Limits".
#pragma once

#include <algorithm>

#include <qqbar/detail/production/line_shape.hpp>

namespace qqbar::detail {

/// In units of the pole mass: velocities of 0.35 and 0.45.
inline constexpr double reach_below_threshold = 1.0 / 8, reach_above_threshold = 1.0 / 5;

/// For an unstable quark. If the truncated series is negative at the end of its reach, this is where it turns
/// positive, or else the ground state. Negative values between narrow peaks do not end the range.
template <class T>
QQBAR_RARE T lowest_valid_energy_of(const line_shape<T>& shape, const T& pole_mass, const T& ground_state) {
  const double m = value_of(pole_mass), peak = value_of(ground_state);
  constexpr int samples = 32;
  const auto sample = [&](int i) { return m * (2 - reach_below_threshold * square(static_cast<double>(i) / samples)); };
  const auto r_ratio = [&](double sqrt_s) { return value_of(shape.r_ratio(sqrt_s)); };
  int i = samples;
  while (sample(i) < peak && r_ratio(sample(i)) < 0 && i > 0) --i;
  if (i == samples) return (2 - reach_below_threshold) * pole_mass;

  double negative = sample(i + 1), positive = std::min(sample(i), peak);
  if (r_ratio(positive) < 0) return ground_state;
  while (positive - negative > 1e-9 * m) {
    const double middle = (positive + negative) / 2;
    (r_ratio(middle) < 0 ? negative : positive) = middle;
  }
  if constexpr (is_dual<T>) {
    // The zero moves so that R stays zero.
    const double step = 1e-4 * (peak - negative);
    const double slope = (r_ratio(positive + step) - r_ratio(positive - step)) / (2 * step);
    const T r = shape.r_ratio(positive);
    return positive - (r - r.value) / slope;
  } else {
    return positive;
  }
}

}  // namespace qqbar::detail
