// The complete top width.
#include "../support/models.hpp"

namespace {

top_parameters<> complete(double mass, double mu = 80) {
  top_parameters<> p{mass, 0, mu};
  p.width_form = width_form::complete;
  return p;
}

}  // namespace

TEST_CASE("the complete width and its slope are those of arXiv:2309.01937") {
  const auto width = [](double mass) {
    top_parameters<> p = complete(mass, mass / 2);
    p.alpha_s = 0.1179;
    p.m_w = 80.377;
    return top_width(p, scheme::pole);
  };
  CHECK(width(172.69) == Approx(1.3148).epsilon(0).margin(5e-5));
  CHECK(width(173.19) - width(172.19) == Approx(0.027).margin(5e-4));
}

TEST_CASE("the complete width agrees with an independent implementation at each order") {
  const double expected[] = {1.42414155395, 1.3411483521, 1.3279930901, 1.32678549892};
  for (int k = 0; k < 4; ++k)
    CHECK(top_width(complete(171.5), scheme::ps, static_cast<order>(k)) == close_to(expected[k], 1e-9));
  CHECK(top_width_error(complete(171.5)) == close_to(0.00350041704698, 1e-7));
  CHECK(top_width(complete(171.872), scheme::one_s) == close_to(1.32586925212, 1e-7));
  CHECK(top_width(complete(171.446, 170), scheme::msr_natural) == close_to(1.32794499387, 1e-9));
  top_parameters<> p = complete(172.5, 170);
  p.scheme_scale = 80;
  CHECK(top_width(p, scheme::msbar_shift) == close_to(1.30981822811, 1e-9));
  CHECK(top_width_error(p, scheme::msbar_shift) == close_to(0.00368089916617, 1e-7));
}

TEST_CASE("the complete width is independent of mu up to N4LO") {
  const scheme mass_scheme = GENERATE(scheme::ps, scheme::msbar_shift);
  const auto dependence = [mass_scheme](double alpha_s) {
    const auto qcd_part = [&](double mu) {
      top_parameters<> p = complete(170, mu);
      p.alpha_s = alpha_s;
      const double one_loop_pole = pole_mass(p, mass_scheme, order::lo);
      const detail::top_decay<double> decay{{}, p.g_fermi, p.m_w, p.w_width, p.m_bottom, p.m_higgs};
      return top_width(p, mass_scheme) / (1 + detail::width_fit::electroweak_correction(one_loop_pole, decay));
    };
    return qcd_part(40) - qcd_part(160);
  };
  CHECK(std::log2(dependence(0.01) / dependence(0.005)) == Approx(4).margin(0.1));
}

TEST_CASE("the manual's width is the default, but not in fits") {
  top_parameters<> p;
  CHECK(top_width(p) / top_width(complete(171.5)) == Approx(1.027).margin(5e-4));
  CHECK(tied_top_width(p) == top_width(complete(171.5)));
  CHECK(top_width_error(p) > top_width(p) - tied_top_width(p));
  p.width_form = width_form::manual;
  CHECK(tied_top_width(p) == top_width(top_parameters<>{}));
}

TEST_CASE("outside its fits the complete width is refused, and extrapolated for a fit") {
  CHECK_THROWS_WITH(top_width(complete(130)), Contains("mass = 130 GeV, must be between 140 and"));
  CHECK_THROWS_WITH(top_width(complete(210), scheme::msbar_shift), Contains("one-loop pole mass"));
  top_parameters<> p = complete(171.5);
  CHECK(tied_top_width_warnings(p).empty());
  p.m_higgs = 200;
  CHECK_THROWS_WITH(top_width(p), Contains("m_higgs = 200 GeV, must be between 100 and 150 GeV"));
  CHECK(tied_top_width_warnings(p).has("width_range"));
  CHECK(tied_top_width(p) == close_to(top_width(complete(171.5)), 2e-3));
  p.yukawa_factor = 2;
  CHECK(top_width_warnings(p).has("width_yukawa"));
  CHECK(tied_top_width_warnings(p).has("width_yukawa"));
}

TEST_CASE("the complete width has exact derivatives") {
  top_parameters<> p = complete(171.5);
  auto g = scalar_cast<runtime::gradient>(p);
  g.mass.gradient[0] = g.alpha_s.gradient[1] = g.m_w.gradient[2] = g.m_bottom.gradient[3] = 1;
  const runtime::gradient exact = top_width(g);
  int index = 0;
  for (double* member : {&p.mass, &p.alpha_s, &p.m_w, &p.m_bottom}) {
    const double start = *member,
                 slope = support::slope([&](double x) { return *member = x, top_width(p); }, start, 5e-4 * start);
    *member = start;
    CHECK(exact.gradient[index++] == close_to(slope, 1e-8));
  }
}
