// The members of top models. They stand outside the classes so that `extern template` keeps them out of a program.
#pragma once

#include <qqbar/top.hpp>

namespace qqbar {

template <class T>
top_model<T>::top_model(const qqbar::configuration& c, const top_parameters<T>& p)
    : top_model{c, detail::any_top_pieces<T>(c), p} {}

template <class T>
top_model<T>::top_model(const qqbar::configuration& c, const detail::top_pieces<T>& pieces, const top_parameters<T>& p)
    : basic_model<T>{c,
                     pieces.common,
                     detail::checked_for(c, p),
                     {p.width, p.width == 0 ? 0 : p.resum_poles, p.width_poles_form}},
      parameters_{p},
      add_terms_{pieces.add_terms} {
  if (!p.resonant_only) this->shape_.z_mass2 = detail::square(p.m_z);
  add_terms_({p, this->setup_, this->pieces_, this->shape_, this->outer_});
}

template <class T>
std::vector<T> top_model<T>::left_right_asymmetry(const std::vector<double>& sqrt_s) const {
  return detail::left_right_asymmetries(parameters_, sqrt_s, [this](const top_parameters<T>& p) {
    return top_model{this->configuration_, {this->pieces_, add_terms_}, p};
  });
}

template <class T>
continuum_split<T> top_model<T>::split(const T& sqrt_s) const {
  const continuum_split<T> r = this->joined_r_ratio(sqrt_s);
  const T point = this->shape_.point_cross_section(sqrt_s);
  return {point * r.threshold, point * r.outer, r.outer_weight, point * r.total};
}

template <class T>
double top_model<T>::continuum_error(double sqrt_s) const {
  const auto& outer = this->outer_;
  if (!outer) detail::exclude("continuum", "false", "true", " for its estimated error; without it take the scale band");
  if (!outer->valid.contains(sqrt_s)) detail::reject_outside_continuum(sqrt_s, outer->valid, " with continuum");
  return outer->relative_error(sqrt_s);
}

template <class T>
warning_list top_model<T>::fit_warnings(const std::vector<double>& sqrt_s) const {
  warning_list list;
  if (!this->outer_) return list;
  for (const double energy : sqrt_s) detail::warn_if_in_junction(list, energy, this->outer_->upper_window);
  return list;
}

template <class T>
cross_section_breakdown<T> basic_any_top<T>::breakdown(const T& sqrt_s) const {
  const cross_section_parts<T> own = this->parts(sqrt_s);
  const auto [at, mass_scheme, production] = this->configuration();
  if (at == order::lo) return detail::with_next_order({}, at, own);
  const basic_any_top lower{{detail::order_below(at), mass_scheme, production}, this->without_continuum()};
  return detail::with_next_order(lower.breakdown(sqrt_s), at, own);
}

#if defined(QQBAR_COMPILED)
extern template class top_model<double>;
extern template class basic_any_top<double>;
#endif

}  // namespace qqbar
