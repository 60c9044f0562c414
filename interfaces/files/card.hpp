// Cards: the keys are the names of the options. docs/command_line.md, "Cards". The syntax is left to `cli::parse_card`.
#pragma once

#include <string>
#include <vector>

#include "arguments.hpp"

namespace qqbar::runtime {

struct card_node {
  enum class kind { value, list, table, nothing };

  kind type = kind::nothing;
  std::string key{};   ///< within its table
  std::string text{};  ///< of a value
  std::vector<card_node> children{};
  std::size_t line = 0;  ///< or 0 if it is not known

  const card_node* find(const std::string& name) const;
};

struct card {
  std::string path;
  card_node root;
  bool is_json = false;
};

inline constexpr std::size_t most_card_megabytes = 20;
inline constexpr std::size_t most_result_megabytes = 1000;
inline constexpr int most_card_depth = 16;

/// The text of a card, or of a JSON result, which starts with a brace.
std::string read_card_text(const std::string& path);
bool is_json(const std::string& content);

/// Adds the card to what was typed, which wins: a flag replaces what it names or excludes, and nothing else. Keys
/// that are in `others` but not in `own` belong to other commands, and are skipped.
void add_card(arguments& typed, const card& c, const std::vector<argument>& own, const std::vector<argument>& others);

/// Ends the merging, with or without a card: entries KEY=none are taken out.
void drop_cancelled(arguments& args, const std::vector<argument>& own);

/// The card that a JSON result amounts to.
card_node card_of_result(const card& result, const std::vector<argument>& known);

}  // namespace qqbar::runtime
