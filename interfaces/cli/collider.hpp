// The beams that the options describe, and how a report and a figure name them.
#pragma once

#include <string>
#include <vector>

#include "../files/files.hpp"
#include "../table/model.hpp"
#include "commands.hpp"
#include "data.hpp"

namespace qqbar::cli {

/// The energy of a spectrum is compared with --sqrt-s, or else with `usual_sqrt_s`.
beams beams_of(const arguments& args, const std::vector<double>& usual_sqrt_s = {});

/// `lowest_energy` is the one in use.
void record_beams(report& r, const arguments& args, const beams& b, const runtime::value& lowest_energy);

/// With its title and axes. It names the settings of the report.
figure blank_figure(const arguments& args, const report& r, const beams& b);

/// Enough energies for a smooth curve.
std::vector<double> drawing_energies(double low, double high);

}  // namespace qqbar::cli
