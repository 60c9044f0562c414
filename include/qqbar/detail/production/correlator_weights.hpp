// The terms of the correlators, before pole resummation. arXiv:1605.03010, section 4; equation numbers are those of
// docs/physics/cross_section.md. Each term is checked against an independent implementation, to 1e-8 of the whole.
#pragma once

#include <qqbar/detail/green/p_wave.hpp>
#include <qqbar/detail/production/correlator_sum.hpp>

namespace qqbar::detail {

/// For the LO or the NLO term of the S-wave Green function; x counts as two orders, so no more are needed.
template <class T>
weights<T> times_x(const weights<T>& green) {
  using namespace basis;
  weights<T> product;
  product += term<x>(green[one]) + term<xF>(green[F]) + term<xF0>(green[F0]) + term<xF1>(green[F1]);
  return product;
}

/// cv^2 G. The vector correlator of equation (7) is this and the next four terms.
template <int Order, class T>
void add_leading_current(const correlator_sum<Order, T>& r) {
  r.add(r.e.cv2, r.e.green);
}

/// -E/m (cv dv/3 + cv^2) G: the current with two derivatives, and the flux factor if it is expanded.
template <int Order, class T>
void add_energy_terms(const correlator_sum<Order, T>& r) {
  const expansion<Order, T>& e = r.e;
  series<T, Order> factor = 1.0 / 12 * e.cv_dv;
  if (e.expand_s()) factor += 0.25 * e.cv2.delayed(2);
  for (int k = 0; k <= Order - 2; ++k) r.add(square(e.s.v) * factor, times_x(e.green[k]), k);
}

/// -Gamma^2/(4 m) cv^2 dG/dE, from the square of the complex mass. Equation (14).
template <int Order, class T>
void add_squared_width(const correlator_sum<Order, T>& r, const T& width) {
  const coulomb_problem<T>& s = r.e.s;
  weights<T> slope;
  slope[basis::dF] = s.factor.v_width2 * square(width) / (4 * s.m * s.rydberg);
  r.add(r.e.cv2, slope, 2);
}

/// Gamma/m cv^2 G, times i. The expanded flux factor holds the real energy, which is E + i Gamma less this term.
template <int Order, class T>
void add_flux_width(const correlator_sum<Order, T>& r, const T& width) {
  if (r.e.expand_s()) r.add(T{width / r.e.s.m} * r.e.cv2.delayed(2), r.e.green);
}

/// Time dilation of the decay, times i. Equation (14).
template <int Order, class T>
void add_time_dilation(const correlator_sum<Order, T>& r, const T& width) {
  weights<T> dilation = r.e.green[0];
  dilation += (-0.5) * x_slope_of_F<T>() + term<basis::one, T>(-0.5);
  r.add(T{-r.e.s.factor.v_width_kinetic * width / r.e.s.m} * r.e.cv2, dilation, 2);
}

/// cv G, which multiplies the electroweak coefficient and so starts at N2LO. Equation (8).
template <int Order, class T>
void add_electroweak_correlator(const correlator_sum<Order, T>& r) {
  r.add(r.e.cv.delayed(2), r.e.green);
}

/// 2/(3 m^2) ca^2 in the unit of the P-wave Green function, from its first order on.
template <int Order, class T>
series<T, Order - 2> axial_factor(const expansion<Order, T>& e) {
  const auto ca = axial_current<Order - 2>(e.model.theory.strong, e.s.factor);
  return T{2 * square(e.s.v)} * (ca * ca);
}

/// 2/(3 m^2) ca^2 P, which starts at N2LO. Equation (9).
template <int Order, class T>
void add_axial_correlator(const correlator_sum<Order, T>& r, const series<weights<T>, Order - 2>& p_wave) {
  r.add(axial_factor(r.e).template resized<Order>().delayed(2), p_wave);
}

}  // namespace qqbar::detail
