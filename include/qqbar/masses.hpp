// The quark mass in other schemes. docs/masses.md.
#pragma once

#include <optional>

#include <qqbar/detail/input.hpp>
#include <qqbar/detail/schemes/conversion.hpp>

namespace qqbar {

/// A scheme with its scale. Unset, that is the default mu_f of a PS mass, or the MSbar mass itself.
struct mass_definition {
  mass_definition(qqbar::scheme mass_scheme, std::optional<double> mass_scale = {})
      : scheme{mass_scheme}, scale{mass_scale} {}

  qqbar::scheme scheme;
  std::optional<double> scale;
};

/// The pole mass for top or bottom parameters whose `mass` and `scheme_scale` belong to the scheme `from`.
template <class Parameters>
auto pole_mass(const Parameters& p, scheme from, order at = order::n3lo) {
  return detail::masses_of(detail::checked(p), from, at).pole;
}

/// The mass in the scheme `to` that has the same pole mass at this order and at `p.mu`.
template <class Parameters>
auto convert_mass(const Parameters& p, scheme from, const mass_definition& to, order at = order::n3lo) {
  using T = decltype(p.mass);
  const T pole = pole_mass(p, from, at);
  Parameters target = p;
  target.scheme_scale.reset();
  if (to.scale) target.scheme_scale = *to.scale;
  // The pole mass is nearly proportional to the mass, so the steps shrink fast.
  for (int step = 0; step < 200; ++step) {
    const T excess = pole_mass(target, to.scheme, at) - pole;
    target.mass -= excess * target.mass / (pole + excess);
    if (detail::abs(value_of(excess)) < 1e-14 * value_of(pole) && (step > 30 || !detail::is_dual<T>))
      return target.mass;
  }
  detail::reject("mu", value_of(p.mu), "GeV", "nearer to the mass: the conversion does not converge");
}

}  // namespace qqbar
