// The pole mass minus the PS or MSbar mass, order by order, for massless light quarks. docs/physics/masses.md.
#pragma once

#include <qqbar/detail/input.hpp>
#include <qqbar/detail/math/series.hpp>
#include <qqbar/detail/qcd/coefficients.hpp>
#include <qqbar/detail/qcd/coupling.hpp>

namespace qqbar::detail {

/// Minus half the static potential, integrated over momenta below mu_f. a = alpha_s(mu).
template <class T>
series<T, 3> ps_mass_terms(const model_input<T>& in, const T& a) {
  const T mu_f = in.ps_scale();
  if (mu_f < 1e-100) return {};  // the pole scheme; the logarithm would overflow
  const double nl = in.light_flavours;
  const double b0 = beta0(nl), b1 = beta1(nl), b2 = beta2(nl), a1 = static_a1(nl), a2 = static_a2(nl);
  // The infrared logarithm of the three-loop potential is cut at mu_f.
  const double a3 = static_a3(nl) + 16 * pi2 * cube(CA);

  // l_k is the mean of ln^k(mu^2 / q^2) over 0 < q < mu_f.
  const T L = 2 * log(in.mu / mu_f);
  const T l1 = L + 2, l2 = square(L) + 4 * l1, l3 = cube(L) + 6 * l2;
  const T c1 = a1 + b0 * l1;
  const T c2 = a2 + (2 * a1 * b0 + b1) * l1 + b0 * b0 * l2;
  const T c3 = a3 + (3 * a2 * b0 + 2 * a1 * b1 + b2) * l1 + (3 * a1 * b0 + 2.5 * b1) * b0 * l2 + cube(b0) * l3;
  const T leading = CF / pi * a * mu_f, x = a * (1 / (4 * pi));
  return {{leading, leading * x * c1, leading * square(x) * c2, leading * cube(x) * c3}};
}

// r_k of m = mbar(mbar) (1 + sum r_k x^k), x = alpha_s^(nl)(mbar) / pi.
constexpr double msbar_r2(double nl) {
  return 307.0 / 32 + pi2 / 3 + pi2 * ln2 / 9 - zeta3 / 6 - nl * (71.0 / 144 + pi2 / 18);
}

constexpr double msbar_r3(double nl) {
  constexpr double li4_half = 0.51747906167389938633, pi4 = pi2 * pi2, ln2_2 = ln2 * ln2, ln2_4 = ln2_2 * ln2_2;
  return polynomial({8462917.0 / 93312 + 652841.0 / 38880 * pi2 - 695.0 / 7776 * pi4 - 575.0 / 162 * pi2 * ln2 -
                         22.0 / 81 * pi2 * ln2_2 - 55.0 / 162 * ln2_4 - 220.0 / 27 * li4_half + 58.0 / 27 * zeta3 -
                         1439.0 / 432 * pi2 * zeta3 + 1975.0 / 216 * zeta5,
                     -231847.0 / 23328 - 991.0 / 648 * pi2 + 61.0 / 1944 * pi4 - 11.0 / 81 * pi2 * ln2 +
                         2.0 / 81 * pi2 * ln2_2 + ln2_4 / 81 + 8.0 / 27 * li4_half - 241.0 / 72 * zeta3,
                     2353.0 / 23328 + 13.0 / 324 * pi2 + 7.0 / 54 * zeta3},
                    nl);
}

/// The numerical four-loop result of 2016, which is published for alpha_s^(nl + 1).
constexpr double msbar_r4_of_2016(double nl) {
  return polynomial({3567.60, -745.721, 43.3963, -0.678141}, nl) - CF * decoupling_three_loop(nl) -
         2 * decoupling_two_loop * msbar_r2(nl);
}

/// The r4 of an input that sets none follows the number of flavours. arXiv:1605.03010, section 5.
constexpr double default_msbar_r4(int nl) {
  return nl == 5 ? defaults::top_r4 : nl == 4 ? defaults::bottom_r4 : msbar_r4_of_2016(nl);
}

/// c_1 to c_4 of m = mbar(nu) (1 + sum c_k x^k), with x = alpha_s^(nl)(nu) / pi and L = ln(nu^2 / mbar(nu)^2).
template <class T>
series<T, 3> msbar_coefficients(const T& L, double nl, const T& r4) {
  const double r2 = msbar_r2(nl), r3 = msbar_r3(nl);
  const double c21 = 509.0 / 72 - 13.0 / 36 * nl;
  const double c22 = 47.0 / 24 - nl / 12;
  const double c31 = polynomial({50293.0 / 5184 - 5.0 / 6 * zeta3, -511.0 / 324 - 5.0 / 6 * zeta3, -35.0 / 1296}, nl) +
                     r2 * (13.0 / 2 - nl / 3);
  const double c32 = polynomial({21715.0 / 864, -385.0 / 144, 13.0 / 216}, nl);
  const double c33 = polynomial({1861.0 / 432, -43.0 / 108, 1.0 / 108}, nl);
  const double c41 = polynomial({510143.0 / 15552 + 285755.0 / 27648 * zeta3 + 155.0 / 48 * zeta4 - 475.0 / 18 * zeta5,
                                 -613849.0 / 62208 - 571.0 / 48 * zeta3 + 145.0 / 48 * zeta4 + 575.0 / 72 * zeta5,
                                 5143.0 / 31104 + 3.0 / 8 * zeta3 - 5.0 / 24 * zeta4, zeta3 / 108 - 83.0 / 15552},
                                nl) +
                     r2 * (275.0 / 72 - 19.0 / 18 * nl) + r3 * (37.0 / 4 - nl / 2);
  const double c42 = polynomial({880627.0 / 13824 - 215.0 / 48 * zeta3, -10049.0 / 648 - 205.0 / 48 * zeta3,
                                 9613.0 / 20736 + 5.0 / 24 * zeta3, 35.0 / 5184},
                                nl) +
                     r2 * polynomial({1447.0 / 48, -19.0 / 6, 1.0 / 12}, nl);
  const double c43 = polynomial({835903.0 / 10368, -8579.0 / 648, 107.0 / 162, -13.0 / 1296}, nl);
  const double c44 = polynomial({23159.0 / 2304, -1685.0 / 1152, 41.0 / 576, -1.0 / 864}, nl);
  return {{CF + L, polynomial({r2, c21, c22}, L), polynomial({r3, c31, c32, c33}, L),
           r4 + L * polynomial({c41, c42, c43, c44}, L)}};
}

/// `in.mass` is mbar(nu). The relation is expanded in a = alpha_s(mu): one loop is LO, four loops are N3LO.
template <class T>
series<T, 3> msbar_mass_terms(const model_input<T>& in, const T& a) {
  const T nu = in.msbar_scale();
  if (nu < 0.1) reject("scheme_scale", value_of(nu), "GeV", "at least 0.1 GeV for an MSbar mass");
  const int nl = in.light_flavours;
  const series<T, 3> c = msbar_coefficients<T>(2 * log(nu / in.mass), nl, in.r4.value_or(default_msbar_r4(nl)));

  // alpha_s(nu) / alpha_s(mu), in powers of x.
  const T l = 2 * log(in.mu / nu), x = a / pi;
  const T l0 = beta0(nl) / 4 * l, l1 = beta1(nl) / 16 * l, l2 = beta2(nl) / 64 * l;
  const series<T, 3> ratio{{T{1}, l0, l1 + square(l0), l2 + 2.5 * l0 * l1 + cube(l0)}};
  series<T, 3> terms;
  for (int k = 3; k >= 0; --k) {
    terms = terms.delayed(1);
    terms[0] = c[k];
    terms = terms * ratio;
  }
  T factor = in.mass;
  for (T& term : terms.terms) {
    factor *= x;
    term *= factor;
  }
  return terms;
}

}  // namespace qqbar::detail
