// The insertions of the non-Coulomb potentials into the S-wave Green function: each row of coefficients times its
// functions. Equation numbers are those of docs/physics/noncoulomb.md.
#pragma once

#include <qqbar/detail/green/noncoulomb_rows.hpp>

namespace qqbar::detail {
namespace noncoulomb {

/// D of equation (12), the insertion of 1/r.
template <class T>
auto coulomb_insertion(const coulomb_problem<T>& s) {
  return term<basis::F0, T>(1) + term<basis::one>(s.log_bohr);
}

/// E of equation (12), the insertion of (ln(mu r) + gammaE) / r.
template <class T>
auto log_coulomb_insertion(const coulomb_problem<T>& s) {
  return term<basis::F1, T>(1) + term<basis::F0>(s.log_bohr) + term<basis::one>(square(s.log_bohr) / 2);
}

/// `factor` times T of equation (13), the insertion of (ln(mu r) + gammaE) / r^2. Its coefficients were identified
/// from numbers; it meets the defining integral to 1e-7.
template <class T>
void add_log_inverse_square(weights<T>& sum, const T& factor, const coulomb_problem<T>& s) {
  using namespace basis;
  const auto green = leading_green(s);
  sum += ((factor / 3) * green + term<one>(factor / 2)) * (green * green) + (1.25 * factor) * green;
  sum +=
      ((-factor / 3) * binding_energy<T>()) * (green + 2 * coulomb_insertion(s) + term<F00, T>(4) + term<one, T>(2.5));
}

/// c2 . b of equation (15): one insertion of the leading potentials.
template <class T>
void add_single_insertions(weights<T>& sum, const row<T>& c, const coulomb_problem<T>& s) {
  const auto green = leading_green(s);
  sum += c.green_squared * (green * green) + c.green * green;
  sum += binding_energy<T>() *
         (c.energy_green * green + c.energy_coulomb * coulomb_insertion(s) + term<basis::one>(c.energy));
}

/// c2 . b' of equations (14) and (15): the NLO Coulomb potential changes the functions of the N2LO row.
template <class T>
void add_coulomb_changes(weights<T>& sum, const row<T>& c, const coulomb_partner<T>& partner,
                         const coulomb_problem<T>& s) {
  using namespace basis;
  const auto green_change = partner.constant * coulomb_insertion(s) + (2 * partner.running) * log_coulomb_insertion(s);
  const auto insertion_change =
      term<F00>(2 * (partner.constant + 2 * partner.running * s.log_bohr)) + term<F01>(2 * partner.running);
  sum += ((2 * c.green_squared) * leading_green(s) + term<one>(c.green) + c.energy_green * binding_energy<T>()) *
         green_change;
  sum += (c.energy_coulomb * binding_energy<T>()) * insertion_change;
}

/// c3 . b of equation (15): the loop corrections to the potentials, and the rest of the double insertions.
template <class T>
void add_subleading_insertions(weights<T>& sum, const row<T>& c, const coulomb_problem<T>& s) {
  const auto green = leading_green(s);
  sum += c.green_squared * (green * green) + c.green * green;
  sum += binding_energy<T>() * (c.energy_coulomb * coulomb_insertion(s) +
                                c.energy_log_coulomb * log_coulomb_insertion(s) + term<basis::one>(c.energy));
  add_log_inverse_square(sum, c.log_inverse_square, s);
}

}  // namespace noncoulomb

/// Equation (15), in units of coulomb_problem::norm.
template <class T, int Order>
void add_noncoulomb(series<weights<T>, Order>& green, const coulomb_problem<T>& s) {
  using namespace noncoulomb;
  row<T> n2lo;
  n2lo.add(square(s.v), n2lo_row(s));
  add_single_insertions(green[2], n2lo, s);
  if constexpr (Order >= 3) {
    const coulomb_partner<T> partner{s};
    row<T> n3lo;
    n3lo.add(square(s.v), n3lo_row(s, partner));
    add_coulomb_changes(green[3], n2lo, partner, s);
    add_subleading_insertions(green[3], n3lo, s);
  }
}

}  // namespace qqbar::detail
