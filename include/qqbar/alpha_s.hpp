// The strong coupling of the models. docs/masses.md.
#pragma once

#include <qqbar/detail/input.hpp>
#include <qqbar/detail/qcd/coupling.hpp>
#include <qqbar/detail/qcd/mass_trust.hpp>

namespace qqbar {

/// alpha_s(p.mu) at four loops with `p.light_flavours` flavours, for top or bottom parameters. An input at m_Z has five
/// flavours, and is matched at the thresholds between. running.hpp has five loops.
template <class Parameters>
auto alpha_s(const Parameters& p) {
  detail::check_parameters(p);
  return detail::strong_coupling(p);
}

/// Says if that coupling is too large for the series of its running.
template <class Parameters>
warning_list alpha_s_warnings(const Parameters& p) {
  warning_list list;
  detail::warn_about_running(list, "mu", value_of(p.mu), value_of(alpha_s(p)));
  return list;
}

}  // namespace qqbar
