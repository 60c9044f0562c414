// The one-loop shifts C -> C + alpha / (4 pi) C_EW of the production couplings at s = 4 m^2.
// arXiv:1605.03010, section 4.6.2. Equation numbers are those of docs/physics/electroweak.md.
#pragma once

#include <qqbar/contributions.hpp>
#include <qqbar/detail/errors.hpp>
#include <qqbar/detail/matching/weak_loops.hpp>
#include <qqbar/detail/qcd/coefficients.hpp>
#include <qqbar/detail/sectors.hpp>

namespace qqbar::detail {

/// For the vector and the axial coupling of the electron. The imaginary parts are the b W cuts.
template <class T>
struct electroweak_coefficients {
  complex<T> vector, axial;

  complex<T> of(helicity electron) const { return electron == left_handed ? vector - axial : vector + axial; }
};

/// The real part of the photon self-energy over q from all fermions up to the heavy quark.
template <class T>
T fermion_polarisation(const quark& flavour, const T& q, const T& log_q, const T& heavy_bubble) {
  return 4.0 / 3 * flavour.lighter_charges * massless_polarisation(log_q) +
         4.0 / 3 * Nc * square(flavour.charge) * heavy_polarisation(q, heavy_bubble);
}

/// C_QED of equation (2): the photon at the quark vertex, and the running of alpha from mu_alpha to 2 m. `chi` is s /
/// (s - mZ^2), or 0.
template <class T>
electroweak_coefficients<T> qed_matching(const quark& flavour, const neutral_couplings<T>& g, const T& chi,
                                         const T& running) {
  const double charge = flavour.charge, vertex = -8 * square(charge);
  const T z_exchange = vertex * chi * g.z_boson({charge, flavour.isospin / 2});
  return {{z_exchange * g.z_boson({-1, -0.25}) - charge * (vertex + running)}, {z_exchange * g.inverse_sc / 4}};
}

/// The boxes with their couplings, equation (21).
template <class T>
complex<T> box_term(helicity side, const fermion& electron, const weak_boxes<T>& box, const neutral_couplings<T>& g) {
  const T electron_z = g.z_boson(electron);
  const T neutral =
      g.inverse_sc * electron_z *
      (electron_z * g.z_boson(fermions::top_vector) * box.zz + g.photon(fermions::top_vector) * box.photon_z);
  return side == left_handed ? neutral + box.ww * (1 / square(g.s2)) : complex<T>{-neutral};
}

/// C_WZ of equation (7): everything with a W, Z or Goldstone boson, for a top quark with m >= mZ. `fermion_loops` is
/// taken at mu_alpha.
template <class T>
electroweak_coefficients<T> weak_matching(const electroweak<T>& in, const T& m, const neutral_couplings<T>& g,
                                          const T& fermion_loops, bool photon_only) {
  const weak_integrals<T> integrals{square(in.m_w / m), square(in.m_z / m), square(in.m_higgs / m)};
  const neutral_self_energies<T> self_energy = weak_self_energies(integrals, g, fermion_loops);
  const electron_vertex<T> electron{integrals, g};
  const top_vertex<T> top{integrals, g};
  const T top_photon = g.photon(fermions::top_vector), top_z = g.z_boson(fermions::top_vector);

  // The amplitudes for a left-handed and a right-handed electron. Either couples to the photon with strength 1.
  const fermion electrons[] = {fermions::electron_left, fermions::electron_right};
  complex<T> amplitude[2];
  const complex<T> photon_side = top(g.photon) - top_photon * self_energy.photon;
  for (const helicity side : helicities)
    amplitude[side] = photon_side + electron(electrons[side], g.photon) * top_photon;

  if (!photon_only) {
    const T chi = 4 / (4 - integrals.z);
    const complex<T> z_side =
        top(g.z_boson) + (zzh_vertex(integrals, g) - top_photon * self_energy.mixing - top_z * self_energy.z_boson);
    const weak_boxes<T> box = box_diagrams(integrals);
    for (const helicity side : helicities) {
      const T electron_z = g.z_boson(electrons[side]);
      amplitude[side] +=
          chi * (electron_z * z_side + (electron(electrons[side], g.z_boson) - self_energy.mixing) * top_z);
      amplitude[side] += box_term(side, electrons[side], box, g);
    }
  }
  return {0.5 * (amplitude[right_handed] + amplitude[left_handed]),
          0.5 * (amplitude[right_handed] - amplitude[left_handed])};
}

/// C_EW for the pole mass m, with the factors of `contributions`. The QED part needs QED in `beyond_qcd`; the weak part
/// needs the full Standard Model, a top quark and m >= mZ.
template <bool MayHaveWeakLoops = true, class T>
electroweak_coefficients<T> electroweak_matching(const electroweak<T>& in, const quark& flavour, const T& m,
                                                 const contributions& factor, bool photon_only) {
  if (!in.with_qed) return {};
  const T z_distance = 1 - square(in.m_z / (2 * m));
  if (!photon_only && abs(z_distance) < 2e-6) {
    reject("pole mass", value_of(m), "GeV",
           "at least 1e-6 of itself away from m_z / 2 = " + quantity(value_of(in.m_z) / 2, "GeV") +
               ", where the threshold lies on the Z pole");
  }
  const neutral_couplings<T> g{in.sin2_weak()};
  const T q = square(in.mu_alpha / m);
  const T at_mu_alpha = fermion_polarisation(flavour, q, log(q), equal_mass_bubble(q));
  const T running = at_mu_alpha - fermion_polarisation<T>(flavour, 4, 2 * ln2, 2);

  const auto qed = qed_matching(flavour, g, photon_only ? T{0} : 1 / z_distance, running);
  electroweak_coefficients<T> total{factor.cv_qed * qed.vector, factor.ca_qed * qed.axial};
  if constexpr (MayHaveWeakLoops) {
    if (!in.with_weak_loops || m < in.m_z) return total;
    const auto weak = weak_matching(in, m, g, at_mu_alpha, photon_only);
    total.vector += factor.cv_wz * weak.vector;
    total.axial += factor.ca_wz * weak.axial;
  }
  return total;
}

}  // namespace qqbar::detail
