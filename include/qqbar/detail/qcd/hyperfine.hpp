// The spin triplet less the spin singlet, for an S-wave level. docs/physics/masses.md, "Singlet levels". It agrees with
// the closed form of hep-ph/0501042 as we recall it, and in QED with the hyperfine splitting of positronium.
#pragma once

#include <qqbar/detail/math/series.hpp>
#include <qqbar/detail/qcd/coefficients.hpp>
#include <qqbar/detail/sectors.hpp>

namespace qqbar::detail {

/// The N2LO term of equation (21).
template <class T>
T leading_hyperfine_splitting(int n, const T& m, const T& alpha_s) {
  return m * square(square(CF * alpha_s)) / (3 * cube<double>(n));
}

/// The N3LO term of equation (21) over the N2LO one. `qed_coupling` is alpha times the squared charge of the quark.
template <class T>
T hyperfine_correction(int n, const T& m, const qcd<T>& strong, const T& qed_coupling) {
  double harmonic = 0, harmonic2 = 0;
  for (int k = 1; k <= n; ++k) {
    harmonic += 1.0 / k;
    harmonic2 += 1 / square<double>(k);
  }
  const double nl = strong.nl, b0 = beta0(nl);
  const T h = strong.alpha_s / (4 * pi), v = CF * strong.alpha_s;
  const T bohr_log = log(n * strong.mu / (m * v)) - harmonic;

  // The one-loop Coulomb potential changes the wave function, and the spin potential has a loop of its own.
  const T wave_function = 3 * (h * static_a1(nl) + qed_coupling / v) +
                          h * b0 * (8 * harmonic + 4 * n * (harmonic2 - zeta2) + 6 * bohr_log - 2);
  const T constant = 22.0 / 9 * CA - 2 * CF - 20.0 / 9 * TF * nl + 6 * (1 - ln2) * TF + 7 * CA * log(strong.mu / m);
  const T spin_potential = h * (constant + (b0 - 3.5 * CA) * (2 * bohr_log - 1 + 1.0 / n));
  return wave_function + spin_potential;
}

}  // namespace qqbar::detail
