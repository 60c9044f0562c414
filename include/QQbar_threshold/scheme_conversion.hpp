// Pole masses, as in arXiv:1605.03010, section 3.5.
#pragma once

#include "detail/linkage.hpp"
#include "parameters.hpp"

#if QQBAR_THRESHOLD_DEFINES
#include <qqbar/masses.hpp>

#include "detail/translation.hpp"
#include "warnings.hpp"
#endif

namespace QQbar_threshold {
inline namespace QQBAR_THRESHOLD_FUNCTIONS {

QQBAR_THRESHOLD_API double top_pole_mass(double mu, double mass, order at, const options& opt = top_options());
QQBAR_THRESHOLD_API double bottom_pole_mass(double mu, double mass, order at, const options& opt = bottom_options());

#if QQBAR_THRESHOLD_DEFINES
namespace trust {

template <class Parameters>
double pole_mass(const Parameters& p, const qqbar::configuration& c) {
  const double mass = qqbar::pole_mass(p, c.scheme, c.order);
  check([&] { return qqbar::conversion_warnings(p, c.scheme, {qqbar::scheme::pole}); });
  return mass;
}

}  // namespace trust

QQBAR_THRESHOLD_API double top_pole_mass(double mu, double mass, order at, const options& opt) {
  const qqbar::configuration c = detail::configuration_of(at, opt);
  return trust::pole_mass(detail::stable_top(mu, mass, opt), c);
}

QQBAR_THRESHOLD_API double bottom_pole_mass(double mu, double mass, order at, const options& opt) {
  const qqbar::configuration c = detail::configuration_of(at, opt);
  return trust::pole_mass(detail::stable_bottom(mu, mass, opt), c);
}
#endif

}  // namespace QQBAR_THRESHOLD_FUNCTIONS
}  // namespace QQbar_threshold
