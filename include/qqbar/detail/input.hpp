// The checks of top and bottom parameters.
#pragma once

#include <optional>
#include <string>
#include <type_traits>

#include <qqbar/detail/errors.hpp>
#include <qqbar/detail/math/scalar.hpp>
#include <qqbar/options.hpp>

namespace qqbar::detail {

/// A bottom quark is a top quark with another charge, no width and mu_w = mu.
template <class T>
struct model_input : top_parameters<T> {
  bool is_top = true;
  T decoupling_scale = 2 * defaults::decoupling_mass;
  T decoupling_mass = defaults::decoupling_mass;

  constexpr double charge() const { return is_top ? 2.0 / 3 : -1.0 / 3; }
  constexpr double isospin() const { return is_top ? 0.5 : -0.5; }
  constexpr T sin2_weak() const { return 1 - square(this->m_w / this->m_z); }
  constexpr bool with_qed() const { return this->beyond_qcd == beyond_qcd::qed || this->beyond_qcd == beyond_qcd::all; }
  constexpr bool with_higgs() const {
    return (this->beyond_qcd == beyond_qcd::higgs || this->beyond_qcd == beyond_qcd::all) &&
           !is_zero(this->yukawa_factor);
  }
  constexpr T ps_scale() const {
    return this->scheme_scale.value_or(is_top ? defaults::top_ps_scale : defaults::bottom_ps_scale);
  }
  constexpr T msbar_scale() const { return this->scheme_scale.value_or(this->mass); }
};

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

template <class T>
model_input<T> checked_input(const top_parameters<T>& p) {
  check_parameters(p);
  return {p};
}

template <class T>
model_input<T> checked_input(const bottom_parameters<T>& p) {
  check_parameters(p);
  model_input<T> in;
  for_each_shared_option(copy_option, in, p);
  for_each_bottom_option(copy_option, in, p);
  in.contributions = p.contributions;
  in.is_top = false;
  in.width = 0;
  in.mu_w = p.mu;
  in.resonant_only = true;
  in.resum_poles = 0;
  return in;
}

}  // namespace qqbar::detail
