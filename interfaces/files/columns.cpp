#include "columns.hpp"

#include <algorithm>
#include <cmath>

#include <qqbar/detail/errors.hpp>

#include "../text/numbers.hpp"
#include "words.hpp"

namespace qqbar::runtime {
namespace {

namespace text = detail::text;

constexpr std::size_t longest_name = 200, longest_unit = 40, most_named_columns = 1000;

/// The sign is all that tells "P(e-)" from "P(e+)", and keys have no signs.
std::string with_particles_spelled(std::string name) {
  if (name.empty() || (key_of(name).substr(0, 1) != "p")) return name;
  std::transform(name.begin(), name.end(), name.begin(), lower_case);
  for (const std::string sign : {"-", "^-", "^{-}", "⁻", "+", "^+", "^{+}", "⁺"}) {
    const std::size_t at = name.find("e" + sign);
    const bool positive = sign.find('+') != std::string::npos || sign == "⁺";
    if (at != std::string::npos) return name.replace(at, 1 + sign.size(), positive ? "positron" : "electron");
  }
  return name;
}

bool is_same_unit(const unit& a, const unit& b) { return a.of == b.of && a.decade == b.decade; }

bool is_small_letter(char c) { return c >= 'a' && c <= 'z'; }
bool is_letter(char c) { return is_small_letter(lower_case(c)); }

bool is_inside_word(std::string_view name, std::size_t at) {
  return at > 0 && is_letter(name[at - 1]) && is_letter(name[at]) &&
         (is_small_letter(name[at]) || !is_small_letter(name[at - 1]));
}

/// HEPData writes the side of an error last, as in "stat [%] +".
std::string_view without_side(std::string_view name) {
  if (name.empty() || (name.back() != '+' && name.back() != '-')) return name;
  const std::string_view rest = text::trimmed(name.substr(0, name.size() - 1));
  return !rest.empty() && (rest.back() == ']' || rest.back() == ')') ? rest : name;
}

/// The sign in "lumi (2.1%)" belongs to its number, and is no unit of the column.
std::string without_quoted_per_cent(std::string name) {
  for (std::size_t at = name.find('%', 1); at != std::string::npos; at = name.find('%', at + 1)) {
    const std::size_t before = name.find_last_not_of("0123456789.", at - 1);
    const bool stands_alone =
        before == std::string::npos || std::string_view{" ([,="}.find(name[before]) != std::string::npos;
    if (text::is_digit(name[at - 1]) && stands_alone) name[at] = ' ';
  }
  return name;
}

bool are_sides(std::string_view up, std::string_view down) {
  return up.size() > 2 && up.substr(up.size() - 2) == " +" && down == std::string{up.substr(0, up.size() - 1)} + "-";
}

bool has_power_of_ten(std::string_view name) {
  std::string spelling;
  for (const char c : name) {
    if (std::string_view{" {}$_-"}.find(c) == std::string_view::npos) spelling += lower_case(c);
  }
  constexpr std::string_view marks[] = {"10^", "10*", "10⁻", "10²",     "10³",     "x10", "*10",
                                        "/10", "×10", "‰",   "times10", "permill", "1e3", "1e6"};
  const std::vector<std::string> words = words_of(name);
  return std::count(words.begin(), words.end(), "ppm") > 0 ||
         std::any_of(std::begin(marks), std::end(marks), [&](auto m) { return spelling.find(m) != std::string::npos; });
}

/// As in "[0.1 pb]" and "[GeV/pb]", but not in "(in pb)" or "(Born, pb)".
bool has_more_than_unit_in_brackets(std::string_view name, const std::vector<name_reading>& readings) {
  const auto is_unit = [](const name_reading& r) { return r.written.of != unit::base::none && !r.splits_word; };
  if (name.empty() || (name.back() != ']' && name.back() != ')') ||
      std::none_of(readings.begin(), readings.end(), is_unit))
    return false;
  std::string_view inside = text::trimmed(name.substr(name.find_last_of("[(,") + 1));
  if (text::starts_with(inside, "in ")) inside.remove_prefix(3);
  return !parse_unit(inside) && name.find('%') == std::string_view::npos;
}

}  // namespace

std::vector<name_reading> readings_of(std::string_view written) {
  if (written.size() > longest_name) return {};
  const std::string name = with_particles_spelled(without_quoted_per_cent(std::string{without_side(written)}));
  std::vector<name_reading> readings;
  for (std::size_t cut = name.size() - std::min(name.size(), longest_unit); cut < name.size(); ++cut) {
    const std::optional<unit> own = parse_unit(std::string_view{name}.substr(cut));
    if (!own || own->of == unit::base::none) continue;
    const std::string key = key_of(name.substr(0, cut));
    const bool splits_word = is_inside_word(name, cut);
    readings.push_back({key, *own, splits_word});
    if (key.size() > 2 && key.substr(key.size() - 2) == "in")
      readings.push_back({key.substr(0, key.size() - 2), *own, splits_word});
  }
  const bool per_cent = name.find('%') != std::string::npos;
  readings.push_back({key_of(name), per_cent ? unit{unit::base::per_cent} : unit{}});
  return readings;
}

std::vector<std::string> words_of(std::string_view name) {
  std::vector<std::string> words;
  for (std::size_t i = 0; i < name.size(); ++i) {
    if (!is_letter(name[i])) continue;
    if (!is_inside_word(name, i)) words.emplace_back();
    words.back() += lower_case(name[i]);
  }
  return words;
}

column_kind::column_kind(std::vector<std::string> spellings, const std::string& unit_name, per_cent meaning)
    : names{std::move(spellings)}, wanted{unit_name}, sign{meaning} {
  for (const std::string& name : names) keys.push_back(key_of(name));
}

std::optional<unit> column_kind::unit_in(const std::vector<name_reading>& readings) const {
  for (const name_reading& reading : readings) {
    if (std::count(keys.begin(), keys.end(), reading.key) == 0) continue;
    const unit& written = reading.written;
    const bool fits = written.of == unit::base::per_cent
                          ? sign != per_cent::refused
                          : written.of == unit::base::none || decades_between(written, *parse_unit(wanted)).has_value();
    if (fits) return written;
  }
  return std::nullopt;
}

bool is_of_kind(std::string_view name, const std::vector<const column_kind*>& kinds) {
  const std::vector<name_reading> readings = readings_of(name);
  return std::any_of(kinds.begin(), kinds.end(),
                     [&](const column_kind* kind) { return kind->unit_in(readings).has_value(); });
}

bool is_missing(std::string_view cell) {
  return cell.find_first_not_of('-') == std::string_view::npos || cell == "–" || cell == "—" || cell == "nan" ||
         cell == "NaN";
}

named_columns::named_columns(const text_table& table) : table_{table}, used_(table.names().size()) {
  if (used_.size() > most_named_columns)
    table.fail(table.header().source.line, "has more than " + std::to_string(most_named_columns) + " columns");
  for (const std::string& own : table.names()) readings_.push_back(readings_of(own));
}

void named_columns::use(std::size_t column) {
  if (has_power_of_ten(name(column)) || has_more_than_unit_in_brackets(without_side(name(column)), readings_[column])) {
    table_.fail(table_.header().source.line,
                "the column " + text::shown(name(column)) +
                    " has a factor or a unit that is not known; convert it to a plain unit, such as pb, fb or %");
  }
  used_[column] = true;
}

std::optional<found_column> named_columns::find(const column_kind& kind) {
  // Among very many or very short spellings, an unrelated name would find one that is near.
  for (const std::string& spelling : kind.names) {
    if (&spelling == kind.names.data() || (kind.names.size() < 16 && spelling.find('_') > 2))
      known_.push_back(spelling);
  }
  std::optional<found_column> found;
  for (std::size_t i = 0; i < readings_.size(); ++i) {
    // "luminosity +" and "luminosity -" are the sides of an error that comes from the luminosity.
    const bool is_side =
        (i + 1 < used_.size() && are_sides(name(i), name(i + 1))) || (i > 0 && are_sides(name(i - 1), name(i)));
    const std::optional<unit> written = used_[i] || is_side ? std::nullopt : kind.unit_in(readings_[i]);
    if (!written) continue;
    if (found) {
      table_.fail(table_.header().source.line,
                  "the columns " + text::shown(name(found->index)) + " and " + text::shown(name(i)) + " mean the same");
    }
    found = {i, *written};
  }
  if (found) use(found->index);
  return found;
}

column_values named_columns::read(const found_column& column, const column_kind& kind, std::optional<unit> bare) const {
  const unit wanted = *parse_unit(kind.wanted);
  const bool headed = column.written.of != unit::base::none;
  const unit usual = headed ? column.written : bare.value_or(wanted);
  const cell_list cells = table_.cells(column.index);
  column_values values;
  std::optional<std::size_t> other_unit;
  bool mixed = false;
  for (std::size_t row = 0; row < cells.size(); ++row) {
    std::optional<amount>& own = values.cells.emplace_back();
    if (is_missing(cells[row])) continue;
    const std::string plain = table_.with_decimal_point(row, column.index, cells[row]);
    own = to_amount(plain, wanted, usual);
    if (!own || (own->relative && kind.sign == column_kind::per_cent::refused)) {
      table_.fail_at(row, column.index, cells[row],
                     !is_quantity(cells[row]) ? "is not a finite number"
                     : kind.wanted.empty()    ? "must be a bare number"
                                              : "must be in " + kind.wanted + " or a unit of that kind");
    }
    const std::string_view beside = text::leading_number(text::trimmed(plain))->rest;
    values.has_bare = values.has_bare || (!headed && beside.empty() && own->value != 0);
    if (kind.sign == column_kind::per_cent::hundredth) own->relative = false;
    const unit written = beside.empty() ? usual : *parse_unit(beside);
    if (written.of == unit::base::per_cent) continue;
    if (!is_same_unit(written, usual) && wanted.of == usual.of) other_unit = row;
    mixed = mixed || (values.common && !is_same_unit(*values.common, written));
    values.common = written;
  }
  if (values.has_bare && other_unit)
    table_.fail_at(*other_unit, column.index, cells[*other_unit],
                   "has a unit that other cells lack; put it into the header");
  if (mixed) values.common.reset();
  return values;
}

void named_columns::require_between(std::size_t row, std::size_t column, double value, double low, double high) const {
  if (value >= low && value <= high) return;
  const std::string cell{table_.cells(column)[row]};
  const bool converted = text::to_number(cell) != value;
  table_.fail(table_.line_of(row), text::shown(name(column)) + " = " + cell.substr(0, 60) +
                                       (converted ? ", read as " + detail::quantity(value) : "") +
                                       ", must be between " + detail::quantity(low) + " and " + detail::quantity(high));
}

std::vector<double> named_columns::complete(const found_column& column, const column_values& values, double low,
                                            double high) const {
  std::vector<double> numbers;
  for (const std::optional<amount>& own : values.cells) {
    const std::size_t row = numbers.size();
    if (!own) table_.fail_at(row, column.index, table_.cells(column.index)[row], "is not a finite number");
    require_between(row, column.index, own->value, low, high);
    numbers.push_back(own->value);
  }
  return numbers;
}

void named_columns::warn_of_remarks(const found_column& column, const column_kind& kind, const column_values& values,
                                    warning_list& warnings) const {
  const unit wanted = *parse_unit(kind.wanted);
  // An error has the unit of its value, whatever that is.
  const bool is_error = kind.sign == column_kind::per_cent::relative;
  const auto contradicts = [&](std::string_view word) {
    const unit own = parse_unit(word).value_or(unit{});
    if (is_error) return own.of == unit::base::per_cent || key_of(word) == "relative";
    return own.of == wanted.of && own.power == wanted.power && own.decade != wanted.decade;
  };
  for (const record& r : table_.above()) {
    if (!values.has_bare || r.line == table_.header().source.line) continue;
    bool follows_number = false;
    for (const std::string_view word : cells_of(is_comment(r.text) ? uncommented(r.text) : r.text, {})) {
      if (!follows_number && contradicts(word.substr(0, word.find_last_not_of(",.;:") + 1))) {
        warnings.add({"unit_in_remark", table_.path() + ", line " + std::to_string(r.line) + " speaks of " +
                                            text::shown(word) + ", but the column " + text::shown(name(column.index)) +
                                            " has no unit and is read in " +
                                            (is_error ? "that of its value" : kind.wanted)});
        return;
      }
      follows_number = is_plain_number(word);
    }
  }
}

std::vector<double> named_columns::take(const column_kind& kind, double low, double high) {
  const std::optional<found_column> column = find(kind);
  return column ? complete(*column, read(*column, kind), low, high) : std::vector<double>{};
}

std::vector<std::string> named_columns::rest() const {
  std::vector<std::string> names;
  for (std::size_t i = 0; i < used_.size(); ++i) {
    if (used_[i]) continue;
    if (name(i).empty()) {
      // The index that data frames write has no name.
      const cell_list cells = i > 0 ? table_.cells(i) : cell_list{};
      if (!std::all_of(cells.begin(), cells.end(), is_missing)) names.push_back("number " + std::to_string(i + 1));
      continue;
    }
    const std::string hint = key_of(name(i)).size() > 3 ? suggestion(name(i), known_) : "";
    if (!hint.empty())
      table_.fail(table_.header().source.line,
                  "the name or the unit of the column " + text::shown(name(i)) + " is not known" + hint);
    names.push_back(name(i));
  }
  return names;
}

void named_columns::lacks(const std::string& what) const {
  rest();
  const table_header& header = table_.header();
  std::string found;
  for (const std::string& own : header.names) found += (found.empty() ? "; it has " : ", ") + text::shown(own);
  if (found.empty()) found = "; it must name each of the " + std::to_string(table_.columns()) + " cells of a row";
  if (header.names.empty() && header.unclear.line > 0)
    table_.fail(header.unclear.line,
                text::shown(header.unclear.text) + " is not understood; the file needs a header with " + what + found);
  table_.fail(header.names.empty() ? table_.line_of(0) : header.source.line, "needs a header with " + what + found);
}

}  // namespace qqbar::runtime
