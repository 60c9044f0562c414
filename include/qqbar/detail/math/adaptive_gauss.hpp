// Adaptive quadrature over any scalar. Boost.Math's takes no dual numbers, and would double the compile time of a
// model.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <vector>

#include <qqbar/detail/math/gauss_legendre.hpp>
#include <qqbar/detail/math/scalar.hpp>

namespace qqbar::detail {

/// The integral of f from a to b. It halves the panel whose two halves disagree most with it, until the disagreements
/// sum to less than `tolerance` times the integral of |f|. Empty if that takes more than 2000 panels, or f is not
/// finite.
template <class T, class Function>
std::optional<T> adaptive_gauss(const Function& f, double a, double b, double tolerance, int first_panels = 2) {
  constexpr int nodes = 10;
  const auto gauss = [&f](double low, double high) {
    const auto& rule = gauss_legendre<nodes>();
    T sum{};
    for (int i = 0; i < nodes; ++i) sum += rule.weight[i] * f(low + (high - low) * rule.node[i]);
    return T{(high - low) * sum};
  };
  struct panel {
    double low, high, error;
    T left, right;
  };
  const auto examine = [&gauss](double low, double high, const T& whole) {
    const T left = gauss(low, (low + high) / 2), right = gauss((low + high) / 2, high);
    return panel{low, high, abs(value_of(left + right - whole)), left, right};
  };

  std::vector<panel> panels;
  for (int i = 0; i < first_panels; ++i) {
    const double low = a + (b - a) * i / first_panels, high = a + (b - a) * (i + 1) / first_panels;
    panels.push_back(examine(low, high, gauss(low, high)));
  }
  while (panels.size() < 2000) {
    T sum{};
    double size = 0, error = 0;
    std::size_t worst = 0;
    for (std::size_t i = 0; i < panels.size(); ++i) {
      sum += panels[i].left + panels[i].right;
      size += abs(value_of(panels[i].left)) + abs(value_of(panels[i].right));
      error += panels[i].error;
      if (panels[i].error > panels[worst].error) worst = i;
    }
    if (!std::isfinite(size + error)) break;
    if (error <= tolerance * size) return sum;
    const panel old = panels[worst];
    panels[worst] = examine(old.low, (old.low + old.high) / 2, old.left);
    panels.push_back(examine((old.low + old.high) / 2, old.high, old.right));
  }
  return std::nullopt;
}

}  // namespace qqbar::detail
