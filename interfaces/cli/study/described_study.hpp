// A study as its options describe it, for the command line and for Python. docs/studies.md.
#pragma once

#include <optional>
#include <string>

#include "../../study/analysis.hpp"
#include "../commands.hpp"
#include "symbols.hpp"

namespace qqbar::cli {

/// The likelihood and its rows. Warnings go to `warn`.
struct described_study {
  bool measured;  ///< a fit, not a forecast
  runtime::settings model;
  qqbar::beams beams;
  runtime::scan_data rows;
  runtime::fitter fitter;
  report record;  ///< of the settings
  bool has_given_rows;
};

/// `rows`, if any, replace those of the options.
described_study describe_study(const arguments& args, bool measured,
                               const std::optional<runtime::scan_data>& rows = {});

struct finished_study {
  runtime::fitter fitter;
  symbols names;
  study::questions asked;
  study::findings found;
  report result;
};

finished_study carry_out(const arguments& args, const described_study& described);

/// Those of --over.
std::vector<study::forecast_range> forecast_ranges_of(const arguments& args, const described_study& described,
                                                      warning_list& warnings);

}  // namespace qqbar::cli
