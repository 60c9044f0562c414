// The Green function and the matching coefficients of one model, as series up to its order.
// docs/physics/cross_section.md, equations (1) to (3).
#pragma once

#include <qqbar/detail/matching/currents.hpp>
#include <qqbar/detail/production/setup.hpp>

namespace qqbar::detail {

template <int Order, class T>
struct expansion {
  const setup<T>& model;
  const coulomb_problem<T>& s;
  series<weights<T>, Order> green;
  series<T, Order> cv, cv2, cv_dv;
  T flux;

  QQBAR_NOINLINE explicit expansion(const setup<T>& of)
      : model{of},
        s{of.problem},
        green{s_wave_green<Order>(s)},
        cv{vector_current<Order>(of.theory.strong, of.theory.weak, s.m, s.factor, of.theory.cv_year)},
        cv2{cv * cv},
        cv_dv{cv * derivative_current<Order>(of.theory.strong, s.m, s.factor)},
        flux{of.expanded_flux()} {}

  bool expand_s() const { return model.theory.expand_s; }
  /// Of the weights of a correlator.
  T unit() const { return flux * s.norm; }
};

}  // namespace qqbar::detail
