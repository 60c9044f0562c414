// The observed cross section of a point as a polynomial in the shifts of its energy and spread. docs/fits.md, "Method".
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

#include <qqbar/detail/math/scalar.hpp>

namespace qqbar::detail {

/// The polynomials hold up to this many standard deviations of a shift.
inline constexpr double shift_reach = 5;

struct shift_interval {
  double middle = 0, half = 0;

  static shift_interval between(double low, double high) { return {(low + high) / 2, (high - low) / 2}; }
};

/// Lagrange interpolation on an odd number of nodes: those of Chebyshev, unless they are only three.
class chebyshev_axis {
 public:
  static constexpr int most_nodes = 41;
  struct weights {
    std::array<double, most_nodes> value, slope;
  };

  /// For a function that is analytic within `distance` of an interval of half-length `half`. Each node then gains the
  /// factor r + sqrt(1 + r^2), with r their ratio (Bernstein's ellipse).
  static chebyshev_axis resolving(double half, double distance) {
    constexpr double tolerance = 1e-5;
    if (half == 0) return chebyshev_axis{1};
    const double needed = -log(tolerance) / std::asinh(distance / half);
    return chebyshev_axis{static_cast<int>(std::clamp(std::ceil(needed), 3.0, 1.0 * most_nodes)) / 2 * 2 + 1};
  }

  explicit chebyshev_axis(int count = 1) : nodes_(count), norms_(count, 1) {
    for (int i = 0; i < count; ++i) nodes_[i] = sin(pi * (i - centre()) / count);
    // The errors of a fit come from the slope, which a parabola gets 19 times better from one standard deviation.
    if (count == 3) nodes_ = {-1 / shift_reach, 0, 1 / shift_reach};
    for (int i = 0; i < count; ++i) {
      for (int j = 0; j < count; ++j) norms_[i] /= i == j ? 1 : nodes_[i] - nodes_[j];
    }
  }

  int size() const { return static_cast<int>(nodes_.size()); }
  int centre() const { return size() / 2; }
  double node(int i, const shift_interval& interval) const { return interval.middle + interval.half * nodes_[i]; }

  void weights_at(double shift, const shift_interval& interval, weights& out) const {
    const double per_shift = interval.half > 0 ? 1 / interval.half : 0, t = (shift - interval.middle) * per_shift;
    for (int i = 0; i < size(); ++i) {
      double value = norms_[i], slope = 0;
      for (int j = 0; j < size(); ++j) {
        if (j == i) continue;
        slope = slope * (t - nodes_[j]) + value;
        value *= t - nodes_[j];
      }
      out.value[i] = value;
      out.slope[i] = slope * per_shift;
    }
  }

 private:
  std::vector<double> nodes_, norms_;
};

/// The pairs of nodes, in the energy and the spread, at which a point is evaluated.
class stencil {
 public:
  struct weight {
    double value, by_energy, by_spread;
  };

  stencil() = default;

  /// Without `mixed` it is a cross, which leaves out the products of the two shifts.
  stencil(chebyshev_axis energy, chebyshev_axis spread, bool mixed)
      : energy_{std::move(energy)}, spread_{std::move(spread)}, mixed_{mixed} {
    for (int a = 0; a < energy_.size(); ++a) {
      for (int b = 0; b < spread_.size(); ++b) {
        if (mixed || a == energy_.centre() || b == spread_.centre()) pairs_.push_back({a, b});
      }
    }
  }

  std::size_t size() const { return pairs_.size(); }
  double energy_shift(std::size_t j, const shift_interval& of) const { return energy_.node(pairs_[j][0], of); }
  double spread_shift(std::size_t j, const shift_interval& of) const { return spread_.node(pairs_[j][1], of); }

  void weights_at(double energy, const shift_interval& energies, double spread, const shift_interval& spreads,
                  std::vector<weight>& out) const {
    chebyshev_axis::weights e, s;
    energy_.weights_at(energy, energies, e);
    spread_.weights_at(spread, spreads, s);
    out.clear();
    for (const auto& [a, b] : pairs_) {
      const double along_energy = b == spread_.centre() ? 1 : 0, along_spread = a == energy_.centre() ? 1 : 0;
      if (mixed_) {
        out.push_back({e.value[a] * s.value[b], e.slope[a] * s.value[b], e.value[a] * s.slope[b]});
      } else {
        out.push_back({along_energy * e.value[a] + along_spread * (s.value[b] - along_energy),
                       along_energy * e.slope[a], along_spread * s.slope[b]});
      }
    }
  }

 private:
  chebyshev_axis energy_, spread_;
  bool mixed_ = false;
  std::vector<std::array<int, 2>> pairs_;
};

}  // namespace qqbar::detail
