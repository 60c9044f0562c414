// Polarised beams.
#include "../support/models.hpp"
#include "../support/rows.hpp"

TEST_CASE("each part of R agrees with an independent implementation, for each helicity") {
  const auto rows = support::rows_of("helicities.tsv");
  CHECK(rows.size() == 26);
  for (const std::string& line : rows) {
    INFO(line);
    std::istringstream cells{line};
    std::string quark, options;
    double sqrt_s = 0;
    cells >> quark >> options >> sqrt_s;
    for (const char* helicity : {";polarisation_electron=-1", ";polarisation_electron=1"}) {
      const runtime::model polarised = model_with(quark, options + helicity);
      const basic_model<double>& model = polarised.common();
      const cross_section_parts<> parts = model.parts(sqrt_s);
      for (const double part : {parts.s_wave, parts.electroweak, parts.p_wave, parts.nonresonant, parts.isr_constant}) {
        double expected = 0;
        cells >> expected;
        CHECK(part * model.r_ratio(sqrt_s) / parts.sum() == close_to(expected, 1e-7).margin(1e-9));
      }
    }
  }
}

TEST_CASE("any polarisations follow from the unpolarised cross section and A_LR") {
  const auto [quark, options, sqrt_s] =
      GENERATE(table<std::string, std::string, double>({{"top", "isr_constant=true", 344},
                                                        {"top", "preset=version_2;isr_constant=true", 344},
                                                        {"top", "continuum=true", 355},
                                                        {"top", "light_mass=3", 344},
                                                        {"bottom", "order=n3lo", 10.5}}));
  const runtime::model plain = model_with(quark, options),
                       polarised = model_with(quark, options + ";polarisation_electron=-0.8;polarisation_positron=0.3");
  const double asymmetry = quark == "top" ? polarised.top("").left_right_asymmetry(sqrt_s)
                                          : polarised.bottom("").left_right_asymmetry(sqrt_s);
  const double expected = plain.common().cross_section(sqrt_s) * (1.24 + 1.1 * asymmetry);
  CHECK(polarised.common().cross_section(sqrt_s) == close_to(expected, 1e-12));
  CHECK(polarised.common().cross_sections_at(std::vector<double>(32, sqrt_s)).back() == close_to(expected, 1e-10));
  CHECK(
      model_with(quark, options + ";polarisation_electron=1;polarisation_positron=1").common().cross_section(sqrt_s) ==
      0);
}

TEST_CASE("without QCD each helicity meets MadGraph") {
  // Tree-level graphs with a top propagator from MadGraph5_aMC@NLO 3.5.7 (arXiv:1405.0301), in fb. `real_loop` is the
  // real part of our weak loops, which a tree-level calculation lacks and which no factor removes alone.
  const auto [sqrt_s, polarisation, madgraph, real_loop] =
      GENERATE(table<double, double, double, double>({{344, -1, 57.6052, -7.7580},
                                                      {344, 1, 19.3862, 0.1838},
                                                      {347, -1, 156.6809, -16.5408},
                                                      {347, 1, 58.5302, 0.3921},
                                                      {365, -1, 696.1157, -64.1821},
                                                      {365, 1, 272.1329, 1.5266}}));
  top_parameters<> p{173.3, 1.5431832};
  p.yukawa_factor = p.contributions.v_qed_coulomb = p.contributions.cv_qed = p.contributions.ca_qed = 0;
  p.polarisation_electron = polarisation;
  const auto at = [&, sqrt_s = sqrt_s](double coupling) {
    p.alpha_s = coupling;
    return 1e3 * top_with(p, order::n2lo, scheme::pole).cross_section(sqrt_s);
  };
  CHECK(3 * at(0.001) - 3 * at(0.002) + at(0.003) - real_loop == close_to(madgraph, 0.005));
}

TEST_CASE("levels and moments ignore the polarisation, and there is no asymmetry below threshold") {
  const runtime::model polarised = model_with("bottom", "polarisation_electron=-0.8;polarisation_positron=0.3");
  CHECK(polarised.bottom("").moment(10).total == bottom_with({}).moment(10).total);
  CHECK(polarised.common().residue(1) == bottom_with({}).residue(1));
  CHECK_THROWS_WITH(bottom_with({}).left_right_asymmetry(9), Contains("sqrt_s = 9 GeV, must be above the threshold"));
  CHECK_THROWS_WITH(model_with("top", "polarisation_electron=-80"),
                    Contains("polarisation_electron = -80, must be between -1 and 1"));
}
