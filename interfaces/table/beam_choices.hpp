// Radiation and spread under the names that flags, cards and Python share. docs/beams.md.
#pragma once

#include <optional>
#include <string>

#include <qqbar/beam_settings.hpp>

#include "../files/quantity.hpp"

namespace qqbar::runtime {

/// What is unset follows from the form.
struct radiation_choices {
  std::optional<std::string> isr_form, beam_particle;
  std::optional<double> isr_alpha;
  std::optional<bool> isr_constant, isr_pairs;
};

/// Throws if the choices contradict the form.
initial_state_radiation radiation_of(const radiation_choices& given);

struct spread_choices {
  std::optional<double> spread_per_beam;
  std::optional<amount> spread_sqrt_s;  ///< a per cent is one of sqrt(s)
  std::optional<double> spread_power, spread_energy;
};

/// With a power, the spread is given at `spread_energy`, and that of sqrt(s) in GeV follows the power from there.
std::optional<energy_spread> spread_of(const spread_choices& given);

}  // namespace qqbar::runtime
