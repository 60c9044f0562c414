// The three correlators as weights of the universal functions, before pole resummation.
// arXiv:1605.03010, section 4; docs/physics/cross_section.md.
#pragma once

#include <qqbar/detail/production/expansion.hpp>

namespace qqbar::detail {

/// The vector correlator is vector + i width; `weak` multiplies the electroweak coefficients.
enum correlator : int { vector_part, width_part, weak_part, axial_part, correlator_count };

/// d/dE of a correlator.
template <class T>
weights<T> energy_slope(const weights<T>& w, const coulomb_scales<T>& s) {
  return weights<T>{}.add(T{-1 / s.rydberg}, x_derivative(w));
}

/// The sum of the terms. An insertion scheme also expands in the distance between the leading and the true threshold.
template <int Order, class T>
weights<T> scheme_sum(const series<weights<T>, Order>& r, const expansion<Order, T>& e) {
  weights<T> sum = r.sum();
  if (!e.masses.insertion) return sum;
  series<T, Order> shift = -2 * e.masses.terms.template resized<Order>();
  shift[0] = 0;
  for (int k = 0; k < Order; ++k) {
    weights<T> derivative = r[k];
    series<T, Order> taylor = series<T, Order>::from(k, T{1});
    for (int j = 1; k + j <= Order; ++j) {
      derivative = energy_slope(derivative, e.s);
      taylor = 1.0 / j * (taylor * shift);
      sum.add(taylor.sum(), derivative);
    }
  }
  return sum;
}

/// An insertion scheme also expands the LO and NLO terms in the mass at fixed energy. Real constants are left out.
template <int Order, class T>
void add_mass_insertion(series<weights<T>, Order>& r, const expansion<Order, T>& e) {
  using namespace basis;
  const double power = e.in.expand_s ? 0 : 2;
  weights<T> leading_dot;  // m d/dm
  leading_dot += term<F, T>(power) + (-1) * x_slope_of_F<T>();
  const T relative = e.masses.terms[0] / e.s.m;
  r[2].add(relative, leading_dot);
  if constexpr (Order >= 3) {
    r[3].add(T{e.masses.terms[1] / e.s.m + relative * e.cv2[1]}, leading_dot);
    const T &p0 = e.green[1][F0], &p1 = e.green[1][F1];
    r[3] += relative * (term<F0>(power * p0 - p1) + term<F1>(power * p1) + (-p0) * x_slope_of_F0<T>() +
                        term<F01>(p1 / 2) + term<F0>(p1 / 2));
  }
}

/// The part that is real below threshold, in units of flux * norm.
template <int Order, class T>
weights<T> vector_weights(const expansion<Order, T>& e) {
  series<weights<T>, Order> r;
  add_product(r, e.cv2, e.green);
  if constexpr (Order >= 2) {
    series<T, Order> energy_factor = 1.0 / 12 * e.cv_dv;
    if (e.in.expand_s) energy_factor += 0.25 * e.cv2.delayed(2);
    add_product(r, square(e.s.v) * energy_factor, x_times_leading_terms(e.green));
    const T width2 = e.in.contributions.v_width2 * square(e.in.width) / (4 * e.s.m * e.s.rydberg);
    for (int k = 2; k <= Order; ++k) r[k][basis::dF] += width2 * e.cv2[k - 2];
    if (e.masses.insertion) add_mass_insertion(r, e);
  }
  return scheme_sum(r, e);
}

/// The expanded flux factor holds the real energy, which is E + i Gamma less this term.
template <int Order, class T>
weights<T> flux_width_weights(const expansion<Order, T>& e) {
  if (!e.in.expand_s) return {};
  series<weights<T>, Order> r;
  add_product(r, T{e.in.width / e.s.m} * e.cv2.delayed(2), e.green);
  return scheme_sum(r, e);
}

/// Time dilation of the decay, over i.
template <int Order, class T>
weights<T> dilation_weights(const expansion<Order, T>& e) {
  series<weights<T>, Order> dilation, r;
  dilation[0] = e.green[0];
  dilation[0] += (-0.5) * x_slope_of_F<T>() + term<basis::one, T>(-0.5);
  add_product(r, T{-e.in.contributions.v_width_kinetic * e.in.width / e.s.m} * e.cv2.delayed(2), dilation);
  return scheme_sum(r, e);
}

template <int Order, class T>
weights<T> weak_weights(const expansion<Order, T>& e) {
  series<weights<T>, Order> r;
  add_product(r, e.cv.delayed(2), e.green);
  return scheme_sum(r, e);
}

/// 2/(3 m^2) ca^2 P, from its first order on.
template <int Order, class T>
series<T, Order - 2> axial_factor(const expansion<Order, T>& e) {
  const auto ca = axial_current<Order - 2>(e.in, e.s.a);
  return T{2 * square(e.s.v)} * (ca * ca);
}

template <int Order, class T>
weights<T> axial_weights(const expansion<Order, T>& e, const series<weights<T>, Order - 2>& p_wave) {
  series<weights<T>, Order - 2> r;
  add_product(r, axial_factor(e), p_wave);
  return scheme_sum(r.template resized<Order>().delayed(2), e);
}

}  // namespace qqbar::detail
