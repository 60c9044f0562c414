// Boosts, and random directions.
#pragma once

#include <algorithm>

#include <qqbar/detail/math/scalar.hpp>
#include <qqbar/event.hpp>

namespace qqbar::detail::events {

struct vector3 {
  double x = 0, y = 0, z = 0;
};

constexpr vector3 operator+(const vector3& a, const vector3& b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
constexpr vector3 operator-(const vector3& a, const vector3& b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
constexpr vector3 operator*(double s, const vector3& a) { return {s * a.x, s * a.y, s * a.z}; }
constexpr double dot(const vector3& a, const vector3& b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
constexpr vector3 cross(const vector3& a, const vector3& b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}
constexpr vector3 space_of(const four_momentum& p) { return {p.px, p.py, p.pz}; }
constexpr four_momentum with_energy(double e, const vector3& p) { return {e, p.x, p.y, p.z}; }

/// A uniform point of the unit disc. It gives angles without trigonometric functions.
struct disc_point {
  double x, y, radius2;

  template <class Uniform>
  QQBAR_INLINE explicit disc_point(Uniform& uniform) {
    do {
      x = 2 * uniform() - 1;
      y = 2 * uniform() - 1;
      radius2 = x * x + y * y;
    } while (radius2 >= 1);
  }

  /// Distributed as 1/(1 + t^2), and independent of `radius2`, which is uniform.
  double tangent() const { return y / x; }
};

template <class Uniform>
QQBAR_INLINE vector3 isotropic(Uniform& uniform) {
  const disc_point d{uniform};
  const double scale = 2 * sqrt(1 - d.radius2);
  return {scale * d.x, scale * d.y, 1 - 2 * d.radius2};
}

/// A direction with this cosine to a unit vector, at a uniform azimuth.
template <class Uniform>
QQBAR_INLINE vector3 on_cone(const vector3& axis, double cosine, Uniform& uniform) {
  const disc_point d{uniform};
  const double scale = sqrt(std::max(0.0, 1 - cosine * cosine) / d.radius2);
  // The reflection that takes the nearer of the directions +z and -z to minus the axis.
  const vector3 flat{scale * d.x, scale * d.y, 0}, normal{axis.x, axis.y, axis.z + std::copysign(1.0, axis.z)};
  return cosine * axis + flat - (dot(flat, normal) / abs(normal.z)) * normal;
}

/// A direction n with the density 1 + polarisation.n.
template <class Uniform>
QQBAR_INLINE vector3 along_spin(const vector3& polarisation, Uniform& uniform) {
  const vector3 n = isotropic(uniform);
  return 2 * uniform() < 1 + dot(polarisation, n) ? n : -1 * n;
}

/// From the rest frame of a particle to the frame where it has the momentum `of`, without a rotation.
class pure_boost {
 public:
  pure_boost(const four_momentum& of, double mass)
      : gamma_{of.e / mass}, shrink_{1 / (1 + gamma_)}, velocity_{(1 / mass) * space_of(of)} {}

  four_momentum operator()(const four_momentum& p) const {
    const double along = dot(velocity_, space_of(p));
    return with_energy(gamma_ * p.e + along, space_of(p) + (p.e + along * shrink_) * velocity_);
  }

 private:
  double gamma_, shrink_;
  vector3 velocity_;  ///< times gamma
};

}  // namespace qqbar::detail::events
