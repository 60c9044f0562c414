// Perturbation theory for one Coulomb level by variation of constants, without a sum over states.
// docs/physics/light_quark.md, "Levels". With the massless potentials it gives the closed forms to 1e-10.
// z is the radius times m CF alpha_s, and kappa2 the binding energy in units of m (CF alpha_s)^2.
#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include <qqbar/detail/light_quark/radial.hpp>

namespace qqbar::detail::light {

/// Relative changes of E_n and |psi_n(0)|^2.
template <class T>
struct level_shift {
  T energy{}, psi2{};
};

class bound_state {
 public:
  /// Values at the points `radii()`.
  using function = std::vector<double>;

  /// The first-order answer to a potential -w/z.
  struct response {
    double kappa2;    ///< its change
    function source;  ///< that change less w/z
    function wave;    ///< the change of the wave function, at a fixed slope at the origin
    double norm;      ///< the relative change of its norm
  };

  explicit bound_state(int n) : n_{n} {
    const double kappa2 = 0.25 / square<double>(n);
    const auto& rule = gauss_legendre<panel_nodes>();
    // Outwards, until the level has decayed by exp(-30).
    double z = 1e-14, value = 1, slope = 0;
    for (double damping = 0; damping < 30;) {
      const double t = panel_length(kappa2, z);
      const local_solution<double> local{kappa2, z, value, slope};
      for (const double node : rule.node) {
        z_.push_back(z * (1 + t * node));
        growing_.push_back(local.value(t * node));
        level_.push_back(regular_solution(z_.back()));
      }
      widths_.push_back(z * t);
      damping += log1p(t) * sqrt(std::max(0.0, kappa2 * z * z - z));
      value = local.value(t);
      slope = local.slope(t);
      z *= 1 + t;
    }
    set_partial_weights();
  }

  const function& radii() const { return z_; }

  template <class Values>
  function tabulate(const Values& at_index) const {
    function f(z_.size());
    for (std::size_t i = 0; i < f.size(); ++i) f[i] = at_index(i);
    return f;
  }

  /// `w` is given at `radii()`.
  response respond(const function& w) const {
    response r;
    r.kappa2 = mean([&](std::size_t i) { return square(level_[i]) * w[i] / z_[i]; });
    r.source = tabulate([&](std::size_t i) { return r.kappa2 - w[i] / z_[i]; });
    r.wave = solve(tabulate([&](std::size_t i) { return r.source[i] * level_[i]; }));
    r.norm = 2 * mean([&](std::size_t i) { return level_[i] * r.wave[i]; });
    return r;
  }

  /// One insertion: equation (9).
  level_shift<double> single(const response& a) const { return {4 * square<double>(n_) * a.kappa2, -a.norm}; }

  /// Equation (10), bilinear in two potentials; the second order in one is half of twofold(a, a).
  level_shift<double> twofold(const response& a, const response& b) const {
    const function s = tabulate([&](std::size_t i) { return a.source[i] * b.wave[i] + b.source[i] * a.wave[i]; });
    const double kappa2 = -mean([&](std::size_t i) { return level_[i] * s[i]; });
    const function wave = solve(tabulate([&](std::size_t i) { return s[i] + kappa2 * level_[i]; }));
    const double norm = 2 * mean([&](std::size_t i) { return level_[i] * wave[i] + a.wave[i] * b.wave[i]; });
    return {4 * square<double>(n_) * kappa2, 2 * a.norm * b.norm - norm};
  }

 private:
  /// The level itself: (z/n) exp(-z/2n) L^1_(n-1)(z/n)
  double regular_solution(double z) const {
    const double t = z / n_;
    double previous = 0, laguerre = t * exp(-t / 2);
    for (int k = 0; k + 1 < n_; ++k) {
      const double next = (2 - t / (k + 1)) * laguerre - previous;
      previous = laguerre;
      laguerre = next;
    }
    return laguerre;
  }

  /// partial_[i][j] integrates the Lagrange polynomial of node j from 0 to node i.
  void set_partial_weights() {
    const auto& rule = gauss_legendre<panel_nodes>();
    const auto product_without = [&](int j, double x) {
      double product = 1;
      for (int k = 0; k < panel_nodes; ++k) product *= k == j ? 1 : x - rule.node[k];
      return product;
    };
    for (int j = 0; j < panel_nodes; ++j) {
      const double at_node = product_without(j, rule.node[j]);
      for (int i = 0; i < panel_nodes; ++i) {
        double mean = 0;
        for (int q = 0; q < panel_nodes; ++q) mean += rule.weight[q] * product_without(j, rule.node[i] * rule.node[q]);
        partial_[i][j] = rule.node[i] * mean / at_node;
      }
    }
  }

  /// The integral of f(index) over z, divided by the norm of the level.
  template <class Integrand>
  double mean(const Integrand& f) const {
    const auto& weight = gauss_legendre<panel_nodes>().weight;
    double sum = 0;
    for (std::size_t i = 0; i < z_.size(); ++i) sum += widths_[i / panel_nodes] * weight[i % panel_nodes] * f(i);
    return sum / (2 * cube<double>(n_));
  }

  /// The integral of a b up to each point, from the origin or, with `inwards`, from infinity.
  function running_integral(const function& a, const function& b, bool inwards) const {
    const auto& weight = gauss_legendre<panel_nodes>().weight;
    const auto index = [&](std::size_t i) { return inwards ? z_.size() - 1 - i : i; };
    function result(z_.size());
    double before = 0;
    for (std::size_t first = 0; first < z_.size(); first += panel_nodes) {
      std::array<double, panel_nodes> f{};
      for (int j = 0; j < panel_nodes; ++j) {
        f[j] = widths_[index(first) / panel_nodes] * a[index(first + j)] * b[index(first + j)];
      }
      for (int i = 0; i < panel_nodes; ++i) {
        double sum = before;
        for (int j = 0; j < panel_nodes; ++j) sum += partial_[i][j] * f[j];
        result[index(first + i)] = sum;
      }
      for (int j = 0; j < panel_nodes; ++j) before += weight[j] * f[j];
    }
    return result;
  }

  /// The decaying solution with a source that is orthogonal to the level: equation (8).
  function solve(const function& source) const {
    const function with_growing = running_integral(growing_, source, false),
                   inner = running_integral(level_, source, false), outer = running_integral(level_, source, true);
    return tabulate(
        [&](std::size_t i) { return level_[i] * with_growing[i] - growing_[i] * (z_[i] < 1 ? inner[i] : -outer[i]); });
  }

  int n_;
  function z_, widths_;       ///< the points, and the lengths of their panels
  function level_, growing_;  ///< two solutions at the energy of the level, with Wronskian 1
  std::array<std::array<double, panel_nodes>, panel_nodes> partial_{};
};

}  // namespace qqbar::detail::light
