// Programs written for QQbar_threshold, through libQQbar_threshold.
#include <QQbar_threshold/xsection.hpp>

#include "harness.hpp"

namespace {

namespace QQt = QQbar_threshold;

void evaluate(double sqrt_s, double mu) {
  double sigma = QQt::ttbar_xsection(sqrt_s, {mu, 350}, {171.5, 1.33}, QQt::N3LO);
  bench::keep(sigma);
}

void measure_dropin() {
  bench::measure("drop-in point, same parameters as the last call", 0.5, 256, [] {
    for (int i = 0; i < 256; ++i) evaluate(340 + 9.0 * i / 256, 80);
  });
  // Section 6.2 of arXiv:1605.03010, on one core. The scale changes at every call.
  bench::measure("  the manual's parallel example: 45 energies x 61 scales", 0, 1, [] {
    for (int i = 0; i < 45; ++i) {
      evaluate(340 + 0.2 * i, 80);
      for (int mu = 50; mu < 350; mu += 5) evaluate(340 + 0.2 * i, mu);
    }
  });
}

const bench::group dropin_group{"dropin", measure_dropin};

}  // namespace
