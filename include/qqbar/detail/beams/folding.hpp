// The convolution with the beams, as weights of the cross section at the nodes of its panels. docs/beams.md, "Method".
#pragma once

#include <algorithm>
#include <vector>

#include <qqbar/beam_settings.hpp>
#include <qqbar/detail/beams/panels.hpp>
#include <qqbar/radiation.hpp>

namespace qqbar::detail {

/// The Gaussian is cut at this many standard deviations, beyond which lies 3e-12 of it.
inline constexpr double spread_reach = 7;

/// The highest energy of a collision.
inline double reach_of(const beams& b, double sqrt_s) {
  double top = 1;
  if (b.spectrum) {
    top = 0;
    for (const spectrum_bin& bin : b.spectrum->bins()) top = std::max(top, bin.high);
  }
  return top * sqrt_s + (b.spread ? spread_reach * b.spread->at(sqrt_s) : 0);
}

class folding {
 public:
  folding(const beams& b, const panels& grid) : beams_{b}, grid_{grid} {
    // After radiation the cross section rises like a small power from the lowest energy, which needs finer panels.
    std::vector<double> edges = grid.edges();
    for (int level = 0; b.radiation && level < 16; ++level) {
      edges.insert(edges.begin() + 1, edges[0] + (edges[1] - edges[0]) / 3);
    }
    collisions_ = panels{edges};
    radiated_.resize(collisions_.node_count());
  }

  /// `spread` is the standard deviation of sqrt(s).
  std::vector<double> row(double sqrt_s, double spread) {
    if (beams_.radiation && !beams_.spectrum && spread == 0) return radiate(sqrt_s);
    std::vector<double> collision(collisions_.node_count());
    if (beams_.spectrum) {
      for (const spectrum_bin& bin : beams_.spectrum->bins()) {
        add_bin(collision, bin.low * sqrt_s, bin.high * sqrt_s, spread, bin.weight);
      }
    } else {
      add_bin(collision, sqrt_s, sqrt_s, spread, 1);
    }
    if (!beams_.radiation) return collision;

    std::vector<double> sum(grid_.node_count());
    for (std::size_t i = 0; i < collision.size(); ++i) {
      if (collision[i] == 0) continue;
      if (radiated_[i].empty()) radiated_[i] = radiate(collisions_.node(i));
      for (std::size_t j = 0; j < sum.size(); ++j) sum[j] += collision[i] * radiated_[i][j];
    }
    return sum;
  }

 private:
  /// A flat bin, smeared with the Gaussian.
  void add_bin(std::vector<double>& row, double low, double high, double spread, double weight) const {
    const double length = high - low, centre = (low + high) / 2, negligible = 1e-8 * centre;
    if (high + spread_reach * spread < grid_.edges().front()) return;
    if (length < negligible && spread < negligible) {
      collisions_.add_point(row, collisions_.panel_of(centre), centre, weight);
      return;
    }
    const auto flat = [&](double) { return weight / length; };
    if (spread < 1e-3 * negligible) return collisions_.add_integral(row, low, high, flat);

    const double variance = square(spread) + square(length) / 12, root2_spread = sqrt(2.0) * spread;
    const auto smeared = [&](double energy) {
      if (length < 0.03 * spread)
        return weight * exp(-square(energy - centre) / (2 * variance)) / sqrt(2 * pi * variance);
      return weight / (2 * length) *
             (std::erfc((low - energy) / root2_spread) - std::erfc((high - energy) / root2_spread));
    };
    const auto add_in_steps = [&](double from, double to) {
      const int steps = static_cast<int>(std::ceil((to - from) / (3.6 * spread)));
      for (int i = 0; i < steps; ++i) {
        collisions_.add_integral(row, from + (to - from) * i / steps, from + (to - from) * (i + 1) / steps, smeared);
      }
    };
    const double margin = spread_reach * spread;
    if (length <= 2 * margin) return add_in_steps(low - margin, high + margin);
    add_in_steps(low - margin, low + margin);
    collisions_.add_integral(row, low + margin, high - margin, flat);
    add_in_steps(high - margin, high + margin);
  }

  std::vector<double> radiate(double energy) const {
    std::vector<double> row(grid_.node_count());
    const std::vector<double>& edges = grid_.edges();
    if (energy <= edges.front()) return row;
    const radiator density{radiation_exponent(energy, beams_.radiation->alpha)};

    // Soft photons in t = y^beta. They may reach a little beyond the panel, where its polynomial still holds.
    const std::size_t panel = grid_.panel_of(energy);
    const double length = edges[panel + 1] - edges[panel];
    double loss = std::min({length / 8, energy - edges[panel] + length / 256, energy - edges.front()});
    const double log_y_end = log(loss * (2 * energy - loss) / square(energy)), t_end = exp(density.beta() * log_y_end);
    // Most of the range of t leaves the energy where it is, the more so the smaller beta.
    const double split = exp(-6 * density.beta());
    const auto& rule = gauss_legendre<12>();
    for (const auto& [from, to] : {std::pair{0.0, split}, std::pair{split, 1.0}}) {
      for (std::size_t i = 0; i < rule.node.size(); ++i) {
        const double log_y = log_y_end + log(from + (to - from) * rule.node[i]) / density.beta();
        grid_.add_point(row, panel, energy * sqrt(-expm1(log_y)),
                        t_end * (to - from) * rule.weight[i] * density.in_t(log_y));
      }
    }

    const auto hard = [&](double reduced) {
      const double inverse_s = 1 / square(energy);
      return 2 * reduced * inverse_s *
             density.in_x(square(reduced) * inverse_s, (energy - reduced) * (energy + reduced) * inverse_s);
    };
    for (; energy - loss > edges.front(); loss *= 5) grid_.add_integral(row, energy - 5 * loss, energy - loss, hard);
    return row;
  }

  const beams& beams_;
  const panels& grid_;
  panels collisions_;                          ///< the energies after spread and spectrum
  std::vector<std::vector<double>> radiated_;  ///< their rows, once they are needed
};

}  // namespace qqbar::detail
