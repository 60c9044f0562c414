// The quark mass in other schemes. docs/masses.md, "Conversions".
#pragma once

#include <optional>
#include <string>

#include <qqbar/detail/input.hpp>
#include <qqbar/detail/qcd/mass_trust.hpp>
#include <qqbar/detail/schemes/converter.hpp>
#include <qqbar/warning.hpp>

namespace qqbar {

/// A scheme with its scale. Unset, that is the default mu_f of a PS mass or R of an MSR mass, or the MSbar mass itself.
struct mass_definition {
  mass_definition(qqbar::scheme mass_scheme, std::optional<double> mass_scale = {})
      : scheme{mass_scheme}, scale{mass_scale} {}

  qqbar::scheme scheme;
  std::optional<double> scale;
};

/// The pole mass for top or bottom parameters whose `mass` and `scheme_scale` belong to the scheme `from`.
template <class Parameters>
auto pole_mass(const Parameters& p, scheme from, order at = order::n3lo) {
  return detail::mass_converter{detail::checked(p), from, at}.pole();
}

/// The mass in the scheme `to` that has the same pole mass at this order and at `p.mu`. R evolution takes an MSR mass
/// to the scale of the other mass first, unless that is the pole mass.
template <class Parameters>
auto convert_mass(const Parameters& p, scheme from, const mass_definition& to, order at = order::n3lo) {
  return detail::mass_converter{detail::checked(p), from, at}.to(to.scheme, to.scale);
}

/// Of all that starts from this mass: an MSbar scale far from it, or settings that belong to the other quark.
template <class Parameters>
warning_list mass_warnings(const Parameters& p, scheme from) {
  warning_list list;
  detail::warn_about_mass(list, p, from);
  return list;
}

/// Of `convert_mass`: those, a doubtful scale of the result, and a `mu` that does not suit the series.
template <class Parameters>
warning_list conversion_warnings(Parameters p, scheme from, const mass_definition& to) {
  const bool evolves = detail::is_msr(from) || detail::is_msr(to.scheme);
  p.run_msbar = p.run_msbar || evolves;
  warning_list list = mass_warnings(p, from);
  detail::warn_about_coupling(list, value_of(detail::strong_coupling(detail::checked(p))), value_of(p.mu));
  if (!evolves && (from == scheme::msbar_shift) != (to.scheme == scheme::msbar_shift)) {
    detail::warn_about_far_mu(list, value_of(p.mu), value_of(p.mass));
  }
  if (!to.scale) return list;
  if (to.scheme == scheme::msbar_shift) {
    if (!p.run_msbar) detail::warn_about_msbar_scale(list, *to.scale, value_of(p.mass));
  } else if (detail::is_msr(to.scheme)) {
    detail::warn_about_msr_scale(list, *to.scale, value_of(p.mass));
  } else if (!detail::uses_scheme_scale(to.scheme)) {
    list.add({"ignored_scale",
              "the scheme " + std::string{name_of(to.scheme)} + " has no scale, so that of the result is ignored"});
  }
  return list;
}

}  // namespace qqbar
