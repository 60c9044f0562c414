// The top width, as in arXiv:1605.03010, section 3.6.
#pragma once

#include "detail/linkage.hpp"
#include "parameters.hpp"

#if QQBAR_THRESHOLD_DEFINES
#include <qqbar/width.hpp>

#include "detail/translation.hpp"
#endif

namespace QQbar_threshold {
inline namespace QQBAR_THRESHOLD_FUNCTIONS {

/// In GeV; N3LO is refused.
QQBAR_THRESHOLD_API double top_width(double mu, double mass, order at, const options& opt = top_options());

#if QQBAR_THRESHOLD_DEFINES
QQBAR_THRESHOLD_API double top_width(double mu, double mass, order at, const options& opt) {
  const qqbar::configuration c = detail::configuration_of(at, opt);
  return qqbar::top_width(detail::stable_top(mu, mass, opt), c.scheme, c.order);
}
#endif

}  // namespace QQBAR_THRESHOLD_FUNCTIONS
}  // namespace QQbar_threshold
