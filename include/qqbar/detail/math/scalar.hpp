// What generic code may ask of a real scalar, and mathematical constants.
#pragma once

#include <cmath>
#include <cstddef>
#include <type_traits>

#include <qqbar/dual.hpp>

namespace qqbar::detail {

// Unqualified calls then find these for built-in types and the friends of dual otherwise.
using std::abs, std::atan, std::atan2, std::atanh, std::cos, std::exp, std::expm1, std::log, std::log1p, std::pow,
    std::sin, std::sqrt;

inline constexpr double pi = 3.14159265358979323846;
inline constexpr double pi2 = pi * pi;
inline constexpr double ln2 = 0.69314718055994530942;
inline constexpr double euler_gamma = 0.57721566490153286061;
inline constexpr double zeta2 = pi2 / 6;
inline constexpr double zeta3 = 1.20205690315959428540;
inline constexpr double zeta4 = pi2 * pi2 / 90;
inline constexpr double zeta5 = 1.03692775514336992633;

template <class T>
inline constexpr bool is_dual = false;
template <int N>
inline constexpr bool is_dual<dual<N>> = true;

template <class T>
inline constexpr bool is_real = std::is_arithmetic_v<T> || is_dual<T>;

/// A dual number as a row of doubles: the value, then the derivatives.
template <class T>
inline constexpr int component_count = sizeof(T) / sizeof(double);

template <class T>
QQBAR_INLINE auto& component(T& x, [[maybe_unused]] int i) {
  if constexpr (is_dual<std::remove_const_t<T>>) {
    return i == 0 ? x.value : x.gradient[i - 1];
  } else {
    return x;
  }
}

/// True if the value and every derivative vanish, so that a term with this factor can be skipped.
constexpr bool is_zero(double x) { return x == 0; }
template <int N>
constexpr bool is_zero(const dual<N>& x) {
  for (const double slope : x.gradient) {
    if (slope != 0) return false;
  }
  return x.value == 0;
}

template <class T>
QQBAR_INLINE constexpr T square(const T& x) {
  return x * x;
}

template <class T>
QQBAR_INLINE constexpr T cube(const T& x) {
  return x * x * x;
}

/// c[0] + c[1] x + c[2] x^2 + ...
template <class T, std::size_t Size>
constexpr T polynomial(const double (&c)[Size], const T& x) {
  T sum{c[Size - 1]};
  for (std::size_t k = Size - 1; k-- > 0;) sum = sum * x + c[k];
  return sum;
}

}  // namespace qqbar::detail
