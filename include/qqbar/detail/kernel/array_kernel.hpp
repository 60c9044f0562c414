// The correlators at a block of energies. Each stage is a loop of fixed length over local arrays, which -O2 vectorises.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>

#include <qqbar/detail/kernel/correlators.hpp>

namespace qqbar::detail {

class array_kernel {
 public:
  static constexpr int block = 32;
  using row = double[block];

 private:
  struct alignas(32) complex_row {
    row re, im;
  };

 public:
  /// A whole block in the main ring. A point outside it is left to the caller, and its lane repeats a neighbour.
  struct energies {
    alignas(32) row sqrt_s;
    bool inside[block];
    int inside_count = 0;

    QQBAR_INLINE energies(const correlators<double>& model, const double* given, int size) {
      if (size == block && all_in_main_ring(model, given)) {
        std::copy_n(given, block, sqrt_s);
        std::fill_n(inside, block, true);
        inside_count = block;
        return;
      }
      int stand_in = 0;
      for (int i = size - 1; i >= 0; --i) {
        inside[i] = in_main_ring(model, given[i]);
        inside_count += inside[i];
        stand_in = inside[i] ? i : stand_in;
      }
      for (int i = 0; i < block; ++i) {
        stand_in = i < size && inside[i] ? i : stand_in;
        sqrt_s[i] = given[stand_in];
      }
    }

    bool worthwhile() const { return inside_count > block / 4; }
  };

  class values {
   public:
    QQBAR_INLINE values(const correlators<double>& model, const row& sqrt_s, const row& flux, bool avx2) {
      evaluate(sums_, model, sqrt_s, flux, avx2);
    }

    QQBAR_INLINE correlator_values<double> operator[](int i) const {
      return {sums_[vector_part].im[i], sums_[axial_part].im[i], {sums_[weak_part].re[i], sums_[weak_part].im[i]}};
    }

   private:
    complex_row sums_[correlator_count];
  };

 private:
  QQBAR_INLINE static bool in_main_ring(const correlators<double>& model, double sqrt_s) {
    return model.in_main_ring(sqrt_s, model.variable(sqrt_s));
  }

  /// The largest or the smallest of a block, in four independent chains.
  template <bool Largest>
  QQBAR_INLINE static double extreme(const double* values) {
    const auto better = [](two_lanes a, two_lanes b) { return (Largest ? a > b : a < b) ? a : b; };
    two_lanes even = two_from(values), odd = two_from(values + 2);
    QQBAR_UNROLL
    for (int i = 4; i < block; i += 4) {
      even = better(even, two_from(values + i));
      odd = better(odd, two_from(values + i + 2));
    }
    even = better(even, odd);
    return better(even, two_lanes{even[1], even[0]})[0];
  }

  /// The ends of the block and its nearest approach to threshold decide. A NaN shows in the result.
  QQBAR_INLINE static bool all_in_main_ring(const correlators<double>& model, const double* sqrt_s) {
    const double low = extreme<false>(sqrt_s), high = extreme<true>(sqrt_s);
    return in_main_ring(model, low) && in_main_ring(model, high) &&
           in_main_ring(model, std::clamp(model.threshold_, low, high));
  }

  /// disc_variable(sqrt(x)) for Im x <= 0.
  QQBAR_INLINE static void set_disc_variable(complex_row& w, const row& re_x, double im_x, bool avx2) {
    constexpr zone ring = zones[main_zone];
    alignas(32) row size;
    for (int i = 0; i < block; ++i) size[i] = re_x[i] * re_x[i] + im_x * im_x;
    take_roots(size, block, avx2);
    for (int i = 0; i < block; ++i) size[i] = 0.5 * (size[i] + std::fabs(re_x[i]));
    take_roots(size, block, avx2);
    for (int i = 0; i < block; ++i) {
      const double larger = size[i], smaller = -0.5 * im_x / larger;
      const double right = 0.5 + std::copysign(0.5, re_x[i]), left = 1 - right;  // a choice without a branch
      w.re[i] = (ring.poles + 1) * (right * larger + left * smaller) - 1;
      w.im[i] = -(ring.poles + 1) * (right * smaller + left * larger);
      size[i] = w.re[i] * w.re[i] + w.im[i] * w.im[i];
    }
    take_roots(size, block, avx2);
    for (int i = 0; i < block; ++i) size[i] = 0.5 * (size[i] + w.re[i]);
    take_roots(size, block, avx2);
    for (int i = 0; i < block; ++i) {
      // Both parts of r + r0 times Re r, which saves a division.
      const double re = size[i] * (size[i] + ring.r0), im = 0.5 * w.im[i];
      const double scale = 2 * ring.r0 * size[i] / (re * re + im * im);
      w.re[i] = 1 - scale * re;
      w.im[i] = scale * im;
    }
  }

  /// `Steps` steps of Goertzel's recurrence, down to the coefficient c[0]. The first pass needs no cleared rows.
  template <int Steps, bool First>
  QQBAR_INLINE static void recur(complex_row& state, const double* c, const complex_row& recurrence) {
    double own[Steps];
    std::copy_n(c, Steps, own);
    for (int i = 0; i < block; ++i) {
      const double t = recurrence.re[i], n = recurrence.im[i];
      double next = First ? own[Steps - 2] + t * own[Steps - 1] : state.re[i],
             beyond = First ? own[Steps - 1] : state.im[i];
      QQBAR_UNROLL
      for (int k = Steps - (First ? 3 : 1); k >= 0; --k) {
        const double current = (own[k] + n * beyond) + t * next;
        beyond = next;
        next = current;
      }
      state.re[i] = next;
      state.im[i] = beyond;
    }
  }

  /// A real polynomial at complex points. `terms` is a multiple of 4; a missing correlator has none, and zeros in `c`.
  QQBAR_INLINE static void set_polynomial(complex_row& p, const double (&c)[zone_terms], int terms,
                                          const complex_row& w, const complex_row& recurrence) {
    complex_row state;
    int k = std::max(terms, 4);
    if (k % 8 == 0) {
      recur<8, true>(state, c + (k -= 8), recurrence);
    } else {
      recur<4, true>(state, c + (k -= 4), recurrence);
    }
    while (k > 0) recur<8, false>(state, c + (k -= 8), recurrence);
    for (int i = 0; i < block; ++i) {
      p.re[i] = state.re[i] - w.re[i] * state.im[i];
      p.im[i] = w.im[i] * state.im[i];
    }
  }

  /// 1/(x - position) for both poles of a pair, with one division.
  struct inverse_distances {
    double re_position[2], im[2], im2[2];

    QQBAR_INLINE inverse_distances(const pole_pair& pair, double im_x)
        : re_position{pair.re_position[0], pair.re_position[1]},
          im{pair.im_position[0] - im_x, pair.im_position[1] - im_x},
          im2{square(im[0]), square(im[1])} {}

    QQBAR_INLINE std::array<complex<double>, 2> operator()(double re_x) const {
      const double re0 = re_x - re_position[0], re1 = re_x - re_position[1];
      const double norm0 = re0 * re0 + im2[0], norm1 = re1 * re1 + im2[1], both = 1 / (norm0 * norm1);
      const double scale0 = both * norm1, scale1 = both * norm0;
      return {{{re0 * scale0, im[0] * scale0}, {re1 * scale1, im[1] * scale1}}};
    }
  };

  QQBAR_INLINE static complex<double> coefficient(const pole_pair& pair, int lane, int p) {
    return {pair.re[p][lane], pair.im[p][lane]};
  }

  template <int Orders, bool WithRealPart>
  QQBAR_INLINE static void add_expanded(complex_row& sum, const pole_pair& pair, const row& re_x, double im_x) {
    const inverse_distances distances{pair, im_x};
    complex<double> c[Orders][2];
    QQBAR_UNROLL
    for (int k = 0; k < 2 * Orders; ++k) c[k / 2][k % 2] = coefficient(pair, k % 2, k / 2);
    for (int i = 0; i < block; ++i) {
      const auto y = distances(re_x[i]);
      complex<double> first = c[Orders - 1][0], second = c[Orders - 1][1];
      QQBAR_UNROLL
      for (int p = Orders - 2; p >= 0; --p) {
        first = times_plus(first, y[0], c[p][0]);
        second = times_plus(second, y[1], c[p][1]);
      }
      const complex<double> total = times_plus(first, y[0], times_plus(second, y[1], {sum.re[i], sum.im[i]}));
      if constexpr (WithRealPart) sum.re[i] = total.re;
      sum.im[i] = total.im;
    }
  }

  /// a b + c, in the order that makes four fused multiplications of it.
  QQBAR_INLINE static complex<double> times_plus(const complex<double>& a, const complex<double>& b,
                                                 const complex<double>& c) {
    return {(c.re + a.re * b.re) - a.im * b.im, (c.im + a.re * b.im) + a.im * b.re};
  }

  QQBAR_INLINE static void add_resummed(complex_row (&sums)[correlator_count], const pole_pairs& poles, const row& re_x,
                                        double im_x) {
    complex_row &vector = sums[vector_part], &weak = sums[weak_part], &axial = sums[axial_part];
    for (const pole_pair& pair : poles.of(pole_pairs::resummed_s)) {
      const inverse_distances distances{pair, im_x};
      const complex<double> first = coefficient(pair, 0, 0), second = coefficient(pair, 1, 0);
      const double weak_first = pair.weak_residue[0], weak_second = pair.weak_residue[1];
      for (int i = 0; i < block; ++i) {
        const auto y = distances(re_x[i]);
        vector.im[i] = times_plus(first, y[0], times_plus(second, y[1], {0, vector.im[i]})).im;
        weak.re[i] = (weak.re[i] + weak_first * y[0].re) + weak_second * y[1].re;
        weak.im[i] = (weak.im[i] + weak_first * y[0].im) + weak_second * y[1].im;
      }
    }
    for (const pole_pair& pair : poles.of(pole_pairs::resummed_p)) {
      const double im2 = im_x * im_x, position[2] = {pair.re_position[0], pair.re_position[1]};
      const double first = -im_x * pair.re[0][0], second = -im_x * pair.re[0][1];
      for (int i = 0; i < block; ++i) {
        const double norm0 = square(re_x[i] - position[0]) + im2, norm1 = square(re_x[i] - position[1]) + im2;
        axial.im[i] += (first * norm1 + second * norm0) / (norm0 * norm1);
      }
    }
  }

  QQBAR_INLINE static void evaluate(complex_row (&sums)[correlator_count], const correlators<double>& model,
                                    const row& sqrt_s, const row& flux, bool avx2) {
    const double threshold = model.threshold_, inverse_rydberg = model.inverse_rydberg_, im_x = model.imaginary_x_;
    alignas(32) row re_x;
    for (int i = 0; i < block; ++i) re_x[i] = (threshold - sqrt_s[i]) * inverse_rydberg;

    complex_row w, recurrence;
    set_disc_variable(w, re_x, im_x, avx2);
    for (int i = 0; i < block; ++i) {
      recurrence.re[i] = 2 * w.re[i];
      recurrence.im[i] = -(w.re[i] * w.re[i] + w.im[i] * w.im[i]);
    }
    const double size = -extreme<false>(recurrence.im);
    for (const correlator part : {vector_part, width_part, weak_part, axial_part}) {
      set_polynomial(sums[part], model.ring_.coefficients(part), model.ring_.terms(part, size), w, recurrence);
    }
    complex_row &vector = sums[vector_part], &weak = sums[weak_part], &axial = sums[axial_part];
    for (const pole_pair& pair : model.pairs_.of(pole_pairs::vector)) {
      if (pair.orders <= 3) {
        add_expanded<3, false>(vector, pair, re_x, im_x);
      } else {
        add_expanded<4, false>(vector, pair, re_x, im_x);
      }
    }
    // These two have at most one insertion or derivative, so their poles are double.
    for (const pole_pair& pair : model.pairs_.of(pole_pairs::weak)) add_expanded<2, true>(weak, pair, re_x, im_x);
    for (const pole_pair& pair : model.pairs_.of(pole_pairs::axial)) add_expanded<2, false>(axial, pair, re_x, im_x);
    const double vector_constant = model.linear_vector_, axial_constant = model.linear_axial_;
    for (int i = 0; i < block; ++i) {
      vector.im[i] = flux[i] * (vector.im[i] + sums[width_part].re[i] + vector_constant);
      axial.im[i] = flux[i] * (axial.im[i] + axial_constant);
      weak.re[i] *= flux[i];
      weak.im[i] *= flux[i];
    }

    add_resummed(sums, model.pairs_, re_x, im_x);
  }
};

}  // namespace qqbar::detail
