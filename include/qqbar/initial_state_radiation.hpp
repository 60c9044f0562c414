// What the beams radiate before they annihilate. docs/beams.md.
#pragma once

#include <array>
#include <string_view>

#include <qqbar/parameters.hpp>

namespace qqbar {

namespace defaults {
inline constexpr double alpha_at_zero = 1 / 137.035999084;
}

/// The structure functions of published studies (docs/physics/radiation.md), or radiation at the accuracy of LEP
/// (docs/physics/radiation_precise.md).
enum class radiation_form { leading_log, precise };

enum class beam_particle { electron, muon };

constexpr std::array<std::string_view, 2> names_of(radiation_form) { return {"leading_log", "precise"}; }
constexpr std::array<std::string_view, 2> names_of(beam_particle) { return {"electron", "muon"}; }

/// By default the leading logarithms. Take `precise()` for a measurement.
struct initial_state_radiation {
  double alpha = defaults::alpha_at_m_z;  ///< in the exponent beta
  bool constant = true;                   ///< switches `isr_constant` on in a top model
  radiation_form form = radiation_form::leading_log;
  bool pairs = false;                                ///< light fermion pairs; needs the precise form
  beam_particle particle = beam_particle::electron;  ///< muons need the precise form

  /// With alpha(0) and pairs. Its density holds the constant, so the model must not have `isr_constant`.
  static constexpr initial_state_radiation precise() {
    return {defaults::alpha_at_zero, false, radiation_form::precise, true};
  }
};

}  // namespace qqbar
