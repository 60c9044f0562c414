// The S-wave Green function with up to three insertions of the corrections to the Coulomb potential, in units of
// coulomb_problem::norm. Equation numbers are those of docs/physics/coulomb.md, which derives it. Its poles give the
// published closed forms of the levels, and at N3LO the result of perturbation theory in a Gaussian basis.
#pragma once

#include <array>

#include <qqbar/detail/green/combination.hpp>
#include <qqbar/detail/green/problem.hpp>

namespace qqbar::detail {

/// The one-loop correction to the potential, equation (1): w1 = constant + slope (ln(mu r) + gammaE).
template <class T>
struct one_loop_potential {
  T constant;
  T slope;

  one_loop_potential(const coulomb_problem<T>& s)
      : constant{s.factor.v_coulomb[0] * (s.h * static_a1(s.nl) + s.qed)},
        slope{s.factor.v_coulomb[0] * 2 * beta0(s.nl) * s.h} {}

  T at(const T& log_radius) const { return constant + slope * log_radius; }
  /// The integral from 0.
  T integral(const T& log_radius) const { return (constant + 0.5 * slope * log_radius) * log_radius; }
};

/// A correction to the potential, by powers of ln(m CF alpha_s r) + gammaE.
template <class T>
using by_logarithm = std::array<T, 4>;

/// The Fourier image of `factor` times sum_k c[k] ln^k(mu^2/q^2); `log_bohr` is ln(mu / (m CF alpha_s)).
template <class T>
by_logarithm<T> position_space_logarithms(const by_logarithm<double>& c, const T& factor, const T& log_bohr) {
  const double constant = c[0] + pi2 / 3 * c[2] + 16 * zeta3 * c[3];
  const double linear = 2 * c[1] + 2 * pi2 * c[3];
  const double quadratic = 4 * c[2];
  const double cubic = 8 * c[3];
  return {factor * polynomial({constant, linear, quadratic, cubic}, log_bohr),
          factor * polynomial({linear, 2 * quadratic, 3 * cubic}, log_bohr),
          factor * (quadratic + log_bohr * (3 * cubic)), factor * cubic};
}

/// w2 of equation (2).
template <class T>
by_logarithm<T> two_loop_potential(const coulomb_problem<T>& s) {
  const double nl = s.nl;
  const double b0 = beta0(nl);
  return position_space_logarithms<T>({static_a2(nl), 2 * static_a1(nl) * b0 + beta1(nl), b0 * b0, 0},
                                      s.factor.v_coulomb[1] * square(s.h), s.log_bohr);
}

/// w3 of equation (3).
template <class T>
by_logarithm<T> three_loop_potential(const coulomb_problem<T>& s) {
  const double nl = s.nl;
  const double b0 = beta0(nl), b1 = beta1(nl), a1 = static_a1(nl);
  constexpr double infrared = 8 * pi2 * cube(CA);  // its mu cancels against the ultrasoft term
  return position_space_logarithms<T>({static_a3(nl), 3 * static_a2(nl) * b0 + 2 * a1 * b1 + beta2(nl) + infrared,
                                       3 * a1 * b0 * b0 + 2.5 * b0 * b1, cube(b0)},
                                      s.factor.v_coulomb[2] * cube(s.h), s.log_bohr);
}

/// The leading Green function of equation (6), with its pole subtracted at mu.
template <class T>
auto leading_green(const coulomb_problem<T>& s) {
  return term<basis::F, T>(1) + term<basis::one, T>(s.log_bohr + 0.5);
}

/// 1 / (4 lambda^2) = -(E + i Gamma) / (m (CF alpha_s)^2)
template <class T>
constexpr auto binding_energy() {
  return term<basis::x, T>(0.25);
}

/// The real constant of the NLO term, equations (7) and (11), with the finite-width divergence subtracted at mu_w.
/// Checked against the two-loop graph in d dimensions.
template <class T>
T nlo_green_constant(const coulomb_problem<T>& s, const one_loop_potential<T>& one_loop) {
  const double nl = s.nl;
  const T finite = s.h * (beta0(nl) * (pi2 / 18 - s.log_width) + (88.0 / 81 * CA - 80.0 / 81 * TF * nl)) + s.qed / 2;
  return one_loop.integral(s.log_bohr) - one_loop.integral(-s.log_width) + s.factor.v_coulomb[0] * finite;
}

// The terms of equations (7) to (9). `constant` and `slope` are those of the one-loop potential at the Bohr radius.

template <class T>
auto one_loop_once(const T& constant, const T& slope) {
  return term<basis::F0>(constant) + term<basis::F1>(slope);
}

template <class T>
auto one_loop_twice(const T& constant, const T& slope) {
  return term<basis::F00>(square(constant)) + term<basis::F01>(constant * slope) + term<basis::F11>(square(slope));
}

template <class T>
auto one_loop_thrice(const T& constant, const T& slope) {
  using namespace basis;
  return term<F000>(cube(constant)) + term<F001>(square(constant) * slope) + term<F011>(constant * slope * slope) +
         term<F111>(cube(slope));
}

template <class T>
auto two_loop_once(const by_logarithm<T>& two_loop) {
  return term<basis::F0>(two_loop[0]) + term<basis::F1>(two_loop[1]) + term<basis::F2>(two_loop[2]);
}

template <class T>
auto one_loop_with_two_loop(const T& constant, const T& slope, const by_logarithm<T>& two_loop) {
  using namespace basis;
  return term<F00>(2 * constant * two_loop[0]) + term<F01>(constant * two_loop[1] + slope * two_loop[0]) +
         term<F11>(2 * slope * two_loop[1]) + term<F02>(constant * two_loop[2]) + term<F12>(slope * two_loop[2]);
}

template <class T>
auto three_loop_once(const by_logarithm<T>& three_loop) {
  using namespace basis;
  return term<F0>(three_loop[0]) + term<F1>(three_loop[1]) + term<F2>(three_loop[2]) + term<F3>(three_loop[3]);
}

/// Equations (6) to (11). Real constants beyond NLO are left out: nothing complex multiplies them.
template <int Order, class T>
series<weights<T>, Order> coulomb_green(const coulomb_problem<T>& s) {
  series<weights<T>, Order> green;
  green[0] += leading_green(s) + term<basis::one>(s.log_width);
  if constexpr (Order >= 1) {
    const one_loop_potential<T> one_loop{s};
    const T constant = one_loop.at(s.log_bohr), slope = one_loop.slope;
    green[1] += one_loop_once(constant, slope) + term<basis::one>(nlo_green_constant(s, one_loop));
    if constexpr (Order >= 2) {
      const by_logarithm<T> two_loop = two_loop_potential(s);
      green[2] += two_loop_once(two_loop);
      green[2] += one_loop_twice(constant, slope);
      if constexpr (Order >= 3) {
        green[3] += three_loop_once(three_loop_potential(s));
        green[3] += one_loop_with_two_loop(constant, slope, two_loop);
        green[3] += one_loop_thrice(constant, slope);
      }
    }
  }
  return green;
}

}  // namespace qqbar::detail
