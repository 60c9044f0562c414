// A prepared R ratio. Its constructor does all that is independent of the energy, and it knows no order or scheme.
// docs/physics/cross_section.md.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>

#include <qqbar/breakdown.hpp>
#include <qqbar/detail/green/function_values.hpp>
#include <qqbar/detail/production/couplings.hpp>
#include <qqbar/detail/production/energy_limits.hpp>
#include <qqbar/detail/production/isr_constant.hpp>
#include <qqbar/detail/production/light_quark_term.hpp>
#include <qqbar/detail/production/nonresonant.hpp>
#include <qqbar/detail/production/resummation.hpp>

namespace qqbar::detail {

template <class T>
class line_shape {
 public:
  template <int Order>
  line_shape(const expansion<Order, T>& e, channel production)
      : threshold_{2 * e.masses.half_threshold},
        inverse_rydberg_{1 / e.s.rydberg},
        imaginary_x_{-((e.in.width + 0.0) * inverse_rydberg_)},
        point_{4 * pi / 3 * inverse_gev2_in_pb * square(e.in.alpha)},
        expand_s_{e.in.expand_s},
        stable_{e.in.width == 0},
        insertion_{e.masses.insertion},
        couplings_{e.in, production,
                   Order >= 2 ? electroweak_matching(e.in, e.s.m, production == channel::photon_only)
                              : electroweak_coefficients<T>{}},
        nonresonant_{e.in, e.masses.pole, e.s.a, Order} {
    if (production != channel::photon_only || !e.in.resonant_only) z_mass2_ = square(e.in.m_z);
    resummed_levels_ = stable_ ? 0 : e.in.resum_poles;
    if (Order >= 2 && e.in.isr_constant) isr_ = {e.in, e.s, e.flux * e.s.norm};
    if (Order >= 1 && e.in.light_mass > 0) light_ = {e, resummed_levels_};
    request_.imaginary_part_only =
        is_zero(e.in.width) && is_zero(couplings_.weak[0].im) && is_zero(couplings_.weak[1].im);
    prepare_s_wave(e);
    if constexpr (Order >= 2) {
      if (production == channel::all) prepare_p_wave(e);
    }
    finish();
  }

  /// The terms of R.
  QQBAR_NOINLINE cross_section_parts<T> parts(const T& sqrt_s) const {
    const complex<T> x{(threshold_ - sqrt_s) * inverse_rydberg_, imaginary_x_};
    correlator_sums<T> expanded, resummed;
    const auto variable = as_variable(x);
    const bool usual = in_main_ring(value_of(sqrt_s), values_of(x));
    // The poles fill the time that the processor waits for the roots in w.
    complex<single_slope<T>> w;
    if (usual) {
      w = ring_.variable(variable);
    } else if (const auto sums = sums_elsewhere(value_of(sqrt_s), variable)) {
      expanded = *sums;
    } else {
      return {};
    }
    resummed_.add_to(resummed, variable);
    poles_.add_to(expanded, variable);
    if (usual) {
      for (const auto& pole : beyond_ring_.vector) pole.add_to(expanded.vector, variable);
      for (const auto& pole : beyond_ring_.weak) pole.add_to(expanded.weak, variable);
      ring_.add_to(expanded, w);
    }

    const T s = square(sqrt_s), inverse_s = 1 / s, z = s / (s - z_mass2_), flux = expand_s_ ? T{1} : 4 * inverse_s;
    T vector = expanded.vector.at(x) + linear_vector_ * x.im;
    complex<T> weak = expanded.weak.at(x);
    if (light_.active()) {
      const auto light = light_(x);
      vector += light.vector.im;
      weak += light.weak;
    }
    const T axial = expanded.axial.at(x) + linear_axial_ * x.im, vector_coupling = couplings_.vector_at(z);
    cross_section_parts<T> r;
    r.s_wave = vector_coupling * (flux * vector + resummed.vector.at(x));
    r.p_wave = couplings_.axial_at(z) * (flux * axial + resummed.axial.at(x));
    r.electroweak = (couplings_.weak_at(z) * (flux * weak + resummed.weak.at(x))).im;
    r.nonresonant = nonresonant_.r_ratio(inverse_s, z);
    if (isr_.active()) r.isr_constant = vector_coupling * flux * isr_(x);
    return r;
  }

  T r_ratio(const T& sqrt_s) const {
    const T r = parts(sqrt_s).sum();
    if (!(abs(value_of(r)) < 1e200)) reject_singular_energy(value_of(sqrt_s), sqrt(value_of(z_mass2_)));
    return r;
  }

  /// 4 pi alpha^2/(3 s) in pb.
  QQBAR_INLINE T point_cross_section(const T& sqrt_s) const { return point_ / square(sqrt_s); }

  QQBAR_INLINE T cross_section(const T& sqrt_s) const { return point_cross_section(sqrt_s) * r_ratio(sqrt_s); }

 private:
  friend class array_kernel;

  static constexpr int ring_levels = zones[main_zone].poles;

  QQBAR_INLINE bool in_main_ring(double sqrt_s, const complex<double>& x) const {
    constexpr zone ring = zones[main_zone];
    const double size = norm(x);
    return size >= 1 / square(square(ring.lambda_high)) && size < 1 / square(square(ring.lambda_low)) &&
           !(stable_ && x.re >= 0) && sqrt_s >= lowest_energy && sqrt_s <= highest_energy;
  }

  template <int Order>
  void prepare_s_wave(const expansion<Order, T>& e) {
    const T unit = e.flux * e.s.norm;
    weights_[vector_part].add(unit, vector_weights(e));
    weights<T> flux_width;
    if constexpr (Order >= 2) {
      if (!is_zero(e.in.width)) {
        flux_width.add(unit, flux_width_weights(e));
        (weights_[width_part] = flux_width).add(unit, dilation_weights(e));
      }
      if (e.in.with_qed()) weights_[weak_part].add(unit, weak_weights(e));
    }
    poles_.vector.reserve(std::max(resummed_levels_, ring_levels));
    resummed_.s_wave.reserve(resummed_levels_);
    for (int n = 1; n <= resummed_levels_; ++n) {
      const bound_state<T> state = s_wave_state(e, n);
      resum_s_level(poles_, resummed_, e, flux_width, n, state);
      if (isr_.active()) isr_.add_level(-state.energy * inverse_rydberg_);
    }
    if (request_.imaginary_part_only) return;
    add_s_wave_poles(poles_, weights_, resummed_levels_, ring_levels, 1);
    request_.removed_s_levels = std::clamp(resummed_levels_, ring_levels, zones[zone_count - 1].poles);
    add_s_wave_poles(beyond_ring_, weights_, ring_levels, request_.removed_s_levels, -1);
    add_s_wave_poles(poles_, weights_, request_.removed_s_levels, resummed_levels_, -1);
  }

  template <int Order>
  void prepare_p_wave(const expansion<Order, T>& e) {
    const auto p_wave = p_wave_green<Order - 2>(e.in, e.s);
    weights_[axial_part].add(T{e.flux * e.s.norm}, axial_weights(e, p_wave));
    if (request_.imaginary_part_only) return;
    resummed_.p_wave.reserve(highest_resummed_p_level - 1);
    poles_.axial.reserve(ring_levels - 1);
    for (int n = 2; n <= ring_levels; ++n) {
      if (!stable_ && n <= highest_resummed_p_level) {
        resummed_.p_wave.push_back(resum_p_level(e, p_wave, n));
      } else {
        add_pole(poles_.axial, n, principal_part_of(weights_[axial_part], n, basis::P, basis::count, 2));
      }
    }
  }

  void finish() {
    ring_.set(weights_);
    linear_vector_ = weights_[vector_part][basis::x];
    linear_axial_ = weights_[axial_part][basis::x];
    request_.removed_p_levels = ring_levels;
    request_.wanted = 0;
    for (int f = 0; f < basis::count; ++f) {
      const bool used = std::any_of(weights_.begin(), weights_.end(), [f](const auto& w) { return !is_zero(w[f]); });
      request_.wanted |= std::uint64_t{used} << f;
    }
  }

  /// Empty where a stable quark cannot be produced.
  QQBAR_NOINLINE std::optional<correlator_sums<T>> sums_elsewhere(double sqrt_s, complex<single_slope<T>> x) const {
    require_between<energy_error>("sqrt_s", sqrt_s, "GeV", lowest_energy, highest_energy);
    if (stable_ && x.re == 0 && insertion_) reject_insertion_threshold(sqrt_s);
    if (stable_ && x.re >= 0) return std::nullopt;
    require_tabulated(sqrt_s, values_of(x), value_of(threshold_), 1 / value_of(inverse_rydberg_), resummed_levels_);
    const auto values = universal_functions(x, request_);
    correlator_sums<T> sums;
    for (int f = 0; f <= basis::one; ++f) {
      if (f < basis::one && !request_.wants(f)) continue;
      const auto value = f < basis::one ? values[f] : complex<single_slope<T>>{1, 0};
      sums.vector.add(complex<T>{weights_[vector_part][f], weights_[width_part][f]}, value);
      sums.weak.add(weights_[weak_part][f], value);
      sums.axial.add(weights_[axial_part][f], value);
    }
    return sums;
  }

  T threshold_, inverse_rydberg_, imaginary_x_, point_, z_mass2_{};
  T linear_vector_{}, linear_axial_{};  ///< the weights of x
  bool expand_s_, stable_, insertion_;
  int resummed_levels_ = 0;
  production_couplings<T> couplings_;
  nonresonant<T> nonresonant_;
  main_ring<T> ring_;
  expanded_poles<T> poles_;        ///< the same in every zone
  expanded_poles<T> beyond_ring_;  ///< takes out the resummed levels that the main ring still holds
  resummed_poles<T> resummed_;
  correlator_weights<T> weights_{};
  function_request request_;
  isr_constant<T> isr_;
  light_quark_term<T> light_;
};

}  // namespace qqbar::detail
