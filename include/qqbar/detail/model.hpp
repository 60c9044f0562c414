// What top and bottom models of every configuration have in common. docs/models.md.
#pragma once

#include <cstddef>
#include <limits>
#include <type_traits>
#include <vector>

#include <qqbar/breakdown.hpp>
#include <qqbar/detail/production/array_kernel.hpp>
#include <qqbar/detail/production/trust.hpp>
#include <qqbar/detail/production/valid_range.hpp>

namespace qqbar::detail {

template <order Order, scheme Scheme, channel Channel, class T>
constexpr configuration checked_configuration() {
  static_assert(Order >= order::lo && Order <= order::n3lo, "qqbar: the order must be lo, nlo, n2lo or n3lo");
  static_assert(Scheme >= scheme::pole && Scheme <= scheme::msbar_shift, "qqbar: this is not one of the mass schemes");
  static_assert(Channel >= channel::photon_only && Channel <= channel::all, "qqbar: this is not one of the channels");
  static_assert(std::is_same_v<T, double> || is_dual<T>, "qqbar: the scalar type must be double or qqbar::dual<N>");
  return {Order, Scheme, Channel};
}

inline void check_configuration(const configuration& c) {
  require_choice("order", c.order);
  require_choice("scheme", c.scheme);
  require_choice("channel", c.channel);
}

template <order Order>
using order_tag = std::integral_constant<int, static_cast<int>(Order)>;

template <class T>
class model {
 public:
  using scalar = T;

  template <int Order>
  QQBAR_NOINLINE model(std::integral_constant<int, Order>, const qqbar::configuration& c, const model_input<T>& in)
      : configuration_{c},
        in_{with_poles_checked(in, Order)},
        masses_{set_up_masses<Order>(in_, c.scheme)},
        shape_{expansion<Order, T>{in_, masses_}, c.channel},
        state_{&s_wave_state_of<Order, T>} {}

  /// In pb.
  T cross_section(const T& sqrt_s) const { return shape_.cross_section(sqrt_s); }

  /// The vectorised path. `out` may be `sqrt_s`.
  void cross_section(const double* sqrt_s, std::size_t count, T* out) const {
    if (count > 0 && (sqrt_s == nullptr || out == nullptr)) {
      throw std::invalid_argument{"qqbar: sqrt_s and out must not be null for count = " + std::to_string(count)};
    }
    cross_sections(shape_, sqrt_s, count, out);
  }

  std::vector<T> cross_sections_at(const std::vector<double>& sqrt_s) const {
    std::vector<T> out(sqrt_s.size());
    cross_section(sqrt_s.data(), sqrt_s.size(), out.data());
    return out;
  }

  /// The cross section over 4 pi alpha^2/(3 s).
  T r_ratio(const T& sqrt_s) const { return shape_.r_ratio(sqrt_s); }

  /// The terms of the cross section, in pb.
  cross_section_parts<T> parts(const T& sqrt_s) const {
    r_ratio(sqrt_s);  // refuses the Z pole
    const cross_section_parts<T> r = shape_.parts(sqrt_s);
    const T point = shape_.point_cross_section(sqrt_s);
    return {point * r.s_wave, point * r.p_wave, point * r.electroweak, point * r.nonresonant, point * r.isr_constant};
  }

  /// At the order of the model.
  const T& pole_mass() const { return masses_.pole; }
  /// Twice the pole mass.
  T threshold() const { return 2 * masses_.pole; }
  /// At mu.
  const T& alpha_s() const { return masses_.alpha_s; }

  /// The mass of the n-th S-wave state less twice the input mass.
  T energy_level(int n) const { return state(n).energy + 2 * masses_.threshold_shift(); }
  /// Z_n of arXiv:1605.03010, section 4.9, in GeV^3.
  T residue(int n) const { return square(masses_.centre) * state(n).residue; }
  /// |psi_n(0)|^2 in GeV^3.
  T wave_function_squared(int n) const { return state(n).psi2; }

  /// Where the expansion at threshold can be trusted.
  energy_range valid_range() const { return valid_range_of(shape_, masses_, in_.width == 0); }

  /// Of cross sections at these energies. `values` are those cross sections, with or without beams.
  warning_list warnings(const double* sqrt_s, std::size_t count, const T* values) const {
    warning_list list;
    const energy_range valid = valid_range();
    const double fastest = value_of(masses_.pole) * (2 + square(highest_trusted_velocity));
    for (std::size_t i = 0; i < count; ++i) {
      if (!(in_.width == 0 && sqrt_s[i] < valid.low)) warn_if_outside(list, sqrt_s[i], valid);
      if (in_.is_top) warn_if_fast(list, sqrt_s[i], fastest);
      warn_if_negative(list, value_of(values[i]), "pb",
                       [&] { return "cross section at " + quantity(sqrt_s[i], "GeV"); });
    }
    return list;
  }
  warning_list warnings(const std::vector<double>& sqrt_s) const {
    return warnings(sqrt_s.data(), sqrt_s.size(), cross_sections_at(sqrt_s).data());
  }
  warning_list warnings(double sqrt_s) const { return warnings(std::vector<double>{sqrt_s}); }

  /// Of the energy, residue and wave function of level n.
  warning_list level_warnings(int n) const {
    warning_list list;
    const bound_state<T> level = state(n);
    const auto of_level = [n](const char* what) { return [=] { return what + (" of level " + quantity(n)); }; };
    warn_if_negative(list, value_of(square(masses_.centre) * level.residue), "GeV^3", of_level("residue"));
    warn_if_negative(list, value_of(level.psi2), "GeV^3", of_level("squared wave function"));
    warn_if_negative(list, value_of(2 * masses_.half_threshold + level.energy), "GeV", of_level("mass"));
    return list;
  }

  const qqbar::configuration& configuration() const { return configuration_; }

 protected:
  static model with_any_order(const qqbar::configuration& c, const model_input<T>& in) {
    check_configuration(c);
    return with_order(static_cast<int>(c.order), [&](auto k) { return model{k, c, in}; });
  }

  /// Prepares the models of the lower orders, up to `Highest`.
  template <int Highest>
  cross_section_breakdown<T> breakdown_up_to(const T& sqrt_s) const {
    cross_section_breakdown<T> result{};
    if constexpr (Highest > 0) result = breakdown_up_to<Highest - 1>(sqrt_s);
    const int own = static_cast<int>(configuration_.order);
    if (Highest > own) return result;
    const cross_section_parts<T> lower = result.total;
    const cross_section_parts<T>& upper = result.total =
        Highest == own ? parts(sqrt_s)
                       : model{std::integral_constant<int, Highest>{}, configuration_, in_}.parts(sqrt_s);
    result.by_order[Highest] = {upper.s_wave - lower.s_wave, upper.p_wave - lower.p_wave,
                                upper.electroweak - lower.electroweak, upper.nonresonant - lower.nonresonant,
                                upper.isr_constant - lower.isr_constant};
    return result;
  }

  bound_state<T> state(int n) const {
    require_level("n", n);
    return state_(in_, masses_, n);
  }

  void require_level(const char* name, int n) const {
    if (configuration_.order == order::n3lo && (n < 1 || n > max_n3lo_level)) {
      reject(name, n, "", "between 1 and " + quantity(max_n3lo_level) + " at N3LO");
    }
    if (in_.light_mass > 0 && (n < 1 || n > max_light_quark_level)) {
      reject(name, n, "", "between 1 and " + quantity(max_light_quark_level) + " with a light-quark mass");
    }
    if (n < 1) reject(name, n, "", "at least 1");
  }

  const model_input<T>& input() const { return in_; }
  const mass_setup<T>& masses() const { return masses_; }

 private:
  static const model_input<T>& with_poles_checked(const model_input<T>& in, int order) {
    if (order == 3 && in.resum_poles > max_n3lo_level) {
      reject("resum_poles", in.resum_poles, "", "between 0 and " + quantity(max_n3lo_level) + " at N3LO");
    }
    return in;
  }

  qqbar::configuration configuration_;
  model_input<T> in_;
  mass_setup<T> masses_;
  line_shape<T> shape_;
  bound_state<T> (*state_)(const model_input<T>&, const mass_setup<T>&, int);
};

}  // namespace qqbar::detail
