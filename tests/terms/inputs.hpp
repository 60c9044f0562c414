// The inputs that the tests of single terms share.
#pragma once

#include <qqbar/detail/sectors.hpp>

#include "../support/close.hpp"

using namespace qqbar;
using support::close_to;

using helicity_weights = detail::by_helicity<double>;
inline constexpr helicity_weights unpolarised{0.5, 0.5}, only_left{1, 0}, only_right{0, 1};

template <class T>
constexpr detail::electroweak<T> standard_model_in() {
  return {1 / 128.944, 91.1876, 80.385, 91.1876, 125, 1, true, true};
}

inline constexpr detail::electroweak<double> standard_model = standard_model_in<double>();
