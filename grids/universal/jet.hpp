// Truncated polynomials in the couplings g0..g3 of the potential -(1 + g0 + g1 s + g2 s^2 + g3 s^3)/z.
#pragma once

#include <array>

#include "numbers.hpp"

namespace universal {

/// The monomials that N3LO needs; g011 stands for g0 g1^2.
enum monomial : int { g_none, g0, g1, g2, g3, g00, g01, g11, g02, g12, g000, g001, g011, g111, monomial_count };

using jet = std::array<complex, monomial_count>;

/// The monomial `factor` times the coupling g_j is the monomial `product`.
struct raising {
  int j;
  monomial factor, product;
};
inline constexpr raising raisings[] = {
    {0, g_none, g0}, {0, g0, g00},    {0, g1, g01},    {0, g2, g02}, {0, g00, g000}, {0, g01, g001},
    {0, g11, g011},  {1, g_none, g1}, {1, g0, g01},    {1, g1, g11}, {1, g2, g12},   {1, g00, g001},
    {1, g01, g011},  {1, g11, g111},  {2, g_none, g2}, {2, g0, g02}, {2, g1, g12},   {3, g_none, g3}};

inline jet operator+(jet a, const jet& b) {
  for (int m = 0; m < monomial_count; ++m) a[m] += b[m];
  return a;
}
inline jet operator-(jet a, const jet& b) {
  for (int m = 0; m < monomial_count; ++m) a[m] -= b[m];
  return a;
}
inline jet operator*(real factor, jet a) {
  for (complex& term : a) term *= factor;
  return a;
}
inline jet operator*(const complex& factor, jet a) {
  for (complex& term : a) term *= factor;
  return a;
}

/// g_j a
inline jet times_coupling(int j, const jet& a) {
  jet result{};
  for (const raising& r : raisings) {
    if (r.j == j) result[r.product] = a[r.factor];
  }
  return result;
}

inline jet operator*(const jet& a, const jet& b) {
  std::array<jet, monomial_count> multiples{b};  // b times each monomial
  jet result = a[g_none] * b;
  for (int m = g0; m < monomial_count; ++m) {
    for (const raising& r : raisings) {
      if (r.product == m) multiples[m] = times_coupling(r.j, multiples[r.factor]);
    }
    result = result + a[m] * multiples[m];
  }
  return result;
}

/// The geometric series ends with the third power.
inline jet reciprocal(const jet& a) {
  const complex leading = inverse(a[g_none]);
  const jet one{complex{1, 0}};
  jet rest = -leading * a;
  rest[g_none] = {};
  return leading * (one + rest * (one + rest * (one + rest)));
}

}  // namespace universal
