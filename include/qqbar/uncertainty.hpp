// Scale bands with the true extrema, which often lie inside the range of scales. docs/fits.md, "Scale bands".
#pragma once

#include <cmath>
#include <cstddef>
#include <optional>
#include <vector>

#include <boost/math/tools/minima.hpp>

#include <qqbar/beams.hpp>

namespace qqbar {

/// In GeV. The default is the range of mu for top quarks in arXiv:1605.03010, section 6.2.
struct scale_range {
  double low = 50;
  double high = 350;
};

struct scale_variation {
  scale_range mu{};
  std::optional<scale_range> mu_w{};  ///< top only; unset, it stays
};

template <class T = double>
struct band {
  T central{};
  T low{};
  T high{};
  double mu_at_low = 0;
  double mu_at_high = 0;
};

namespace detail {

struct extremum {
  double position, value;
};

inline std::vector<double> scale_grid(const char* name, const scale_range& range, int steps) {
  require_between(name, range.low, "GeV", 0.1, 1e5);
  require_between(name, range.high, "GeV", range.low, 1e5);
  std::vector<double> grid(steps + 1, range.high);
  for (int i = 0; i < steps; ++i) grid[i] = range.low * pow(range.high / range.low, 1.0 * i / steps);
  return grid;
}

/// Polishes each local minimum of the values on the grid with Brent's method.
template <class Function>
extremum lowest_of(const Function& f, const std::vector<double>& grid, const std::vector<double>& values) {
  extremum best{grid[0], values[0]};
  for (std::size_t i = 0; i < grid.size(); ++i) {
    const std::size_t before = i > 0 ? i - 1 : i, after = i + 1 < grid.size() ? i + 1 : i;
    if (values[i] > values[before] || values[i] > values[after] || values[before] == values[after]) {
      if (values[i] < best.value) best = {grid[i], values[i]};
      continue;
    }
    extremum local{grid[i], values[i]};
    const bool at_end = before == i || after == i;
    if (!at_end || f(grid[i] + 1e-3 * (grid[before] + grid[after] - 2 * grid[i])) < values[i]) {
      const auto [position, value] = boost::math::tools::brent_find_minima(f, grid[before], grid[after], 18);
      if (value < local.value) local = {position, value};
    }
    if (local.value < best.value) best = local;
  }
  return best;
}

/// `observe(mu, mu_w)` gives all observables; mu_w is empty if it does not vary.
template <class T, class Observe>
std::vector<band<T>> bands_of(const std::vector<T>& central, const Observe& observe, const scale_variation& scales) {
  const std::vector<double> mus = scale_grid("range of mu", scales.mu, 24);
  const std::vector<double> mu_ws = scales.mu_w ? scale_grid("range of mu_w", *scales.mu_w, 2) : std::vector<double>{};
  std::vector<std::vector<T>> table;
  for (std::size_t i = 0; i < mus.size() && !scales.mu_w; ++i)
    table.push_back(observe(mus[i], std::optional<double>{}));

  std::vector<band<T>> bands(central.size());
  for (std::size_t k = 0; k < bands.size(); ++k) {
    bands[k].central = central[k];
    for (const double sign : {1.0, -1.0}) {
      const auto over_mu_w = [&](double mu) {
        const auto f = [&](double mu_w) { return sign * value_of(observe(mu, mu_w)[k]); };
        return lowest_of(f, mu_ws, {f(mu_ws[0]), f(mu_ws[1]), f(mu_ws[2])});
      };
      const auto f = [&](double mu) {
        return scales.mu_w ? over_mu_w(mu).value : sign * value_of(observe(mu, std::optional<double>{})[k]);
      };
      std::vector<double> values(mus.size());
      for (std::size_t i = 0; i < mus.size(); ++i) values[i] = scales.mu_w ? f(mus[i]) : sign * value_of(table[i][k]);
      const double mu = lowest_of(f, mus, values).position;
      (sign > 0 ? bands[k].mu_at_low : bands[k].mu_at_high) = mu;
      (sign > 0 ? bands[k].low : bands[k].high) =
          observe(mu, scales.mu_w ? std::optional{over_mu_w(mu).position} : std::nullopt)[k];
    }
  }
  return bands;
}

template <class Model>
Model at_scales(const Model& model, double mu, std::optional<double> mu_w) {
  auto p = model.parameters();
  p.mu = mu;
  if constexpr (is_top_parameters<decltype(p)>) {
    if (mu_w) p.mu_w = *mu_w;
  } else if (mu_w) {
    throw std::invalid_argument{"qqbar: a range of mu_w is given, but a bottom model has no such scale"};
  }
  return model.with(p);
}

}  // namespace detail

/// The band of any number `observable(model)`, such as a level or a moment.
template <class Model, class Observable>
auto scale_band_of(const Model& model, const Observable& observable, const scale_variation& scales = {}) {
  using values = std::vector<typename Model::scalar>;
  const auto observe = [&](double mu, std::optional<double> mu_w) {
    return values{observable(detail::at_scales(model, mu, mu_w))};
  };
  return detail::bands_of(values{observable(model)}, observe, scales).front();
}

/// The band of the cross section at each energy.
template <class Model>
auto scale_band(const Model& model, const std::vector<double>& sqrt_s, const scale_variation& scales = {}) {
  std::vector<band<typename Model::scalar>> bands;
  bands.reserve(sqrt_s.size());
  for (const double q : sqrt_s)
    bands.push_back(scale_band_of(
        model, [q](const Model& m) { return m.cross_section(q); }, scales));
  return bands;
}

/// The same after beams.
template <class Model>
auto scale_band(const Model& model, const beams& b, const std::vector<double>& sqrt_s,
                const scale_variation& scales = {}) {
  if (!b.has_effect()) return scale_band(model, sqrt_s, scales);
  const prepared_beams prepared{model, b, sqrt_s};
  const auto observe = [&](double mu, std::optional<double> mu_w) {
    return prepared(detail::at_scales(model, mu, mu_w));
  };
  return detail::bands_of(prepared(model), observe, scales);
}

}  // namespace qqbar
