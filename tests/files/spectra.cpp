#include <catch2/catch.hpp>

#include "../../interfaces/text/file.hpp"
#include "samples.hpp"

using Catch::Contains;

namespace {

double mean_z(const std::string& name, const std::optional<std::string>& design = std::nullopt) {
  return qqbar::runtime::read_spectrum(samples::path(name), 350, design).spectrum().mean();
}

std::string sample_with(const std::string& name, const std::string& old, const std::string& replacement) {
  std::string text = qqbar::detail::text::read_file(samples::path(name), 1);
  return text.replace(text.find(old), old.size(), replacement);
}

const std::string three_bins = "0.90 0.99 1\n0.99 0.999 30\n0.999 1.0 640\n";

}  // namespace

TEST_CASE("a header is found among comments, in any of the usual forms") {
  CHECK(mean_z("hist_yoda.txt") == mean_z("hist_ok.txt"));
  CHECK(mean_z("events_wgt.csv") == mean_z("events_weight.csv"));
  const double densities = 0.09 * 0.945 + 0.27 * 0.9945 + 0.64 * 0.9995;
  CHECK(mean_z("density_ok.txt") == Approx(densities));
  CHECK(mean_z("density_columns.txt") == Approx(densities));
  for (const char* header : {"# z_low z_high density\n# made last week\n", "# z_low z_high density\n# one two three\n",
                             "# z_low, z_high, density\n", "# 1:z_low 2:z_high 3:density\n",
                             "% Format = zmin zmax dL/dz\n", "z_low z_high density\n# a remark\n"}) {
    CAPTURE(header);
    CHECK(samples::spectrum(header + three_bins).spectrum().mean() == Approx(densities));
  }
}

TEST_CASE("a header that is not understood is never replaced by positions") {
  for (const char* header :
       {"# xa xb rho\n", "# columns: left right rho\n", "# z_low z_high\n", "# the third column is a density\n",
        "# probability per unit z\n", "# z_low z_high rho\n", "xa xb rho\n", "z_low z_high rho(z) per bin\n"}) {
    CAPTURE(header);
    CHECK_THROWS_WITH(samples::spectrum(header + three_bins), Contains("line 1") && Contains("needs a header with"));
  }
  CHECK(samples::spectrum("# ILC at 350\n# my toy spectrum\n" + three_bins).bins.at(2).weight == 640);
  CHECK_THROWS_WITH(
      samples::spectrum(sample_with("hist_yoda.txt", "# xlow\txhigh\tsumw\tsumw2\tsumwx\tsumwx2\tnumEntries", "")),
      Contains("could be a histogram or beam events"));
  CHECK_THAT(samples::spectrum("x1,x2,prob\n1,1,100\n0.9,1,1\n").warnings[0].message, Contains("ignored: 'prob'"));
}

TEST_CASE("GuineaPig's collisions of equal charges are left out") {
  CHECK(mean_z("opposite_charge.ee.out") == Approx(0.989250).margin(5e-7));
  const auto file = samples::spectrum(sample_with("opposite_charge.ee.out", "174.2 175.1", "-174.2 -175.1"));
  CHECK(file.spectrum().mean() == mean_z("opposite_charge.ee.out"));
  CHECK_THAT(file.warnings[0].message, Contains("1 of 4"));
}

TEST_CASE("a design of a CIRCE2 file is chosen by its name") {
  CHECK(mean_z("two_designs_one_energy.circe", "NARROW") == Approx(0.988645).margin(5e-7));
  CHECK(mean_z("two_designs_one_energy.circe", "wide") == Approx(0.975938).margin(5e-7));
  CHECK_THROWS_WITH(mean_z("two_designs_one_energy.circe"), Contains("'NARROW' at 350 GeV, 'WIDE' at 350 GeV"));
  CHECK_THROWS_WITH(mean_z("two_designs_one_energy.circe", "TALL"), Contains("must choose one"));
  CHECK_THROWS_WITH(mean_z("hist_ok.txt", "WIDE"), Contains("has no design 'WIDE'"));
}

TEST_CASE("a CIRCE2 file is refused for what touches the spectrum, and for nothing else") {
  const std::string name = "negative_photon_weight.circe";
  CHECK(mean_z(name) == Approx(0.988645).margin(5e-7));
  CHECK(samples::spectrum(sample_with(name, " 0.25", " -1e-9")).warnings.has("negative_weight"));
  CHECK_THROWS_WITH(samples::spectrum(sample_with(name, " 0.25", " -0.25")), Contains("negative weights"));
  for (const char* format : {"FORMAT#2", "FORMAT#10"})
    CHECK_THROWS_WITH(samples::spectrum(sample_with(name, "FORMAT#1", format)), Contains("only CIRCE2 FORMAT#1"));
}

TEST_CASE("the histograms of YODA hold contents, and its estimates and scatters densities") {
  for (const char* name : {"/TOY/first", "/TOY/second", "TOY/estimate", "/TOY/scatter"})
    CHECK(mean_z("histograms.yoda", name) == Approx(0.25 * 0.98 + 0.75 * 0.995).epsilon(1e-12));
  CHECK_THROWS_WITH(mean_z("histograms.yoda"), Contains("'/TOY/first', '/TOY/second'"));
  const auto with_underflow = qqbar::runtime::read_spectrum(samples::path("histograms.yoda"), {}, "/TOY/second");
  CHECK_THAT(with_underflow.warnings[0].message, Contains("20 % of the weight"));
}

TEST_CASE("the masked bins of YODA are left out") {
  const auto masked = [](const std::string& type, const std::string& rows) {
    return samples::spectrum("BEGIN YODA_" + type + " /z\n---\nEdges(A1): [0.97, 0.98, 0.99, 1]\nMaskedBins: [2]\n" +
                             rows + "END YODA_" + type + "\n");
  };
  const auto filled = masked("HISTO1D_V3", "0 0\n1 1\n4 4\n3 3\n0 0\n");
  const auto gap = masked("ESTIMATE1D_V3", "nan ---\n100 ---\nnan ---\n300 ---\nnan ---\n");
  for (const auto& file : {filled, gap}) CHECK(file.spectrum().mean() == Approx(0.25 * 0.975 + 0.75 * 0.995));
  CHECK_THAT(filled.warnings[0].message, Contains("masked bins") && Contains("50 % of the weight"));
  CHECK(gap.warnings.empty());
}

TEST_CASE("a spectrum without luminosity near its nominal energy gets a warning") {
  CHECK(samples::spectrum("0.6 0.7 97\n0.7 1 3\n").warnings.has("spectrum_peak"));
  CHECK(samples::spectrum("0.1 0.9 80\n0.9 1 20\n").warnings.empty());
}
