// From the input mass to the masses of a model, with a scheme that is known at compile time or at run time.
#pragma once

#include <cstddef>
#include <utility>

#include <qqbar/detail/errors.hpp>
#include <qqbar/detail/schemes/policies.hpp>

namespace qqbar::detail {

/// A scheme at one order.
template <class T>
struct mass_conversion {
  series<T, 3> (*terms)(const mass_input<T>&, const theory<T>&);  ///< zero beyond the order
  bool insertion;
};

template <int Order, scheme Scheme, class T>
series<T, 3> padded_mass_terms(const mass_input<T>& in, const theory<T>& t) {
  return scheme_policy<Scheme>::template terms<Order>(in, t).template resized<3>();
}

template <int Order, scheme Scheme, class T>
inline constexpr mass_conversion<T> conversion_for{&padded_mass_terms<Order, Scheme, T>,
                                                   scheme_policy<Scheme>::insertion};

inline constexpr std::size_t scheme_count = names_of(scheme{}).size();

template <class T, std::size_t... Index>
mass_conversion<T> conversion_from_table(std::size_t index, std::index_sequence<Index...>) {
  static constexpr mass_conversion<T> table[] = {conversion_for<Index % 4, static_cast<scheme>(Index / 4), T>...};
  return table[index];
}

template <class T>
mass_conversion<T> any_conversion(order at, scheme mass_scheme) {
  require_choice("order", at);
  require_choice("scheme", mass_scheme);
  return conversion_from_table<T>(4 * static_cast<std::size_t>(mass_scheme) + static_cast<std::size_t>(at),
                                  std::make_index_sequence<4 * scheme_count>{});
}

[[noreturn]] QQBAR_RARE inline void reject_pole_mass(double pole, double mass) {
  reject("pole mass", pole, "GeV",
         {"within a factor 2 of mass = ", quantity_text{mass, "GeV"}.text,
          "; the conversion diverges at this mu, scheme_scale and alpha_s. A far MSbar scale needs run_msbar, or "
          "`qqbar run`"});
}

template <class T>
struct model_masses {
  T alpha_s;           ///< at mu
  series<T, 3> terms;  ///< pole mass minus input mass; zero beyond the order
  bool insertion;
  T pole;
  T centre;          ///< the mass around which everything is expanded
  T half_threshold;  ///< energies count from twice this
  T level_offset;    ///< from there to twice the pole mass

  model_masses(const mass_conversion<T>& conversion, const mass_input<T>& in, const theory<T>& t)
      : alpha_s{in.strong.alpha_s},
        terms{conversion.terms(in, t)},
        insertion{conversion.insertion},
        pole{in.mass + terms.sum()},
        centre{insertion ? in.mass : pole},
        half_threshold{insertion ? in.mass + terms[0] : pole},
        level_offset{insertion ? 2 * (terms[1] + terms[2] + terms[3]) : T{0}} {
    if (!(pole > in.mass / 2 && pole < 2 * in.mass)) reject_pole_mass(value_of(pole), value_of(in.mass));
  }

  /// half_threshold less the input mass, without the rounding of that difference.
  T threshold_shift() const { return insertion ? terms[0] : terms.sum(); }
};

/// For checked top or bottom parameters.
template <class Parameters>
auto masses_of(const Parameters& p, scheme mass_scheme, order at) {
  using T = decltype(p.mass);
  const mass_input<T> in = mass_input_of(p);
  return model_masses<T>{any_conversion<T>(at, mass_scheme), in, theory_of(p, in.strong, in.light_mass)};
}

#if defined(QQBAR_COMPILED)
extern template mass_conversion<double> any_conversion<double>(order, scheme);
#endif

}  // namespace qqbar::detail
