// How the coupling and a lighter MSbar mass jump where a quark leaves the theory. docs/physics/masses.md, "Thresholds".
// The constants are from CRunDec 3.1 (arXiv:1703.03751), and the logarithms follow from the running. Both reproduce
// its results to 1e-8.
#pragma once

#include <array>

#include <qqbar/detail/qcd/running.hpp>

namespace qqbar::detail {

/// The terms of orders x^0 to x^4 in a ratio of nl to nl + 1 flavours, with x = alpha_s^(nl + 1) / pi.
template <class T>
using decoupling_terms = std::array<T, most_loops>;

inline constexpr double decoupling_two_loop = 11.0 / 72;
constexpr double decoupling_three_loop(double nl) {
  return 564731.0 / 124416 - 82043.0 / 27648 * zeta3 - 2633.0 / 31104 * nl;
}

/// z_k of equation (3). L = ln(mu^2 / Q^2), with Q the MSbar mass of the heavy quark at its own scale.
template <class T>
decoupling_terms<T> coupling_decoupling(const T& L, double nl) {
  const double z3 = decoupling_three_loop(nl), z4 = polynomial({5.1703469908, -1.0099315245, -0.0219783749}, nl);
  const double z41 = (29.0 / 6 - nl / 3) * z3 + polynomial({-4693955.0 / 186624 - 3263.0 / 5184 * zeta3,
                                                            18911.0 / 7776 + 809.0 / 1296 * zeta3, 1093.0 / 62208},
                                                           nl);
  const double z42 = polynomial({-14023.0 / 3456, 983.0 / 3456, -79.0 / 6912}, nl);
  return {T{1}, -L / 6, polynomial({decoupling_two_loop, -19.0 / 24, 1.0 / 36}, L),
          polynomial({z3, (281 * nl - 6793) / 1728, -131.0 / 576, -1.0 / 216}, L),
          polynomial({z4, z41, z42, 107.0 / 1728 * nl - 8371.0 / 10368, 1.0 / 1296}, L)};
}

/// t_k of equation (3).
template <class T>
decoupling_terms<T> mass_decoupling(const T& L, double nl) {
  const double t3 = 1.8476267422 + 0.0247276094 * nl, t4 = polynomial({6.8500649983, -1.4657076903, 0.0561558212}, nl);
  const double t31 = -1031.0 / 2592 - 5.0 / 6 * zeta3 - 53.0 / 432 * nl;
  const double t41 = (31.0 / 4 - nl / 2) * t3 - decoupling_three_loop(nl) +
                     polynomial({-759257.0 / 62208 - 6257.0 / 432 * zeta3 + 155.0 / 48 * zeta4 + 575.0 / 72 * zeta5,
                                 -2041.0 / 15552 + 13.0 / 18 * zeta3 - 5.0 / 12 * zeta4, zeta3 / 36 - 83.0 / 5184},
                                nl);
  const double t42 = polynomial({81763.0 / 10368 - 155.0 / 48 * zeta3, -8065.0 / 10368, 31.0 / 1296}, nl);
  const double t44 = polynomial({305.0 / 1152, -5.0 / 144, 1.0 / 864}, nl);
  return {T{1}, T{0}, polynomial({89.0 / 432, -5.0 / 36, 1.0 / 12}, L),
          polynomial({t3, t31, 319.0 / 432, 29.0 / 216 - nl / 108}, L),
          polynomial({t4, t41, t42, 1403.0 / 648 - 47.0 / 288 * nl, t44}, L)};
}

/// The ratio for the coupling `heavy` with nl + 1 flavours. It has one loop fewer than the running.
template <class T>
T decoupling_ratio(const decoupling_terms<T>& terms, const T& heavy, int loops) {
  const T x = heavy / pi;
  T sum = terms[loops - 1];
  for (int k = loops - 2; k >= 0; --k) sum = sum * x + terms[k];
  return sum;
}

/// The coupling with nl + 1 flavours that decouples to `light`, so that a round trip is exact; 0 if there is none near.
template <class T>
QQBAR_RARE T undo_decoupling(const decoupling_terms<T>& terms, const T& light, int loops) {
  T heavy = light;
  for (int iteration = 0; iteration < 40; ++iteration) {
    double slope = 0;
    for (int k = loops - 1; k >= 0; --k) slope = slope * value_of(heavy) / pi + (k + 1) * value_of(terms[k]);
    const T step = (heavy * decoupling_ratio(terms, heavy, loops) - light) / slope;
    heavy -= step;
    if (abs(value_of(step)) < 1e-14 * value_of(light)) return heavy;
  }
  return T{0};
}

}  // namespace qqbar::detail
