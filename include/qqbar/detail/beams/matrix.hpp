// The matrix, energies by nodes, that turns a cross section into the observed one. docs/beams.md, "Method".
#pragma once

#include <algorithm>
#include <array>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

#include <qqbar/detail/beams/folding.hpp>
#include <qqbar/detail/beams/limits.hpp>

namespace qqbar::detail {

/// The nominal energies, and the spread of sqrt(s) at each; without `spreads` it is that of the beams.
struct beam_points {
  std::vector<double> sqrt_s;
  std::vector<double> spreads{};
};

/// Whether a matrix also serves sources whose cut lies near that of its references.
enum class cut_room { none, nearby };

/// Its sources already have their radiation constant.
class beam_matrix {
 public:
  /// The panels resolve `first`, and the `others` too unless that takes too many.
  template <class Source, class Others = std::array<double (*)(double), 0>>
  beam_matrix(const Source& first, const beams& b, beam_points points, cut_room room, const Others& others = {})
      : points_{std::move(points)} {
    std::vector<double> cuts;
    bool moves = false;
    double end = std::numeric_limits<double>::infinity();
    const auto take = [&](const auto& limits) {
      cuts.push_back(limits.nominal.low);
      moves = moves || limits.moves;
      end = std::min(end, limits.end);
    };
    take(limits_of(first, b));
    for (const auto& other : others) take(limits_of(other, b));
    find_reach(b, end);
    const auto [lowest, highest] = std::minmax_element(cuts.begin(), cuts.end());
    std::vector<double> edges{*lowest};
    if (moves && room == cut_room::nearby) {
      edges = edges_around(*lowest, *highest);
    } else if (moves && is_dual<scalar_of<Source>>) {
      edges.push_back(*lowest * (1 + sliver));
    }
    const double top_of_cuts = edges.back(), high = std::max(reach_.high, top_of_cuts);
    grid_ = panels::stretches(std::move(edges), high, end);
    resolve_source(grid_, first, cuts[0], high, b.tolerance);
    const std::size_t most = std::min<std::size_t>(500, 4 * grid_.count() + 32);
    for (std::size_t i = 0; i < others.size() && grid_.count() < most; ++i) {
      resolve_source(grid_, others[i], cuts[i + 1], high, b.tolerance);
    }
    while (cut_panels_ < grid_.count() && grid_.edges()[cut_panels_] < top_of_cuts) ++cut_panels_;
    nodes_ = grid_.all_nodes();

    folding weights{b, grid_, cut_panels_};
    rows_.reserve(points_.sqrt_s.size());
    for (std::size_t i = 0; i < points_.sqrt_s.size(); ++i) {
      if constexpr (offers<interruption_member, Source>) first.interruption_point();
      add_row(weights, i);
    }
  }

  const beam_points& points() const { return points_; }

  /// `count` rows from `first` on, or nothing if the panels do not resolve this source or cannot follow its cut.
  template <class Source, class T>
  std::optional<std::vector<T>> try_fold(const Source& source, const folding_limits<T>& limits, double tolerance,
                                         std::size_t first, std::size_t count) const {
    const double cut = snapped_to_edge(limits.nominal.low);
    const T rise = limits.cut - limits.nominal.low;  // zero, with the derivatives of the cut
    const std::vector<double>& edges = grid_.edges();
    const std::size_t panel = grid_.panel_of(std::max(cut, reach_.low));
    const bool inside = cut > edges[panel], varies = cut >= reach_.low && !is_zero(rise);
    if (std::max(cut, reach_.low) < edges.front() || cut >= edges.back() || limits.end < edges.back()) return {};
    if ((inside || varies) && panel >= cut_panels_) return {};

    std::vector<T> values(nodes_.size());
    const double from = std::max(cut, edges[panel]);
    T* lowest = values.data() + panel * panels::nodes;
    const std::size_t whole = (panel + inside) * panels::nodes;
    if (inside) fill_values(source, panels::nodes_between(from, edges[panel + 1]).data(), panels::nodes, lowest);
    fill_values(source, nodes_.data() + whole, nodes_.size() - whole, values.data() + whole);
    for (std::size_t k = panel; k < grid_.count(); ++k) {
      constexpr double slack = 100;  // the integral errs far less than the last coefficients suggest
      if (!panels::resolved(std::max(cut, edges[k]), edges[k + 1], plain(&values[k * panels::nodes]),
                            slack * tolerance))
        return {};
    }

    const panels::basis at_cut = plain(lowest);
    if (inside) project_onto_panel(lowest, panel, from);
    if (varies) add_moving_cut(lowest, panel, cut, rise, at_cut);
    std::vector<T> observed = times(values, first, count);
    for (std::size_t i = 0; inside && i < count; ++i) {
      if (error_at_cut(rows_[first + i], panel, at_cut) > 10 * tolerance * abs(value_of(observed[i]))) return {};
    }
    return observed;
  }

  /// The same for any source, if need be with a matrix of its own. Nominal energies may lie below its cut.
  template <class Source>
  auto fold(const Source& source, const beams& b, std::size_t first, std::size_t count) const {
    const auto limits = limits_of(source, b);
    if (auto values = try_fold(source, limits, b.tolerance, first, count)) return std::move(*values);
    const auto part = [=](const std::vector<double>& all) {
      return std::vector<double>(all.data() + first, all.data() + first + count);
    };
    return fold_once(source, limits, b, {part(points_.sqrt_s), part(points_.spreads)});
  }

  template <class Source, class T>
  static std::vector<T> fold_once(const Source& source, const folding_limits<T>& limits, const beams& b,
                                  beam_points points) {
    const beam_matrix own{source, b, std::move(points), cut_room::none};
    auto values = own.try_fold(source, limits, b.tolerance, 0, own.rows_.size());
    if (!values) throw std::domain_error{"qqbar: the cross section changes from one call to the next"};
    return std::move(*values);
  }

 private:
  /// The weights of the nodes from `offset` on; all others are zero.
  struct row {
    std::size_t offset;
    std::vector<double> weights;
  };

  /// The relative length of a panel so short that it gives the density of the beams at the cut.
  static constexpr double sliver = 3e-6;

  static std::vector<double> edges_around(double lowest, double highest) {
    const double step = lowest / 160;
    std::vector<double> edges{lowest - step, lowest, lowest * (1 + sliver)};
    while (edges.back() < highest + step / 2) edges.push_back(edges.back() + step);
    return edges;
  }

  /// The same model over another scalar type may round its cut differently.
  double snapped_to_edge(double cut) const {
    const double edge = grid_.edges()[grid_.panel_of(cut * (1 + 1e-9))];
    return cut_panels_ > 0 && edge > grid_.edges().front() && abs(cut - edge) < 1e-9 * cut ? edge : cut;
  }

  void find_reach(const beams& b, double end) {
    reach_ = {1e7, 0};
    const bool given = !points_.spreads.empty();
    for (std::size_t i = 0; i < points_.sqrt_s.size(); ++i) {
      const double q = points_.sqrt_s[i];
      if (!given) points_.spreads.push_back(b.spread ? b.spread->at(q) : 0);
      const energy_range own = reach_of(b, q, points_.spreads[i]);
      if (own.high > end) {
        reject<energy_error>("sqrt_s", q, "GeV",
                             "lower: the beams reach " + quantity(own.high, "GeV") + ", and the valid range ends at " +
                                 quantity(end, "GeV"));
      }
      reach_ = {std::min(reach_.low, own.low), std::max({reach_.high, own.high, q})};
    }
  }

  QQBAR_NOINLINE void add_row(folding& weights, std::size_t point) {
    const std::vector<double> all = weights.row(points_.sqrt_s[point], points_.spreads[point]);
    std::size_t first = 0, last = all.size();
    while (last > 0 && all[last - 1] == 0) --last;
    while (first < last && all[first] == 0) ++first;
    first -= first % panels::nodes;
    last += (panels::nodes - last % panels::nodes) % panels::nodes;
    rows_.push_back({first, {all.data() + first, all.data() + last}});
  }

  template <class T>
  std::vector<T> times(const std::vector<T>& values, std::size_t first, std::size_t count) const {
    std::vector<T> observed(count);
    for (std::size_t i = 0; i < count; ++i) {
      const row& r = rows_[first + i];
      T sum[4] = {};
      for (std::size_t j = 0; j < r.weights.size(); j += 4) {
        QQBAR_UNROLL
        for (std::size_t k = 0; k < 4; ++k) sum[k] += r.weights[j + k] * values[r.offset + j + k];
      }
      observed[i] = (sum[0] + sum[1]) + (sum[2] + sum[3]);
    }
    return observed;
  }

  template <class T>
  static panels::basis plain(const T* values) {
    panels::basis own;
    for (int i = 0; i < panels::nodes; ++i) own[i] = value_of(values[i]);
    return own;
  }

  static double gauss_weight(int node) { return gauss_legendre<panels::nodes>().weight[node]; }

  /// Takes values at the nodes of the part of a panel above `cut`, and gives the polynomial on the whole panel that has
  /// the same moments as the function that is zero below.
  template <class T>
  void project_onto_panel(T* values, std::size_t panel, double cut) const {
    const double top = grid_.edges()[panel + 1], share = (top - cut) / grid_.length(panel);
    const panels::basis energies = panels::nodes_between(cut, top);
    T moments[panels::nodes] = {};
    for (int k = 0; k < panels::nodes; ++k) {
      const panels::basis basis = grid_.basis_at(panel, energies[k]);
      for (int j = 0; j < panels::nodes; ++j) moments[j] += (share * gauss_weight(k) * basis[j]) * values[k];
    }
    for (int j = 0; j < panels::nodes; ++j) values[j] = moments[j] / gauss_weight(j);
  }

  /// Raising the cut loses the source there, times the density of the beams.
  template <class T>
  void add_moving_cut(T* values, std::size_t panel, double cut, const T& rise, const panels::basis& above_cut) const {
    const panels::basis at_start = panels::basis_at(0), basis = grid_.basis_at(panel, cut);
    double source = 0;
    for (int j = 0; j < panels::nodes; ++j) source += at_start[j] * above_cut[j];
    for (int j = 0; j < panels::nodes; ++j)
      values[j] -= source * basis[j] / (gauss_weight(j) * grid_.length(panel)) * rise;
  }

  /// A cut inside a panel takes the density of the beams as a polynomial there. A step or a spike in that density
  /// errs by up to 1/16 of its roughness.
  static double error_at_cut(const row& r, std::size_t panel, const panels::basis& above_cut) {
    const std::size_t start = panel * panels::nodes;
    if (start < r.offset || start >= r.offset + r.weights.size()) return 0;
    panels::basis density;
    for (int j = 0; j < panels::nodes; ++j) density[j] = r.weights[start - r.offset + j] / gauss_weight(j);
    return panels::roughness(density) / 16 * std::max(abs(above_cut[0]), abs(above_cut[3]));
  }

  beam_points points_;
  energy_range reach_;
  panels grid_;
  std::size_t cut_panels_ = 0;  ///< the first ones, in which a cut may lie
  std::vector<double> nodes_;
  std::vector<row> rows_;
};

}  // namespace qqbar::detail
