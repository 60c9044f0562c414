// A perturbative series whose arithmetic drops the terms beyond its order.
#pragma once

#include <algorithm>
#include <array>
#include <utility>

#include <qqbar/detail/math/scalar.hpp>

namespace qqbar::detail {

/// The LO, NLO, ... terms up to `Order`. T is anything that can be added and scaled.
template <class T, int Order>
struct series {
  std::array<T, Order + 1> terms{};

  constexpr T& operator[](int k) { return terms[k]; }
  constexpr const T& operator[](int k) const { return terms[k]; }

  /// The series whose terms from order `first` on are the arguments; those beyond `Order` are dropped.
  template <class... Terms>
  static constexpr series from(int first, const Terms&... values) {
    series result;
    ((first <= Order ? void(result.terms[first] = T{values}) : void(), ++first), ...);
    return result;
  }

  constexpr T sum() const {
    T total = terms[0];
    QQBAR_UNROLL
    for (int k = 1; k <= Order; ++k) total += terms[k];
    return total;
  }

  /// The same terms, each counted `orders` orders higher.
  constexpr series delayed(int orders) const {
    series result;
    for (int k = orders; k <= Order; ++k) result[k] = terms[k - orders];
    return result;
  }

  /// Cut, or padded with zeros, to another order.
  template <int Other>
  constexpr series<T, Other> resized() const {
    series<T, Other> result;
    for (int k = 0; k <= std::min(Order, Other); ++k) result[k] = terms[k];
    return result;
  }

  constexpr series& operator+=(const series& b) {
    for (int k = 0; k <= Order; ++k) terms[k] += b[k];
    return *this;
  }
  constexpr series& operator-=(const series& b) {
    for (int k = 0; k <= Order; ++k) terms[k] -= b[k];
    return *this;
  }
  friend constexpr series operator+(series a, const series& b) { return a += b; }
  friend constexpr series operator-(series a, const series& b) { return a -= b; }
};

template <class A, class B, int Order>
constexpr auto operator*(const series<A, Order>& a, const series<B, Order>& b) {
  series<decltype(a[0] * b[0]), Order> product;
  QQBAR_UNROLL
  for (int k = 0; k <= Order; ++k) {
    product[k] = a[0] * b[k];
    QQBAR_UNROLL
    for (int j = 1; j <= k; ++j) product[k] += a[j] * b[k - j];
  }
  return product;
}

template <class S, class T, int Order, std::enable_if_t<is_real<S>, int> = 0>
constexpr series<T, Order> operator*(const S& factor, series<T, Order> a) {
  for (T& term : a.terms) term = factor * term;
  return a;
}

template <class T, int Order>
constexpr series<T, Order> operator/(const series<T, Order>& a, const series<T, Order>& b) {
  const T inverse_leading = 1 / b[0];
  series<T, Order> ratio = a;
  QQBAR_UNROLL
  for (int k = 0; k <= Order; ++k) {
    QQBAR_UNROLL
    for (int j = 1; j <= k; ++j) ratio[k] -= b[j] * ratio[k - j];
    ratio[k] *= inverse_leading;
  }
  return ratio;
}

}  // namespace qqbar::detail
