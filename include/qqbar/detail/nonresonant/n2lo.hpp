// The N2LO non-resonant part, in units of alpha_s Gamma / m. docs/physics/nonresonant_n2lo.md.
#pragma once

#include <qqbar/detail/nonresonant/endpoint.hpp>
#include <qqbar/detail/nonresonant/n2lo_basis.hpp>
#include <qqbar/detail/tables/nonresonant_n2lo.hpp>

namespace qqbar::detail::nonres {

/// Sum of c[j][k] d^j u^k.
template <class T, std::size_t Rows, std::size_t Columns>
T fitted(const double (&c)[Rows][Columns], const T& d, const T& u) {
  T sum = polynomial(c[Rows - 1], u);
  for (std::size_t j = Rows - 1; j-- > 0;) sum = sum * d + polynomial(c[j], u);
  return sum;
}

/// T + S ln(mu_w / m) + X, with eta = ln y / ln x.
template <class T>
T n2lo_bracket(const T& x, const T& log_x, const T& eta, const T& sin2_weak, const T& log_mu_w) {
  namespace table = tables::nonresonant_n2lo;
  const T u = n2lo_basis::mass_variable(log_x), d = n2lo_basis::mixing_variable(sin2_weak);
  const endpoint<T> end{x, sin2_weak};
  T sum = fitted(table::total, d, u) + end.mu_w_slope * log_mu_w;
  if (eta >= 1) return sum;

  sum += end.singular_terms(-expm1(eta * log_x)) - end.singular_terms(1 - x);
  const auto functions = n2lo_basis::cut_functions(sqrt(eta));
  for (int k = 0; k < n2lo_basis::cut_function_count; ++k) sum += fitted(table::cut[k], d, u) * functions[k];
  return sum;
}

}  // namespace qqbar::detail::nonres
