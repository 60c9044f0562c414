// When an iteration for a mass may stop.
#pragma once

#include <qqbar/detail/math/scalar.hpp>

namespace qqbar::detail {

/// True if the last step is rounding, in its derivatives too: they converge as fast as the value, but may start later.
template <class T>
bool has_converged(const T& step, const T& result) {
  if (!(abs(value_of(step)) <= 1e-13 * abs(value_of(result)))) return false;
  for (int i = 1; i < component_count<T>; ++i) {
    if (abs(component(step, i)) > 1e-10 * abs(component(result, i)) + 1e-13) return false;
  }
  return true;
}

}  // namespace qqbar::detail
