// What all observables of one model share: the masses, the Green functions and the matching coefficients.
// docs/physics/cross_section.md, "Once per model".
#pragma once

#include <qqbar/detail/green/p_wave.hpp>
#include <qqbar/detail/green/s_wave.hpp>
#include <qqbar/detail/production/mass_scheme.hpp>

namespace qqbar::detail {

/// The masses of a model.
template <class T>
struct mass_setup {
  T alpha_s;           ///< at mu
  series<T, 3> terms;  ///< pole mass minus input mass; zero beyond the order
  T pole;
  bool insertion = false;
  T centre;          ///< the mass around which everything is expanded
  T half_threshold;  ///< energies count from twice this
  T level_offset;    ///< from there to twice the pole mass

  /// half_threshold less the input mass, without the rounding of that difference.
  T threshold_shift() const { return insertion ? terms[0] : terms.sum(); }
};

[[noreturn]] QQBAR_RARE inline void reject_pole_mass(double pole, double mass) {
  reject("pole mass", pole, "GeV",
         "within a factor 2 of mass = " + quantity(mass, "GeV") +
             "; the conversion diverges at this mu, scheme_scale and alpha_s");
}

template <int Order, class T>
mass_setup<T> set_up_masses(const model_input<T>& in, scheme mass_scheme) {
  mass_setup<T> m;
  m.alpha_s = strong_coupling(in);
  m.terms = mass_terms<Order>(in, m.alpha_s, mass_scheme).template resized<3>();
  m.pole = in.mass + m.terms.sum();
  if (!(m.pole > in.mass / 2 && m.pole < 2 * in.mass)) reject_pole_mass(value_of(m.pole), value_of(in.mass));
  m.insertion = is_insertion(mass_scheme);
  m.centre = m.insertion ? in.mass : m.pole;
  m.half_threshold = m.insertion ? in.mass + m.terms[0] : m.pole;
  m.level_offset = m.insertion ? 2 * (m.terms[1] + m.terms[2] + m.terms[3]) : T{0};
  return m;
}

template <int Order, class T>
struct expansion {
  const model_input<T>& in;
  const mass_setup<T>& masses;
  coulomb_scales<T> s;
  series<weights<T>, Order> green;
  series<T, Order> cv, cv2, cv_dv;
  T flux;  ///< 1/m^2 where 4/s is expanded, else 1

  expansion(const model_input<T>& input, const mass_setup<T>& setup)
      : in{input},
        masses{setup},
        s{in, masses.centre, masses.alpha_s},
        green{s_wave_green<Order>(in, s)},
        cv{vector_current<Order>(in, s.m, s.a)},
        cv2{cv * cv},
        cv_dv{cv * derivative_current<Order>(in, s.m, s.a)},
        flux{in.expand_s ? 1 / square(s.m) : T{1}} {}

  /// 4/s at a level of this energy, unless the expanded form is already in `flux`.
  T unexpanded_flux(const T& energy) const {
    return in.expand_s ? T{1} : 1 / square(masses.half_threshold + 0.5 * energy);
  }
};

}  // namespace qqbar::detail
