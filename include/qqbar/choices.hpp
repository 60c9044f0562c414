// The discrete choices, with the names that every interface uses for them.
#pragma once

#include <array>
#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>

namespace qqbar {

enum class order { lo, nlo, n2lo, n3lo };

/// The scheme of the input mass. A shift scheme converts to the pole mass first; the others expand in the
/// difference (insertion).
enum class scheme {
  pole,
  ps,
  ps_shift,
  one_s,
  one_s_shift,
  msbar_shift,
  msr_natural,
  msr_natural_shift,
  msr_practical,
  msr_practical_shift
};

/// `s_wave_only` adds the vector coupling of the Z boson to the photon, and `all` its axial one (the P wave).
enum class channel { photon_only, s_wave_only, all };

/// The corrections beyond QCD.
enum class beyond_qcd { none, qed, higgs, all };

/// The publication whose three-loop constants of c_v are used: arXiv:1401.3004 or arXiv:2203.11231.
enum class three_loop_cv { of_2014, of_2022 };

/// A term as QQbar_threshold appears to have it, or as docs/physics/ derives it; see docs/accuracy.md.
enum class form { original, derived };

/// The four-loop constant of the MSbar mass: that of arXiv:1605.03010, or the more precise one of arXiv:1606.06754.
enum class r4_form { manual, current };

/// The Standard Model top width: that of arXiv:1605.03010, or with the b mass, the W width and N3LO. `unset` is
/// `manual` for `top_width`, and `complete` in a fit that ties the width to the mass.
enum class width_form { unset, manual, complete };

/// What a model type fixes at compile time, for the models that choose at run time.
struct configuration {
  qqbar::order order = qqbar::order::n3lo;
  qqbar::scheme scheme = qqbar::scheme::ps_shift;
  qqbar::channel channel = qqbar::channel::all;
};

/// The names of all values of a choice, in the order of its enumerators.
constexpr std::array<std::string_view, 4> names_of(order) { return {"lo", "nlo", "n2lo", "n3lo"}; }
constexpr std::array<std::string_view, 10> names_of(scheme) {
  return {"pole",        "ps",          "ps_shift",          "one_s",         "one_s_shift",
          "msbar_shift", "msr_natural", "msr_natural_shift", "msr_practical", "msr_practical_shift"};
}
constexpr std::array<std::string_view, 3> names_of(channel) { return {"photon_only", "s_wave_only", "all"}; }
constexpr std::array<std::string_view, 4> names_of(beyond_qcd) { return {"none", "qed", "higgs", "all"}; }
constexpr std::array<std::string_view, 2> names_of(three_loop_cv) { return {"2014", "2022"}; }
constexpr std::array<std::string_view, 2> names_of(form) { return {"original", "derived"}; }
constexpr std::array<std::string_view, 2> names_of(r4_form) { return {"manual", "current"}; }
constexpr std::array<std::string_view, 3> names_of(width_form) { return {"unset", "manual", "complete"}; }

template <class Choice>
constexpr std::string_view name_of(Choice value) {
  return names_of(value).at(static_cast<std::size_t>(value));
}

namespace detail {

template <class Choice>
[[noreturn]] void reject_choice(std::string_view argument, std::string_view value) {
  std::string message = "qqbar: " + std::string{argument} + " = " + std::string{value} + ", must be one of";
  const char* separator = " ";
  for (const std::string_view name : names_of(Choice{})) {
    message.append(separator).append(name);
    separator = ", ";
  }
  throw std::invalid_argument{message};
}

/// Catches integers cast to an enumeration.
template <class Choice>
void require_choice(const char* argument, Choice value) {
  if (static_cast<std::size_t>(value) >= names_of(value).size()) {
    reject_choice<Choice>(argument, std::to_string(static_cast<int>(value)));
  }
}

/// The name says it.
constexpr bool is_insertion(scheme s) {
  return s != scheme::pole && name_of(s).find("_shift") == std::string_view::npos;
}

constexpr bool is_msr(scheme s) { return s >= scheme::msr_natural && s <= scheme::msr_practical_shift; }

/// Whether `scheme_scale` is mu_f or R. The pole mass less such a mass does not depend on the mass.
constexpr bool has_subtraction_scale(scheme s) { return s == scheme::ps || s == scheme::ps_shift || is_msr(s); }

}  // namespace detail

/// The value with this name. `argument` names the option in the error.
template <class Choice>
Choice parse_choice(std::string_view argument, std::string_view name) {
  const auto names = names_of(Choice{});
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (names[i] == name) return static_cast<Choice>(i);
  }
  detail::reject_choice<Choice>(argument, name);
}

}  // namespace qqbar
