// The ultrasoft correction to the S-wave Green function, at N3LO: one gluon of energy m v^2. It was published in
// arXiv:0706.2733 and arXiv:0804.4004. We derived it again, and its poles give the published levels and wave functions.
// Equation numbers are those of docs/physics/ultrasoft.md.
#pragma once

#include <qqbar/detail/green/coulomb.hpp>

namespace qqbar::detail {
namespace ultrasoft {

/// c: the difference between the octet and the singlet potential, over the singlet one.
inline constexpr double colour = CA / (2 * CF);
/// rho: the repulsion of the octet, over the attraction of the singlet.
inline constexpr double octet = colour - 1;

template <class T>
struct logarithms {
  T bohr;       ///< L0 = ln(mu / (m CF alpha_s))
  T ultrasoft;  ///< Lu = ln(mu / (2 m (CF alpha_s)^2)) + 5/6
  T width;      ///< Lw = ln(mu_w / mu)
};

/// B of equation (9), the one term without a closed form. Its poles hold the Bethe logarithms.
template <class T>
auto bethe_function() {
  return term<basis::B, T>(1);
}

/// A1 I1 of equation (4): an insertion of 1/r.
template <class T>
auto coulomb_like(const logarithms<T>& log) {
  return (-cube(colour) * (log.ultrasoft + 2 * log.bohr)) * term<basis::F0, T>(1);
}

/// A2 I2 of equation (4): an insertion of 1/r^2.
template <class T>
auto inverse_square(const logarithms<T>& log) {
  using namespace basis;
  constexpr double c = colour;
  const auto insertion = term<F_F, T>(1) + term<F, T>(2) + term<one, T>(2) + (-1) * binding_energy<T>();
  return (-4 * c * (c + 2) * log.ultrasoft - 4 * c * (c + 1) * (log.bohr + ln2) + c * (4 - c)) * insertion;
}

/// 2 rho Lu g^2: a contact potential, for the leading Green function g.
template <class T, class Green>
auto contact(const logarithms<T>& log, const Green& green) {
  return ((2 * octet * log.ultrasoft) * green) * green;
}

/// AG of equation (5), which multiplies the Green function like a correction to the current. Its rational numbers, and
/// those of AE, were identified from 40 digits of the two-loop integrals.
template <class T>
T current_factor(const logarithms<T>& log) {
  constexpr double c = colour;
  constexpr double constant =
      (401 + 1059 * c + 82 * c * c) / 72 - (11 + 25 * c + 14 * c * c) * pi2 / 48 + 4 * (c + 1) * ln2 * (ln2 - 2);
  const T double_logs = -(c + 1) * (c + 0.5) * square(log.ultrasoft) +
                        (2 - 10 * c - 4 * c * c) * log.ultrasoft * log.bohr + 2 * (c + 1) * square(log.bohr);
  const T single_logs = (4 + 3 * c - 3 * c * c + 4 * (c * c - 1) * ln2) * log.ultrasoft +
                        (8 + 22 * c + 2 * c * c - 8 * (c + 1) * ln2) * log.bohr;
  return double_logs + single_logs + constant;
}

/// AE of equation (6): a real constant times the energy, which only a width makes visible.
template <class T>
T energy_constant(const logarithms<T>& log) {
  constexpr double c = colour;
  return (c + 1) * (square(log.ultrasoft) / 2 - 2 * square(log.bohr) - log.ultrasoft) +
         2 * octet * (log.ultrasoft * log.bohr - ln2 * (log.ultrasoft + 2 * log.bohr + 1 - ln2)) -
         (6 * c + 2) * log.bohr + ((7 - c) * pi2 / 48 - (41 + 185 * c) / 72);
}

/// Aw of equation (6), which moves the subtraction of the finite-width divergence from mu to mu_w.
template <class T>
T width_scale_term(const logarithms<T>& log) {
  constexpr double c = colour;
  return (3 * (c + 1) * (log.ultrasoft - 2 * log.bohr) - (6 * octet * ln2 + 9 * c + 3) - 3.5 * (c + 1) * log.width) *
         log.width;
}

/// The terms of equation (2) that are proportional to the energy.
template <class T, class Green>
auto energy_terms(const logarithms<T>& log, const Green& green) {
  return binding_energy<T>() * ((4 * log.ultrasoft) * (term<basis::F0, T>(colour) + green) +
                                term<basis::one>(energy_constant(log) + width_scale_term(log)));
}

/// Delta of equation (7). We infer that QQbar_threshold has it; our derivation does not. It has no poles, so it moves
/// no level. The tenth bottom moment of arXiv:1605.03010 tests its ln(lambda) to 10 %.
template <class T>
auto inferred_delta(const logarithms<T>& log) {
  // Unchecked: the value if the lowest interference diagram has the opposite sign. It is 0.25 % at the top peak.
  constexpr double conjectured_constant = 7;
  return colour * (term<basis::x>(2 * log.bohr + log.ultrasoft + 3 * log.width + conjectured_constant) +
                   term<basis::x_log, T>(4));
}

}  // namespace ultrasoft

/// Equations (1) and (2), in units of coulomb_problem::norm.
template <class T>
void add_ultrasoft(weights<T>& green, const coulomb_problem<T>& s) {
  using namespace ultrasoft;
  const logarithms<T> logs{s.log_bohr, s.log_bohr - log(2 * s.v) + 5.0 / 6, s.log_width};
  const auto leading = leading_green(s);
  const T size = s.factor.ultrasoft * 2 / (3 * pi) * cube(s.v);
  green += size * bethe_function<T>();
  green += size * coulomb_like(logs);
  green += size * inverse_square(logs);
  green += size * contact(logs, leading);
  green += (size * current_factor(logs)) * leading;
  green += size * energy_terms(logs, leading);
  if (s.ultrasoft_form == form::original) green += size * inferred_delta(logs);
}

}  // namespace qqbar::detail
