// A function of the energy as polynomials on panels, known by its values at Gauss nodes. docs/beams.md, "Method".
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>
#include <vector>

#include <qqbar/detail/errors.hpp>
#include <qqbar/detail/math/gauss_legendre.hpp>
#include <qqbar/detail/math/scalar.hpp>

namespace qqbar::detail {

class panels {
 public:
  static constexpr int nodes = 16;
  using basis = std::array<double, nodes>;
  /// The points of the rule that integrates over a part of a panel.
  static constexpr int batch_size = 12;
  using batch = std::array<double, batch_size>;

  panels() = default;
  explicit panels(std::vector<double> edges) : edges_{std::move(edges)} {}

  /// Continues `edges` with fixed stretches beyond `high`, so that a panel does not depend on it, but not beyond `end`.
  static panels stretches(std::vector<double> edges, double high, double end) {
    while (edges.back() <= high && edges.back() < end) edges.push_back(std::min(end, edges.back() * (1 + 1.0 / 32)));
    return panels{std::move(edges)};
  }

  /// Bisects the panels until `sample(energies, values)` is resolved above `low`, and drops those above `high`.
  template <class Sample>
  void resolve(const Sample& sample, double low, double high, double tolerance) {
    constexpr std::size_t most = 1000;
    std::vector<double> pending(edges_.rbegin(), edges_.rend() - 1);
    for (edges_.resize(1); !pending.empty() && (edges_.size() == 1 || edges_.back() <= high);) {
      const double from = std::max(low, edges_.back()), to = pending.back();
      basis values;
      if (from < to) sample(nodes_between(from, to).data(), values.data());
      if (from >= to || resolved(from, to, values, tolerance)) {
        edges_.push_back(to);
        pending.pop_back();
      } else {
        pending.push_back((edges_.back() + to) / 2);
      }
      if (edges_.size() > most) {
        reject("tolerance", tolerance, "",
               "larger: " + quantity(most) + " panels do not resolve the cross section up to " + quantity(to, "GeV"));
      }
    }
  }

  static basis nodes_between(double from, double to) {
    basis energies;
    for (int i = 0; i < nodes; ++i) energies[i] = from + (to - from) * gauss_legendre<nodes>().node[i];
    return energies;
  }

  /// The size of the last two Legendre coefficients.
  static double roughness(const basis& values) {
    double last[2] = {};
    for (int i = 0; i < nodes; ++i) {
      last[0] += rules().last_coefficients[0][i] * values[i];
      last[1] += rules().last_coefficients[1][i] * values[i];
    }
    return abs(last[0]) + abs(last[1]);
  }

  /// Whether the last two Legendre coefficients are small. A short panel may err more, so that a kink ends the
  /// bisection.
  static bool resolved(double from, double to, const basis& values, double tolerance) {
    if (to - from < 1e-12 * to) return true;  // a jump, which no bisection resolves
    double size = 0;
    for (const double value : values) size = std::max(size, abs(value));
    return roughness(values) * std::min(1.0, 1e3 * (to - from) / to) <= tolerance * size + 1e-280;
  }

  std::size_t count() const { return edges_.size() - 1; }
  std::size_t node_count() const { return count() * nodes; }
  const std::vector<double>& edges() const { return edges_; }

  double node(std::size_t index) const {
    const std::size_t panel = index / nodes;
    return edges_[panel] + (edges_[panel + 1] - edges_[panel]) * gauss_legendre<nodes>().node[index % nodes];
  }

  std::vector<double> all_nodes() const {
    std::vector<double> energies(node_count());
    for (std::size_t i = 0; i < energies.size(); ++i) energies[i] = node(i);
    return energies;
  }

  std::size_t panel_of(double energy) const {
    return static_cast<std::size_t>(std::upper_bound(edges_.begin() + 1, edges_.end() - 1, energy) - edges_.begin()) -
           1;
  }

  double length(std::size_t panel) const { return edges_[panel + 1] - edges_[panel]; }

  basis basis_at(std::size_t panel, double energy) const { return basis_at((energy - edges_[panel]) / length(panel)); }

  /// The Lagrange polynomials on [0, 1], as products, which need no division.
  static basis basis_at(double t) {
    const auto& node = gauss_legendre<nodes>().node;
    basis before, after;
    before[0] = after[nodes - 1] = 1;
    for (int i = 1; i < nodes; ++i) {
      before[i] = before[i - 1] * (t - node[i - 1]);
      after[nodes - 1 - i] = after[nodes - i] * (t - node[nodes - i]);
    }
    for (int i = 0; i < nodes; ++i) before[i] *= after[i] * rules().barycentric[i];
    return before;
  }

  /// Adds to `row` the weights with which the nodes give `weight` times the value at `energy`.
  void add_point(std::vector<double>& row, std::size_t panel, double energy, double weight) const {
    const basis b = basis_at(panel, energy);
    double* own = &row[panel * nodes];
    for (int i = 0; i < nodes; ++i) own[i] += weight * b[i];
  }

  /// The same for a batch. Its products run side by side, which is several times faster.
  QQBAR_NOINLINE void add_points(std::vector<double>& row, std::size_t panel, const batch& energies,
                                 const batch& weights) const {
    const auto& node = gauss_legendre<nodes>().node;
    const double start = edges_[panel], inverse_length = 1 / length(panel);
    double t[batch_size], before[nodes][batch_size], product[batch_size];
    for (int p = 0; p < batch_size; ++p) t[p] = (energies[p] - start) * inverse_length;
    for (int p = 0; p < batch_size; ++p) before[0][p] = weights[p];
    for (int i = 1; i < nodes; ++i) {
      QQBAR_UNROLL
      for (int p = 0; p < batch_size; ++p) before[i][p] = before[i - 1][p] * (t[p] - node[i - 1]);
    }
    for (double& after : product) after = 1;
    for (int i = nodes - 1; i >= 0; --i) {
      double terms[batch_size];
      QQBAR_UNROLL
      for (int p = 0; p < batch_size; ++p) {
        terms[p] = before[i][p] * product[p];
        product[p] *= t[p] - node[i];
      }
      double sum[2] = {};
      QQBAR_UNROLL
      for (int p = 0; p < batch_size; p += 2) {
        sum[0] += terms[p];
        sum[1] += terms[p + 1];
      }
      row[panel * nodes + i] += (sum[0] + sum[1]) * rules().barycentric[i];
    }
  }

  double interpolate(const std::vector<double>& values, double energy) const {
    const std::size_t panel = panel_of(energy);
    const basis b = basis_at(panel, energy);
    double sum = 0;
    for (int i = 0; i < nodes; ++i) sum += b[i] * values[panel * nodes + i];
    return sum;
  }

  /// The weights for the integral of a density times the function over [from, to], as far as the panels reach.
  /// `density(energies, values)` takes arrays.
  template <class Density>
  void add_integral(std::vector<double>& row, double from, double to, const Density& density) const {
    const auto& rule = gauss_legendre<batch_size>();
    from = std::max(from, edges_.front());
    to = std::min(to, edges_.back());
    for (std::size_t panel = panel_of(from); from < to; from = edges_[++panel]) {
      const double length = std::min(to, edges_[panel + 1]) - from;
      batch energies, weights;
      for (int i = 0; i < batch_size; ++i) energies[i] = from + length * rule.node[i];
      density(energies, weights);
      for (int i = 0; i < batch_size; ++i) weights[i] *= length * rule.weight[i];
      add_points(row, panel, energies, weights);
    }
  }

  /// The same over one panel, for a density so smooth that the panel's own Gauss rule will do.
  template <class Density>
  void add_smooth_integral(std::vector<double>& row, std::size_t panel, const Density& density) const {
    basis values;
    density(nodes_between(edges_[panel], edges_[panel + 1]), values);
    const double scale = length(panel);
    for (int i = 0; i < nodes; ++i) row[panel * nodes + i] += scale * gauss_legendre<nodes>().weight[i] * values[i];
  }

 private:
  struct node_rules {
    basis barycentric{}, last_coefficients[2]{};
  };

  static constexpr node_rules make_rules() {
    const auto& rule = gauss_legendre<nodes>();
    node_rules r;
    for (int i = 0; i < nodes; ++i) {
      r.barycentric[i] = 1;
      for (int j = 0; j < nodes; ++j) r.barycentric[i] /= j == i ? 1 : rule.node[i] - rule.node[j];
      double previous = 0, legendre = 1;
      for (int k = 0; k < nodes; ++k) {
        if (k >= nodes - 2) r.last_coefficients[k - nodes + 2][i] = (2 * k + 1) * rule.weight[i] * legendre;
        const double next = ((2 * k + 1) * (2 * rule.node[i] - 1) * legendre - k * previous) / (k + 1);
        previous = legendre;
        legendre = next;
      }
    }
    return r;
  }

  static const node_rules& rules() {
    static constexpr node_rules r = make_rules();
    return r;
  }

  std::vector<double> edges_;
};

}  // namespace qqbar::detail
