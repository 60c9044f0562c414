// A prepared cross section near threshold. It knows no quark, order or scheme. docs/physics/cross_section.md.
#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

#include <qqbar/detail/kernel/array_kernel.hpp>
#include <qqbar/detail/production/formula.hpp>

namespace qqbar::detail {

inline constexpr double inverse_gev2_in_pb = 389379300;

template <class T>
struct line_shape {
  production_couplings<T> couplings;
  detail::correlators<T> correlators;
  std::vector<std::shared_ptr<const optional_term<T>>> optional_terms;  ///< in the order in which they apply
  T point;                                                              ///< 4 pi alpha^2/3 in pb GeV^2
  T z_mass2{};                                                          ///< 0 if no term has a Z boson
  double expanded;                                                      ///< 1 if the flux factor is, else 0

  line_shape(const theory<T>& t, const production_couplings<T>& summed)
      : couplings{summed},
        point{4 * pi / 3 * inverse_gev2_in_pb * square(t.weak.alpha)},
        expanded{t.expand_s ? 1.0 : 0.0} {}

  /// Takes ownership.
  QQBAR_RARE void add(const optional_term<T>* term) {
    std::shared_ptr<const optional_term<T>> owned{term};
    optional_terms.push_back(std::move(owned));
  }

  /// The terms of R.
  QQBAR_NOINLINE cross_section_parts<T> parts(const T& sqrt_s) const;

  QQBAR_INLINE cross_section_parts<T> inlined_parts(const T& sqrt_s) const {
    if (correlators.closed_at(sqrt_s)) return {};
    const kinematics<T> at = kinematics_at(sqrt_s);
    cross_section_parts<T> r = r_ratio_parts(couplings, correlators(sqrt_s, at.flux), at);
    if (!optional_terms.empty()) apply_optional_terms(r, at);
    return r;
  }

  T r_ratio(const T& sqrt_s) const {
    const T r = parts(sqrt_s).sum();
    require_finite(r, sqrt_s);
    return r;
  }

  QQBAR_INLINE void require_finite(const T& r, const T& sqrt_s) const {
    if (!is_finite(r)) reject_singular_energy(value_of(sqrt_s), sqrt(value_of(z_mass2)));
  }

  /// 4 pi alpha^2/(3 s) in pb.
  QQBAR_INLINE T point_cross_section(const T& sqrt_s) const { return point / square(sqrt_s); }

  QQBAR_INLINE T cross_section(const T& sqrt_s) const { return point_cross_section(sqrt_s) * r_ratio(sqrt_s); }

  /// `out` may be `sqrt_s`.
  void cross_sections(const double* sqrt_s, std::size_t count, T* out) const;

  QQBAR_INLINE kinematics<T> kinematics_at(const T& sqrt_s) const {
    const T s = square(sqrt_s), distance = s - z_mass2, both = 1 / (s * distance), inverse_s = both * distance;
    return {sqrt_s, inverse_s, both * s * s, expanded + 4 * (1 - expanded) * inverse_s};
  }

  QQBAR_INLINE static bool is_finite(const T& r) { return abs(value_of(r)) < 1e200; }

  QQBAR_NOINLINE void apply_optional_terms(cross_section_parts<T>& r, const kinematics<T>& at) const {
    for (const auto& term : optional_terms) term->apply(r, couplings, at, correlators.variable(at.sqrt_s));
  }
};

template <class T>
cross_section_parts<T> line_shape<T>::parts(const T& sqrt_s) const {
  return inlined_parts(sqrt_s);
}

/// Single points once more, where four derivatives fill one register.
template <class T>
QQBAR_AVX2 void gradients_with_avx2(const line_shape<T>& shape, const double* sqrt_s, std::size_t count, T* out) {
  for (std::size_t i = 0; i < count; ++i) {
    const T energy = sqrt_s[i], r = shape.inlined_parts(energy).sum();
    shape.require_finite(r, energy);
    out[i] = shape.point_cross_section(energy) * r;
  }
}

/// The same steps as line_shape::parts, for blocks of energies. A template, so that only its users compile it.
template <class Shape>
struct array_path {
  using kernel = array_kernel;
  static constexpr int block = kernel::block;

  QQBAR_NOINLINE static void portable(const Shape& shape, const double* sqrt_s, std::size_t count, double* out) {
    all_blocks(shape, sqrt_s, count, out, false);
  }

  QQBAR_AVX2 static void with_avx2(const Shape& shape, const double* sqrt_s, std::size_t count, double* out) {
    all_blocks(shape, sqrt_s, count, out, true);
  }

 private:
  QQBAR_INLINE static void all_blocks(const Shape& shape, const double* sqrt_s, std::size_t count, double* out,
                                      bool avx2) {
    for (std::size_t first = 0; first < count; first += block) {
      const int size = static_cast<int>(std::min<std::size_t>(block, count - first));
      const kernel::energies energies{shape.correlators, sqrt_s + first, size};
      alignas(32) kernel::row result;
      if (energies.worthwhile()) one_block(shape, energies.sqrt_s, result, avx2);
      if (energies.inside_count == block && all_finite(result)) {
        std::copy_n(result, block, out + first);
        continue;
      }
      for (int i = 0; i < size; ++i) {
        const bool done = energies.worthwhile() && energies.inside[i] && Shape::is_finite(result[i]);
        out[first + i] = done ? result[i] : shape.cross_section(sqrt_s[first + i]);
      }
    }
  }

  QQBAR_INLINE static bool all_finite(const kernel::row& values) {
    two_lanes sum{};
    QQBAR_UNROLL
    for (int i = 0; i < block; i += 4) sum += two_from(values + i) + two_from(values + i + 2);
    return Shape::is_finite(sum_of(sum));
  }

  QQBAR_INLINE static void one_block(const Shape& shape, const kernel::row& sqrt_s, kernel::row& result, bool avx2) {
    alignas(32) kernel::row inverse_s, z, flux;
    for (int i = 0; i < block; ++i) {
      const kinematics<double> at = shape.kinematics_at(sqrt_s[i]);
      inverse_s[i] = at.inverse_s;
      z[i] = at.z;
      flux[i] = at.flux;
    }
    const kernel::values correlators{shape.correlators, sqrt_s, flux, avx2};
    const production_couplings<double> couplings = shape.couplings;  // a copy cannot overlap the result
    const double point = shape.point;
    for (int i = 0; i < block; ++i) {
      result[i] = point * inverse_s[i] *
                  r_ratio_parts(couplings, correlators[i], {sqrt_s[i], inverse_s[i], z[i], flux[i]}).sum();
    }
    if (shape.optional_terms.empty()) return;
    for (int i = 0; i < block; ++i) {
      const kinematics<double> at{sqrt_s[i], inverse_s[i], z[i], flux[i]};
      cross_section_parts<double> r = r_ratio_parts(couplings, correlators[i], at);
      const bool repeated = i > 0 && sqrt_s[i] == sqrt_s[i - 1];
      if (!repeated) shape.apply_optional_terms(r, at);
      result[i] = repeated ? result[i - 1] : point * inverse_s[i] * r.sum();
    }
  }
};

template <class T>
void line_shape<T>::cross_sections(const double* sqrt_s, std::size_t count, T* out) const {
  if constexpr (std::is_same_v<T, double>) {
    using path = array_path<line_shape>;
    (has_avx2() ? path::with_avx2 : path::portable)(*this, sqrt_s, count, out);
  } else if (has_avx2()) {
    gradients_with_avx2(*this, sqrt_s, count, out);
  } else {
    for (std::size_t i = 0; i < count; ++i) out[i] = cross_section(sqrt_s[i]);
  }
}

}  // namespace qqbar::detail
