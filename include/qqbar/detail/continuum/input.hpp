// What the results away from threshold depend on, and the ranges in which their fits hold.
#pragma once

#include <string>

#include <qqbar/detail/continuum/stable_quarks.hpp>
#include <qqbar/detail/errors.hpp>
#include <qqbar/detail/nonresonant/n2lo_basis.hpp>
#include <qqbar/detail/sectors.hpp>

namespace qqbar::detail {

template <class T>
struct continuum_input {
  qcd<T> strong;
  electroweak<T> weak;
  T pole_mass;  ///< at N3LO, in every scheme
  T width;
  by_helicity<T> weak_coefficient;  ///< Re C_EW,h as in the threshold result; 0 where that has none
  by_helicity<T> weights;           ///< w_L and w_R: 1/2 each for unpolarised beams
  bool with_isr_constant;

  /// x = mW^2 / m^2
  T w_mass_ratio2() const { return square(weak.m_w / pole_mass); }
};

namespace outer {

/// The fits of the width terms were made at one mixing angle.
inline constexpr double fitted_sin2_weak = 0.223, sin2_weak_tolerance = 0.01;
/// At 0.42 the lowest Coulomb level would reach the lower window.
inline constexpr double largest_alpha_s = 0.3;

[[noreturn]] QQBAR_RARE inline void reject_for_continuum(const char* name, double value, const char* unit, double low,
                                                         double high) {
  const std::string range = low == high ? quantity(low) : "between " + quantity(low) + " and " + quantity(high, unit);
  reject(name, value, unit, range + " with continuum = true" + (*unit == '\0' ? "" : " at this m_w"));
}

template <class T>
const continuum_input<T>& checked(const continuum_input<T>& in) {
  const auto require = [](const char* name, double value, const char* unit, double low, double high) {
    if (!(value >= low && value <= high)) reject_for_continuum(name, value, unit, low, high);
  };
  namespace fit = nonres::n2lo_basis;
  const double m_w = value_of(in.weak.m_w), central_mass = fit::central_mass_ratio * m_w;
  require("light_flavours", in.strong.nl, "", light_flavours, light_flavours);
  require("pole mass", value_of(in.pole_mass), "GeV", central_mass * exp(-fit::log_mass_range),
          central_mass * exp(fit::log_mass_range));
  require("m_z", value_of(in.weak.m_z), "GeV", m_w / sqrt(1 - fitted_sin2_weak + sin2_weak_tolerance),
          m_w / sqrt(1 - fitted_sin2_weak - sin2_weak_tolerance));
  require("alpha_s at mu", value_of(in.strong.alpha_s), "", 0, largest_alpha_s);
  return in;
}

}  // namespace outer
}  // namespace qqbar::detail
