// Analytic functions of dual numbers: evaluate with one derivative, then apply the chain rule once.
#pragma once

#include <type_traits>

#include <qqbar/detail/math/complex.hpp>

namespace qqbar::detail {

/// The scalar in which a function of one variable is evaluated for a result of type T.
template <class T>
using single_slope = std::conditional_t<is_dual<T>, dual<1>, double>;

template <class T>
complex<single_slope<T>> as_variable(const complex<T>& z) {
  if constexpr (is_dual<T>) {
    return {dual<1>::variable(z.re.value, 0), z.im.value};
  } else {
    return z;
  }
}

/// f(z), from f = f(as_variable(z)).
template <class T>
complex<T> chain_rule(const complex<single_slope<T>>& f, [[maybe_unused]] const complex<T>& z) {
  if constexpr (is_dual<T>) {
    const double re = f.re.gradient[0], im = f.im.gradient[0];
    return {T::chain(f.re.value, re, z.re, -im, z.im), T::chain(f.im.value, im, z.re, re, z.im)};
  } else {
    return f;
  }
}

template <class T>
QQBAR_INLINE auto without_derivatives(const T& c) {
  return value_of(c);
}
template <class T>
QQBAR_INLINE complex<double> without_derivatives(const complex<T>& c) {
  return values_of(c);
}

/// A sum of coefficients, which depend on the parameters, times analytic functions of z.
template <class T>
struct analytic_sum {
  complex<T> at_fixed_z{};
  complex<double> slope{};

  /// The coefficient is a T or a complex T.
  template <class Coefficient>
  QQBAR_INLINE void add(const Coefficient& c, const complex<single_slope<T>>& f) {
    at_fixed_z += c * values_of(f);
    if constexpr (is_dual<T>) slope += without_derivatives(c) * complex<double>{f.re.gradient[0], f.im.gradient[0]};
  }

  QQBAR_INLINE complex<T> at([[maybe_unused]] const complex<T>& z) const {
    if constexpr (is_dual<T>) return at_fixed_z + slope * (z - values_of(z));
    return at_fixed_z;
  }
};

/// The same, for half the work where only the imaginary part is needed.
template <class T>
struct imaginary_sum {
  T at_fixed_z{};
  complex<double> slope{};

  template <class Coefficient>
  QQBAR_INLINE void add(const Coefficient& c, const complex<single_slope<T>>& f) {
    at_fixed_z += (c * values_of(f)).im;
    if constexpr (is_dual<T>) slope += without_derivatives(c) * complex<double>{f.re.gradient[0], f.im.gradient[0]};
  }

  QQBAR_INLINE T at([[maybe_unused]] const complex<T>& z) const {
    if constexpr (is_dual<T>) return at_fixed_z + (slope * (z - values_of(z))).im;
    return at_fixed_z;
  }
};

}  // namespace qqbar::detail
