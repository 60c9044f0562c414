// Checks the files of `qqbar grid`. docs/files.md, "Grids".
#pragma once

#include <algorithm>
#include <cmath>
#include <locale>
#include <sstream>
#include <string>
#include <vector>

#include <qqbar/detail/math/compiler.hpp>

#include "grid_lines.hpp"
#include "range.hpp"

namespace QQbar_threshold::detail {

inline bool is_grid_comment(const std::string& line) { return line.find('#') < 3; }

/// What follows `label` in a comment, both as `grid_key`s; empty for any other line.
inline std::string grid_comment(const std::string& line, const std::string& label) {
  const std::string key = is_grid_comment(line) ? grid_key(line.substr(0, 80)) : "";
  return key.rfind(label, 0) == 0 ? key.substr(label.size()) : "";
}

/// Whether this is one of the manual's names, and no file of ours. Such a file may be missing, or be the original's.
inline bool is_built_in(const std::string& file, const char* name) {
  if (file.substr(file.find_last_of("/\\") + 1) != name) return false;
  try {
    grid_lines lines{file};
    for (std::string line = lines.next(); is_grid_comment(line); line = lines.next()) {
      if (!grid_comment(line, "qqbargridformat").empty()) return false;
    }
  } catch (const grid_error&) {
    return true;
  }
  return true;
}

struct grid_head {
  std::string rows;  ///< as the comment "# grid rows" states it
  std::vector<std::string> columns;
  bool comma_separates = false;
};

inline grid_head read_grid_head(grid_lines& lines) {
  grid_head head;
  std::string line = lines.next(), format;
  for (; is_grid_comment(line); line = lines.next()) {
    if (format.empty()) format = grid_comment(line, "qqbargridformat");
    if (head.rows.empty()) head.rows = grid_comment(line, "gridrows");
    if (!format.empty() && format != "1")
      lines.fail("has the format '" + format + "', and this version reads format 1");
  }
  if (format.empty()) {
    lines.fail(
        "is not a file of `qqbar grid`, which starts with '# qqbar grid, format 1'. No result needs a grid, so the "
        "call "
        "can be dropped");
  }
  head.comma_separates = line.find(',') != std::string::npos;
  head.columns = grid_cells(line, head.comma_separates);
  return head;
}

/// Checks every number, and returns the extremes of the two named columns.
QQBAR_RARE inline range read_grid(const std::string& file, const char* first, const char* second) {
  grid_lines lines{file};
  const grid_head head = read_grid_head(lines);
  const auto column = [&](const char* name) {
    for (std::size_t i = 0; i < head.columns.size(); ++i) {
      if (grid_key(head.columns[i]) == grid_key(name)) return i;
    }
    lines.fail(std::string{"needs a header with the columns "} + first + " and " + second);
  };
  const std::size_t a = column(first), b = column(second);

  std::istringstream reader;
  reader.imbue(std::locale::classic());
  std::vector<double> row(head.columns.size());
  range r{HUGE_VAL, -HUGE_VAL, HUGE_VAL, -HUGE_VAL};
  std::size_t rows = 0;
  for (std::string line = lines.next(); !line.empty(); line = lines.next()) {
    if (is_grid_comment(line)) continue;
    const std::vector<std::string> cells = grid_cells(line, head.comma_separates);
    if (cells.size() != row.size()) {
      lines.fail("has " + std::to_string(cells.size()) + " cells, where the table has " + std::to_string(row.size()));
    }
    for (std::size_t i = 0; i < row.size(); ++i) {
      reader.clear();
      reader.str(cells[i]);
      if (reader >> row[i] && reader.eof() && std::isfinite(row[i])) continue;
      lines.fail("'" + cells[i].substr(0, 60) + "' in column '" + head.columns[i] + "' is not a finite number");
    }
    r = {std::min(r.Et_min, row[a]), std::max(r.Et_max, row[a]), std::min(r.Gammat_min, row[b]),
         std::max(r.Gammat_max, row[b])};
    ++rows;
  }
  if (rows == 0 || std::to_string(rows) != head.rows) {
    lines.fail("ends after " + std::to_string(rows) + " rows, but its comment '# grid rows' says '" + head.rows + "'");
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
