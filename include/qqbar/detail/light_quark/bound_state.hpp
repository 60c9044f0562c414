// Perturbation theory for one Coulomb level by variation of constants, without a sum over states.
// docs/physics/light_quark.md.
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
    double kappa2;
    function source, wave;
    double norm;
  };

  explicit bound_state(int n) : n_{n} {
    const double kappa2 = 0.25 / square<double>(n);
    const auto& rule = gauss_legendre<panel_nodes>();
    double z = 1e-14, value = 1, slope = 0;
    for (double damping = 0; damping < 30;) {
      const double t = panel_length(kappa2, z);
      const local_solution<double> growing{kappa2, z, value, slope};
      for (const double node : rule.node) {
        z_.push_back(z * (1 + t * node));
        chi_.push_back(growing.value(t * node));
        phi_.push_back(regular_solution(z_.back()));
      }
      widths_.push_back(z * t);
      damping += log1p(t) * sqrt(std::max(0.0, kappa2 * z * z - z));
      value = growing.value(t);
      slope = growing.slope(t);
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

  response respond(const function& w) const {
    response r;
    r.kappa2 = mean([&](std::size_t i) { return square(phi_[i]) * w[i] / z_[i]; });
    r.source = tabulate([&](std::size_t i) { return r.kappa2 - w[i] / z_[i]; });
    r.wave = solve(tabulate([&](std::size_t i) { return r.source[i] * phi_[i]; }));
    r.norm = 2 * mean([&](std::size_t i) { return phi_[i] * r.wave[i]; });
    return r;
  }

  level_shift<double> single(const response& a) const { return {4 * square<double>(n_) * a.kappa2, -a.norm}; }

  /// Bilinear in two potentials; the second order in one is half of twofold(a, a).
  level_shift<double> twofold(const response& a, const response& b) const {
    const function s = tabulate([&](std::size_t i) { return a.source[i] * b.wave[i] + b.source[i] * a.wave[i]; });
    const double kappa2 = -mean([&](std::size_t i) { return phi_[i] * s[i]; });
    const function wave = solve(tabulate([&](std::size_t i) { return s[i] + kappa2 * phi_[i]; }));
    const double norm = 2 * mean([&](std::size_t i) { return phi_[i] * wave[i] + a.wave[i] * b.wave[i]; });
    return {4 * square<double>(n_) * kappa2, 2 * a.norm * b.norm - norm};
  }

 private:
  /// (z/n) exp(-z/2n) L^1_(n-1)(z/n)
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
    for (int i = 0; i < panel_nodes; ++i) {
      for (int j = 0; j < panel_nodes; ++j) {
        for (int q = 0; q < panel_nodes; ++q) {
          double term = rule.node[i] * rule.weight[q];
          for (int k = 0; k < panel_nodes; ++k) {
            if (k != j) term *= (rule.node[i] * rule.node[q] - rule.node[k]) / (rule.node[j] - rule.node[k]);
          }
          partial_[i][j] += term;
        }
      }
    }
  }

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

  /// The decaying solution with a source that is orthogonal to the level.
  function solve(const function& source) const {
    const function with_chi = running_integral(chi_, source, false), inner = running_integral(phi_, source, false),
                   outer = running_integral(phi_, source, true);
    return tabulate(
        [&](std::size_t i) { return phi_[i] * with_chi[i] - chi_[i] * (z_[i] < 1 ? inner[i] : -outer[i]); });
  }

  int n_;
  function z_, phi_, chi_, widths_;
  std::array<std::array<double, panel_nodes>, panel_nodes> partial_{};
};

}  // namespace qqbar::detail::light
