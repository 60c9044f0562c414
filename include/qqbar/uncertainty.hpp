// Scale bands with the true extrema, which often lie inside the range of scales. docs/fits.md, "Scale bands".
#pragma once

#include <cmath>
#include <cstddef>
#include <functional>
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

inline std::vector<double> mu_grid(const scale_variation& scales) { return scale_grid("range of mu", scales.mu, 24); }

inline std::vector<double> mu_w_grid(const scale_variation& scales) {
  return scales.mu_w ? scale_grid("range of mu_w", *scales.mu_w, 2) : std::vector<double>{};
}

/// `observe(mu, mu_w)` gives the observable; mu_w is empty if it does not vary. `on_grid` may hold its values on
/// `mu_grid` for such a fixed mu_w.
template <class T>
band<T> band_of(const T& central, const std::function<T(double, std::optional<double>)>& observe,
                const scale_variation& scales, std::vector<double> on_grid = {}) {
  const std::vector<double> mus = mu_grid(scales), mu_ws = mu_w_grid(scales);
  while (!scales.mu_w && on_grid.size() < mus.size()) on_grid.push_back(value_of(observe(mus[on_grid.size()], {})));
  band<T> result{central};
  for (const double sign : {1.0, -1.0}) {
    const auto over_mu_w = [&](double mu) {
      const auto f = [&](double mu_w) { return sign * value_of(observe(mu, mu_w)); };
      return lowest_of(f, mu_ws, {f(mu_ws[0]), f(mu_ws[1]), f(mu_ws[2])});
    };
    const auto f = [&](double mu) { return scales.mu_w ? over_mu_w(mu).value : sign * value_of(observe(mu, {})); };
    std::vector<double> values(mus.size());
    for (std::size_t i = 0; i < mus.size(); ++i) values[i] = scales.mu_w ? f(mus[i]) : sign * on_grid[i];
    const double mu = lowest_of(f, mus, values).position;
    (sign > 0 ? result.mu_at_low : result.mu_at_high) = mu;
    (sign > 0 ? result.low : result.high) =
        observe(mu, scales.mu_w ? std::optional{over_mu_w(mu).position} : std::nullopt);
  }
  return result;
}

template <class Parameters>
using mu_w_member = decltype(std::declval<Parameters>().mu_w);

template <class Model>
Model at_scales(const Model& model, double mu, std::optional<double> mu_w) {
  auto p = model.parameters();
  p.mu = mu;
  if constexpr (has<mu_w_member, decltype(p)>) {
    if (mu_w) p.mu_w = *mu_w;
  } else if (mu_w) {
    throw std::invalid_argument{"qqbar: a range of mu_w is given, but this model has no such scale"};
  }
  return model.with(p);
}

/// Appends the bands at a few energies, which share one matrix. Each search for an extremum uses its own row alone.
template <class Model>
void add_observed_bands(std::vector<band<scalar_of<Model>>>& bands, const Model& model, const beams& b,
                        const std::vector<double>& sqrt_s, const scale_variation& scales) {
  using T = scalar_of<Model>;
  const std::vector<T> central = observed_cross_sections(model, b, sqrt_s);
  const std::vector<double> mus = mu_grid(scales), mu_ws = mu_w_grid(scales);
  std::vector<Model> varied;
  varied.reserve(mus.size() + mu_ws.size());
  for (const double mu : mus) varied.push_back(at_scales(model, mu, {}));
  for (const double mu_w : mu_ws) varied.push_back(at_scales(model, mus[mus.size() / 2], mu_w));
  const beam_matrix matrix{model, b, {sqrt_s}, cut_room::nearby, varied};
  std::vector<std::vector<T>> table;
  for (std::size_t i = 0; i < mus.size() && !scales.mu_w; ++i)
    table.push_back(matrix.fold(varied[i], b, 0, sqrt_s.size()));

  for (std::size_t k = 0; k < sqrt_s.size(); ++k) {
    std::vector<double> on_grid(table.size());
    for (std::size_t i = 0; i < table.size(); ++i) on_grid[i] = value_of(table[i][k]);
    const auto observe = [&](double mu, std::optional<double> mu_w) {
      return matrix.fold(at_scales(model, mu, mu_w), b, k, 1).front();
    };
    bands.push_back(band_of<T>(central[k], observe, scales, std::move(on_grid)));
  }
}

}  // namespace detail

/// The band of any number `observable(model)`, such as a level or a moment. A model of the user's needs
/// `parameters()` with a member `mu`, and `with(parameters)`.
template <class Model, class Observable>
auto scale_band_of(const Model& model, const Observable& observable, const scale_variation& scales = {}) {
  const auto observe = [&](double mu, std::optional<double> mu_w) {
    return observable(detail::at_scales(model, mu, mu_w));
  };
  return detail::band_of<detail::scalar_of<Model>>(observable(model), observe, scales);
}

/// The band of the cross section at each energy.
template <class Model>
auto scale_band(const Model& model, const std::vector<double>& sqrt_s, const scale_variation& scales = {}) {
  std::vector<band<detail::scalar_of<Model>>> bands;
  bands.reserve(sqrt_s.size());
  for (const double q : sqrt_s) {
    const auto at_q = [q](const Model& m) { return m.cross_section(q); };
    bands.push_back(scale_band_of(model, at_q, scales));
  }
  return bands;
}

/// The same after beams. Each scale has the lowest energy of its own model.
template <class Model>
auto scale_band(const Model& model, const beams& b, const std::vector<double>& sqrt_s,
                const scale_variation& scales = {}) {
  if (!b.has_effect()) return scale_band(model, sqrt_s, scales);
  std::vector<band<detail::scalar_of<Model>>> bands;
  bands.reserve(sqrt_s.size());
  detail::with_radiation_constant(model, b, [&](const Model& complete) {
    detail::in_chunks(sqrt_s, 256, [&](const std::vector<double>& some) {
      detail::add_observed_bands(bands, complete, b, some, scales);
    });
  });
  return bands;
}

/// Reasons not to trust these bands: those of the central values, and a lower edge below zero.
template <class Model, class T>
warning_list band_warnings(const Model& model, const beams& b, const std::vector<double>& sqrt_s,
                           const std::vector<band<T>>& bands) {
  std::vector<T> central(bands.size());
  for (std::size_t i = 0; i < bands.size(); ++i) central[i] = bands[i].central;
  warning_list list = observed_warnings(model, b, sqrt_s, central);
  for (std::size_t i = 0; i < bands.size(); ++i) {
    if (bands[i].low >= 0 || bands[i].central < 0) continue;
    list.add("negative_value", [&] {
      return "the scale band at " + detail::quantity(sqrt_s[i], "GeV") + " reaches " +
             detail::quantity(value_of(bands[i].low), "pb") +
             ": the series fails at mu = " + detail::quantity(bands[i].mu_at_low, "GeV");
    });
  }
  return list;
}

}  // namespace qqbar
