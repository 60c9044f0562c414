// The members of bottom models. They stand outside the classes so that `extern template` keeps them out of a program.
#pragma once

#include <qqbar/bottom.hpp>
#include <qqbar/detail/production/moments.hpp>

namespace qqbar {

template <class T>
bottom_model<T>::bottom_model(const qqbar::configuration& c, const bottom_parameters<T>& p)
    : bottom_model{c, detail::any_pieces<detail::vertex_loops::photon, T>(c), p} {}

template <class T>
bottom_model<T>::bottom_model(const qqbar::configuration& c, const detail::model_pieces<T>& pieces,
                              const bottom_parameters<T>& p)
    : basic_model<T>{c, pieces, detail::checked(p), {}}, parameters_{p} {}

template <class T>
std::vector<T> bottom_model<T>::left_right_asymmetry(const std::vector<double>& sqrt_s) const {
  return detail::left_right_asymmetries(parameters_, sqrt_s, [this](const bottom_parameters<T>& p) {
    return bottom_model{this->configuration_, this->pieces_, p};
  });
}

template <class T>
moment_parts<T> bottom_model<T>::moment(int n, int levels, std::optional<double> upper) const {
  using namespace detail;
  if (!is_zero(parameters_.polarisation_electron) || !is_zero(parameters_.polarisation_positron)) {
    bottom_parameters<T> unpolarised = parameters_;
    unpolarised.polarisation_electron = unpolarised.polarisation_positron = 0;
    return bottom_model{this->configuration_, this->pieces_, unpolarised}.moment(n, levels, upper);
  }
  if (this->setup_.masses.insertion) {
    throw std::domain_error{"qqbar: scheme = " + std::string{name_of(this->configuration().scheme)} +
                            ", must be pole or a shift scheme for a moment: in an insertion scheme the continuum is "
                            "undefined at threshold"};
  }
  require_between("n", n, "", 1, 100);
  require_between("levels", levels, "", 0, 1000);
  if (levels > 0) this->require_level("levels", levels);
  moment_parts<T> parts{
      resonance_moment(this->setup_, this->pieces_, n, levels),
      continuum_moment(this->shape_, this->threshold(), n, upper ? T{*upper} : 2 * this->threshold())};
  parts.total = parts.resonances + parts.continuum;
  return parts;
}

template <class T>
warning_list bottom_model<T>::moment_warnings(const moment_parts<T>& parts, int levels) const {
  warning_list list;
  detail::warn_if_negative(list, value_of(parts.total), "", [] { return std::string{"moment"}; });
  detail::warn_if_negative(list, value_of(parts.continuum), "", [] { return std::string{"continuum of the moment"}; });
  for (int n = 1; n <= levels; ++n) list.add(this->level_warnings(n));
  return list;
}

template <class T>
cross_section_breakdown<T> basic_any_bottom<T>::breakdown(const T& sqrt_s) const {
  const auto [at, mass_scheme, production] = this->configuration();
  if (at == order::lo) return detail::with_next_order({}, at, this->parts(sqrt_s));
  const basic_any_bottom lower{{detail::order_below(at), mass_scheme, production}, this->parameters()};
  return detail::with_next_order(lower.breakdown(sqrt_s), at, this->parts(sqrt_s));
}

#if defined(QQBAR_COMPILED)
extern template class bottom_model<double>;
extern template class basic_any_bottom<double>;
#endif

}  // namespace qqbar
