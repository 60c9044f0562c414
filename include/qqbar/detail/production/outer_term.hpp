// What a model needs from a result away from threshold. Only the types that can have one hold its code.
#pragma once

#include <qqbar/detail/errors.hpp>
#include <qqbar/energy_range.hpp>

namespace qqbar::detail {

template <class T>
class outer_term {
 public:
  virtual ~outer_term() = default;

  /// R = (1 - weight) R_threshold + weight r_ratio. docs/physics/continuum.md, equation (1).
  virtual T weight(const T& sqrt_s) const = 0;
  virtual T r_ratio(const T& sqrt_s) const = 0;
  virtual double relative_error(double sqrt_s) const = 0;

  T lowest_energy{};
  energy_range valid;
  energy_range threshold_alone;  ///< where the weight is 0
  energy_range upper_window;     ///< where it rises to 1
};

[[noreturn]] QQBAR_RARE inline void reject_outside_continuum(double sqrt_s, const energy_range& range,
                                                             const char* reason) {
  reject_outside<energy_error>("sqrt_s", sqrt_s, "GeV", range.low, range.high, reason);
}

}  // namespace qqbar::detail
