// Where the expansion at threshold can be trusted. docs/models.md, "Limits".
#pragma once

#include <algorithm>

#include <qqbar/detail/production/array_kernel.hpp>
#include <qqbar/energy_range.hpp>

namespace qqbar::detail {

/// From m/8 below to m/5 above threshold, which is a velocity of 0.35 and 0.45. Below threshold it ends where the
/// truncated series first turns negative, and for a stable quark at the threshold of the continuum.
template <class T>
energy_range valid_range_of(const line_shape<T>& shape, const mass_setup<T>& masses, bool stable) {
  const double m = value_of(masses.pole), threshold = 2 * m, high = threshold + m / 5;
  if (stable) return {2 * value_of(masses.half_threshold), high};

  constexpr int points = 32;
  double energy[points];
  T sigma[points];
  for (int i = 0; i < points; ++i) energy[i] = threshold - m / 8 * square((i + 1.0) / points);
  cross_sections(shape, energy, points, sigma);
  const auto first_negative = std::find_if(sigma, sigma + points, [](const T& value) { return value < 0; }) - sigma;
  if (first_negative == points) return {energy[points - 1], high};

  double negative = energy[first_negative], positive = first_negative > 0 ? energy[first_negative - 1] : threshold;
  while (positive - negative > 1e-9 * m) {
    const double middle = (positive + negative) / 2;
    (shape.r_ratio(middle) < 0 ? negative : positive) = middle;
  }
  return {positive, high};
}

}  // namespace qqbar::detail
