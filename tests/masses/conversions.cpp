// Conversions between the mass schemes, and the MSR masses.
#include <qqbar/running.hpp>

#include "../../interfaces/table/masses.hpp"
#include "../support/models.hpp"

namespace {

double converted(const char* quark, const std::string& options, const mass_definition& to) {
  return runtime::converted_mass(support::settings_with(quark, options), to);
}

}  // namespace

// Output of CRunDec 3.1, by F. Herren and M. Steinhauser (arXiv:1703.03751).
TEST_CASE("conversions agree with CRunDec, which has the current four-loop constant") {
  CHECK(converted("bottom", "scheme=pole;mass=4.9;mu=3", scheme::ps) == Approx(4.25101655408).epsilon(0).margin(1e-6));
  CHECK(converted("top", "scheme=msbar_shift;mass=163;mu=163;r4_form=current", scheme::ps) ==
        Approx(171.112368347).epsilon(0).margin(1e-6));
  CHECK(converted("bottom", "scheme=msbar_shift;mass=4.2;mu=4.2;r4_form=current", scheme::ps) ==
        Approx(4.5247257599).epsilon(0).margin(1e-6));
  CHECK(converted("top", "scheme=msbar_shift;mass=184;mu=40;scheme_scale=40;r4_form=current", scheme::ps) ==
        Approx(171.022505782).epsilon(0).margin(1e-6));
  CHECK(converted("top", "mu=163", scheme::msbar_shift) -
            converted("top", "mu=163;r4_form=current", scheme::msbar_shift) ==
        Approx(0.0026).margin(1e-4));
}

TEST_CASE("every conversion is undone by its inverse") {
  const std::vector<mass_definition> all{scheme::pole,
                                         {scheme::ps, 30},
                                         scheme::one_s,
                                         {scheme::msbar_shift, 100},
                                         {scheme::msr_natural, 2},
                                         {scheme::msr_practical_shift, 50}};
  for (const bool run : {false, true}) {
    for (const mass_definition& from : all) {
      for (const mass_definition& to : all) {
        top_parameters<> p;
        p.run_msbar = run;
        p.scheme_scale = from.scale;
        p.mass = convert_mass(p, from.scheme, to);
        p.scheme_scale = to.scale;
        CHECK(convert_mass(p, to.scheme, from) == close_to(171.5, 1e-11));
      }
    }
  }
}

TEST_CASE("a far MSbar scale warns at fixed order, and runs if asked") {
  bottom_parameters<> p{4.18};
  const mass_definition higgs{scheme::msbar_shift, 125};
  CHECK_THAT(conversion_warnings(p, scheme::msbar_shift, higgs)[0].message, Contains("qqbar run"));
  CHECK(conversion_warnings(p, scheme::msbar_shift, {scheme::msbar_shift, 12}).empty());
  CHECK(conversion_warnings(p, scheme::msbar_shift, {scheme::msbar_shift, 1.3}).has("msbar_scale"));
  p.run_msbar = true;
  CHECK(conversion_warnings(p, scheme::msbar_shift, higgs).empty());
  const double expected = running<>{}.mass({4.18}, 125), pole = pole_mass(p, scheme::msbar_shift);
  CHECK(convert_mass(p, scheme::msbar_shift, higgs) == close_to(expected, 1e-11));
  p.mass = expected;
  p.scheme_scale = 125;
  CHECK(bottom_with(p, order::n3lo, scheme::msbar_shift).pole_mass() == close_to(pole, 1e-11));
}

TEST_CASE("the settings of the other quark give a warning") {
  CHECK(mass_warnings(top_parameters<>{4.5}, scheme::ps).has("other_quark"));
  CHECK(mass_warnings(bottom_parameters<>{171.5}, scheme::ps).has("other_quark"));
  CHECK(mass_warnings(top_parameters<>{}, scheme::ps).empty());
  CHECK(mass_warnings(bottom_parameters<>{}, scheme::ps).empty());
}

TEST_CASE("a conversion at a large coupling gives a warning") {
  CHECK(conversion_warnings(bottom_parameters<>{4.5, 1.2}, scheme::ps, scheme::msbar_shift).has("large_coupling"));
  CHECK(conversion_warnings(bottom_parameters<>{4.5, 2}, scheme::ps, scheme::msbar_shift).empty());
}

TEST_CASE("a scale that a scheme is not meant for gives a warning") {
  const top_parameters<> p;
  for (const double R : {0.5, 500.0})
    CHECK(conversion_warnings(p, scheme::ps, {scheme::msr_natural, R}).has("msr_scale"));
  CHECK(conversion_warnings(p, scheme::ps, {scheme::msr_natural, 163}).empty());
  CHECK(conversion_warnings(p, scheme::ps, {scheme::pole, 10}).has("ignored_scale"));
}

TEST_CASE("MSR masses agree with an independent implementation") {
  CHECK(converted("top", "scheme=msbar_shift;mass=163", {scheme::msr_natural, 1.5}) == close_to(172.755075702, 1e-10));
  CHECK(converted("top", "scheme=msbar_shift;mass=163", scheme::msr_practical) == close_to(171.06021622, 1e-10));
  CHECK(converted("top", "scheme=msbar_shift;mass=163", {scheme::msr_practical, 163}) == 163);
  CHECK(converted("bottom", "scheme=msbar_shift;mass=4.203", scheme::msr_natural) == close_to(4.50445048092, 1e-9));
  const std::string at_mu = "mass=171;alpha_s=0.12;mu_alpha_s=80;scheme=msr_natural_shift";
  CHECK(model_with("top", at_mu).common().pole_mass() - 171 ==
        close_to(1.01859163579 + 0.444083425285 + 0.228081940754 + 0.132197859028, 1e-9));
}

TEST_CASE("R evolution differs from fixed order only beyond four loops") {
  const scheme msr = GENERATE(scheme::msr_natural, scheme::msr_practical);
  const auto gap = [msr](double alpha_s) {
    top_parameters<> p{160, 0, 160};
    p.alpha_s = alpha_s;
    p.mu_alpha_s = p.mu;
    p.r4_form = r4_form::current;
    const double pole = pole_mass(p, scheme::msbar_shift);
    p.mass = convert_mass(p, scheme::msbar_shift, {msr, 50});
    p.scheme_scale = 50;
    return pole_mass(p, msr) - pole;
  };
  CHECK(std::log2(gap(0.005) / gap(0.0025)) == Approx(5).margin(0.2));
}

TEST_CASE("one quark has the cross section of the PS scheme in the MSR schemes") {
  const auto at = [](double mass, scheme s) { return top_with({mass}, order::n3lo, s).cross_section(343); };
  const auto same_quark = [](scheme msr) { return convert_mass(top_parameters<>{}, scheme::ps, msr); };
  for (const scheme msr : {scheme::msr_natural_shift, scheme::msr_practical_shift})
    CHECK(at(same_quark(msr), msr) == close_to(at(171.5, scheme::ps_shift), 1e-10));
  // By insertion the conversion makes up for the change of scheme only up to higher orders.
  for (const scheme msr : {scheme::msr_natural, scheme::msr_practical}) {
    const double ps = at(171.5, scheme::ps);
    CHECK(std::abs(at(same_quark(msr), msr) - ps) < std::abs(at(171.5, msr) - ps) / 10);
  }
}

TEST_CASE("MSR masses refuse a light-quark mass and the Landau pole") {
  CHECK_THROWS_WITH(model_with("bottom", "scheme=msr_natural_shift;light_mass=1"),
                    Contains("light_mass = 1 GeV, must be 0 with an MSR mass"));
  CHECK_THROWS_WITH(converted("bottom", "light_mass=1", scheme::msr_practical), Contains("must be 0 with an MSR mass"));
  CHECK_THROWS_WITH(converted("top", "", {scheme::msr_natural, 0.2}), Contains("Landau pole"));
}

TEST_CASE("conversions have exact derivatives") {
  using D = runtime::gradient;
  const auto [from, to] =
      GENERATE(std::pair{scheme::ps, scheme::msbar_shift}, std::pair{scheme::msr_natural, scheme::msbar_shift},
               std::pair{scheme::msbar_shift, scheme::msr_practical}, std::pair{scheme::msr_natural, scheme::one_s});
  top_parameters<> p;
  p.scheme_scale = 40;
  p.run_msbar = true;
  auto g = scalar_cast<D>(p);
  g.mass.gradient[0] = g.alpha_s.gradient[1] = g.scheme_scale->gradient[2] = 1;
  const D exact = convert_mass(g, from, {to, 60});
  const auto slope_in = [&, from = from, to = to](double& member, double step) {
    const double start = member, slope = support::slope(
                                     [&](double x) {
                                       return member = x, convert_mass(p, from, {to, 60});
                                     },
                                     start, step);
    member = start;
    return slope;
  };
  CHECK(exact.gradient[0] == close_to(slope_in(p.mass, 0.1), 1e-8));
  CHECK(exact.gradient[1] == close_to(slope_in(p.alpha_s, 1e-4), 1e-7));
  CHECK(exact.gradient[2] == close_to(slope_in(*p.scheme_scale, 0.1), 1e-7));
}
