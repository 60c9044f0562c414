// The W, Z and Goldstone loops of e+ e- -> t tbar at s = 4 m^2, in Feynman gauge and units of alpha / (4 pi).
// Masses are in units of the pole mass m, so that s = 4; x, z and h are the squared masses of the W, Z and Higgs boson.
// Equation numbers are those of docs/physics/electroweak.md. The sum meets MadLoop for each helicity, to 4e-4.
#pragma once

#include <qqbar/detail/matching/bubbles.hpp>
#include <qqbar/detail/math/complex.hpp>
#include <qqbar/detail/math/dilogarithm.hpp>

namespace qqbar::detail {

/// A chiral fermion or, with half the isospin, the vector part of a Dirac fermion.
struct fermion {
  double charge;
  double isospin;
};

namespace fermions {
inline constexpr fermion electron_left{-1, -0.5}, electron_right{-1, 0}, neutrino{0, 0.5};
inline constexpr fermion top_left{2.0 / 3, 0.5}, top_right{2.0 / 3, 0}, top_vector{2.0 / 3, 0.25};
inline constexpr fermion bottom_left{-1.0 / 3, -0.5};
}  // namespace fermions

/// The coupling of the photon or the Z boson to a fermion, in units of e: equation (1).
template <class T>
struct gauge_coupling {
  T per_charge;
  T per_isospin;

  T operator()(const fermion& f) const { return f.charge * per_charge + f.isospin * per_isospin; }
};

template <class T>
struct neutral_couplings {
  explicit neutral_couplings(const T& sin2_weak)
      : s2{sin2_weak}, c2{1 - s2}, inverse_sc{1 / sqrt(s2 * c2)}, z_boson{-s2 * inverse_sc, inverse_sc} {}

  T s2, c2, inverse_sc;  ///< sw^2, cw^2 and 1 / (sw cw)
  gauge_coupling<T> photon{T{-1}, T{0}};
  gauge_coupling<T> z_boson;
};

/// The real part of the photon self-energy over q, for one fermion, in units of (4/3) Nc Q^2: equation (8).
template <class T>
T massless_polarisation(const T& log_q) {
  return 5.0 / 3 - log_q;
}

/// The same for the heavy quark, given B(q, 1, 1).
template <class T>
T heavy_polarisation(const T& q, const T& bubble_value) {
  return (1 + 2 / q) * bubble_value - 1.0 / 3;
}

/// The scalar integrals that several diagrams share, equations (4) and (5), for mW < mZ <= m.
template <class T>
struct weak_integrals {
  weak_integrals(const T& w_mass2, const T& z_mass2, const T& higgs_mass2)
      : x{w_mass2}, z{z_mass2}, h{higgs_mass2}, log_x{log(x)}, log_z{log(z)}, log_h{log(h)}, log_w_gap{log1p(-x)} {
    const T w_ratio = artanh_ratio(1 - x, x), z_ratio = artanh_ratio(1 - z, z);
    ww_bubble = 2 - log_x - 2 * (1 - x) * w_ratio;
    zz_bubble = 2 - log_z - 2 * (1 - z) * z_ratio;
    ww_triangle = (1 - x) * square(w_ratio) - pi2 / 4;
    zz_triangle = (1 - z) * square(z_ratio) - pi2 / 4;
    bw_bubble = {2 - log_x + (x - 1) * (log_w_gap - log_x), pi * (1 - x)};
    const T root_term = bubble_root_term(T{1}, T{1}, z);
    tz_bubble = 2 + (root_term - z * log_z) / 2;
    tz_slope = -1 + (z - 1) / 2 * log_z - (3 - z) / (8 - 2 * z) * root_term;
    zh_bubble = two_mass_bubble<T>(4, {z, log_z}, {h, log_h});
  }

  static constexpr double log_s = 2 * ln2;

  T x, z, h, log_x, log_z, log_h;
  T log_w_gap;                 ///< ln(1 - x)
  T ww_bubble, zz_bubble;      ///< Bx = B(4, x, x) and B(4, z, z)
  T ww_triangle, zz_triangle;  ///< C2(x) and C2(z)
  complex<T> bw_bubble;        ///< Bw = B(1, 0, x), with its b W cut
  T tz_bubble, tz_slope;       ///< Bz = B(1, 1, z) and its derivative Dz in q
  bubble<T> zh_bubble;         ///< B(4, z, h)
};

/// The Higgs loops in the self-energy of a boson of squared mass y: equation (9).
template <class T>
T higgs_self_energy(const weak_integrals<T>& i, const T& q, const squared_mass<T>& y, const bubble<T>& b) {
  return ((10 * y.value + q - 2 * i.h) * b.value - 2 * (y.value * y.log + i.h * i.log_h) + 2.0 / 3 * q + b.subtracted) *
         (1.0 / 12);
}

/// sw^2 cw^2 times the Z self-energy, equation (10), given B(q, 1, 1), B(q, x, x) and B(q, z, h).
template <class T>
T z_self_energy(const weak_integrals<T>& i, const neutral_couplings<T>& g, const squared_mass<T>& momentum, const T& tt,
                const T& ww, const bubble<T>& zh) {
  const auto& [q, log_q] = momentum;
  const T light = polynomial({21.0 / 4, -10, 40.0 / 3}, g.s2) * massless_polarisation(log_q);
  const T top = polynomial({3.0 / 4, -2, 8.0 / 3}, g.s2) * heavy_polarisation(q, tt);
  const T w_loops = (polynomial({-0.5, 2, 18}, g.c2) * q + polynomial({-10, 16, 24}, g.c2) * i.x) * ww +
                    polynomial({2, -8, 24}, g.c2) * i.x * i.log_x + (4 * g.c2 - 1) * q * (1.0 / 3);
  return 2.0 / 3 * q * (light + top) - 1.5 * tt - w_loops * (1.0 / 6) + higgs_self_energy(i, q, {i.z, i.log_z}, zh);
}

/// sw^2 times the W self-energy on its mass shell: equation (11).
template <class T>
T w_self_energy(const weak_integrals<T>& i, const neutral_couplings<T>& g) {
  const T& x = i.x;
  const squared_mass<T> w{x, i.log_x};
  const T tb = one_mass_bubble_change(x, i.log_w_gap);
  const T quarks_and_leptons = 3 * x * massless_polarisation(i.log_x) + (x - 0.5) * (1 + tb) - x / 3 - tb / (2 * x);
  const bubble<T> wz = two_mass_bubble(x, w, {i.z, i.log_z});
  const T z_loops = (56 * g.c2 + 53 - 10 / g.c2) * x * wz.value + (16 * g.c2 + 2) * (x * i.log_x + i.z * i.log_z) +
                    2.0 / 3 * (4 * g.c2 - 1) * x - (8 * g.c2 + 1) * wz.subtracted;
  const T photon_loop = g.s2 * x * (10.0 / 3 * i.log_x - 80.0 / 9);
  return quarks_and_leptons + photon_loop - z_loops * (1.0 / 12) +
         higgs_self_energy(i, x, w, two_mass_bubble(x, w, {i.h, i.log_h}));
}

/// The renormalised self-energies at s = 4 over their inverse propagators; the photon has its W loop alone.
template <class T>
struct neutral_self_energies {
  T photon, mixing, z_boson;
};

/// Equations (12) to (15).
/// `fermion_loops` is the fermionic photon polarisation at mu_alpha^2, which the charge counterterm subtracts.
template <class T>
neutral_self_energies<T> weak_self_energies(const weak_integrals<T>& i, const neutral_couplings<T>& g,
                                            const T& fermion_loops) {
  const T &x = i.x, &z = i.z;
  const squared_mass<T> z_mass{z, i.log_z};
  const T on_shell = z_self_energy(i, g, z_mass, equal_mass_bubble(z), equal_mass_bubble(z / x) - i.log_x,
                                   two_mass_bubble(z, z_mass, {i.h, i.log_h}));
  const T at_threshold = z_self_energy<T>(i, g, {4, i.log_s}, 2, i.ww_bubble, i.zh_bubble);
  const T rho = (on_shell - w_self_energy(i, g)) / (g.s2 * x) + 4 * i.log_x;
  const T charge = fermion_loops + 3 * i.log_x - 2.0 / 3;
  const T mixing_fermions = (10.0 / 3 - 80.0 / 9 * g.s2) * massless_polarisation(i.log_s) +
                            (2.0 / 3 - 16.0 / 9 * g.s2) * heavy_polarisation(4.0, 2.0);
  const T mixing_bosons = (3 * g.c2 + 1.0 / 6) * i.ww_bubble + (g.c2 + 1.0 / 3) * x * (i.ww_bubble + i.log_x) + 1.0 / 9;
  return {2.0 / 3 - (3 + x) * (i.ww_bubble + i.log_x), (mixing_bosons - mixing_fermions - g.c2 * rho) * g.inverse_sc,
          (at_threshold - on_shell) * square(g.inverse_sc) / (4 - z) - charge + (g.c2 - g.s2) / g.s2 * rho};
}

/// The shift of a coupling to the electron: equation (16).
template <class T>
class electron_vertex {
 public:
  electron_vertex(const weak_integrals<T>& i, const neutral_couplings<T>& g)
      : z_coupling{g.z_boson},
        one_z{one_boson(i.z, i.log_z)},
        one_w{one_boson(i.x, i.log_x) / (2 * g.s2)},
        two_w{((i.x + 2) * (1 - i.log_x - i.ww_bubble) + 7 + i.x * (i.x + 8) * i.ww_triangle) / (4 * g.s2)} {}

  T operator()(const fermion& e, const gauge_coupling<T>& g) const {
    const T neutral = g(e) * square(z_coupling(e)) * one_z;
    if (e.isospin == 0) return neutral;
    return neutral + g(fermions::neutrino) * (one_w - two_w) + g(e) * two_w;
  }

 private:
  static T one_boson(const T& y, const T& log_y) {
    const T ratio = 4 / y, log_ratio = weak_integrals<T>::log_s - log_y;
    const T triangle = (dilogarithm(-ratio) + log_ratio * log(1 + ratio)) / 4;
    return ((y + 6) * (log_ratio - 1) - 1 - square(y + 4) * triangle) / 2;
  }

  gauge_coupling<T> z_coupling;
  T one_z, one_w, two_w;
};

/// The shift of a vector coupling to the top quark, the only one that makes an S wave: equations (17) to (19).
template <class T>
class top_vertex {
 public:
  top_vertex(const weak_integrals<T>& i, const neutral_couplings<T>& g) {
    const T &x = i.x, &z = i.z;
    const T z_vector = g.z_boson(fermions::top_vector), z_axial = g.inverse_sc / 4;
    const T shared = (z * (1 - i.log_z) - 2 - (z - 1) * i.tz_bubble) * (1.0 / 3);
    const T vector_loop = 2 * shared + 4 * (2 - i.tz_bubble) / z + 2 * (z + 2) * i.tz_slope;
    vector = square(z_vector) * vector_loop + square(z_axial) * (vector_loop - 12 * i.tz_slope + 4 * shared / z);
    axial = -z_vector * z_axial * (4 * shared + 2);

    const T w_tadpole = 1 - i.log_x, inverse_x = 1 / x, w_coupling = 1 / (2 * g.s2);
    const complex<T> bw_slope{-1 - x * (i.log_w_gap - i.log_x), pi * x};
    const complex<T> top_field = (x - 1) * (2 * x + 1) * inverse_x / 4 * bw_slope;
    left = w_coupling * (top_field + 4.0 / 3 + 5.0 / 3 * i.ww_bubble +
                         ((2 * x - 11) * i.bw_bubble - (2 * x + 9) * w_tadpole) * (1.0 / 12));
    right = w_coupling * (top_field + ((6 * x - 1) * w_tadpole +
                                       (2 + 4 * i.ww_bubble - polynomial({4, -1, 6}, x) * i.bw_bubble) * inverse_x) *
                                          (1.0 / 12));
    const complex<T> cut = (2 * x + 1) / (x + 1) * (2 * (2 - i.log_s) + (x - 1) * i.bw_bubble);
    bottom = w_coupling * (w_tadpole + (cut - (5 * x + 1) * (1 + i.ww_bubble)) * (inverse_x * (1.0 / 3)));
  }

  complex<T> operator()(const gauge_coupling<T>& g) const {
    const T g_left = g(fermions::top_left), g_right = g(fermions::top_right);
    return g(fermions::top_vector) * vector + (g_left - g_right) * axial + g_left * left + g_right * right +
           g(fermions::bottom_left) * bottom;
  }

 private:
  T vector, axial;
  complex<T> left, right, bottom;
};

/// The shift of the vector coupling of the Z boson to the top quark by the Z Z H vertex: equation (20).
template <class T>
T zzh_vertex(const weak_integrals<T>& i, const neutral_couplings<T>& g) {
  const T& z = i.z;
  const auto numerator = [&](const squared_mass<T>& h, const T& zh) {
    return (4 + z - h.value) * zh + (h.value - 4) * two_mass_bubble<T>(1, {1, 0}, h).value - z * i.tz_bubble;
  };
  const auto ratio_at = [&](const T& gap) {
    const squared_mass<T> h{4 - z + gap, log(4 - z + gap)};
    return numerator(h, two_mass_bubble<T>(4, {z, i.log_z}, h).value) / gap;
  };
  // The pole at gap = 0 is spurious: interpolate across it.
  const T gap = i.h + z - 4, edge = 1e-4 * sqrt(z);
  const T ratio = abs(gap) > edge ? numerator({i.h, i.log_h}, i.zh_bubble.value) / gap
                                  : ((edge + gap) * ratio_at(edge) + (edge - gap) * ratio_at(-edge)) / (2 * edge);
  return -0.5 * g.z_boson(fermions::top_vector) * square(g.inverse_sc) * ratio;
}

/// The boxes without their couplings: equations (22) to (24).
template <class T>
struct weak_boxes {
  complex<T> ww;
  T zz, photon_z;
};

template <class T>
weak_boxes<T> box_diagrams(const weak_integrals<T>& i) {
  const T &x = i.x, &z = i.z;
  const T t = x / (2 - x), inverse_z = 1 / z, chi = 1 / (4 - z);
  const complex<T> bw_triangle{(dilogarithm(t) - dilogarithm(-t)) / 2 - 3 * pi2 / 8, pi / 2 * log(t)};
  const T tz_triangle = (dilogarithm(1 - 2 * inverse_z) + dilogarithm((2 - z) * chi)) / 2 -
                        (dilogarithm(-square(2 - z) * inverse_z * chi) + dilogarithm(-z * chi)) / 4 - pi2 / 12;
  constexpr double crossed = 2 - 2 * ln2;                                 // B(-1, 0, 1)
  const T photon_z = 2 - i.log_z + (z - 4) / 4 * (log(4 - z) - i.log_z);  // B(4, 0, z)
  return {(i.bw_bubble - i.ww_bubble + bw_triangle - x * i.ww_triangle) * (1 / (x - 1)),
          crossed + (4 * i.tz_bubble - (z + 2) * i.zz_bubble + z * (z - 4) * i.zz_triangle +
                     polynomial({8, -4, 1}, z) * tz_triangle) /
                        (z - 2),
          crossed + (z - 4) * tz_triangle - (4 * i.tz_bubble + 8 - (z + 4) * photon_z) * chi};
}

}  // namespace qqbar::detail
