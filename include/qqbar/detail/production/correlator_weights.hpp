// The correlators as series of weights of the universal functions, in units of expansion::unit and before pole
// resummation. arXiv:1605.03010, section 4. Each is checked against an independent implementation to 1e-7.
#pragma once

#include <qqbar/detail/green/p_wave.hpp>
#include <qqbar/detail/production/expansion.hpp>

namespace qqbar::detail {

/// cv^2 G. The vector correlator of docs/physics/cross_section.md, equation (7), is this and the next four terms.
template <int Order, class T>
void add_leading_current(series<weights<T>, Order>& r, const expansion<Order, T>& e) {
  add_product(r, e.cv2, e.green);
}

/// -E/m (cv dv/3 + cv^2) G: the current with two derivatives, and the flux factor if it is expanded.
template <int Order, class T>
void add_energy_terms(series<weights<T>, Order>& r, const expansion<Order, T>& e) {
  series<T, Order> factor = 1.0 / 12 * e.cv_dv;
  if (e.expand_s()) factor += 0.25 * e.cv2.delayed(2);
  add_product(r, square(e.s.v) * factor, x_times_leading_terms(e.green));
}

/// -Gamma^2/(4 m) cv^2 dG/dE, from the square of the complex mass. Equation (14) of that page.
template <int Order, class T>
void add_squared_width(series<weights<T>, Order>& r, const expansion<Order, T>& e, const T& width) {
  const T size = e.s.factor.v_width2 * square(width) / (4 * e.s.m * e.s.rydberg);
  for (int k = 2; k <= Order; ++k) r[k][basis::dF] += size * e.cv2[k - 2];
}

/// Over i. The expanded flux factor holds the real energy, which is E + i Gamma less this term.
template <int Order, class T>
series<weights<T>, Order> flux_width_term(const expansion<Order, T>& e, const T& width) {
  series<weights<T>, Order> r;
  if (e.expand_s()) add_product(r, T{width / e.s.m} * e.cv2.delayed(2), e.green);
  return r;
}

/// Over i. Time dilation of the decay, equation (14).
template <int Order, class T>
series<weights<T>, Order> time_dilation_term(const expansion<Order, T>& e, const T& width) {
  series<weights<T>, Order> dilation, r;
  dilation[0] = e.green[0];
  dilation[0] += (-0.5) * x_slope_of_F<T>() + term<basis::one, T>(-0.5);
  add_product(r, T{-e.s.factor.v_width_kinetic * width / e.s.m} * e.cv2.delayed(2), dilation);
  return r;
}

/// cv G, which multiplies the electroweak coefficient and so starts at N2LO. Equation (8).
template <int Order, class T>
series<weights<T>, Order> electroweak_correlator(const expansion<Order, T>& e) {
  series<weights<T>, Order> r;
  add_product(r, e.cv.delayed(2), e.green);
  return r;
}

/// 2/(3 m^2) ca^2 in the unit of the P-wave Green function, from its first order on.
template <int Order, class T>
series<T, Order - 2> axial_factor(const expansion<Order, T>& e) {
  const auto ca = axial_current<Order - 2>(e.model.theory.strong, e.s.factor);
  return T{2 * square(e.s.v)} * (ca * ca);
}

/// 2/(3 m^2) ca^2 P, which starts at N2LO. Equation (9).
template <int Order, class T>
series<weights<T>, Order> axial_correlator(const expansion<Order, T>& e, const series<weights<T>, Order - 2>& p_wave) {
  series<weights<T>, Order - 2> r;
  add_product(r, axial_factor(e), p_wave);
  return r.template resized<Order>().delayed(2);
}

}  // namespace qqbar::detail
