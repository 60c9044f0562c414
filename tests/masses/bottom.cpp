// The continuum and the moments of bottom quarks, and the light-quark mass.
#include <boost/math/quadrature/tanh_sinh.hpp>

#include "../support/models.hpp"

TEST_CASE("the continuum is zero up to threshold, and flat just above") {
  const any_bottom b = bottom_with({});
  CHECK(b.cross_section(b.threshold() - 0.1) == 0);
  CHECK(b.cross_section(b.threshold()) == 0);
  CHECK(b.cross_section(b.threshold() + 1e-9) == close_to(b.cross_section(b.threshold() + 1e-7), 1e-5));
  CHECK(b.valid_range().low == b.threshold());
}

TEST_CASE("the leading continuum is the Sommerfeld factor") {
  const any_bottom b{{order::lo, scheme::pole, channel::photon_only}, {}};
  for (const double energy : {1e-9, 1e-3, 0.01, 1.0, 30.0}) {
    const double v = std::sqrt(energy / 4.5), z = 4 * detail::pi * b.alpha_s() / (3 * v);
    CHECK(b.r_ratio(9 + energy) == close_to(detail::square(9 / (9 + energy)) * v / 2 * z / -std::expm1(-z), 1e-9));
  }
}

TEST_CASE("an insertion scheme says what is undefined") {
  const any_bottom b = bottom_with({}, order::nlo, scheme::ps);
  CHECK_THROWS_WITH(b.cross_section(b.valid_range().low), Contains("undefined"));
  CHECK_THROWS_WITH(b.moment(10), Contains("scheme = ps, must be pole or a shift scheme"));
}

TEST_CASE("a moment agrees with another quadrature") {
  const any_bottom b = bottom_with({});
  const int n = GENERATE(1, 10, 60);
  const auto integrand = [&](double energy) {
    const double sqrt_s = b.threshold() + 1e-13 + energy;
    return 2 * b.r_ratio(sqrt_s) / sqrt_s * std::pow(10 / sqrt_s, 2 * n);
  };
  const double expected =
      boost::math::quadrature::tanh_sinh<double>{}.integrate(integrand, 0.0, 14 - b.threshold(), 1e-10);
  const moment_parts<> m = b.moment(n, 0, 14);
  CHECK(m.continuum == close_to(expected, 1e-8));
  CHECK(m.resonances == 0);
}

TEST_CASE("moments take more levels, and refuse what they cannot do") {
  const any_bottom b = bottom_with({4.5322, 4.5322});
  CHECK(b.moment(10, 32).total / b.moment(10).total == Approx(1.02).margin(0.01));
  CHECK_THROWS_WITH(b.moment(0), Contains("n = 0, must be between 1 and 100"));
  CHECK_THROWS_WITH(b.moment(10, 33), Contains("levels = 33"));
  CHECK_THROWS_WITH(b.moment(10, 6, 100), Contains("upper = 100 GeV"));
}

TEST_CASE("the measured tenth moment gives the published mass") {
  const moment_mass fit = model_with("bottom", "mu=4.5322").mass_from_moment({10, 0.2648, 0.0036});
  CHECK(fit.mass == Approx(4.532).margin(5e-4));
  const double moved = model_with("bottom", "mu=4.5322").mass_from_moment({10, 0.2648 - 0.0036, 0}).mass;
  CHECK(fit.error == close_to(moved - fit.mass, 0.01));
  CHECK(fit.msbar_mass ==
        close_to(convert_mass(bottom_parameters<>{fit.mass, 4.5322}, scheme::ps_shift, scheme::msbar_shift), 1e-10));
  CHECK_THROWS_WITH(model_with("bottom", "").mass_from_moment({10, 1e40, 0}), Contains("value of the moment"));
}

TEST_CASE("the light-quark terms agree with an independent implementation") {
  bottom_parameters<> p{4.8, 4.5};
  p.light_mass = 0.93;
  p.beyond_qcd = beyond_qcd::none;
  p.alpha_s = 0.22;
  p.mu_alpha_s = p.mu;
  const detail::coulomb_problem<double> s{support::theory_with(p, 0.22), 4.8};

  const auto green = [&](double re, double im) {
    return s.norm * s.h * detail::light::green_insertion({-re / s.rydberg, -im / s.rydberg}, 2 * 0.93 / (s.m * s.v));
  };
  CHECK(green(-0.1, 0.02).re == close_to(-1.8823442938, 1e-9));
  CHECK(green(1e-6, 0).im == close_to(0.0018674560163, 1e-9));
  CHECK(green(50, 0).im == close_to(0.00088346232649, 1e-9));

  const auto first = detail::light_quark_level(s, 1);
  CHECK(first.energy.nlo == close_to(0.07145194845, 1e-9));
  CHECK(first.psi2.n2lo == close_to(0.068903880424, 1e-9));
  p.double_light_insertion = true;
  const auto high = detail::light_quark_level(detail::coulomb_problem<double>{support::theory_with(p, 0.22), 4.8}, 30);
  CHECK(high.energy.n2lo == close_to(2.2187284649 + 0.72473050859 + 0.024938032235, 1e-9));
  CHECK(high.psi2.n2lo == close_to(1.7317885531 + 0.52958367842 + 0.018093847536, 1e-8));

  CHECK(detail::light_quark_ps_terms(detail::mass_input_of(p))[2] == close_to(0.012599656712, 1e-9));
  p.scheme_scale = 2.4;
  CHECK(detail::light_quark_msbar_terms(detail::mass_input_of(p))[2] == close_to(0.015070129487, 1e-9));
}

TEST_CASE("a vanishing light-quark mass changes nothing") {
  CHECK(model_with("bottom", "light_mass=1e-9").common().r_ratio(10.5) ==
        close_to(bottom_with({}).r_ratio(10.5), 1e-8));
  CHECK(model_with("bottom", "light_mass=1e-9").common().residue(2) == close_to(bottom_with({}).residue(2), 1e-8));
}

// arXiv:1605.03010 has about 0.5 per mille in all and 0.1 for the double insertions, but names no scheme, order or
// sign. The PS mass at N2LO and the MSbar mass at N3LO fit its words; the PS mass at N3LO moves half as much.
TEST_CASE("the charm mass moves the bottom mass as in an independent implementation") {
  const auto per_mille = [](const std::string& at, const std::string& charm) {
    const auto fit = [&](const std::string& more) {
      return model_with("bottom", "mu=4.532;" + at + more).mass_from_moment({10, 0.2648, 0});
    };
    const moment_mass with = fit(";light_mass=0.907" + charm), without = fit("");
    return std::pair{1000 * (with.mass / without.mass - 1), 1000 * (with.msbar_mass / without.msbar_mass - 1)};
  };
  const auto n2lo = per_mille("order=n2lo", ";double_light_insertion=true"),
             n3lo = per_mille("order=n3lo", ";double_light_insertion=true");
  CHECK(n2lo.first == Approx(0.47).margin(0.005));
  CHECK(n2lo.second == Approx(-0.38).margin(0.005));
  CHECK(n3lo.first == Approx(0.25).margin(0.005));
  CHECK(n3lo.second == Approx(-0.58).margin(0.005));
  CHECK(n3lo.first - per_mille("order=n3lo", "").first == Approx(0.14).margin(0.005));
}
