// What the line shape, the levels, the Green function and the continuum of one model share.
// docs/physics/cross_section.md, "Once per model".
#pragma once

#include <qqbar/detail/schemes/conversion.hpp>

namespace qqbar::detail {

template <class T>
struct setup {
  detail::theory<T> theory;
  model_masses<T> masses;
  coulomb_problem<T> problem;

  /// For checked top or bottom parameters.
  template <class Parameters>
  setup(const Parameters& p, const mass_conversion<T>& conversion) : setup{p, conversion, mass_input_of(p)} {}

  /// 1/m^2 where the flux factor 4/s is expanded, else 1.
  T expanded_flux() const { return theory.expand_s ? 1 / square(masses.centre) : T{1}; }

  /// 4/s at a level of this energy, unless it is expanded.
  T unexpanded_flux(const T& energy) const {
    return theory.expand_s ? T{1} : 1 / square(masses.half_threshold + 0.5 * energy);
  }

 private:
  template <class Parameters>
  setup(const Parameters& p, const mass_conversion<T>& conversion, const mass_input<T>& in)
      : theory{theory_of(p, in.strong, in.light_mass)},
        masses{conversion, in, theory},
        problem{theory, masses.centre} {}
};

/// The default is a stable quark.
template <class T>
struct decay {
  T width{};
  int resummed_levels = 0;
  form width_poles_form = form::original;
};

}  // namespace qqbar::detail
