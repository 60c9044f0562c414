// The ultrasoft correction to the S-wave Green function, at N3LO. docs/physics/ultrasoft.md.
#pragma once

#include <qqbar/detail/green/coulomb.hpp>

namespace qqbar::detail {

template <class T>
void add_ultrasoft(weights<T>& green, const coulomb_problem<T>& s) {
  using namespace basis;
  constexpr double c = CA / (2 * CF), rho = c - 1;
  const T& L0 = s.L0;
  const T& Lw = s.Lw;
  const T Lu = L0 - log(2 * s.v) + 5.0 / 6;

  const T A1 = -cube(c) * (Lu + 2 * L0);
  const T A2 = -4 * c * (c + 2) * Lu - 4 * c * (c + 1) * (L0 + ln2) + c * (4 - c);
  const T AG =
      -(c + 1) * (c + 0.5) * Lu * Lu + (2 - 10 * c - 4 * c * c) * Lu * L0 + 2 * (c + 1) * L0 * L0 +
      (4 + 3 * c - 3 * c * c + 4 * (c * c - 1) * ln2) * Lu + (8 + 22 * c + 2 * c * c - 8 * (c + 1) * ln2) * L0 +
      ((401 + 1059 * c + 82 * c * c) / 72 - (11 + 25 * c + 14 * c * c) * pi2 / 48 + 4 * (c + 1) * ln2 * (ln2 - 2));
  const T AE = (c + 1) * (Lu * Lu / 2 - 2 * L0 * L0 - Lu) + 2 * rho * (Lu * L0 - ln2 * (Lu + 2 * L0 + 1 - ln2)) -
               (6 * c + 2) * L0 + ((7 - c) * pi2 / 48 - (41 + 185 * c) / 72);
  const T Aw = (3 * (c + 1) * (Lu - 2 * L0) - (6 * rho * ln2 + 9 * c + 3) - 3.5 * (c + 1) * Lw) * Lw;

  const auto g = leading_green(s);
  const auto kappa2 = term<x, T>(0.25);
  const auto I1 = term<F0, T>(1);
  const auto I2 = term<F_F, T>(1) + term<F, T>(2) + term<one, T>(2) + (-1) * kappa2;

  const T size = s.factor.ultrasoft * 2 / (3 * pi) * cube(s.v);
  green += size * (term<B, T>(1) + A1 * I1 + A2 * I2);
  green += (size * g) * ((2 * rho * Lu) * g + term<one>(AG));
  green += (size * kappa2) * ((4 * Lu) * (c * I1 + g) + term<one>(AE + Aw));
  if (s.ultrasoft_form == form::original) {
    green += (size * c) * (term<x>(2 * L0 + Lu + 3 * Lw + 7) + term<x_log, T>(4));  // Delta
  }
}

}  // namespace qqbar::detail
