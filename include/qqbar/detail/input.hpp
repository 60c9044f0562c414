// The checks of top and bottom parameters.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <type_traits>

#include <qqbar/detail/errors.hpp>
#include <qqbar/detail/factor_list.hpp>
#include <qqbar/detail/math/scalar.hpp>
#include <qqbar/options.hpp>

namespace qqbar::detail {

// These two are called rather than inlined, since there are many options.
QQBAR_NOINLINE inline void check_number(const char* name, double value, const char* unit, double low, double high) {
  require_between(name, value, unit, low, high);
}

/// Catches integers cast to an enumeration.
QQBAR_RARE inline void check_choice(const char* name, int value, const std::string_view* names, std::size_t count) {
  if (static_cast<std::size_t>(value) < count) return;
  std::string message = error_message(name, quantity_text{static_cast<double>(value)}.text, {"one of"});
  for (std::size_t i = 0; i < count; ++i) message.append(i == 0 ? " " : ", ").append(names[i]);
  throw std::invalid_argument{message};
}

struct option_check {
  template <class Value>
  QQBAR_INLINE void operator()(const option_info& info, const Value& value) const {
    if constexpr (std::is_enum_v<Value>) {
      static constexpr auto names = names_of(Value{});
      check_choice(info.name, static_cast<int>(value), names.data(), names.size());
    } else if constexpr (!std::is_same_v<Value, bool>) {
      check_number(info.name, value_of(value), info.unit, info.low, info.high);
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
  const auto factors = factor_values(p.contributions);
  for (std::size_t k = 0; k < factor_count; ++k)
    require_between(factor_names[k], factors[k], "", -largest_factor, largest_factor);
  if (p.m_w >= p.m_z) reject_beyond("m_w", value_of(p.m_w), "GeV", "below m_z = ", value_of(p.m_z));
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
