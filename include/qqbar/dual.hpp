// Dual numbers: a value with its exact derivatives in N parameters.
#pragma once

#include <array>
#include <cmath>
#include <cstddef>

#include <qqbar/detail/math/compiler.hpp>

namespace qqbar {

/// Use it as the scalar type of a model: `p.mass = dual<2>::variable(171.5, 0)`.
template <int N>
struct dual {
  static_assert(N > 0, "qqbar: a dual number needs at least one derivative");

  double value = 0;
  std::array<double, N> gradient{};

  constexpr dual() = default;
  constexpr dual(double constant) : value{constant} {}

  /// The parameter number `index`, counted from 0.
  static constexpr dual variable(double value, int index) {
    dual x{value};
    x.gradient.at(static_cast<std::size_t>(index)) = 1;
    return x;
  }

  /// f(*this), given f and f' at this value.
  QQBAR_INLINE constexpr dual chain(double f, double slope) const {
    dual y{f};
    QQBAR_UNROLL
    for (int i = 0; i < N; ++i) y.gradient[i] = slope * gradient[i];
    return y;
  }

  /// f(a, b), given f and its two partial derivatives.
  QQBAR_INLINE static constexpr dual chain(double f, double by_a, const dual& a, double by_b, const dual& b) {
    dual y{f};
    QQBAR_UNROLL
    for (int i = 0; i < N; ++i) y.gradient[i] = by_a * a.gradient[i] + by_b * b.gradient[i];
    return y;
  }

  QQBAR_INLINE friend constexpr dual operator+(const dual& a) { return a; }
  QQBAR_INLINE friend constexpr dual operator-(const dual& a) { return a.chain(-a.value, -1); }
  QQBAR_INLINE friend constexpr dual operator+(const dual& a, const dual& b) {
    return chain(a.value + b.value, 1, a, 1, b);
  }
  QQBAR_INLINE friend constexpr dual operator+(const dual& a, double b) { return a.chain(a.value + b, 1); }
  QQBAR_INLINE friend constexpr dual operator+(double a, const dual& b) { return b + a; }
  QQBAR_INLINE friend constexpr dual operator-(const dual& a, const dual& b) {
    return chain(a.value - b.value, 1, a, -1, b);
  }
  QQBAR_INLINE friend constexpr dual operator-(const dual& a, double b) { return a.chain(a.value - b, 1); }
  QQBAR_INLINE friend constexpr dual operator-(double a, const dual& b) { return b.chain(a - b.value, -1); }
  QQBAR_INLINE friend constexpr dual operator*(const dual& a, const dual& b) {
    return chain(a.value * b.value, b.value, a, a.value, b);
  }
  QQBAR_INLINE friend constexpr dual operator*(const dual& a, double b) { return a.chain(a.value * b, b); }
  QQBAR_INLINE friend constexpr dual operator*(double a, const dual& b) { return b * a; }
  QQBAR_INLINE friend constexpr dual operator/(const dual& a, const dual& b) {
    const double inverse = 1 / b.value;
    const double ratio = a.value / b.value;
    return chain(ratio, inverse, a, -ratio * inverse, b);
  }
  QQBAR_INLINE friend constexpr dual operator/(const dual& a, double b) { return a.chain(a.value / b, 1 / b); }
  QQBAR_INLINE friend constexpr dual operator/(double a, const dual& b) {
    const double ratio = a / b.value;
    return b.chain(ratio, -ratio / b.value);
  }

  template <class S>
  QQBAR_INLINE constexpr dual& operator+=(const S& b) {
    return *this = *this + b;
  }
  template <class S>
  QQBAR_INLINE constexpr dual& operator-=(const S& b) {
    return *this = *this - b;
  }
  template <class S>
  QQBAR_INLINE constexpr dual& operator*=(const S& b) {
    return *this = *this * b;
  }
  template <class S>
  QQBAR_INLINE constexpr dual& operator/=(const S& b) {
    return *this = *this / b;
  }

  // Comparisons look at the value alone.
  friend constexpr bool operator==(const dual& a, const dual& b) { return a.value == b.value; }
  friend constexpr bool operator!=(const dual& a, const dual& b) { return a.value != b.value; }
  friend constexpr bool operator<(const dual& a, const dual& b) { return a.value < b.value; }
  friend constexpr bool operator>(const dual& a, const dual& b) { return a.value > b.value; }
  friend constexpr bool operator<=(const dual& a, const dual& b) { return a.value <= b.value; }
  friend constexpr bool operator>=(const dual& a, const dual& b) { return a.value >= b.value; }

  friend dual abs(const dual& x) { return x.value < 0 ? -x : x; }
  friend dual sqrt(const dual& x) {
    const double root = std::sqrt(x.value);
    return x.chain(root, 0.5 / root);
  }
  friend dual exp(const dual& x) {
    const double power = std::exp(x.value);
    return x.chain(power, power);
  }
  friend dual expm1(const dual& x) { return x.chain(std::expm1(x.value), std::exp(x.value)); }
  friend dual log(const dual& x) { return x.chain(std::log(x.value), 1 / x.value); }
  friend dual log1p(const dual& x) { return x.chain(std::log1p(x.value), 1 / (1 + x.value)); }
  friend dual pow(const dual& x, double n) { return x.chain(std::pow(x.value, n), n * std::pow(x.value, n - 1)); }
  friend dual pow(const dual& x, const dual& n) { return exp(n * log(x)); }
  friend dual sin(const dual& x) { return x.chain(std::sin(x.value), std::cos(x.value)); }
  friend dual cos(const dual& x) { return x.chain(std::cos(x.value), -std::sin(x.value)); }
  friend dual atan(const dual& x) { return x.chain(std::atan(x.value), 1 / (1 + x.value * x.value)); }
  friend dual atanh(const dual& x) { return x.chain(std::atanh(x.value), 1 / (1 - x.value * x.value)); }
  friend dual atan2(const dual& y, const dual& x) {
    const double inverse_norm = 1 / (x.value * x.value + y.value * y.value);
    return chain(std::atan2(y.value, x.value), x.value * inverse_norm, y, -y.value * inverse_norm, x);
  }
};

/// The value of a scalar without its derivatives.
constexpr double value_of(double x) { return x; }
template <int N>
constexpr double value_of(const dual<N>& x) {
  return x.value;
}

}  // namespace qqbar
