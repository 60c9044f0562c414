// Rows, points and nuisance parameters.
#include "scans.hpp"

namespace {

fit_settings every_nuisance() {
  fit_settings s = full_settings();
  s.systematics = {{acts_on::efficiency, 0.005, common_to::final_state},
                   {acts_on::efficiency, 0.002, common_to::point},
                   {acts_on::background, 0.1, common_to::final_state, "leptonic"},
                   {acts_on::background, 0.03, common_to::point},
                   {acts_on::luminosity, 0.002, common_to::group},
                   {acts_on::energy, 2e-5, common_to::group, "late", true},
                   {acts_on::polarisation_electron, 0.005},
                   {acts_on::polarisation_positron, 0.01, common_to::point}};
  s.variations = {{"ultrasoft", [](top_parameters<>& p) { p.ultrasoft_form = form::derived; }},
                  {"tilt", {}, {}, {{330, -0.002}, {350, 0.003}}}};
  return s;
}

}  // namespace

TEST_CASE("rows with their own polarisations and spread expect what a direct call gives") {
  counted_events scan{{{343, 1}, {343, 1}, {345, 1}}, {{-0.8, 0.3}, {0.5, {}, "", {}, 1.1}, {}}};
  const auto values = study_of("polarisation_electron=0.1;polarisation_positron=-0.2").expected_values(scan);
  const auto direct = [](const std::string& options, const beams& b, double sqrt_s) {
    return 1000 * model_with("top", options).observed(b, {sqrt_s})[0];
  };
  const beams wide{collider.radiation, energy_spread::in_sqrt_s(1.1)};
  CHECK(values[0] == close_to(direct("polarisation_electron=-0.8;polarisation_positron=0.3", collider, 343), 1e-6));
  CHECK(values[1] == close_to(direct("polarisation_electron=0.5;polarisation_positron=-0.2", wide, 343), 1e-6));
  CHECK(values[2] == close_to(direct("polarisation_electron=0.1;polarisation_positron=-0.2", collider, 345), 1e-6));
  CHECK(values[0] > 1.2 * values[1]);
}

TEST_CASE("final states share the nuisance parameters of their point, and unnamed repeated rows are warned of") {
  fit_settings s;
  s.energy.per_point = 0.035;
  s.luminosity.per_point = 0.005;
  const runtime::fitter study = study_of("", {"mass", "width"}, s, {initial_state_radiation{}});
  counted_events whole, split;
  for (int i = 0; i < 10; ++i) {
    whole.points.push_back({340.0 + i, 20, 0.6});
    for (const char* name : {"a", "b", "c"}) {
      split.points.push_back({340.0 + i, 20, 0.2});
      split.details.push_back({{}, {}, name});
    }
  }
  const fit_report one = study.forecast(whole), three = study.forecast(split), unnamed = study.forecast(split.points);
  CHECK(one.errors[0] == Approx(0.0145).margin(5e-5));
  CHECK(three.errors[0] == close_to(one.errors[0], 1e-9));
  CHECK(unnamed.errors[0] == Approx(0.0113).margin(5e-5));
  CHECK(unnamed.warnings.has("repeated_rows"));
  CHECK(three.warnings.empty());

  for (row_details& row : split.details) {
    row.energy_error = 0.035;
    row.luminosity_error = 0.005;
  }
  s.energy.per_point = 0.1;
  s.luminosity = {};
  CHECK(study_of("", {"mass", "width"}, s, {initial_state_radiation{}}).forecast(split).errors[0] ==
        close_to(one.errors[0], 1e-9));

  split.points[1].inverse_fb = 21;
  CHECK_THROWS_WITH(study.forecast(split), Contains("rows 1 and 2") && Contains("repeat its luminosity"));
  split.details[1].final_state = "a";
  CHECK_THROWS_WITH(study.forecast(split), Contains("both have final_state = a"));
}

TEST_CASE("the gradient of the likelihood is exact for every kind of parameter, beyond four of the model too") {
  fit_settings s = every_nuisance();
  s.priors.push_back({"m_w", 0.5});
  s.standard_model_width = s.width_theory_error = true;
  const auto free = {"mass", "polarisation_positron", "background", "background:hadronic", "efficiency:late"};
  const runtime::fitter study = study_of("polarisation_positron=0.2", {free.begin(), free.end()}, s);
  counted_events design = polarised_scan();
  for (std::size_t i = 6; i < 9; ++i) design.details[i].polarisation_positron.reset();
  const runtime::fit_function f = study.likelihood(study.expected_data(design), true);
  std::vector<double> at = f.start;
  for (std::size_t k = 0; k < at.size(); ++k) at[k] += f.errors[k] * std::sin(1.0 + 3.0 * k);
  const std::vector<double> gradient = f.evaluate(at).second;
  for (std::size_t k = 0; k < at.size(); ++k) {
    std::vector<double> above = at, below = at;
    above[k] += 1e-3 * f.errors[k];
    below[k] -= 1e-3 * f.errors[k];
    INFO(f.names[k]);
    CHECK(gradient[k] * f.errors[k] ==
          Approx((f.evaluate(above).first - f.evaluate(below).first) / 2e-3).epsilon(1e-4).margin(1e-5));
  }
}

TEST_CASE("toys of a polarised scan with every kind of nuisance parameter have unit pulls") {
  fit_settings s = every_nuisance();
  s.msbar_mass = true;
  const runtime::fitter study = study_of("", {"mass", "width", "background:hadronic"}, s);
  const fit_report r = study.forecast(polarised_scan());
  REQUIRE(r.names ==
          std::vector<std::string>{"mass", "width", "alpha_s", "yukawa", "background:hadronic", "msbar_mass"});
  for (std::size_t k = 0; k < r.names.size(); ++k) {
    double variance = 0;
    for (const auto& source : r.sources) variance += source.second[k] * source.second[k];
    CHECK(std::sqrt(variance) == close_to(r.errors[k], 1e-7));
  }
  scans::check_unit_pulls(study, polarised_scan(), 300);
}

TEST_CASE("an energy error of 0.2 GeV shifts the line exactly, and leaves unit pulls") {
  fit_settings s;
  s.energy.correlated = 0.2;
  const beams b = GENERATE(true, false) ? collider : beams{initial_state_radiation{}};
  const runtime::fitter study = study_of("", {"mass", "width"}, s, b);
  scans::check_unit_pulls(study, ten_points(), 300);

  auto shifted = ten_points();
  for (scan_point& p : shifted) p.sqrt_s += 0.6;
  shifted = study_of("", {"mass"}, {}, b).expected(shifted);
  for (scan_point& p : shifted) p.sqrt_s -= 0.6;
  CHECK(study.likelihood(shifted, true).evaluate({171.5, 1.33, 3}).first == Approx(9).margin(1e-3));
}

TEST_CASE("points at the ends of the range keep their energy error") {
  fit_settings s;
  s.energy.per_point = 0.1;
  auto scan = ten_points(1, 0.05);
  const double without = study_of("", {"mass"}, s).forecast(scan).errors[0];
  scan.push_back({330.2, 1e-3, 1, 0.05});
  CHECK(study_of("", {"mass"}, s).forecast(scan).errors[0] == close_to(without, 1e-4));
  scan.back().sqrt_s = 329;
  CHECK_THROWS_WITH(study_of("", {"mass"}, s).forecast(scan), Contains("sqrt_s = 329 GeV"));
}

TEST_CASE("eliminating the parameters of points equals a dense covariance") {
  fit_settings s;
  s.luminosity = {0.004, 0.01};
  measured_cross_sections data{{340, 342, 343, 344, 347}, {}, {}, std::vector(5, 0.003)};
  const runtime::fitter with = study_of("", {"mass", "width"}, s);
  data = std::get<measured_cross_sections>(with.expected_data(data));
  const fit_report sparse = with.forecast(data);

  const Eigen::Map<Eigen::VectorXd> sigma{data.values.data(), 5};
  data.errors.clear();
  data.covariance.resize(5, 5);
  for (int i = 0; i < 5; ++i) data.covariance.col(i) = 0.004 * 0.004 * sigma[i] * sigma;
  data.covariance.diagonal().array() += 0.003 * 0.003;
  s.luminosity.correlated = 0;
  CHECK(study_of("", {"mass", "width"}, s).forecast(data).errors[1] == close_to(sparse.errors[1], 1e-9));
  scans::check_unit_pulls(study_of("", {"mass", "width"}, s), data, 200);
  data.covariance.diagonal() += (0.01 * sigma).cwiseAbs2();
  CHECK(study_of("").forecast(data).errors[1] == close_to(sparse.errors[1], 1e-9));
}

TEST_CASE("10000 points with errors of their own are fitted") {
  std::vector<scan_point> scan;
  for (int i = 0; i < 1000; ++i) {
    for (const scan_point& p : ten_points()) scan.push_back({p.sqrt_s + 1e-7 * i, p.inverse_fb / 1000});
  }
  fit_settings s;
  s.luminosity.per_point = 1e-3 * std::sqrt(1000);
  s.energy.per_point = 5e-3;
  const fit_report r =
      study_of("", {"mass", "width"}, s, {}).fit(study_of("mass=171.55", {"mass"}, {}, {}).expected(scan));
  s.luminosity.per_point = 1e-3;
  s.energy.per_point = 5e-3 / std::sqrt(1000);
  CHECK(r.values[0] == Approx(171.55).margin(1e-5).epsilon(0));
  CHECK(r.errors[0] ==
        close_to(study_of("mass=171.55", {"mass", "width"}, s, {}).forecast(ten_points()).errors[0], 1e-3));
}

TEST_CASE("a fit uses the cut of a direct call, wherever it starts") {
  const auto [start, truth] =
      GENERATE(std::pair{"order=nlo;mass=175", "order=nlo;mass=174"}, std::pair{"mass=165.6", "mass=165"});
  const runtime::model model = model_with("top", truth);
  const double mass = model.settings().top("").mass;
  measured_cross_sections data{{}, {}, {}, std::vector(10, 0.003)};
  for (int i = 0; i < 10; ++i) data.sqrt_s.push_back(2 * mass - 3 + 0.75 * i);
  data.values = model.observed(collider, data.sqrt_s);
  const fit_report r = study_of(start).fit(data);
  CHECK(r.values[0] == Approx(mass).margin(1e-5).epsilon(0));
  CHECK(r.lowest_energy == close_to(lowest_energy_of(model.top(""), collider), 1e-6));
}

TEST_CASE("settings that contradict the data or each other are named") {
  const auto forecast_with = [](const systematic& s, const runtime::scan_data& design) {
    fit_settings settings;
    settings.systematics = {s};
    return study_of("", {"mass"}, settings).forecast(design);
  };
  CHECK_THROWS_WITH(forecast_with({acts_on::energy, 0.01, common_to::group, "erly"}, polarised_scan()),
                    Contains("the group erly") && Contains("only early, late"));
  CHECK_THROWS_WITH(forecast_with({acts_on::efficiency, 0.01, common_to::final_state}, ten_points()),
                    Contains("a final state"));
  CHECK_THROWS_WITH(forecast_with({acts_on::background, 0.01}, ten_points()), Contains("must have a background"));
  CHECK_THROWS_WITH(forecast_with({acts_on::polarisation_electron, 0.01}, ten_points()),
                    Contains("must have a polarisation"));
  CHECK_THROWS_WITH(forecast_with({acts_on::energy, -1}, ten_points()), Contains("error of the energy = -1 GeV"));
  CHECK_THROWS_WITH(study_of("", {"mass", "background:x"}).forecast(polarised_scan()), Contains("background:x"));
  CHECK_THROWS_WITH(study_of("", {"mass", "background"}).forecast(ten_points()),
                    Contains("does not depend on background"));
  CHECK_THROWS_WITH(study_of("", {"mass", "luminosity", "efficiency"}).forecast(ten_points()),
                    Contains("cannot separate luminosity, efficiency"));
  CHECK_THROWS_WITH(study_of("", {"mas"}), Contains("parameter = mas, must be one of mass"));
  CHECK_THROWS_WITH(study_of("", {"yukawa", "yukawa_factor"}), Contains("yukawa is named twice"));
  CHECK_THROWS_WITH(study_of("", {"invariant_mass_cut"}), Contains("invariant_mass_cut is unset"));
  fit_settings s;
  s.variations = {{"heavier", [](top_parameters<>& p) { p.mass += 1; }}};
  CHECK_THROWS_WITH(study_of("", {"mass"}, s), Contains("heavier changes mass"));
  s.variations = {{"short", {}, {}, {{341, 0.01}, {350, 0.01}}}};
  CHECK_THROWS_WITH(study_of("", {"mass"}, s).forecast(ten_points()), Contains("table of a variation = 340 GeV"));
  s.variations.clear();
  s.width_error = 0.01;
  CHECK_THROWS_WITH(study_of("", {"mass"}, s), Contains("standard_model_width must be set"));
}
