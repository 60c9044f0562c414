// e+ e- -> W+ W- b bbar near the top-pair threshold. docs/models.md.
#pragma once

#include <qqbar/detail/model.hpp>

namespace qqbar {

/// An immutable model; detail/model.hpp has its observables.
template <order Order = order::n3lo, scheme Scheme = scheme::ps_shift, channel Channel = channel::all, class T = double>
class top : public detail::model<T> {
 public:
  template <class U>
  using rebind = top<Order, Scheme, Channel, U>;

  explicit top(const top_parameters<T>& p = {})
      : detail::model<T>{detail::order_tag<Order>{}, detail::checked_configuration<Order, Scheme, Channel, T>(),
                         detail::checked_input(p)} {}

  const top_parameters<T>& parameters() const { return this->input(); }

  /// The same configuration with other parameters, over any scalar type.
  template <class U>
  rebind<U> with(const top_parameters<U>& p) const {
    return rebind<U>{p};
  }

  /// Unlike the other observables it prepares a model for each lower order.
  cross_section_breakdown<T> breakdown(const T& sqrt_s) const {
    return this->template breakdown_up_to<static_cast<int>(Order)>(sqrt_s);
  }
};

/// The same with a configuration that is chosen at run time.
template <class T>
class basic_any_top : public detail::model<T> {
 public:
  template <class U>
  using rebind = basic_any_top<U>;

  basic_any_top(const qqbar::configuration& c, const top_parameters<T>& p);

  const top_parameters<T>& parameters() const { return this->input(); }

  template <class U>
  rebind<U> with(const top_parameters<U>& p) const {
    return {this->configuration(), p};
  }

  cross_section_breakdown<T> breakdown(const T& sqrt_s) const;
};

// Defined outside the class, so that `extern template` keeps them out of a translation unit.
template <class T>
basic_any_top<T>::basic_any_top(const qqbar::configuration& c, const top_parameters<T>& p)
    : detail::model<T>{detail::model<T>::with_any_order(c, detail::checked_input(p))} {}

template <class T>
cross_section_breakdown<T> basic_any_top<T>::breakdown(const T& sqrt_s) const {
  return this->template breakdown_up_to<3>(sqrt_s);
}

using any_top = basic_any_top<double>;

}  // namespace qqbar
