// The checks of top and bottom parameters.
#pragma once

#include <optional>
#include <string>
#include <type_traits>

#include <qqbar/detail/errors.hpp>
#include <qqbar/detail/math/scalar.hpp>
#include <qqbar/options.hpp>

namespace qqbar::detail {

struct option_check {
  template <class Value>
  void operator()(const option_info& info, const Value& value) const {
    if constexpr (std::is_enum_v<Value>) {
      require_choice(info.name, value);
    } else if constexpr (!std::is_same_v<Value, bool>) {
      require_between(info.name, value, info.unit, info.low, info.high);
    }
  }
  template <class Value>
  void operator()(const option_info& info, const std::optional<Value>& value) const {
    if (value) (*this)(info, *value);
  }
};

/// Smaller widths and masses would underflow. At 0 their terms are left out, so a derivative would be wrong.
template <class T>
void require_zero_or_above(const char* name, const T& value) {
  if (value != 0 && value < 1e-12) reject(name, value_of(value), "GeV", "0 or at least 1e-12 GeV");
  if (value == 0 && !is_zero(value)) reject(name, 0, "GeV", "above 0 for a derivative in it");
}

template <class Parameters>
QQBAR_NOINLINE void check_parameters(const Parameters& p) {
  constexpr double largest_factor = 1e6;
  for_each_option(p, option_check{});
  for_each_contribution(p.contributions, [](const contribution_info& info, const double* factors) {
    for (int k = 0; k < info.count; ++k) require_between(info.name, factors[k], "", -largest_factor, largest_factor);
  });
  if (p.m_w >= p.m_z) reject("m_w", value_of(p.m_w), "GeV", "below m_z = " + quantity(value_of(p.m_z), "GeV"));
  require_between("light_mass", p.light_mass, "GeV", 0, value_of(p.mass));
  require_zero_or_above("light_mass", p.light_mass);
  if (p.light_mass > 0) require_between("light_flavours", p.light_flavours, "", 1, 6);
  if constexpr (is_top_parameters<Parameters>) require_zero_or_above("width", p.width);
}

template <class Parameters>
const Parameters& checked(const Parameters& p) {
  check_parameters(p);
  return p;
}

}  // namespace qqbar::detail
