// From the series of a model to the weights and poles that the kernel evaluates. docs/physics/cross_section.md.
#pragma once

#include <algorithm>

#include <qqbar/detail/production/insertion.hpp>
#include <qqbar/detail/production/resummation.hpp>

namespace qqbar::detail {

template <int Order, class T>
struct preparation {
  const expansion<Order, T>& e;
  const decay<T>& unstable;
  const insertion_rule<Order, T>* insertion;  ///< null in the pole scheme and in shift schemes
  correlator_terms<T>& result;

  correlator_sum<Order, T> sum(correlator part) const { return {result.weight[part], e, insertion}; }
};

/// The poles that the tables lack, unless they are resummed, and the reverse.
template <class T>
QQBAR_NOINLINE void add_unresummed_s_poles(correlator_terms<T>& terms, int resummed) {
  constexpr int in_main_ring = zones[main_zone].poles;
  const int removed = terms.request.removed_s_levels = std::clamp(resummed, in_main_ring, zones[zone_count - 1].poles);
  add_s_wave_poles(terms.expanded, terms.weight, resummed, in_main_ring, 1);
  add_s_wave_poles(terms.main_ring_only, terms.weight, in_main_ring, removed, -1);
  add_s_wave_poles(terms.expanded, terms.weight, removed, resummed, -1);
}

/// The vector and the electroweak correlator.
template <int Order, class T>
QQBAR_NOINLINE void prepare_s_wave(const preparation<Order, T>& job) {
  const auto& [e, unstable, insertion, result] = job;
  weights<T> flux_width;
  add_leading_current(job.sum(vector_part));
  if constexpr (Order >= 2) {
    add_energy_terms(job.sum(vector_part));
    if (!is_zero(unstable.width)) {
      add_squared_width(job.sum(vector_part), unstable.width);
      add_flux_width(job.sum(width_part), unstable.width);
      flux_width = result.weight[width_part];
      add_time_dilation(job.sum(width_part), unstable.width);
    }
    if (e.model.theory.weak.with_qed) add_electroweak_correlator(job.sum(weak_part));
  }
  if (insertion) insertion->add_mass_terms(result.weight[vector_part], e);

  if (result.request.imaginary_part_only) return;
  result.expanded.vector.reserve(std::max(unstable.resummed_levels, zones[main_zone].poles));
  result.resummed.s_wave.reserve(unstable.resummed_levels);
  for (int n = 1; n <= unstable.resummed_levels; ++n) {
    resum_s_level(result.expanded, result.resummed, e, unstable, flux_width, n, s_wave_state(e, n));
  }
  add_unresummed_s_poles(result, unstable.resummed_levels);
}

/// The axial correlator.
template <int Order, class T>
QQBAR_NOINLINE void prepare_p_wave(const preparation<Order, T>& job) {
  const auto& [e, unstable, insertion, result] = job;
  const auto green = p_wave_green<Order - 2>(e.s);
  add_axial_correlator(job.sum(axial_part), green);

  if (result.request.imaginary_part_only) return;
  constexpr int levels = zones[main_zone].poles;
  result.resummed.p_wave.reserve(highest_resummed_p_level - 1);
  result.expanded.axial.reserve(levels - 1);
  for (int n = 2; n <= levels; ++n) {
    if (unstable.width != 0 && n <= highest_resummed_p_level) {
      result.resummed.p_wave.push_back(resum_p_level(e, green, n));
    } else {
      add_pole(result.expanded.axial, n, principal_part_of(result.weight[axial_part], n, basis::P, basis::count));
    }
  }
}

}  // namespace qqbar::detail
