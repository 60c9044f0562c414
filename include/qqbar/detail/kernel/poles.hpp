// The pole terms that remain after resummation, as functions of x. docs/physics/cross_section.md, "Pole resummation".
#pragma once

#include <array>
#include <vector>

#include <qqbar/detail/green/zones.hpp>
#include <qqbar/detail/math/analytic.hpp>

namespace qqbar::detail {

/// The sum of c[p] / (n^2 x - 1)^(p + 1). The coefficients are T or complex T.
template <class Coefficient>
struct expanded_pole {
  double n2;
  int orders;
  std::array<Coefficient, pole_orders> c;

  template <class Sum, class Variable>
  QQBAR_INLINE void add_to(Sum& sum, const Variable& x) const {
    const auto y = inverse(n2 * x - 1);
    auto power = y;
    sum.add(c[0], power);
    for (int p = 1; p < orders; ++p) sum.add(c[p], power *= y);
  }
};

/// residue / (x - position) in the vector correlator, and the same pole in the electroweak one.
template <class T>
struct resummed_s_pole {
  complex<T> position, residue;
  T weak_residue;
  T stable_position;  ///< without the shifts by the width
};

template <class T>
struct resummed_p_pole {
  T position, residue;
};

/// The three correlators at one x.
template <class T>
struct correlator_sums {
  imaginary_sum<T> vector, axial;
  analytic_sum<T> weak;
};

template <class T>
struct expanded_poles {
  std::vector<expanded_pole<complex<T>>> vector;
  std::vector<expanded_pole<T>> weak, axial;

  QQBAR_INLINE void add_to(correlator_sums<T>& sums, const complex<single_slope<T>>& x) const {
    for (const auto& pole : vector) pole.add_to(sums.vector, x);
    for (const auto& pole : weak) pole.add_to(sums.weak, x);
    for (const auto& pole : axial) pole.add_to(sums.axial, x);
  }
};

template <class T>
struct resummed_poles {
  std::vector<resummed_s_pole<T>> s_wave;
  std::vector<resummed_p_pole<T>> p_wave;

  QQBAR_INLINE void add_to(correlator_sums<T>& sums, const complex<single_slope<T>>& x) const {
    for (const auto& pole : s_wave) {
      const auto p = inverse(x - values_of(pole.position));
      sums.vector.add(pole.residue, p);
      sums.weak.add(pole.weak_residue, p);
      if constexpr (is_dual<T>) {
        const complex<T> moved = square(values_of(p)) * (pole.position - values_of(pole.position));
        sums.vector.at_fixed_z += (values_of(pole.residue) * moved).im;
        sums.weak.at_fixed_z += pole.weak_residue.value * moved;
      }
    }
    for (const auto& pole : p_wave) {
      const auto p = inverse(x - value_of(pole.position));
      sums.axial.add(pole.residue, p);
      if constexpr (is_dual<T>) {
        sums.axial.at_fixed_z += pole.residue.value * square(values_of(p)).im * (pole.position - pole.position.value);
      }
    }
  }
};

}  // namespace qqbar::detail
