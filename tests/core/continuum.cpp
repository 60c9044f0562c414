// The threshold result joined to those above and below it.
#include "../support/models.hpp"
#include "../support/rows.hpp"

namespace {

any_top with_continuum() {
  top_parameters<> p;
  p.continuum = true;
  return top_with(p);
}

}  // namespace

TEST_CASE("the joined cross section agrees with an independent implementation, for each helicity") {
  const auto rows = support::rows_of("continuum.tsv");
  CHECK(rows.size() == 62);
  for (const std::string& line : rows) {
    INFO(line);
    std::istringstream cells{line};
    std::string options;
    double sqrt_s = 0, weight = 0, left = 0, right = 0, sigma = 0;
    cells >> options >> sqrt_s >> weight >> left >> right >> sigma;
    options += ";continuum=true";
    CHECK(model_with("top", options + ";polarisation_electron=-1").common().r_ratio(sqrt_s) == close_to(left, 2e-7));
    CHECK(model_with("top", options + ";polarisation_electron=1").common().r_ratio(sqrt_s) == close_to(right, 2e-7));
    const continuum_split<> split = model_with("top", options).top("").split(sqrt_s);
    CHECK(split.outer_weight == Approx(weight).margin(1e-8));
    CHECK(split.threshold + split.outer == close_to(sigma, 2e-7));
  }
}

TEST_CASE("the continuum changes nothing around the threshold, and arrays follow single points") {
  const any_top joined = with_continuum(), plain = top_with({});
  CHECK(joined.cross_section(333.1) == plain.cross_section(333.1));
  CHECK(joined.breakdown(348.2).by_order[2].p_wave == plain.breakdown(348.2).by_order[2].p_wave);
  CHECK(joined.threshold_range().low == plain.valid_range().low);
  CHECK(joined.valid_range().low == Approx(294.1).margin(0.1));
  CHECK(joined.valid_range().high == Approx(596.1).margin(0.1));

  std::vector<double> sqrt_s(1200);
  for (std::size_t i = 0; i < sqrt_s.size(); ++i) sqrt_s[i] = 295 + 0.25 * static_cast<double>(i);
  const std::vector<double> together = joined.cross_sections_at(sqrt_s);
  for (std::size_t i = 0; i < sqrt_s.size(); ++i)
    REQUIRE(together[i] == close_to(joined.cross_section(sqrt_s[i]), 1e-10));
  CHECK(joined.warnings(sqrt_s).empty());
}

TEST_CASE("the continuum states its error, and warns against fits in the upper window") {
  const any_top joined = with_continuum();
  CHECK(joined.continuum_error(365) == Approx(0.015).margin(1e-3));
  CHECK(joined.continuum_error(300) == Approx(0.15));
  CHECK(joined.fit_warnings({340, 348, 365}).empty());
  CHECK(joined.fit_warnings({355}).has("junction"));
  CHECK_THROWS_WITH(top_with({}).continuum_error(365), Contains("continuum = false, must be true"));
}

TEST_CASE("what the continuum lacks is refused, with the reason") {
  const any_top joined = with_continuum();
  CHECK_THROWS_WITH(joined.cross_section(600), Contains("sqrt_s = 600 GeV, must be between 294"));
  CHECK_THROWS_AS(joined.cross_sections_at({344, std::nan("")}), energy_error);
  CHECK_THROWS_WITH(joined.parts(355), Contains("ask for the split"));
  CHECK_THROWS_WITH(joined.breakdown(330), Contains("ask for the split"));
  for (const std::string option : {"order=n2lo", "channel=s_wave_only", "resonant_only=true", "invariant_mass_cut=30",
                                   "light_mass=4", "light_flavours=4", "ultrasoft=0", "m_z=93"}) {
    CHECK_THROWS_WITH(model_with("top", "continuum=true;" + option),
                      Contains(option.substr(0, option.find('=')) + " = ") && Contains("continuum"));
  }
}
