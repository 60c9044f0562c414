// The one table of instantiations that all interfaces share: every configuration, with and without derivatives.
#pragma once

#include <qqbar/bottom.hpp>
#include <qqbar/top.hpp>

namespace qqbar::runtime {
using gradient = dual<4>;
}

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are keywords and a type
#define QQBAR_INSTANCES(keyword, T)             \
  keyword class qqbar::detail::line_shape<T>;   \
  keyword class qqbar::detail::bottom_model<T>; \
  keyword class qqbar::basic_any_top<T>;        \
  keyword class qqbar::basic_any_bottom<T>
// NOLINTEND(bugprone-macro-parentheses)

QQBAR_INSTANCES(extern template, double);
QQBAR_INSTANCES(extern template, qqbar::runtime::gradient);
