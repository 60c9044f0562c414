// The findings of a study as tables.
#pragma once

#include <string>
#include <vector>

#include "../../study/analysis.hpp"
#include "../report.hpp"
#include "symbols.hpp"

namespace qqbar::cli {

/// Rows of the main table that belong together, with a number for each parameter. A report has a file for each.
struct section {
  struct row {
    std::string name;   ///< in the main table, such as "error from statistics"
    std::string label;  ///< in a paper, such as "statistics"
    study::numbers values;
  };

  std::string name;
  std::vector<row> rows{};
};

/// "parameters", "errors", "correlations", and, if there are any, "shifts", "toys" and "impacts".
std::vector<section> sections_of(const study::findings& found);

std::vector<column> table_of(const std::vector<section>& sections, const fit_report& fit, const symbols& names);

/// The expected scan, profiles, contours, forecasts over a range, and the pulls of nuisance parameters.
std::vector<std::pair<std::string, std::vector<column>>> further_tables_of(const study::findings& found,
                                                                           const symbols& names);

/// `kind` alone if it is the only one of its kind, else with what it is about: "contour_mass_width".
std::string table_name(const std::string& kind, std::size_t count, const std::string& about);

}  // namespace qqbar::cli
