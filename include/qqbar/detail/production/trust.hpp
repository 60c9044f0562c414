// When a number of a model should not be trusted. docs/warnings.md.
#pragma once

#include <string>

#include <qqbar/detail/errors.hpp>
#include <qqbar/energy_range.hpp>
#include <qqbar/warning.hpp>

namespace qqbar::detail {

/// Above this velocity the top series lacks more than its scale band shows. docs/physics/continuum.md.
inline constexpr double highest_trusted_velocity = 0.2;

inline void warn_if_outside(warning_list& list, double sqrt_s, const energy_range& valid) {
  if (valid.contains(sqrt_s)) return;
  list.add("energy_range", [&] {
    return "sqrt_s = " + quantity(sqrt_s, "GeV") + " lies outside the valid range, " + quantity(valid.low) + " to " +
           quantity(valid.high, "GeV");
  });
}

inline void warn_if_fast(warning_list& list, double sqrt_s, double highest) {
  if (sqrt_s <= highest) return;
  list.add("high_velocity", [&] {
    return "sqrt_s = " + quantity(sqrt_s, "GeV") + " lies above " + quantity(highest, "GeV") +
           ", where the top velocity is 0.2: the series is too low there, by 9 % at v = 0.33; set the option continuum";
  });
}

inline void warn_if_in_junction(warning_list& list, double sqrt_s, const energy_range& window) {
  if (!(sqrt_s > window.low && sqrt_s < window.high)) return;
  list.add("junction", [&] {
    return "sqrt_s = " + quantity(sqrt_s, "GeV") + " lies between " + quantity(window.low) + " and " +
           quantity(window.high, "GeV") +
           ", where the continuum is joined to the threshold result: the slope is partly our construction, so fit no "
           "mass or width there";
  });
}

/// Below these scales the series drops steeply: for top it is 8 % low at m/5, and 20 % at m/7.
inline void warn_if_low_scale(warning_list& list, double mu, double pole_mass, bool is_top) {
  const double lowest = is_top ? pole_mass / 5 : 3;
  if (mu >= lowest) return;
  list.add("low_scale", [&] {
    return "mu = " + quantity(mu, "GeV") + " lies below " + quantity(lowest, "GeV") +
           ", where the series of the cross section does not converge";
  });
}

/// docs/physics/continuum.md, equation (8).
inline void warn_if_light_higgs(warning_list& list, double m_higgs) {
  constexpr double lightest = 90;
  if (m_higgs >= lightest) return;
  list.add("light_higgs", [&] {
    return "m_higgs = " + quantity(m_higgs, "GeV") + " lies below " + quantity(lightest, "GeV") +
           ": Higgs exchange is taken as a contact potential, which fails for a light boson";
  });
}

/// `name()` completes "the ... is negative".
template <class Name>
void warn_if_negative(warning_list& list, double value, const char* unit, const Name& name) {
  if (value >= 0) return;
  list.add("negative_value", [&] {
    return "the " + name() + " is negative, " + quantity(value, unit) + ": the series fails here at this mu";
  });
}

}  // namespace qqbar::detail
