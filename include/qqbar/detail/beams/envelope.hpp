// Cells over the spectrum, the Gaussian and the radiation, with bounds on the density of events in each.
// docs/sampling.md, "Method".
#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include <qqbar/detail/beams/folding.hpp>

namespace qqbar::detail {

class envelope {
 public:
  /// A point is a position in each of the three variables.
  struct point {
    std::size_t bin;  ///< of the spectrum
    double z;
    double gauss;      ///< in standard deviations
    double collision;  ///< sqrt(s) before radiation
    double beta;
    double log_y;  ///< y = 1 - s'/s of the radiation
  };

  struct cell {
    double ceiling = 0;
    float floor_share = 0;  ///< the density is at least this share of the ceiling
    std::uint8_t group = 0, gauss = 0, photon = 0;
  };

  /// `values` are those of the cross section at the nodes.
  envelope(const beams& b, double sqrt_s, panels grid, std::vector<double> values)
      : beams_{b},
        sqrt_s_{sqrt_s},
        spread_{b.spread ? b.spread->at(sqrt_s) : 0},
        beta_slope_{b.radiation ? 4 * b.radiation->alpha / pi : 0},
        nominal_{b.radiation ? radiator{*b.radiation, sqrt_s} : radiator{0}},
        lower_{b.radiation ? radiator{*b.radiation, 0.975 * sqrt_s} : radiator{0}},
        grid_{std::move(grid)},
        values_{std::move(values)} {
    sample_cross_section();
    require_positive_within_reach();
    divide();
    for (std::size_t i = 0; i + 1 < group_edges_.size(); ++i) {
      for (std::size_t j = 0; j + 1 < gauss_edges_.size(); ++j) {
        for (std::size_t k = 0; k + 1 < t_edges_.size(); ++k) add_cell(i, j, k);
      }
    }
    if (cells_.empty()) {
      reject<energy_error>("sqrt_s", sqrt_s, "GeV", "an energy at which these beams leave a cross section above zero");
    }
  }

  const std::vector<cell>& cells() const { return cells_; }
  /// The ceiling times the volume of each cell, in pb.
  const std::vector<double>& areas() const { return areas_; }
  const beams& settings() const { return beams_; }
  double spread() const { return spread_; }

  /// `uniform()` gives numbers in (0, 1).
  template <class Uniform>
  QQBAR_INLINE point place(const cell& c, Uniform& uniform) const {
    const auto between = [&](const std::vector<double>& edges, int i) {
      return edges[i] + (edges[i + 1] - edges[i]) * uniform();
    };
    point p{0, 1, 0, 0, 0, 0};
    if (beams_.spectrum) {
      const std::size_t first = group_edges_[c.group], last = group_edges_[c.group + 1];
      const double chance = cumulative_[first] + (cumulative_[last] - cumulative_[first]) * uniform();
      p.bin = static_cast<std::size_t>(std::upper_bound(&cumulative_[first + 1], &cumulative_[last], chance) -
                                       &cumulative_[1]);
      const spectrum_bin& bin = beams_.spectrum->bins()[p.bin];
      p.z = bin.low + (bin.high - bin.low) * uniform();
    }
    if (spread_ > 0) p.gauss = between(gauss_edges_, c.gauss);
    p.collision = p.z * sqrt_s_ + spread_ * p.gauss;
    if (beams_.radiation) {
      p.beta = beta_at(p.collision);
      p.log_y = log(between(t_edges_, c.photon)) / p.beta;
    }
    return p;
  }

  QQBAR_NOINLINE double density(const point& p, double reduced_energy) const {
    if (!(reduced_energy >= grid_.edges().front())) return 0;
    return gaussian(p.gauss) * radiated(p.beta, p.log_y) * std::max(0.0, grid_.interpolate(values_, reduced_energy));
  }

 private:
  // For extrema between the samples. The precise density is not monotonic, but its maximum is only 0.3 % high.
  static constexpr double margin = 0.004;

  /// The logarithm in beta is replaced by a series, which errs by 2e-6 at half the nominal energy.
  double beta_at(double collision) const {
    const double r = (collision - sqrt_s_) / (collision + sqrt_s_), r2 = r * r;
    return nominal_.beta() + beta_slope_ * 2 * r * (1 + r2 * (1.0 / 3 + r2 * (1.0 / 5)));
  }
  double gaussian(double g) const { return spread_ > 0 ? exp(-g * g / 2) / sqrt(2 * pi) : 1; }
  double radiated(double beta, double log_y) const {
    return beams_.radiation ? nominal_.towards(lower_, beta).in_t(std::min(log_y, -1e-9)) : 1;
  }

  void sample_cross_section() {
    constexpr int per_panel = 128;
    const std::vector<double>& edges = grid_.edges();
    for (std::size_t i = 0; i < grid_.count() * per_panel; ++i) {
      const std::size_t panel = i / per_panel;
      energies_.push_back(edges[panel] + (edges[panel + 1] - edges[panel]) * (i % per_panel) / per_panel);
    }
    energies_.push_back(edges.back());
    for (const double energy : energies_) samples_.push_back(grid_.interpolate(values_, energy));
  }

  void require_positive_within_reach() const {
    const energy_range reach = reach_of(beams_, sqrt_s_, spread_);
    const auto first = std::lower_bound(energies_.begin(), energies_.end(), reach.low) - energies_.begin();
    const auto last = std::upper_bound(energies_.begin(), energies_.end(), reach.high) - energies_.begin();
    if (first >= last) return;
    const auto least = std::min_element(samples_.begin() + first, samples_.begin() + last);
    if (*least < -1e-6 * *std::max_element(samples_.begin(), samples_.end())) {
      reject("cross section", *least, "pb",
             "at least 0 to draw events; it has this value at sqrt_s = " +
                 quantity(energies_[least - samples_.begin()], "GeV") + ", which a higher lowest_energy may leave out");
    }
  }

  void divide() {
    const double lowest = grid_.edges().front();
    group_edges_ = {0, 1};
    cumulative_ = {0, 1};
    if (beams_.spectrum) group_spectrum(lowest);

    const int gauss_cells = spread_ == 0 ? 1 : beams_.spectrum ? 56 : 168;
    for (int j = 0; j <= gauss_cells; ++j)
      gauss_edges_.push_back(spread_ == 0 ? j : spread_reach * (2.0 * j / gauss_cells - 1));

    t_edges_ = {0, 1};
    if (!beams_.radiation) return;
    constexpr int photon_cells = 56;
    const double highest = std::max(reach_of(beams_, sqrt_s_, spread_).high, lowest),
                 y_end = 1 - square(lowest / highest);
    t_edges_.resize(photon_cells + 1);
    for (int k = 1; k <= photon_cells; ++k) t_edges_[k] = pow(y_end * cube(1.0 * k / photon_cells), beta_at(lowest));
  }

  /// Neighbouring bins share their cells; more coarsely where little luminosity is.
  void group_spectrum(double lowest) {
    constexpr double groups = 24;
    const std::vector<spectrum_bin>& bins = beams_.spectrum->bins();
    cumulative_ = {0};
    group_edges_.clear();
    const double reachable = (lowest - spread_reach * spread_) / sqrt_s_,
                 span = bins.back().high - std::max(reachable, 0.0);
    for (std::size_t i = 0; i < bins.size(); ++i) {
      cumulative_.push_back(cumulative_.back() + bins[i].weight);
      if (bins[i].high < reachable) continue;
      const auto fill = [&](std::size_t first) {
        return cumulative_[i + 1] - cumulative_[first] + (bins[i].high - bins[first].low) / span;
      };
      if (group_edges_.empty() || fill(group_edges_.back()) > 2 / groups) group_edges_.push_back(i);
    }
    group_edges_.push_back(bins.size());
  }

  std::pair<double, double> cross_section_bounds(double low, double high) const {
    const auto first = std::upper_bound(energies_.begin() + 1, energies_.end(), low) - energies_.begin() - 1;
    const auto last = std::lower_bound(energies_.begin(), energies_.end() - 1, high) - energies_.begin();
    if (high < energies_.front() || first > last) return {0, 0};
    const auto [least, most] = std::minmax_element(samples_.begin() + first, samples_.begin() + last + 1);
    return {low < energies_.front() ? 0 : std::max(0.0, *least), *most};
  }

  void add_cell(std::size_t i, std::size_t j, std::size_t k) {
    double z_low = 1, z_high = 1;
    if (beams_.spectrum) {
      const auto& bins = beams_.spectrum->bins();
      z_low = bins[group_edges_[i]].low;
      z_high = 0;
      for (std::size_t bin = group_edges_[i]; bin < group_edges_[i + 1]; ++bin)
        z_high = std::max(z_high, bins[bin].high);
    }
    const double g_low = gauss_edges_[j], g_high = gauss_edges_[j + 1];
    double low = z_low * sqrt_s_ + spread_ * g_low, high = z_high * sqrt_s_ + spread_ * g_high;
    double least = std::min(gaussian(g_low), gaussian(g_high)), most = std::max(gaussian(g_low), gaussian(g_high));
    if (high < energies_.front()) return;
    if (beams_.radiation) {
      const double beta_low = beta_at(std::max(low, energies_.front())), beta_high = beta_at(high);
      const double softest = k == 0 ? -1e300 : log(t_edges_[k]) / beta_low, hardest = log(t_edges_[k + 1]) / beta_high;
      const auto [fewest, most_photons] = std::minmax({radiated(beta_high, softest), radiated(beta_low, hardest)});
      least *= fewest;
      most *= most_photons;
      low *= sqrt(-expm1(hardest));
      high *= sqrt(-expm1(softest));
    }
    const auto [floor, ceiling] = cross_section_bounds(low, high);
    cell c{most * ceiling * (1 + margin), 0, static_cast<std::uint8_t>(i), static_cast<std::uint8_t>(j),
           static_cast<std::uint8_t>(k)};
    const double area = c.ceiling * (cumulative_[group_edges_[i + 1]] - cumulative_[group_edges_[i]]) *
                        (g_high - g_low) * (t_edges_[k + 1] - t_edges_[k]);
    if (!(area > 0)) return;
    c.floor_share = static_cast<float>(least * floor * (1 - margin) / c.ceiling);
    cells_.push_back(c);
    areas_.push_back(area);
  }

  beams beams_;
  double sqrt_s_, spread_, beta_slope_;
  radiator nominal_, lower_;
  panels grid_;
  std::vector<double> values_, energies_, samples_;
  std::vector<std::size_t> group_edges_;  ///< indices of bins
  std::vector<double> cumulative_, gauss_edges_, t_edges_, areas_;
  std::vector<cell> cells_;
};

}  // namespace qqbar::detail
