// The leading Green function F with its poles moved to the levels of a model, and U, the same after a photon has left.
// docs/physics/radiation.md, "The constant".
#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include <qqbar/detail/green/function_values.hpp>
#include <qqbar/detail/green/radiated.hpp>
#include <qqbar/detail/kernel/poles.hpp>
#include <qqbar/detail/math/lanes.hpp>

namespace qqbar::detail {

/// ln(x - level) for one level after the other. Near levels share most of it, which saves an arc tangent each.
class level_logarithms {
 public:
  QQBAR_INLINE complex<double> operator()(const complex<double>& distance) {
    const complex<double> step = distance - last_, sum = distance + last_;
    last_ = distance;
    if (!(norm(step) < 0.01 * norm(sum))) return logarithm_ = log(distance);
    // 2 artanh(t) for |t| < 0.1, to 2e-16.
    const complex<double> t = step / sum, t2 = t * t, t4 = t2 * t2;
    const complex<double> low = (2 + 2.0 / 3 * t2) + t4 * (2.0 / 5 + 2.0 / 7 * t2);
    return logarithm_ += t * (low + (t4 * t4) * (2.0 / 9 + 2.0 / 11 * t2 + 2.0 / 13 * t4));
  }

 private:
  complex<double> last_{}, logarithm_{};
};

template <class T>
class radiated_green {
 public:
  /// Im F and Im U.
  struct values {
    T plain, radiated;
  };

  /// Without `with_photon`, U is left 0.
  radiated_green(const std::vector<resummed_s_pole<T>>& levels, bool with_photon) : with_photon_{with_photon} {
    for (const auto& level : levels) levels_.push_back(level.stable_position);
  }

  values operator()(const complex<T>& x) const {
    const complex<double> at = values_of(x);
    const int index = zone_of(at), moved = static_cast<int>(levels_.size());
    const int missing = index < zone_count ? zones[index].poles : 0;
    both sum = index < zone_count ? from_ring(index, as_variable(x)) : from_definition(as_variable(x));
    values result{};
    level_logarithms logarithm;
    for (int n = 1; n <= moved; ++n) {
      const double level = value_of(levels_[n - 1]);
      const both term = pole(2 / cube<double>(n), at - level, logarithm);
      sum += term;
      if constexpr (is_dual<T>) {
        result.plain -= term.plain.slope.im * (levels_[n - 1] - level);
        result.radiated -= term.radiated.slope.im * (levels_[n - 1] - level);
      }
    }
    for (int n = std::min(moved, missing) + 1; n <= std::max(moved, missing); ++n)
      sum += pole((n <= missing ? 2 : -2) / cube<double>(n), at - 1 / square<double>(n), logarithm);
    return {result.plain + sum.plain.imaginary_part(x), result.radiated + sum.radiated.imaginary_part(x)};
  }

 private:
  using variable = complex<single_slope<T>>;

  /// An analytic function and its derivative at one x. The chain rule is applied once, to their sum.
  struct local {
    complex<double> value{}, slope{};

    QQBAR_INLINE T imaginary_part([[maybe_unused]] const complex<T>& x) const {
      if constexpr (is_dual<T>) return T::chain(value.im, slope.im, x.re, slope.re, x.im);
      return value.im;
    }
  };

  struct both {
    local plain, radiated;

    QQBAR_INLINE void operator+=(const both& f) {
      plain = {plain.value + f.plain.value, plain.slope + f.plain.slope};
      radiated = {radiated.value + f.radiated.value, radiated.slope + f.radiated.slope};
    }
  };

  QQBAR_INLINE static local local_of(const variable& f) {
    if constexpr (is_dual<T>) return {values_of(f), {f.re.gradient[0], f.im.gradient[0]}};
    return {values_of(f)};
  }

  QQBAR_INLINE both pole(double residue, const complex<double>& distance, level_logarithms& logarithm) const {
    const complex<double> over = inverse(distance), value = residue * over, slope = -value * over;
    if (!with_photon_) return {{value, slope}, {}};
    const complex<double> l = logarithm(distance);
    return {{value, slope}, {value * l, slope * (l - 1.0)}};
  }

  /// Both real polynomials side by side, by division through the real quadratic whose root is w.
  QQBAR_INLINE both from_ring(int index, const variable& x) const {
    const local w = local_of(disc_variable(zones[index], sqrt(x)));
    const double *plain = tables::ring_polynomial[index][basis::F], *radiated = tables::radiated_polynomial[index];
    const double sum = 2 * w.value.re, product = norm(w.value);
    two_lanes a{}, b{}, da{}, db{};
    for (int k = usual_terms - 1; k > 0; --k) {
      const two_lanes c{plain[k], radiated[k]};
      b = std::exchange(a, (c - product * b) + sum * a);
      if constexpr (is_dual<T>) db = std::exchange(da, (static_cast<double>(k) * c - product * db) + sum * da);
    }
    const auto lane = [&](int i, double constant) {
      const complex<double> slope{da[i] - db[i] * w.value.re, db[i] * w.value.im};
      return local{a[i] * w.value + (constant - product * b[i]), slope * w.slope};
    };
    return {lane(0, plain[0]), with_photon_ ? lane(1, radiated[0]) : local{}};
  }

  QQBAR_RARE both from_definition(const variable& x) const {
    const variable root = sqrt(x);
    return {local_of(-0.5 * (log(x) + root) - euler_gamma - reflected_digamma(inverse(root))),
            with_photon_ ? local_of(radiated_by_quadrature(x)) : local{}};
  }

  bool with_photon_;
  std::vector<T> levels_;
};

}  // namespace qqbar::detail
