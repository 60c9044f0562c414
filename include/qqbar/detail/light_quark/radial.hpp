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

  /// Four sums in t^4, which the processor runs side by side.
  Number value(double t) const {
    const double t2 = t * t, t4 = t2 * t2;
    Number s0 = c_[terms - 2], s1 = c_[terms - 1], s2{}, s3{};
    for (int j = terms - 6; j >= 0; j -= 4) {
      s0 = t4 * s0 + c_[j];
      s1 = t4 * s1 + c_[j + 1];
      s2 = t4 * s2 + c_[j + 2];
      s3 = t4 * s3 + c_[j + 3];
    }
    return s0 + t * s1 + t2 * (s2 + t * s3);
  }

  Number slope(double t) const {
    Number sum{};
    for (int j = terms - 1; j > 0; --j) sum = t * sum + static_cast<double>(j) * c_[j];
    return (1 + t) * sum;
  }

 private:
  static constexpr int terms = 38;
  static_assert(terms % 4 == 2);
  std::array<Number, terms> c_;
};

}  // namespace qqbar::detail::light
