// Finds columns by their names and units.
#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <qqbar/detail/errors.hpp>

#include "../table/settings.hpp"
#include "../text/table.hpp"

namespace qqbar::runtime {

namespace text = detail::text;

struct column_kind {
  std::vector<std::string> names;                              ///< the first is the one that messages use
  std::vector<std::pair<std::string, double>> units{{"", 1}};  ///< keys that may follow a name, and their factors
};

class named_columns {
 public:
  explicit named_columns(const text::table& table) : table_{table}, used_(table.names().size()) {}

  /// Empty if there is no such column. Each value must lie in [low, high].
  std::vector<double> take(const column_kind& kind, double low, double high) {
    std::vector<std::string> keys;
    for (const std::string& name : kind.names) {
      for (const auto& unit : kind.units) keys.push_back(text::key_of(name) + unit.first);
    }
    known_.insert(known_.end(), kind.names.begin(), kind.names.end());
    const std::optional<std::size_t> column = table_.find(keys);
    if (!column) return {};
    used_[*column] = true;
    const std::string& name = table_.names()[*column];
    const auto match = static_cast<std::size_t>(std::find(keys.begin(), keys.end(), text::key_of(name)) - keys.begin());
    const double factor =
        kind.units[match % kind.units.size()].second * (name.find('%') != std::string::npos ? 0.01 : 1);
    std::vector<double> values = table_.numbers({*column});
    for (std::size_t i = 0; i < values.size(); ++i) {
      const double given = values[i];
      values[i] *= factor;
      if (values[i] >= low && values[i] <= high) continue;
      table_.fail(table_.line_of(i), text::shown(name) + " = " + detail::quantity(given) + ", must be between " +
                                         detail::quantity(low / factor) + " and " + detail::quantity(high / factor));
    }
    return values;
  }

  /// The columns that were not taken. One that looks like a known name is an error, lest a typo drop it silently.
  std::vector<std::string> rest() const {
    std::vector<std::string> names;
    for (std::size_t i = 0; i < used_.size(); ++i) {
      const std::string& name = table_.names()[i];
      if (used_[i] || text::key_of(name).empty()) continue;
      const std::string hint = text::key_of(name).size() > 3 ? suggestion(name, known_) : "";
      if (!hint.empty())
        table_.fail(table_.header_line(),
                    "the name or the unit of the column " + text::shown(name) + " is not known" + hint);
      names.push_back(name);
    }
    return names;
  }

  [[noreturn]] void lacks(const std::string& what) const {
    rest();
    std::string found;
    for (const std::string& name : table_.names()) found += (found.empty() ? "; it has " : ", ") + text::shown(name);
    if (found.empty()) found = "; it must name each of the " + std::to_string(table_.columns()) + " cells of this line";
    table_.fail(table_.header_line() > 0 ? table_.header_line() : table_.line_of(0),
                "needs a header with " + what + found);
  }

 private:
  const text::table& table_;
  std::vector<bool> used_;
  std::vector<std::string> known_;
};

}  // namespace qqbar::runtime
