// The 1/r^2, delta, p^2 and kinetic corrections, each as a row of seven coefficients. docs/physics/noncoulomb.md.
#pragma once

#include <qqbar/detail/green/coulomb.hpp>

namespace qqbar::detail {

/// The coefficients of g^2, g, k2 g, k2 D, k2, k2 E and T.
template <class T>
struct insertion_row {
  T gg{}, g{}, kg{}, kD{}, k{}, kE{}, t{};

  template <class S, class U>
  void add(const S& factor, const insertion_row<U>& row) {
    gg += factor * row.gg;
    g += factor * row.g;
    kg += factor * row.kg;
    kD += factor * row.kD;
    k += factor * row.k;
    kE += factor * row.kE;
    t += factor * row.t;
  }
};

/// Coefficients of the potentials in d = 3 - 2 eps dimensions. A suffix _eps marks the term of order eps.
namespace potential {
inline constexpr double w0 = -2.0 / 3, w1 = -5.0 / 18, w2 = 4.0 / 27;  // spin-triplet delta potential
inline constexpr double u0 = CF / 2 - CA, u1 = CA - CF;                // one-loop 1/r^2 potential

constexpr double a1_eps(double nl) { return (188.0 / 27 - 11 * pi2 / 36) * CA + (pi2 / 9 - 112.0 / 27) * TF * nl; }
}  // namespace potential

/// How the NLO Coulomb potential enters a double insertion. QED counts as a shift of a1.
template <class T>
struct coulomb_partner {
  T A, B, c;

  coulomb_partner(const coulomb_problem<T>& s) {
    const one_loop_potential<T> w1{s};
    A = w1.constant;
    B = w1.slope / 2;
    c = (A - B) / 3 + s.factor.v_coulomb[0] * potential::a1_eps(s.nl) / 6 * s.h + 5.0 / 12 * zeta2 * B;
  }
};

/// The N2LO row: single insertions of the leading potentials.
template <class T>
insertion_row<T> leading_potentials(const contributions& factor, const T& Lw) {
  using namespace potential;
  insertion_row<T> kinetic, p2, sum;
  kinetic.gg = 0.25;
  kinetic.g = 0.5;
  kinetic.kg = -5.0 / 8;
  kinetic.kD = -3.0 / 8;
  kinetic.k = -5.0 / 16 - Lw;
  p2.gg = 1;
  p2.g = 2;
  p2.kD = -1;
  p2.k = -1.5 - Lw;
  insertion_row<double> r2inv, delta;
  r2inv.gg = -u0 / 2;
  r2inv.g = -u0 - u1 / 4;
  r2inv.k = u0 / 2;
  delta.gg = w0;
  delta.g = w1 / 2;
  sum.add(factor.v_kinetic, kinetic);
  sum.add(factor.v_p2[0], p2);
  sum.add(factor.v_r2inv[0] / CF, r2inv);
  sum.add(factor.v_delta[0], delta);
  return sum;
}

/// What the leading potentials add with the NLO Coulomb potential, beyond the change of g and D.
template <class T>
insertion_row<T> leading_potentials_with_coulomb(const contributions& factor, const coulomb_partner<T>& partner,
                                                 const T& Lw) {
  using namespace potential;
  const auto& [A, B, c] = partner;
  insertion_row<T> kinetic, p2, r2inv, sum;
  kinetic.gg = A / 4 + B / 2;
  kinetic.g = c + 0.75 * A + B / 2;
  kinetic.kD = B / 4 - 3.0 / 8 * A;
  kinetic.k = -c - A / 8 - B / 2 + (B - A + B * Lw) * Lw;
  kinetic.kE = -0.75 * B;
  kinetic.t = B / 2;
  p2.gg = 2 * B;
  p2.g = 2 * (c + A + B);
  p2.k = -2 * B;
  r2inv.gg = A / 2 - B;
  r2inv.g = -A / 2 - B;
  r2inv.k = B - A / 2;
  r2inv.t = B;
  sum.add(factor.v_kinetic, kinetic);
  sum.add(factor.v_p2[0], p2);
  sum.add(factor.v_r2inv[0] * u0 / CF, r2inv);
  sum.g += factor.v_delta[0] * (2 * w0 * c + w1 / 3 * (A - B) - w2 / 6 * B);
  return sum;
}

/// In units of alpha_s / (4 pi), like the next two.
template <class T>
insertion_row<T> one_loop_p2_potential(double nl, const T& Lw) {
  const double Pp = 8.0 / 3 * CA + beta0(nl);
  const double Wp = static_a1(nl);
  const double Wp_eps = potential::a1_eps(nl) - 2 * pi2 / 9 * CA;
  const double cp = (Wp - Pp) / 3 + Wp_eps / 6 + 5.0 / 12 * zeta2 * Pp;
  insertion_row<T> row;
  row.gg = Wp;
  row.g = 2 * cp + Wp;
  row.kD = -Wp;
  row.k = -cp - Wp + (Pp - Wp + Pp * Lw) * Lw;
  row.kE = -2 * Pp;
  row.t = 2 * Pp;
  return row;
}

inline insertion_row<double> two_loop_r2inv_potential(double nl) {
  using namespace potential;
  const double Tn = TF * nl, b0 = beta0(nl);
  constexpr double Pr = -8.0 / 3 * (2 * CF * CA + CA * CA);
  const double b2 = (65.0 / 18 - 8.0 / 3 * ln2) * CA * CF - (101.0 / 36 + 4.0 / 3 * ln2) * CA * CA +
                    (49.0 / 36 * CA - 2.0 / 9 * CF) * Tn;
  const double b2_eps = CF * CA * (-631.0 / 108 - 15 * pi2 / 16 + 65.0 / 9 * ln2 - 8.0 / 3 * ln2 * ln2) +
                        CA * CA * (-1451.0 / 216 - 161 * pi2 / 72 - 101.0 / 18 * ln2 - 4.0 / 3 * ln2 * ln2) +
                        CA * Tn * (115.0 / 54 + 5 * pi2 / 18 + 49.0 / 18 * ln2) +
                        CF * Tn * (17.0 / 27 - 11 * pi2 / 36 - 4.0 / 9 * ln2);
  insertion_row<double> row;
  row.gg = -2 * b2 / CF;
  row.g = (Pr * (4 * ln2 * ln2 - 8 * ln2 + 3 * zeta2 + 8) + b0 * (u0 * (7 * zeta2 + 4) + 2 * u1) + b2 * (8 * ln2 - 20) -
           4 * b2_eps) /
          (6 * CF);
  row.k = 2 * b2 / CF;
  row.t = -2 * (Pr + b0 * u0) / CF;
  return row;
}

/// Lm = ln(mu/m).
template <class T>
insertion_row<T> one_loop_delta_potential(double nl, const T& Lm, const T& Lw) {
  using namespace potential;
  const double Tn = TF * nl, b0 = beta0(nl);
  const double Pq = 7.0 / 3 * CF - 11.0 / 6 * CA - 2.0 / 3 * b0;
  const double Wq = -CF / 3 - 11.0 / 27 * CA + 40.0 / 27 * Tn;
  const double Wq_eps = (77 * pi2 / 216 - 419.0 / 81) * CA + (2 - 7 * pi2 / 36) * CF + (274.0 / 81 - 2 * pi2 / 27) * Tn;
  constexpr double Pm = CF / 3 + CA / 2;
  constexpr double Wm = -CF / 3 - 29.0 / 9 * CA + 4.0 / 15 * TF;
  constexpr double Wm_eps = (379.0 / 54 + pi2 / 24) * CA + (pi2 / 36 - 10) * CF;
  insertion_row<T> row;
  row.gg = Wq - 3 * Pq + Wm + 2 * Pm * Lm;
  row.g = ((5 * zeta2 - 44) * Pq - 4 * Wq + 2 * Wq_eps - b0 * (4 * w1 + w2)) / 6 + Wm_eps / 2 + (Pm * Lm + Wm) * Lm;
  row.kD = 4 * Pq;
  row.k = (17 * Pq + Wq + b0 * w1) / 3 + 2 * Pq * Lw;
  row.t = 2 * Pq;
  return row;
}

/// The N3LO row.
template <class T>
insertion_row<T> subleading_potentials(const coulomb_problem<T>& s, const coulomb_partner<T>& partner) {
  const contributions& factor = s.factor;
  const double nl = s.nl;
  insertion_row<T> sum = leading_potentials_with_coulomb(factor, partner, s.Lw);
  sum.add(factor.v_p2[1] * s.h, one_loop_p2_potential(nl, s.Lw));
  sum.add(factor.v_r2inv[1] * s.h, two_loop_r2inv_potential(nl));
  sum.add(factor.v_delta[1] * s.h, one_loop_delta_potential<T>(nl, s.L0 + log(s.v), s.Lw));
  return sum;
}

}  // namespace qqbar::detail
