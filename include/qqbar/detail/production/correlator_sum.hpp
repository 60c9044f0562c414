// A correlator as a sum of products of series, cut at the order of the model.
#pragma once

#include <cstring>

#include <qqbar/detail/math/lanes.hpp>
#include <qqbar/detail/production/expansion.hpp>

namespace qqbar::detail {

/// sum += factor * w
template <class T>
QQBAR_NOINLINE void add_weights(weights<T>& sum, const T& factor, const weights<T>& w) {
  if (is_zero(factor)) return;
  if constexpr (is_dual<T>) {
    sum.add(factor, w);
  } else {
    const double scale = factor;
    QQBAR_UNROLL_LONG
    for (int f = 0; f < weights<T>::size; f += 2) {
      const two_lanes next = two_from(&sum[f]) + scale * two_from(&w[f]);
      std::memcpy(&sum[f], &next, sizeof next);
    }
  }
}

/// What an insertion scheme does besides. Pointers keep the heavy code one template for all schemes, and yet only an
/// insertion scheme holds these two.
template <int Order, class T>
struct insertion_rule {
  void (*add_derivatives)(weights<T>& sum, const series<T, Order>& factor, const weights<T>& w,
                          const expansion<Order, T>&);
  void (*add_mass_terms)(weights<T>& sum, const expansion<Order, T>&);
};

template <int Order, class T>
struct correlator_sum {
  weights<T>& sum;
  const expansion<Order, T>& e;
  const insertion_rule<Order, T>* insertion;  ///< null in the pole scheme and in shift schemes

  /// factor * w, in units of expansion::unit. The weights count as of order `at`.
  QQBAR_NOINLINE void add(const series<T, Order>& factor, const weights<T>& w, int at = 0) const {
    T cut{};
    QQBAR_UNROLL
    for (int k = 0; k <= Order; ++k) cut += k + at <= Order ? factor[k] : T{};
    add_weights(sum, T{e.unit() * cut}, w);
    if (insertion) insertion->add_derivatives(sum, factor.delayed(at), w, e);
  }

  template <int Terms>
  void add(const series<T, Order>& factor, const series<weights<T>, Terms>& green) const {
    for (int k = 0; k <= Terms; ++k) add(factor, green[k], k);
  }
};

}  // namespace qqbar::detail
