#include "table.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <utility>

#include "../text/numbers.hpp"

namespace qqbar::runtime {
namespace {

namespace text = detail::text;

constexpr char separators[] = {'\t', ';', '|', ',', ' '};
/// The search for the first row asks the reader about names in this many lines at most.
constexpr std::size_t most_title_lines = 200;

template <class Test>
std::size_t count_cells(const cell_list& cells, const Test& test) {
  return static_cast<std::size_t>(std::count_if(cells.begin(), cells.end(), test));
}

}  // namespace

text_table::text_table(std::string path, std::string_view content, const name_test& is_known) : path_{std::move(path)} {
  // The search for the header asks about the same words in many readings.
  std::map<std::string_view, bool> answers;
  const name_test known = [&](std::string_view name) {
    const auto [answer, is_new] = answers.try_emplace(name, false);
    if (is_new && is_known) answer->second = is_known(name);
    return answer->second;
  };
  rows_ = records_of(content);
  const auto first = rows_.begin() + static_cast<std::ptrdiff_t>(find_first_row(rows_, known));
  above_.assign(rows_.begin(), first);
  rows_.erase(rows_.begin(), first);
  const auto drop = [this](const auto& test) {
    rows_.erase(std::remove_if(rows_.begin(), rows_.end(), test), rows_.end());
  };
  const auto is_remark = [](const record& r) { return is_comment(r.text); };
  std::vector<record> remarks;
  std::copy_if(rows_.begin(), rows_.end(), std::back_inserter(remarks), is_remark);
  drop(is_remark);
  notice_alignment(above_);
  columns_ = cells_of(rows_[0].text, dialect_).size();
  header_ = find_header(path_, above_, dialect_, columns_, known);
  columns_ = std::max(columns_, header_.names.size());
  // Files that were joined repeat their header.
  drop([this](const record& r) { return r.text == header_.source.text; });
  if (rows_.empty()) fail(0, "holds no row of numbers");
  check_for_lone_number();
  check_for_second_header(remarks, known);
  check_quotes();
  choose_decimal_mark();
}

void text_table::fail(std::size_t line, const std::string& problem) const {
  throw text::file_error{path_, line, problem};
}

void text_table::fail_at(std::size_t row, std::size_t column, std::string_view cell, const std::string& problem) const {
  fail(line_of(row), text::shown(cell) + " in column " +
                         (column < names().size() ? text::shown(names()[column]) : std::to_string(column + 1)) + " " +
                         problem);
}

std::size_t text_table::find_first_row(const std::vector<record>& records, const name_test& is_known) {
  std::string_view above;
  std::size_t titles = 0;
  for (std::size_t i = 0; i < records.size(); ++i) {
    if (is_comment(records[i].text)) continue;
    if (!above.empty() && ++titles < most_title_lines && follows_header(above, records[i].text, is_known)) return i;
    if (starts_rows(records[i].text)) return i;
    above = records[i].text;
  }
  for (const record& r : records) {
    const auto has = [&r](std::string_view mark) { return r.text.find(mark) != std::string_view::npos; };
    if (text::leading_number(r.text) && (has("±") || has("+-") || has("+/-")))
      fail(r.line, "has a value and its error in one cell; give the error a column of its own");
  }
  fail(0, "holds no row of numbers");
}

/// Below known names, a row needs only two quantities, however many of its cells are text. One may be a dash.
bool text_table::follows_header(std::string_view above, std::string_view line, const name_test& is_known) {
  for (const char separator : separators) {
    if (line.find(separator) == std::string_view::npos) continue;
    dialect_ = {separator};
    const cell_list names = names_in(above, dialect_), cells = cells_of(line, dialect_);
    const bool fits = separator == ' ' ? cells.size() == names.size() : cells.size() <= names.size();
    const std::size_t needed = std::count(cells.begin(), cells.end(), "-") > 0 && is_quantity(cells[0]) ? 1 : 2;
    if (fits && names.size() <= 1000 && count_cells(cells, is_quantity) >= needed && count_cells(names, is_known) >= 2)
      return true;
  }
  return false;
}

/// At least two cells, and most of them, are numbers.
bool text_table::starts_rows(std::string_view line) {
  std::ptrdiff_t best = 1;
  char chosen = 0;
  for (const char candidate : separators) {
    if (candidate != ' ' && line.find(candidate) == std::string_view::npos) continue;
    const cell_list cells = cells_of(line, {candidate, true});
    const auto count = static_cast<std::ptrdiff_t>(count_cells(cells, is_plain_number));
    const std::ptrdiff_t others = static_cast<std::ptrdiff_t>(cells.size()) - count;
    // A title such as "Scan 2 of 3" has only spaces between its numbers.
    if (count <= others - (candidate != ' ') || count < 2 || (candidate == ' ' && !is_plain_number(cells[0]))) continue;
    if (count - others > best || chosen == 0) {
      best = count - others;
      chosen = candidate;
    }
    if (candidate != ',' && others == 0) break;
  }
  dialect_ = {chosen};
  return chosen != 0;
}

/// Tabs may line the columns up. They do if all lines then have the same number of cells, for an empty cell of a
/// spreadsheet would leave its row short.
void text_table::notice_alignment(const std::vector<record>& above) {
  if (dialect_.separator != '\t') return;
  const dialect aligned{'\t', true};
  cell_list cells = cells_of(rows_[0].text, aligned);
  const std::size_t count = cells.size();
  if (!above.empty()) {
    const bool comment = is_comment(above.back().text);
    const std::string_view names = comment ? uncommented(above.back().text) : above.back().text;
    const bool has_index = !comment && names[0] == '\t' && rows_[0].text[0] != '\t';
    if (has_index || (names.find('\t') != std::string_view::npos && cells_of(names, aligned).size() != count)) return;
  }
  const auto has_count = [&](const record& r) {
    split_cells(r.text, aligned, cells);
    return cells.size() == count;
  };
  if (std::all_of(rows_.begin(), rows_.end(), has_count)) dialect_ = aligned;
}

/// A lone number below the header is a row that was cut short, unless it is the count of the rows.
void text_table::check_for_lone_number() const {
  for (const record& r : above_) {
    if (r.line <= header_.source.line || is_comment(r.text)) continue;
    const cell_list cells = cells_of(r.text, dialect_);
    if (cells.size() == 1 && is_quantity(cells[0]) && cells[0] != std::to_string(rows_.size()))
      fail(r.line, "has one cell, where the table has " + std::to_string(columns_) + ": " + text::shown(r.text));
  }
}

/// Files that were joined may have other units or another order of columns, under a header that is a comment.
void text_table::check_for_second_header(const std::vector<record>& comments, const name_test& is_known) const {
  for (const record& r : comments) {
    if (r.line > rows_.back().line || r.text == header_.source.text) continue;
    const cell_list words = cells_of(uncommented(r.text), dialect_), spaced = names_in(uncommented(r.text), {});
    if (count_cells(spaced, is_plain_number) > 0 ||
        std::max(count_cells(words, is_known), count_cells(spaced, is_known)) < 2)
      continue;
    const table_header other = find_header(path_, {r}, dialect_, columns_, is_known);
    if (!other.names.empty() && other.names != header_.names)
      fail(r.line,
           text::shown(r.text) + " is another header among the rows; all rows must have the same columns and units");
  }
}

/// Two stray quotes would make one cell of the rows between them.
void text_table::check_quotes() const {
  for (const record& r : rows_) {
    if (r.text.find('\n') == std::string_view::npos) continue;
    const cell_list lines = text::split(r.text, '\n');
    const auto is_row = [&](std::string_view line) {
      const cell_list cells = cells_of(line, dialect_);
      return cells.size() == columns_ && count_cells(cells, is_plain_number) >= 2;
    };
    if (is_row(lines[0]) && std::any_of(lines.begin() + 1, lines.end(), is_row))
      fail(r.line, "opens a quote that takes in the rows below it; close it in this line");
  }
}

/// From the first cell that can be read in one way only.
void text_table::choose_decimal_mark() {
  cell_list cells;
  for (const record& r : rows_) {
    split_cells(r.text, dialect_, cells);
    for (const std::string_view cell : cells) {
      if (cell.find_first_of(".,") == std::string_view::npos || !is_quantity(cell)) continue;
      const auto reads_with = [cell](char mark) {
        const std::optional<std::string> plain = text::with_decimal_point(cell, mark);
        return plain && std::count(plain->begin(), plain->end(), '.') < 2;
      };
      if (reads_with('.') == reads_with(',')) continue;
      decimal_mark_ = reads_with('.') ? '.' : ',';
      return;
    }
  }
}

void text_table::split_row(std::size_t row, std::size_t needed, cell_list& cells) const {
  const record& r = rows_[row];
  split_cells(r.text, dialect_, cells);
  // Empty cells at the end are there if their separators are. Between spaces, a missing cell would shift the others.
  const auto written = [&] {
    return 1 + static_cast<std::size_t>(std::count(r.text.begin(), r.text.end(), dialect_.separator));
  };
  const bool is_short =
      dialect_.separator == ' ' ? cells.size() < columns_ : cells.size() < needed && written() < needed;
  if (is_short || cells.size() > columns_) {
    fail(r.line, "has " + std::to_string(cells.size()) + " cells, where the table has " + std::to_string(columns_) +
                     ": " + text::shown(r.text));
  }
  cells.resize(std::max(cells.size(), needed));
}

cell_list text_table::cells(std::size_t column) const {
  cell_list all(rows_.size()), own;
  for (std::size_t row = 0; row < rows_.size(); ++row) {
    split_row(row, column + 1, own);
    all[row] = own[column];
  }
  return all;
}

std::string text_table::with_decimal_point(std::size_t row, std::size_t column, std::string_view cell) const {
  // Only spreadsheets with a decimal comma separate cells by semicolons.
  const bool doubtful = cell.find(',') != std::string_view::npos ||
                        (dialect_.separator == ';' && cell.find('.') != std::string_view::npos);
  if (decimal_mark_ == 0 && doubtful && is_quantity(cell)) {
    fail_at(row, column, cell,
            "could have a decimal mark or a thousands separator; write it with a decimal point and no separator");
  }
  std::optional<std::string> plain = text::with_decimal_point(cell, decimal_mark_ == ',' ? ',' : '.');
  if (!plain)
    fail_at(row, column, cell,
            is_quantity(cell) ? "has another decimal mark than the cells before it" : "is not a finite number");
  return std::move(*plain);
}

std::vector<double> text_table::numbers(const std::vector<std::size_t>& wanted) const {
  std::vector<double> values;
  const std::size_t needed = *std::max_element(wanted.begin(), wanted.end()) + 1;
  const bool plain_first = decimal_mark_ == '.';
  cell_list own;
  for (std::size_t row = 0; row < rows_.size(); ++row) {
    split_row(row, needed, own);
    for (const std::size_t column : wanted) {
      std::optional<double> value = plain_first ? text::to_number(own[column]) : std::nullopt;
      if (!value) value = text::to_number(with_decimal_point(row, column, own[column]));
      if (!value)
        fail_at(row, column, own[column],
                is_quantity(own[column]) ? "must be a bare number here" : "is not a finite number");
      values.push_back(*value);
    }
  }
  return values;
}

void text_table::keep_rows(const std::vector<bool>& kept) {
  std::size_t count = 0;
  for (std::size_t row = 0; row < rows_.size(); ++row) {
    if (kept[row]) rows_[count++] = rows_[row];
  }
  rows_.resize(count);
  if (rows_.empty()) fail(0, "holds no row of numbers");
}

}  // namespace qqbar::runtime
