// The beams that the options describe, and how a report and a figure name them.
#pragma once

#include <string>
#include <vector>

#include "../files/files.hpp"
#include "../table/model.hpp"
#include "commands.hpp"
#include "data.hpp"

namespace qqbar::cli {

beams beams_of(const arguments& args);

/// `lowest_energy` is the one in use.
void record_beams(report& r, const arguments& args, const beams& b, const runtime::value& lowest_energy);

/// With its title and axes. It names the settings of the report.
figure blank_figure(const arguments& args, const report& r, const beams& b);

/// Enough energies for a smooth curve.
std::vector<double> drawing_energies(double low, double high);

}  // namespace qqbar::cli
