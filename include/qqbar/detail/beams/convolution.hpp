// The matrix, energies by nodes, that turns a cross section into the observed one. docs/beams.md, "Method".
#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include <qqbar/beams.hpp>

namespace qqbar::detail {

template <class Source>
energy_range folding_range(const Source& source, const beams& b) {
  return limits_of(source, b).nominal;
}

class convolution {
 public:
  /// With `shifts`, each energy has these rows: its value, and the Taylor coefficients in a shift of the energy in GeV
  /// and in a relative change of the spread.
  enum row_kind : int { value, by_energy, by_energy_squared, by_spread, by_spread_squared, kinds };

  /// The source already has its radiation constant.
  template <class Source>
  convolution(const Source& source, const beams& b, const std::vector<double>& sqrt_s, const energy_range& range,
              bool shifts)
      : tolerance_{b.tolerance} {
    double highest = range.low;
    for (const double q : sqrt_s) {
      require_nominal_energy(q, range);
      highest = std::max({highest, q, reach_of(b, q, b.spread ? b.spread->at(q) : 0).high * (shifts ? 1.002 : 1)});
    }
    grid_ = panels::stretches({range.low}, highest, 2e6);
    resolve_source(grid_, source, range.low, highest, b.tolerance);
    nodes_ = grid_.all_nodes();
    fill(b, sqrt_s, shifts);
  }

  /// Empty if the panels do not resolve this source.
  template <class Source>
  auto operator()(const Source& source) const {
    constexpr double slack = 100;  // the integral errs far less than the last coefficients suggest
    const auto values = values_at(source, nodes_.data(), nodes_.size());
    using T = typename decltype(values)::value_type;
    std::optional<std::vector<T>> result;
    for (std::size_t panel = 0; panel < grid_.count(); ++panel) {
      panels::basis own;
      for (int i = 0; i < panels::nodes; ++i) own[i] = value_of(values[panel * panels::nodes + i]);
      const double from = grid_.edges()[panel], to = grid_.edges()[panel + 1];
      if (!panels::resolved(from, to, own, slack * tolerance_)) return result;
    }
    result.emplace().reserve(rows_.size());
    for (const std::vector<double>& row : rows_) {
      T sum[4] = {};
      for (std::size_t j = 0; j < row.size(); j += 4) {
        QQBAR_UNROLL
        for (std::size_t k = 0; k < 4; ++k) sum[k] += row[j + k] * values[j + k];
      }
      result->push_back((sum[0] + sum[1]) + (sum[2] + sum[3]));
    }
    return result;
  }

 private:
  QQBAR_NOINLINE void fill(const beams& b, const std::vector<double>& sqrt_s, bool shifts) {
    folding fold{b, grid_};
    for (const double q : sqrt_s) {
      const auto spread = [&b](double at) { return b.spread ? b.spread->at(at) : 0.0; };
      const auto row = [&](double at, double width) {
        std::vector<double> weights = fold.row(at, width);
        weights.resize(grid_.node_count());
        return weights;
      };
      const std::vector<double> centre = row(q, spread(q));
      rows_.push_back(centre);
      if (!shifts) continue;
      const std::size_t panel = grid_.panel_of(q);
      const double step = (grid_.edges()[panel + 1] - grid_.edges()[panel]) / 512, change = 1.0 / 128;
      add_differences(row(q - step, spread(q - step)), centre, row(q + step, spread(q + step)), step);
      add_differences(row(q, (1 - change) * spread(q)), centre, row(q, (1 + change) * spread(q)), change);
    }
  }

  void add_differences(std::vector<double> below, const std::vector<double>& centre, std::vector<double> above,
                       double step) {
    for (std::size_t j = 0; j < centre.size(); ++j) {
      const double slope = (above[j] - below[j]) / (2 * step);
      above[j] = (above[j] + below[j] - 2 * centre[j]) / (2 * step * step);
      below[j] = slope;
    }
    rows_.push_back(std::move(below));
    rows_.push_back(std::move(above));
  }

  double tolerance_;
  panels grid_;
  std::vector<double> nodes_;
  std::vector<std::vector<double>> rows_;
};

}  // namespace qqbar::detail
