// From one mass scheme to another, with the coupling run once. docs/physics/masses.md, "Conversions".
#pragma once

#include <optional>

#include <qqbar/detail/qcd/convergence.hpp>
#include <qqbar/detail/qcd/r_evolution.hpp>
#include <qqbar/detail/schemes/conversion.hpp>

namespace qqbar::detail {

template <class T>
class mass_converter {
 public:
  /// For checked top or bottom parameters.
  template <class Parameters>
  mass_converter(const Parameters& p, scheme from, order at)
      : in_{mass_input_of(p)}, theory_{theory_of(p, in_.strong, in_.light_mass)}, from_{from}, at_{at} {
    require_choice("order", at);
    require_choice("scheme", from);
    if (from == scheme::msbar_shift && in_.run_msbar) in_ = msbar_at_own_scale(in_);
  }

  T pole() const { return pole_of(in_, from_); }

  T to(scheme target, std::optional<double> scale) const {
    require_choice("scheme", target);
    if (scale) require_between("scale of the result", *scale, "GeV", 0, 1e5);
    const mass_input<T> wanted = at_scale(scale);
    const T mass = is_msr(from_)    ? from_msr(target, wanted)
                   : is_msr(target) ? to_msr(target, wanted)
                                    : with_pole_mass(pole(), target, wanted);
    if (!(mass > in_.light_mass)) reject("converted mass", value_of(mass), "GeV", "above light_mass");
    return mass;
  }

 private:
  /// Below this mu_f, in GeV, a PS mass counts as a pole mass: R evolution would come too near the Landau pole.
  static constexpr double lowest_evolution_scale = 1;

  mass_input<T> at_scale(const std::optional<T>& scale) const {
    mass_input<T> other = in_;
    other.scheme_scale = scale;
    return other;
  }

  T pole_of(const mass_input<T>& in, scheme s) const {
    return model_masses<T>{any_conversion<T>(at_, s), in, theory_}.pole;
  }

  /// `wanted` gives the scale, and the start of the search.
  T with_pole_mass(const T& pole, scheme target, mass_input<T> wanted) const {
    if (target == scheme::pole) return pole;
    const mass_conversion<T> conversion = any_conversion<T>(at_, target);
    if (has_subtraction_scale(target)) {  // the terms do not depend on the mass
      const T mass = pole - conversion.terms(wanted, theory_).sum();
      if (!(pole > mass / 2 && pole < 2 * mass)) reject_pole_mass(value_of(pole), value_of(mass));
      return mass;
    }
    if (target == scheme::msbar_shift && wanted.run_msbar && wanted.scheme_scale) {
      return run_from_own_scale(with_pole_mass(pole, target, at_scale({})), *wanted.scheme_scale);
    }
    // The secant method. It starts from a pole mass that is proportional to the mass.
    double slope = 0, last_mass = 0, last_pole = 0;
    for (int iteration = 0; iteration < 100; ++iteration) {
      const T found = model_masses<T>{conversion, wanted, theory_}.pole;
      const double mass = value_of(wanted.mass);
      if (abs(mass - last_mass) > 1e-8 * mass) slope = (value_of(found) - last_pole) / (mass - last_mass);
      last_mass = mass;
      last_pole = value_of(found);
      const T step = (found - pole) / slope;
      wanted.mass -= step;
      if (!(slope > 0 && wanted.mass > 0)) break;
      if (has_converged(step, wanted.mass)) return wanted.mass;
    }
    reject("mu", value_of(in_.strong.mu), "GeV", "nearer to the mass: the conversion does not converge");
  }

  T run_from_own_scale(const T& msbar, const T& scale) const {
    require_between("scale of the result", scale, "GeV", 0.1, 1e5);
    return in_.coupling.with_loops(most_loops)
        .run_mass(msbar, with_heavy_flavour(in_, msbar, "the MSbar mass"), scale, "scale of the result");
  }

  r_evolution<T> evolution(scheme s) const { return {in_, msr_variant_of(s), static_cast<int>(at_)}; }

  /// The R at which an MSR mass converts to this PS or 1S mass without large logarithms, if there is one.
  static std::optional<T> meeting_scale(scheme other, const mass_input<T>& in) {
    if (other == scheme::pole) return std::nullopt;
    const T scale = has_subtraction_scale(other) ? in.subtraction_scale() : T{in.default_scale};
    return scale >= lowest_evolution_scale ? std::optional<T>{scale} : std::nullopt;
  }

  T from_msr(scheme target, const mass_input<T>& wanted) const {
    const r_evolution<T> own = evolution(from_);
    const T R = in_.subtraction_scale();
    if (is_msr(target) && msr_variant_of(target) == msr_variant_of(from_)) {
      return in_.mass + own.change(R, "scheme_scale", wanted.subtraction_scale(), "scale of the result");
    }
    if (is_msr(target) || target == scheme::msbar_shift) {
      const T msbar = own.to_msbar(in_.mass, R, "scheme_scale");
      if (is_msr(target)) return evolution(target).from_msbar(msbar, wanted.subtraction_scale(), "scale of the result");
      return wanted.scheme_scale ? run_from_own_scale(msbar, *wanted.scheme_scale) : msbar;
    }
    const std::optional<T> meeting = meeting_scale(target, wanted);
    mass_input<T> evolved = meeting ? at_scale(meeting) : in_;
    if (meeting) evolved.mass += own.change(R, "scheme_scale", *meeting, "scale of the result");
    return with_pole_mass(pole_of(evolved, from_), target, wanted);
  }

  T to_msr(scheme target, const mass_input<T>& wanted) const {
    const r_evolution<T> other = evolution(target);
    const T R = wanted.subtraction_scale();
    if (from_ == scheme::msbar_shift) return other.from_msbar(msbar_at_own_scale(in_).mass, R, "scale of the result");
    const std::optional<T> meeting = meeting_scale(from_, in_);
    if (!meeting) return with_pole_mass(pole(), target, wanted);
    return with_pole_mass(pole(), target, at_scale(meeting)) +
           other.change(*meeting, "scheme_scale", R, "scale of the result");
  }

  mass_input<T> in_;
  theory<T> theory_;
  scheme from_;
  order at_;
};

template <class Parameters>
mass_converter(const Parameters&, scheme, order) -> mass_converter<decltype(Parameters::mass)>;

}  // namespace qqbar::detail
