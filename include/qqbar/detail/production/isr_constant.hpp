// The O(alpha) term of initial-state radiation without ln(me), which belongs with the convolution and only with it.
// docs/physics/radiation.md, "The constant".
#pragma once

#include <algorithm>
#include <vector>

#include <qqbar/detail/green/function_values.hpp>
#include <qqbar/detail/green/radiated.hpp>
#include <qqbar/detail/production/formula.hpp>
#include <qqbar/detail/production/setup.hpp>

namespace qqbar::detail {

template <class T>
class isr_constant final : public optional_term<T> {
 public:
  QQBAR_RARE isr_constant(const setup<T>& model, form which, const std::vector<resummed_s_pole<T>>& levels)
      : original_{which == form::original},
        size_{model.expanded_flux() * model.problem.norm * model.theory.weak.alpha / pi} {
    constant_ = original_ ? pi2 / 3 + 0.5 + 2 * log(model.problem.rydberg / model.problem.m) : T{pi2 / 3 - 0.5};
    for (const auto& level : levels) levels_.push_back(level.stable_position);
  }

  void apply(cross_section_parts<T>& r, const production_couplings<T>& coupling, const kinematics<T>& at,
             const complex<T>& x) const override {
    r.isr_constant = coupling.vector_at(at.z) * at.flux * correlator(x);
  }

 private:
  using S = single_slope<T>;

  /// What it adds to the imaginary part of the vector correlator.
  T correlator(const complex<T>& x) const {
    const auto variable = as_variable(x);
    const int index = zone_of(values_of(x)), moved = static_cast<int>(levels_.size());
    complex<S> plain, radiated;
    int missing = 0;
    if (index < zone_count) {
      const ring_powers<S> ring{disc_variable(zones[index], sqrt(variable)), usual_terms};
      plain = ring(tables::ring_polynomial[index][basis::F]);
      if (original_) radiated = ring(tables::radiated_polynomial[index]);
      missing = zones[index].poles;
    } else {
      const complex<S> root = sqrt(variable);
      plain = -0.5 * (log(variable) + root) - euler_gamma - reflected_digamma(inverse(root));
      if (original_) radiated = radiated_by_quadrature(variable);
    }
    T sum = constant_ * chain_rule(plain, x).im + 2 * chain_rule(radiated, x).im;
    for (int n = 1; n <= moved; ++n) sum += pole(n, x - levels_[n - 1]);
    for (int n = std::min(moved, missing) + 1; n <= std::max(moved, missing); ++n) {
      sum += (n <= missing ? 1 : -1) * pole(n, x - 1 / square<double>(n));
    }
    return size_ * sum;
  }

  T pole(int n, const complex<T>& distance) const {
    const auto d = as_variable(distance);
    const auto residue = 2 / cube<double>(n) * inverse(d);
    const T plain = constant_ * chain_rule(residue, distance).im;
    return original_ ? plain + 2 * chain_rule(residue * log(d), distance).im : plain;
  }

  bool original_;
  T size_, constant_{};
  std::vector<T> levels_;
};

}  // namespace qqbar::detail
