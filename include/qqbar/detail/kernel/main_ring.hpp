// The main ring is the zone of the tables that holds the usual top scans. Here its tables are contracted with the
// weights of a model into one polynomial per correlator.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>

#include <qqbar/detail/green/combination.hpp>
#include <qqbar/detail/green/function_values.hpp>
#include <qqbar/detail/kernel/poles.hpp>
#include <qqbar/detail/math/lanes.hpp>
#include <qqbar/detail/tables/rings.hpp>

namespace qqbar::detail {

/// The vector correlator is vector + i width; `weak` multiplies the electroweak coefficients.
enum correlator : int { vector_part, width_part, weak_part, axial_part, correlator_count };

template <class T>
using correlator_weights = std::array<weights<T>, correlator_count>;

template <class T>
class main_ring {
 public:
  using row = double[zone_terms];

  /// The weights of x are left to the caller.
  void set(const correlator_weights<T>& w) {
    for (int part = 0; part < correlator_count; ++part) {
      for (int i = 0; i < component_count<T>; ++i) contract(c_[part][i], static_cast<correlator>(part), w[part], i);
      if constexpr (is_dual<T>) {
        row& slope = c_[part][component_count<T>];
        for (int k = 1; k <= zone_terms; ++k) slope[k - 1] = k < zone_terms ? k * c_[part][0][k] : 0;
      }
      most_terms_ = std::max(most_terms_, terms_[part]);
    }
    set_tails();
  }

  /// Bit f is set if some correlator holds the function f.
  std::uint64_t functions() const { return functions_; }

  const row& coefficients(correlator part) const { return c_[part][0]; }
  /// How many terms matter where |w|^2 <= `size`; zero for a correlator that the model lacks.
  int terms(correlator part, double size) const { return needed_terms<4>(tails_[part], terms_[part], size); }

  /// disc_variable(sqrt(x)) with a shorter chain of roots and divisions, for Im x <= 0 inside the ring.
  QQBAR_INLINE static complex<single_slope<T>> variable(const complex<single_slope<T>>& at) {
    constexpr zone ring = zones[main_zone];
    constexpr double scale = ring.poles + 1;
    const complex<double> x = values_of(at);
    const double size = abs(x), larger = sqrt(0.5 * (size + abs(x.re))), smaller = -0.5 * x.im / larger;
    const complex<double> root = x.re >= 0 ? complex<double>{larger, -smaller} : complex<double>{smaller, -larger};
    const complex<double> r2 = scale * root - 1;
    const double real_r = sqrt(0.5 * (abs(r2) + r2.re));
    const complex<double> over_sum = real_r * inverse(complex<double>{real_r * (real_r + ring.r0), 0.5 * r2.im});
    const complex<double> w = 1 - 2 * ring.r0 * over_sum;
    if constexpr (is_dual<T>) {
      const complex<double> slope =
          ring.r0 * scale / 2 * over_sum * over_sum / (root * complex<double>{real_r, 0.5 * r2.im / real_r});
      return {at.re.chain(w.re, slope.re), at.re.chain(w.im, slope.im)};
    } else {
      return w;
    }
  }

  QQBAR_INLINE void add_to(correlator_sums<T>& sums, const complex<single_slope<T>>& w) const {
    const powers p{values_of(w), needed_terms<8>(largest_tail_, most_terms_, norm(values_of(w)))};
    for (int i = 0; i < component_count<T>; ++i) {
      pair vector{}, width{}, weak_re{}, weak_im{}, axial{};
      for (int k = 0; k < p.pairs; k += 4) {
        vector += dot(c_[vector_part][i], p.im, k);
        width += dot(c_[width_part][i], p.re, k);
        weak_re += dot(c_[weak_part][i], p.re, k);
        weak_im += dot(c_[weak_part][i], p.im, k);
        axial += dot(c_[axial_part][i], p.im, k);
      }
      component(sums.vector.at_fixed_z, i) += sum_of(vector + width);
      component(sums.weak.at_fixed_z.re, i) += sum_of(weak_re);
      component(sums.weak.at_fixed_z.im, i) += sum_of(weak_im);
      component(sums.axial.at_fixed_z, i) += sum_of(axial);
    }
    if constexpr (is_dual<T>) {
      const complex<double> w_slope{w.re.gradient[0], w.im.gradient[0]};
      sums.vector.slope += w_slope * (slope(vector_part, p) + complex<double>{0, 1} * slope(width_part, p));
      sums.weak.slope += w_slope * slope(weak_part, p);
      sums.axial.slope += w_slope * slope(axial_part, p);
    }
  }

 private:
  static constexpr int fewest_terms = 16;
  /// Element k/4 is the square of the coefficient of w^k, over that of a negligible term.
  using tail_sizes = std::array<double, zone_terms / 4>;

  using pair = two_lanes;  ///< two neighbouring terms

  /// Over the four pairs from `first` on.
  QQBAR_INLINE static pair dot(const row& c, const pair* power, int first) {
    const auto term = [&](int k) {
      pair coefficients;
      std::memcpy(&coefficients, __builtin_assume_aligned(c + 2 * k, 16), sizeof coefficients);
      return coefficients * power[k];
    };
    return (term(first) + term(first + 1)) + (term(first + 2) + term(first + 3));
  }

  /// The coefficients grow like a power of k, so the series may stop once one term is negligible.
  template <int Step>
  QQBAR_INLINE static int needed_terms(const tail_sizes& tail, int most, double size) {
    const double size4 = square(square(size)), factor = Step == 4 ? size4 : square(size4);
    int terms = fewest_terms;
    for (double power = square(square(size4)); terms < most && power * tail[terms / 4] > 1; power *= factor)
      terms += Step;
    return std::min(terms, most);
  }

  void set_tails() {
    const double negligible = 2e-12 * (abs(c_[vector_part][0][1]) + abs(c_[vector_part][0][2])) + 1e-150;
    for (int part = 0; part < correlator_count; ++part) {
      for (int k = fewest_terms; k < terms_[part]; k += 4) {
        // Two neighbours, since one may happen to be near zero.
        tails_[part][k / 4] = square((abs(c_[part][0][k]) + abs(c_[part][0][k + 1])) / negligible);
        largest_tail_[k / 4] = std::max(largest_tail_[k / 4], tails_[part][k / 4]);
      }
    }
  }

  struct powers {
    pair re[zone_terms / 2], im[zone_terms / 2];
    int pairs;

    QQBAR_INLINE powers(const complex<double>& w, int terms) : pairs{terms / 2} {
      const complex<double> w2 = w * w, w4 = w2 * w2, w8 = w4 * w4;
      re[0] = pair{1, w.re};
      im[0] = pair{0, w.im};
      set(1, 0, w2);
      set(2, 0, w4);
      set(3, 1, w4);
      for (int k = 4; k < pairs; k += 4) {
        QQBAR_UNROLL
        for (int i = 0; i < 4; ++i) set(k + i, k + i - 4, w8);
      }
    }

    QQBAR_INLINE void set(int to, int from, const complex<double>& factor) {
      re[to] = factor.re * re[from] - factor.im * im[from];
      im[to] = factor.re * im[from] + factor.im * re[from];
    }
  };

  QQBAR_INLINE complex<double> slope(correlator part, const powers& p) const {
    pair re{}, im{};
    for (int k = 0; k < p.pairs; k += 4) {
      re += dot(c_[part][component_count<T>], p.re, k);
      im += dot(c_[part][component_count<T>], p.im, k);
    }
    return {sum_of(re), sum_of(im)};
  }

  QQBAR_NOINLINE void contract(row& result, correlator part, const weights<T>& w, int i) {
    row_sum<basis::count> sum;
    std::uint64_t used = 0;
    const int end = part == axial_part ? basis::count : basis::P;
    for (int f = part == axial_part ? basis::P : basis::F; f < end; ++f) {
      if (component(w[f], i) == 0) continue;
      sum.add(component(w[f], i), tables::ring_polynomial[main_zone][f]);
      used |= std::uint64_t{1} << f;
    }
    functions_ |= used;
    const int terms = function_request{used}.terms();
    if (used != 0) terms_[part] = std::max(terms_[part], terms);
    for (int k = usual_terms; k < zone_terms; ++k) result[k] = 0;
    sum.write(result, terms);
    result[0] += component(w[basis::one], i);
  }

  std::uint64_t functions_ = 0;
  int terms_[correlator_count]{};
  int most_terms_ = fewest_terms;
  tail_sizes tails_[correlator_count]{}, largest_tail_{};
  /// Dual numbers have one more row: the derivative of the value in w.
  alignas(16) row c_[correlator_count][component_count<T> + is_dual<T>];
};

}  // namespace qqbar::detail
