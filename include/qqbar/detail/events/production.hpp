// Draws the momenta, masses and spin of a top pair by rejection from a table of bounds.
// docs/physics/distributions.md, "The event density" and "Drawing an event".
#pragma once

#include <atomic>
#include <cstdint>
#include <limits>
#include <optional>
#include <stdexcept>
#include <vector>

#include <qqbar/detail/events/decay.hpp>
#include <qqbar/detail/events/spin.hpp>
#include <qqbar/detail/momentum/rescattering.hpp>
#include <qqbar/detail/momentum/table.hpp>
#include <qqbar/energy_range.hpp>

namespace qqbar::detail::events {

struct production_setup {
  momentum::quark_pair pair;
  energy_range sqrt_s;  ///< of the pair
  channel production;
  double m_w, m_z, w_width, b_mass;
  double mass_cut;       ///< infinite for none
  double rescattering;   ///< CF alpha_s, or 0 without the phase
  double safety = 1.05;  ///< a bound over the largest value at the corners of its cell

  /// It puts the pole of the Green function where both tops are on shell.
  double energy_at(double s) const { return s / (4 * pair.mass) - pair.mass; }

  momentum::table_grid grid() const {
    const double m = pair.mass, high = energy_at(square(sqrt_s.high)), on_shell = sqrt(m * std::max(high, 0.0));
    return {pair, energy_at(square(sqrt_s.low)), high, std::max(m, 1.25 * on_shell)};
  }
};

/// The invariant mass of the pair, and its place in the tables.
struct pair_energy {
  double sqrt_s;
  momentum::table_grid::line line;
  momentum::stencil rows;
  int band;  ///< between this row and the next
};

/// In the rest frame of the pair. Index 0 is the top, and 1 the antitop.
struct top_pair {
  double momentum, column;
  vector3 direction;
  std::array<double, 2> energy;
  std::array<decay_masses, 2> masses;
  spin_triplet spin;
};

/// Counts from any thread, and can be copied.
class shared_count {
 public:
  shared_count() = default;
  shared_count(const shared_count& other) noexcept : count_{other.value()} {}
  shared_count& operator=(const shared_count& other) noexcept {
    count_ = other.value();
    return *this;
  }

  void add() const { count_.fetch_add(1, std::memory_order_relaxed); }
  std::uint64_t value() const { return count_.load(std::memory_order_relaxed); }

 private:
  mutable std::atomic<std::uint64_t> count_{0};
};

class pair_production {
 public:
  explicit pair_production(const production_setup& setup)
      : in_{setup}, vertices_{in_.grid(), [this](double energy) {
                                return std::array{momentum::rescattered_vertex(in_.pair, energy, 0, in_.rescattering),
                                                  momentum::rescattered_vertex(in_.pair, energy, 1, in_.rescattering)};
                              }} {
    for (const helicity h : helicities) sum_bounds(h);
  }

  const momentum::table_grid& grid() const { return vertices_.grid(); }
  double sqrt_s_of(int row) const { return 2 * sqrt(in_.pair.mass * (in_.pair.mass + grid().energy_of(row))); }
  std::uint64_t violations() const { return violations_.value(); }

  pair_energy locate(double sqrt_s) const {
    const momentum::table_grid::line line = grid().line_at(in_.energy_at(sqrt_s * sqrt_s));
    return {sqrt_s, line, {line.row, grid().rows()}, std::clamp(static_cast<int>(line.row), 0, grid().rows() - 2)};
  }

  template <class Uniform>
  top_pair draw(const pair_energy& at, helicity h, Uniform& uniform) const {
    const vertex_couplings couplings = production_vertex(square(at.sqrt_s), h, in_.m_w, in_.m_z, in_.production);
    const int cells = grid().columns() - 1;
    const double* sums = &bound_sums_[h][static_cast<std::size_t>(at.band) * (cells + 1)];
    const double m = in_.pair.mass, half = at.sqrt_s / 2, b2 = square(in_.b_mass);
    for (int trial = 0; trial < most_trials; ++trial) {
      const int cell = first_above(sums + 1, cells, uniform() * sums[cells]);
      const double column = cell + uniform(), bound = sums[cell + 1] - sums[cell];
      const momentum_point point = point_at(at.line, half, column);
      const double q = energy_difference(point, uniform), p2 = square(point.p);
      if (half - abs(q) <= point.p) continue;
      const std::array<decay_masses, 2> masses{{{square(half + q) - p2, w_mass_squared(at.sqrt_s, uniform), b2},
                                                {square(half - q) - p2, w_mass_squared(at.sqrt_s, uniform), b2}}};
      if (!passes_cut(masses[0]) || !passes_cut(masses[1])) continue;

      const vector3 n = isotropic(uniform);
      const momentum::vertex_pair k = vertices_(at.rows, column);
      const spin_triplet spin{couplings.vector * k[0], couplings.axial * point.velocity * k[1], m / point.omega, n, h};
      const double weight = point.measure * spin.norm() * line_shape(masses[0], point, point.excess + q) *
                            line_shape(masses[1], point, point.excess - q);
      if (weight > bound) violations_.add();
      if (uniform() * bound < weight) return {point.p, column, n, {half + q, half - q}, masses, spin};
    }
    throw std::domain_error{"qqbar: no event at the reduced energy " + quantity(at.sqrt_s, "GeV") +
                            " was accepted in " + quantity(most_trials) +
                            " trials; the cut leaves no room, or the numbers are not random"};
  }

 private:
  static constexpr int most_trials = 50000000;

  struct momentum_point {
    double p, omega, velocity;  ///< of a top on its mass shell
    double excess;              ///< Delta: half the energy of the pair, less omega
    double half_width;          ///< gamma, with time dilation
    double measure;             ///< U of equation (13)
  };

  QQBAR_INLINE momentum_point point_at(const momentum::table_grid::line& line, double half, double column) const {
    const double m = in_.pair.mass, up = exp(line.y(column)), down = 1 / up;
    const double p2 = grid().momentum_squared(line, (up - down) / 2), p = sqrt(p2), omega = sqrt(m * m + p2);
    const double inverse = 1 / omega, excess = half - omega, half_width = m * in_.pair.width / 2 * inverse;
    const double measure = p * (up + down) / 2 * cube(inverse) / (square(excess) + square(half_width));
    return {p, omega, p * inverse, excess, half_width, measure};
  }

  /// Half the difference of the two energies, from the product of two Lorentzians.
  template <class Uniform>
  QQBAR_INLINE static double energy_difference(const momentum_point& point, Uniform& uniform) {
    const double scale2 = square(point.excess) + square(point.half_width);
    while (true) {
      const disc_point d{uniform};
      const double q = point.excess + point.half_width * d.tangent();
      // The tangent is blind to the half of the disc, which therefore gives the sign.
      if (d.radius2 * (scale2 + q * q) < scale2) return std::copysign(q, d.x);
    }
  }

  template <class Uniform>
  QQBAR_INLINE double w_mass_squared(double sqrt_s, Uniform& uniform) const {
    while (in_.w_width > 0) {
      const double w2 = in_.m_w * (in_.m_w + in_.w_width * disc_point{uniform}.tangent());
      if (w2 > 0 && w2 < sqrt_s * sqrt_s) return w2;
    }
    return square(in_.m_w);
  }

  bool passes_cut(const decay_masses& masses) const {
    const double m = in_.pair.mass;
    return masses.top2 >= square(std::max(0.0, m - in_.mass_cut)) && masses.top2 <= square(m + in_.mass_cut);
  }

  /// The propagator and decay of one top, over the Lorentzian in `offset` from which it was drawn: equation (14).
  QQBAR_INLINE double line_shape(const decay_masses& masses, const momentum_point& point, double offset) const {
    const double m2 = square(in_.pair.mass);
    return masses.rate() * 4 * square(point.omega) * (square(offset) + square(point.half_width)) /
           (m2 * m2 * masses.top2 * (square(masses.top2 - m2) + m2 * square(in_.pair.width)));
  }

  std::vector<double> bounds_at_nodes(int row, helicity h) const {
    const double half = sqrt_s_of(row) / 2;
    const vertex_couplings couplings = production_vertex(4 * half * half, h, in_.m_w, in_.m_z, in_.production);
    const momentum::table_grid::line line = grid().line_at(grid().energy_of(row));
    std::vector<double> bounds(grid().columns());
    for (int column = 0; column < grid().columns(); ++column) {
      const momentum_point point = point_at(line, half, column);
      const momentum::vertex_pair& k = vertices_.node(row, column);
      const double amplitude =
          sqrt(norm(couplings.vector * k[0])) + sqrt(norm(couplings.axial * point.velocity * k[1]));
      const double heaviest = std::max(1.0, (half * half - square(point.p)) / square(in_.pair.mass));
      bounds[column] = point.measure * square(amplitude) * square(square(heaviest));
    }
    return bounds;
  }

  void sum_bounds(helicity h) {
    std::vector<double> lower, upper = bounds_at_nodes(0, h);
    for (int row = 1; row < grid().rows(); ++row) {
      lower = std::exchange(upper, bounds_at_nodes(row, h));
      bound_sums_[h].push_back(0);
      for (int cell = 0; cell + 1 < grid().columns(); ++cell) {
        const double largest = std::max({lower[cell], lower[cell + 1], upper[cell], upper[cell + 1]});
        bound_sums_[h].push_back(bound_sums_[h].back() + in_.safety * largest);
      }
    }
  }

  production_setup in_;
  momentum::vertex_table vertices_;
  by_helicity<std::vector<double>> bound_sums_;  ///< for each band: 0, then the running sum over its cells
  shared_count violations_;
};

}  // namespace qqbar::detail::events
