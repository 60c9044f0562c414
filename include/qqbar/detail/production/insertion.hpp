// What an insertion scheme adds to a correlator. docs/physics/cross_section.md, equation (13).
#pragma once

#include <qqbar/detail/production/expansion.hpp>

namespace qqbar::detail {

/// The sum of the terms, expanded in the distance between the leading and the true threshold.
template <int Order, class T>
weights<T> sum_around_leading_threshold(const series<weights<T>, Order>& r, const expansion<Order, T>& e) {
  weights<T> sum = r.sum();
  series<T, Order> shift = T{2 / e.s.rydberg} * e.model.masses.terms.template resized<Order>();  // of x
  shift[0] = 0;
  for (int k = 0; k < Order; ++k) {
    weights<T> derivative = r[k];
    series<T, Order> taylor = series<T, Order>::from(k, T{1});
    for (int j = 1; k + j <= Order; ++j) {
      derivative = x_derivative(derivative);
      taylor = 1.0 / j * (taylor * shift);
      sum.add(taylor.sum(), derivative);
    }
  }
  return sum;
}

/// The LO and NLO terms of the vector correlator, expanded in the mass at fixed energy. Real constants are left out.
template <int Order, class T>
void add_mass_insertion([[maybe_unused]] series<weights<T>, Order>& r, [[maybe_unused]] const expansion<Order, T>& e) {
  using namespace basis;
  if constexpr (Order >= 2) {
    const series<T, 3>& mass_terms = e.model.masses.terms;
    const double power = e.expand_s() ? 0 : 2;
    weights<T> leading_dot;  // m d/dm
    leading_dot += term<F, T>(power) + (-1) * x_slope_of_F<T>();
    const T relative = mass_terms[0] / e.s.m;
    r[2].add(relative, leading_dot);
    if constexpr (Order >= 3) {
      r[3].add(T{mass_terms[1] / e.s.m + relative * e.cv2[1]}, leading_dot);
      const T &p0 = e.green[1][F0], &p1 = e.green[1][F1];
      r[3] += relative * (term<F0>(power * p0 - p1) + term<F1>(power * p1) + (-p0) * x_slope_of_F0<T>() +
                          term<F01>(p1 / 2) + term<F0>(p1 / 2));
    }
  }
}

/// Pointers, so that the heavy code is one template for all schemes, and yet only an insertion scheme holds these two.
template <int Order, class T>
struct insertion_rule {
  void (*add_mass_terms)(series<weights<T>, Order>&, const expansion<Order, T>&);
  weights<T> (*sum)(const series<weights<T>, Order>&, const expansion<Order, T>&);
};

template <int Order, class T>
inline constexpr insertion_rule<Order, T> insertion_rule_for{&add_mass_insertion<Order, T>,
                                                             &sum_around_leading_threshold<Order, T>};

}  // namespace qqbar::detail
