#include "header.hpp"

#include <algorithm>

#include "../text/numbers.hpp"
#include "quantity.hpp"
#include "words.hpp"

namespace qqbar::runtime {
namespace {

namespace text = detail::text;

/// No header lies further above its rows, or has more columns.
constexpr std::size_t most_lines_above = 200, most_names = 1000;

bool stands_for_no_unit(std::string_view cell) {
  constexpr std::string_view words[] = {"",       "1",    "fraction", "events",       "counts",
                                        "number", "none", "unitless", "dimensionless"};
  return cell.find('%') == std::string_view::npos && std::count(std::begin(words), std::end(words), key_of(cell)) > 0;
}

bool is_line_of_units(const cell_list& cells) {
  const auto is_unit = [](std::string_view cell) { return stands_for_no_unit(cell) || parse_unit(cell).has_value(); };
  return std::all_of(cells.begin(), cells.end(), is_unit);
}

/// "1:z_low" and "(1) z_low" name their position too.
void drop_positions(cell_list& cells) {
  cell_list names;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const std::string position = std::to_string(names.size() + 1);
    std::string_view cell = cells[i].substr(std::min(cells[i].find_first_not_of("(["), cells[i].size()));
    if (!text::starts_with(cell, position)) return;
    cell.remove_prefix(position.size());
    cell = cell.substr(std::min(cell.find_first_not_of(":=.)] "), cell.size()));
    if (cell.empty() && ++i == cells.size()) return;
    names.push_back(cell.empty() ? cells[i] : cell);
  }
  cells = names;
}

/// A comment need not use the separator of the rows, and may start with a label such as "columns:".
std::vector<cell_list> readings_of_comment(std::string_view line, dialect d) {
  std::vector<std::string_view> parts{line};
  if (const std::size_t label = line.find_first_of(":="); label != std::string_view::npos)
    parts.insert(parts.begin(), text::trimmed(line.substr(label + 1)));
  std::vector<cell_list> readings;
  for (const std::string_view part : parts) {
    for (const dialect own : {d, dialect{'\t', true}, dialect{','}, dialect{';'}, dialect{'|', true}, dialect{' '}}) {
      readings.push_back(names_in(part, own));
      drop_positions(readings.emplace_back(cells_of(part, own)));
    }
  }
  return readings;
}

/// A sentence or a title, and no list of names.
bool is_prose(std::string_view line) {
  constexpr std::string_view common[] = {"a",    "the",  "of",   "for",  "by",   "my",        "from",      "with",
                                         "at",   "in",   "is",   "are",  "and",  "versus",    "vs",        "made",
                                         "toy",  "test", "data", "file", "run",  "spectrum",  "histogram", "generated",
                                         "beam", "this", "our",  "some", "note", "guineapig", "comment",   "created"};
  const cell_list words = names_in(line, {});
  const auto is_common = [&](std::string_view word) {
    return is_quantity(word) || std::count(std::begin(common), std::end(common), key_of(word)) > 0;
  };
  // A single letter at either end of a list is a name.
  const std::size_t skipped = !words.empty() && words[0].size() == 1 ? 1 : 0;
  return line.empty() || line.back() == '.' || std::any_of(words.begin() + skipped, words.end(), is_common);
}

/// Rows that are read by position hold weights, so a remark about a density must not be passed over.
bool mentions_density(std::string_view line) {
  const std::string key = key_of(line);
  constexpr std::string_view marks[] = {"densit", "dldz", "dndz", "dpdz", "perunit"};
  return std::any_of(std::begin(marks), std::end(marks), [&](auto m) { return key.find(m) != std::string::npos; });
}

class header_search {
 public:
  header_search(const std::string& path, dialect d, std::size_t columns, const name_test& is_known)
      : path_{path}, dialect_{d}, columns_{columns}, is_known_{is_known} {}

  /// From the rows upwards. Returns whether a better header may still come.
  bool consider(const record& r) {
    const bool comment = is_comment(r.text);
    const std::string_view line = comment ? uncommented(r.text) : r.text;
    if (units_.empty() && best_ < 1 && take_units(line, comment)) return true;
    comment ? consider_comment(r, line) : consider_row(r);
    return comment || best_ < 0;
  }

  table_header found() {
    for (std::size_t k = 0; k < std::min(units_.size(), header_.names.size()); ++k) {
      if (!stands_for_no_unit(units_[k])) header_.names[k].append(" ").append(units_[k]);
    }
    return header_;
  }

 private:
  int score(const cell_list& cells) const {
    return cells.size() > most_names ? 0 : static_cast<int>(std::count_if(cells.begin(), cells.end(), is_known_));
  }

  bool take_units(std::string_view line, bool comment) {
    // Between spaces, only a full line shows which column has which unit.
    for (const cell_list& cells : comment ? readings_of_comment(line, dialect_) : std::vector<cell_list>{}) {
      if (cells.size() == columns_ && is_line_of_units(cells)) units_ = cells;
    }
    const cell_list cells = cells_of(line, dialect_);
    if (is_line_of_units(cells) && (dialect_.separator != ' ' || cells.size() == columns_)) units_ = cells;
    return !units_.empty();
  }

  void offer(const record& r, const cell_list& cells, int own) {
    if (own <= best_) return;
    best_ = own;
    header_.names.assign(cells.begin(), cells.end());
    header_.source = r;
  }

  void consider_row(const record& r) {
    const cell_list cells = names_in(r.text, dialect_);
    const bool nearest = !seen_row_;
    seen_row_ = true;
    const bool numeric = cells.size() >= columns_ ? std::any_of(cells.begin(), cells.end(), is_plain_number)
                                                  : cells.size() > 1 && is_plain_number(cells[0]);
    if (nearest && numeric && !is_prose_title(r.text))
      throw text::file_error{path_, r.line, "is neither a header nor a row of numbers: " + text::shown(r.text)};
    const int own = score(cells);
    // Empty cells at the end of the first row are not counted.
    if (!numeric && (cells.size() == columns_ || (dialect_.separator != ' ' && cells.size() > columns_))) {
      if (own > 0 || (nearest && (dialect_.separator != ' ' || !is_prose(r.text))))
        offer(r, cells, own > 0 ? own + most_names : 0);
    } else {
      suspect(r, r.text, std::max(own, score(names_in(r.text, {}))), false);
    }
  }

  bool is_prose_title(std::string_view line) const {
    const cell_list words = cells_of(line, dialect_);
    return dialect_.separator == ' ' && !text::leading_number(words[0]) && !text::starts_with(words[0], "#") &&
           2 * static_cast<std::size_t>(std::count_if(words.begin(), words.end(), is_plain_number)) < words.size();
  }

  void consider_comment(const record& r, std::string_view line) {
    int most_known = 0;
    bool fits = false;
    for (const cell_list& cells : readings_of_comment(line, dialect_)) {
      const int own = score(cells);
      most_known = std::max(most_known, own);
      if (cells.size() != columns_ || std::any_of(cells.begin(), cells.end(), is_plain_number)) continue;
      fits = true;
      if (own == static_cast<int>(columns_) || (own > 0 && !is_prose(line.substr(line.find(':') + 1))) || own > 2)
        offer(r, cells, own);
    }
    suspect(r, line, most_known, fits && line.find_first_of(":=") == std::string_view::npos);
  }

  void suspect(const record& r, std::string_view line, int known, bool fits) {
    const bool announces = text::starts_with(key_of(line), "column");
    if (header_.unclear.line == 0 && (announces || mentions_density(line) || ((fits || known > 1) && !is_prose(line))))
      header_.unclear = r;
  }

  const std::string& path_;
  dialect dialect_;
  std::size_t columns_;
  const name_test& is_known_;
  table_header header_;
  cell_list units_;
  int best_ = -1;
  bool seen_row_ = false;
};

}  // namespace

cell_list names_in(std::string_view line, dialect d) {
  cell_list cells = cells_of(line, d);
  if (d.separator != ' ') return cells;
  cell_list names;
  for (const std::string_view cell : cells) {
    if (names.empty() || cell.empty() || (cell[0] != '[' && cell[0] != '(')) {
      names.push_back(cell);
    } else {
      names.back() = {names.back().data(), static_cast<std::size_t>(cell.data() - names.back().data()) + cell.size()};
    }
  }
  return names;
}

table_header find_header(const std::string& path, const std::vector<record>& above, dialect d, std::size_t columns,
                         const name_test& is_known) {
  header_search search{path, d, columns, is_known};
  for (std::size_t i = 0; i < std::min(above.size(), most_lines_above); ++i) {
    if (!search.consider(above[above.size() - 1 - i])) break;
  }
  return search.found();
}

}  // namespace qqbar::runtime
