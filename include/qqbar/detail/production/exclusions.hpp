// The settings with which the continuum and the preset version_2 are not defined.
#pragma once

#include <stdexcept>

#include <qqbar/detail/errors.hpp>
#include <qqbar/detail/factor_list.hpp>
#include <qqbar/parameters.hpp>

namespace qqbar::detail {

[[noreturn]] QQBAR_RARE inline void exclude(const char* name, const char* value, const char* needed,
                                            const char* reason) {
  throw std::domain_error{error_message(name, value, {needed, reason})};
}

QQBAR_RARE inline void require_whole_terms(const contributions& factors, const char* reason) {
  const auto values = factor_values(factors);
  for (std::size_t k = 0; k < factor_count; ++k) {
    if (values[k] != 1) reject(factor_names[k], values[k], "", {"1", reason});
  }
}

/// docs/physics/continuum.md.
template <class T>
QQBAR_RARE void require_settings_of_continuum(const configuration& c, const top_parameters<T>& p) {
  const char* reason = " with continuum, whose results away from threshold exist for the complete prediction alone";
  if (c.order != order::n3lo) exclude("order", name_of(c.order).data(), "n3lo", reason);
  if (c.channel != channel::all) exclude("channel", name_of(c.channel).data(), "all", reason);
  if (p.resonant_only) exclude("resonant_only", "true", "false", reason);
  if (p.invariant_mass_cut) reject("invariant_mass_cut", value_of(*p.invariant_mass_cut), "GeV", {"unset", reason});
  if (p.light_mass != 0) reject("light_mass", value_of(p.light_mass), "GeV", {"0", reason});
  require_whole_terms(p.contributions, reason);
}

/// docs/physics/version_2.md.
template <class T>
QQBAR_RARE void require_settings_of_version_2(const configuration& c, const top_parameters<T>& p) {
  const char* reason = " with version_2, whose changes are inferred from a scan with that setting";
  if (p.continuum) exclude("continuum", "true", "false", " with version_2: QQbar_threshold has no continuum");
  if (is_insertion(c.scheme)) exclude("scheme", name_of(c.scheme).data(), "pole or a shift scheme", reason);
  if (!p.expand_s) exclude("expand_s", "false", "true", reason);
  require_whole_terms(p.contributions, reason);
}

}  // namespace qqbar::detail
