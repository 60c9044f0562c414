#include "cells.hpp"

#include <algorithm>

#include "../text/numbers.hpp"
#include "quantity.hpp"

namespace qqbar::runtime {
namespace {

namespace text = detail::text;
constexpr std::size_t nowhere = std::string_view::npos;

/// A spreadsheet's errors start like a comment, and must not hide their row.
bool starts_remark(std::string_view words) {
  if (words.empty() || words[0] != '#') return false;
  constexpr std::string_view errors[] = {"#N/A",  "#NV",   "#DIV/0!", "#VALUE!", "#WERT!",
                                         "#REF!", "#NUM!", "#NAME?",  "#NULL!"};
  // A row of hashes before a separator is a number that was too wide for its column.
  const std::size_t hashes = words.find_first_not_of('#');
  if (hashes >= 3 && hashes != nowhere && (words[hashes] == ',' || words[hashes] == ';' || words[hashes] == '\t') &&
      std::any_of(words.begin(), words.end(), text::is_digit))
    return false;
  return std::none_of(std::begin(errors), std::end(errors), [&](auto e) { return text::starts_with(words, e); });
}

bool is_blank_or_rule(std::string_view line) {
  return line.find_first_not_of("-=|+:*~_ \t,;\"#!%/\f") == nowhere || text::starts_with(line, "```");
}

/// The quote that ends the cell which starts at `open`; a doubled one stands for itself.
std::size_t closing_quote(std::string_view words, std::size_t open) {
  for (std::size_t i = words.find(words[open], open + 1); i != nowhere; i = words.find(words[open], i + 2)) {
    if (i + 1 == words.size() || words[i + 1] != words[open]) return i;
  }
  return nowhere;
}

bool borders_cell(char c) { return std::string_view{",;|\t \n"}.find(c) != nowhere; }

/// A line break ends a record unless it stands between the quotes of a cell.
std::size_t end_of_record(std::string_view rest) {
  std::size_t end = std::min(rest.find('\n'), rest.size());
  if (rest[0] != '"' && is_comment(rest.substr(0, end))) return end;
  for (std::size_t i = 0; (i = rest.substr(0, end).find('"', i)) != nowhere; ++i) {
    if (i > 0 && !borders_cell(rest[i - 1])) continue;
    const std::size_t close = closing_quote(rest, i);
    if (close == nowhere || (close + 1 < rest.size() && !borders_cell(rest[close + 1]))) break;
    if (close > end) end = std::min(rest.find('\n', close), rest.size());
    i = close;
  }
  return end;
}

}  // namespace

std::vector<record> records_of(std::string_view content) {
  std::vector<record> records;
  for (std::size_t line = 1; !content.empty();) {
    const std::string_view own = content.substr(0, end_of_record(content));
    if (!is_blank_or_rule(own)) records.push_back({line, own});
    line += 1 + static_cast<std::size_t>(std::count(own.begin(), own.end(), '\n'));
    content.remove_prefix(std::min(own.size() + 1, content.size()));
  }
  return records;
}

bool is_comment(std::string_view line) {
  const std::string_view start = line.substr(std::min(line.find_first_not_of(" \t\""), line.size()));
  return starts_remark(start) || text::starts_with(start, "!") || text::starts_with(start, "%") ||
         text::starts_with(start, "//");
}

std::string_view uncommented(std::string_view line) {
  return line[0] == '"' ? line : line.substr(std::min(line.find_first_not_of("#!%/ \t"), line.size()));
}

void split_cells(std::string_view line, dialect d, cell_list& cells) {
  const auto separates = [d](char c) { return c == d.separator || (d.separator == ' ' && c == '\t'); };
  const auto is_space = [](char c) { return c == ' ' || c == '\t'; };
  cells.clear();
  bool unclosed = false;
  for (std::size_t i = 0; i <= line.size(); ++i) {
    while (i < line.size() && is_space(line[i]) && !separates(line[i])) ++i;
    const std::size_t start = i, open = start + (line.substr(start, 2) == "=\"" ? 1 : 0);
    std::size_t close = nowhere;
    if (!unclosed && open < line.size() && (line[open] == '"' || line[open] == '\'')) {
      close = closing_quote(line, open);
      unclosed = close == nowhere;
      // An apostrophe may also be the one with which spreadsheets mark a cell as text.
      if (!unclosed && line[open] == '\'' && close + 1 < line.size() && !borders_cell(line[close + 1])) close = nowhere;
      if (close != nowhere) i = close;
    }
    while (i < line.size() && !separates(line[i])) {
      if (line[i] == '#' && i > 0 && is_space(line[i - 1]) && starts_remark(line.substr(i))) {
        line = line.substr(0, i);
      } else {
        ++i;
      }
    }
    std::string_view cell = text::trimmed(line.substr(start, i - start));
    if (close != nowhere && start + cell.size() == close + 1) {
      cell = text::trimmed(line.substr(open + 1, close - open - 1));
    } else if (text::starts_with(cell, "'")) {
      cell.remove_prefix(1);
    }
    if (!cell.empty() || close != nowhere || (d.separator != ' ' && !d.aligned)) cells.push_back(cell);
  }
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
}

cell_list cells_of(std::string_view line, dialect d) {
  cell_list cells;
  split_cells(line, d, cells);
  return cells;
}

bool is_plain_number(std::string_view cell) {
  if (!cell.empty() && cell.back() == '%') cell.remove_suffix(1);
  return text::to_number(cell, '.') || text::to_number(cell, ',');
}

bool is_quantity(std::string_view cell) {
  const auto has_unit = [cell](char mark) {
    const std::optional<std::string> plain = text::with_decimal_point(cell, mark);
    const std::optional<text::decimal> number = plain ? text::leading_number(*plain) : std::nullopt;
    return number && parse_unit(number->rest).value_or(unit{}).of != unit::base::none;
  };
  return is_plain_number(cell) || has_unit('.') || has_unit(',');
}

}  // namespace qqbar::runtime
