// The terms that only a top quark has, at the order at which each starts.
#pragma once

#include <memory>
#include <utility>

#include <qqbar/detail/input.hpp>
#include <qqbar/detail/production/continuum_term.hpp>
#include <qqbar/detail/production/exclusions.hpp>
#include <qqbar/detail/production/isr_constant.hpp>
#include <qqbar/detail/production/pieces.hpp>
#include <qqbar/detail/production/version_2.hpp>

namespace qqbar::detail {

template <class T>
struct top_job {
  const top_parameters<T>& p;
  const setup<T>& model;
  const model_pieces<T>& pieces;
  line_shape<T>& shape;
  std::shared_ptr<const outer_term<T>>& outer;

  by_helicity<T> helicity() const { return helicity_weights(p.polarisation_electron, p.polarisation_positron); }

  /// Up to this order.
  QQBAR_NOINLINE nonresonant<T> nonresonant_part(int at) const {
    if (p.resonant_only) return {};
    const auto& factor = p.contributions.nonresonant;
    return {{model.theory.strong, model.theory.weak, model.masses.pole, p.width, p.mu_w, p.invariant_mass_cut,
             factor[0], at >= 2 ? factor[1] : 0},
            helicity()};
  }

  QQBAR_RARE void add_version_2(order at) const {
    theory<T> without_weak_loops = model.theory;
    without_weak_loops.weak.with_weak_loops = false;
    const production_couplings<T> qed{pieces.couplings(without_weak_loops, model.masses.centre), helicity(), p.alpha};
    shape.add(new version_2_term<T>{model, p, at, qed, nonresonant_part(1), shape.correlators.terms.resummed.s_wave});
    // It replaces parts, so the terms that add to them must follow it.
    std::swap(shape.optional_terms.front(), shape.optional_terms.back());
  }
};

template <int Order, class T>
void add_top_terms([[maybe_unused]] const top_job<T>& job) {
  if constexpr (Order >= 1) job.shape.couplings.nonresonant = job.nonresonant_part(Order);
  if constexpr (Order >= 2) {
    const top_parameters<T>& p = job.p;
    if (p.version_2_changes) job.add_version_2(static_cast<order>(Order));
    if (p.isr_constant && !(p.version_2_changes && p.isr_constant_form == form::original)) {
      job.shape.add(new isr_constant<T>{job.model, p.isr_constant_form, job.shape.correlators.terms.resummed.s_wave});
    }
    if constexpr (Order >= 3) {
      if (!p.continuum) return;
      const outer_term<T>* term =
          new continuum_term<T>{job.model, p, job.pieces.couplings(job.model.theory, job.model.masses.centre)};
      job.outer.reset(term);
    }
  }
}

template <class T>
struct top_pieces {
  model_pieces<T> common;
  void (*add_terms)(const top_job<T>&);
};

template <order Order, scheme Scheme, channel Channel, class T>
constexpr top_pieces<T> top_pieces_for() {
  return {pieces_for<vertex_loops::all, Order, Scheme, Channel, T>(), &add_top_terms<static_cast<int>(Order), T>};
}

template <class T>
top_pieces<T> any_top_pieces(const configuration& c) {
  const model_pieces<T> common = any_pieces<vertex_loops::all, T>(c);
  constexpr void (*terms[])(const top_job<T>&) = {add_top_terms<0, T>, add_top_terms<1, T>, add_top_terms<2, T>,
                                                  add_top_terms<3, T>};
  return {common, terms[static_cast<int>(c.order)]};
}

template <class T>
const top_parameters<T>& checked_for(const configuration& c, const top_parameters<T>& p) {
  check_parameters(p);
  if (c.order == order::n3lo && p.resum_poles > max_n3lo_level) {
    reject_outside<std::domain_error>("resum_poles", p.resum_poles, "", 0, max_n3lo_level, " at N3LO");
  }
  if (p.version_2_changes) require_settings_of_version_2(c, p);
  if (p.continuum) require_settings_of_continuum(c, p);
  return p;
}

}  // namespace qqbar::detail
