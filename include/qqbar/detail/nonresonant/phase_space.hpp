// The NLO functions H_ij from their definition, by quadrature. Units m = 1. Equation numbers are those of
// docs/physics/nonresonant.md.
#pragma once

#include <algorithm>
#include <array>

#include <qqbar/detail/errors.hpp>
#include <qqbar/detail/nonresonant/tree_level.hpp>

namespace qqbar::detail {
namespace nonres {

/// The range of x = mW^2 / m^2. Below it the cancellation between the graphs, which grow like 1 / x^2, costs too many
/// digits.
inline constexpr double lowest_x = 1e-3;
inline constexpr double highest_x = 0.99;

struct gauss_node {
  double position;
  double weight;
};

/// Node k of the Gauss-Legendre rule of `size` points on [-1, 1], in descending order.
inline gauss_node legendre_node(int size, int k) {
  double z = cos(pi * (k + 0.75) / (size + 0.5)), slope = 0;
  for (int newton_step = 0; newton_step < 6; ++newton_step) {
    double previous = 1, value = z;
    for (int n = 2; n <= size; ++n) {
      const double next = ((2 * n - 1) * z * value - (n - 1) * previous) / n;
      previous = value;
      value = next;
    }
    slope = size * (previous - z * value) / (1 - z * z);
    z -= value / slope;
  }
  return {z, 2 / ((1 - z * z) * slope * slope)};
}

/// `Nodes` is the number of points in each of the three dimensions.
template <int Nodes = 20>
class tree_integrals {
 public:
  explicit tree_integrals(double x) : x_{x} {
    for (int k = 0; k < Nodes; ++k) rule_[k] = legendre_node(Nodes, k);
  }

  /// F_ij / (D_i D_j) of equation (3), averaged over the beam direction. The argument is 1 - t, since t itself loses
  /// the pole.
  graph_pairs density(double off_shell, double u) const {
    const double t = 1 - off_shell, w = 5 + x_ - t - u;
    graph_pairs f = s_channel_numerators(x_, t, u);
    add_neutrino_terms(t, u, w, f);
    const double denominators[graph_count] = {-off_shell, -off_shell, w, u - x_, u - x_};
    for (int i = 0; i < graph_count; ++i) {
      for (int j = i; j < graph_count; ++j) f[i][j] /= denominators[i] * denominators[j];
    }
    return f;
  }

  /// H_ij(x, y), equation (3). With t = exp(-r^2) the integrand is even in r, and analytic but for the top pole, 1 /
  /// r^2.
  graph_pairs h_functions(double log_y) const {
    const double reach = sqrt(-log_y);
    const double norm = x_ / (64 * pi * square(1 - x_) * (1 + 2 * x_));
    graph_pairs h{};
    double pole_sum = 1 / reach;  // the rule's sum over 1 / r^2, less the finite part of that integral
    for (int k = 0; k < Nodes; ++k) {
      const gauss_node outer = legendre_node(2 * Nodes, k);
      const double r = reach * outer.position, off_shell = -expm1(-r * r), t = 1 - off_shell;
      const double root = sqrt(off_shell * (9 - t));
      pole_sum += reach * outer.weight / (r * r);
      for (const gauss_node& inner : rule_) {
        const graph_pairs f = density(off_shell, 1 + (t - x_) / (2 * t) * (3 - t - root * inner.position));
        const double weight = norm * reach * outer.weight * inner.weight * r * (t - x_) * root;
        for (int i = 0; i < graph_count; ++i) {
          for (int j = i; j < graph_count; ++j) h[i][j] += weight * f[i][j];
        }
      }
    }
    const double top_pole = pole_sum / (sqrt(2.0) * pi);
    h[top_left][top_left] -= top_pole;
    h[top_left][top_right] -= top_pole;
    h[top_right][top_right] -= top_pole;
    return h;
  }

 private:
  /// Equation (5). Integrates over ln(-n) in place of the W angle, which flattens the neutrino pole. Two azimuths are
  /// exact.
  void add_neutrino_terms(double t, double u, double w, graph_pairs& f) const {
    const double w_energy = (4 + x_ - u) / 4, w_momentum = sqrt(square(w_energy) - x_), top_energy = (5 - t) / 4;
    const double along = (top_energy * w_energy - (w - 1 - x_) / 2) / w_momentum;
    const double across2 = std::max(0.0, square(top_energy) - 1 - square(along));
    const double half_span = atanh(2 * w_momentum / (2 * w_energy - x_));
    const double central_n = -sqrt(x_ * u);
    for (const gauss_node& node : rule_) {
      const double n = central_n * exp(half_span * node.position);
      const double cosine = (x_ - n - 2 * w_energy) / (2 * w_momentum);
      const double weight = -node.weight * half_span / (8 * w_momentum);
      const double swing = sqrt(across2 * std::max(0.0, 1 - square(cosine)) / 2);
      for (const double side : {-swing, swing}) {
        const auto numerators = neutrino_numerators(x_, t, u, n, 2 * (top_energy - along * cosine + side));
        for (int i = 0; i < neutrino; ++i) f[i][neutrino] += weight * numerators[i];
        f[neutrino][neutrino] += weight * numerators[neutrino] / n;
      }
    }
  }

  double x_;
  std::array<gauss_node, Nodes> rule_{};
};

/// The sum over all ordered pairs of graphs, sorted by couplings: it is to be multiplied by the products of two
/// electron couplings, each taken once.
inline structures<double> by_structure(const graph_pairs& h) {
  structures<double> sum{};
  for (int i = 0; i < graph_count; ++i) {
    for (int j = i; j < graph_count; ++j) {
      const structures<double> numbers = product(quantum_numbers[i], quantum_numbers[j]);
      for (int k = 0; k < structure_count; ++k) sum[k] += (i == j ? 1 : 2) * numbers[k] * h[i][j];
    }
  }
  return sum;
}

}  // namespace nonres

struct nonresonant_function {
  const char* name;  ///< "H_LL", "H_LR", ...
  double value;
};

/// The fifteen H_ij at the grid coordinates of arXiv:1605.03010, section 7.2: x = mW^2 / m^2 (the square is missing
/// there) and y_w = (1 - y) / (1 - x), with y = (1 - cut / m)^2. So y_w = 1 is no cut; at y_w = 0 three of them
/// diverge.
inline std::array<nonresonant_function, 15> nonresonant_functions(double x, double y_w) {
  constexpr const char* names[] = {"H_LL", "H_LR", "H_LB", "H_LW", "H_LN", "H_RR", "H_RB", "H_RW",
                                   "H_RN", "H_BB", "H_BW", "H_BN", "H_WW", "H_WN", "H_NN"};
  constexpr double tightest_cut = 1e-12;
  require_between("mass ratio x", x, "", nonres::lowest_x, nonres::highest_x);
  require_between("cut y_w", y_w, "", tightest_cut, 1);
  const nonres::graph_pairs h = nonres::tree_integrals<>{x}.h_functions(log1p(-y_w * (1 - x)));
  std::array<nonresonant_function, 15> functions{};
  for (int i = 0, k = 0; i < nonres::graph_count; ++i) {
    for (int j = i; j < nonres::graph_count; ++j, ++k) functions[k] = {names[k], h[i][j]};
  }
  return functions;
}

}  // namespace qqbar::detail
