// The N2LO non-resonant part, in units of alpha_s Gamma / m. Equation numbers are those of
// docs/physics/nonresonant_n2lo.md, which derives it. MadGraph confirms the unpolarised sum to 0.1 %; no outside number
// tests a single helicity.
#pragma once

#include <qqbar/detail/nonresonant/endpoint.hpp>
#include <qqbar/detail/nonresonant/n2lo_basis.hpp>
#include <qqbar/detail/tables/nonresonant_n2lo.hpp>

namespace qqbar::detail::nonres {

/// The fitted terms, summed over the electron helicities. A left-handed electron has twice the unpolarised fit less
/// the right-handed one.
template <class T>
class n2lo_fit {
 public:
  n2lo_fit(const T& log_x, const T& sin2_weak, const by_helicity<T>& weights)
      : mass_{n2lo_basis::mass_variable(log_x)},
        mixing_{n2lo_basis::mixing_variable(sin2_weak)},
        unpolarised_weight_{2 * weights[left_handed] * n2lo_basis::weak_coupling_growth(sin2_weak)},
        right_weight_{weights[right_handed] - weights[left_handed]} {}

  /// T of equation (2).
  T total() const { return combined(unpolarised.total, right.total); }

  /// The terms q of equation (4).
  T cut_remainder(const T& rho) const {
    const auto functions = n2lo_basis::cut_functions(rho);
    T sum{};
    for (int k = 0; k < n2lo_basis::cut_function_count; ++k) {
      sum += combined(unpolarised.cut[k], right.cut[k]) * functions[k];
    }
    return sum;
  }

 private:
  static constexpr const auto& unpolarised = tables::nonresonant_n2lo::unpolarised;
  static constexpr const auto& right = tables::nonresonant_n2lo::right_handed;

  template <std::size_t Rows, std::size_t Columns>
  T in_mixing_and_mass(const double (&c)[Rows][Columns]) const {
    T sum = polynomial(c[Rows - 1], mass_);
    for (std::size_t j = Rows - 1; j-- > 0;) sum = sum * mixing_ + polynomial(c[j], mass_);
    return sum;
  }

  /// Equation (6).
  template <class Coefficients>
  T combined(const Coefficients& of_unpolarised, const Coefficients& of_right) const {
    const T sum = unpolarised_weight_ * in_mixing_and_mass(of_unpolarised);
    return is_zero(right_weight_) ? sum : sum + right_weight_ * in_mixing_and_mass(of_right);
  }

  T mass_, mixing_, unpolarised_weight_, right_weight_;
};

/// X of equation (4), with eta = ln y / ln x.
template <class T>
QQBAR_NOINLINE T n2lo_cut_term(const endpoint<T>& end, const n2lo_fit<T>& fit, const T& x, const T& log_x,
                               const T& eta) {
  return end.singular_terms(-expm1(eta * log_x)) - end.singular_terms(1 - x) + fit.cut_remainder(sqrt(eta));
}

/// T + S ln(mu_w / m) + X of equation (1); eta is 1 without a cut.
template <class T>
T n2lo_bracket(const T& x, const T& log_x, const T& eta, const T& sin2_weak, const T& log_mu_w,
               const by_helicity<T>& weights) {
  const endpoint<T> end{x, sin2_weak, weights};
  const n2lo_fit<T> fit{log_x, sin2_weak, weights};
  const T uncut = fit.total() + end.mu_w_slope * log_mu_w;
  return eta >= 1 ? uncut : uncut + n2lo_cut_term(end, fit, x, log_x, eta);
}

}  // namespace qqbar::detail::nonres
