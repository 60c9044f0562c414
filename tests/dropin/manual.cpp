// Every number that arXiv:1605.03010 prints, computed through the drop-in layer as its text prescribes. The expected
// values are the manual's, and the distances are those of docs/accuracy.md.
#include <QQbar_threshold.hpp>
#include <catch2/catch.hpp>

namespace manual {

using namespace QQbar_threshold;

Approx within(double printed, double distance) { return Approx(printed).epsilon(0).margin(distance); }

TEST_CASE("the manual's five numbers below N3LO and for masses come out to the last digit") {
  CHECK(bbbar_energy_level(1, 4.5, 4.5, LO) == within(0.273409, 5e-7));
  CHECK(ttbar_xsection(340, {80, 350}, {168, 1.4}, NLO) == within(0.724149, 5e-7));
  CHECK(top_width(50, 171.5, N2LO) == within(1.36003, 5e-6));

  const double pole = top_pole_mass(50, 168, N3LO);
  CHECK(pole == within(169.827, 5e-4));
  options msbar;
  double mass = pole;
  for (int step = 0; step < 20; ++step) {
    msbar.mass_scheme = {MSshift, mass};
    mass *= pole / top_pole_mass(50, mass, N3LO, msbar);
  }
  CHECK(mass == within(160.035, 5e-4));
}

TEST_CASE("the manual's N3LO wave function of the Upsilon is met to two units of its last digit") {
  options bare = bottom_options();
  bare.contributions.cv = {{0, 0, 0}};
  bare.contributions.dv = {{0, 0}};
  const double peak = 2 * 4.5 + bbbar_energy_level(1, 4.5, 4.5, N3LO);
  const double flux = std::pow(peak / bbbar_threshold(4.5, 4.5, N3LO), 2);
  CHECK(flux * bbbar_residue(1, 4.5, 4.5, N3LO, bare) == within(0.721131, 2e-6));
}

TEST_CASE("the manual's N3LO bottom cross section is met to 2.5e-5 of its value") {
  CHECK(bbbar_xsection(threshold() + 1e-3, 4.5, 4.5, N3LO) == within(167.214, 2.5e-5 * 167.214));
}

TEST_CASE("the tenth moment lies between the manual's two values, within 1e-4 of the first") {
  constexpr double mass = 4.5322, unit = 10;
  const double edge = bbbar_threshold(mass, mass, N3LO), pi = std::acos(-1.0);
  double moment = integrate(
      [](double sqrt_s) { return 2 / sqrt_s * std::pow(unit / sqrt_s, 20) * bbbar_R_ratio(sqrt_s, mass, mass, N3LO); },
      edge, 2 * edge);
  for (int n = 1; n <= 6; ++n) {
    const double peak = 2 * mass + bbbar_energy_level(n, mass, mass, N3LO);
    moment += std::pow(12 * pi * e_d / edge, 2) * bbbar_residue(n, mass, mass, N3LO) / peak * std::pow(unit / peak, 20);
  }
  CHECK(moment == within(0.264758, 1e-4 * 0.264758));
  CHECK(moment > 0.264758);
  CHECK(moment < 0.264857);
}

}  // namespace manual
