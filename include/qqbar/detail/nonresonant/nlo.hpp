// The six NLO structures for any mass ratio and cut, with derivatives. docs/physics/nonresonant.md, sections 2
// and 3.
#pragma once

#include <array>
#include <iterator>

#include <qqbar/detail/math/chebyshev_polynomials.hpp>
#include <qqbar/detail/nonresonant/phase_space.hpp>
#include <qqbar/detail/qcd/coefficients.hpp>
#include <qqbar/detail/tables/nonresonant_nlo.hpp>

namespace qqbar::detail::nonres {

// The functions here take log_x = ln(mW^2 / m^2) and eta = ln y / ln x, which is 1 without a cut. They return
// sqrt(eta) H, which is analytic down to the tightest cut.

template <class S>
QQBAR_INLINE structures<S> table_row(const double (*row)[structure_count], const S* polynomials, int length) {
  structures<S> sum{};
  for (int i = 0; i < length; ++i) {
    QQBAR_UNROLL
    for (int k = 0; k < structure_count; ++k) sum[k] += row[i][k] * polynomials[i];
  }
  return sum;
}

/// For -2.5 <= ln x <= -0.7 and any cut; within 1e-8 of the integrals.
template <class S>
structures<S> nlo_from_table(const S& log_x, const S& eta) {
  namespace table = tables::nonresonant_nlo;
  constexpr double span = table::highest_log_x - table::lowest_log_x;
  constexpr std::size_t columns = std::size(table::uncut), rows = std::size(table::row_lengths);
  const auto in_x = chebyshev_polynomials<columns>((log_x - table::lowest_log_x) * (2 / span) - 1);
  if (is_zero(eta - 1)) return table_row(table::uncut, in_x.data(), columns);

  const auto in_eta = chebyshev_polynomials<rows>(2 * eta - 1);
  structures<S> sum{};
  const auto* row = table::with_cut;
  for (std::size_t j = 0; j < rows; row += table::row_lengths[j++]) {
    const structures<S> term = table_row(row, in_x.data(), table::row_lengths[j]);
    QQBAR_UNROLL
    for (int k = 0; k < structure_count; ++k) sum[k] += term[k] * in_eta[j];
  }
  return sum;
}

/// Equation (3) by quadrature, for the mass ratios that the table lacks.
QQBAR_RARE inline structures<double> nlo_from_integrals(double log_x, double eta) {
  structures<double> h = by_structure(tree_integrals<>{exp(log_x)}.h_functions(eta * log_x));
  for (double& value : h) value *= sqrt(eta);
  return h;
}

/// Five-point differences, good to 1e-9, spare every user of dual numbers a second compilation of the matrix elements.
template <int N>
structures<dual<N>> nlo_from_integrals(const dual<N>& log_x, const dual<N>& eta) {
  constexpr double step = 2e-3;  // relative
  constexpr double stencil[4][2] = {{-2, 1.0 / 12}, {-1, -8.0 / 12}, {1, 8.0 / 12}, {2, -1.0 / 12}};
  structures<double> by_log_x{}, by_eta{};
  for (const auto& [offset, weight] : stencil) {
    const structures<double> moved_x = nlo_from_integrals(log_x.value * (1 + offset * step), eta.value);
    const structures<double> moved_eta = nlo_from_integrals(log_x.value, eta.value * (1 + offset * step));
    for (int k = 0; k < structure_count; ++k) {
      by_log_x[k] += weight * moved_x[k] / (step * log_x.value);
      by_eta[k] += weight * moved_eta[k] / (step * eta.value);
    }
  }
  const structures<double> h = nlo_from_integrals(log_x.value, eta.value);
  structures<dual<N>> result;
  for (int k = 0; k < structure_count; ++k) result[k] = dual<N>::chain(h[k], by_log_x[k], log_x, by_eta[k], eta);
  return result;
}

template <class T>
structures<T> nlo_structures(const T& log_x, const T& eta) {
  namespace table = tables::nonresonant_nlo;
  if (log_x < table::lowest_log_x || log_x > table::highest_log_x) return nlo_from_integrals(log_x, eta);
  if constexpr (is_dual<T>) {
    // The table needs two derivatives, however many T has.
    const dual<2> own_eta = is_zero(eta - 1) ? dual<2>{1} : dual<2>::variable(eta.value, 1);
    const structures<dual<2>> h = nlo_from_table(dual<2>::variable(log_x.value, 0), own_eta);
    structures<T> result;
    for (int k = 0; k < structure_count; ++k) {
      result[k] = T::chain(h[k].value, h[k].gradient[0], log_x, h[k].gradient[1], eta);
    }
    return result;
  } else {
    return nlo_from_table(log_x, eta);
  }
}

/// R = (A0 + A1 z + A2 z^2) / s + A3, with z = s / (s - mZ^2): equation (7).
template <class T>
struct energy_dependence {
  std::array<T, 3> over_s{};  ///< A0, A1 and A2
  T constant{};               ///< A3

  QQBAR_INLINE T at(const T& inverse_s, const T& z) const {
    return (over_s[0] + z * (over_s[1] + z * over_s[2])) * inverse_s + constant;
  }
};

/// The NLO term of equation (1), sorted by powers of z and summed over the electron helicities. `scale` multiplies the
/// structures `h`. Reproduces the NLO cross section printed in arXiv:1605.03010 to its six digits.
template <class T>
energy_dependence<T> nlo_term(const structures<T>& h, const T& scale, const T& sin2_weak, const T& threshold_s,
                              const by_helicity<T>& weights) {
  // The photon gives the charge part -1. The Z gives it -sin2_weak times the isospin part, which is linear in z.
  const by_helicity<parts<T>> electron = electron_couplings(sin2_weak, T{1});
  const T &z_left = electron[left_handed].isospin, &z_right = electron[right_handed].isospin;
  const T weighted_left = weights[left_handed] * z_left, weighted_right = weights[right_handed] * z_right;
  const T& exchange = electron[left_handed].neutrino;  // a right-handed electron has none
  const T weighted_exchange = weights[left_handed] * exchange;

  const T photon_photon = (weights[left_handed] + weights[right_handed]) * h[charge_charge];
  const T photon_z = (weighted_left + weighted_right) * (2 * sin2_weak * h[charge_charge] - h[charge_isospin]);
  const T z_z = (weighted_left * z_left + weighted_right * z_right) *
                (sin2_weak * (sin2_weak * h[charge_charge] - h[charge_isospin]) + h[isospin_isospin]);
  const T photon_neutrino = -weighted_exchange * h[charge_neutrino];
  const T z_neutrino = weighted_exchange * z_left * (h[isospin_neutrino] - sin2_weak * h[charge_neutrino]);

  const T norm = 3 * Nc / 2 * scale, s_channel = norm * threshold_s;
  return {{s_channel * (photon_photon + photon_neutrino), s_channel * (photon_z + z_neutrino), s_channel * z_z},
          norm * weighted_exchange * exchange * h[neutrino_neutrino]};
}

}  // namespace qqbar::detail::nonres
