// Masses, widths, levels and the sum rule for settings by name. It only dispatches.
#pragma once

#include <optional>
#include <string>

#include <qqbar/levels.hpp>
#include <qqbar/masses.hpp>
#include <qqbar/moment_fit.hpp>
#include <qqbar/sum_rule.hpp>

#include "settings.hpp"

namespace qqbar::runtime {

class model;

double alpha_s_of(const settings& s);
warning_list alpha_s_warnings_of(const settings& s);
/// Unset, the order is the highest of the form of the width.
double top_width_of(const settings& s, std::optional<order> at);
double top_width_error_of(const settings& s, std::optional<order> at);
/// The width that a fit ties to the mass.
double tied_width_of(const settings& s);
/// Says that the width is that of the Standard Model, if the settings are not.
warning_list top_width_warnings_of(const settings& s);

/// At the order of the settings.
double converted_mass(const settings& s, const mass_definition& to);
warning_list mass_warnings_of(const settings& s);
warning_list conversion_warnings_of(const settings& s, const mass_definition& to);

/// Without the terms that no level needs, and that would narrow the range of masses.
settings for_levels(settings s);
double hyperfine_splitting_of(const model& m, int n);
double leptonic_width_of(const model& m, int n);
/// Those of the mass of the model, and of level n with this spin.
warning_list level_warnings_of(const model& m, int n, spin of);
/// Those that the leptonic width adds.
warning_list leptonic_width_warnings_of(const model& m);

/// These add the warnings of the model with the mass that is found.
level_mass mass_from_level_of(const model& m, const measured_level& level, warning_list& warnings);
moment_mass mass_from_moment_of(const model& m, const measured_moment& moment, warning_list& warnings);

sum_rule_result sum_rule_of(const model& m, const sum_rule_settings& recipe);
/// Its central value alone.
mass_pair sum_rule_value_of(const model& m, const sum_rule_settings& recipe);

}  // namespace qqbar::runtime
