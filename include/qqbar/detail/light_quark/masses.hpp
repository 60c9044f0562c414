// What the mass of one light flavour adds to the pole mass minus the PS or MSbar mass. docs/physics/light_quark.md.
#pragma once

#include <algorithm>
#include <array>

#include <qqbar/detail/light_quark/potential.hpp>
#include <qqbar/detail/math/differences.hpp>
#include <qqbar/detail/math/series.hpp>
#include <qqbar/detail/qcd/mass_input.hpp>

namespace qqbar::detail {
namespace light {

/// Integrates weight(u) times the kernels at momentum(u, 1 - u) over 0 < u < 1, by the trapezoidal rule in
/// ln(u/(1 - u)). The momentum is about u/ratio for small u.
template <class Momentum, class Weight>
std::array<double, 3> kernel_integrals(double ratio, int nl, const Momentum& momentum, const Weight& weight) {
  constexpr double step = 0.25;
  std::array<double, 3> sum{};
  for (int i = static_cast<int>((std::min(0.0, log(ratio)) - 40) / step); i * step < 40; ++i) {
    const double odds = exp(i * step), rest = 1 / (1 + odds), u = odds * rest;
    const auto p = kernels({momentum(u, rest), 0}, nl);
    const double measure = step * u * rest * weight(u, rest);
    sum = {sum[0] + measure * p.one_loop.re, sum[1] + measure * p.dot.re, sum[2] + measure * p.rest.re};
  }
  return sum;
}

/// The mean over 0 < q < mu_f; ratio = ml/mu_f.
QQBAR_RARE inline std::array<double, 3> ps_integrals(double ratio, int nl) {
  return kernel_integrals(
      ratio, nl, [ratio](double u, double) { return u / (2 * ratio); }, [](double, double) { return 1.0; });
}

/// The mean over the gluon momentum in the on-shell self-energy, equation (11); ratio = ml/m. It agrees with CRunDec to
/// 1e-11.
QQBAR_RARE inline std::array<double, 3> self_energy_integrals(double ratio, int nl) {
  return kernel_integrals(
      ratio, nl, [ratio](double u, double rest) { return u / (2 * ratio * sqrt(rest)); },
      [](double u, double rest) { return (4 - u * u) / (12 * rest); });
}

/// Equation (13), the three-loop term for x = ml/mbar <= 1: the expansion of the result of Fael, Schoenwald and
/// Steinhauser as CRunDec 3.1 has it, converted to alpha_s^(nl) and ml(mbar). It is good to 1e-6 at x = 0.5 and to 0.2
/// % at x = 1.
template <class T>
T msbar_three_loop(const T& x, int nl) {
  // [power of x - 1][without, with a factor nl][power of ln x]
  constexpr double c[12][2][4] = {
      {{23.22730979, -21.38414287}, {-1.038544445, 1.096622711}},
      {{-13.59097322, -6.686982349}, {0.2222222222}},
      {{13.86414312, -27.47649126}, {0.2408487178, 1.096622711}},
      {{3.633233932, 8.540130901, -5.699265566, 3}, {-0.3613149537, 0.2822075704, 0.2407407407, -0.07407407407}},
      {{1.984312906, -2.851219049}, {-0.4934802201}},
      {{-0.296395715, -0.2925769612, 0.2442901235}, {0.1873211957, -0.02666666667}},
      {{0.2403595111, -0.5451781479}, {-0.06527516138}},
      {{0.04076593822, -0.2070596735, 0.03032407407}, {0.03765414394, -0.002517006803}},
      {{0.06671695985, -0.2372285865}, {-0.02132321939}},
      {{0.0343206441, -0.1316341491, 0.005307968352}, {0.01428947651, -0.0004456762129}},
      {{0.02637566436, -0.1345063932}, {-0.00961325104}},
      {{0.02080539585, -0.08682212355, -0.0009421129282}, {0.007002079094, -0.00007915454043}}};
  const T log_x = log(x);
  T sum{};
  for (int k = 11; k >= 0; --k) sum = x * (sum + polynomial(c[k][0], log_x) + nl * polynomial(c[k][1], log_x));
  return sum;
}

}  // namespace light

/// Minus half the light-quark potential, integrated over momenta below mu_f.
template <class T>
QQBAR_RARE series<T, 3> light_quark_ps_terms(const mass_input<T>& in) {
  const T mu_f = in.subtraction_scale(), h = in.strong.alpha_s / (4 * pi);
  if (mu_f < 1e-50) return {};
  const int nl = in.strong.nl;
  const auto mean = with_differences([nl](double log_ratio) { return light::ps_integrals(exp(log_ratio), nl); },
                                     T{log(in.light_mass / mu_f)}, 0.01);
  const T second =
      light::two_loop(light::parts<T>{mean[0], mean[1], mean[2]}, nl, T{2 * log(in.strong.mu / in.light_mass)});
  return T{4 * CF * h * mu_f} * series<T, 3>::from(1, h * mean[0], h * h * second);
}

/// The light-quark loop in the on-shell self-energy, at two and three loops: equations (11) and (12).
template <class T>
QQBAR_RARE series<T, 3> light_quark_msbar_terms(const mass_input<T>& given) {
  const mass_input<T> in = given.run_msbar ? msbar_at_own_scale(given) : given;
  const int nl = in.strong.nl;
  const double b = beta0(nl) / 4;
  const T ratio = in.light_mass / in.mass, nu = in.msbar_scale(), x = in.strong.alpha_s / pi;
  const auto mean = with_differences(
      [nl](double log_ratio) { return light::self_energy_integrals(exp(log_ratio), nl); }, T{log(ratio)}, 0.01);
  const T &two_loop = mean[0], &two_loop_dot = mean[1];
  const T three_loop = light::msbar_three_loop(ratio, nl) + (1 + 2 * b) * 2 * log(nu / in.mass) * two_loop +
                       2 * log(in.strong.mu / nu) * (2 * b * two_loop + two_loop_dot);
  return in.mass * series<T, 3>::from(1, square(x) * two_loop, cube(x) * three_loop);
}

}  // namespace qqbar::detail
