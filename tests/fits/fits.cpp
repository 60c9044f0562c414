#include <qqbar/fit.hpp>

#include "scans.hpp"

namespace {

using four = fitter<any_top, free::mass, free::width, free::alpha_s, free::yukawa>;

/// A user's model: a straight line in sqrt(s).
template <class T>
struct line_parameters {
  T height = 1, slope = 0.1;
};

template <class To, class From>
line_parameters<To> scalar_cast(const line_parameters<From>& p) {
  return {value_of(p.height), value_of(p.slope)};
}

template <class T>
struct line_model {
  line_parameters<T> own;

  const line_parameters<T>& parameters() const { return own; }
  template <class U>
  line_model<U> with(const line_parameters<U>& p) const {
    return {p};
  }
  T cross_section(double sqrt_s) const { return own.height + own.slope * (sqrt_s - 344); }
};

struct free_height {
  static constexpr const char* name = "height";
  static constexpr double longest_step = 1;
  template <class T>
  static T& in(line_parameters<T>& p) {
    return p.height;
  }
};

fit_settings fixing(std::vector<std::string> names) {
  fit_settings s;
  s.fixed = std::move(names);
  return s;
}

}  // namespace

TEST_CASE("a fit finds the truth, also from afar") {
  const auto data = four{top_with({171.62, 1.41}), collider, full_settings()}.expected(ten_points(0.7, 0.05));
  const double start = GENERATE(171.5, 169.8, 173.5);
  const four::result r = four{top_with({start}), collider, full_settings()}.fit(data);
  CHECK(r.value("mass") == Approx(171.62).margin(1e-5).epsilon(0));
  CHECK(r.value("width") == Approx(1.41).margin(1e-5).epsilon(0));
  CHECK(r.chi2 < 1e-5);
  CHECK(r.degrees_of_freedom == 8);
}

TEST_CASE("the pulls of 1000 toys have mean 0 and width 1") {
  const four study{top_with({}), collider, full_settings()};
  const four::toy_results toys = study.toys(ten_points(0.7, 0.05), 1000, 1);
  REQUIRE(toys.failed == 0);
  four::vector mean = four::vector::Zero(), square = mean;
  double chi2 = 0;
  for (const four::result& r : toys.fits) {
    const four::vector pull = (r.values - four::vector{171.5, 1.33, 0.1184, 1}).cwiseQuotient(r.errors());
    mean += pull / 1000;
    square += pull.cwiseAbs2() / 1000;
    chi2 += r.chi2 / 1000;
  }
  // Three standard errors each.
  for (int k = 0; k < 4; ++k) {
    CHECK(mean[k] == Approx(0).margin(0.095));
    CHECK(std::sqrt(square[k]) == Approx(1).margin(0.067));
  }
  CHECK(chi2 == Approx(8).margin(0.38));
  CHECK(study.toys(ten_points(0.7, 0.05), 1, 1).fits[0].values == toys.fits[0].values);
  CHECK(study.toys(ten_points(0.7, 0.05), 1, 2).fits[0].values != toys.fits[0].values);
}

TEST_CASE("the errors of the sources add up, and each is what moving that source does") {
  const four study{top_with({}), collider, full_settings()};
  const four::result r = study.forecast(ten_points());
  four::vector sum = four::vector::Zero();
  for (const auto& source : r.sources) sum += source.errors.cwiseAbs2();
  CHECK(sum.cwiseSqrt().isApprox(r.errors(), 1e-8));

  const auto source = [&](const std::string& name) {
    return std::find_if(r.sources.begin(), r.sources.end(), [&](const auto& s) { return s.name == name; })->errors;
  };
  auto shifted = ten_points();
  for (scan_point& p : shifted) p.sqrt_s += 2.5e-3;
  shifted = study.expected(shifted);
  for (scan_point& p : shifted) p.sqrt_s -= 2.5e-3;
  CHECK(171.5 - study.fit(shifted).value("mass") == close_to(source("energy, correlated")[0], 0.01));

  beams wider = collider;
  wider.spread = energy_spread::relative_per_beam(0.00186 * 1.005);
  const auto blurred = four{top_with({}), wider, full_settings()}.expected(ten_points());
  CHECK(study.fit(blurred).value("width") - 1.33 == close_to(source("spread, correlated")[1], 0.01));
}

TEST_CASE("cross sections with a covariance give the generalised least-squares errors") {
  const runtime::model model = model_with("top", "");
  measured_cross_sections data{{341, 343, 344, 347}, {}, 1e-4 * Eigen::MatrixXd::Identity(4, 4)};
  data.covariance.array() += 4e-5;
  data.values = model.observed({}, data.sqrt_s);
  const std::vector<double> slopes = model.jacobian({}, data.sqrt_s, {"mass"});
  const Eigen::Vector4d j{slopes.data()};
  const four::result r = four{top_with({171.4}), {}, fixing({"width", "alpha_s", "yukawa"})}.fit(data);
  CHECK(r.value("mass") == Approx(171.5).margin(1e-5).epsilon(0));
  CHECK(r.error("mass") == close_to(1 / std::sqrt(j.dot(data.covariance.llt().solve(j))), 1e-5));
  CHECK(r.error("width") == 0);
  data.covariance(0, 0) = -1;
  CHECK_THROWS_WITH(four{top_with({})}.fit(data), Contains("positive definite"));
}

TEST_CASE("the profile rises by 1 at one standard deviation, and other scales shift the mass") {
  const four study{top_with({}), collider, full_settings()};
  const auto data = study.expected(ten_points());
  const double error = study.forecast(data).error("mass");
  const std::vector<double> rise = study.profile(data, "mass", {171.5 - error, 171.5, 171.5 + 2 * error});
  CHECK(rise[0] == close_to(1, 0.02));
  CHECK(rise[1] == Approx(0).margin(1e-6));
  CHECK(rise[2] == close_to(4, 0.02));

  const auto shifts = study.scale_shifts(data, {{80, 350}, {350, 350}});
  CHECK(shifts[0].norm() == 0);
  CHECK(171.5 + shifts[1][0] ==
        close_to(four{top_with({171.5, 1.33, 350}), collider, full_settings()}.fit(data).value("mass"), 1e-12));
  CHECK(std::abs(shifts[1][0]) > 0.01);
}

TEST_CASE("the width can follow the Standard Model") {
  top_parameters<> truth{171.7};
  truth.width = tied_top_width(truth);
  fit_settings s = fixing({"width", "alpha_s", "yukawa"});
  const auto data = four{top_with(truth), collider, s}.expected(ten_points());
  s.standard_model_width = true;
  CHECK(four{top_with({171.5, 2}), collider, s}.fit(data).chi2 < 1e-5);
  s.fixed.clear();
  CHECK_THROWS_WITH((four{top_with({}), collider, s}), Contains("the width must not be free"));
}

TEST_CASE("the optimised scan is the best one") {
  scan_request request{"mass", 100, 1, {}};
  for (int i = 0; i <= 40; ++i) request.candidates.push_back(339 + 0.25 * i);
  const four alone{top_with({}), collider, fixing({"width", "alpha_s", "yukawa"})};
  double best = 1;
  for (const double q : request.candidates)
    best = std::min(best, alone.forecast(std::vector<scan_point>{{q, 100}}).error("mass"));
  CHECK(alone.forecast(alone.optimise_scan(request)).error("mass") == close_to(best, 1e-9));

  const four study{top_with({}), collider, full_settings()};
  request = {GENERATE("mass", "width"), 410, 10, request.candidates};
  const auto scan = study.optimise_scan(request);
  double luminosity = 0;
  for (const scan_point& p : scan) luminosity += p.inverse_fb;
  CHECK(scan.size() == 10);
  CHECK(luminosity == close_to(410, 1e-12));
  CHECK(study.forecast(scan).error(request.parameter) < 0.97 * study.forecast(ten_points()).error(request.parameter));
}

TEST_CASE("a fit that cannot work names the parameters") {
  const auto names_in_error = [](const four& study, const std::vector<scan_point>& data) {
    try {
      study.fit(data);
    } catch (const fit_error& error) {
      return std::string{error.what()} + " [" + detail::joined(error.parameters()) + "]";
    }
    return std::string{};
  };
  const four two{top_with({}), collider, fixing({"alpha_s", "yukawa"})};
  CHECK_THAT(names_in_error(two, two.expected({{343, 10}, {343, 20}})),
             Contains("cannot separate") && Contains("[mass, width]"));
  const four nlo{top_with({}, order::nlo), collider};
  CHECK_THAT(names_in_error(nlo, nlo.expected(ten_points())), Contains("does not depend on yukawa"));
  CHECK_THAT(names_in_error(two, ten_points()), Contains("does not converge in") && Contains("mass"));
  auto far_too_many = ten_points();
  for (scan_point& p : far_too_many) p.counts = 4e5;
  CHECK_THAT(names_in_error(two, far_too_many), Contains("does not converge in") && Contains("width]"));

  CHECK_THROWS_WITH((four{top_with({}), collider, {{{"mas", 1}}}}),
                    Contains("parameter = mas, must be one of mass, width"));
  CHECK_THROWS_WITH((four{top_with({}), {}, full_settings()}), Contains("the beams must have a spread"));
  CHECK_THROWS_WITH(two.fit(std::vector<scan_point>{{343, -1}}), Contains("inverse_fb = -1"));
  CHECK_THROWS_WITH(two.fit(std::vector<scan_point>{}), Contains("number of points = 0"));
}

TEST_CASE("m_w and m_higgs are found, with the errors that finite differences give") {
  namespace f = free_parameter;
  using weak = fitter<any_top, f::m_w, free::m_higgs, f::mu, f::polarisation_electron>;
  top_parameters<> truth;
  truth.m_w = 80.9;
  truth.m_higgs = 140;
  measured_cross_sections data{{338, 341, 343, 344, 347}, {}, {}, std::vector(5, 1e-5)};
  data.values = observed_cross_sections(top_with(truth), collider, data.sqrt_s);
  const weak::result r = weak{top_with({}), collider, fixing({"mu", "polarisation_electron"})}.fit(data);
  CHECK(r.value("m_w") == close_to(80.9, 1e-6));
  CHECK(r.value("m_higgs") == close_to(140, 1e-5));

  Eigen::Matrix<double, 5, 2> slopes;
  for (const int k : {0, 1}) {
    top_parameters<> above = truth, below = truth;
    (k == 0 ? above.m_w : above.m_higgs) += 0.01;
    (k == 0 ? below.m_w : below.m_higgs) -= 0.01;
    const auto high = observed_cross_sections(top_with(above), collider, data.sqrt_s),
               low = observed_cross_sections(top_with(below), collider, data.sqrt_s);
    for (int i = 0; i < 5; ++i) slopes(i, k) = (high[i] - low[i]) / 0.02 / 1e-5;
  }
  const double ww = slopes.col(0).squaredNorm(), hh = slopes.col(1).squaredNorm(),
               wh = slopes.col(0).dot(slopes.col(1));
  CHECK(r.error("m_w") == close_to(std::sqrt(hh / (ww * hh - wh * wh)), 1e-3));
  CHECK(r.error("m_higgs") == close_to(std::sqrt(ww / (ww * hh - wh * wh)), 1e-3));
}

TEST_CASE("a fitter takes a user's model through the beams") {
  beams spread;
  spread.spread = energy_spread::in_sqrt_s(0.5);
  spread.lowest_energy = 335;
  fit_settings settings;
  settings.energy.correlated = 0.1;
  const fitter<line_model<double>, free_height> line{{}, spread, settings};
  const auto r = line.report(measured_cross_sections{{343, 345}, {1.1, 1.3}, {}, {0.02, 0.02}});
  CHECK(r.values[0] == close_to(1.2, 1e-6));
  CHECK(r.errors[0] == close_to(std::hypot(0.02 / std::sqrt(2.0), 0.1 * 0.1), 1e-6));
  settings.msbar_mass = true;
  CHECK_THROWS_WITH((fitter<line_model<double>, free_height>{{}, spread, settings}), Contains("top parameters"));
}
