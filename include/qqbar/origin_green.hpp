/// @file
/// The Green function at the origin from which the cross section is made. docs/green_function.md.
#pragma once

#include <array>
#include <complex>
#include <cstddef>

#include <qqbar/detail/production/origin_insertions.hpp>
#include <qqbar/model.hpp>

namespace qqbar {

/// The LO, NLO, N2LO and N3LO terms of one quantity. Those beyond the order of the model are 0.
using terms_by_order = std::array<std::complex<double>, 4>;

/// G(0, 0; E + i Gamma) in GeV^2, as a strict series: without matching coefficients, pole resummation or further terms
/// in the width. Beyond NLO the real parts lack constants, which no cross section sees.
struct origin_green_terms {
  terms_by_order total;  ///< the sum of the nine insertions below

  terms_by_order coulomb;    ///< the colour Coulomb potential, with its loops
  terms_by_order qed;        ///< the QED Coulomb potential, alone and with the colour one
  terms_by_order kinetic;    ///< relativistic kinetic energy; it and the next three with the NLO Coulomb potential too
  terms_by_order delta;      ///< the delta potential
  terms_by_order r2inv;      ///< the 1/r^2 potential
  terms_by_order p2;         ///< the momentum-dependent potential
  terms_by_order ultrasoft;  ///< the ultrasoft gluon
  terms_by_order higgs;      ///< the Higgs potential
  terms_by_order light_quark;  ///< the mass of one light flavour

  terms_by_order p_wave;  ///< the P-wave function in GeV^4, which the cross section has from N2LO, up to real constants

  /// Of all orders of `total`.
  std::complex<double> sum() const { return total[0] + total[1] + total[2] + total[3]; }
};

/// Prepared from a top or bottom model, in the pole scheme at its pole mass and with its width.
class origin_green {
 public:
  /// It keeps no reference to the model.
  explicit origin_green(const basic_model<double>& model)
      : order_{static_cast<std::size_t>(model.configuration().order)},
        insertions_{detail::model_access::setup_of(model).theory, model.pole_mass()},
        width_{-detail::model_access::shape_of(model).correlators.variable(0).im *
               detail::model_access::setup_of(model).problem.rydberg} {}

  /// `energy` counts from twice the pole mass, in GeV. Without a width it must be positive.
  origin_green_terms operator()(double energy) const {
    const auto values = insertions_(energy, width_);
    origin_green_terms g;
    terms_by_order* const s_wave[] = {&g.coulomb, &g.qed,       &g.kinetic, &g.delta,      &g.r2inv,
                                      &g.p2,      &g.ultrasoft, &g.higgs,   &g.light_quark};
    for (std::size_t k = 0; k <= order_; ++k) {
      for (std::size_t i = 0; i < detail::origin_insertions::p_wave; ++i) {
        g.total[k] += (*s_wave[i])[k] = {values[i][k].re, values[i][k].im};
      }
      g.p_wave[k] = {values.back()[k].re, values.back()[k].im};
    }
    return g;
  }

 private:
  std::size_t order_;
  detail::origin_insertions insertions_;
  double width_;
};

}  // namespace qqbar
