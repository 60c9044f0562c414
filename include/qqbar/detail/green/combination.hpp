// Linear combinations of the universal functions, so that a Green function is written once, as in the papers, and
// yields weights rather than a value.
#pragma once

#include <array>
#include <cstddef>
#include <stdexcept>
#include <utility>

#include <qqbar/detail/green/basis.hpp>
#include <qqbar/detail/math/series.hpp>

namespace qqbar::detail {
namespace basis {

/// The two functions that need no table.
inline constexpr int one = count;
inline constexpr int x = count + 1;

/// The function that is the product of two others. Only used at compile time, where the throw is an error.
constexpr int product(int a, int b) {
  if (a == one || b == one) return a == one ? b : a;
  constexpr int known[][3] = {{x, F, xF},  {x, F0, xF0},  {x, F1, xF1},  {x, F00, xF00}, {x, F01, xF01},
                              {F, F, F_F}, {F, F0, F_F0}, {F, F1, F_F1}, {F, F_F, F_F_F}};
  for (const auto& row : known) {
    if ((a == row[0] && b == row[1]) || (a == row[1] && b == row[0])) return row[2];
  }
  throw std::logic_error{"qqbar: this product is not in the basis"};
}

}  // namespace basis

/// A sum of a few functions, which are known at compile time and may repeat.
template <class T, int... Functions>
struct combination {
  std::array<T, sizeof...(Functions)> factors;
};

template <int Function, class T>
constexpr combination<T, Function> term(const T& factor) {
  return {{factor}};
}

template <class T, int... A, int... B>
constexpr combination<T, A..., B...> operator+(const combination<T, A...>& a, const combination<T, B...>& b) {
  combination<T, A..., B...> sum{};
  QQBAR_UNROLL
  for (std::size_t i = 0; i < sizeof...(A); ++i) sum.factors[i] = a.factors[i];
  QQBAR_UNROLL
  for (std::size_t i = 0; i < sizeof...(B); ++i) sum.factors[sizeof...(A) + i] = b.factors[i];
  return sum;
}

template <class S, class T, int... A, std::enable_if_t<is_real<S>, int> = 0>
constexpr combination<T, A...> operator*(const S& factor, combination<T, A...> a) {
  QQBAR_UNROLL
  for (std::size_t i = 0; i < sizeof...(A); ++i) a.factors[i] *= factor;
  return a;
}

template <int Function, class T, int... B>
constexpr combination<T, basis::product(Function, B)...> times_function(const combination<T, B...>& b) {
  return {b.factors};
}

template <class T, int... A, int... B, std::size_t... Index>
constexpr auto multiply_out(const combination<T, A...>& a, const combination<T, B...>& b,
                            std::index_sequence<Index...>) {
  return ((a.factors[Index] * times_function<A>(b)) + ...);
}

template <class T, int... A, int... B>
constexpr auto operator*(const combination<T, A...>& a, const combination<T, B...>& b) {
  return multiply_out(a, b, std::make_index_sequence<sizeof...(A)>{});
}

/// One weight for each function of the basis, for 1 and for x.
template <class T>
struct weights {
  static constexpr int size = (basis::x + 4) / 4 * 4;  // -O2 vectorises only loops without a remainder

  std::array<T, size> of{};

  constexpr T& operator[](int function) { return of[function]; }
  constexpr const T& operator[](int function) const { return of[function]; }

  template <int... A>
  constexpr weights& operator+=(const combination<T, A...>& a) {
    std::size_t i = 0;
    ((of[A] += a.factors[i++]), ...);
    return *this;
  }
  constexpr weights& operator+=(const weights& b) { return add(1.0, b); }

  /// Adds factor * b. Most weights are zero, which is worth a test where a product is expensive.
  template <class S>
  constexpr weights& add(const S& factor, const weights& b) {
    if constexpr (is_dual<T>) {
      for (int f = 0; f < size; ++f) {
        if (!is_zero(b[f])) of[f] += factor * b[f];
      }
    } else {
      const weights copy = b;  // rules out an overlap, which would stop vectorisation
      const S scale = factor;
      for (int f = 0; f < size; ++f) of[f] += scale * copy[f];
    }
    return *this;
  }
};

/// x dF/dx and x dF0/dx: equation (5) of docs/physics/coulomb.md.
template <class T>
constexpr auto x_slope_of_F() {
  return term<basis::F, T>(0.5) + term<basis::F0, T>(-0.5) + term<basis::one, T>(-0.5);
}
template <class T>
constexpr auto x_slope_of_F0() {
  return term<basis::F00, T>(-1) + term<basis::one, T>(-0.5);
}

/// d/dx, of the functions that occur up to N2LO and of the derivatives that an insertion scheme takes again.
template <class T>
weights<T> x_derivative(const weights<T>& w) {
  using namespace basis;
  constexpr int slopes[][2] = {{F, dF},     {F0, dF0}, {F1, dF1},   {F2, dF2},   {F00, dF00}, {F01, dF01}, {F11, dF11},
                               {F_F, dF_F}, {dF, ddF}, {dF0, ddF0}, {dF1, ddF1}, {ddF, dddF}, {P, dP},     {x, one}};
  weights<T> slope;
  for (const auto& row : slopes) slope[row[1]] = w[row[0]];
  slope += term<F>(w[xF]) + w[xF] * x_slope_of_F<T>();
  slope += term<F0>(w[xF0]) + w[xF0] * x_slope_of_F0<T>();
  return slope;
}

}  // namespace qqbar::detail
