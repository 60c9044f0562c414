#include "arguments.hpp"

#include <algorithm>
#include <cmath>

#include <qqbar/detail/errors.hpp>

#include "../text/file.hpp"
#include "words.hpp"

namespace qqbar::runtime {
namespace {

namespace strings = detail::text;
using kind = argument::kind;

/// "name=a,points=1,2" has two members: a comma starts a new one only before a "=".
arguments entry_of(const argument& table, const std::string& typed) {
  std::vector<std::string> parts;
  for (const std::string_view part : strings::split(typed, ',')) {
    if (part.find('=') != std::string_view::npos) {
      parts.emplace_back(part);
    } else if (parts.empty()) {
      reject_text(option_name(table.name), typed, "a list of KEY=VALUE, such as " + table.members.at(0).name + "=...");
    } else {
      parts.back().append(",").append(part);
    }
  }
  arguments entry;
  entry.place = option_name(table.name) + " " + strings::shown(typed);
  for (const std::string& part : parts) {
    const std::string key = canonical(std::string{strings::trimmed(part.substr(0, part.find('=')))});
    std::vector<std::string> names;
    for (const argument& member : table.members) names.push_back(member.name);
    const auto found = std::find(names.begin(), names.end(), key);
    if (found == names.end())
      throw std::invalid_argument{"qqbar: " + entry.place + " has no key " + strings::shown(key) +
                                  suggestion(key, names)};
    entry.add(table.members[found - names.begin()], {std::string{strings::trimmed(part.substr(part.find('=') + 1))}});
  }
  return entry;
}

}  // namespace

std::string option_name(std::string name) {
  std::replace(name.begin(), name.end(), '_', '-');
  return "--" + name;
}

std::string key_of_entry(const std::string& entry) {
  const std::string key = canonical(std::string{strings::trimmed(entry.substr(0, entry.find('=')))});
  return key == "yukawa_factor" ? "yukawa" : key;
}

void arguments::add(const argument& a, const std::vector<std::string>& values) {
  if (a.type == kind::table) {
    for (const std::string& typed : values) tables[a.name].push_back(entry_of(a, typed));
    return;
  }
  if (const std::optional<unit> u = parse_unit(a.placeholder); u && u->of != unit::base::per_cent)
    units[a.name] = a.placeholder;
  std::set<std::string> keys;
  for (const std::string& earlier : all(a.name)) keys.insert(key_of_entry(earlier));
  for (const std::string& value : values) {
    if (has(a.name) && a.type != kind::repeated && a.type != kind::keyed)
      throw std::invalid_argument{"qqbar: " + label(a.name) + " is given twice; a list has commas, and no spaces"};
    if (a.type == kind::keyed && !keys.insert(key_of_entry(value)).second)
      throw std::invalid_argument{"qqbar: " + label(a.name) + " names " + strings::shown(key_of_entry(value)) +
                                  " twice"};
    given[a.name].push_back(value);
  }
}

std::string arguments::label(const std::string& name) const {
  if (!place.empty()) return name + " of " + place;
  return from_card.count(name) > 0 ? name + " in the card" : option_name(name);
}

std::vector<std::string> arguments::all(const std::string& name) const {
  return given.count(name) > 0 ? given.at(name) : std::vector<std::string>{};
}

std::vector<std::pair<std::string, std::string>> arguments::keyed(const std::string& name) const {
  std::vector<std::pair<std::string, std::string>> list;
  for (const std::string& entry : all(name)) {
    const std::size_t equals = entry.find('=');
    if (equals == std::string::npos) reject_text(label(name), entry, "NAME=...");
    list.emplace_back(canonical(std::string{strings::trimmed(entry.substr(0, equals))}),
                      strings::trimmed(entry.substr(equals + 1)));
  }
  return list;
}

const std::vector<arguments>& arguments::entries(const std::string& name) const {
  static const std::vector<arguments> none;
  return tables.count(name) > 0 ? tables.at(name) : none;
}

std::optional<std::string> arguments::text(const std::string& name) const {
  return has(name) ? std::optional{required(name)} : std::nullopt;
}

std::string arguments::required(const std::string& name) const {
  if (given.count(name) == 0) throw std::invalid_argument{"qqbar: " + label(name) + " must be given"};
  return given.at(name).back();
}

std::optional<double> arguments::number(const std::string& name, std::optional<double> whole) const {
  return has(name) ? std::optional{read_quantity(label(name), required(name), unit_of(name), whole)} : std::nullopt;
}

std::optional<amount> arguments::amount(const std::string& name) const {
  return has(name) ? std::optional{read_amount(label(name), required(name), unit_of(name))} : std::nullopt;
}

int arguments::integer(const std::string& name, int otherwise, int low, int high) const {
  if (has(name) && amount(name)->relative) reject_text(label(name), required(name), "a whole number");
  const double value = number(name).value_or(otherwise);
  detail::require_between(label(name).c_str(), value, "", low, high);
  return as_integer(label(name), value);
}

std::uint64_t arguments::count(const std::string& name, std::uint64_t otherwise) const {
  if (!has(name)) return otherwise;
  const auto [value, relative] = *amount(name);
  if (relative || !(value >= 0 && value < 0x1p53 && value == std::round(value)))
    reject_text(label(name), required(name), "a whole number from 0 to 2^53 - 1");
  return static_cast<std::uint64_t>(value);
}

bool arguments::flag(const std::string& name) const { return has(name) && parse_flag(label(name), required(name)); }

std::vector<std::string> arguments::words(const std::string& name, const std::string& otherwise) const {
  const std::string list = has(name) || otherwise.empty() ? required(name) : otherwise;
  std::vector<std::string> items;
  for (const std::string_view item : strings::split(list, ',')) items.emplace_back(strings::trimmed(item));
  return items;
}

std::vector<double> arguments::range(const std::string& name, const std::string& otherwise) const {
  return read_range(label(name), has(name) || otherwise.empty() ? required(name) : otherwise, unit_of(name));
}

std::optional<std::pair<double, double>> arguments::pair(const std::string& name, const std::string& unit) const {
  if (!has(name)) return std::nullopt;
  std::string item = required(name);
  std::replace(item.begin(), item.end(), ',', ':');
  const std::vector<double> parts = read_between_colons(label(name), item, unit.empty() ? unit_of(name) : unit);
  if (parts.size() != 2) reject_text(label(name), required(name), "two numbers around a colon");
  return std::pair{parts[0], parts[1]};
}

void arguments::only_with(const std::string& name, bool condition, const std::string& what) const {
  if (!has(name) || condition) return;
  const std::string problem = label(name) + " has a meaning only " + what;
  const auto names_typed_flag = [this](std::string_view word) {
    word = word.substr(0, word.find_first_of(",;:="));
    return strings::starts_with(word, "--") && typed(canonical(std::string{word.substr(2)}));
  };
  const std::vector<std::string_view> list = strings::split(what, ' ');
  if (typed(name) || std::none_of(list.begin(), list.end(), names_typed_flag))
    throw std::invalid_argument{"qqbar: " + problem};
  if (overruled_.insert(name).second) notes.push_back(problem + ", and is not used");
}

}  // namespace qqbar::runtime
