// The measured moments, and the bottom mass with its errors.
#include "../../interfaces/table/masses.hpp"
#include "../support/models.hpp"

TEST_CASE("the measured tenth moment is that of arXiv:1605.03010") {
  const measured_moments moments;
  CHECK(moments(10).total == Approx(0.2648).margin(3e-4));
  CHECK(moments(10).error == Approx(0.0036).margin(5e-5));
  CHECK(moments.warnings().empty());
}

TEST_CASE("the measured moments and their correlation agree with an independent implementation") {
  const measured_moments moments;
  CHECK(moments(6).resonances == close_to(0.186102722388, 1e-10));
  CHECK(moments(6).continuum == close_to(0.0243531709487, 1e-10));
  const std::vector<double> c = moments.covariance({6, 10});
  CHECK(std::sqrt(c[0]) == close_to(0.00875569101626, 1e-10));
  CHECK(c[1] / std::sqrt(c[0] * c[3]) == close_to(0.743884337919, 1e-10));
}

TEST_CASE("points of R_b become bins, whose own errors average out and whose common error does not") {
  std::vector<ratio_point> common, own;
  for (int i = 400; i >= 0; --i) {
    const double sqrt_s = 10.6178 + (11.2062 - 10.6178) * i / 400;
    common.push_back({sqrt_s, 0.3, 0, 0.013});
    own.push_back({sqrt_s, 0.3, 0.013, 0});
  }
  moment_data data;
  data.bins = bins_from_points(common);
  CHECK(measured_moments{data}(10).total == close_to(measured_moments{}(10).total, 1e-13));
  CHECK(measured_moments{data}(10).error == close_to(measured_moments{}(10).error, 1e-13));
  const double all_together = measured_moments{{{}, data.bins, 0, 0}}(1).error;
  CHECK(measured_moments{{{}, bins_from_points(own), 0, 0}}(1).error == close_to(all_together / 20, 0.01));
}

TEST_CASE("bad measurements are refused, and doubtful ones warned of") {
  moment_data data;
  data.bins.push_back({11.3, 11.4, 0.3});
  CHECK_THROWS_WITH(measured_moments{data}, Contains("must be the upper one of the bin before"));
  data.bins = {{10.5, 11.2, 0.3}};
  CHECK_THAT(measured_moments{data}.warnings()[0].message, Contains("may count twice"));
  data.bins = {{11, 11.2, 0.3}};
  CHECK_THAT(measured_moments{data}.warnings()[0].message, Contains("is missing"));
  data.resonances[0].leptonic_width = 1.34;
  CHECK_THROWS_WITH(measured_moments{data}, Contains("leptonic width of a resonance = 1.34 GeV"));
  CHECK_THROWS_WITH(bins_from_points({{11, 0.3}, {11, 0.4}}), Contains("given once"));
}

TEST_CASE("a mass with mu tied to it gives the moment back, with a charm mass too") {
  using D = runtime::gradient;
  const measured_moment moment{10, 0.265, 0.0036, 2, {}, true};
  bottom_parameters<> p = sum_rule_parameters();
  const moment_mass found = detail::solve_for_mass<D>(bottom_with(p), moment);
  const auto at = [&](double mass) { return p.mass = p.mu = mass, bottom_with(p).moment(10, 2).total; };
  CHECK(at(found.mass) == close_to(0.265, 1e-8));
  CHECK(found.error == close_to(0.0036 * 2e-4 / (at(found.mass - 1e-4) - at(found.mass + 1e-4)), 1e-4));
}

TEST_CASE("the mass from a moment has exact derivatives") {
  using D = runtime::gradient;
  const measured_moment moment{10, 0.265, 0, 6, {}, true};
  auto g = scalar_cast<D>(bottom_parameters<>{});
  g.alpha_s.gradient[2] = 1;
  const basic_any_bottom<D> model{{}, g};
  const auto with_coupling = [&](double alpha_s) {
    return g.alpha_s = alpha_s, mass_from_moment(model.with(g), moment).mass;
  };
  CHECK(solve_mass(model, moment).gradient[2] == close_to(support::slope(with_coupling, 0.1184, 2e-4), 1e-6));
}

TEST_CASE("each range of the error budget is an option") {
  const runtime::model massless = model_with("bottom", "");
  sum_rule_settings recipe;
  recipe.vary_mu = recipe.vary_scheme_scale = recipe.vary_conversion_mu = {};
  recipe.vary_n.emplace();
  recipe.alpha_s_error = 0;
  recipe.fewer_levels = 6;
  const sum_rule_result alone = runtime::sum_rule_of(massless, recipe);
  CHECK(alone.errors.back().source == "experiment");
  CHECK(alone.total.up.mass == alone.errors.back().up.mass);
  CHECK(alone.total.down.msbar_mass == alone.errors.back().down.msbar_mass);

  recipe.vary_mu = {3};
  const double at_three = model_with("bottom", "mu=3").mass_from_moment({10, alone.moment.total}).mass;
  CHECK(runtime::sum_rule_of(massless, recipe).errors[0].down.mass == close_to(at_three - alone.value.mass, 1e-6));
  recipe.vary_mu = {0.3};
  CHECK_THROWS_WITH(runtime::sum_rule_of(massless, recipe), Contains("this is the variation vary_mu = 0.3"));
}
