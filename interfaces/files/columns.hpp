// Finds the columns of a table by their names, and reads them in their units.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <qqbar/warning.hpp>

#include "table.hpp"

namespace qqbar::runtime {

/// One way to cut the name of a column into a key and a unit.
struct name_reading {
  std::string key;
  unit written;              ///< of the base `none` if the name has none
  bool splits_word = false;  ///< as the "mb" of "sys_comb"; only a known key makes that a unit
};

/// The readings with the longest units come first.
std::vector<name_reading> readings_of(std::string_view name);

/// In lower case. Anything but a letter ends a word, and so does a capital after a small letter.
std::vector<std::string> words_of(std::string_view name);

struct column_kind {
  enum class per_cent { refused, hundredth, relative };

  column_kind(std::vector<std::string> spellings, const std::string& unit_name, per_cent sign = per_cent::refused);

  /// The unit in a name of this kind.
  std::optional<unit> unit_in(const std::vector<name_reading>& readings) const;

  std::vector<std::string> names;  ///< the first is the one that messages use
  std::vector<std::string> keys;
  std::string wanted;  ///< the unit of the results
  per_cent sign;
};

/// Whether the name is of one of these kinds.
bool is_of_kind(std::string_view name, const std::vector<const column_kind*>& kinds);

struct found_column {
  std::size_t index;
  unit written;
};

/// The numbers of a column in the wanted unit. A cell that is empty or a dash has none.
struct column_values {
  std::vector<std::optional<amount>> cells;
  std::optional<unit> common;  ///< in which all are written, if they are and it is no per cent
  bool has_bare = false;       ///< some number has a unit neither beside it nor in the header
};

class named_columns {
 public:
  explicit named_columns(const text_table& table);

  const text_table& table() const { return table_; }
  const std::string& name(std::size_t column) const { return table_.names()[column]; }
  const std::vector<name_reading>& readings(std::size_t column) const { return readings_[column]; }
  bool is_used(std::size_t column) const { return used_[column]; }
  /// Refuses a name with a factor, such as "sigma [10^-3 pb]".
  void use(std::size_t column);

  /// Marks it as used. Two of one kind are an error.
  std::optional<found_column> find(const column_kind& kind);

  /// A bare number has the unit `bare`, or else that of the kind.
  column_values read(const found_column& column, const column_kind& kind,
                     std::optional<unit> bare = std::nullopt) const;
  /// A number in every row, each in [low, high].
  std::vector<double> complete(const found_column& column, const column_values& values, double low, double high) const;
  void require_between(std::size_t row, std::size_t column, double value, double low, double high) const;

  /// A remark such as "luminosity in pb^-1" or "errors in %" is not read, so bare numbers that it may concern get a
  /// warning.
  void warn_of_remarks(const found_column& column, const column_kind& kind, const column_values& values,
                       warning_list& warnings) const;

  /// All these steps; empty if there is no such column.
  std::vector<double> take(const column_kind& kind, double low, double high);

  /// The columns that were not used. One that looks like a known name is an error, lest a typo drop it.
  std::vector<std::string> rest() const;

  [[noreturn]] void lacks(const std::string& what) const;

 private:
  const text_table& table_;
  std::vector<std::vector<name_reading>> readings_;
  std::vector<bool> used_;
  std::vector<std::string> known_;
};

/// Empty, a dash, or the "nan" that data frames write for an empty cell.
bool is_missing(std::string_view cell);

}  // namespace qqbar::runtime
