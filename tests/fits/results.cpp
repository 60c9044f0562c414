// What is made from the likelihood. The FCC-ee figures are those of Defranchis et al., arXiv:2503.18713.
#include <qqbar/masses.hpp>
#include <qqbar/width.hpp>

#include "scans.hpp"

namespace {

std::vector<scan_point> fcc_points() { return ten_points(1 / 1.44); }  // the study inflates its errors by 1.2

variation setting(const std::string& start, const std::string& name, const runtime::value& value) {
  return runtime::variation_of(support::settings_with("top", start), {{name, value}});
}

scan_request mass_request(int points) {
  scan_request request{"mass", 410, points};
  for (int i = 0; i <= 28; ++i) request.candidates.push_back(340 + 0.25 * i);
  return request;
}

}  // namespace

TEST_CASE("the FCC-ee errors and impacts are the published ones, and an impact is the fit without its source") {
  const fit_report r = study_of("", {"mass", "width"}, full_settings()).forecast(fcc_points());
  CHECK(r.errors[0] == close_to(6.8e-3, 0.01));
  CHECK(r.errors[1] == close_to(11.5e-3, 0.04));
  CHECK(line_of(r.impacts, "statistics")[0] == close_to(4.3e-3, 0.02));
  CHECK(line_of(r.impacts, "prior on yukawa")[0] == close_to(4.2e-3, 0.04));
  CHECK(r.warnings.empty());

  CHECK(line_of(r.impacts, "statistics")[1] == close_to(study_of("").forecast(fcc_points()).errors[1], 1e-6));
  fit_settings s = full_settings();
  s.energy.per_point = 0;
  const double without = study_of("", {"mass", "width"}, s).forecast(fcc_points()).errors[0];
  CHECK(std::hypot(without, line_of(r.impacts, "energy, per point")[0]) == close_to(r.errors[0], 1e-5));
}

TEST_CASE("the MSbar mass takes its error through the covariance") {
  fit_settings s = full_settings();
  s.msbar_mass = true;
  const fit_report r = study_of("", {"mass", "width"}, s).forecast(fcc_points());
  top_parameters<runtime::gradient> p;
  p.mass.gradient[0] = p.alpha_s.gradient[1] = 1;
  const runtime::gradient msbar = convert_mass(p, scheme::ps_shift, scheme::msbar_shift);
  const double by_mass = msbar.gradient[0], by_coupling = msbar.gradient[1];
  const double uncorrelated = std::hypot(by_mass * r.errors[0], by_coupling * r.errors[2]);
  CHECK(r.values[4] == close_to(msbar.value, 1e-12));
  CHECK(r.errors[4] ==
        close_to(std::sqrt(uncorrelated * uncorrelated + 2 * by_mass * by_coupling * r.covariance[0][2]), 1e-6));
  CHECK(r.errors[4] < 0.85 * uncorrelated);
}

TEST_CASE("shifts under any option have an envelope, and a failed variation is flagged in its row") {
  const std::string start = "mu=170;mu_w=170";
  const runtime::fitter study = study_of(start, {"mass", "width"}, full_settings());
  const runtime::scan_data data = study.expected_data(fcc_points());
  std::vector<variation> scales;
  for (const double mu : {70.0, 90.0, 120.0, 350.0, 0.2}) scales.push_back(setting(start, "mu", mu));
  const theory_shifts all = study.shifts(data, scales);
  CHECK((all.up[0] - all.down[0]) / 2 == close_to(0.035, 0.1));
  CHECK(all.down[0] == all.rows[3].shifts[0]);
  CHECK(all.rows[4].name == "mu = 0.2");
  CHECK(all.rows[4].shifts.empty());
  CHECK_FALSE(all.rows[4].failure.empty());
  CHECK(all.warnings.has("failed_variation"));

  const theory_shifts others = study.shifts(data, {setting(start, "order", std::string{"n2lo"}),
                                                   setting(start, "alpha_s", 0.1185), setting(start, "mass", 172.0)});
  CHECK(171.5 + others.rows[0].shifts[0] ==
        close_to(study_of(start + ";order=n2lo", {"mass", "width"}, full_settings()).fit(data).values[0], 1e-10));
  CHECK(others.rows[1].shifts[0] == close_to(line_of(study.fit(data).sources, "prior on alpha_s")[0], 0.01));
  CHECK_THAT(others.rows[2].failure, Contains("mass is free"));
}

TEST_CASE("a small variation as a nuisance parameter adds its shift to the error") {
  variation v = setting("", "mu", 82.0);
  SECTION("another option") {}
  SECTION("other beams") { v = {"wider", {}, beams{collider.radiation, energy_spread::relative_per_beam(0.00187)}}; }
  SECTION("a table") { v = {"tilt", {}, {}, {{345, 1e-3}, {340, 0}}}; }
  fit_settings s;
  s.variations = {v};
  const runtime::fitter plain = study_of("");
  const std::vector<double> shift = plain.shifts(plain.expected_data(ten_points()), {v}).rows[0].shifts,
                            line = line_of(study_of("", {"mass", "width"}, s).forecast(ten_points()).sources, v.name);
  // The two agree to first order in the whole shift, of which one parameter may have next to nothing.
  CHECK(std::hypot(line[0] - std::abs(shift[0]), line[1] - std::abs(shift[1])) < 0.03 * std::hypot(shift[0], shift[1]));
}

TEST_CASE("a slight variation as a nuisance parameter does not absorb the shift under a large one") {
  variation slight = setting("", "mu", 80.1), large = setting("", "mu", 350.0);
  SECTION("options") {}
  SECTION("beams") {
    slight = {"slight", {}, beams{collider.radiation, energy_spread::relative_per_beam(0.001861)}};
    large = {"large", {}, beams{initial_state_radiation::precise(), collider.spread}};
  }
  fit_settings s;
  s.variations = {slight};
  const runtime::scan_data data = study_of("").expected_data(ten_points());
  CHECK(study_of("", {"mass", "width"}, s).shifts(data, {large}).rows[0].shifts[0] ==
        close_to(study_of("").shifts(data, {large}).rows[0].shifts[0], 1e-3));
}

TEST_CASE("a variation that changes nothing, leaves the valid range or redefines the mass says so") {
  const runtime::fitter study = study_of("continuum=true");
  const runtime::scan_data far = study.expected_data(std::vector<scan_point>{{341, 9}, {343, 9}, {365, 1}});
  CHECK(study.shifts(far, {setting("continuum=true", "mu", 90.0)}).warnings.empty());
  fit_settings s;
  s.variations = {setting("continuum=true", "continuum", false)};
  for (const warning_list& list :
       {study.shifts(far, s.variations).warnings, study_of("continuum=true", {"mass"}, s).forecast(far).warnings}) {
    REQUIRE(list.size() == 1);
    CHECK_THAT(list[0].message, Contains("with the variation continuum = false: sqrt_s = 365"));
  }

  const runtime::fitter plain = study_of("");
  const runtime::scan_data data = plain.expected_data(polarised_scan());
  const auto shifts = [&](const char* name, const runtime::value& value) {
    return plain.shifts(data, {setting("", name, value)});
  };
  CHECK(shifts("scheme_scale", 25.0).warnings.has("mass_definition"));
  CHECK(shifts("scheme", std::string{"one_s_shift"}).warnings.has("mass_definition"));
  CHECK_FALSE(shifts("scheme", std::string{"ps"}).warnings.has("mass_definition"));
  CHECK(shifts("scheme_scale", 20.0).warnings.empty());
  CHECK_THAT(shifts("polarisation_electron", 0.5).rows[0].failure, Contains("every row has its own"));
  CHECK(study_of("", {"mass"}, {{{"polarisation_electron", 0.01}}}).forecast(data).warnings.has("no_effect"));
}

TEST_CASE("contours touch the profile errors, and bend where the likelihood does") {
  const runtime::fitter study = study_of("", {"mass", "width"}, full_settings());
  const runtime::scan_data data = study.expected_data(fcc_points());
  const contour_line line = study.contours(data, "mass", "yukawa", {1}, 16)[0];
  REQUIRE(line.missing == 0);
  CHECK(study.profile(data, "mass", {*std::max_element(line.x.begin(), line.x.end())})[0] == close_to(1, 2e-3));

  const runtime::fitter poor = study_of("");
  const runtime::scan_data few = poor.expected_data(std::vector<scan_point>{{341, 0.3}, {343, 0.3}, {345, 0.3}});
  const contour_line wide = poor.contours(few, "mass", "width", {two_sigma_contour}, 12)[0];
  const runtime::fit_function f = poor.likelihood(few);
  REQUIRE(wide.x.size() == 12);
  for (std::size_t i = 0; i < 12; ++i)
    CHECK(f.evaluate({wide.x[i], wide.y[i]}).first == close_to(two_sigma_contour, 1e-3));
  CHECK(wide.y[3] - 1.33 > 1.1 * (1.33 - wide.y[9]));
}

TEST_CASE("forecasts over a range equal single ones, and flag what fails") {
  const auto by_luminosity = study_of("").forecasts(ten_points(), "luminosity", {410, 1640, -1});
  CHECK(by_luminosity[0].report.errors[0] == close_to(study_of("").forecast(ten_points()).errors[0], 1e-12));
  CHECK(by_luminosity[1].report.errors[0] == close_to(by_luminosity[0].report.errors[0] / 2, 1e-9));
  CHECK_THAT(by_luminosity[2].failure, Contains("inverse_fb"));

  const runtime::fitter study = study_of("", {"mass", "width"}, full_settings());
  fit_settings s = full_settings();
  std::string name, options;
  double value = 0;
  beams b = collider;
  SECTION("a prior") { name = "prior:alpha_s", value = s.priors[0].error = 9e-4; }
  SECTION("a nuisance") { name = "energy_correlated", value = s.energy.correlated = 0.03; }
  SECTION("an option") { name = "mass", value = 172, options = "mass=172"; }
  SECTION("the spread") { name = "spread", b.spread = energy_spread::in_sqrt_s(value = 0.8); }
  CHECK(study.forecasts(ten_points(), name, {value})[0].report.errors[0] ==
        close_to(study_of(options, {"mass", "width"}, s, b).forecast(ten_points()).errors[0], 1e-9));
  CHECK_THROWS_WITH(study.forecasts(ten_points(), "lumi", {1}), Contains("setting = lumi"));
}

TEST_CASE("the tied width is the complete one unless the manual's is asked for, and has its theory error") {
  fit_settings s;
  s.standard_model_width = true;
  const auto width_used = [&s](const std::string& options) {
    const runtime::fitter study = study_of(options, {"mass"}, s);
    const fit_report r = study.forecast(ten_points());
    const runtime::settings used = study.fitted_settings(r);
    CHECK(study.curve(r, {342})[0] == close_to(runtime::model{used}.observed(collider, {342})[0], 1e-6));
    return used.top("").width;
  };
  CHECK(width_used("width_form=manual") == close_to(top_width(top_parameters<>{}), 1e-12));
  CHECK(width_used("width_form=manual") / width_used("") == Approx(1.027).margin(0.002));
  CHECK(study_of("m_higgs=400", {"mass"}, s).forecast(ten_points()).warnings.has("width_range"));

  s.width_theory_error = true;
  const fit_report tied = study_of("", {"mass"}, s).forecast(ten_points());
  const double wider = tied_top_width(top_parameters<>{}) + tied_top_width_error(top_parameters<>{});
  const auto data = study_of("width=" + detail::quantity(wider)).expected(ten_points());
  CHECK(tied.names == std::vector<std::string>{"mass"});
  CHECK(line_of(tied.sources, "theory of the width")[0] ==
        close_to(std::abs(study_of("", {"mass"}, s).fit(data).values[0] - 171.5), 0.03));
}

TEST_CASE("results that mean little come with a warning") {
  auto data = study_of("").expected(ten_points());
  CHECK(study_of("").fit(data).warnings.empty());
  data[4].counts *= 1.1;
  CHECK(study_of("").fit(data).warnings.has("chi2"));
  CHECK(study_of("").forecast(std::vector<scan_point>{{349, 1}, {349.5, 1}}).warnings.has("undetermined"));
  data.push_back({365, 100});
  CHECK_FALSE(study_of("").forecast(data).warnings.empty());
  fit_settings s;
  s.luminosity.correlated = 0.002;
  data = study_of("").expected(ten_points());
  for (scan_point& p : data) p.counts *= 1.2;
  CHECK(study_of("", {"mass"}, s).fit(data).warnings.has("nuisance_pull"));
}

TEST_CASE("a planned scan keeps its spacing, serves several parameters, and survives an unknown mass") {
  const runtime::fitter study = study_of("");
  const auto errors = [](const std::vector<scan_point>& scan, const std::string& options = "") {
    return study_of(options).forecast(scan).errors;
  };
  scan_request request = mass_request(6);
  request.least_spacing = 1;
  const auto spaced = study.optimise_scan(request);
  REQUIRE(spaced.size() == 6);
  for (std::size_t i = 1; i < 6; ++i) CHECK(spaced[i].sqrt_s - spaced[i - 1].sqrt_s >= 1);
  CHECK(errors(spaced)[0] < 0.9 * errors(ten_points())[0]);
  request.least_spacing = 2;
  CHECK_THROWS_WITH(study.optimise_scan(request), Contains("least_spacing = 2 GeV") && Contains("only 4"));

  request = mass_request(3);
  const auto for_mass = study.optimise_scan(request);
  request.parameter = "width";
  const auto for_width = study.optimise_scan(request);
  request.parameters = {"mass", "width"};
  const auto loss = [&](const std::vector<scan_point>& scan) {
    return std::hypot(errors(scan)[0] / errors(for_mass)[0], errors(scan)[1] / errors(for_width)[1]);
  };
  CHECK(loss(study.optimise_scan(request)) < 0.99 * std::min(loss(for_mass), loss(for_width)));

  request = mass_request(3);
  request.mass_uncertainty = 0.4;
  const auto worst = [&](const std::vector<scan_point>& scan) {
    return std::max(errors(scan, "mass=171")[0], errors(scan, "mass=172")[0]);
  };
  CHECK(worst(study.optimise_scan(request)) < 0.9 * worst(for_mass));
}

TEST_CASE("a scan is planned with final states, and around points that stay") {
  fit_settings s;
  s.luminosity.per_point = 0.003;
  const runtime::fitter study = study_of("", {"mass", "width"}, s);
  scan_request plain = mass_request(3), split = plain;
  plain.efficiency = 0.6;
  split.rows = {{{0, 1, 0.4}, {0, 1, 0.2}}, {{{}, {}, "a"}, {{}, {}, "b"}}};
  const counted_events planned = planned_rows(split, study.optimise_scan(split));
  CHECK(planned.points.size() == 6);
  CHECK(study.forecast(planned).errors[0] == close_to(study.forecast(study.optimise_scan(plain)).errors[0], 1e-6));

  plain.points = 1;
  plain.others.points = {{340.1, 100}};
  CHECK(study.optimise_scan(plain).at(0).sqrt_s == Approx(342.5).margin(0.6));
}
