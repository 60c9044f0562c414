// The tables of a study as LaTeX: each a `tabular` that needs no package.
#pragma once

#include <string>
#include <vector>

#include "tables.hpp"

namespace qqbar::cli {

std::string to_latex(const section& s, const fit_report& fit, const symbols& names);
std::string to_latex(const std::vector<column>& table, const symbols& names);

}  // namespace qqbar::cli
