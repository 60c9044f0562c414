// The top cross section away from threshold, and its weight beside the threshold result. Equation numbers are those of
// docs/physics/continuum.md.
#pragma once

#include <array>

#include <qqbar/detail/continuum/above.hpp>
#include <qqbar/detail/continuum/below.hpp>
#include <qqbar/detail/continuum/junction.hpp>

namespace qqbar::detail {

/// R = (1 - weight) R_threshold + weight r_ratio, equation (1). The helicities are summed with their weights.
template <class T>
class outer_result {
 public:
  /// Throws std::domain_error for a mass, a mixing angle, a coupling or a number of flavours that the fits lack.
  explicit outer_result(const continuum_input<T>& in)
      : mass_{outer::checked(in).pole_mass},
        radiation_{in.with_isr_constant ? 1 + in.weak.alpha * ((pi2 / 3 - 0.5) / pi) : T{1}},
        above_{in},
        below_{in} {}

  /// The valid range of sqrt_s, which the caller enforces.
  T lowest_energy() const { return mass_ * (2 - square(outer::largest_w)); }
  T highest_energy() const { return mass_ * (2 + square(outer::largest_v)); }

  /// The energies at which the weight leaves 1, reaches 0, leaves 0 and reaches 1. Its third derivative jumps there.
  std::array<T, 4> window_edges() const {
    return {mass_ * (2 - square(outer::lower_window.end)), mass_ * (2 - square(outer::lower_window.start)),
            mass_ * (2 + square(outer::upper_window.start)), mass_ * (2 + square(outer::upper_window.end))};
  }

  /// F, which is exactly 0 around the threshold and exactly 1 beyond the windows.
  T weight(const T& sqrt_s) const { return outer::junction_weight(excess(sqrt_s)); }

  /// R_above or R_below, with the constant of initial-state radiation. Only for energies at which the weight is not 0.
  T r_ratio(const T& sqrt_s) const {
    const T distance = excess(sqrt_s);
    return radiation_ * (distance > 0 ? above_(distance) : below_(-distance));
  }

  /// There the slope of the cross section is partly that of the weight, so no mass or width should be fitted.
  bool in_upper_window(double sqrt_s) const {
    const double v2 = sqrt_s / value_of(mass_) - 2;
    return v2 > square(outer::upper_window.start) && v2 < square(outer::upper_window.end);
  }

  /// The estimated relative error of the joined cross section.
  double relative_error(double sqrt_s) const { return outer::estimated_error(sqrt_s / value_of(mass_) - 2); }

 private:
  T excess(const T& sqrt_s) const { return sqrt_s / mass_ - 2; }

  T mass_, radiation_;
  outer::above_threshold<T> above_;
  outer::below_threshold<T> below_;
};

}  // namespace qqbar::detail
