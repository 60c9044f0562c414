// The preset that follows QQbar_threshold 2.2.1.
#include <qqbar/beams.hpp>

#include "../support/models.hpp"
#include "../support/rows.hpp"

TEST_CASE("the five changes of version_2 agree with an independent implementation") {
  const auto rows = support::rows_of("version_2.tsv");
  CHECK(rows.size() == 18);
  for (const std::string& line : rows) {
    INFO(line);
    std::istringstream cells{line};
    std::string options;
    double sqrt_s = 0, plain = 0, change[5] = {};
    cells >> options >> sqrt_s >> plain >> change[0] >> change[1] >> change[2] >> change[3] >> change[4];
    const auto parts = [&](const char* more) { return model_with("top", options + more).common().parts(sqrt_s); };
    const cross_section_parts<> before = parts(";isr_constant=true;three_loop_cv=2014"),
                                after = parts(";isr_constant=true;preset=version_2");
    CHECK(before.sum() == Approx(plain).epsilon(0).margin(1e-7));
    CHECK(after.electroweak - before.electroweak == Approx(change[0] + change[1]).margin(1e-7));
    CHECK(after.isr_constant - before.isr_constant == Approx(change[2]).margin(1e-7));
    CHECK(after.nonresonant - before.nonresonant == Approx(change[3]).margin(1e-7));
    CHECK(after.s_wave + after.p_wave - before.s_wave - before.p_wave == Approx(change[4]).margin(1e-7));
    CHECK(parts(";preset=version_2").isr_constant == 0);
    CHECK(parts(";preset=version_2;isr_constant=true;isr_constant_form=derived").isr_constant ==
          parts(";three_loop_cv=2014;isr_constant=true;isr_constant_form=derived").isr_constant);
  }
}

TEST_CASE("version_2 gives the scan of QQbar_threshold 2.2.1 from which it was inferred, to 0.07 fb") {
  // From the repository RNui327/Gen_ttbarxs_cern, commit 34d7f1e; credit to its authors.
  const auto [sqrt_s, published] = GENERATE(table<double, double>(
      {{340, 80.06904}, {342, 223.04686}, {343, 410.67347}, {344.25, 566.59419}, {346, 520.45026}}));
  beams b;
  b.radiation = initial_state_radiation{};
  b.spread = energy_spread::in_sqrt_s(0.51 * detail::square(sqrt_s / 360));
  const auto in_fb = [&, sqrt_s = sqrt_s](const char* options) {
    return 1e3 * model_with("top", options).observed(b, {sqrt_s})[0];
  };
  CHECK(std::abs(in_fb("preset=version_2") - published) < 0.07);
  CHECK(in_fb("order=n3lo") - published == Approx(1.3).margin(0.45));
}

TEST_CASE("version_2 refuses the settings for which it is not defined") {
  for (const std::string option : {"continuum=true", "scheme=ps", "scheme=one_s", "expand_s=false", "v_width2=0"}) {
    CHECK_THROWS_WITH(model_with("top", "preset=version_2;" + option),
                      Contains(option.substr(0, option.find('=')) + " = ") && Contains("version_2"));
  }
}
