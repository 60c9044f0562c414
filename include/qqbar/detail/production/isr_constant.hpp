// The O(alpha) term of initial-state radiation without ln(me), which belongs with the convolution and only with it.
#pragma once

#include <vector>

#include <qqbar/detail/kernel/radiated_green.hpp>
#include <qqbar/detail/production/formula.hpp>
#include <qqbar/detail/production/setup.hpp>

namespace qqbar::detail {

/// docs/physics/radiation.md, "The constant". The form `original` is checked against the output of QQbar_threshold
/// 2.2.1, and `derived` is the textbook correction.
template <class T>
class isr_constant final : public optional_term<T> {
 public:
  QQBAR_RARE isr_constant(const setup<T>& model, form which, const std::vector<resummed_s_pole<T>>& levels)
      : green_{levels, which == form::original},
        size_{model.expanded_flux() * model.problem.norm * model.theory.weak.alpha / pi},
        constant_{which == form::original ? pi2 / 3 + 0.5 + 2 * log(model.problem.rydberg / model.problem.m)
                                          : T{pi2 / 3 - 0.5}} {}

  void apply(cross_section_parts<T>& r, const production_couplings<T>& coupling, const kinematics<T>& at,
             const complex<T>& x) const override {
    const auto [plain, radiated] = green_(x);
    r.isr_constant = coupling.vector_at(at.z) * at.flux * size_ * (constant_ * plain + 2 * radiated);
  }

 private:
  radiated_green<T> green_;
  T size_, constant_;
};

}  // namespace qqbar::detail
