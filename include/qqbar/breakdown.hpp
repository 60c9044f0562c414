// A cross section, split by origin and by order.
#pragma once

#include <array>

namespace qqbar {

template <class T = double>
struct cross_section_parts {
  T s_wave{};
  T p_wave{};
  T electroweak{};
  T nonresonant{};
  T isr_constant{};

  constexpr T sum() const { return s_wave + p_wave + electroweak + nonresonant + isr_constant; }
};

/// In pb. `by_order[k]` is the model of order k less that of order k - 1, and zero beyond the order of the model.
template <class T = double>
struct cross_section_breakdown {
  cross_section_parts<T> total;
  std::array<cross_section_parts<T>, 4> by_order;
};

/// A top cross section in pb, as the sum of the two results that `continuum` joins. Each includes its weight.
template <class T = double>
struct continuum_split {
  T threshold{};     ///< the expansion at threshold, times 1 - outer_weight
  T outer{};         ///< the fixed-order result above or below threshold, times outer_weight
  T outer_weight{};  ///< from 0 around the threshold to 1 far from it
  T total{};
};

}  // namespace qqbar
