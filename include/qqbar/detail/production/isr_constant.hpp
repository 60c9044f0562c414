// The O(alpha) term of initial-state radiation without ln(me), which belongs with the convolution and only with it.
// docs/physics/radiation.md, "The constant".
#pragma once

#include <algorithm>
#include <vector>

#include <qqbar/detail/green/function_values.hpp>
#include <qqbar/detail/green/radiated.hpp>
#include <qqbar/detail/green/scales.hpp>
#include <qqbar/detail/math/analytic.hpp>

namespace qqbar::detail {

template <class T>
class isr_constant {
 public:
  isr_constant() = default;

  /// `unit` is that of the Green function in the vector correlator.
  isr_constant(const model_input<T>& in, const coulomb_scales<T>& s, const T& unit)
      : active_{true}, original_{in.isr_constant_form == form::original}, size_{unit * in.alpha / pi} {
    constant_ = original_ ? pi2 / 3 + 0.5 + 2 * log(s.rydberg / s.m) : T{pi2 / 3 - 0.5};
  }

  bool active() const { return active_; }

  /// The position in x of the next resummed level.
  void add_level(const T& position) { levels_.push_back(position); }

  /// What it adds to the imaginary part of the vector correlator.
  QQBAR_NOINLINE T operator()(const complex<T>& x) const {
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

 private:
  using S = single_slope<T>;

  T pole(int n, const complex<T>& distance) const {
    const auto d = as_variable(distance);
    const auto residue = 2 / cube<double>(n) * inverse(d);
    const T plain = constant_ * chain_rule(residue, distance).im;
    return original_ ? plain + 2 * chain_rule(residue * log(d), distance).im : plain;
  }

  bool active_ = false, original_ = false;
  T size_{}, constant_{};
  std::vector<T> levels_;
};

}  // namespace qqbar::detail
