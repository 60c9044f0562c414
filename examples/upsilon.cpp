// The Upsilon levels, the tenth moment, and the bottom mass that the measured moment gives.
#include <cstdio>

#include <qqbar/moment_fit.hpp>
#include <qqbar/qqbar.hpp>

int main() {
  const qqbar::bottom<qqbar::order::n3lo> bottom{qqbar::bottom_parameters<>{4.53, 4.53}};  // PS mass, mu
  for (int n = 1; n <= 3; ++n) std::printf("Upsilon(%dS)  %.4f GeV\n", n, 2 * 4.53 + bottom.energy_level(n));

  const auto moment = bottom.moment(10);
  std::printf("M10 = %.5f + %.5f\n", moment.resonances, moment.continuum);

  const auto fit = qqbar::mass_from_moment(bottom, {10, 0.2648, 0.0036});
  std::printf("PS mass %.4f +- %.4f GeV, MSbar mass %.4f GeV\n", fit.mass, fit.error, fit.msbar_mass);
}
