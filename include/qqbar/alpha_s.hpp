// The strong coupling of the models. docs/masses.md.
#pragma once

#include <qqbar/detail/qcd/coupling.hpp>

namespace qqbar {

/// alpha_s(p.mu) at four loops with `p.light_flavours` flavours, for top or bottom parameters. For bottom, an input
/// above `p.decoupling_scale` has one flavour more.
template <class Parameters>
auto alpha_s(const Parameters& p) {
  return detail::strong_coupling(detail::checked_input(p));
}

}  // namespace qqbar
