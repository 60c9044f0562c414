// What an insertion scheme adds to a correlator. docs/physics/cross_section.md, equation (13).
#pragma once

#include <qqbar/detail/production/correlator_sum.hpp>

namespace qqbar::detail {

/// The terms with primes: the Taylor series of factor * w in the distance from the leading to the true threshold.
template <int Order, class T>
void add_threshold_shift(weights<T>& sum, const series<T, Order>& factor, const weights<T>& w,
                         const expansion<Order, T>& e) {
  series<T, Order> shift = T{2 / e.s.rydberg} * e.model.masses.terms.template resized<Order>(),
                   taylor = factor;  // of x
  shift[0] = 0;
  weights<T> derivative = w;
  for (int j = 1; j <= Order; ++j) {
    taylor = 1.0 / j * (taylor * shift);
    if (is_zero(taylor.sum())) return;
    derivative = x_derivative(derivative);
    add_weights(sum, T{e.unit() * taylor.sum()}, derivative);
  }
}

/// The terms with dots: the LO and NLO terms of the vector correlator, expanded in the mass at fixed energy. Real
/// constants are left out.
template <int Order, class T>
void add_mass_insertion([[maybe_unused]] weights<T>& sum, [[maybe_unused]] const expansion<Order, T>& e) {
  using namespace basis;
  if constexpr (Order >= 2) {
    const series<T, 3>& mass_terms = e.model.masses.terms;
    const double power = e.expand_s() ? 0 : 2;
    const T relative = mass_terms[0] / e.s.m;
    weights<T> leading_dot;  // m d/dm
    leading_dot += term<F, T>(power) + (-1) * x_slope_of_F<T>();
    const auto factor = series<T, Order>::from(2, relative, mass_terms[1] / e.s.m + relative * e.cv2[1]);
    add_weights(sum, T{e.unit() * factor.sum()}, leading_dot);
    add_threshold_shift(sum, factor, leading_dot, e);
    if constexpr (Order >= 3) {
      const T &p0 = e.green[1][F0], &p1 = e.green[1][F1];
      sum += (e.unit() * relative) * (term<F0>(power * p0 - p1) + term<F1>(power * p1) + (-p0) * x_slope_of_F0<T>() +
                                      term<F01>(p1 / 2) + term<F0>(p1 / 2));
    }
  }
}

template <int Order, class T>
inline constexpr insertion_rule<Order, T> insertion_rule_for{&add_threshold_shift<Order, T>,
                                                             &add_mass_insertion<Order, T>};

}  // namespace qqbar::detail
