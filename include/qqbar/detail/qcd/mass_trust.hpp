// When a conversion of the input mass should not be trusted. docs/masses.md, "Warnings".
#pragma once

#include <string>

#include <qqbar/detail/errors.hpp>
#include <qqbar/options.hpp>
#include <qqbar/warning.hpp>

namespace qqbar::detail {

inline void warn_about_msbar_scale(warning_list& list, double scale, double mass) {
  constexpr double widest_ratio = 3;
  if (scale <= widest_ratio * mass && mass <= widest_ratio * scale) return;
  list.add("msbar_scale", [&] {
    return "the MSbar scale " + quantity(scale, "GeV") + " is more than a factor 3 from the mass, " +
           quantity(mass, "GeV") +
           ", and a conversion at fixed order misses large logarithms; use `qqbar run`, or set run_msbar";
  });
}

/// R = 0 is the pole mass. The MSR mass at R = mbar(mbar) may lie a little below R.
inline void warn_about_msr_scale(warning_list& list, double R, double mass) {
  if (R == 0 || (R >= 1 && R <= 1.1 * mass)) return;
  list.add("msr_scale", [&] {
    return "R = " + quantity(R, "GeV") + " lies outside 1 GeV to the mass: " +
           (R < 1 ? "the coupling is too large there" : "an MSR mass is not meant for it; use the MSbar mass");
  });
}

/// Above a coupling of 1/3, which is that of 1.7 GeV.
inline void warn_about_coupling(warning_list& list, double alpha_s, double mu) {
  if (alpha_s <= 1.0 / 3) return;
  list.add("large_coupling", [&] {
    return "alpha_s = " + quantity(alpha_s) + " at mu = " + quantity(mu, "GeV") +
           " is too large for a conversion at fixed order; raise mu";
  });
}

/// At 1/2, which is near 1 GeV, the fifth loop moves the coupling by 0.5 % and a mass by 1 %.
inline void warn_about_running(warning_list& list, const char* name, double mu, double alpha_s) {
  if (alpha_s <= 0.5 || list.has("large_coupling")) return;
  list.add({"large_coupling", "alpha_s = " + quantity(alpha_s) + " at " + name + " = " + quantity(mu, "GeV") +
                                  " exceeds 0.5, where the series for the running fails; stay above 1 GeV"});
}

/// For a series whose only scale is the mass. At a factor 10, a converted top mass is off by 50 to 200 MeV.
inline void warn_about_far_mu(warning_list& list, double mu, double mass) {
  constexpr double widest_ratio = 10;
  if ((mu <= widest_ratio * mass && mass <= widest_ratio * mu) || list.has("other_quark")) return;
  list.add({"far_mu", "mu = " + quantity(mu, "GeV") + " is more than a factor 10 from the mass, " +
                          quantity(mass, "GeV") + ", so the series misses large logarithms"});
}

/// Whether the mass has a scale of its own.
constexpr bool uses_scheme_scale(scheme s) { return has_subtraction_scale(s) || s == scheme::msbar_shift; }

template <class Parameters>
void warn_about_mass(warning_list& list, const Parameters& p, scheme mass_scheme) {
  constexpr bool is_top = is_top_parameters<Parameters>;
  constexpr double between_bottom_and_top = 26, between_strange_and_charm = 0.3;  // geometric means, in GeV
  const double mass = value_of(p.mass);
  if (is_top != (mass > between_bottom_and_top)) {
    list.add("other_quark", [&] {
      return "mass = " + quantity(mass, "GeV") + " is used with the flavours and scales of a " +
             (is_top ? "top quark; set quark = bottom" : "bottom quark; set quark = top") + " if you mean that one";
    });
  }
  if (!is_top && p.light_flavours == 3 && p.light_mass > between_strange_and_charm) {
    list.add("light_flavours", [&] {
      return "light_mass = " + quantity(value_of(p.light_mass), "GeV") +
             " is given to one of three light flavours, though the charm quark is decoupled";
    });
  }
  if (p.light_flavours < 3) {
    list.add("light_flavours", [&] {
      return "no coupling can be matched to light_flavours = " + quantity(p.light_flavours) +
             ": alpha_s is taken as that of such a world";
    });
  }
  if (!uses_scheme_scale(mass_scheme) && p.scheme_scale && *p.scheme_scale != 0) {
    list.add({"ignored_scale",
              "the scheme " + std::string{name_of(mass_scheme)} + " has no scale, so scheme_scale is ignored"});
  }
  if (is_msr(mass_scheme) && p.scheme_scale) warn_about_msr_scale(list, value_of(*p.scheme_scale), mass);
  if (mass_scheme == scheme::msbar_shift && p.scheme_scale && !p.run_msbar) {
    warn_about_msbar_scale(list, value_of(*p.scheme_scale), mass);
  }
}

}  // namespace qqbar::detail
