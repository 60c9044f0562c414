// The result away from threshold, as a model holds it. docs/physics/continuum.md.
#pragma once

#include <qqbar/detail/continuum/outer_result.hpp>
#include <qqbar/detail/production/couplings.hpp>
#include <qqbar/detail/production/outer_term.hpp>
#include <qqbar/detail/production/setup.hpp>

namespace qqbar::detail {

template <class T>
class continuum_term final : public outer_term<T> {
 public:
  QQBAR_RARE continuum_term(const setup<T>& model, const top_parameters<T>& p,
                            const by_helicity<helicity_couplings<T>>& couplings)
      : outer_{{model.theory.strong,
                model.theory.weak,
                model.masses.pole,
                p.width,
                {couplings[left_handed].one_loop.re, couplings[right_handed].one_loop.re},
                helicity_weights(p.polarisation_electron, p.polarisation_positron),
                p.isr_constant}} {
    const auto edges = outer_.window_edges();
    this->lowest_energy = outer_.lowest_energy();
    this->valid = {value_of(this->lowest_energy), value_of(outer_.highest_energy())};
    this->threshold_alone = {value_of(edges[1]), value_of(edges[2])};
    this->upper_window = {value_of(edges[2]), value_of(edges[3])};
  }

  T weight(const T& sqrt_s) const override { return outer_.weight(sqrt_s); }
  T r_ratio(const T& sqrt_s) const override { return outer_.r_ratio(sqrt_s); }
  double relative_error(double sqrt_s) const override { return outer_.relative_error(sqrt_s); }

 private:
  outer_result<T> outer_;
};

}  // namespace qqbar::detail
