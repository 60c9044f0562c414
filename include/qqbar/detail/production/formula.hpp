// The R ratio from couplings and correlators: the one formula for single points, arrays and dual numbers.
#pragma once

#include <qqbar/breakdown.hpp>
#include <qqbar/detail/kernel/correlators.hpp>
#include <qqbar/detail/production/couplings.hpp>

namespace qqbar::detail {

template <class T>
struct kinematics {
  T sqrt_s, inverse_s;
  T z;     ///< s/(s - mZ^2)
  T flux;  ///< 4/s, or 1 where the correlators hold its expansion
};

/// arXiv:1605.03010, section 4; docs/physics/cross_section.md, equation (10).
template <class T>
QQBAR_INLINE cross_section_parts<T> r_ratio_parts(const production_couplings<T>& coupling,
                                                  const correlator_values<T>& correlator, const kinematics<T>& at) {
  cross_section_parts<T> r;
  r.s_wave = coupling.vector_at(at.z) * correlator.vector;
  r.p_wave = coupling.axial_at(at.z) * correlator.axial;
  r.electroweak = (coupling.weak_at(at.z) * correlator.weak).im;
  r.nonresonant = coupling.nonresonant.r_ratio(at.inverse_s, at.z);
  return r;
}

/// A term that only some options bring, and that is no sum of universal functions. A model without it pays nothing.
template <class T>
class optional_term {
 public:
  virtual ~optional_term() = default;

  /// x = -(E + i Gamma)/rydberg.
  virtual void apply(cross_section_parts<T>& r, const production_couplings<T>& coupling, const kinematics<T>& at,
                     const complex<T>& x) const = 0;
};

}  // namespace qqbar::detail
