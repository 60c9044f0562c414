// The variables and the functions of the N2LO fit, which its generator shares. Equation numbers are those of
// docs/physics/nonresonant_n2lo.md.
#pragma once

#include <array>

#include <qqbar/detail/math/scalar.hpp>

namespace qqbar::detail::nonres::n2lo_basis {

/// The fit is centred on m = 175 GeV, mW = 80.385 GeV and mZ = 91.1876 GeV.
inline constexpr double central_mass_ratio = 175 / 80.385;
inline constexpr double central_sin2_weak = 1 - square(80.385 / 91.1876);
inline constexpr double log_mass_range = 0.18;
inline constexpr double lowest_sin2_weak = 0.15;
inline constexpr double highest_sin2_weak = 0.35;

inline constexpr int total_terms = 5;   ///< powers of u without a cut
inline constexpr int cut_terms = 3;     ///< powers of u in the coefficient of each cut function
inline constexpr int mixing_terms = 5;  ///< powers of the mixing variable
inline constexpr int cut_function_count = 7;

/// u of equation (2): ln(m / 175 GeV) / 0.18 for the central W mass; the fit holds for |u| <= 1.
template <class T>
T mass_variable(const T& log_x) {
  return (-0.5 * log_x - log(central_mass_ratio)) * (1 / log_mass_range);
}

/// delta of equation (6).
template <class T>
T mixing_variable(const T& sin2_weak) {
  return sin2_weak - central_sin2_weak;
}

/// The factor in front of the unpolarised fit in equation (6). The couplings of a left-handed electron grow like
/// 1 / sin2_weak, which no polynomial of low degree follows.
template <class T>
T weak_coupling_growth(const T& sin2_weak) {
  return square(central_sin2_weak / sin2_weak);
}

/// The functions of rho = sqrt(ln y / ln x) in equation (4), which vanish without a cut.
template <class T>
std::array<T, cut_function_count> cut_functions(const T& rho) {
  std::array<T, cut_function_count> f{rho * log(rho), 1 - rho};
  for (int k = 2; k < cut_function_count; ++k) f[k] = f[k - 1] * (2 * rho - 1);
  return f;
}

}  // namespace qqbar::detail::nonres::n2lo_basis
