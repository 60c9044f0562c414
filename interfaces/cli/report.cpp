#include "report.hpp"

#include <algorithm>
#include <cctype>
#include <cmath>
#include <cstdio>

#include <nlohmann/json.hpp>

#include <qqbar/version.hpp>

#include "../text/numbers.hpp"

namespace qqbar::cli {
namespace {

namespace text = detail::text;
using table = std::vector<column>;

/// A spreadsheet that starts a cell after this comma or semicolon finds a word or a number there, and no formula.
bool ends_clause(std::string_view rest) {
  return rest.size() > 2 && rest[0] != '"' && rest[1] == ' ' &&
         (std::isalnum(static_cast<unsigned char>(rest[2])) != 0 || rest[2] == '\'');
}

/// Keeps a user's text inside its line, and from starting a cell.
std::string escaped(const std::string& words, bool in_cells) {
  std::string safe;
  const std::string whole = text::as_utf8(words);
  for (std::size_t i = 0; i < whole.size(); ++i) {
    const char c = whole[i];
    char code[8];
    std::snprintf(code, sizeof code, "\\x%02x", static_cast<unsigned char>(c));
    const bool special =
        (c >= 0 && c < 32) || c == 127 ||
        (in_cells && (c == ',' || c == ';' || c == '"') && !ends_clause(std::string_view{whole}.substr(i)));
    special ? safe.append(code) : safe.append(1, c);
  }
  return safe;
}

std::string rounded(double value) {
  char digits[32];
  std::snprintf(digits, sizeof digits, "%.8g", value);
  return digits;
}

std::string cell(const column& c, std::size_t row, bool exact) {
  if (!c.labels.empty()) return c.labels[static_cast<std::size_t>(c.values[row])];
  if (std::isnan(c.values[row])) return "nan";
  return exact ? text::exact(c.values[row]) : rounded(c.values[row]);
}

/// Quoted if need be. A spreadsheet would run a label that starts like a formula, so such a one gets an apostrophe.
std::string as_cell(const std::string& words, char separator) {
  if (words.empty() || text::to_number(words) || words == "-inf") return words;
  std::string safe =
      (std::string_view{"=+-@#"}.find(words[0]) == std::string_view::npos ? "" : "'") + escaped(words, false);
  if (safe.find(separator) == std::string::npos && safe.find('"') == std::string::npos) return safe;
  std::string quoted = "\"";
  for (const char c : safe) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

void add_separated(std::string& out, const table& t, char separator, const char* prefix) {
  const auto add_row = [&](const auto& cell_of) {
    out += prefix;
    for (const column& c : t) {
      const std::string own = cell_of(c);
      (out += c.labels.empty() && own != c.name ? own : as_cell(own, separator)) += separator;
    }
    out.back() = '\n';
  };
  add_row([](const column& c) { return c.name; });
  for (std::size_t row = 0; row < t[0].values.size(); ++row)
    add_row([row](const column& c) { return cell(c, row, true); });
}

/// That comma would have to be escaped.
std::string without_comma_before_minus(std::string words) {
  for (std::size_t at = 0; (at = words.find(", -", at)) != std::string::npos;) words[at] = ':';
  return words;
}

std::string separated(const report& r, char separator, const warning_list& warnings) {
  std::string out = "# qqbar " + std::string{version} + " " + r.command + "\n";
  for (const named_values* list : {&r.settings, &r.results}) {
    for (const auto& [name, value] : *list) out += "# " + escaped(name + " = " + runtime::to_text(value), true) + "\n";
  }
  for (const warning& w : warnings) out += "# warning: " + escaped(without_comma_before_minus(w.text()), true) + "\n";
  for (const auto& [name, further] : r.further_tables)
    add_separated(out += "# " + name + ":\n", further, separator, "# ");
  add_separated(out, r.table, separator, "");
  return out;
}

/// Numbers line up at their decimal points.
std::vector<std::string> aligned_cells(const column& c) {
  std::vector<std::string> cells(c.values.size());
  std::size_t before = 0, width = c.name.size();
  const auto point = [](const std::string& number) { return std::min(number.find_first_of(".e"), number.size()); };
  for (std::size_t row = 0; row < cells.size(); ++row)
    before = std::max(before, point(cells[row] = escaped(cell(c, row, false), false)));
  for (std::string& own : cells)
    width = std::max(width, own.insert(0, c.labels.empty() ? before - point(own) : 0, ' ').size());
  cells.insert(cells.begin(), {c.name, std::string(width, '-')});
  for (std::string& own : cells) own.resize(width + 2, ' ');
  return cells;
}

void add_aligned(std::string& out, const table& t) {
  std::vector<std::string> lines(t[0].values.size() + 2);
  for (const column& c : t) {
    const std::vector<std::string> cells = aligned_cells(c);
    for (std::size_t row = 0; row < lines.size(); ++row) lines[row] += cells[row];
  }
  for (const std::string& line : lines) out.append("\n").append(line, 0, line.find_last_not_of(' ') + 1);
  out += '\n';
}

std::string readable(const report& r) {
  std::string out = "qqbar " + std::string{version} + " " + r.command;
  const auto add_wrapped = [&out](const std::string& name, const runtime::value& value, bool first) {
    const auto* number = std::get_if<double>(&value);
    const std::string item =
        name + " = " + (number != nullptr ? rounded(*number) : escaped(runtime::to_text(value), false));
    out += first ? "\n" : out.size() - out.rfind('\n') + item.size() > 98 ? ",\n" : ", ";
    out += item;
  };
  bool first = true;
  for (const auto& [name, value] : r.settings) {
    if (std::count(r.headline.begin(), r.headline.end(), name) > 0)
      add_wrapped(name, value, std::exchange(first, false));
  }
  first = true;
  for (const auto& [name, value] : r.results) add_wrapped(name, value, std::exchange(first, false));
  out += '\n';
  add_aligned(out, r.table);
  for (const auto& [name, further] : r.further_tables) add_aligned(out += "\n" + name + ":", further);
  return out;
}

using json = nlohmann::ordered_json;

json as_json(const named_values& list) {
  json object = json::object();
  for (const auto& [name, value] : list) {
    const auto convert = [](const auto& own) {
      if constexpr (std::is_same_v<decltype(own), const std::monostate&>) {
        return json();
      } else {
        return json(own);
      }
    };
    object[name] = std::visit(convert, value);
  }
  return object;
}

json as_json(const table& t) {
  json object;
  for (const column& c : t) {
    json& list = object[c.name] = json::array();
    for (std::size_t row = 0; row < c.values.size(); ++row)
      list.push_back(c.labels.empty() ? json(c.values[row]) : json(cell(c, row, true)));
  }
  return object;
}

/// Where the output goes is no part of the input, so a result that serves as a card overwrites nothing.
json as_json(const runtime::arguments& args, const std::vector<runtime::argument>& options) {
  using kind = runtime::argument::kind;
  json object = json::object();
  for (const runtime::argument& a : options) {
    if (!args.has(a.name) || a.group == "Output" || a.type == kind::output || a.name == "card" || a.name == "report")
      continue;
    if (a.type == kind::table) {
      for (const runtime::arguments& entry : args.entries(a.name)) object[a.name].push_back(as_json(entry, a.members));
    } else if (!args.is_overruled(a.name)) {
      object[a.name] =
          a.type == kind::repeated || a.type == kind::keyed ? json(args.all(a.name)) : json(args.required(a.name));
    }
  }
  return object;
}

}  // namespace

std::string render(const report& r, format as) { return render(r, as, {{}, {}, {}}); }

std::string render(const report& r, format as, const provenance& origin) {
  if (as == format::table) return readable(r);
  if (as != format::json) return separated(r, as == format::csv ? ',' : '\t', origin.warnings);
  json all{{"program", "qqbar"},
           {"version", version},
           {"command", r.command},
           {"input", as_json(origin.args, origin.options)},
           {"settings", as_json(r.settings)},
           {"results", as_json(r.results)},
           {"table", as_json(r.table)}};
  for (const auto& [name, further] : r.further_tables) all[name] = as_json(further);
  for (const warning& w : origin.warnings) {
    all["warnings"].push_back(w.text());
    all["warning_topics"].push_back(w.topic == w.message ? "unused_input" : w.topic);
  }
  return all.dump(1, ' ', false, json::error_handler_t::replace) + "\n";
}

}  // namespace qqbar::cli
