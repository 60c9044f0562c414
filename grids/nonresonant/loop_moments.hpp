// Real parts of the Feynman-parameter moments of one box and of the graphs made from some of its lines.
// docs/physics/nonresonant_n2lo.md, "Method".
//
// With F = a.S.a/2, a graph with N lines has moment(f) = Gamma(N - d/2) Int da f(a) F^(d/2 - N); raised(f) is the same
// in d + 2 dimensions. Line 0 is the gluon, 1 the b next to the outgoing b, and 3 the top next to the outgoing antitop.
#pragma once

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>
#include <vector>

#include <Eigen/Dense>

namespace nonresonant {

using extended = long double;

/// The numbers that stand for 1/epsilon and 1/epsilon^2. No result may depend on them.
struct regulator {
  extended single = 0, twofold = 0;
};

class loop_moments {
 public:
  using indices = std::vector<int>;

  loop_moments(const Eigen::Matrix<extended, 4, 4>& cayley, const regulator& poles) : s_{cayley}, poles_{poles} {}

  /// f is the product of the a_i with i in `powers`.
  extended moment(const indices& lines, const indices& powers = {}) {
    const auto position = [&](int i) { return std::find(lines.begin(), lines.end(), i) - lines.begin(); };
    const auto absent = [&](int i) { return position(i) == static_cast<long>(lines.size()); };
    if (lines == indices{0, 1} || std::any_of(powers.begin(), powers.end(), absent)) return 0;
    if (!powers.empty() && lines.size() > 1) return solution(lines, without(powers, 0))[position(powers[0])];
    if (scalars_.count(lines) == 0) scalars_.emplace(lines, scalar(lines));
    return scalars_[lines];
  }

  /// For a triangle only without powers.
  extended raised(const indices& lines, const indices& powers = {}) {
    const auto count = static_cast<long>(lines.size());
    return solution(lines, powers)[count] / (count - 5 - static_cast<long>(powers.size())) + (count == 3 ? 0.5L : 0);
  }

 private:
  using column = Eigen::Matrix<extended, Eigen::Dynamic, 1>;
  static constexpr extended pi = 3.14159265358979323846264338327950288L;

  static indices without(indices list, std::size_t position) {
    list.erase(list.begin() + static_cast<long>(position));
    return list;
  }

  /// Integration by parts gives moment(a_i f) for each line, and (N - d - 1 - degree) raised(f).
  const column& solution(const indices& lines, const indices& f) {
    if (const auto known = solutions_.find({lines, f}); known != solutions_.end()) return known->second;
    const auto n = static_cast<Eigen::Index>(lines.size());
    Eigen::Matrix<extended, Eigen::Dynamic, Eigen::Dynamic> system = decltype(system)::Zero(n + 1, n + 1);
    column right(n + 1);
    for (Eigen::Index i = 0; i < n; ++i) {
      for (Eigen::Index j = 0; j < n; ++j) system(i, j) = s_(lines[i], lines[j]);
      system(i, n) = -1;
      system(n, i) = 1;
      right[i] = moment(without(lines, i), f);
      for (std::size_t k = 0; k < f.size(); ++k) right[i] += f[k] == lines[i] ? raised(lines, without(f, k)) : 0;
    }
    right[n] = moment(lines, f);
    return solutions_[{lines, f}] = system.partialPivLu().solve(right);
  }

  extended scalar(const indices& lines) {
    if (lines.size() == 1) return -s_(lines[0], lines[0]) / 2 * (poles_.single + 1);
    if (lines.size() == 2) return bubble(lines[0], lines[1]);
    if (lines.size() == 3) return lines[1] == 1 ? divergent_triangle(lines[2]) : finite_triangle(lines[0]);
    const extended six_dimensional = integral(
        [this](extended y) {
          const extended a = linear(0, y), b = linear(1, y), c = quadratic(y);
          return (a * log_slope(a, c) - b * log_slope(b, c)) / (a - b);
        },
        breaks(1));
    const Eigen::Matrix<extended, 4, 1> share = s_.partialPivLu().solve(Eigen::Matrix<extended, 4, 1>::Ones());
    extended sum = 0;
    for (int i = 0; i < 4; ++i) sum += share[i] * (moment(without(lines, i)) - six_dimensional);
    return sum;
  }

  extended bubble(int i, int j) const {
    const extended s = s_(i, j), divergence = poles_.single + 2;
    if (s_(j, j) == 0) return divergence - log_abs(s);
    if (s_(i, i) == 0) return divergence + s / (1 - s) * log_abs(s);
    const extended beta = std::sqrt((2 + s) / (2 - s));
    return divergence - 2 * beta * std::atan2(1.0L, beta);
  }

  extended finite_triangle(int i) const {
    return integral([&](extended y) { return log_slope(linear(i, y), quadratic(y)); }, breaks(i));
  }

  extended divergent_triangle(int k) const {
    const extended a = s_(0, k), b = s_(1, k);
    if (k == 3) return (poles_.twofold / 2 - poles_.single * log_abs(b) + dilogarithm(1 - b) + log_squared(b)) / b;
    const extended logarithms = log_squared(b) - log_squared(a);
    const extended finite = s_(k, k) != 0 ? logarithms + dilogarithm(1 - b) - dilogarithm(1 - a) : logarithms / 2;
    return (finite - poles_.single * log_abs(b / a)) / (b - a);
  }

  /// F on the edge a_2 = y, a_3 = 1 - y: the coefficient of a_i, and the rest.
  extended linear(int i, extended y) const { return s_(i, 2) * y + s_(i, 3) * (1 - y); }
  extended quadratic(extended y) const {
    return s_(2, 2) != 0 ? (1 - 2 * y) * (1 - 2 * y) + (s_(2, 3) + 2) * y * (1 - y) : (1 - y) * (1 - y + s_(2, 3) * y);
  }
  std::vector<extended> breaks(int i) const { return {s_(i, 3) / (s_(i, 3) - s_(i, 2)), s_(2, 2) / 4}; }

  static extended log_abs(extended z) { return std::log(std::abs(z) + 1e-40L); }
  static extended log_squared(extended z) { return log_abs(z) * log_abs(z) - (z < 0 ? pi * pi : 0); }
  /// Re ln(a/c)/(a - c)
  static extended log_slope(extended a, extended c) {
    if (std::abs(a - c) <= 1e-7L * std::abs(c)) return 2 / (a + c + 1e-40L);
    return log_abs(a / (c + 1e-40L)) / (a - c);
  }
  static extended dilogarithm(extended z) {
    return z * integral([z](extended y) { return log_slope(1 - z * y, 1); }, {1 / z});
  }

  /// Over [0, 1], split at the singular points. A fixed tanh-sinh rule keeps the result smooth in the momenta, which
  /// the cancellations between the moments need.
  template <class Function>
  static extended integral(const Function& f, std::vector<extended> edges) {
    static const auto rule = [] {
      std::vector<std::pair<extended, extended>> nodes;
      for (int i = -108; i <= 108; ++i) {
        const extended t = i / 32.0L, u = pi / 2 * std::sinh(t);
        nodes.emplace_back(1 / (1 + std::exp(-2 * u)), pi / 128 * std::cosh(t) / (std::cosh(u) * std::cosh(u)));
      }
      return nodes;
    }();
    edges.erase(std::remove_if(edges.begin(), edges.end(), [](extended y) { return !(y > 0 && y < 1); }), edges.end());
    edges.insert(edges.end(), {0, 1});
    std::sort(edges.begin(), edges.end());
    extended sum = 0;
    for (std::size_t i = 0; i + 1 < edges.size(); ++i) {
      const extended width = edges[i + 1] - edges[i];
      for (const auto& [node, weight] : rule) sum += width * weight * f(edges[i] + width * node);
    }
    return sum;
  }

  Eigen::Matrix<extended, 4, 4> s_;
  regulator poles_;
  std::map<indices, extended> scalars_;
  std::map<std::pair<indices, indices>, column> solutions_;
};

}  // namespace nonresonant
