// Initial-state radiation, as in version 2 of QQbar_threshold. docs/physics/radiation.md.
#pragma once

#include "constants.hpp"
#include "detail/linkage.hpp"

#if QQBAR_THRESHOLD_DEFINES
#include <qqbar/radiation.hpp>
#endif

namespace QQbar_threshold {
inline namespace QQBAR_THRESHOLD_FUNCTIONS {

/// The exponent beta.
QQBAR_THRESHOLD_API double ISR_log(double sqrt_s, double alpha);
/// The density of x = s'/s.
QQBAR_THRESHOLD_API double luminosity_function(double x, double beta);
/// The same density in t = (1 - x)^beta.
QQBAR_THRESHOLD_API double modified_luminosity_function(double t, double beta);

#if QQBAR_THRESHOLD_DEFINES
QQBAR_THRESHOLD_API double ISR_log(double sqrt_s, double alpha) { return qqbar::isr_exponent(sqrt_s, alpha); }

QQBAR_THRESHOLD_API double luminosity_function(double x, double beta) { return qqbar::luminosity_function(x, beta); }

QQBAR_THRESHOLD_API double modified_luminosity_function(double t, double beta) {
  return qqbar::modified_luminosity_function(t, beta);
}
#endif

}  // namespace QQBAR_THRESHOLD_FUNCTIONS
}  // namespace QQbar_threshold
