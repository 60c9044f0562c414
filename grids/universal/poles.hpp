// The principal parts sum_p c_np / (n^2 x - 1)^p of the universal functions. docs/physics/tables.md.
#pragma once

#include <qqbar/detail/green/zones.hpp>

#include "functions.hpp"

namespace universal {

using qqbar::detail::pole_orders;

/// Element [p - 1][function].
using principal_part = std::array<per_function<real>, pole_orders>;

/// The trapezoidal rule on |lambda - n| = 1/4. The functions are real on the axis, so half the circle is enough.
inline principal_part principal_part_at(int n) {
  constexpr int points = 20;
  principal_part c{};
  for (int j = 0; j < points; ++j) {
    const complex offset = polar(0.25L, pi * (j + 0.5L) / points), lambda = n + offset;
    const complex ratio = real(n * n) / (lambda * lambda);
    const per_function<complex> values = functions_at(lambda);
    complex measure = -2 * ratio * offset / (real(points) * lambda);
    for (int p = 0; p < pole_orders; ++p, measure *= ratio - 1) {
      for (int f = 0; f < basis::count; ++f) {
        if (has_pole(f, n, p + 1)) c[p][f] += (measure * values[f]).re;
      }
    }
  }
  return c;
}

}  // namespace universal
