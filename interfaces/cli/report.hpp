// The result of a command, and its forms as text.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include <qqbar/warning.hpp>

#include "../files/arguments.hpp"
#include "../table/settings.hpp"

namespace qqbar::cli {

using named_values = std::vector<std::pair<std::string, runtime::value>>;

/// Of numbers, or of indices into `labels`.
struct column {
  std::string name;
  std::vector<double> values{};
  std::vector<std::string> labels{};
};

struct report {
  std::string command;
  named_values settings{};  ///< all that were used
  named_values results{};   ///< single numbers
  std::vector<column> table{};
  std::vector<std::pair<std::string, std::vector<column>>> further_tables{};
  std::vector<std::string> headline{};  ///< the settings that a terminal shows

  /// Adds a setting that a terminal shows too.
  void record(const std::string& name, const runtime::value& value) {
    settings.emplace_back(name, value);
    headline.push_back(name);
  }
};

enum class format { table, tsv, csv, json };

/// What a file keeps beside the report: the warnings, and in JSON the input, which makes it a card.
struct provenance {
  const runtime::arguments& args;
  const std::vector<runtime::argument>& options;
  const warning_list& warnings;
};

std::string render(const report& r, format as, const provenance& origin);
std::string render(const report& r, format as);

}  // namespace qqbar::cli
