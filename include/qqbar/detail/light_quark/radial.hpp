// The Coulomb S wave u'' = (kappa2 - 1/z) u on panels along a ray. docs/physics/light_quark.md, "Panels".
#pragma once

#include <algorithm>
#include <array>

#include <qqbar/detail/math/complex.hpp>
#include <qqbar/detail/math/gauss_legendre.hpp>

namespace qqbar::detail::light {

inline constexpr int panel_nodes = 12;

/// The relative length of a panel at z that one Taylor series can span.
inline double panel_length(double kappa2_size, double z_size) {
  return std::min(0.4, 2 / sqrt(kappa2_size * z_size * z_size + z_size));
}

/// A solution near z, as a series in t for the point z (1 + t). Number is real or complex.
template <class Number>
class local_solution {
 public:
  /// `slope` is z u'.
  local_solution(const Number& kappa2, const Number& z, const Number& value, const Number& slope) : c_{value, slope} {
    const Number energy = kappa2 * z * z;
    Number previous{};
    for (int j = 0; j + 2 < terms; previous = c_[j++]) {
      c_[j + 2] = (energy * (c_[j] + previous) - z * c_[j] - (j * (j + 1.0)) * c_[j + 1]) * (1.0 / ((j + 1) * (j + 2)));
    }
  }

  Number value(double t) const {
    Number sum{};
    for (int j = terms - 1; j >= 0; --j) sum = t * sum + c_[j];
    return sum;
  }

  Number slope(double t) const {
    Number sum{};
    for (int j = terms - 1; j > 0; --j) sum = t * sum + static_cast<double>(j) * c_[j];
    return (1 + t) * sum;
  }

 private:
  static constexpr int terms = 38;
  std::array<Number, terms> c_;
};

}  // namespace qqbar::detail::light
