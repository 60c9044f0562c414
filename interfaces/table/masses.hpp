// Masses, widths and couplings for settings by name.
#pragma once

#include <qqbar/masses.hpp>

#include "settings.hpp"

namespace qqbar::runtime {

double alpha_s_of(const settings& s);
double top_width_of(const settings& s, order at);
/// The width that a fit ties to the mass.
double tied_width_of(const settings& s);
/// At the order of the settings.
double converted_mass(const settings& s, const mass_definition& to);

}  // namespace qqbar::runtime
