// The principal parts of the universal functions at any level. docs/physics/tables.md.
#pragma once

#include <qqbar/detail/green/basis.hpp>
#include <qqbar/detail/green/zones.hpp>
#include <qqbar/detail/math/series.hpp>
#include <qqbar/detail/tables/far_zone.hpp>
#include <qqbar/detail/tables/poles.hpp>

namespace qqbar::detail {

/// Element [p][function] multiplies 1/(n^2 x - 1)^(p + 1).
class level_poles {
 public:
  explicit level_poles(int n) : rows_{n <= tabulated_levels ? tables::principal_part[n - 1] : computed_} {
    if (n > tabulated_levels) compute(n);
  }
  level_poles(const level_poles&) = delete;
  level_poles& operator=(const level_poles&) = delete;

  const double* operator[](int p) const { return rows_[p]; }

 private:
  /// The residues of the periodic part of the far zone, from Taylor series in t = lambda/n - 1.
  QQBAR_RARE void compute(int n) {
    using taylor = series<double, pole_orders - 1>;
    const auto power = [](double p) { return taylor{{1, p, p * (p - 1) / 2, p * (p - 1) * (p - 2) / 6}}; };
    const taylor logarithm{{log(n / far_zone::edge), 1, -0.5, 1.0 / 3}}, inverse = far_zone::edge / n * power(-1);
    const taylor distance = power(-2) - power(0);  // n^2 x - 1
    for (int f = 0; f < basis::count; ++f) {
      for (auto& row : computed_) row[f] = 0;
      const int growth = tables::far_growth[f];
      double factor = 2 * pow(n, growth - 1);
      for (int k = 0; k < pole_orders; factor *= -++k) {
        taylor sum;
        for (int j = far_zone::log_powers - 1; j >= 0; --j) {
          taylor row;
          for (int i = far_zone::inverse_powers - 1; i >= 0; --i) {
            row = row * inverse + taylor{{tables::far_periodic[f][k][j][i]}};
          }
          sum = sum * logarithm + row;
        }
        sum = sum * power(growth + k - 3);
        for (int p = 0; p <= k; ++p, sum = sum * distance) computed_[p][f] += factor * sum[k];
      }
    }
  }

  double computed_[pole_orders][basis::count];
  const double (*rows_)[basis::count];
};

}  // namespace qqbar::detail
