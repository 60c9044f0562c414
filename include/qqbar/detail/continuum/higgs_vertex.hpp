// The Higgs loop at the vector vertex, prepared for one Higgs mass. Equation numbers are those of
// docs/physics/continuum.md.
#pragma once

#include <array>
#include <iterator>

#include <qqbar/detail/continuum/higgs_integral.hpp>
#include <qqbar/detail/matching/higgs.hpp>
#include <qqbar/detail/math/chebyshev_polynomials.hpp>
#include <qqbar/detail/tables/higgs_vertex.hpp>

namespace qqbar::detail::outer {

/// The Chebyshev series of H in ln v, for log_eta = ln(mH^2 / m^2).
template <class S>
std::array<S, higgs_terms> higgs_series(const S& log_eta) {
  namespace table = tables::higgs_vertex;
  static_assert(std::size(table::series[0]) == higgs_terms);
  constexpr double span = table::highest_log_eta - table::lowest_log_eta;
  if (log_eta < table::lowest_log_eta || log_eta > table::highest_log_eta) {
    return higgs_series_from_integrals(exp(log_eta));
  }
  const auto in_eta =
      chebyshev_polynomials<std::size(table::series)>((log_eta - table::lowest_log_eta) * (2 / span) - 1);
  std::array<S, higgs_terms> series{};
  for (std::size_t j = 0; j < in_eta.size(); ++j) {
    for (int k = 0; k < higgs_terms; ++k) series[k] += table::series[j][k] * in_eta[j];
  }
  return series;
}

/// H of equation (7) as a function of ln v.
template <class T>
class higgs_vertex {
 public:
  higgs_vertex() = default;

  explicit higgs_vertex(const T& log_eta) {
    if constexpr (is_dual<T>) {
      // One derivative is enough, however many T has.
      const auto series = higgs_series(dual<1>::variable(log_eta.value, 0));
      for (int k = 0; k < higgs_terms; ++k) series_[k] = log_eta.chain(series[k].value, series[k].gradient[0]);
    } else {
      series_ = higgs_series(log_eta);
    }
  }

  T operator()(const T& log_v) const {
    const log_v_range range;
    const auto in_v = chebyshev_polynomials<higgs_terms>((log_v - range.centre) * (1 / range.half_width));
    T sum{};
    for (int k = 0; k < higgs_terms; ++k) sum += series_[k] * in_v[k];
    return sum;
  }

 private:
  std::array<T, higgs_terms> series_{};
};

/// y^2 kappa H of equation (5): the relative change of the vector correlator by the Higgs boson.
template <class T>
class higgs_correction {
 public:
  higgs_correction() = default;

  /// kappa, equation (8), is the factor of order alpha_s at threshold. Keeping it at all v is an assumption.
  higgs_correction(const T& mass_over_higgs, const T& yukawa_squared, const T& alpha_s) {
    const T z = square(mass_over_higgs);
    const squared_mass<T> ratio{z, log(z)};
    const T per_one_loop = alpha_s / (4 * pi * higgs_one_loop(ratio));
    vertex_ = higgs_vertex<T>{-ratio.log};
    of_log_v_ = -yukawa_squared * per_one_loop * CF * z;
    constant_ =
        yukawa_squared * (1 + 2 * CF / pi * alpha_s + per_one_loop * (higgs_two_loop(ratio) + CF * z * (0.5 - ln2)));
  }

  T operator()(const T& log_v) const { return (constant_ + of_log_v_ * log_v) * vertex_(log_v); }

 private:
  higgs_vertex<T> vertex_;
  T constant_{}, of_log_v_{};
};

}  // namespace qqbar::detail::outer
