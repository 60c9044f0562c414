// The arguments of a command, and its card.
#pragma once

#include <string>

#include "../files/card.hpp"
#include "../table/settings.hpp"

namespace qqbar::cli {

using runtime::argument, runtime::arguments, runtime::most_rows, runtime::option_name;

/// A TOML card, or a JSON result. `content` is the text of the file at `path`.
runtime::card parse_card(const std::string& path, const std::string& content);

/// Without `with_tables`, a result that keeps its input may lose the values in its tables.
runtime::card_node parse_json(const std::string& path, const std::string& content, bool with_tables);

}  // namespace qqbar::cli
