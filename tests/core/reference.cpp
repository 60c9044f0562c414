// Numbers from outside the C++: those of arXiv:1605.03010, and those of tests/data/reference.tsv.
#include "../support/models.hpp"
#include "../support/rows.hpp"

namespace {

/// Half a unit of the last printed digit.
Approx printed_as(double value, double last_digit) { return Approx(value).margin(last_digit / 2).epsilon(0); }

}  // namespace

TEST_CASE("the manual's numbers come out to the last digit") {
  top_parameters<> p;
  p.mass = 168;
  p.width = 1.4;
  CHECK(top<order::nlo>{p}.cross_section(340) == printed_as(0.724149, 1e-6));
  CHECK(bottom<order::lo>{}.energy_level(1) == printed_as(0.273409, 1e-6));
  p.mu = 50;
  CHECK(pole_mass(p, scheme::ps_shift) == printed_as(169.827, 1e-3));
  CHECK(convert_mass(p, scheme::ps_shift, scheme::msbar_shift) == printed_as(160.035, 1e-3));
  p.mass = 171.5;
  CHECK(top_width(p) == printed_as(1.36003, 1e-5));
}

TEST_CASE("the manual's N3LO bottom numbers come out as closely as docs/accuracy.md says") {
  const any_bottom b = bottom_with({});
  CHECK(b.wave_function_squared(1) == close_to(0.721131, 2e-6));
  CHECK(b.cross_section(b.threshold() + 1e-3) == close_to(167.214, 2e-5));
  CHECK(bottom_with({4.5322, 4.5322}).moment(10).total == close_to(0.264758, 1e-4));
}

TEST_CASE("every scheme, order, option and factor agrees with an independent implementation") {
  const auto rows = support::rows_of("reference.tsv");
  CHECK(rows.size() == 144);
  for (const std::string& line : rows) {
    INFO(line);
    std::istringstream cells{line};
    std::string observable, quark, options;
    double at = 0, first = 0, second = 0;
    cells >> observable >> quark >> options >> at >> first >> second;
    const runtime::model model = model_with(quark, options);
    if (observable == "level") {
      CHECK(model.common().energy_level(static_cast<int>(at)) == close_to(first, 1e-8));
      CHECK(model.common().residue(static_cast<int>(at)) == close_to(second, 1e-8));
    } else if (observable == "moment") {
      const moment_parts<> m = model.bottom("").moment(static_cast<int>(at));
      CHECK(m.resonances == close_to(first, 1e-8));
      CHECK(m.continuum == close_to(second, 1e-8));
    } else {
      CHECK(model.common().cross_section(at) == close_to(first, 1e-8));
    }
  }
}

TEST_CASE("the configuration types and the run-time choice are the same model") {
  const top<order::n2lo, scheme::one_s, channel::s_wave_only> fixed;
  const any_top chosen{{order::n2lo, scheme::one_s, channel::s_wave_only}, {}};
  CHECK(fixed.cross_section(344) == chosen.cross_section(344));
  CHECK(fixed.breakdown(344).by_order[1].nonresonant == chosen.breakdown(344).by_order[1].nonresonant);
}

TEST_CASE("the breakdown adds up, and each part starts at its order") {
  const any_top model = top_with({});
  const cross_section_breakdown<> b = model.breakdown(343.6);
  double sum = 0;
  for (const auto& parts : b.by_order) sum += parts.sum();
  CHECK(sum == close_to(model.cross_section(343.6), 1e-13));
  CHECK(b.total.sum() == close_to(sum, 1e-13));
  CHECK(b.by_order[0].sum() == close_to(top_with({}, order::lo).cross_section(343.6), 1e-13));
  CHECK(b.by_order[0].nonresonant == 0);
  CHECK(b.by_order[1].nonresonant < 0);
  CHECK(b.by_order[1].p_wave == 0);
  CHECK(b.by_order[2].p_wave > 0);
  CHECK(b.by_order[2].electroweak < 0);
}
