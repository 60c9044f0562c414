// Compiled as C++11, with the habits of programs for version 2: float arguments, no <cmath>, NNLO as a label.
#include "QQbar_threshold/integrate.hpp"
#include "QQbar_threshold/structure_function.hpp"
#include "QQbar_threshold/xsection.hpp"

namespace QQt = QQbar_threshold;

static_assert(QQt::NNLO == QQt::N2LO && QQt::e_d < 0, "the orders and the constants are constant expressions");

double version_2_program(float mass, float width) {
  const QQt::pert_order::order order = QQt::N3LO;
  QQt::options opt = QQt::top_options();
  opt.ISR_const = true;
  opt.mass_scheme = {QQt::PSshift, 20.F};
  opt.contributions.v_delta = {{1., 1.}};
  const double beta = QQt::ISR_log(344, QQt::alpha_mZ);
  const auto integrand = [=](double t) {
    const double sqrt_s = 344 * std::sqrt(1 - std::pow(t, 1 / beta));
    return QQt::modified_luminosity_function(t, beta) *
           QQt::ttbar_xsection(sqrt_s, {80, 350}, {mass, width}, order, opt);
  };
  return QQt::integrate(integrand, 0, std::pow(1 - std::pow(330. / 344, 2), beta));
}
