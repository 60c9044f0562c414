// What the user gave, on the command line, in a card or as keywords, as text by name.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "quantity.hpp"

namespace qqbar::runtime {

/// Names have underscores; the command line also takes hyphens.
struct argument {
  enum class kind {
    single,
    flag,
    repeated,
    path,    ///< a file to read; a card names it from its own folder
    output,  ///< a file to write, which must be none of the others
    keyed,   ///< repeated as KEY=..., and merged with a card by key; KEY=none takes the card's entry out
    table    ///< [[name]] in a card, --name member=value,member=value as a flag; merged by the first member
  };

  std::string name;
  std::string placeholder;  ///< for the help; if it is a unit such as GeV, numbers are read in it
  std::string description;
  kind type = kind::single;
  std::string group = "Options";
  std::vector<std::string> excludes{};  ///< if either side is typed, the other is taken out of the card
  std::vector<argument> members{};      ///< of a table
};

class arguments {
 public:
  std::map<std::string, std::vector<std::string>> given;
  std::map<std::string, std::vector<arguments>> tables;
  std::map<std::string, std::string> units;
  std::set<std::string> from_card;
  std::string place;  ///< of the entry of a table, for messages
  /// What was left out of the card, and why. Whoever runs the command shows these as warnings.
  mutable std::vector<std::string> notes;

  /// Takes values as they are typed: one, or several for a repeated, keyed or table option.
  void add(const argument& a, const std::vector<std::string>& values);

  bool has(const std::string& name) const { return given.count(name) > 0 || tables.count(name) > 0; }
  bool typed(const std::string& name) const { return has(name) && from_card.count(name) == 0; }
  /// The name in a message: "--sqrt-s", or "sqrt_s in the card".
  std::string label(const std::string& name) const;

  std::vector<std::string> all(const std::string& name) const;
  /// Of a keyed option: the canonical key, and the text after the first "=".
  std::vector<std::pair<std::string, std::string>> keyed(const std::string& name) const;
  /// Of a table.
  const std::vector<arguments>& entries(const std::string& name) const;
  std::optional<std::string> text(const std::string& name) const;
  std::string required(const std::string& name) const;
  /// In the unit of the option. A per cent is a share of `whole`, as in `read_quantity`.
  std::optional<double> number(const std::string& name, std::optional<double> whole = std::nullopt) const;
  /// The same, for a per cent of something that is not one number.
  std::optional<runtime::amount> amount(const std::string& name) const;
  int integer(const std::string& name, int otherwise, int low, int high) const;
  /// A whole number below 2^53.
  std::uint64_t count(const std::string& name, std::uint64_t otherwise) const;
  bool flag(const std::string& name) const;
  /// Numbers and ranges FIRST:LAST:STEP, separated by commas.
  std::vector<double> range(const std::string& name, const std::string& otherwise = "") const;
  /// Separated by commas.
  std::vector<std::string> words(const std::string& name, const std::string& otherwise = "") const;
  /// Two numbers around a colon; `unit` replaces that of the option.
  std::optional<std::pair<double, double>> pair(const std::string& name, const std::string& unit = "") const;
  /// Throws if `name` is given although `condition` is false. If `name` comes from a card and `what` names a flag that
  /// was typed, the command line wins: there is a note instead, and the caller must not use `name`.
  void only_with(const std::string& name, bool condition, const std::string& what) const;
  /// Whether that has happened to `name`.
  bool is_overruled(const std::string& name) const { return overruled_.count(name) > 0; }

 private:
  mutable std::set<std::string> overruled_;

  std::string unit_of(const std::string& name) const { return units.count(name) > 0 ? units.at(name) : ""; }
};

/// "--sqrt-s"
std::string option_name(std::string name);

/// The key of "KEY=...".
std::string key_of_entry(const std::string& entry);

}  // namespace qqbar::runtime
