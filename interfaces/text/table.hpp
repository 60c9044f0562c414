// A table of numbers as programs, people and spreadsheets write it. docs/files.md.
#pragma once

#include <algorithm>
#include <cctype>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "numbers.hpp"

namespace qqbar::detail::text {

/// Lower case, letters and digits alone: "Sqrt(s)" and "sqrt_s" are the same name.
inline std::string key_of(std::string_view name) {
  std::string key;
  for (const char c : name) {
    if (std::isalnum(static_cast<unsigned char>(c)) != 0 && c > 0) key.push_back(static_cast<char>(std::tolower(c)));
  }
  return key;
}

class table {
 public:
  /// The text must outlive the table.
  table(std::string path, std::string_view text) : path_{std::move(path)} {
    const std::vector<std::string_view> lines = split(text, '\n');
    std::size_t first = 0;
    while (first < lines.size() && !choose_separator(lines, first)) ++first;
    if (first == lines.size()) fail(0, "holds no row of numbers");
    for (std::size_t i = first; i < lines.size(); ++i) {
      if (!is_comment(lines[i]) && !is_blank(lines[i])) rows_.push_back({i + 1, lines[i]});
    }
    find_header(lines, first);
    choose_decimal_mark();
  }

  [[noreturn]] void fail(std::size_t line, const std::string& problem) const { throw file_error{path_, line, problem}; }

  /// Empty without a header.
  const std::vector<std::string>& names() const { return names_; }
  std::size_t header_line() const { return header_line_; }
  /// Such a header may be a mere comment with the right number of words.
  bool commented_header() const { return commented_header_; }
  std::size_t rows() const { return rows_.size(); }
  std::size_t columns() const { return columns_; }
  std::size_t line_of(std::size_t row) const { return rows_[row].line; }

  /// The column with one of these keys.
  std::optional<std::size_t> find(const std::vector<std::string>& keys) const {
    std::optional<std::size_t> found;
    for (std::size_t i = 0; i < names_.size(); ++i) {
      if (std::count(keys.begin(), keys.end(), key_of(names_[i])) == 0) continue;
      if (found)
        fail(header_line_, "the columns " + shown(names_[*found]) + " and " + shown(names_[i]) + " mean the same");
      found = i;
    }
    return found;
  }

  /// Element [row * wanted.size() + k] is the number in column wanted[k]. Other columns may hold anything.
  std::vector<double> numbers(const std::vector<std::size_t>& wanted) const {
    std::vector<double> values;
    values.reserve(rows_.size() * wanted.size());
    const std::size_t needed = *std::max_element(wanted.begin(), wanted.end()) + 1;
    for (const row& r : rows_) {
      const std::vector<std::string_view> cells = cells_of(r.text);
      // Between spaces, a missing cell would shift the others.
      if (cells.size() < (separator_ == ' ' ? columns_ : needed) || cells.size() > columns_) {
        fail(r.line, "has " + std::to_string(cells.size()) + " cells, where the table has " + std::to_string(columns_) +
                         ": " + shown(r.text));
      }
      for (const std::size_t column : wanted) values.push_back(number(r.line, column, cells[column]));
    }
    return values;
  }

 private:
  struct row {
    std::size_t line;
    std::string_view text;
  };

  static std::string_view unquoted_start(std::string_view line) {
    return line.substr(std::min(line.find_first_not_of(" \t\""), line.size()));
  }
  static bool is_blank(std::string_view line) {
    return line.find_first_not_of(" \t,;|\"") == std::string_view::npos || starts_with(line, "```");
  }
  /// A spreadsheet's errors start like a comment, and must not hide their row.
  static bool starts_remark(std::string_view text) {
    for (const char* error : {"#N/A", "#NV", "#DIV/0!", "#VALUE!", "#WERT!", "#REF!", "#NUM!", "#NAME?", "#NULL!"}) {
      if (starts_with(text, error)) return false;
    }
    return starts_with(text, "#");
  }
  static bool is_unit(std::string_view cell) {
    const std::string key = key_of(cell);
    for (const char* unit : {"", "mev", "gev", "tev", "nb", "pb", "fb", "ab", "invpb", "invfb", "invab"}) {
      if (key == unit || key == std::string{"1"} + unit || key == unit + std::string{"1"}) return true;
    }
    return false;
  }
  static bool is_comment(std::string_view line) {
    const std::string_view start = unquoted_start(line);
    return starts_remark(start) || starts_with(start, "!") || starts_with(start, "%") || starts_with(start, "//");
  }
  static bool is_number(std::string_view cell) {
    if (!cell.empty() && cell.back() == '%') cell.remove_suffix(1);
    return to_number(cell, '.') || to_number(cell, ',');
  }

  /// Without quotes, a comment at the end, and empty cells at the end.
  std::vector<std::string_view> cells_of(std::string_view line) const {
    std::vector<std::string_view> cells;
    bool quoted = false;
    for (std::size_t start = 0, i = 0; i <= line.size(); ++i) {
      const bool end =
          i == line.size() || (!quoted && line[i] == '#' && i > 0 && (line[i - 1] == ' ' || line[i - 1] == '\t') &&
                               starts_remark(line.substr(i)));
      if (!end && line[i] == '"') quoted = !quoted;
      if (!end && (quoted || (line[i] != separator_ && (separator_ != ' ' || line[i] != '\t')))) continue;
      std::string_view cell = trimmed(line.substr(start, i - start));
      if (starts_with(cell, "=\"")) cell.remove_prefix(1);
      if (cell.size() > 1 && cell.front() == '"' && cell.back() == '"') cell = trimmed(cell.substr(1, cell.size() - 2));
      if (!cell.empty() || separator_ != ' ') cells.push_back(cell);
      if (end) break;
      start = i + 1;
    }
    while (!cells.empty() && cells.back().empty()) cells.pop_back();
    return cells;
  }

  /// Whether the data start here: at least two cells, and most of them, are numbers.
  bool choose_separator(const std::vector<std::string_view>& lines, std::size_t index) {
    if (is_comment(lines[index])) return false;
    std::ptrdiff_t best = 1;
    char chosen = 0;
    for (const char candidate : {'\t', ';', '|', ',', ' '}) {
      if (candidate != ' ' && lines[index].find(candidate) == std::string_view::npos) continue;
      separator_ = candidate;
      std::vector<std::string_view> cells = cells_of(lines[index]);
      cells.erase(std::remove(cells.begin(), cells.end(), std::string_view{}), cells.end());
      const std::ptrdiff_t count = std::count_if(cells.begin(), cells.end(), is_number),
                           others = static_cast<std::ptrdiff_t>(cells.size()) - count;
      // A title such as "Scan 2 of 3" has only spaces between its numbers.
      if (count <= others - (candidate != ' ') || count < 2 || (candidate == ' ' && !is_number(cells[0]))) continue;
      if (count - others > best || chosen == 0) {
        best = count - others;
        chosen = candidate;
      }
      if (candidate != ',' && others == 0) break;
    }
    separator_ = chosen;
    return chosen != 0;
  }

  /// The last line before the data, which may be a comment, or the one before a line of units.
  void find_header(const std::vector<std::string_view>& lines, std::size_t first) {
    columns_ = cells_of(lines[first]).size();
    std::vector<std::string_view> units;
    for (std::size_t i = first; i-- > 0;) {
      if (is_blank(lines[i]) || lines[i].find_first_not_of("-=|+:*~_ \t#!%/") == std::string_view::npos) continue;
      const bool comment = is_comment(lines[i]);
      std::string_view line = lines[i];
      if (comment && line[0] != '"') line = line.substr(line.find_first_not_of("#!%/ \t"));
      std::vector<std::string_view> cells = cells_of(line);
      // Between spaces, only a full line shows which column has which unit.
      if (units.empty() && std::all_of(cells.begin(), cells.end(), is_unit) &&
          (separator_ != ' ' || cells.size() == columns_)) {
        units = cells;
        continue;
      }
      if (separator_ == ' ') join_units(cells);
      if (!comment && std::any_of(cells.begin(), cells.end(), is_number) && cells.size() >= columns_) {
        fail(i + 1, "is neither a header nor a row of numbers: " + shown(line));
      }
      if (cells.size() == columns_ || (!comment && separator_ != ' ' && cells.size() > columns_)) {
        names_.assign(cells.begin(), cells.end());
        for (std::size_t k = 0; k < std::min(units.size(), names_.size()); ++k) {
          if (units[k].find_first_not_of("-1[]()") != std::string_view::npos) names_[k].append(" ").append(units[k]);
        }
        columns_ = cells.size();
        header_line_ = i + 1;
        commented_header_ = comment;
      } else if (!comment && cells.size() > 1 && is_number(cells[0])) {
        fail(i + 1, "is neither a header nor a row of numbers: " + shown(line));
      }
      if (header_line_ > 0 || !comment) break;
    }
    // Files that were joined repeat their header.
    const auto repeats = [&](const row& r) { return header_line_ > 0 && r.text == lines[header_line_ - 1]; };
    rows_.erase(std::remove_if(rows_.begin(), rows_.end(), repeats), rows_.end());
  }

  /// "sqrt_s [GeV]" is one name.
  static void join_units(std::vector<std::string_view>& cells) {
    for (std::size_t i = cells.size(); i-- > 1;) {
      if (cells[i][0] != '[' && cells[i][0] != '(') continue;
      cells[i - 1] = {cells[i - 1].data(),
                      static_cast<std::size_t>(cells[i].data() - cells[i - 1].data()) + cells[i].size()};
      cells.erase(cells.begin() + static_cast<std::ptrdiff_t>(i));
    }
  }

  /// From the first cell that can be read in one way only.
  void choose_decimal_mark() {
    for (const row& r : rows_) {
      for (const std::string_view cell : cells_of(r.text)) {
        const bool with_point = to_number(cell, '.').has_value();
        if (with_point == to_number(cell, ',').has_value()) continue;
        decimal_mark_ = with_point ? '.' : ',';
        return;
      }
    }
  }

  double number(std::size_t line, std::size_t column, std::string_view cell) const {
    const auto where = [&] {
      return shown(cell) + " in column " + (names_.empty() ? std::to_string(column + 1) : shown(names_[column]));
    };
    // Only spreadsheets with a decimal comma separate cells by semicolons.
    const bool doubtful =
        cell.find(',') != std::string_view::npos || (separator_ == ';' && cell.find('.') != std::string_view::npos);
    if (decimal_mark_ == 0 && doubtful && is_number(cell)) {
      fail(line,
           where() +
               " could have a decimal mark or a thousands separator; write it with a decimal point and no separator");
    }
    const std::optional<double> value = to_number(cell, decimal_mark_ == ',' ? ',' : '.');
    if (!value)
      fail(line, where() + (is_number(cell) ? " has another decimal mark than the cells before it"
                                            : " is not a finite number"));
    return *value;
  }

  std::string path_;
  bool commented_header_ = false;
  char separator_ = 0, decimal_mark_ = 0;
  std::size_t columns_ = 0, header_line_ = 0;
  std::vector<std::string> names_;
  std::vector<row> rows_;
};

}  // namespace qqbar::detail::text
