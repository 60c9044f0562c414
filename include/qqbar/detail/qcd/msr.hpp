// The pole mass minus an MSR mass, order by order. arXiv:1704.01580; equation numbers are those of
// docs/physics/masses.md, "MSR masses". The constants are recalled, and checked by the anomalous dimension of that
// paper.
#pragma once

#include <qqbar/detail/qcd/mass_relations.hpp>

namespace qqbar::detail {

/// The practical MSR mass keeps the loops of the heavy quark that the MSbar relation has; the natural one drops them.
enum class msr_variant { natural, practical };

constexpr msr_variant msr_variant_of(scheme s) {
  return s == scheme::msr_natural || s == scheme::msr_natural_shift ? msr_variant::natural : msr_variant::practical;
}

/// h_1 to h_4 of equation (10): the part of the MSbar relation that this variant drops.
constexpr series<double, 3> dropped_heavy_loops(msr_variant variant, double nl) {
  if (variant == msr_variant::practical) return {};
  return {{0, pi2 / 9 - 143.0 / 144, (110.05 + 1.424 * nl) / 64, polynomial({344, -111.59, 4.40}, nl) / 256}};
}

/// s_1 to s_4 of equation (9). The four-loop constant is the current one, unless `r4` is set.
template <class T>
series<T, 3> msr_coefficients(const mass_input<T>& in, msr_variant variant) {
  if (in.light_mass > 0) {
    reject("light_mass", value_of(in.light_mass), "GeV",
           "0 with an MSR mass, whose light-quark terms are not included");
  }
  const double nl = in.strong.nl;
  const series<double, 3> h = dropped_heavy_loops(variant, nl);
  return {{T{CF}, T{msbar_r2(nl) - h[1]}, T{msbar_r3(nl) - h[2]}, in.r4.value_or(current_msbar_r4(nl)) - h[3]}};
}

/// Equation (9), expanded in alpha_s(mu).
template <class T>
QQBAR_NOINLINE series<T, 3> msr_mass_terms(const mass_input<T>& in, msr_variant variant) {
  const series<T, 3> s = msr_coefficients(in, variant);
  const T R = in.subtraction_scale();
  if (R < 1e-100) return {};  // the pole scheme; the logarithm would overflow
  return R * expanded_at_mu(s, R, in.strong);
}

}  // namespace qqbar::detail
