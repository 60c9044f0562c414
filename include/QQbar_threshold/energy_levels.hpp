// Binding energies in GeV, counted from twice the input mass, as in arXiv:1605.03010, section 3.2.
#pragma once

#include "detail/linkage.hpp"
#include "parameters.hpp"
#include "warnings.hpp"

#if QQBAR_THRESHOLD_DEFINES
#include "detail/models.hpp"
#endif

namespace QQbar_threshold {
inline namespace QQBAR_THRESHOLD_FUNCTIONS {

QQBAR_THRESHOLD_API double ttbar_energy_level(int n, double mu, double mass, order at,
                                              const options& opt = top_options());
QQBAR_THRESHOLD_API double bbbar_energy_level(int n, double mu, double mass, order at,
                                              const options& opt = bottom_options());

#if QQBAR_THRESHOLD_DEFINES
QQBAR_THRESHOLD_API double ttbar_energy_level(int n, double mu, double mass, order at, const options& opt) {
  return last::energy_level(*last::stable_top(mu, mass, at, opt), n);
}

QQBAR_THRESHOLD_API double bbbar_energy_level(int n, double mu, double mass, order at, const options& opt) {
  return last::energy_level(*last::stable_bottom(mu, mass, at, opt), n);
}
#endif

}  // namespace QQBAR_THRESHOLD_FUNCTIONS
}  // namespace QQbar_threshold
