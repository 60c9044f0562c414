// The six NLO structures for any mass ratio and cut, with derivatives. docs/physics/nonresonant.md.
#pragma once

#include <array>
#include <iterator>

#include <qqbar/detail/nonresonant/phase_space.hpp>
#include <qqbar/detail/tables/nonresonant_nlo.hpp>

namespace qqbar::detail::nonres {

// The functions here take log_x = ln(mW^2 / m^2) and eta = ln y / ln x, which is 1 without a cut. They return
// sqrt(eta) H, which is analytic down to the tightest cut.

template <std::size_t Size, class S>
std::array<S, Size> chebyshev_polynomials(const S& z) {
  std::array<S, Size> p{S{1}, z};
  for (std::size_t k = 2; k < Size; ++k) p[k] = 2 * z * p[k - 1] - p[k - 2];
  return p;
}

template <class S>
QQBAR_INLINE structures<S> table_row(const double (*row)[structure_count], const S* polynomials, int length) {
  structures<S> sum{};
  for (int i = 0; i < length; ++i) {
    QQBAR_UNROLL
    for (int k = 0; k < structure_count; ++k) sum[k] += row[i][k] * polynomials[i];
  }
  return sum;
}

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

}  // namespace qqbar::detail::nonres
