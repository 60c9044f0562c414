// Checks the files of `qqbar grid`. docs/files.md, "Grids".
#pragma once

#include <algorithm>
#include <filesystem>
#include <numeric>
#include <string>
#include <vector>

#include <qqbar/detail/math/compiler.hpp>
#include <qqbar/detail/text/table.hpp>

#include "range.hpp"

namespace QQbar_threshold::detail {

/// The word after "# <label>" in a comment; a spreadsheet may have added quotes and separators.
inline std::string grid_comment(std::string_view content, std::string_view label) {
  for (const std::string_view line : qqbar::detail::text::split(content, '\n')) {
    const std::string key = qqbar::detail::text::key_of(line.substr(0, 80));
    if (line.find('#') < 3 && qqbar::detail::text::starts_with(key, label)) return key.substr(label.size());
  }
  return "";
}

/// Whether this is one of the manual's names, and no file of ours. Such a file may be missing, or be the original's.
inline bool is_built_in(const std::string& file, const char* name) {
  std::error_code ignored;
  if (std::filesystem::path{file}.filename() != name) return false;
  char start[256] = {};
  if (std::FILE* stream = std::filesystem::is_regular_file(file, ignored) ? std::fopen(file.c_str(), "rb") : nullptr) {
    const std::string_view head{start, std::fread(start, 1, sizeof start, stream)};
    std::fclose(stream);
    return qqbar::detail::text::key_of(head).find("qqbargridformat") == std::string::npos;
  }
  return true;
}

/// Checks every number, and returns the extremes of the two named columns.
QQBAR_RARE inline range read_grid(const std::string& file, const char* first, const char* second) {
  namespace text = qqbar::detail::text;
  const std::string content = text::read_file(file, 500), format = grid_comment(content, "qqbargridformat");
  if (format.empty()) {
    throw text::file_error{file, 1,
                           "is not a file of `qqbar grid`, which starts with '# qqbar grid, format 1'. No result needs "
                           "a grid, so the call can be dropped"};
  }
  if (format != "1")
    throw text::file_error{file, 1, "has the format " + text::shown(format) + ", and this version reads format 1"};
  const text::table table{file, content};
  const auto a = table.find({text::key_of(first)}), b = table.find({text::key_of(second)});
  if (!a || !b)
    table.fail(table.header_line() > 0 ? table.header_line() : table.line_of(0),
               std::string{"needs a header with the columns "} + first + " and " + second);
  std::vector<std::size_t> columns(table.columns());
  std::iota(columns.begin(), columns.end(), 0);
  const std::vector<double> numbers = table.numbers(columns);
  if (const std::string rows = grid_comment(content, "gridrows"); rows != std::to_string(table.rows())) {
    table.fail(table.line_of(table.rows() - 1), "ends after " + std::to_string(table.rows()) +
                                                    " rows, but its comment '# grid rows' says " + text::shown(rows));
  }
  range r{numbers[*a], numbers[*a], numbers[*b], numbers[*b]};
  for (std::size_t i = 0; i < numbers.size(); i += columns.size()) {
    r = {std::min(r.Et_min, numbers[i + *a]), std::max(r.Et_max, numbers[i + *a]),
         std::min(r.Gammat_min, numbers[i + *b]), std::max(r.Gammat_max, numbers[i + *b])};
  }
  return r;
}

/// The ranges of the manual's grids are those of arXiv:1605.03010, section 3.3.1, which gives one for bottom quarks.
inline range range_of_grid(const std::string& file) {
  if (is_built_in(file, "ttbar_grid.tsv")) return {-10.4956, 17.0554, -1.83673, -0.918367};
  if (is_built_in(file, "bbbar_grid.tsv") || is_built_in(file, "bbbar_grid_large.tsv")) {
    return {-37.1901, -9.29752e-6, -9.29752e-8, -4.55432e-15};
  }
  return read_grid(file, "Et", "Gammat");
}

inline void check_nonresonant_grid(const std::string& file) {
  if (!is_built_in(file, "non-resonant_grid.tsv")) read_grid(file, "x", "y_w");
}

}  // namespace QQbar_threshold::detail
