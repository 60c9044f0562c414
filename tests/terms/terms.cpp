// Single terms against the independent implementation that made tests/data/reference.tsv.
#include "../support/models.hpp"
#include "inputs.hpp"

namespace {

using number = detail::complex<double>;

/// Pure QCD with five flavours, mu = 80 GeV and mu_w = 350 GeV.
struct green_terms {
  detail::coulomb_problem<double> s;

  green_terms(double m, const contributions& factors) : s{theory_with(factors), m} {}

  static detail::theory<double> theory_with(const contributions& factors) {
    top_parameters<> p;
    p.beyond_qcd = beyond_qcd::none;
    p.contributions = factors;
    return support::theory_with(p, 0.12);
  }

  number value(const detail::weights<double>& w, double energy, double width) const {
    const number x{-energy / s.rydberg, -width / s.rydberg};
    const auto functions = detail::universal_functions(x);
    number sum = w[detail::basis::one] + w[detail::basis::x] * x;
    for (int f = 0; f < detail::basis::count; ++f) sum += w[f] * functions[f];
    return s.norm * sum;
  }
};

contributions no_contributions() {
  contributions c;
  for_each_contribution(c, [](const contribution_info& info, double* factors) { std::fill_n(factors, info.count, 0); });
  return c;
}

}  // namespace

TEST_CASE("the Coulomb insertions") {
  const green_terms g{173, {}};
  const auto green = detail::coulomb_green<3>(g.s);
  const double expected[] = {737.081310006, 456.949703601, 371.292064398, 233.650014672};
  for (int k = 0; k < 4; ++k) CHECK(g.value(green[k], -2, 1.33).im == close_to(expected[k], 1e-10));
  CHECK(g.value(green[0], -2, 1.33).re == close_to(822.365190161 + 562.420543999, 1e-10));
  CHECK(g.value(green[1], -2, 1.33).re == close_to(29.7973493684 - 58.1143915708, 1e-9));
}

TEST_CASE("each non-Coulomb potential, with the NLO Coulomb potential") {
  const auto [option, n2lo, n3lo] =
      GENERATE(table<std::string, double, double>({{"v_kinetic=1", 27.9814700704, 12.4455457729},
                                                   {"v_p2=1,0", 112.75568118, 69.7574214517},
                                                   {"v_p2=0,1", 0, 11.2919890653},
                                                   {"v_r2inv=1,0", 100.949628496, 67.7720317726},
                                                   {"v_r2inv=0,1", 0, 83.6801867185},
                                                   {"v_delta=1,0", -56.9153156631, -38.4373348979},
                                                   {"v_delta=0,1", 0, 9.864056793}}));
  INFO(option);
  const green_terms g{
      173, support::settings_with("top", "v_kinetic=0;v_p2=0;v_r2inv=0;v_delta=0;" + option).top("").contributions};
  detail::series<detail::weights<double>, 3> green;
  detail::add_noncoulomb(green, g.s);
  CHECK(g.value(green[2], -2, 1.33).im == close_to(n2lo, 1e-9));
  CHECK(g.value(green[3], -2, 1.33).im == close_to(n3lo, 1e-9));
}

TEST_CASE("the ultrasoft correction in both forms") {
  contributions only = no_contributions();
  only.ultrasoft = 1;
  green_terms g{172, only};
  CHECK(g.value(detail::s_wave_green<3>(g.s)[3], -2, 1.4).im == close_to(-26.9204574239, 1e-9));
  g.s.ultrasoft_form = form::derived;
  CHECK(g.value(detail::s_wave_green<3>(g.s)[3], -2, 1.4).im == close_to(-20.7070586869, 1e-9));
}

TEST_CASE("the P wave and its levels") {
  const green_terms g{173, {}};
  const auto green = detail::p_wave_green<1>(g.s);
  const double unit = 3 * detail::square(g.s.m * g.s.v);
  CHECK(unit * g.value(green[0], -2, 1.33).im == close_to(241313.1917, 1e-9));
  CHECK(unit * g.value(green[1], -2, 1.33).im == close_to(66729.7110638, 1e-9));
  const auto level = detail::p_wave_level(green, unit * g.s.norm, g.s, 3);
  CHECK(level.energy[1] == close_to(-0.16409532378, 1e-10));
  CHECK(level.residue[1] == close_to(10444.2825382, 1e-10));
}

TEST_CASE("the matching of the currents") {
  const detail::qcd<double> strong{5, 0.1208, 80};
  detail::electroweak<double> weak = standard_model;
  weak.with_higgs = false;
  const auto cv = detail::vector_current<3>(strong, weak, 173.3, {}, three_loop_cv::of_2022);
  CHECK(cv[2] == close_to(-0.0219310597781, 1e-10));
  CHECK(cv[3] == close_to(-0.0700692467288, 1e-10));
  CHECK(detail::derivative_current<3>(strong, 173.3, {})[3] == close_to(0.248688374298, 1e-10));
  CHECK(detail::axial_current<1>(strong, {})[1] == close_to(-0.0512691123347, 1e-10));
  const auto higgs = detail::vector_current<3>(strong, standard_model, 173.3, {}, three_loop_cv::of_2022) - cv;
  CHECK(higgs[2] == close_to(1.01606423882 * 0.0308991858844, 1e-9));
  CHECK(higgs[3] == close_to(1.01606423882 * -0.0190654500913, 1e-8));
}

TEST_CASE("the electroweak coefficients") {
  detail::electroweak<double> in = support::theory_with(top_parameters<>{}, 0.12).weak;
  const auto c = detail::electroweak_matching(in, detail::top_quark, 173.3, {}, false);
  CHECK(c.vector.re == close_to(-10.301400154 + 27.568271519, 1e-9));
  CHECK(c.vector.im == close_to(19.617527873, 1e-9));
  CHECK(c.axial.re == close_to(-0.55906451487 - 29.737981376, 1e-9));
  CHECK(c.axial.im == close_to(-7.0438656289, 1e-9));

  SECTION("are smooth across the spurious pole at mH^2 + mZ^2 = 4 m^2, and at mH = mW and mZ") {
    const double centre = GENERATE(std::sqrt(4 * 173.3 * 173.3 - 91.1876 * 91.1876), 80.385, 91.1876);
    const auto at = [&](double m_higgs) {
      in.m_higgs = m_higgs;
      return detail::electroweak_matching(in, detail::top_quark, 173.3, {}, false).axial.re;
    };
    CHECK(at(centre) == close_to((at(centre - 0.1) + at(centre + 0.1)) / 2, 1e-6));
  }
}

TEST_CASE("the coupling and the mass relations") {
  CHECK(alpha_s(top_parameters<>{171.5, 1.33, 15}) == close_to(0.163586248473, 1e-10));
  CHECK(alpha_s(bottom_parameters<>{4.5, 1.5}) == close_to(0.354599768607, 1e-10));
  top_parameters<> p{160, 1.33, 50};
  const auto at_coupling = [&p] {
    detail::mass_input<double> in = detail::mass_input_of(p);
    in.strong.alpha_s = 0.13;
    return in;
  };
  CHECK(detail::ps_mass_terms(at_coupling())[3] == close_to(0.127631013467, 1e-10));
  p.scheme_scale = 80;
  CHECK(detail::msbar_mass_terms(at_coupling())[3] == close_to(0.0596357314249, 1e-10));
  CHECK(top_width(top_parameters<>{168, 0, 350}) == close_to(1.27706428355, 1e-10));
}

TEST_CASE("a mass returns to its value through any other scheme") {
  const auto from = static_cast<scheme>(GENERATE(range(0, 6))), to = static_cast<scheme>(GENERATE(range(0, 6)));
  bottom_parameters<> p{4.6, 4.2};
  p.mass = convert_mass(p, from, to);
  CHECK(convert_mass(p, to, from) == close_to(4.6, 1e-12));
}
