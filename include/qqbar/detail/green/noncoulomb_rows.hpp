// The insertion of each non-Coulomb potential, as a row of coefficients of seven functions. Equation numbers are those
// of docs/physics/noncoulomb.md, which derives them. Their poles give the wave functions of arXiv:0705.4518, and the
// terms proportional to the energy were checked against two-loop graphs in momentum space.
#pragma once

#include <qqbar/detail/green/coulomb.hpp>
#include <qqbar/detail/green/potentials.hpp>

namespace qqbar::detail::noncoulomb {

/// `energy` stands for k2 = 1 / (4 lambda^2). The functions are those of equations (12) and (13).
template <class T>
struct row {
  T green_squared{};       ///< gg
  T green{};               ///< g
  T energy_green{};        ///< kg
  T energy_coulomb{};      ///< kD, with the insertion of 1/r
  T energy{};              ///< k
  T energy_log_coulomb{};  ///< kE, with the insertion of ln(r)/r
  T log_inverse_square{};  ///< T, the insertion of ln(r)/r^2

  template <class S, class U>
  void add(const S& factor, const row<U>& other) {
    green_squared += factor * other.green_squared;
    green += factor * other.green;
    energy_green += factor * other.energy_green;
    energy_coulomb += factor * other.energy_coulomb;
    energy += factor * other.energy;
    energy_log_coulomb += factor * other.energy_log_coulomb;
    log_inverse_square += factor * other.log_inverse_square;
  }
};

/// c of equation (4): what a one-loop potential adds to the Green function at the origin in d dimensions.
template <class T>
T origin_constant(const T& pole, const T& finite, const T& order_eps) {
  return (finite - pole) / 3 + order_eps / 6 + 5.0 / 12 * zeta2 * pole;
}

/// The NLO Coulomb potential as the partner in a double insertion, equation (4). QED counts as a shift of a1.
template <class T>
struct coulomb_partner {
  T constant;  ///< A
  T running;   ///< B, the coefficient of ln(mu^2 / q^2)
  T origin;    ///< c

  explicit coulomb_partner(const coulomb_problem<T>& s) {
    const one_loop_potential<T> nlo{s};
    constant = nlo.constant;
    running = nlo.slope / 2;
    origin = origin_constant<T>(running, constant, s.factor.v_coulomb[0] * potential::coulomb_order_eps(s.nl) * s.h);
  }
};

// `log_width` is ln(mu_w / mu). A function `..._with_coulomb` is the double insertion with the NLO Coulomb potential,
// beyond the change of the seven functions themselves.

/// The kinetic term -p^4 / (4 m^3), equation (5).
template <class T>
row<T> kinetic(const T& log_width) {
  row<T> r;
  r.green_squared = 0.25;
  r.green = 0.5;
  r.energy_green = -5.0 / 8;
  r.energy_coulomb = -3.0 / 8;
  r.energy = -5.0 / 16 - log_width;
  return r;
}

template <class T>
row<T> kinetic_with_coulomb(const coulomb_partner<T>& partner, const T& log_width) {
  const auto& [constant, running, origin] = partner;
  row<T> r;
  r.green_squared = constant / 4 + running / 2;
  r.green = origin + 0.75 * constant + running / 2;
  r.energy_coulomb = running / 4 - 3.0 / 8 * constant;
  r.energy = -origin - constant / 8 - running / 2 + (running - constant + running * log_width) * log_width;
  r.energy_log_coulomb = -0.75 * running;
  r.log_inverse_square = running / 2;
  return r;
}

/// The tree-level potential p^2 / (m^2 q^2), equation (6).
template <class T>
row<T> momentum(const T& log_width) {
  row<T> r;
  r.green_squared = 1;
  r.green = 2;
  r.energy_coulomb = -1;
  r.energy = -1.5 - log_width;
  return r;
}

template <class T>
row<T> momentum_with_coulomb(const coulomb_partner<T>& partner) {
  row<T> r;
  r.green_squared = 2 * partner.running;
  r.green = 2 * (partner.origin + partner.constant + partner.running);
  r.energy = -2 * partner.running;
  return r;
}

/// The one-loop potential 1 / (m r^2), equation (7).
constexpr row<double> inverse_square() {
  constexpr double strength = potential::inverse_square_one_loop[0] / CF;
  row<double> r;
  r.green_squared = -strength / 2;
  r.green = -strength - potential::inverse_square_one_loop[1] / (4 * CF);
  r.energy = strength / 2;
  return r;
}

template <class T>
row<T> inverse_square_with_coulomb(const coulomb_partner<T>& partner) {
  constexpr double strength = potential::inverse_square_one_loop[0] / CF;
  const T half_constant = strength / 2 * partner.constant, running = strength * partner.running;
  row<T> r;
  r.green_squared = half_constant - running;
  r.green = -half_constant - running;
  r.energy = running - half_constant;
  r.log_inverse_square = running;
  return r;
}

/// The tree-level potential delta(r) / m^2, equation (8).
constexpr row<double> delta() {
  row<double> r;
  r.green_squared = potential::delta_tree[0];
  r.green = potential::delta_tree[1] / 2;
  return r;
}

/// The coefficient of the Green function; the rest of this row is zero.
template <class T>
T delta_with_coulomb(const coulomb_partner<T>& partner) {
  using potential::delta_tree;
  return 2 * delta_tree[0] * partner.origin + delta_tree[1] / 3 * (partner.constant - partner.running) -
         delta_tree[2] / 6 * partner.running;
}

/// The loop correction to the p^2 potential, equation (9). Like the next two it is in units of alpha_s / (4 pi).
template <class T>
row<T> momentum_correction(double nl, const T& log_width) {
  const auto [pole, finite, order_eps] = potential::momentum_one_loop(nl);
  const double origin = origin_constant(pole, finite, order_eps);
  row<T> r;
  r.green_squared = finite;
  r.green = 2 * origin + finite;
  r.energy_coulomb = -finite;
  r.energy = -origin - finite + (pole - finite + pole * log_width) * log_width;
  r.energy_log_coulomb = -2 * pole;
  r.log_inverse_square = 2 * pole;
  return r;
}

/// The two-loop 1/r^2 potential, equation (10).
inline row<double> inverse_square_correction(double nl) {
  const auto [pole, finite, order_eps] = potential::inverse_square_two_loop(nl);
  const auto& one_loop = potential::inverse_square_one_loop;
  row<double> r;
  r.green_squared = -2 / CF * finite;
  r.green = (pole * (4 * ln2 * ln2 - 8 * ln2 + 3 * zeta2 + 8) +
             beta0(nl) * (one_loop[0] * (7 * zeta2 + 4) + 2 * one_loop[1]) + finite * (8 * ln2 - 20) - 4 * order_eps) /
            (6 * CF);
  r.energy = 2 / CF * finite;
  r.log_inverse_square = -2 / CF * (pole + beta0(nl) * one_loop[0]);
  return r;
}

/// The loop correction to the delta potential, equation (11); `log_mass` is ln(mu / m).
template <class T>
row<T> delta_correction(double nl, const T& log_mass, const T& log_width) {
  using potential::delta_tree;
  const potential::loop_coefficients soft = potential::delta_soft_loop(nl), hard = potential::delta_hard_loop;
  row<T> r;
  r.green_squared = soft.finite - 3 * soft.pole + hard.finite + 2 * hard.pole * log_mass;
  r.green = ((5 * zeta2 - 44) * soft.pole - 4 * soft.finite + 2 * soft.order_eps -
             beta0(nl) * (4 * delta_tree[1] + delta_tree[2])) /
                6 +
            hard.order_eps / 2 + (hard.pole * log_mass + hard.finite) * log_mass;
  r.energy_coulomb = 4 * soft.pole;
  r.energy = (17 * soft.pole + soft.finite + beta0(nl) * delta_tree[1]) / 3 + 2 * soft.pole * log_width;
  r.log_inverse_square = 2 * soft.pole;
  return r;
}

/// c2, the N2LO row.
template <class T>
row<T> n2lo_row(const coulomb_problem<T>& s) {
  row<T> sum;
  sum.add(s.factor.v_kinetic, kinetic(s.log_width));
  sum.add(s.factor.v_p2[0], momentum(s.log_width));
  sum.add(s.factor.v_r2inv[0], inverse_square());
  sum.add(s.factor.v_delta[0], delta());
  return sum;
}

/// c3, the N3LO row.
template <class T>
row<T> n3lo_row(const coulomb_problem<T>& s, const coulomb_partner<T>& partner) {
  row<T> sum;
  sum.add(s.factor.v_kinetic, kinetic_with_coulomb(partner, s.log_width));
  sum.add(s.factor.v_p2[0], momentum_with_coulomb(partner));
  sum.add(s.factor.v_r2inv[0], inverse_square_with_coulomb(partner));
  sum.green += s.factor.v_delta[0] * delta_with_coulomb(partner);
  sum.add(s.factor.v_p2[1] * s.h, momentum_correction(s.nl, s.log_width));
  sum.add(s.factor.v_r2inv[1] * s.h, inverse_square_correction(s.nl));
  sum.add(s.factor.v_delta[1] * s.h, delta_correction<T>(s.nl, s.log_bohr + log(s.v), s.log_width));
  return sum;
}

}  // namespace qqbar::detail::noncoulomb
