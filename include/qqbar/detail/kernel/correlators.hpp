// The three correlators at one energy, from their weights and poles. docs/physics/tables.md.
#pragma once

#include <array>

#include <qqbar/detail/green/function_values.hpp>
#include <qqbar/detail/kernel/energy_limits.hpp>
#include <qqbar/detail/kernel/main_ring.hpp>
#include <qqbar/detail/kernel/pole_pairs.hpp>

namespace qqbar::detail {

/// Im S, Im A and X of docs/physics/cross_section.md, equations (7) to (9).
template <class T>
struct correlator_values {
  T vector, axial;
  complex<T> weak;
};

/// Each correlator is flux (weights times universal functions + expanded poles) + resummed poles.
template <class T>
struct correlator_terms {
  correlator_weights<T> weight{};
  expanded_poles<T> expanded;
  expanded_poles<T> main_ring_only;  ///< takes out the resummed levels that the main ring still holds
  resummed_poles<T> resummed;
  function_request request;
};

template <class T>
class correlators {
 public:
  correlator_terms<T> terms;

  /// Once `terms` are complete. Re x vanishes at sqrt_s = `threshold`.
  QQBAR_NOINLINE void finish(const T& threshold, const T& rydberg, const T& width, bool insertion) {
    threshold_ = threshold;
    inverse_rydberg_ = 1 / rydberg;
    imaginary_x_ = -((width + 0.0) * inverse_rydberg_);
    stable_ = width == 0;
    insertion_ = insertion;
    ring_.set(terms.weight);
    if constexpr (!is_dual<T>) pairs_.set(terms.expanded, terms.main_ring_only, terms.resummed);
    linear_vector_ = terms.weight[vector_part][basis::x] * imaginary_x_;
    linear_axial_ = terms.weight[axial_part][basis::x] * imaginary_x_;
    terms.request.removed_p_levels = zones[main_zone].poles;
    terms.request.wanted = ring_.functions();
  }

  /// x = -(E + i Gamma)/rydberg.
  QQBAR_INLINE complex<T> variable(const T& sqrt_s) const {
    return {(threshold_ - sqrt_s) * inverse_rydberg_, imaginary_x_};
  }

  bool stable() const { return stable_; }

  /// Whether a stable quark cannot be produced.
  QQBAR_INLINE bool closed_at(const T& sqrt_s) const {
    if (!(stable_ && sqrt_s <= threshold_)) return false;
    require_energy(value_of(sqrt_s));
    if (insertion_ && sqrt_s == threshold_) reject_insertion_threshold(value_of(sqrt_s));
    return true;
  }

  QQBAR_INLINE correlator_values<T> operator()(const T& sqrt_s, const T& flux) const {
    const complex<T> x = variable(sqrt_s);
    const auto at = as_variable(x);
    correlator_sums<T> expanded, resummed;
    if (in_main_ring(value_of(sqrt_s), values_of(x))) {
      // The poles fill the time that the processor waits for the roots in w.
      const auto w = ring_.variable(at);
      if constexpr (is_dual<T>) {
        add_poles(expanded, resummed, at);
        terms.main_ring_only.add_to(expanded, at);
      } else {
        pairs_.add_to(expanded, resummed, x);
      }
      ring_.add_to(expanded, w);
    } else {
      const auto sums = sums_elsewhere(value_of(sqrt_s), at);
      expanded = sums[0];
      resummed = sums[1];
    }
    return {flux * (expanded.vector.at(x) + linear_vector_) + resummed.vector.at(x),
            flux * (expanded.axial.at(x) + linear_axial_) + resummed.axial.at(x),
            flux * expanded.weak.at(x) + resummed.weak.at(x)};
  }

 private:
  friend class array_kernel;

  QQBAR_INLINE bool in_main_ring(double sqrt_s, const complex<double>& x) const {
    constexpr zone ring = zones[main_zone];
    const double size = norm(x);
    return size >= 1 / square(square(ring.lambda_high)) && size < 1 / square(square(ring.lambda_low)) &&
           !(stable_ && x.re >= 0) && sqrt_s >= lowest_energy && sqrt_s <= highest_energy;
  }

  QQBAR_INLINE void add_poles(correlator_sums<T>& expanded, correlator_sums<T>& resummed,
                              const complex<single_slope<T>>& x) const {
    terms.resummed.add_to(resummed, x);
    terms.expanded.add_to(expanded, x);
  }

  /// The expanded and the resummed ones.
  QQBAR_NOINLINE std::array<correlator_sums<T>, 2> sums_elsewhere(double sqrt_s, complex<single_slope<T>> x) const {
    require_energy(sqrt_s);
    require_tabulated(sqrt_s, values_of(x), value_of(threshold_), 1 / value_of(inverse_rydberg_),
                      static_cast<int>(terms.resummed.s_wave.size()));
    const auto values = universal_functions(x, terms.request);
    const correlator_weights<T>& weight = terms.weight;
    correlator_sums<T> sums, resummed;
    add_poles(sums, resummed, x);
    for (int f = 0; f <= basis::one; ++f) {
      if (f < basis::one && !terms.request.wants(f)) continue;
      const auto value = f < basis::one ? values[f] : complex<single_slope<T>>{1, 0};
      sums.vector.add(complex<T>{weight[vector_part][f], weight[width_part][f]}, value);
      sums.weak.add(weight[weak_part][f], value);
      sums.axial.add(weight[axial_part][f], value);
    }
    return {sums, resummed};
  }

  T threshold_{}, inverse_rydberg_{}, imaginary_x_{};
  T linear_vector_{}, linear_axial_{};  ///< the imaginary parts of the terms that are proportional to x
  bool stable_ = false, insertion_ = false;
  main_ring<T> ring_;
  pole_pairs pairs_;
};

}  // namespace qqbar::detail
