// The scan data that the options name.
#pragma once

#include <optional>
#include <string>

#include "../files/files.hpp"
#include "arguments.hpp"
#include "plot.hpp"

namespace qqbar::cli {

/// As `runtime::read_scan`, and a JSON result of `qqbar scan` too.
runtime::scan_file read_scan_file(const std::string& path, const std::optional<std::string>& covariance,
                                  runtime::scan_use use = runtime::scan_use::fit);

/// From --data and --covariance. It warns of all that the reader leaves out or assumes.
runtime::scan_file read_data(const arguments& args, runtime::scan_use use = runtime::scan_use::fit);

/// Counts become cross sections, corrected for efficiency and background.
data_points points_of(const runtime::scan_file& file);

}  // namespace qqbar::cli
