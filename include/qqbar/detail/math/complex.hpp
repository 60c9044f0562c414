// Complex numbers over any real scalar. std::complex is specified for floating-point types only, and over dual
// numbers its sqrt and log give wrong derivatives.
#pragma once

#include <type_traits>

#include <qqbar/detail/math/scalar.hpp>

namespace qqbar::detail {

template <class T>
struct complex {
  T re{};
  T im{};

  template <class S>
  QQBAR_INLINE constexpr complex& operator+=(const S& b) {
    return *this = *this + b;
  }
  template <class S>
  QQBAR_INLINE constexpr complex& operator-=(const S& b) {
    return *this = *this - b;
  }
  template <class S>
  QQBAR_INLINE constexpr complex& operator*=(const S& b) {
    return *this = *this * b;
  }
  template <class S>
  QQBAR_INLINE constexpr complex& operator/=(const S& b) {
    return *this = *this / b;
  }
};

/// The result of arithmetic between complex or real numbers over the real scalars A and B.
template <class A, class B>
using complex_of = std::enable_if_t<
    is_real<A> && is_real<B>,
    complex<std::conditional_t<
        is_dual<A> || is_dual<B>, std::conditional_t<is_dual<A>, A, B>,
        std::conditional_t<std::is_same_v<A, long double> || std::is_same_v<B, long double>, long double, double>>>>;

template <class T>
QQBAR_INLINE constexpr complex<T> operator-(const complex<T>& a) {
  return {-a.re, -a.im};
}
template <class T>
QQBAR_INLINE constexpr complex<T> conj(const complex<T>& a) {
  return {a.re, -a.im};
}
/// |a|^2
template <class T>
QQBAR_INLINE constexpr T norm(const complex<T>& a) {
  return a.re * a.re + a.im * a.im;
}
template <class T>
QQBAR_INLINE constexpr complex<T> inverse(const complex<T>& a) {
  const T scale = 1 / norm(a);
  return {a.re * scale, -a.im * scale};
}

template <class A, class B>
QQBAR_INLINE constexpr complex_of<A, B> operator+(const complex<A>& a, const complex<B>& b) {
  return {a.re + b.re, a.im + b.im};
}
template <class A, class B>
QQBAR_INLINE constexpr complex_of<A, B> operator+(const complex<A>& a, const B& b) {
  return {a.re + b, a.im};
}
template <class A, class B>
QQBAR_INLINE constexpr complex_of<A, B> operator+(const A& a, const complex<B>& b) {
  return {a + b.re, b.im};
}
template <class A, class B>
QQBAR_INLINE constexpr complex_of<A, B> operator-(const complex<A>& a, const complex<B>& b) {
  return {a.re - b.re, a.im - b.im};
}
template <class A, class B>
QQBAR_INLINE constexpr complex_of<A, B> operator-(const complex<A>& a, const B& b) {
  return {a.re - b, a.im};
}
template <class A, class B>
QQBAR_INLINE constexpr complex_of<A, B> operator-(const A& a, const complex<B>& b) {
  return {a - b.re, -b.im};
}
template <class A, class B>
QQBAR_INLINE constexpr complex_of<A, B> operator*(const complex<A>& a, const complex<B>& b) {
  return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}
template <class A, class B>
QQBAR_INLINE constexpr complex_of<A, B> operator*(const complex<A>& a, const B& b) {
  return {a.re * b, a.im * b};
}
template <class A, class B>
QQBAR_INLINE constexpr complex_of<A, B> operator*(const A& a, const complex<B>& b) {
  return {a * b.re, a * b.im};
}
template <class A, class B>
QQBAR_INLINE constexpr complex_of<A, B> operator/(const complex<A>& a, const complex<B>& b) {
  return a * inverse(b);
}
template <class A, class B>
QQBAR_INLINE constexpr complex_of<A, B> operator/(const complex<A>& a, const B& b) {
  return {a.re / b, a.im / b};
}
template <class A, class B>
QQBAR_INLINE constexpr complex_of<A, B> operator/(const A& a, const complex<B>& b) {
  return a * inverse(b);
}

template <class T>
T abs(const complex<T>& a) {
  return sqrt(norm(a));
}

/// The principal root. On the negative axis the sign of a zero imaginary part chooses the side.
template <class T>
complex<T> sqrt(const complex<T>& a) {
  if (a.re == 0 && a.im == 0) return {};
  const T larger = sqrt((abs(a) + abs(a.re)) * 0.5);
  const T smaller = a.im / (2 * larger);
  if (a.re >= 0) return {larger, smaller};
  return std::signbit(value_of(a.im)) ? complex<T>{-smaller, -larger} : complex<T>{smaller, larger};
}

template <class T>
complex<T> log(const complex<T>& a) {
  return {0.5 * log(norm(a)), atan2(a.im, a.re)};
}

template <class T>
complex<T> exp(const complex<T>& a) {
  const T modulus = exp(a.re);
  return {modulus * cos(a.im), modulus * sin(a.im)};
}

template <class T>
constexpr complex<double> values_of(const complex<T>& a) {
  return {value_of(a.re), value_of(a.im)};
}

}  // namespace qqbar::detail
