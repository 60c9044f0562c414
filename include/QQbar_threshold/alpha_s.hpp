// The strong coupling at mu, as in arXiv:1605.03010, section 5.
#pragma once

#include "detail/linkage.hpp"
#include "options.hpp"

#if QQBAR_THRESHOLD_DEFINES
#include <qqbar/alpha_s.hpp>

#include "detail/translation.hpp"
#endif

namespace QQbar_threshold {
inline namespace QQBAR_THRESHOLD_FUNCTIONS {

QQBAR_THRESHOLD_API double alpha_s_top_with(double mu, const options& opt);
QQBAR_THRESHOLD_API double alpha_s_top(double mu, reference_coupling input);
QQBAR_THRESHOLD_API double alpha_s_top(double mu, double at_mZ = alpha_s_mZ);
QQBAR_THRESHOLD_API double alpha_s_bottom_with(double mu, const options& opt);
QQBAR_THRESHOLD_API double alpha_s_bottom(double mu, reference_coupling input);
QQBAR_THRESHOLD_API double alpha_s_bottom(double mu, double at_mZ = alpha_s_mZ);

#if QQBAR_THRESHOLD_DEFINES
QQBAR_THRESHOLD_API double alpha_s_top_with(double mu, const options& opt) {
  return qqbar::alpha_s(detail::stable_top(mu, qqbar::top_parameters<>{}.mass, opt));
}

QQBAR_THRESHOLD_API double alpha_s_top(double mu, reference_coupling input) {
  options opt;
  opt.alpha_s_mu0 = input;
  return alpha_s_top_with(mu, opt);
}

QQBAR_THRESHOLD_API double alpha_s_top(double mu, double at_mZ) {
  return alpha_s_top(mu, reference_coupling{mZ, at_mZ});
}

QQBAR_THRESHOLD_API double alpha_s_bottom_with(double mu, const options& opt) {
  return qqbar::alpha_s(detail::stable_bottom(mu, qqbar::bottom_parameters<>{}.mass, opt));
}

QQBAR_THRESHOLD_API double alpha_s_bottom(double mu, reference_coupling input) {
  options opt;
  opt.alpha_s_mu0 = input;
  return alpha_s_bottom_with(mu, opt);
}

QQBAR_THRESHOLD_API double alpha_s_bottom(double mu, double at_mZ) {
  return alpha_s_bottom(mu, reference_coupling{mZ, at_mZ});
}
#endif

}  // namespace QQBAR_THRESHOLD_FUNCTIONS
}  // namespace QQbar_threshold
