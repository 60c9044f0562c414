// The couplings of the photon and the Z boson in front of the correlators. arXiv:1605.03010, section 4.
#pragma once

#include <qqbar/detail/matching/electroweak.hpp>

namespace qqbar::detail {

inline constexpr double inverse_gev2_in_pb = 389379300;

/// Polynomials in z = s/(s - mZ^2) that turn the imaginary parts of the correlators into terms of R.
template <class T>
struct production_couplings {
  T vector[3]{};
  T axial{};  ///< of z^2
  complex<T> weak[2]{};

  production_couplings() = default;
  production_couplings(const model_input<T>& in, channel production, const electroweak_coefficients<T>& shift) {
    const T sin2 = in.sin2_weak();
    const T chi = production == channel::photon_only ? T{0} : 1 / (4 * sin2 * (1 - sin2));
    const T electron = 2 * sin2 - 0.5, quark = chi * (in.isospin() - 2 * in.charge() * sin2);
    const T electron2 = square(electron) + 0.25;
    const double photon = -in.charge();
    vector[0] = 6 * pi * Nc * square(photon);
    vector[1] = 12 * pi * Nc * photon * quark * electron;
    vector[2] = 6 * pi * Nc * square(quark) * electron2;
    if (production == channel::all) axial = 6 * pi * Nc * square(in.isospin() * chi) * electron2;
    weak[0] = 3 * Nc * in.alpha * photon * shift.vector;
    weak[1] = 3 * Nc * in.alpha * quark * (electron * shift.vector + 0.5 * shift.axial);
  }

  QQBAR_INLINE T vector_at(const T& z) const { return vector[0] + z * (vector[1] + z * vector[2]); }
  QQBAR_INLINE T axial_at(const T& z) const { return axial * z * z; }
  QQBAR_INLINE complex<T> weak_at(const T& z) const { return weak[0] + z * weak[1]; }
};

}  // namespace qqbar::detail
