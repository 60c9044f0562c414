// The options, and the settings that a calculation really uses. arXiv:1605.03010, section 3.4.
#pragma once

#include "detail/internal_settings.hpp"
#include "detail/linkage.hpp"
#include "options.hpp"

#if QQBAR_THRESHOLD_DEFINES
#include "detail/describe.hpp"
#endif

namespace QQbar_threshold {
inline namespace QQBAR_THRESHOLD_FUNCTIONS {

/// One line for each option.
QQBAR_THRESHOLD_API std::string to_string(const options& opt);
/// For a cross section.
QQBAR_THRESHOLD_API internal_settings top_internal_settings(double sqrt_s, top_scales scales, top_properties top,
                                                            order at, const options& opt = top_options());
QQBAR_THRESHOLD_API internal_settings bottom_internal_settings(double sqrt_s, double mu, double mass, order at,
                                                               const options& opt = bottom_options());
/// For levels and residues.
QQBAR_THRESHOLD_API internal_settings top_internal_settings(double mu, double mass, order at,
                                                            const options& opt = top_options());
QQBAR_THRESHOLD_API internal_settings bottom_internal_settings(double mu, double mass, order at,
                                                               const options& opt = bottom_options());

inline std::ostream& operator<<(std::ostream& out, const options& opt) { return out << to_string(opt); }
inline std::ostream& operator<<(std::ostream& out, const internal_settings& settings) { return out << settings.text; }

#if QQBAR_THRESHOLD_DEFINES
QQBAR_THRESHOLD_API std::string to_string(const options& opt) { return detail::describe(opt); }

QQBAR_THRESHOLD_API internal_settings top_internal_settings(double sqrt_s, top_scales scales, top_properties top,
                                                            order at, const options& opt) {
  return detail::settings_of(detail::decaying_top(scales, top, opt), sqrt_s, at, opt);
}

QQBAR_THRESHOLD_API internal_settings bottom_internal_settings(double sqrt_s, double mu, double mass, order at,
                                                               const options& opt) {
  return detail::settings_of(detail::continuum_bottom(mu, mass, opt), sqrt_s, at, opt);
}

QQBAR_THRESHOLD_API internal_settings top_internal_settings(double mu, double mass, order at, const options& opt) {
  return detail::settings_of(detail::stable_top(mu, mass, opt), std::nullopt, at, opt);
}

QQBAR_THRESHOLD_API internal_settings bottom_internal_settings(double mu, double mass, order at, const options& opt) {
  return detail::settings_of(detail::stable_bottom(mu, mass, opt), std::nullopt, at, opt);
}
#endif

}  // namespace QQBAR_THRESHOLD_FUNCTIONS
}  // namespace QQbar_threshold
