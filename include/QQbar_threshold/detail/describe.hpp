// Options and internal settings as text.
#pragma once

#include <optional>
#include <string>
#include <type_traits>

#include <qqbar/alpha_s.hpp>
#include <qqbar/masses.hpp>

#include "internal_settings.hpp"
#include "translation.hpp"

namespace QQbar_threshold::detail {

template <std::size_t Size>
std::string name_among(const char* const (&names)[Size], int index) {
  return index >= 0 && index < static_cast<int>(Size) ? names[index] : std::to_string(index);
}

inline std::string text_of(double value) { return qqbar::detail::quantity(value); }
inline std::string text_of(int value) { return std::to_string(value); }
inline std::string text_of(bool value) { return value ? "true" : "false"; }
inline std::string text_of(const std::optional<double>& value) { return value ? text_of(*value) : "not set"; }
inline std::string text_of(SM value) { return name_among({"none", "QED", "Higgs", "all"}, static_cast<int>(value)); }
inline std::string text_of(scheme value) {
  return name_among({"Pole", "PS", "PSshift", "OneS", "OneSshift", "MSshift"}, value);
}
inline std::string text_of(production_channel value) {
  return name_among({"photon_only", "S_wave_only", "all"}, static_cast<int>(value));
}
template <class Choice, class = decltype(qqbar::names_of(Choice{}))>
std::string text_of(Choice value) {
  return std::string{qqbar::name_of(value)};
}

inline std::string text_of(const double* factors, std::size_t count) {
  std::string text;
  for (std::size_t i = 0; i < count; ++i) text += (i == 0 ? "{" : ", ") + text_of(factors[i]);
  return text + "}";
}

inline void add_line(std::string& text, const std::string& name, const std::string& value) {
  text += name + " = " + value + "\n";
}

QQBAR_RARE inline std::string describe(const options& opt) {
  std::string text;
  for_each_factor(
      [&](const char* name, const auto& f) {
        add_line(text, std::string{"contributions."} + name, text_of(f.data(), f.size()));
      },
      opt.contributions);
  for_each_setting([&](const char* name, const auto& value) { add_line(text, name, text_of(value)); }, opt);
  return text;
}

template <class Parameters>
QQBAR_RARE internal_settings settings_of(Parameters p, std::optional<double> sqrt_s, order at, const options& opt) {
  const qqbar::configuration c = configuration_of(at, opt);
  internal_settings s{qqbar::pole_mass(p, c.scheme, c.order), qqbar::alpha_s(p), {}};
  const auto in = qqbar::detail::mass_input_of(qqbar::detail::checked(p));
  p.r4 = p.r4.value_or(qqbar::detail::default_msbar_r4(p.light_flavours));
  if (c.scheme == qqbar::scheme::msbar_shift) p.scheme_scale = in.msbar_scale();
  if (c.scheme == qqbar::scheme::ps || c.scheme == qqbar::scheme::ps_shift) p.scheme_scale = in.subtraction_scale();
  if (sqrt_s) {
    qqbar::detail::require_between<std::out_of_range>("sqrt_s", *sqrt_s, "GeV", 1e-3, 1e6);
    add_line(s.text, "sqrt_s", text_of(*sqrt_s));
    add_line(s.text, "energy above threshold", text_of(*sqrt_s - 2 * s.pole_mass));
  }
  add_line(s.text, "order", text_of(c.order));
  add_line(s.text, "scheme", text_of(c.scheme));
  add_line(s.text, "channel", text_of(c.channel));
  add_line(s.text, "pole mass", text_of(s.pole_mass));
  add_line(s.text, "alpha_s(mu)", text_of(s.alpha_s));
  qqbar::for_each_option(
      p, [&](const qqbar::option_info& info, const auto& value) { add_line(s.text, info.name, text_of(value)); });
  qqbar::for_each_contribution(p.contributions, [&](const qqbar::contribution_info& info, const double* factors) {
    add_line(s.text, std::string{"contributions."} + info.name, text_of(factors, info.count));
  });
  return s;
}

}  // namespace QQbar_threshold::detail
