// The spin state of the top pair. docs/physics/distributions.md, equations (10) and (11). Checked against Dirac traces.
#pragma once

#include <qqbar/detail/events/kinematics.hpp>
#include <qqbar/detail/math/complex.hpp>
#include <qqbar/detail/production/couplings.hpp>

namespace qqbar::detail::events {

constexpr int sign_of(helicity h) { return h == left_handed ? -1 : 1; }

/// Of the vertex gamma^mu (V - A gamma5) that photon and Z exchange give the top quark.
struct vertex_couplings {
  double vector, axial;
};

inline vertex_couplings production_vertex(double s, helicity h, double m_w, double m_z, channel production) {
  const auto born = born_couplings<channel::all>(top_quark, 1 - square(m_w / m_z), h);
  const double z = production == channel::photon_only ? 0 : s / (s - m_z * m_z);
  return {born.photon + z * born.z_vector, production == channel::all ? z * born.z_axial : 0};
}

/// The pair is a spin triplet, described by a complex vector T.
struct spin_triplet {
  vector3 re, im;

  /// `s_wave` is V K_S and `p_wave` is A K_P times the velocity of the top, whose direction is n.
  QQBAR_INLINE spin_triplet(const complex<double>& s_wave, const complex<double>& p_wave, double mass_over_energy,
                            const vector3& n, helicity h) {
    constexpr double half_root2 = 0.70710678118654752440;
    const vector3 e_re{half_root2, 0, 0}, e_im{0, sign_of(h) * half_root2, 0};
    const double flattening = 1 - mass_over_energy;
    const vector3 s_re = e_re - flattening * dot(n, e_re) * n, s_im = e_im - flattening * dot(n, e_im) * n;
    const vector3 p_re = cross(n, e_im), p_im = cross(e_re, n);
    re = s_wave.re * s_re - s_wave.im * s_im + p_wave.re * p_re - p_wave.im * p_im;
    im = s_wave.re * s_im + s_wave.im * s_re + p_wave.re * p_im + p_wave.im * p_re;
  }

  double norm() const { return dot(re, re) + dot(im, im); }

  /// Of either top.
  vector3 polarisation() const { return (2 / norm()) * cross(re, im); }

  /// What the down-type fermion of the W- follows, once that of the W+ is known to fly along `plus`.
  vector3 partner_polarisation(const vector3& plus) const {
    const vector3 spin = 2 * cross(re, im);
    return (1 / (norm() + dot(spin, plus))) * (2 * dot(re, plus) * re + 2 * dot(im, plus) * im - norm() * plus - spin);
  }
};

}  // namespace qqbar::detail::events
