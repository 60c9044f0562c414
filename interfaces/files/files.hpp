// Spectra and scan data from files. docs/files.md.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <qqbar/fit_data.hpp>
#include <qqbar/warning.hpp>

#include "spectrum_file.hpp"

namespace qqbar::runtime {

/// With luminosities, `points` is filled; with cross sections, `cross_sections`.
struct scan_file {
  std::vector<scan_point> points;
  bool has_counts = false;
  measured_cross_sections cross_sections;
  std::vector<std::string> ignored_columns;
  std::vector<row_details> details{};  ///< empty if the file has no such column; `cross_sections` has them too
  warning_list warnings{};             ///< apart from the ignored columns
};

/// A figure can do without errors.
enum class scan_use { fit, figure };

/// `covariance` names the file of a matrix, which replaces the columns of errors.
scan_file read_scan(const std::string& path, const std::optional<std::string>& covariance,
                    scan_use use = scan_use::fit);

/// The same for the text of the file at `path`.
scan_file scan_from_text(const std::string& path, std::string_view content,
                         const std::optional<std::string>& covariance, scan_use use = scan_use::fit);

/// {sqrt(s), relative change of the cross section}, from the columns sqrt_s and change, or sqrt_s and ratio.
std::vector<std::pair<double, double>> read_relative_changes(const std::string& path);

inline constexpr std::size_t most_scan_megabytes = 200;

}  // namespace qqbar::runtime
