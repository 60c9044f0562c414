// The L-stable Runge-Kutta rule of the radial equation. docs/physics/distributions.md, equation (5).
#pragma once

#include <array>
#include <utility>

#include <qqbar/detail/math/complex.hpp>
#include <qqbar/detail/math/gauss_legendre.hpp>

namespace qqbar::detail::momentum {

inline constexpr int nodes = 12;

using number = complex<double>;
template <class T>
using at_nodes = std::array<T, nodes>;
using node_matrix = at_nodes<at_nodes<double>>;

struct collocation_rule {
  at_nodes<double> node = gauss_legendre<nodes>().node, weight = gauss_legendre<nodes>().weight;
  at_nodes<double> coupling{};  ///< xi_j, between the Legendre polynomials j and j + 1 under an integral
  node_matrix to_legendre{};    ///< from values at the nodes to coefficients of the orthonormal polynomials
  node_matrix integral{};       ///< Q, from values to their integrals from 0 to each node

  collocation_rule() {
    node_matrix legendre{};
    for (int i = 0; i < nodes; ++i) {
      coupling[i] = 0.5 / sqrt((2 * i + 1.0) * (2 * i + 3));
      double lower = 0, own = 1;
      for (int j = 0; j < nodes; ++j) {
        legendre[j][i] = sqrt(2 * j + 1.0) * own;
        to_legendre[j][i] = legendre[j][i] * weight[i];
        lower = std::exchange(own, ((2 * j + 1) * (2 * node[i] - 1) * own - j * lower) / (j + 1));
      }
    }
    constexpr int last = nodes - 1;
    for (int i = 0; i < nodes; ++i) {
      for (int n = 0; n < nodes; ++n) {
        double sum = to_legendre[0][n] / 2 + legendre[last][i] * damping(nodes) * to_legendre[last][n];
        for (int j = 0; j < last; ++j)
          sum += coupling[j] * (legendre[j + 1][i] * to_legendre[j][n] - legendre[j][i] * to_legendre[j + 1][n]);
        integral[i][n] = sum;
      }
    }
  }

  /// The last diagonal element in the Legendre basis, which makes a rule of this size L-stable.
  static constexpr double damping(int size) { return 1.0 / (4 * size - 2); }
};

inline const collocation_rule& collocation() {
  static const collocation_rule rule;
  return rule;
}

QQBAR_INLINE number dot(const at_nodes<double>& row, const at_nodes<number>& values) {
  number sum{};
  QQBAR_UNROLL
  for (int i = 0; i < nodes; ++i) sum += row[i] * values[i];
  return sum;
}

/// The equations of one panel. Real and imaginary parts lie apart and the loops have fixed lengths, so that plain -O2
/// vectorises them, and the Green function needs the standard library alone.
struct panel_equations {
  node_matrix re, im;
  at_nodes<number> right;

  /// Gaussian elimination with partial pivoting, in place.
  at_nodes<number> solve() {
    at_nodes<number> inverse_pivot;
    for (int k = 0; k < nodes; ++k) {
      move_up_largest(k);
      inverse_pivot[k] = inverse(number{re[k][k], im[k][k]});
      k < nodes / 3       ? eliminate<0>(k, inverse_pivot[k])
      : k < 2 * nodes / 3 ? eliminate<nodes / 3>(k, inverse_pivot[k])
                          : eliminate<2 * nodes / 3>(k, inverse_pivot[k]);
    }
    for (int k = nodes - 1; k >= 0; --k) {
      right[k] *= inverse_pivot[k];
      for (int i = 0; i < k; ++i) right[i] -= number{re[i][k], im[i][k]} * right[k];
    }
    return right;
  }

 private:
  void move_up_largest(int k) {
    int best = k;
    double largest = 0;
    for (int i = k; i < nodes; ++i) {
      const double size = abs(re[i][k]) + abs(im[i][k]);
      if (size > largest) best = i, largest = size;
    }
    if (best == k) return;
    std::swap(re[k], re[best]);
    std::swap(im[k], im[best]);
    std::swap(right[k], right[best]);
  }

  /// The columns before `First` are done.
  template <int First>
  void eliminate(int k, const number& inverse_pivot) {
    const at_nodes<double> pivot_re = re[k], pivot_im = im[k];
    for (int i = k + 1; i < nodes; ++i) {
      const number factor = number{re[i][k], im[i][k]} * inverse_pivot;
      QQBAR_UNROLL
      for (int j = First; j < nodes; ++j) {
        re[i][j] -= factor.re * pivot_re[j] - factor.im * pivot_im[j];
        im[i][j] -= factor.re * pivot_im[j] + factor.im * pivot_re[j];
      }
      right[i] -= factor * right[k];
    }
  }
};

}  // namespace qqbar::detail::momentum
