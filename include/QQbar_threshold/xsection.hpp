// Cross sections, as in arXiv:1605.03010, section 3.3.
#pragma once

#include "detail/linkage.hpp"
#include "parameters.hpp"
#include "threshold.hpp"
#include "warnings.hpp"

#if QQBAR_THRESHOLD_DEFINES
#include "detail/models.hpp"
#endif

namespace QQbar_threshold {
inline namespace QQBAR_THRESHOLD_FUNCTIONS {

/// In pb.
QQBAR_THRESHOLD_API double ttbar_xsection(double sqrt_s, top_scales scales, top_properties top, order at,
                                          const options& opt = top_options());
QQBAR_THRESHOLD_API double bbbar_xsection(double sqrt_s, double mu, double mass, order at,
                                          const options& opt = bottom_options());
QQBAR_THRESHOLD_API double ttbar_xsection(threshold sqrt_s, top_scales scales, top_properties top, order at,
                                          const options& opt = top_options());
QQBAR_THRESHOLD_API double bbbar_xsection(threshold sqrt_s, double mu, double mass, order at,
                                          const options& opt = bottom_options());
/// The cross section over 4 pi alpha^2/(3 s).
QQBAR_THRESHOLD_API double ttbar_R_ratio(double sqrt_s, top_scales scales, top_properties top, order at,
                                         const options& opt = top_options());
QQBAR_THRESHOLD_API double bbbar_R_ratio(double sqrt_s, double mu, double mass, order at,
                                         const options& opt = bottom_options());
QQBAR_THRESHOLD_API double ttbar_R_ratio(threshold sqrt_s, top_scales scales, top_properties top, order at,
                                         const options& opt = top_options());
QQBAR_THRESHOLD_API double bbbar_R_ratio(threshold sqrt_s, double mu, double mass, order at,
                                         const options& opt = bottom_options());
/// The left-right asymmetry, which QQbar_threshold does not have. The polarisations of `opt` do not matter.
QQBAR_THRESHOLD_API double ttbar_A_LR(double sqrt_s, top_scales scales, top_properties top, order at,
                                      const options& opt = top_options());
QQBAR_THRESHOLD_API double bbbar_A_LR(double sqrt_s, double mu, double mass, order at,
                                      const options& opt = bottom_options());

#if QQBAR_THRESHOLD_DEFINES
QQBAR_THRESHOLD_API double ttbar_xsection(double sqrt_s, top_scales scales, top_properties top, order at,
                                          const options& opt) {
  const auto model = last::decaying_top(scales, top, at, opt);
  return last::cross_section(*model, sqrt_s);
}

QQBAR_THRESHOLD_API double bbbar_xsection(double sqrt_s, double mu, double mass, order at, const options& opt) {
  const auto model = last::continuum_bottom(mu, mass, at, opt);
  return last::cross_section(*model, sqrt_s);
}

QQBAR_THRESHOLD_API double ttbar_xsection(threshold sqrt_s, top_scales scales, top_properties top, order at,
                                          const options& opt) {
  const auto model = last::decaying_top(scales, top, at, opt);
  return last::cross_section(*model, sqrt_s.at(model->threshold()));
}

QQBAR_THRESHOLD_API double bbbar_xsection(threshold sqrt_s, double mu, double mass, order at, const options& opt) {
  const auto model = last::continuum_bottom(mu, mass, at, opt);
  return last::cross_section(*model, sqrt_s.at(model->threshold()));
}

QQBAR_THRESHOLD_API double ttbar_R_ratio(double sqrt_s, top_scales scales, top_properties top, order at,
                                         const options& opt) {
  const auto model = last::decaying_top(scales, top, at, opt);
  return last::r_ratio(*model, sqrt_s);
}

QQBAR_THRESHOLD_API double bbbar_R_ratio(double sqrt_s, double mu, double mass, order at, const options& opt) {
  const auto model = last::continuum_bottom(mu, mass, at, opt);
  return last::r_ratio(*model, sqrt_s);
}

QQBAR_THRESHOLD_API double ttbar_R_ratio(threshold sqrt_s, top_scales scales, top_properties top, order at,
                                         const options& opt) {
  const auto model = last::decaying_top(scales, top, at, opt);
  return last::r_ratio(*model, sqrt_s.at(model->threshold()));
}

QQBAR_THRESHOLD_API double bbbar_R_ratio(threshold sqrt_s, double mu, double mass, order at, const options& opt) {
  const auto model = last::continuum_bottom(mu, mass, at, opt);
  return last::r_ratio(*model, sqrt_s.at(model->threshold()));
}

QQBAR_THRESHOLD_API double ttbar_A_LR(double sqrt_s, top_scales scales, top_properties top, order at,
                                      const options& opt) {
  return last::asymmetry(*last::decaying_top(scales, top, at, opt), sqrt_s);
}

QQBAR_THRESHOLD_API double bbbar_A_LR(double sqrt_s, double mu, double mass, order at, const options& opt) {
  return last::asymmetry(*last::continuum_bottom(mu, mass, at, opt), sqrt_s);
}
#endif

}  // namespace QQBAR_THRESHOLD_FUNCTIONS
}  // namespace QQbar_threshold
