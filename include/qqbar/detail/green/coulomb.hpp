// The S-wave Green function with up to three insertions of the corrections to the Coulomb potential, in units of
// coulomb_problem::norm. docs/physics/coulomb.md.
#pragma once

#include <array>

#include <qqbar/detail/green/combination.hpp>
#include <qqbar/detail/green/problem.hpp>

namespace qqbar::detail {

/// The one-loop correction to the potential, w1 = constant + slope (ln(mu r) + gammaE).
template <class T>
struct one_loop_potential {
  T constant;
  T slope;

  one_loop_potential(const coulomb_problem<T>& s)
      : constant{s.factor.v_coulomb[0] * (s.h * static_a1(s.nl) + s.qed)},
        slope{s.factor.v_coulomb[0] * 2 * beta0(s.nl) * s.h} {}

  T at(const T& ell) const { return constant + slope * ell; }
  /// The integral from 0.
  T integral(const T& ell) const { return (constant + 0.5 * slope * ell) * ell; }
};

/// Taylor coefficients at ln(mu r) + gammaE = L of the Fourier image of sum_k c[k] ln^k(mu^2/q^2), times `factor`.
template <class T>
std::array<T, 4> position_space_logarithms(const std::array<double, 4>& c, const T& factor, const T& L) {
  const double c0 = c[0] + pi2 / 3 * c[2] + 16 * zeta3 * c[3];
  const double c1 = 2 * c[1] + 2 * pi2 * c[3];
  const double c2 = 4 * c[2];
  const double c3 = 8 * c[3];
  return {factor * (c0 + L * (c1 + L * (c2 + L * c3))), factor * (c1 + L * (2 * c2 + L * (3 * c3))),
          factor * (c2 + L * (3 * c3)), factor * c3};
}

template <class T>
std::array<T, 4> two_loop_potential(const coulomb_problem<T>& s) {
  const double nl = s.nl;
  const double b0 = beta0(nl);
  return position_space_logarithms<T>({static_a2(nl), 2 * static_a1(nl) * b0 + beta1(nl), b0 * b0, 0},
                                      s.factor.v_coulomb[1] * square(s.h), s.L0);
}

template <class T>
std::array<T, 4> three_loop_potential(const coulomb_problem<T>& s) {
  const double nl = s.nl;
  const double b0 = beta0(nl), b1 = beta1(nl), a1 = static_a1(nl);
  constexpr double infrared = 8 * pi2 * cube(CA);  // its mu cancels against the ultrasoft term
  return position_space_logarithms<T>({static_a3(nl), 3 * static_a2(nl) * b0 + 2 * a1 * b1 + beta2(nl) + infrared,
                                       3 * a1 * b0 * b0 + 2.5 * b0 * b1, cube(b0)},
                                      s.factor.v_coulomb[2] * cube(s.h), s.L0);
}

/// The leading Green function, with its pole subtracted at mu.
template <class T>
auto leading_green(const coulomb_problem<T>& s) {
  return term<basis::F, T>(1) + term<basis::one, T>(s.L0 + 0.5);
}

/// The real constant of the NLO term, with the finite-width divergence subtracted at mu_w.
template <class T>
T nlo_green_constant(const coulomb_problem<T>& s, const one_loop_potential<T>& w1) {
  const double nl = s.nl;
  const T finite = s.h * (beta0(nl) * (pi2 / 18 - s.Lw) + (88.0 / 81 * CA - 80.0 / 81 * TF * nl)) + s.qed / 2;
  return w1.integral(s.L0) - w1.integral(-s.Lw) + s.factor.v_coulomb[0] * finite;
}

/// Real constants beyond NLO are left out: nothing complex multiplies them.
template <int Order, class T>
series<weights<T>, Order> coulomb_green(const coulomb_problem<T>& s) {
  using namespace basis;
  series<weights<T>, Order> green;
  green[0] += leading_green(s) + term<one>(s.Lw);
  if constexpr (Order >= 1) {
    const one_loop_potential<T> w1{s};
    const T p0 = w1.at(s.L0), p1 = w1.slope;
    green[1] += term<F0>(p0) + term<F1>(p1) + term<one>(nlo_green_constant(s, w1));
    if constexpr (Order >= 2) {
      const auto q = two_loop_potential(s);
      green[2] += term<F0>(q[0]) + term<F1>(q[1]) + term<F2>(q[2]);
      green[2] += term<F00>(p0 * p0) + term<F01>(p0 * p1) + term<F11>(p1 * p1);
      if constexpr (Order >= 3) {
        const auto r = three_loop_potential(s);
        green[3] += term<F0>(r[0]) + term<F1>(r[1]) + term<F2>(r[2]) + term<F3>(r[3]);
        green[3] += term<F00>(2 * p0 * q[0]) + term<F01>(p0 * q[1] + p1 * q[0]) + term<F11>(2 * p1 * q[1]) +
                    term<F02>(p0 * q[2]) + term<F12>(p1 * q[2]);
        green[3] += term<F000>(cube(p0)) + term<F001>(p0 * p0 * p1) + term<F011>(p0 * p1 * p1) + term<F111>(cube(p1));
      }
    }
  }
  return green;
}

}  // namespace qqbar::detail
