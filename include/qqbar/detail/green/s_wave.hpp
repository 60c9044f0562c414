// The complete S-wave Green function at the origin of a stable quark with massless light flavours.
#pragma once

#include <qqbar/detail/green/coulomb.hpp>
#include <qqbar/detail/green/noncoulomb.hpp>
#include <qqbar/detail/green/ultrasoft.hpp>
#include <qqbar/detail/matching/currents.hpp>

namespace qqbar::detail {

/// Higgs exchange as a contact potential. docs/physics/matching.md.
template <class T>
void add_higgs_potential(weights<T>& green, const model_input<T>& in, const coulomb_scales<T>& s) {
  const T strength = in.contributions.v_higgs * yukawa_squared(in, s.m) / (2 * square(in.m_higgs));
  const auto g = leading_green(s);
  green += ((strength * s.norm) * g) * g;
}

/// In units of coulomb_scales::norm.
template <int Order, class T>
QQBAR_NOINLINE series<weights<T>, Order> s_wave_green(const model_input<T>& in, const coulomb_scales<T>& s) {
  series<weights<T>, Order> green = coulomb_green<Order>(in, s);
  if constexpr (Order >= 2) add_noncoulomb(green, in, s);
  if constexpr (Order >= 3) {
    add_ultrasoft(green[3], in, s);
    if (in.with_higgs()) add_higgs_potential(green[3], in, s);
  }
  return green;
}

}  // namespace qqbar::detail
