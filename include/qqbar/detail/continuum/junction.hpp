// Where the threshold result gives way to the outer ones. The windows are our own choice, not a result of the
// literature. Equation numbers are those of docs/physics/continuum.md.
#pragma once

#include <cstddef>
#include <iterator>

#include <qqbar/detail/math/scalar.hpp>

namespace qqbar::detail::outer {

// An `excess` is sqrt_s / m - 2 for the pole mass m: v^2 above threshold and -w^2 below.

struct window {
  double start, end;
};

inline constexpr window upper_window{0.1, 0.3};    ///< in v
inline constexpr window lower_window{0.28, 0.36};  ///< in w
inline constexpr double largest_v = 1.2, largest_w = 0.55;

/// F of equation (1), the weight of the outer result. It has two continuous derivatives.
template <class T>
T junction_weight(const T& excess) {
  const window& range = excess > 0 ? upper_window : lower_window;
  const T distance = abs(excess);
  if (distance <= square(range.start)) return T{0};
  if (distance >= square(range.end)) return T{1};
  const T t = (sqrt(distance) - range.start) * (1 / (range.end - range.start));
  return cube(t) * polynomial({10, -15, 6}, t);
}

/// Our estimate of the relative error of the joined cross section, interpolated in the table of section 5.
inline double estimated_error(double excess) {
  struct estimate {
    double sqrt_s, error;
  };
  constexpr double pole_mass = 173.28;  // of the default parameters, for which the table was made
  constexpr estimate table[] = {{320, 0.15}, {330, 0.20}, {340, 0.10},  {343, 0.10},  {345, 0.04}, {348, 0.04},
                                {350, 0.06}, {355, 0.05}, {365, 0.015}, {380, 0.015}, {420, 0.02}};
  const double sqrt_s = pole_mass * (2 + excess);
  if (sqrt_s <= table[0].sqrt_s) return table[0].error;
  for (std::size_t k = 1; k < std::size(table); ++k) {
    const estimate &low = table[k - 1], &high = table[k];
    if (sqrt_s < high.sqrt_s) {
      return low.error + (high.error - low.error) * (sqrt_s - low.sqrt_s) / (high.sqrt_s - low.sqrt_s);
    }
  }
  return table[std::size(table) - 1].error;
}

}  // namespace qqbar::detail::outer
