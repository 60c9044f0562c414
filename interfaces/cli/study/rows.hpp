// The rows of a study, from its data file or from the options that describe a scan.
#pragma once

#include <optional>
#include <string>

#include "../../study/design.hpp"
#include "../commands.hpp"

namespace qqbar::cli {

/// Those that data replace.
inline constexpr const char* options_of_scan[] = {"sqrt_s", "luminosity",  "efficiency", "background",
                                                  "run",    "final_state", "optimise"};

/// Those of --data.
runtime::scan_data measured_rows_of(const arguments& args);

/// Data replace the energies and luminosities of a scan as a matter of course. It warns if they lack the rest.
void warn_of_lost_selection(const arguments& args, bool measured, const runtime::scan_data& rows);

/// Whether a forecast takes its rows from --data. Between the file and the scan of a card, the one that was typed wins.
bool takes_rows_from_file(const arguments& args);

/// Those of --data, or of the scan; with --optimise, of all candidates. It records the options that it uses.
runtime::scan_data planned_rows_of(const arguments& args, report& record);

/// The rows of the best scan for --optimise.
runtime::scan_data optimised_rows_of(const arguments& args, const runtime::fitter& fitter);

}  // namespace qqbar::cli
