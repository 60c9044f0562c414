// The complete S-wave Green function at the origin of a stable quark with massless light flavours.
#pragma once

#include <qqbar/detail/green/coulomb.hpp>
#include <qqbar/detail/green/noncoulomb.hpp>
#include <qqbar/detail/green/ultrasoft.hpp>

namespace qqbar::detail {

/// Higgs exchange as a contact potential: equation (15) of docs/physics/matching.md. Its mu cancels that of the
/// two-loop Higgs term in the current.
template <class T>
void add_higgs_potential(weights<T>& green, const coulomb_problem<T>& s) {
  const auto leading = leading_green(s);
  green += ((s.higgs * s.norm) * leading) * leading;
}

/// In units of coulomb_problem::norm.
template <int Order, class T>
QQBAR_NOINLINE series<weights<T>, Order> s_wave_green(const coulomb_problem<T>& s) {
  series<weights<T>, Order> green = coulomb_green<Order>(s);
  if constexpr (Order >= 2) add_noncoulomb(green, s);
  if constexpr (Order >= 3) {
    add_ultrasoft(green[3], s);
    if (!is_zero(s.higgs)) add_higgs_potential(green[3], s);
  }
  return green;
}

}  // namespace qqbar::detail
