// What the relations between the mass schemes take.
#pragma once

#include <optional>

#include <qqbar/detail/qcd/coupling.hpp>
#include <qqbar/detail/sectors.hpp>

namespace qqbar::detail {

template <class T>
struct mass_input {
  qcd<T> strong;
  T mass;
  T light_mass;  ///< at mu
  std::optional<T> scheme_scale;
  double default_scale;  ///< of a PS or MSR mass
  std::optional<T> r4;
  qqbar::r4_form r4_form;
  bool run_msbar;
  coupling_input<T> coupling;

  /// mu_f of a PS mass, or R of an MSR mass.
  constexpr T subtraction_scale() const { return scheme_scale.value_or(default_scale); }
  constexpr T msbar_scale() const { return scheme_scale.value_or(mass); }
};

template <class T>
constexpr double default_subtraction_scale(const top_parameters<T>&) {
  return defaults::top_ps_scale;
}
template <class T>
constexpr double default_subtraction_scale(const bottom_parameters<T>&) {
  return defaults::bottom_ps_scale;
}

/// Runs the light-quark mass to mu like the coupling: with the flavours and the loops of the model.
template <class T>
QQBAR_RARE void run_light_mass(mass_input<T>& in, const T& given_at) {
  in.light_mass /=
      in.coupling.run_mass(T{1}, {in.strong.alpha_s, in.strong.mu, in.strong.nl}, given_at, "light_mass_scale");
  require_between("light_mass at mu", in.light_mass, "GeV", 0, value_of(in.mass));
}

/// For top or bottom parameters that have been checked.
template <class Parameters>
auto mass_input_of(const Parameters& p) {
  using T = decltype(p.mass);
  const coupling_input<T> coupling = coupling_of(p);
  const qcd<T> strong{p.light_flavours, coupling.at(p.mu, p.light_flavours).alpha_s, p.mu};
  mass_input<T> in{strong, p.mass,    p.light_mass, p.scheme_scale, default_subtraction_scale(p),
                   p.r4,   p.r4_form, p.run_msbar,  coupling};
  if (p.light_mass > 0 && p.light_mass_scale) run_light_mass(in, *p.light_mass_scale);
  return in;
}

/// The coupling at `scale` with which the MSbar mass of the heavy quark runs: five loops, and that quark among the
/// flavours.
template <class T>
QQBAR_RARE running_point<T> with_heavy_flavour(const mass_input<T>& in, const T& scale, const char* name) {
  if (in.strong.nl < 3 || in.strong.nl > 5) {
    reject("light_flavours", in.strong.nl, "", "3, 4 or 5 to run the mass of the heavy quark");
  }
  return in.coupling.with_loops(most_loops).at(scale, in.strong.nl + 1, name);
}

/// The same input with its MSbar mass run to its own scale.
template <class T>
QQBAR_RARE mass_input<T> msbar_at_own_scale(mass_input<T> in) {
  if (!in.scheme_scale) return in;
  const running_point<T> start = with_heavy_flavour(in, *in.scheme_scale, "scheme_scale");
  in.mass = in.coupling.with_loops(most_loops).mass_at_own_scale(in.mass, start);
  in.scheme_scale.reset();
  return in;
}

}  // namespace qqbar::detail
