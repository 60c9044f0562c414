// The commands on masses, levels and moments, and what they share.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "../commands.hpp"

namespace qqbar::cli {

command levels_command();
command moments_command();
command mass_command();
command width_command();
command alpha_s_command();
command run_command();
command sum_rule_command();

/// Puts `tie_mu` in the place of a `mu` that was not used.
void record_tied_mu(report& r);

/// The terminal shows only these of the main settings.
inline report showing(report r, const arguments& args, const std::vector<std::string>& names) {
  const auto irrelevant = [&](const std::string& name) {
    return !args.has(name) && std::count(names.begin(), names.end(), name) == 0;
  };
  r.headline.erase(std::remove_if(r.headline.begin(), r.headline.end(), irrelevant), r.headline.end());
  return r;
}

/// A range of whole numbers.
inline std::vector<int> whole_numbers(const arguments& args, const std::string& name, const std::string& otherwise) {
  std::vector<int> all;
  for (const double number : args.range(name, otherwise)) all.push_back(runtime::as_integer(args.label(name), number));
  return all;
}

}  // namespace qqbar::cli
