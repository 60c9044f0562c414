// The simple and the double pole of each universal function at any level. docs/physics/tables.md.
#pragma once

#include <array>

#include <qqbar/detail/green/basis.hpp>
#include <qqbar/detail/green/zones.hpp>
#include <qqbar/detail/math/series.hpp>
#include <qqbar/detail/tables/far_zone.hpp>
#include <qqbar/detail/tables/poles.hpp>

namespace qqbar::detail {

/// The coefficients of 1/(n^2 x - 1) and of its square.
struct leading_poles {
  std::array<double, basis::count> simple, twofold;
};

/// The residues of the periodic part of the far zone, from Taylor series in t = lambda/n - 1.
QQBAR_NOINLINE inline leading_poles high_level_poles(int n) {
  using taylor = series<double, pole_orders - 1>;
  const auto power = [](double p) { return taylor{{1, p, p * (p - 1) / 2, p * (p - 1) * (p - 2) / 6}}; };
  const taylor logarithm{{log(n / far::edge), 1, -0.5, 1.0 / 3}}, inverse = far::edge / n * power(-1);
  const taylor distance = power(-2) - power(0);  // n^2 x - 1
  leading_poles poles{};
  for (int f = 0; f < basis::count; ++f) {
    const int growth = tables::far_growth[f];
    double factor = 2 * pow(n, growth - 1);
    for (int k = 0; k < pole_orders; factor *= -++k) {
      taylor sum;
      for (int j = far::log_powers - 1; j >= 0; --j) {
        taylor row;
        for (int i = far::inverse_powers - 1; i >= 0; --i) row = row * inverse + taylor{{tables::far_periodic[f][k][j][i]}};
        sum = sum * logarithm + row;
      }
      sum = sum * power(growth + k - 3);
      poles.simple[f] += factor * sum[k];
      poles.twofold[f] += factor * (sum * distance)[k];
    }
  }
  return poles;
}

inline leading_poles level_poles(int n) {
  if (n > tabulated_levels) return high_level_poles(n);
  leading_poles poles;
  for (int f = 0; f < basis::count; ++f) {
    poles.simple[f] = tables::principal_part[n - 1][0][f];
    poles.twofold[f] = tables::principal_part[n - 1][1][f];
  }
  return poles;
}

}  // namespace qqbar::detail
