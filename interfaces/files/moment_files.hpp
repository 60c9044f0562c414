// The measurements of the sum rule from files. docs/sum_rule.md, "Your own data".
#pragma once

#include <string>
#include <vector>

#include <qqbar/moment_data.hpp>
#include <qqbar/warning.hpp>

namespace qqbar::runtime {

/// Both name the columns that they ignore in `warnings`.
std::vector<resonance> read_resonances(const std::string& path, warning_list& warnings);
/// A table of bins, or of points.
std::vector<ratio_bin> read_ratio_bins(const std::string& path, warning_list& warnings);

}  // namespace qqbar::runtime
