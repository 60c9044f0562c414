/// @file
/// e+ e- -> b bbar near threshold: the Upsilon levels, the continuum and its moments. docs/models.md.
#pragma once

#include <optional>
#include <vector>

#include <qqbar/model.hpp>
#include <qqbar/moment.hpp>

namespace qqbar {

/// What bottom models of every configuration have beyond basic_model.
template <class T>
class bottom_model : public basic_model<T> {
 public:
  /// As they were given.
  const bottom_parameters<T>& parameters() const { return parameters_; }

  /// A_LR = (sigma_L - sigma_R)/(sigma_L + sigma_R), whatever the polarisations of the model. It prepares two models.
  T left_right_asymmetry(double sqrt_s) const { return left_right_asymmetry(std::vector<double>{sqrt_s})[0]; }
  /// The same at many energies.
  std::vector<T> left_right_asymmetry(const std::vector<double>& sqrt_s) const;

  /// The n-th moment of R for unpolarised beams: `levels` resonances, and the continuum up to sqrt(s) = `upper`. Unset,
  /// that is four times the pole mass.
  moment_parts<T> moment(int n, int levels = 6, std::optional<double> upper = {}) const;
  /// Why a result of moment() with this number of levels should not be trusted.
  warning_list moment_warnings(const moment_parts<T>& parts, int levels = 6) const;

 protected:
  bottom_model(const qqbar::configuration& c, const bottom_parameters<T>& p);
  bottom_model(const qqbar::configuration& c, const detail::model_pieces<T>& pieces, const bottom_parameters<T>& p);

 private:
  bottom_parameters<T> parameters_;
};

/// A bottom model that holds the code of its own order, mass scheme and production channel alone.
template <order Order = order::n3lo, scheme Scheme = scheme::ps_shift, channel Channel = channel::all, class T = double>
class bottom : public bottom_model<T> {
 public:
  /// The same configuration over another scalar type.
  template <class U>
  using rebind = bottom<Order, Scheme, Channel, U>;

  /// Does all the work that is independent of the energy. Throws std::domain_error for a bad parameter.
  explicit bottom(const bottom_parameters<T>& p = {}) : bottom{p, std::bool_constant<detail::is_compiled<T>>{}} {}

  /// The same configuration with other parameters, over any scalar type.
  template <class U>
  rebind<U> with(const bottom_parameters<U>& p) const {
    return rebind<U>{p};
  }

  /// The parts, order by order. It prepares a model for each lower order.
  cross_section_breakdown<T> breakdown(const T& sqrt_s) const {
    if constexpr (Order == order::lo) {
      return detail::with_next_order({}, Order, this->parts(sqrt_s));
    } else {
      const bottom<detail::order_below(Order), Scheme, Channel, T> lower{this->parameters()};
      return detail::with_next_order(lower.breakdown(sqrt_s), Order, this->parts(sqrt_s));
    }
  }

 private:
  static constexpr qqbar::configuration own_configuration = detail::checked_configuration<Order, Scheme, Channel, T>();

  bottom(const bottom_parameters<T>& p, std::true_type /*compiled*/) : bottom_model<T>{own_configuration, p} {}
  bottom(const bottom_parameters<T>& p, std::false_type /*compiled*/)
      : bottom_model<T>{own_configuration,
                        detail::pieces_for<detail::vertex_loops::photon, Order, Scheme, Channel, T>(), p} {}
};

/// A bottom model whose configuration is chosen at run time.
template <class T>
class basic_any_bottom : public bottom_model<T> {
 public:
  /// The same over another scalar type.
  template <class U>
  using rebind = basic_any_bottom<U>;

  /// Does all the work that is independent of the energy. Throws std::domain_error for a bad parameter.
  basic_any_bottom(const qqbar::configuration& c, const bottom_parameters<T>& p) : bottom_model<T>{c, p} {}

  /// The same configuration with other parameters, over any scalar type.
  template <class U>
  rebind<U> with(const bottom_parameters<U>& p) const {
    return {this->configuration(), p};
  }

  /// The parts, order by order. It prepares a model for each lower order.
  cross_section_breakdown<T> breakdown(const T& sqrt_s) const;
};

/// The usual one, without derivatives.
using any_bottom = basic_any_bottom<double>;

}  // namespace qqbar

#include <qqbar/detail/bottom_members.hpp>
