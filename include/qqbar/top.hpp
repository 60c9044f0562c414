/// @file
/// e+ e- -> W+ W- b bbar near the top-pair threshold. docs/models.md.
#pragma once

#include <vector>

#include <qqbar/detail/production/top_terms.hpp>
#include <qqbar/model.hpp>

namespace qqbar {

/// What top models of every configuration have beyond basic_model.
template <class T>
class top_model : public basic_model<T> {
 public:
  /// As they were given.
  const top_parameters<T>& parameters() const { return parameters_; }

  /// A_LR = (sigma_L - sigma_R)/(sigma_L + sigma_R), whatever the polarisations of the model. It prepares two models.
  T left_right_asymmetry(double sqrt_s) const { return left_right_asymmetry(std::vector<double>{sqrt_s})[0]; }
  /// The same at many energies.
  std::vector<T> left_right_asymmetry(const std::vector<double>& sqrt_s) const;

  /// The shares of the threshold result and of the outer one in the cross section.
  continuum_split<T> split(const T& sqrt_s) const;
  /// Our estimate of the relative error of the cross section. It needs the option `continuum`.
  double continuum_error(double sqrt_s) const;
  /// Why no mass or width should be fitted at these energies, beyond warnings().
  warning_list fit_warnings(const std::vector<double>& sqrt_s) const;

 protected:
  top_model(const qqbar::configuration& c, const top_parameters<T>& p);
  top_model(const qqbar::configuration& c, const detail::top_pieces<T>& pieces, const top_parameters<T>& p);

  /// For the lower orders of a breakdown, which is only given where the continuum has no weight.
  top_parameters<T> without_continuum() const {
    top_parameters<T> p = parameters_;
    p.continuum = false;
    return p;
  }

 private:
  top_parameters<T> parameters_;
  void (*add_terms_)(const detail::top_job<T>&);
};

/// A top model that holds the code of its own order, mass scheme and production channel alone.
template <order Order = order::n3lo, scheme Scheme = scheme::ps_shift, channel Channel = channel::all, class T = double>
class top : public top_model<T> {
 public:
  /// The same configuration over another scalar type.
  template <class U>
  using rebind = top<Order, Scheme, Channel, U>;

  /// Does all the work that is independent of the energy. Throws std::domain_error for a bad parameter.
  explicit top(const top_parameters<T>& p = {}) : top{p, std::bool_constant<detail::is_compiled<T>>{}} {}

  /// The same configuration with other parameters, over any scalar type.
  template <class U>
  rebind<U> with(const top_parameters<U>& p) const {
    return rebind<U>{p};
  }

  /// The parts, order by order. It prepares a model for each lower order.
  cross_section_breakdown<T> breakdown(const T& sqrt_s) const {
    const cross_section_parts<T> own = this->parts(sqrt_s);
    if constexpr (Order == order::lo) {
      return detail::with_next_order({}, Order, own);
    } else {
      const top<detail::order_below(Order), Scheme, Channel, T> lower{this->without_continuum()};
      return detail::with_next_order(lower.breakdown(sqrt_s), Order, own);
    }
  }

 private:
  static constexpr qqbar::configuration own_configuration = detail::checked_configuration<Order, Scheme, Channel, T>();

  top(const top_parameters<T>& p, std::true_type /*compiled*/) : top_model<T>{own_configuration, p} {}
  top(const top_parameters<T>& p, std::false_type /*compiled*/)
      : top_model<T>{own_configuration, detail::top_pieces_for<Order, Scheme, Channel, T>(), p} {}
};

/// A top model whose configuration is chosen at run time.
template <class T>
class basic_any_top : public top_model<T> {
 public:
  /// The same over another scalar type.
  template <class U>
  using rebind = basic_any_top<U>;

  /// Does all the work that is independent of the energy. Throws std::domain_error for a bad parameter.
  basic_any_top(const qqbar::configuration& c, const top_parameters<T>& p) : top_model<T>{c, p} {}

  /// The same configuration with other parameters, over any scalar type.
  template <class U>
  rebind<U> with(const top_parameters<U>& p) const {
    return {this->configuration(), p};
  }

  /// The parts, order by order. It prepares a model for each lower order.
  cross_section_breakdown<T> breakdown(const T& sqrt_s) const;
};

/// The usual one, without derivatives.
using any_top = basic_any_top<double>;

}  // namespace qqbar

#include <qqbar/detail/top_members.hpp>
