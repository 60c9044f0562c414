// e+ e- -> b bbar near threshold: the Upsilon levels, the continuum and its moments. docs/models.md.
#pragma once

#include <qqbar/detail/bottom_model.hpp>

namespace qqbar {

/// An immutable model; detail/model.hpp and detail/bottom_model.hpp have its observables.
template <order Order = order::n3lo, scheme Scheme = scheme::ps_shift, channel Channel = channel::all, class T = double>
class bottom : public detail::bottom_model<T> {
 public:
  template <class U>
  using rebind = bottom<Order, Scheme, Channel, U>;

  explicit bottom(const bottom_parameters<T>& p = {})
      : detail::bottom_model<T>{{detail::order_tag<Order>{}, detail::checked_configuration<Order, Scheme, Channel, T>(),
                                 detail::checked_input(p)},
                                p} {}

  /// The same configuration with other parameters, over any scalar type.
  template <class U>
  rebind<U> with(const bottom_parameters<U>& p) const {
    return rebind<U>{p};
  }

  /// Unlike the other observables it prepares a model for each lower order.
  cross_section_breakdown<T> breakdown(const T& sqrt_s) const {
    return this->template breakdown_up_to<static_cast<int>(Order)>(sqrt_s);
  }
};

/// The same with a configuration that is chosen at run time.
template <class T>
class basic_any_bottom : public detail::bottom_model<T> {
 public:
  template <class U>
  using rebind = basic_any_bottom<U>;

  basic_any_bottom(const qqbar::configuration& c, const bottom_parameters<T>& p);

  template <class U>
  rebind<U> with(const bottom_parameters<U>& p) const {
    return {this->configuration(), p};
  }

  cross_section_breakdown<T> breakdown(const T& sqrt_s) const;
};

// Defined outside the class, so that `extern template` keeps them out of a translation unit.
template <class T>
basic_any_bottom<T>::basic_any_bottom(const qqbar::configuration& c, const bottom_parameters<T>& p)
    : detail::bottom_model<T>{detail::model<T>::with_any_order(c, detail::checked_input(p)), p} {}

template <class T>
cross_section_breakdown<T> basic_any_bottom<T>::breakdown(const T& sqrt_s) const {
  return this->template breakdown_up_to<3>(sqrt_s);
}

using any_bottom = basic_any_bottom<double>;

}  // namespace qqbar
