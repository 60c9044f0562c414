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

}  // namespace qqbar::detail
