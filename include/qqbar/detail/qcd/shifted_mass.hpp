// Expands a function of the pole mass around the input mass, by evaluating it on a series.
#pragma once

#include <type_traits>

#include <qqbar/detail/math/dilogarithm.hpp>
#include <qqbar/detail/math/series.hpp>

namespace qqbar::detail {

/// A number whose term of order k comes from k orders in the pole mass less the input mass.
template <class T>
struct shifted {
  series<T, 3> orders;

  shifted() = default;
  template <class Constant, std::enable_if_t<is_real<Constant>, int> = 0>
  shifted(const Constant& value) : orders{{static_cast<T>(value)}} {}
  explicit shifted(const series<T, 3>& terms) : orders{terms} {}

  /// The pole mass. The LO term of the shift is one order higher than the mass.
  static shifted mass(const T& input, const series<T, 3>& shift) { return input + shifted{shift.delayed(1)}; }

  friend shifted operator+(const shifted& a, const shifted& b) { return shifted{a.orders + b.orders}; }
  friend shifted operator-(const shifted& a, const shifted& b) { return shifted{a.orders - b.orders}; }
  QQBAR_NOINLINE friend shifted operator*(const shifted& a, const shifted& b) { return shifted{a.orders * b.orders}; }
  QQBAR_NOINLINE friend shifted operator/(const shifted& a, const shifted& b) { return shifted{a.orders / b.orders}; }
  shifted& operator+=(const shifted& b) { return *this = *this + b; }

  friend shifted log(const shifted& a) { return a.antiderivative(log(a.orders[0]), 1 / a); }
  friend shifted dilogarithm(const shifted& a) {
    return a.antiderivative(dilogarithm(a.orders[0]), 0 - log(1 - a) / a);
  }

 private:
  /// f(*this), from its leading term and f'(*this).
  shifted antiderivative(const T& leading, const shifted& slope) const {
    const series<T, 3> change = slope.orders * series<T, 3>{{orders[1], 2 * orders[2], 3 * orders[3]}};
    return shifted{series<T, 3>{{leading, change[0], change[1] / 2, change[2] / 3}}};
  }
};

}  // namespace qqbar::detail
