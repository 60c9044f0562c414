// The insertions of the non-Coulomb potentials into the S-wave Green function. docs/physics/noncoulomb.md.
#pragma once

#include <qqbar/detail/green/noncoulomb_rows.hpp>

namespace qqbar::detail {

template <class T, int Order>
void add_noncoulomb(series<weights<T>, Order>& green, const coulomb_problem<T>& s) {
  using namespace basis;
  const auto g = leading_green(s);
  const auto gg = g * g;
  const auto k2 = term<x, T>(0.25);
  const auto D = term<F0, T>(1) + term<one>(s.L0);  // insertion of 1/r

  insertion_row<T> c2;
  c2.add(square(s.v), leading_potentials(s.factor, s.Lw));
  green[2] += c2.gg * gg + c2.g * g;
  green[2] += k2 * (c2.kg * g + c2.kD * D + term<one>(c2.k));

  if constexpr (Order >= 3) {
    const coulomb_partner<T> partner{s};
    const auto E = term<F1, T>(1) + term<F0>(s.L0) + term<one>(square(s.L0) / 2);  // of (ln(mu r) + gammaE)/r
    const auto g_change = partner.A * D + (2 * partner.B) * E;
    const auto D_change = term<F00>(2 * (partner.A + 2 * partner.B * s.L0)) + term<F01>(2 * partner.B);
    green[3] += ((2 * c2.gg) * g + term<one>(c2.g) + c2.kg * k2) * g_change;
    green[3] += (c2.kD * k2) * D_change;

    insertion_row<T> c3;
    c3.add(square(s.v), subleading_potentials(s, partner));
    green[3] += c3.gg * gg + c3.g * g;
    green[3] += k2 * (c3.kD * D + c3.kE * E + term<one>(c3.k));
    // The insertion of (ln(mu r) + gammaE)/r^2.
    green[3] += ((c3.t / 3) * g + term<one>(c3.t / 2)) * gg + (1.25 * c3.t) * g;
    green[3] += ((-c3.t / 3) * k2) * (g + 2 * D + term<F00, T>(4) + term<one, T>(2.5));
  }
}

}  // namespace qqbar::detail
