// Derivatives from five-point differences, for the slow functions that are written for doubles alone.
#pragma once

#include <array>
#include <cstddef>
#include <tuple>

#include <qqbar/detail/math/scalar.hpp>

namespace qqbar::detail {

/// Offsets in steps, and the weights of the first derivative.
inline constexpr double five_point_stencil[4][2] = {{-2, 1.0 / 12}, {-1, -8.0 / 12}, {1, 8.0 / 12}, {2, -1.0 / 12}};

/// f(x) for a smooth f from a double to an array of doubles.
template <class T, class Function>
auto with_differences(const Function& f, const T& x, [[maybe_unused]] double step) {
  const auto values = f(value_of(x));
  if constexpr (is_dual<T>) {
    constexpr std::size_t size = std::tuple_size_v<decltype(values)>;
    std::array<double, size> slopes{};
    for (const auto& [offset, weight] : five_point_stencil) {
      if (is_zero(x - x.value)) break;
      const auto moved = f(x.value + offset * step);
      for (std::size_t i = 0; i < size; ++i) slopes[i] += weight / step * moved[i];
    }
    std::array<T, size> result;
    for (std::size_t i = 0; i < size; ++i) result[i] = x.chain(values[i], slopes[i]);
    return result;
  } else {
    return values;
  }
}

}  // namespace qqbar::detail
