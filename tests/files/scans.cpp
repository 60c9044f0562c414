#include <catch2/catch.hpp>

#include "samples.hpp"

using Catch::Contains;
using qqbar::runtime::read_scan, qqbar::runtime::scan_file;

namespace {

/// In pb, of the first row below this header.
double first_error(const std::string& header, const std::string& row) {
  return samples::scan(header + "\n" + row + "\n").cross_sections.errors.at(0);
}

}  // namespace

TEST_CASE("errors in any of the usual forms are those of the plain file") {
  const auto plain = read_scan(samples::path("scan_plain.csv"), {}).cross_sections;
  CHECK(plain.errors[0] == 0.004134);
  for (const char* name :
       {"scan_error_without_unit.csv", "scan_percent_header.csv", "scan_hepdata_bins.csv", "scan_stat_syst.csv"}) {
    CAPTURE(name);
    const scan_file file = read_scan(samples::path(name), {});
    CHECK(file.cross_sections.sqrt_s == plain.sqrt_s);
    CHECK(file.cross_sections.values == plain.values);
    CHECK_THAT(file.cross_sections.errors, Catch::Approx(plain.errors).epsilon(1e-9));
    CHECK((file.warnings.empty() && file.ignored_columns.empty()));
  }
}

TEST_CASE("an error has the unit of its value, and a per cent is one of its value") {
  CHECK(first_error("E,sigma,error", "343,0.5,2%") == Approx(0.01));
  CHECK(first_error("E,sigma,error", "343,500 fb,10") == Approx(0.01));
  CHECK(first_error("E,sigma_fb,error_pb", "343,500,0.01") == Approx(0.01));
  CHECK(first_error("E,sigma_nb,rel_error", "343,0.0005,0.02") == Approx(0.01));
  CHECK(first_error("√s (GeV),σ (fb),Δσ", "343,500,10") == Approx(0.01));
  CHECK(first_error("E,sigma [fb],stat,syst [%]", "343,500,6,1.6") == Approx(0.01));
  CHECK(first_error("E,sigma [fb],stat,syst,total", "343,500,6,8,10") == Approx(0.01));
  CHECK(first_error("E,sigma [fb],err_up,err_down", "343,500,12,8") == Approx(0.01));
  CHECK(first_error("$\\sqrt{s}$ [GeV],$\\sigma^{Born}$ [fb],error +,error -", "343,500,10,-10") == Approx(0.01));
}

TEST_CASE("the letters of a label are no unit, no side and no sign of a relative error") {
  for (const std::string label :
       {"sys_comb", "syst_stab", "sys_barrel", "sys_pileup", "sysNlo", "sys1", "sys_stab_fb"}) {
    CAPTURE(label);
    CHECK(first_error("E,sigma [fb],stat," + label, "343,500,6,8") == Approx(0.01));
  }
  CHECK(first_error("#: name: T\nE,SIG [FB],stat +,stat -,comb +,comb -", "343,500,6,-6,8,-8") == Approx(0.01));
  CHECK(first_error("E,sigma [fb],staterrfb,sysJesUp,sysJesDown", "343,500,6,9,7") == Approx(0.01));
  CHECK(first_error("E,sigma [fb],stat,sys_jes_rel", "343,500,6,0.016") == Approx(0.01));
  CHECK(first_error("E,sigma [fb],stat,system", "343,500,10,2") == Approx(0.01));
  CHECK_THROWS_WITH(samples::scan("E,sigma_comb,error\n343,0.5,0.01\n"), Contains("'sigma_comb' is not known"));
}

TEST_CASE("a ratio to the value is relative, and a total of the systematic errors replaces its parts") {
  for (const std::string name : {"dsigma/sigma", "Δσ/σ", "error/sigma", "syst_frac", "fractional error"}) {
    CAPTURE(name);
    CHECK(first_error("E,sigma [fb]," + name, "343,500,0.02") == Approx(0.01));
  }
  CHECK(first_error("E,sigma [fb],dsigma/fb", "343,500,10") == Approx(0.01));
  for (const std::string total : {"sys_total", "total syst"})
    CHECK(first_error("E,sigma [fb],stat,sys1,sys2," + total, "343,500,6,4.8,6.4,8") == Approx(0.01));
}

TEST_CASE("a factor in the name of a column is never passed over") {
  for (const std::string names : {"sigma [10^-3 pb],error", "sigma (x10^3) [pb],error", "sigma [0.1 pb],error",
                                  "sigma [GeV/pb],error", "sigma,sys [10^{-3} pb]", "sigma,syst (‰)", "sigma,syst_ppm"})
    CHECK_THROWS_WITH(samples::scan("E," + names + "\n343,500,10\n"), Contains("line 1") && Contains("has a factor"));
  CHECK(first_error("E (in GeV),\"sigma (Born, fb)\",error", "343,500,10") == Approx(0.01));
}

TEST_CASE("joined files may repeat their header, but not change it") {
  const std::string first = "# E sigma[pb] error\n343 0.5 0.1\n";
  CHECK(samples::scan(first + first + "# E recalibrated here\n344 0.6 0.1\n").cross_sections.values.size() == 3);
  for (const char* second : {"# E sigma[fb] error\n344 600 100\n", "# E error sigma[pb]\n344 0.1 0.6\n"})
    CHECK_THROWS_WITH(samples::scan(first + second), Contains("line 3") && Contains("another header"));
}

TEST_CASE("HEPData's tables are read, and what is assumed is said") {
  const std::string head = "#: name: Table 1\n#: keyword observables: SIG\n#: RE,,E+ E- --> TOP TOPBAR\n";
  const std::string table =
      "'SQRT(S) [GEV] LOW','SQRT(S) [GEV] HIGH','SIG(fiducial) [FB]','stat +','stat -','sys,lumi +','sys,lumi "
      "-','model +','model -'\n"
      "342.5,343.5,500.0,5.0,-3.0,0.8%,-0.8%,2.0,-2.0\n343.5,344.5,-,-,-,-,-,-,-\n\n";
  const std::string other = "#: RE,,E+ E- --> TOP TOPBAR\nSQRT(S) [GEV],AFB,error +,error -\n343,0.1,0.01,-0.01\n";
  const scan_file file = samples::scan(head + table + other);
  CHECK(file.cross_sections.sqrt_s == std::vector{343.0});
  CHECK(file.cross_sections.errors.at(0) == Approx(0.006));
  for (const char* topic : {"asymmetric_error", "correlated_error", "wide_bin", "ignored_row", "ignored_table"})
    CHECK(file.warnings.has(topic));
  CHECK_THROWS_WITH(samples::scan(head + table + table), Contains("line 8: starts the second of 2 tables"));
}

TEST_CASE("an error of HEPData may have any label") {
  const auto error_with = [](const std::string& label, const std::string& size) {
    return first_error("#: name: T\nSQRT(S) IN GEV,SIG IN FB,stat +,stat -,\"" + label + " +\",\"" + label + " -\"",
                       "343,500,6,-6," + size + ",-" + size);
  };
  for (const char* label : {"Luminosity", "energy", "background", "lumi error", "sys,eff(b)", "JES (flavour)",
                            "sys,lumi (2.1%)", "sys,barrel", "sys,pileup"}) {
    CAPTURE(label);
    CHECK(error_with(label, "8") == Approx(0.01));
  }
  CHECK(error_with("sys [%]", "1.6") == Approx(0.01));
  CHECK(error_with("model [PB]", "0.008") == Approx(0.01));
}

TEST_CASE("the cross sections of HEPData are found among tables of yields and limits") {
  const std::string head = "#: name: Table 2\n#: description: Yields, and limits.\n\n#: keyword cmenergies: 343-345\n";
  const std::string yields = "${E_{\\rm cm}}$ [GeV],N_sig,sta +,sta -\n343,<4,0,0\n344,7,3,-2\n\n";
  const std::string limits = "${E_{\\rm cm}}$ [GeV],cross section upper limit [pb]\n343,0.2\n344,0.9\n\n";
  const std::string names = "${E_{\\rm cm}}$ [GeV],Born cross section [pb],sta +,sta -,\"sys, fit +\",\"sys, fit -\"\n";
  const std::string before = head + yields + names, after = "344,0.5,0.03,-0.03,8.0%,-8.0%\n\n" + limits;
  for (const char* empty : {"343,,0,0,0,0\n", "343,-,-,-,-,-\n", "343,-,,,,\n"}) {
    CAPTURE(empty);
    const scan_file file = samples::scan((before + empty).append(after));
    CHECK(file.cross_sections.sqrt_s == std::vector{344.0});
    CHECK(file.cross_sections.errors.at(0) == Approx(0.05));
    CHECK(file.warnings.has("ignored_row"));
  }
  CHECK_THROWS_WITH(samples::scan(head + yields + limits), Contains("2 tables, and none has a cross section"));
  CHECK_THROWS_WITH(samples::scan(head + names + "343,<0.2,0,0,0,0\n"), Contains("line 6") && Contains("is a limit"));
}

TEST_CASE("an error that joins statistics and systematics does not count them twice") {
  for (const std::string both : {"stat+sys", "stat. and syst.", "stat $\\oplus$ syst"}) {
    CAPTURE(both);
    const std::string names = ("#: name: T\nSQRT(S) [GEV],SIG [FB],stat +,stat -," + both + " +,").append(both) + " -";
    CHECK(first_error(names, "343,500,6,-6,10,-10") == Approx(0.01));
    CHECK(first_error(names + ",\"sys,lumi +\",\"sys,lumi -\"", "343,500,3,-3,6,-6,8,-8") == Approx(0.01));
  }
  CHECK(first_error("E,sigma [fb],stat,syst,stat+syst", "343,500,6,8,10") == Approx(0.01));
}

TEST_CASE("a lone number above the rows must be their count") {
  for (const std::string header : {"E,L,N\n", "# E,L,N\n"}) {
    CHECK(samples::scan(header + "2\n343,1,5\n344,1,6\n").points.size() == 2);
    CHECK(samples::scan("2031\n" + header + "343,1,5\n344,1,6\n").points.size() == 2);
    for (const char* cut : {"342\n", "342,,\n", "342 GeV\n"})
      CHECK_THROWS_WITH(samples::scan(header + cut + "343,1,5\n344,1,6\n"), Contains("line 2"));
  }
  CHECK_THROWS_WITH(samples::spectrum("0.97\n0.98 0.99 1\n0.99 1 3\n"), Contains("line 1: has one cell"));
}

TEST_CASE("counts are read whatever the layout and the alphabet") {
  const auto greek = read_scan(samples::path("eff_epsilon.csv"), {}).points;
  CHECK((greek.size() == 10 && greek[9].efficiency == 0.9));
  for (const char* name : {"scan_tab_aligned.txt", "scan_inverse_nb.tsv"}) {
    const auto points = read_scan(samples::path(name), {}).points;
    CHECK((points.size() == 5 && points[4].inverse_fb == 10 && points[4].counts == 7927));
  }
  const scan_file noted = read_scan(samples::path("multiline_note.csv"), {});
  CHECK((noted.points.size() == 2 && noted.ignored_columns == std::vector<std::string>{"note"}));
}

TEST_CASE("no unit is passed over") {
  for (const char* units : {"GeV,1/pb,events\n", "# units: GeV, 1/pb, -\n", "[GeV],[pb^-1],\n# a remark\n"})
    CHECK(samples::scan(std::string{"E,L,N\n"} + units + "343,2000,5\n").points.at(0).inverse_fb == 2);
  CHECK_THROWS_WITH(samples::scan("E,L,N\nGeV,1/pb,tops\n343,2000,5\n"), Contains("line 2"));
  CHECK(samples::scan("# luminosities are in pb^-1.\nE,L,N\n343,2000,5\n").warnings.has("unit_in_remark"));
  for (const char* text :
       {"# errors in %\nE,sigma,error\n343,0.5,2\n", "# Relative errors\nE,sigma,error\n343,0.5,0.02\n",
        "# background in fb\nE,L,N,bkg\n343,1,5,73\n"})
    CHECK(samples::scan(text).warnings.has("unit_in_remark"));
  CHECK(samples::scan("# all in fb, at 68 % CL\nE,sigma [fb],error\n343,500,2\n").warnings.empty());
  CHECK(samples::scan("# 0.2 ab^-1 in all\nE,L,N\n343,200,5\n").warnings.empty());
}

TEST_CASE("a point in counts that may separate thousands is warned of") {
  CHECK(samples::scan("E\tL\tN\n341\t10\t2.067\n").warnings.has("fractional_counts"));
  CHECK(samples::scan("E\tL\tN\n341.5\t10\t2.067\n").warnings.empty());
}

TEST_CASE("no column is dropped in silence") {
  using names = std::vector<std::string>;
  CHECK(samples::scan("E,L,N,η,效率,error\n343,1,5,0.9,0.9,2\n").ignored_columns == names{"η", "效率", "error"});
  CHECK(samples::scan("E,L,,N\n343,1,0.9,5\n").ignored_columns == names{"number 3"});
  CHECK(samples::scan("E,L,sigma,error,syst\n343,1,0.5,0.1,0.1\n").ignored_columns == names{"L", "syst"});
}

TEST_CASE("rows have their own beams, final states and errors") {
  const scan_file file = read_scan(samples::path("final_states.csv"), {});
  REQUIRE((file.details.size() == 3 && file.warnings.empty() && file.ignored_columns.empty()));
  const qqbar::row_details &first = file.details[0], &last = file.details[2];
  CHECK((first.final_state == "hadronic" && first.groups == std::vector<std::string>{"early", "left"}));
  CHECK(
      (first.polarisation_electron == -0.8 && first.polarisation_positron == 0.3 && last.polarisation_electron == 0.8));
  CHECK((first.spread == 0.45 && first.energy_error == 0.005 && first.luminosity_error == 0.001));
  CHECK((!last.spread && !last.luminosity_error && last.groups.empty()));

  const auto row = samples::scan("E,L [1/pb],L_err [1/pb],spread_per_beam,N\n340,2000,10,0.2%,5\n").details.at(0);
  CHECK(*row.luminosity_error == Approx(0.005));
  CHECK(*row.spread == Approx(0.002 * 340 / std::sqrt(2.0)));
  CHECK(samples::scan("E,L,luminosity_error,N\n340,20,0.01,5\n").warnings.has("relative_error"));
}

TEST_CASE("scan data that could mean two things are refused") {
  const std::pair<const char*, const char*> cases[] = {
      {"E,sigma,error +\n343,0.5,0.1\n", "the other is missing"},
      {"E,sigma,error,err\n343,0.5,0.1,0.2\n", "mean the same"},
      {"E,sigma,error\n343,500 fb,10\n344,600,10\n", "has a unit that other cells lack"},
      {"E,sigma,error\n343,0.5,0\n", "line 2: the error = 0 pb"},
      {"E,sigma,error [furlong]\n343,0.5,1\n", "the name or the unit"},
      {"E,sigma [%],error\n343,50,1\n", "the name or the unit"},
      {"E,L,N,background\n343,1,5,2%\n", "must be in pb"},
      {"E,L,N,spread\n343,1,5,0.2%\n", "spread_per_beam or spread_sqrt_s"},
      {"E,L,N,P(e-)\n343,1,5,-80\n", "must be between -1 and 1"},
      {"E,L,N\n343\n344,1,6\n", "line 2: has one cell"},
      {"E,sigma\n343,0.5 ± 0.1\n", "line 2: has a value and its error in one cell"},
      {"E,R,error\n343,1,0.1\n", "has the ratio R"},
      {"E,R(B),error\n343,1,0.1\n", "has the ratio R"},
      {"E,L,N,note\n343,1,5,\"a\n344,1,6,b\"\n", "opens a quote"},
      {"E\tL\teff\tN\n343\t1\t\t5\n344\t1\t\t6\n", "line 2: '' in column 'eff'"},
      {"E,L,N\n343,1,5\n#####,1,6\n", "line 3: '#####'"}};
  for (const auto& [text, message] : cases) CHECK_THROWS_WITH(samples::scan(text), Contains(message));
}
