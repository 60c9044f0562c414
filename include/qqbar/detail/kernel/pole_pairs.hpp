// The poles of a model in the main ring, two at a time. A single point does a pair in the two lanes of a register, and
// an array shares one division between them. For `double` alone; dual numbers use poles.hpp.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include <qqbar/detail/kernel/poles.hpp>
#include <qqbar/detail/math/lanes.hpp>

namespace qqbar::detail {

/// A complex number in each lane.
struct complex_lanes {
  two_lanes re, im;
};

/// In each lane the sum of (re[p] + i im[p])/(x - position)^(p + 1).
struct pole_pair {
  two_lanes re_position, im_position;
  two_lanes re[pole_orders], im[pole_orders];
  two_lanes weak_residue{};  ///< of a resummed S-wave level
  int orders = 0;

  explicit pole_pair(const complex<double>& position)
      : re_position{position.re, position.re}, im_position{position.im, position.im} {
    QQBAR_UNROLL
    for (int p = 0; p < pole_orders; ++p) re[p] = im[p] = two_lanes{};
  }
};

class pole_pairs {
 public:
  enum kind : int { vector, weak, axial, resummed_s, resummed_p, kind_count };

  struct range {
    const pole_pair *first, *last;
    const pole_pair* begin() const { return first; }
    const pole_pair* end() const { return last; }
  };

  QQBAR_NOINLINE void set(const expanded_poles<double>& all_zones, const expanded_poles<double>& main_ring_only,
                          const resummed_poles<double>& resummed) {
    pairs_.reserve(resummed.s_wave.size() + 2 * std::size_t{kind_count});
    add(all_zones.vector);
    add(main_ring_only.vector);
    close(vector);
    add(all_zones.weak);
    add(main_ring_only.weak);
    close(weak);
    add(all_zones.axial);
    close(axial);
    for (const auto& pole : resummed.s_wave) {
      pole_pair& pair = next_lane(pole.position, 1);
      set_lane(pair, 0, pole.residue);
      pair.weak_residue[lane_] = pole.weak_residue;
    }
    close(resummed_s);
    for (const auto& pole : resummed.p_wave) set_lane(next_lane({pole.position, 0}, 1), 0, {pole.residue, 0});
    close(resummed_p);
  }

  QQBAR_INLINE range of(kind k) const { return {pairs_.data() + ends_[k], pairs_.data() + ends_[k + 1]}; }

  QQBAR_INLINE void add_to(correlator_sums<double>& expanded, correlator_sums<double>& resummed,
                           const complex<double>& x) const {
    complex_lanes sums[axial + 1]{}, weak_sum{};
    two_lanes s_wave{}, p_wave{};
    for (const pole_pair& pair : of(resummed_s)) {
      const complex_lanes y = inverse_distance(pair, x);
      s_wave += pair.re[0] * y.im + pair.im[0] * y.re;
      weak_sum.re += pair.weak_residue * y.re;
      weak_sum.im += pair.weak_residue * y.im;
    }
    for (const pole_pair& pair : of(resummed_p)) p_wave += pair.re[0] * inverse_distance(pair, x).im;
    QQBAR_UNROLL
    for (int k = vector; k <= axial; ++k) {
      for (const pole_pair& pair : of(static_cast<kind>(k))) {
        const complex_lanes y = inverse_distance(pair, x);
        int p = pair.orders - 1;
        two_lanes re = pair.re[p], im = pair.im[p];
        while (p-- > 0) {
          const two_lanes next = pair.re[p] + (re * y.re - im * y.im);
          im = pair.im[p] + (re * y.im + im * y.re);
          re = next;
        }
        sums[k].re += re * y.re - im * y.im;
        sums[k].im += re * y.im + im * y.re;
      }
    }
    resummed.vector.at_fixed_z += sum_of(s_wave);
    resummed.axial.at_fixed_z += sum_of(p_wave);
    resummed.weak.at_fixed_z += complex<double>{sum_of(weak_sum.re), sum_of(weak_sum.im)};
    expanded.vector.at_fixed_z += sum_of(sums[vector].im);
    expanded.axial.at_fixed_z += sum_of(sums[axial].im);
    expanded.weak.at_fixed_z += complex<double>{sum_of(sums[weak].re), sum_of(sums[weak].im)};
  }

 private:
  QQBAR_INLINE static complex_lanes inverse_distance(const pole_pair& pair, const complex<double>& x) {
    const two_lanes re = x.re - pair.re_position, minus_im = pair.im_position - x.im;
    const two_lanes scale = 1 / (re * re + minus_im * minus_im);
    return {re * scale, minus_im * scale};
  }

  /// A lane that stays empty has the position of its partner, and no residue.
  QQBAR_NOINLINE pole_pair& next_lane(const complex<double>& position, int orders) {
    lane_ = 1 - lane_;
    pole_pair& pair = lane_ == 0 ? pairs_.emplace_back(position) : pairs_.back();
    pair.re_position[1] = position.re;
    pair.im_position[1] = position.im;
    pair.orders = std::max(pair.orders, orders);
    return pair;
  }

  void set_lane(pole_pair& pair, int p, const complex<double>& coefficient) const {
    pair.re[p][lane_] = coefficient.re;
    pair.im[p][lane_] = coefficient.im;
  }

  template <class Coefficient>
  QQBAR_NOINLINE void add(const std::vector<expanded_pole<Coefficient>>& poles) {
    for (const auto& pole : poles) {
      const double position = 1 / pole.n2;
      pole_pair& pair = next_lane({position, 0}, pole.orders);
      double scale = position;
      for (int p = 0; p < pole.orders; ++p, scale *= position) set_lane(pair, p, complex<double>{} + scale * pole.c[p]);
    }
  }

  void close(kind k) {
    ends_[k + 1] = static_cast<int>(pairs_.size());
    lane_ = 1;
  }

  std::vector<pole_pair> pairs_;
  int ends_[kind_count + 1]{};
  int lane_ = 1;  ///< the one that was filled last
};

}  // namespace qqbar::detail
