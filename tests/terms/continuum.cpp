// The results away from threshold, before they are joined to the model.
#include <qqbar/detail/continuum/outer_result.hpp>

#include "inputs.hpp"

namespace {

namespace outer = detail::outer;

/// Without QCD and without loops, for the settings of the MadGraph runs.
detail::continuum_input<double> tree_level_input(const helicity_weights& weights) {
  detail::electroweak<double> weak = standard_model;
  weak.with_qed = weak.with_higgs = false;
  return {{5, 0, 80}, weak, 173.3, 1.5431832, {}, weights, false};
}

double in_fb(double r_ratio, double sqrt_s) {
  return 4 * detail::pi / 3 * detail::square(standard_model.alpha / sqrt_s) * 389379300e3 * r_ratio;
}

}  // namespace

TEST_CASE("the correlators of stable quarks") {
  const auto [beta, v1, a1, vector, axial] = GENERATE(table<double, double, double, double, double>(
      {{0.1, 9.10515779822, 0.0635644355342, 0.93539988961, 0.00726680745471},
       {0.5, 5.74317544465, 1.35145694686, 0.921843054318, 0.192595059216},
       {0.8, 2.71880935602, 2.39759644453, 1.0307531173, 0.612375017081}}));
  const outer::velocity<double> velocity{beta, std::log(beta)};
  CHECK(outer::one_gluon(velocity).vector == close_to(v1, 1e-10));
  CHECK(outer::one_gluon(velocity).axial == close_to(a1, 1e-10));
  CHECK(outer::stable_correlators(velocity, 0.04, -1.5).vector == close_to(vector, 1e-10));
  CHECK(outer::stable_correlators(velocity, 0.04, -1.5).axial == close_to(axial, 1e-10));
}

TEST_CASE("one gluon gives the Sommerfeld term at threshold, and alpha_s / pi for massless quarks") {
  const double slow = 1e-4, fast = 1 - 1e-9;
  CHECK(outer::one_gluon<double>({slow, std::log(slow)}).vector == close_to(detail::pi2 - 8 * slow, 1e-7));
  CHECK(outer::one_gluon<double>({fast, std::log(fast)}).vector == close_to(1, 1e-6));
  CHECK(outer::one_gluon<double>({fast, std::log(fast)}).axial == close_to(1, 1e-6));
}

TEST_CASE("the Higgs loop, which at threshold is the matching coefficient") {
  CHECK(outer::higgs_vertex_integral(0.1, 0.1) == close_to(0.148258883541, 1e-7));
  CHECK(outer::higgs_vertex_integral(0.3, 0.52) == close_to(0.0418441302195, 1e-7));
  CHECK(outer::higgs_vertex_integral(0.8, 4.0) == close_to(0.00328791074363, 1e-7));
  for (const double eta : {1e-4, 0.52, 100.0}) {
    CHECK(outer::higgs_vertex_integral(0, eta) ==
          close_to(detail::higgs_one_loop<double>({1 / eta, -std::log(eta)}), 1e-8));
  }
}

TEST_CASE("the series of the Higgs loop meets its integral, from the table and beyond it") {
  const double log_eta = GENERATE(-10.0, -3.01, -2.99, -0.65, 1.99, 2.01, 12.0);
  const outer::higgs_vertex<double> series{log_eta};
  for (const double v : {0.1, 0.13, 0.33, 0.9, 1.2}) {
    INFO("ln eta = " << log_eta << ", v = " << v);
    const double exact =
        outer::higgs_vertex_integral(std::sqrt(1 - detail::square(2 / (2 + v * v))), std::exp(log_eta));
    CHECK(series(std::log(v)) == Approx(exact).margin(2e-9).epsilon(0));
  }
}

TEST_CASE("the fits of the width terms") {
  const double x = detail::square(standard_model.m_w / 160), sin2 = standard_model.sin2_weak();
  const outer::tree_level_width<double> left{x, std::log(x), sin2, only_left}, right{x, std::log(x), sin2, only_right};
  CHECK(left(0.1) == close_to(-4.17444336464, 1e-8));
  CHECK(left(1) == close_to(19.9772925816, 1e-8));
  CHECK(right(0.1) == close_to(-2.50756921133, 1e-8));
  CHECK(right(1) == close_to(-0.303988496385, 1e-8));
  const double u = std::log(160 / 175.0) / 0.18, phase_space = 0.75 - std::sqrt(x);
  CHECK(outer::tree_level_below(detail::left_handed, 0.5, u, phase_space) == close_to(0.348240211413, 1e-10));
  CHECK(outer::tree_level_below(detail::right_handed, 0.5, u, phase_space) == close_to(0.0219029808122, 1e-10));
  CHECK(outer::trigamma(0.5) == close_to(detail::pi2 / 2, 1e-12));
}

// Tree-level W+ W- b bbar with a top propagator, from MadGraph5_aMC@NLO 3.5.7 (Alwall et al., arXiv:1405.0301), in fb.
TEST_CASE("without QCD the outer results meet MadGraph for each helicity") {
  const auto [sqrt_s, left, right, tolerance] =
      GENERATE(table<double, double, double, double>({{300, 3.4239, 0.2119, 0.03},
                                                      {320, 8.9202, 1.1338, 0.03},
                                                      {330, 14.4789, 2.7185, 0.03},
                                                      {365, 696.1157, 272.1329, 0.002}}));
  INFO(sqrt_s);
  CHECK(in_fb(detail::outer_result<double>{tree_level_input(only_left)}.r_ratio(sqrt_s), sqrt_s) ==
        close_to(left, tolerance));
  CHECK(in_fb(detail::outer_result<double>{tree_level_input(only_right)}.r_ratio(sqrt_s), sqrt_s) ==
        close_to(right, tolerance));
}

TEST_CASE("the weight of the outer result rises from 0 to 1 in each window") {
  const detail::outer_result<double> result{tree_level_input(unpolarised)};
  const auto edges = result.window_edges();
  CHECK(result.weight(edges[0] - 1e-9) == 1);
  CHECK(result.weight(173.3 * (2 - 0.32 * 0.32)) == close_to(0.5, 1e-12));
  for (const double sqrt_s : {edges[1] + 1e-9, 346.6, edges[2] - 1e-9}) CHECK(result.weight(sqrt_s) == 0);
  CHECK(result.weight(173.3 * (2 + 0.15 * 0.15)) == close_to(53.0 / 512, 1e-12));
  CHECK(result.weight(edges[3] + 1e-9) == 1);
  CHECK(result.in_upper_window(355));
  CHECK_FALSE(result.in_upper_window(365));
  CHECK(result.relative_error(300) == 0.15);
  CHECK(result.relative_error(370) == 0.015);
  CHECK(result.relative_error(400) == close_to(0.0175, 1e-3));
}

TEST_CASE("the outer results have exact derivatives") {
  using scalar = qqbar::dual<1>;
  const double sqrt_s = GENERATE(328.0, 355.0, 500.0), m_higgs = GENERATE(125.0, 20.0);
  // All parameters move along one line.
  const auto weighted = [&](auto step) {
    using T = decltype(step);
    detail::electroweak<T> weak = standard_model_in<T>();
    weak.m_higgs = m_higgs * (1 + 9 * step);
    weak.yukawa_factor = 1 + 3 * step;
    const detail::outer_result<T> result{
        {{5, 0.12 + step, 80}, weak, 173.3 + 9 * step, 1.33 + step, {50 + step, -3}, {0.5 + step, 0.5}, true}};
    return result.weight(sqrt_s + step) * result.r_ratio(sqrt_s + step);
  };
  CHECK(weighted(scalar::variable(0, 0)).gradient[0] == close_to(support::slope(weighted, 0, 2e-4), 1e-7));
}

TEST_CASE("the outer results refuse what their fits do not cover") {
  const auto refusal = [](const auto& change, const char* message) {
    detail::continuum_input<double> in = tree_level_input(unpolarised);
    change(in);
    CHECK_THROWS_WITH(detail::outer_result<double>{in},
                      Catch::Contains(message) && Catch::Contains("continuum = true"));
  };
  refusal([](auto& in) { in.pole_mass = 140; }, "pole mass = 140 GeV, must be between 146.17");
  refusal([](auto& in) { in.weak.m_z = 92; }, "m_z = 92 GeV, must be between 90.6");
  refusal([](auto& in) { in.strong.nl = 4; }, "light_flavours = 4, must be 5");
  refusal([](auto& in) { in.strong.alpha_s = 0.4; }, "alpha_s at mu = 0.4");
}
