// Comparisons that the tests share.
#pragma once

#include <catch2/catch.hpp>

namespace support {

/// Matches a number within a relative tolerance of `expected`.
inline Approx close_to(double expected, double relative) { return Approx(expected).epsilon(relative).margin(0); }

/// The derivative of f at x from five-point central differences.
template <class Function>
double slope(const Function& f, double x, double step) {
  return (8 * (f(x + step) - f(x - step)) - f(x + 2 * step) + f(x - 2 * step)) / (12 * step);
}

}  // namespace support
