// The valid range, and the numbers that come with a warning.
#include "../support/models.hpp"

namespace {

std::string topics_of(const warning_list& list) {
  std::string topics;
  for (const warning& w : list) topics += (topics.empty() ? "" : " ") + w.topic;
  return topics;
}

}  // namespace

TEST_CASE("the valid range ends where the series turns negative") {
  const any_top nlo = top_with({}, order::nlo);
  const energy_range range = nlo.valid_range();
  CHECK(range.low == Approx(330).margin(2));
  CHECK(nlo.cross_section(range.low) >= 0);
  CHECK(nlo.cross_section(range.low - 1e-5) < 0);
  CHECK(range.high == close_to(2.2 * nlo.pole_mass(), 1e-12));
  CHECK(top_with({}).valid_range().contains(330));
}

TEST_CASE("negative values among narrow peaks do not push the valid range above the ground state") {
  const double width = GENERATE(0.01, 0.02, 0.1, 0.445, 0.45);
  for (const scheme s : {scheme::ps, scheme::ps_shift, scheme::one_s}) {
    const any_top model = top_with({171.5, width}, order::n3lo, s);
    CHECK(model.valid_range().low <= 2 * 171.5 + model.energy_level(1));
  }
  const auto lowest = [](double w) { return top_with({171.5, w}, order::n3lo, scheme::ps).valid_range().low; };
  CHECK(lowest(0.445) == Approx(lowest(0.45)).margin(0.2));
}

TEST_CASE("the lowest valid energy has its derivative on both branches") {
  const order at = GENERATE(order::nlo, order::n3lo);
  top_parameters<runtime::gradient> p;
  p.mass = runtime::gradient::variable(171.5, 0);
  const auto lowest = [at](double mass) { return top_with({mass}, at).valid_range().low; };
  CHECK(basic_any_top<runtime::gradient>{{at}, p}.lowest_valid_energy().gradient[0] ==
        close_to(support::slope(lowest, 171.5, 0.1), 1e-5));
}

TEST_CASE("cross sections that mean nothing are returned with a warning, and good ones without") {
  const any_top model = top_with({});
  CHECK(model.warnings({326, 340, 344, 353}).empty());
  CHECK(topics_of(model.warnings(354)) == "high_velocity");
  CHECK_THAT(model.warnings(365)[0].message, Contains("continuum"));
  CHECK(topics_of(model.warnings(322)) == "energy_range");
  CHECK(topics_of(model.warnings(300)) == "energy_range negative_value");
  CHECK(topics_of(top_with({}, order::nlo).warnings(327)) == "energy_range negative_value");
  CHECK(model.warnings({344, 1000, 1001})[0].text() == model.warnings(1000)[0].message + " (and 1 more like it)");

  const auto topics_with = [](const char* options) {
    return topics_of(model_with("top", options).common().warnings(344));
  };
  CHECK(topics_with("mu=25") == "low_scale");
  CHECK(topics_with("m_higgs=60") == "light_higgs");
  CHECK(topics_with("mu=40;m_higgs=60;yukawa_factor=0").empty());
  CHECK(bottom_with({4.5, 2.5}).warnings(10.5).has("low_scale"));

  CHECK(bottom_with({}).warnings({9, 10.3}).empty());
  CHECK(bottom_with({}).warnings(12).has("energy_range"));
}

TEST_CASE("levels and moments warn where the series turns negative") {
  CHECK(bottom_with({}).level_warnings(1).empty());
  CHECK(bottom_with({4.5, 1.5}).level_warnings(1).has("negative_value"));
  const any_bottom usual = bottom_with({}), low = bottom_with({4.5, 2});
  CHECK(usual.moment_warnings(usual.moment(10)).empty());
  CHECK(low.moment_warnings(low.moment(10)).has("negative_value"));
}
