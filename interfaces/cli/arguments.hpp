// What the user gave, on the command line or in a card, as text by name.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "../table/settings.hpp"

namespace qqbar::cli {

/// Names have underscores; the command line also takes hyphens.
struct argument {
  enum class kind { single, flag, repeated, path };

  std::string name, placeholder, description;
  kind type = kind::single;
  std::string group = "Options";
};

class arguments {
 public:
  std::map<std::string, std::vector<std::string>> given;

  bool has(const std::string& name) const { return given.count(name) > 0; }
  std::vector<std::string> all(const std::string& name) const {
    return has(name) ? given.at(name) : std::vector<std::string>{};
  }
  std::optional<std::string> text(const std::string& name) const;
  std::string required(const std::string& name) const;
  std::optional<double> number(const std::string& name) const;
  int integer(const std::string& name, int otherwise, int low, int high) const;
  bool flag(const std::string& name) const;
  /// Numbers and ranges FIRST:LAST:STEP, separated by commas.
  std::vector<double> range(const std::string& name, const std::string& otherwise = "") const;
  /// Separated by commas.
  std::vector<std::string> words(const std::string& name, const std::string& otherwise = "") const;
  /// Two numbers around a colon.
  std::optional<std::pair<double, double>> pair(const std::string& name) const;
  /// Throws if `name` is given although `condition` is false.
  void only_with(const std::string& name, bool condition, const std::string& what) const;
};

inline constexpr double most_rows = 1e7;

/// "--sqrt-s"
std::string option_name(std::string name);

/// Adds the keys of a TOML card that the command line has not set. Keys of other commands are skipped.
void add_card(arguments& args, const std::string& path, const std::vector<argument>& own,
              const std::vector<argument>& all);

}  // namespace qqbar::cli
