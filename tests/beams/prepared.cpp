// The cut, prepared beams and the sources that beams take.
#include <qqbar/beams.hpp>
#include <qqbar/sampling.hpp>
#include <qqbar/uncertainty.hpp>

#include "../support/models.hpp"

namespace {

const beams with_spread{initial_state_radiation{}, energy_spread::relative_per_beam(0.00186)};

/// Radiation and a spectrum whose tail passes every cut.
beams linear_collider(int bins) {
  std::vector<spectrum_bin> histogram;
  histogram.reserve(bins);
  for (int i = 0; i < bins; ++i) {
    histogram.push_back(
        {0.9 + 0.1 * i / bins, 0.9 + 0.1 * (i + 1) / bins, 1 + 1.0 * i / bins + 500 * std::pow(1.0 * i / bins, 200)});
  }
  return {initial_state_radiation{}, {}, luminosity_spectrum::from_histogram(histogram)};
}

/// A mass on each branch of the default cut, and an energy on the rise of its cross section.
struct branch {
  order at;
  double mass, sqrt_s;
};
constexpr branch branches[] = {
    {order::n3lo, 171.5, 341}, {order::n3lo, 165, 328}, {order::n3lo, 178, 352}, {order::nlo, 175, 347}};

struct toy_parameters {
  double mu = 80;
  double height = 1;
};

/// A user's model: a smooth step with a scale.
struct toy_model {
  toy_parameters p;

  double cross_section(double q) const { return p.height * (2 + std::atan(q - 344)) * (1 + p.mu / 1000); }
  energy_range valid_range() const { return {320, 380}; }
  const toy_parameters& parameters() const { return p; }
  toy_model with(const toy_parameters& other) const { return {other}; }
};

double plain_function(double q) { return toy_model{}.cross_section(q); }

}  // namespace

TEST_CASE("the default cut is 330 GeV, 10 GeV below threshold, or the end of the valid range") {
  CHECK(lowest_energy_of(top_with({171.5}), with_spread) == 330);
  CHECK(lowest_energy_of(top_with({165}), with_spread) == close_to(top_with({165}).threshold() - 10, 1e-15));
  CHECK(lowest_energy_of(top_with({178}), with_spread) == close_to(top_with({178}).threshold() * 15 / 16, 1e-12));
  const double zero = lowest_energy_of(top_with({175}, order::nlo), with_spread);
  CHECK(zero > 330);
  CHECK(top_with({175}, order::nlo).cross_section(zero) == Approx(0).margin(1e-8));
}

TEST_CASE("derivatives hold the move of the cut, on each of its branches") {
  const beams b = GENERATE(beams{with_spread}, linear_collider(7), beams{initial_state_radiation::precise()});
  for (const branch& c : branches) {
    INFO("mass = " << c.mass << (b.spectrum ? " with a spectrum" : ""));
    const auto direct = [&](double mass) { return observed_cross_section(top_with({mass}, c.at), b, c.sqrt_s); };
    const double expected = support::slope(direct, c.mass, 0.004);
    auto s = support::settings_with("top", "mass=" + std::to_string(c.mass));
    s.configuration.order = c.at;
    const runtime::model model{s};
    CHECK(model.jacobian(b, {c.sqrt_s}, {"mass"})[0] == close_to(expected, 2e-6));
    const prepared_beams elsewhere{top_with({c.mass + 0.13}, c.at), b, {c.sqrt_s}};
    CHECK(model.with_derivatives(elsewhere, {"mass"}).slopes[0] == close_to(expected, 2e-5));
  }
}

TEST_CASE("prepared beams give another mass its own cut, without preparing again") {
  const beams b = GENERATE(beams{with_spread}, linear_collider(1000), beams{{}, with_spread.spread});
  for (const branch& c : branches) {
    const std::vector<double> sqrt_s{c.sqrt_s, c.sqrt_s + 3};
    const prepared_beams prepared{top_with({c.mass}, c.at), b, sqrt_s};
    for (const double shift : {-0.21, 0.0, 0.17}) {
      INFO("mass = " << c.mass + shift << (b.spectrum ? " with a spectrum" : ""));
      const any_top model = top_with({c.mass + shift}, c.at);
      const auto values = prepared.if_near(model);
      REQUIRE(values);
      CHECK_THAT(*values, Catch::Approx(observed_cross_sections(model, b, sqrt_s)).epsilon(5e-7));
    }
  }
}

TEST_CASE("prepared beams notice a spike of the spectrum that the cut crosses") {
  const double cut = lowest_energy_of(top_with({165}), with_spread);
  const beams b{{}, {}, luminosity_spectrum::from_histogram({{1, 1, 1}, {(cut + 0.5) / 330, (cut + 0.5) / 330, 1}})};
  const prepared_beams prepared{top_with({165}), b, {330}};
  for (const double mass : {165.2, 165.3}) {
    CHECK(prepared(top_with({mass}))[0] == close_to(observed_cross_section(top_with({mass}), b, 330), 1e-6));
  }
}

TEST_CASE("prepared beams refuse what a direct call refuses") {
  const prepared_beams prepared{top_with({}), with_spread, {341, 344}};
  CHECK_THROWS_WITH(prepared(top_with({171.5, 0})), Contains("width = 0 GeV"));
  CHECK_THROWS_WITH(prepared(top_with({190})), Contains("sqrt_s = 341 GeV, must be between"));
}

TEST_CASE("a function takes the cut of the model for which the beams were prepared") {
  const beams cut{with_spread.radiation, with_spread.spread, {}, 330};
  CHECK(prepared_beams(top_with({}), with_spread, {344})(plain_function)[0] ==
        close_to(observed_cross_section(plain_function, cut, 344), 1e-7));
}

TEST_CASE("one preparation serves a sweep over 12 GeV in the mass") {
  const auto settings_at = [](std::size_t i) {
    return support::settings_with("top", "mass=" + std::to_string(165 + 0.12 * static_cast<double>(i)));
  };
  const prepared_beams prepared = runtime::prepare_sweep(101, settings_at, with_spread, {343, 352});
  for (std::size_t i = 0; i <= 100; i += 5) {
    const any_top model = runtime::model{settings_at(i)}.top("");
    const auto values = prepared.if_near(model);
    REQUIRE(values);
    CHECK_THAT(*values, Catch::Approx(observed_cross_sections(model, with_spread, {343, 352})).epsilon(5e-7));
  }
}

TEST_CASE("each point may have its own spread") {
  const prepared_beams prepared{top_with({}), {}, {343, 343}, {0.6, 0}};
  CHECK(prepared(top_with({}))[0] ==
        close_to(observed_cross_section(top_with({}), {{}, energy_spread::in_sqrt_s(0.6)}, 343), 1e-8));
  CHECK(prepared(top_with({}))[1] == close_to(top_with({}).cross_section(343), 1e-7));
  CHECK_THROWS_WITH((prepared_beams{top_with({}), {}, {343, 344}, {0.6}}), Contains("number of spreads = 1"));
  CHECK(energy_spread::power_law(0.51, 360, 2).at(180) == close_to(0.51 / 4, 1e-15));
}

TEST_CASE("the edge of a band has the cut of its own scale, whatever the other energies") {
  const any_top nlo = top_with({175}, order::nlo);
  const std::vector<band<>> bands = scale_band(nlo, with_spread, {346, 348, 350});
  for (const auto& [mu, edge] :
       {std::pair{bands[0].mu_at_low, bands[0].low}, std::pair{bands[0].mu_at_high, bands[0].high}}) {
    CHECK(edge == close_to(observed_cross_section(top_with({175, 1.33, mu}, order::nlo), with_spread, 346), 1e-6));
  }
  CHECK(bands[1].high == close_to(scale_band(nlo, with_spread, {348})[0].high, 1e-7));
}

TEST_CASE("beams, bands and samplers take a user's model and a plain function") {
  beams cut = with_spread;
  cut.lowest_energy = 320;
  const double expected = observed_cross_section(plain_function, cut, 345);
  CHECK(observed_cross_section(toy_model{}, with_spread, 345) == expected);
  CHECK(prepared_beams(toy_model{}, with_spread, {345})(toy_model{{80, 2}})[0] == close_to(2 * expected, 1e-7));
  CHECK(scale_band(toy_model{}, with_spread, {345})[0].high == close_to(expected * 1.35 / 1.08, 1e-7));
  CHECK(sampler{toy_model{}, with_spread, 345}.cross_section() == expected);
  CHECK(sampler{plain_function, cut, 345}.cross_section() == expected);
  CHECK_THROWS_AS(observed_cross_section(toy_model{}, with_spread, 390), energy_error);
}

TEST_CASE("beams, bands and samplers warn") {
  const runtime::model top = model_with("top", "");
  const auto warnings = [&](const beams& b, double q) { return top.warnings(b, {q}, top.observed(b, {q})); };
  CHECK(warnings(with_spread, 344).empty());
  CHECK(warnings(with_spread, 365).has("high_velocity"));
  CHECK(warnings({with_spread.radiation, {}, {}, 300}, 344).has("lowest_energy"));
  CHECK(warnings({{}, with_spread.spread}, 326).has("lowest_energy"));
  CHECK(warnings({{}, with_spread.spread}, 327).empty());
  CHECK(warnings({{}, with_spread.spread, {}, 330}, 330.5).empty());
  CHECK(sampler{top.top(""), with_spread, 365}.warnings().has("high_velocity"));
  CHECK(sampler{top.top(""), with_spread, 344}.warnings().empty());
  const runtime::model bottom = model_with("bottom", "");
  CHECK(bottom.warnings({}, {11}, bottom.scale_band({}, {11}, {{3, 10}})).has("negative_value"));
}
