// The convolution with the beams, as weights of the cross section at the nodes of its panels. docs/beams.md, "Method".
#pragma once

#include <algorithm>
#include <array>
#include <type_traits>
#include <vector>

#include <qqbar/beam_settings.hpp>
#include <qqbar/detail/beams/panels.hpp>
#include <qqbar/detail/beams/radiator.hpp>
#include <qqbar/energy_range.hpp>

namespace qqbar::detail {

/// The Gaussian is cut at this many standard deviations, beyond which lies 3e-12 of it.
inline constexpr double spread_reach = 7;

/// The energies of the hard process that the beams reach from a nominal one; `spread` is that of sqrt(s).
inline energy_range reach_of(const beams& b, double sqrt_s, double spread) {
  energy_range z{1, 1};
  if (b.spectrum) z = {b.spectrum->lowest(), b.spectrum->highest()};
  return {b.radiation ? 0 : z.low * sqrt_s - spread_reach * spread, z.high * sqrt_s + spread_reach * spread};
}

class folding {
 public:
  /// The weights in the first `cut_panels` panels hold for any polynomial, not only for a function that is smooth
  /// across the edges.
  folding(const beams& b, const panels& grid, std::size_t cut_panels = 0)
      : beams_{b}, grid_{grid}, cut_panels_{cut_panels}, collisions_{collision_edges()} {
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
      add_multiple(sum, collision[i], radiated_[i]);
    }
    return sum;
  }

 private:
  /// After radiation a cross section rises like a small power from a cut, which needs finer panels above it.
  std::vector<double> collision_edges() const {
    std::vector<double> edges;
    for (std::size_t panel = 0; panel < grid_.count(); ++panel) {
      const double from = grid_.edges()[panel], length = grid_.length(panel);
      const std::size_t first = edges.size();
      if (beams_.radiation && panel <= cut_panels_) {
        const double shorter = panel > 0 ? std::min(length, grid_.length(panel - 1)) : length;
        const double finest = cut_panels_ == 0 ? 1e-8 * length : std::min(3e-4 * shorter, 0.01 * square(shorter));
        for (double step = length / 3; step > finest;) {
          edges.push_back(from + step);
          step /= 3;
        }
      }
      edges.push_back(from);
      std::reverse(edges.begin() + static_cast<std::ptrdiff_t>(first), edges.end());
    }
    edges.push_back(grid_.edges().back());
    return edges;
  }

  /// In blocks of a fixed length, which plain -O2 vectorises.
  static void add_multiple(std::vector<double>& sum, double factor, const std::vector<double>& row) {
    for (std::size_t first = 0; first < row.size(); first += 8) {
      double block[8];
      QQBAR_UNROLL
      for (std::size_t j = 0; j < 8; ++j) block[j] = sum[first + j] + factor * row[first + j];
      QQBAR_UNROLL
      for (std::size_t j = 0; j < 8; ++j) sum[first + j] = block[j];
    }
  }

  /// A flat bin, smeared with the Gaussian.
  void add_bin(std::vector<double>& row, double low, double high, double spread, double weight) const {
    const double length = high - low, centre = (low + high) / 2, negligible = 1e-8 * centre;
    if (high + spread_reach * spread < grid_.edges().front()) return;
    if (length < negligible && spread < negligible) {
      collisions_.add_point(row, collisions_.panel_of(centre), centre, weight);
      return;
    }
    const auto flat = [&](const auto&, auto& values) { values.fill(weight / length); };
    if (spread < 1e-3 * negligible) return collisions_.add_integral(row, low, high, flat);

    const double variance = square(spread) + square(length) / 12, root2_spread = sqrt(2.0) * spread;
    const double height = weight / sqrt(2 * pi * variance), decay = -0.5 / variance;
    const auto smeared = [&](const auto& energies, auto& values) {
      for (std::size_t i = 0; i < energies.size(); ++i) {
        const double e = energies[i];
        values[i] =
            length < 0.03 * spread
                ? height * exp(decay * square(e - centre))
                : weight / (2 * length) * (std::erfc((low - e) / root2_spread) - std::erfc((high - e) / root2_spread));
      }
    };
    const auto add_in_steps = [&](double from, double to) {
      const int steps = static_cast<int>(std::ceil((to - from) / (3.6 * spread)));
      for (int i = 0; i < steps; ++i) {
        collisions_.add_integral(row, from + (to - from) * i / steps, from + (to - from) * (i + 1) / steps, smeared);
      }
    };
    const double margin = spread_reach * spread;
    const std::vector<double>& edges = collisions_.edges();
    for (std::size_t k = collisions_.panel_of(low - margin); k < collisions_.count() && edges[k] < high + margin; ++k) {
      if (collisions_.length(k) <= 7 * spread) {
        collisions_.add_smooth_integral(row, k, smeared);
        continue;
      }
      const double from = std::max(edges[k], low - margin), to = std::min(edges[k + 1], high + margin);
      const double risen = std::clamp(low + margin, from, to), falling = std::clamp(high - margin, risen, to);
      add_in_steps(from, risen);
      collisions_.add_integral(row, risen, falling, flat);
      add_in_steps(falling, to);
    }
  }

  /// The row of one collision; it ends with the panel of `energy`.
  std::vector<double> radiate(double energy) const {
    const std::vector<double>& edges = grid_.edges();
    std::size_t panel = grid_.panel_of(energy);
    if (panel > 0 && energy == edges[panel]) --panel;
    std::vector<double> row((panel + 1) * panels::nodes);
    if (energy <= edges.front()) return row;
    const radiator density{*beams_.radiation, energy};

    // Soft photons may reach a little below the panel, where its polynomial still holds.
    const double length = grid_.length(panel), overhang = panel > cut_panels_ ? length / 256 : 0;
    const double soft_loss = std::min({length / 8, energy - edges[panel] + overhang, energy - edges.front()});
    add_soft_photons(row, panel, energy, soft_loss, density);

    const double inverse_s = 1 / square(energy);
    const auto hard = [&](const auto& reduced, auto& values) {
      constexpr std::size_t size = std::tuple_size_v<std::decay_t<decltype(values)>>;
      radiated_shares<size> shares;
      for (std::size_t i = 0; i < size; ++i) shares.y[i] = (energy - reduced[i]) * (energy + reduced[i]) * inverse_s;
      for (std::size_t i = 0; i < size; ++i) shares.x[i] = square(reduced[i]) * inverse_s;
      for (std::size_t i = 0; i < size; ++i) shares.log_y[i] = log(shares.y[i]);
      shares.complete();
      values = density.in_x(shares);
      for (std::size_t i = 0; i < size; ++i) values[i] *= 2 * reduced[i] * inverse_s;
    };
    for (std::size_t k = 0; k <= panel; ++k) {
      const double gap = energy - edges[k + 1];
      if (gap >= std::max(soft_loss, grid_.length(k) / (k < cut_panels_ ? 1 : 6))) {
        grid_.add_smooth_integral(row, k, hard);
        continue;
      }
      for (double loss = std::max(soft_loss, gap); energy - loss > edges[k];) {
        const double next = k < cut_panels_ ? std::min(4 * loss, loss + grid_.length(k) / 3) : 5 * loss;
        grid_.add_integral(row, std::max(edges[k], energy - next), std::min(edges[k + 1], energy - loss), hard);
        loss = next;
      }
    }
    return row;
  }

  /// In t = y^beta, most of whose range leaves the energy where it is, the more so the smaller beta.
  void add_soft_photons(std::vector<double>& row, std::size_t panel, double energy, double loss,
                        const radiator& density) const {
    const double log_y_end = log(loss * (2 * energy - loss) / square(energy)), t_end = exp(density.beta() * log_y_end);
    const double split = exp(-6 * density.beta());
    constexpr int size = panels::batch_size;
    const auto& rule = gauss_legendre<size>();
    for (const auto& [from, to] : {std::pair{0.0, split}, std::pair{split, 1.0}}) {
      radiated_shares<size> shares;
      for (int i = 0; i < size; ++i) shares.log_y[i] = log(from + (to - from) * rule.node[i]);
      for (double& log_y : shares.log_y) log_y = std::max(log_y_end + log_y / density.beta(), radiator::softest);
      for (int i = 0; i < size; ++i) shares.y[i] = exp(shares.log_y[i]);
      for (int i = 0; i < size; ++i) shares.x[i] = 1 - shares.y[i];
      shares.complete();
      panels::batch reduced, weights = density.in_t(shares);
      for (int i = 0; i < size; ++i) reduced[i] = energy * sqrt(shares.x[i]);
      for (int i = 0; i < size; ++i) weights[i] *= t_end * (to - from) * rule.weight[i];
      grid_.add_points(row, panel, reduced, weights);
    }
  }

  const beams& beams_;
  const panels& grid_;
  std::size_t cut_panels_;
  panels collisions_;                          ///< the energies after spread and spectrum
  std::vector<std::vector<double>> radiated_;  ///< the rows of the collisions, once they are needed
};

}  // namespace qqbar::detail
