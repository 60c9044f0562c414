// The tables of the main ring, contracted with the weights of a model into one polynomial per correlator.
#pragma once

#include <algorithm>
#include <array>

#include <qqbar/detail/production/correlators.hpp>
#include <qqbar/detail/production/poles.hpp>
#include <qqbar/detail/tables/rings.hpp>

namespace qqbar::detail {

template <class T>
using correlator_weights = std::array<weights<T>, correlator_count>;

/// A dual number as a row of doubles: the value, then the derivatives.
template <class T>
inline constexpr int component_count = sizeof(T) / sizeof(double);

template <class T>
QQBAR_INLINE auto& component(T& x, [[maybe_unused]] int i) {
  if constexpr (is_dual<std::remove_const_t<T>>) {
    return i == 0 ? x.value : x.gradient[i - 1];
  } else {
    return x;
  }
}

template <class T>
class main_ring {
 public:
  using row = double[zone_terms];

  /// The weights of x are left to the caller.
  void set(const correlator_weights<T>& w) {
    for (int part = 0; part < correlator_count; ++part) {
      for (int i = 0; i < component_count<T>; ++i) contract(c_[part][i], terms_[part], w[part], i);
      if constexpr (is_dual<T>) {
        row& slope = c_[part][component_count<T>];
        for (int k = 1; k <= zone_terms; ++k) slope[k - 1] = k < zone_terms ? k * c_[part][0][k] : 0;
      }
      long_ = long_ || terms_[part] > usual_terms;
    }
  }

  const row& coefficients(correlator part) const { return c_[part][0]; }
  /// Zero for a correlator that the model lacks.
  int terms(correlator part) const { return terms_[part]; }

  /// Sets the sums; of the vector and the axial correlator only the imaginary part is right.
  QQBAR_INLINE void evaluate(correlator_sums<T>& sums, const complex<single_slope<T>>& x) const {
    const complex<single_slope<T>> w = disc_variable(zones[main_zone], sqrt(x));
    if (long_) {
      evaluate_long(sums, w);
    } else {
      evaluate<usual_terms>(sums, w);
    }
  }

 private:
  static constexpr int lanes = 8;

  template <int Terms>
  struct powers {
    alignas(16) double re[Terms], im[Terms];

    QQBAR_INLINE explicit powers(const complex<double>& w) {
      const complex<double> w2 = w * w, w3 = w2 * w, w4 = w2 * w2, w8 = w4 * w4, w16 = w8 * w8, w24 = w16 * w8;
      const complex<double> w32 = w16 * w16, high[] = {w8, w16, w24, w32, w32 * w8, w32 * w16, w32 * w24};
      const complex<double> low[lanes] = {{1, 0}, w, w2, w3, w4, w4 * w, w4 * w2, w4 * w3};
      QQBAR_UNROLL
      for (int i = 0; i < lanes; ++i) {
        re[i] = low[i].re;
        im[i] = low[i].im;
      }
      QQBAR_UNROLL
      for (int block = 1; block < Terms / lanes; ++block) {
        const complex<double> factor = high[block - 1];
        for (int i = 0; i < lanes; ++i) {
          re[block * lanes + i] = factor.re * re[i] - factor.im * im[i];
          im[block * lanes + i] = factor.re * im[i] + factor.im * re[i];
        }
      }
    }
  };

  /// Independent partial sums, which -O2 may keep in vector registers.
  template <int Terms>
  QQBAR_INLINE static double dot(const row& a, const double (&b)[Terms]) {
    double sum[lanes];
    for (int i = 0; i < lanes; ++i) {
      double lane = a[i] * b[i];
      QQBAR_UNROLL
      for (int k = lanes; k < Terms; k += lanes) lane += a[i + k] * b[i + k];
      sum[i] = lane;
    }
    return ((sum[0] + sum[2]) + (sum[4] + sum[6])) + ((sum[1] + sum[3]) + (sum[5] + sum[7]));
  }

  template <int Terms>
  QQBAR_INLINE void evaluate(correlator_sums<T>& sums, const complex<single_slope<T>>& w) const {
    const powers<Terms> p{values_of(w)};
    for (int i = 0; i < component_count<T>; ++i) {
      component(sums.vector.at_fixed_z.im, i) = dot(c_[vector_part][i], p.im) + dot(c_[width_part][i], p.re);
      component(sums.weak.at_fixed_z.re, i) = dot(c_[weak_part][i], p.re);
      component(sums.weak.at_fixed_z.im, i) = dot(c_[weak_part][i], p.im);
      component(sums.axial.at_fixed_z.im, i) = dot(c_[axial_part][i], p.im);
    }
    if constexpr (is_dual<T>) {
      const complex<double> w_slope{w.re.gradient[0], w.im.gradient[0]};
      const auto slope = [&](correlator part) {
        const row& c = c_[part][component_count<T>];
        return w_slope * complex<double>{dot(c, p.re), dot(c, p.im)};
      };
      sums.vector.slope = slope(vector_part) + complex<double>{0, 1} * slope(width_part);
      sums.weak.slope = slope(weak_part);
      sums.axial.slope = slope(axial_part);
    }
  }

  QQBAR_NOINLINE void evaluate_long(correlator_sums<T>& sums, const complex<single_slope<T>>& w) const {
    evaluate<zone_terms>(sums, w);
  }

  static void contract(row& result, int& terms, const weights<T>& w, int i) {
    row sum{};
    for (int f = 0; f < basis::count; ++f) {
      const double weight = component(w[f], i);
      if (weight == 0) continue;
      const row& c = tables::ring_polynomial[main_zone][f];
      for (int k = 0; k < usual_terms; ++k) sum[k] += weight * c[k];
      terms = std::max(terms, basis::is_for_insertion(f) ? zone_terms : usual_terms);
      if (!basis::is_for_insertion(f)) continue;
      for (int k = usual_terms; k < zone_terms; ++k) sum[k] += weight * c[k];
    }
    sum[0] += component(w[basis::one], i);
    for (int k = 0; k < zone_terms; ++k) result[k] = sum[k];
  }

  int terms_[correlator_count]{};
  bool long_ = false;
  /// Dual numbers have one more row: the derivative of the value in w.
  alignas(16) row c_[correlator_count][component_count<T> + is_dual<T>];
};

}  // namespace qqbar::detail
