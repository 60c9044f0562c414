// Other values of options: for theory shifts, as nuisance parameters, and for forecasts over a range.
#pragma once

#include <string>
#include <vector>

#include "../../study/analysis.hpp"
#include "../commands.hpp"

namespace qqbar::cli {

struct listed_values {
  std::vector<std::string> texts;  ///< each as the option takes it
  study::numbers numbers;          ///< for each text, if all are numbers in the unit of the option
};

/// Words or files between commas, or numbers and ranges in this unit.
listed_values values_in(const std::string& label, const std::string& list, const std::string& unit, bool are_files);

/// The unit in which an option is read, or empty.
std::string unit_of_option(const argument& a);

/// Those of --vary, --vary-mu and --vary-mu-w.
std::vector<study::varied_option> varied_options_of(const arguments& args, const runtime::settings& model);

/// Those of --variation, which it records.
std::vector<variation> nuisance_variations_of(const arguments& args, const runtime::settings& model, report& record);

}  // namespace qqbar::cli
