// The options that a `fitter` can vary, as types. docs/fits.md.
#pragma once

#include <optional>
#include <stdexcept>
#include <string>

namespace qqbar {
namespace detail {

template <class T>
T& real_option(T& member, const char*) {
  return member;
}

template <class T>
T& real_option(std::optional<T>& member, const char* name) {
  if (!member) throw std::invalid_argument{"qqbar: " + std::string{name} + " is unset, must have a value to be free"};
  return *member;
}

}  // namespace detail

/// A free parameter is any type with these three members. A `longest_step` of 0 stands for 0.3 of the start.
namespace free_parameter {

#define QQBAR_FREE_PARAMETER(tag, member, step)             \
  struct tag {                                              \
    static constexpr const char* name = #tag;               \
    static constexpr double longest_step = (step);          \
    template <class Parameters>                             \
    static auto& in(Parameters& p) {                        \
      return qqbar::detail::real_option(p.member, #member); \
    }                                                       \
  }

QQBAR_FREE_PARAMETER(mass, mass, 0.5);
QQBAR_FREE_PARAMETER(width, width, 0.4);
QQBAR_FREE_PARAMETER(alpha_s, alpha_s, 0.01);
QQBAR_FREE_PARAMETER(yukawa, yukawa_factor, 0.5);
QQBAR_FREE_PARAMETER(m_higgs, m_higgs, 30);
QQBAR_FREE_PARAMETER(m_w, m_w, 2);
QQBAR_FREE_PARAMETER(m_z, m_z, 2);
QQBAR_FREE_PARAMETER(polarisation_electron, polarisation_electron, 0.2);
QQBAR_FREE_PARAMETER(polarisation_positron, polarisation_positron, 0.2);
QQBAR_FREE_PARAMETER(mu, mu, 0);
QQBAR_FREE_PARAMETER(mu_w, mu_w, 0);
QQBAR_FREE_PARAMETER(scheme_scale, scheme_scale, 0);
QQBAR_FREE_PARAMETER(mu_alpha_s, mu_alpha_s, 0);
QQBAR_FREE_PARAMETER(alpha, alpha, 0);
QQBAR_FREE_PARAMETER(mu_alpha, mu_alpha, 0);
QQBAR_FREE_PARAMETER(light_mass, light_mass, 0);
QQBAR_FREE_PARAMETER(light_mass_scale, light_mass_scale, 0);
QQBAR_FREE_PARAMETER(r4, r4, 0);
QQBAR_FREE_PARAMETER(invariant_mass_cut, invariant_mass_cut, 0);
QQBAR_FREE_PARAMETER(g_fermi, g_fermi, 0);
QQBAR_FREE_PARAMETER(w_width, w_width, 0);
QQBAR_FREE_PARAMETER(m_bottom, m_bottom, 0);

#undef QQBAR_FREE_PARAMETER

}  // namespace free_parameter

// Under `using namespace qqbar` this short spelling makes calls of C's free ambiguous; the macro leaves it out.
#ifndef QQBAR_NO_FREE_NAMESPACE
namespace free {
using namespace free_parameter;
}
#endif

}  // namespace qqbar
