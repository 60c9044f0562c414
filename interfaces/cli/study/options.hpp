// The options of qqbar forecast and qqbar fit, which are also the keys of their cards and the keywords of Python.
#pragma once

#include <string>
#include <vector>

#include "../commands.hpp"

namespace qqbar::cli {

std::vector<argument> forecast_options();
std::vector<argument> fit_options();
/// The command fit, or else forecast, with the options that all commands share.
command study_command(bool measured);

/// What a variation may change: the options of the model and the beams, and a `table`.
std::vector<argument> variable_options();

/// Throws an error that names `place` and suggests a near name.
const argument& option_named(const std::vector<argument>& options, const std::string& name, const std::string& place);

/// Gives the option this value, as if it had been typed in place of what was there.
void replace_option(arguments& args, const std::vector<argument>& options, const argument& a, const std::string& value);

/// The two sides of the first "=". Unlike `arguments::keyed` it keeps the case, since the key may hold a user's name.
std::pair<std::string, std::string> sides_of(const std::string& label, const std::string& entry, const char* form);

}  // namespace qqbar::cli
