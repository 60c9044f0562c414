// The couplings of the photon and the Z boson in front of the correlators, for each helicity of the electron and
// summed for given beams. arXiv:1605.03010, section 4; docs/physics/polarisation.md. Checked against MadGraph.
#pragma once

#include <qqbar/detail/matching/electroweak.hpp>
#include <qqbar/detail/production/nonresonant.hpp>
#include <qqbar/detail/theory.hpp>

namespace qqbar::detail {

/// With z = s/(s - mZ^2), the quark's vector current has the coupling photon + z z_vector, and its axial current
/// z z_axial. Equation (2) of that page.
template <class T>
struct helicity_couplings {
  double photon;
  T z_vector{}, z_axial{};
  complex<T> one_loop{};  ///< C_EW: what the vector coupling gains, over alpha/(4 pi)
};

template <channel Channel, class T>
helicity_couplings<T> born_couplings(const quark& flavour, [[maybe_unused]] const T& sin2,
                                     [[maybe_unused]] helicity electron) {
  helicity_couplings<T> c{-flavour.charge};
  if constexpr (Channel != channel::photon_only) {
    const T z_exchange = (2 * sin2 - (electron == left_handed ? 1 : 0)) / (4 * sin2 * (1 - sin2));
    c.z_vector = (flavour.isospin - 2 * flavour.charge * sin2) * z_exchange;
    if constexpr (Channel == channel::all) c.z_axial = flavour.isospin * z_exchange;
  }
  return c;
}

/// The loops that a type of model can have at its production vertex.
enum class vertex_loops { none, photon, all };

template <vertex_loops Loops, channel Channel, class T>
by_helicity<helicity_couplings<T>> couplings_of(const theory<T>& t, [[maybe_unused]] const T& pole_mass) {
  const T sin2 = t.weak.sin2_weak();
  by_helicity<helicity_couplings<T>> c{born_couplings<Channel>(t.flavour, sin2, left_handed),
                                       born_couplings<Channel>(t.flavour, sin2, right_handed)};
  if constexpr (Loops != vertex_loops::none) {
    const auto loops = electroweak_matching<Loops == vertex_loops::all>(t.weak, t.flavour, pole_mass, t.factor,
                                                                        Channel == channel::photon_only);
    for (const helicity h : helicities) c[h].one_loop = loops.of(h);
  }
  return c;
}

/// Polynomials in z that turn the correlators into terms of R. Equation (3).
template <class T>
struct production_couplings {
  T vector[3]{};
  T axial{};  ///< of z^2
  complex<T> weak[2]{};
  detail::nonresonant<T> nonresonant;

  production_couplings(const by_helicity<helicity_couplings<T>>& couplings, const by_helicity<T>& weight,
                       const T& alpha) {
    for (const helicity h : helicities) {
      const helicity_couplings<T>& c = couplings[h];
      const T born = 6 * pi * Nc * weight[h];
      const complex<T> loop = 3 * Nc * alpha * weight[h] * c.one_loop;
      vector[0] += born * square(c.photon);
      vector[1] += born * (2 * c.photon) * c.z_vector;
      vector[2] += born * square(c.z_vector);
      axial += born * square(c.z_axial);
      weak[0] += c.photon * loop;
      weak[1] += c.z_vector * loop;
    }
  }

  QQBAR_INLINE T vector_at(const T& z) const { return vector[0] + z * (vector[1] + z * vector[2]); }
  QQBAR_INLINE T axial_at(const T& z) const { return axial * z * z; }
  QQBAR_INLINE complex<T> weak_at(const T& z) const { return weak[0] + z * weak[1]; }
};

}  // namespace qqbar::detail
