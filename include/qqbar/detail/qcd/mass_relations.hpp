// The pole mass minus the PS or MSbar mass, order by order, for massless light quarks. Equation numbers are
// those of docs/physics/masses.md. The PS and MSbar relations agree with CRunDec 3.1 to 1e-6 GeV.
#pragma once

#include <qqbar/detail/math/series.hpp>
#include <qqbar/detail/qcd/coefficients.hpp>
#include <qqbar/detail/qcd/mass_input.hpp>

namespace qqbar::detail {

/// The terms of the sum of c[k] (alpha_s(scale) / pi)^(k + 1), expanded in alpha_s(mu): equation (4).
template <class T>
series<T, 3> expanded_at_mu(const series<T, 3>& c, const T& scale, const qcd<T>& strong) {
  const T l = 2 * log(strong.mu / scale), x = strong.alpha_s / pi, x2 = x * x;
  const T l0 = beta0(strong.nl) / 4 * l, l1 = beta1(strong.nl) / 16 * l, l2 = beta2(strong.nl) / 64 * l;
  return {
      {x * c[0], x2 * (c[1] + c[0] * l0), x * x2 * (c[2] + 2 * c[1] * l0 + c[0] * (l1 + square(l0))),
       x2 * x2 * (c[3] + 3 * c[2] * l0 + c[1] * (2 * l1 + 3 * square(l0)) + c[0] * (l2 + 2.5 * l0 * l1 + cube(l0)))}};
}

/// Minus half the static potential, integrated over momenta below mu_f: equation (5).
template <class T>
series<T, 3> ps_mass_terms(const mass_input<T>& in) {
  const T mu_f = in.subtraction_scale();
  if (mu_f < 1e-100) return {};  // the pole scheme; the logarithm would overflow
  const double nl = in.strong.nl;
  const double b0 = beta0(nl), b1 = beta1(nl), b2 = beta2(nl), a1 = static_a1(nl), a2 = static_a2(nl);
  // The infrared logarithm of the three-loop potential is cut at mu_f.
  const double a3 = static_a3(nl) + 16 * pi2 * cube(CA);

  // l_k is the mean of ln^k(mu^2 / q^2) over 0 < q < mu_f.
  const T L = 2 * log(in.strong.mu / mu_f);
  const T l1 = L + 2, l2 = square(L) + 4 * l1, l3 = cube(L) + 6 * l2;
  const T c1 = a1 + b0 * l1;
  const T c2 = a2 + (2 * a1 * b0 + b1) * l1 + b0 * b0 * l2;
  const T c3 = a3 + (3 * a2 * b0 + 2 * a1 * b1 + b2) * l1 + (3 * a1 * b0 + 2.5 * b1) * b0 * l2 + cube(b0) * l3;
  const T leading = CF / pi * in.strong.alpha_s * mu_f, x = in.strong.alpha_s * (1 / (4 * pi));
  return {{leading, leading * x * c1, leading * square(x) * c2, leading * cube(x) * c3}};
}

// r_k of equation (7): the pole mass is mbar(mbar) (1 + sum r_k x^k), with x = alpha_s^(nl)(mbar) / pi.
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

/// The numerical result of arXiv:1606.06754 as CRunDec 3.1 has it, converted to alpha_s^(nl): equation (8).
constexpr double current_msbar_r4(double nl) {
  return polynomial({3562.199005, -745.2896505, 43.39625012, -0.6781410256}, nl);
}

/// arXiv:1605.03010, section 5, has the values for top and bottom alone.
constexpr double default_msbar_r4(int nl, r4_form source = r4_form::manual) {
  if (source == r4_form::current || nl < 4 || nl > 5) return current_msbar_r4(nl);
  return nl == 5 ? defaults::top_r4 : defaults::bottom_r4;
}

/// The r4 that top or bottom parameters use.
template <class Parameters>
constexpr auto msbar_r4(const Parameters& p) {
  return p.r4.value_or(default_msbar_r4(p.light_flavours, p.r4_form));
}

/// c_1 to c_4 of equation (7): the pole mass is mbar(nu) (1 + sum c_k x^k), with x = alpha_s^(nl)(nu) / pi and
/// L = ln(nu^2 / mbar(nu)^2). c_kj multiplies L^j in c_k.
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

/// `in.mass` is mbar(nu). One loop is LO, and four loops are N3LO.
template <class T>
series<T, 3> fixed_order_msbar_terms(const mass_input<T>& in) {
  const T nu = in.msbar_scale();
  if (nu < 0.1) reject("scheme_scale", value_of(nu), "GeV", "at least 0.1 GeV for an MSbar mass");
  const int nl = in.strong.nl;
  const T L = in.scheme_scale ? T{2 * log(nu / in.mass)} : T{0};
  return in.mass *
         expanded_at_mu(msbar_coefficients<T>(L, nl, in.r4.value_or(default_msbar_r4(nl, in.r4_form))), nu, in.strong);
}

/// With `run_msbar`, the running to mbar(mbar) counts as a part of the LO term.
template <class T>
series<T, 3> msbar_mass_terms(const mass_input<T>& in) {
  if (!in.run_msbar) return fixed_order_msbar_terms(in);
  const mass_input<T> own = msbar_at_own_scale(in);
  series<T, 3> terms = fixed_order_msbar_terms(own);
  terms[0] += own.mass - in.mass;
  return terms;
}

}  // namespace qqbar::detail
