// The one table of instantiations that all interfaces share: every configuration, with and without derivatives.
#pragma once

#include <qqbar/bottom.hpp>
#include <qqbar/top.hpp>

namespace qqbar::runtime {
using gradient = dual<4>;
}

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are keywords and a type
#define QQBAR_INSTANCES(keyword, T)                                                                        \
  keyword qqbar::detail::mass_conversion<T> qqbar::detail::any_conversion<T>(qqbar::order, qqbar::scheme); \
  keyword struct qqbar::detail::line_shape<T>;                                                             \
  keyword class qqbar::basic_model<T>;                                                                     \
  keyword class qqbar::top_model<T>;                                                                       \
  keyword class qqbar::bottom_model<T>;                                                                    \
  keyword class qqbar::basic_any_top<T>;                                                                   \
  keyword class qqbar::basic_any_bottom<T>
// NOLINTEND(bugprone-macro-parentheses)

#if !defined(QQBAR_COMPILED)  // with which the headers declare these themselves
QQBAR_INSTANCES(extern template, double);
#endif
QQBAR_INSTANCES(extern template, qqbar::runtime::gradient);
