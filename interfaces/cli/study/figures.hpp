// The figures of a study, which the command line draws as SVG, and Python with Matplotlib.
#pragma once

#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "../../study/analysis.hpp"
#include "../plot.hpp"
#include "symbols.hpp"

namespace qqbar::cli {

using any_figure = std::variant<figure, bar_chart>;

/// The data with the fitted cross section, for each pair of polarisations, and their ratio below.
figure figure_of_fit(const runtime::fitter& fitter, const study::findings& found, const symbols& names);

/// "fit", "impacts", and one for each profile, contour, varied scale and range of forecasts, and for the toys.
std::vector<std::pair<std::string, any_figure>> figures_of(const runtime::fitter& fitter, const study::questions& asked,
                                                           const study::findings& found, const symbols& names);

}  // namespace qqbar::cli
