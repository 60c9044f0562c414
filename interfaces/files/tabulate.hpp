// Tabulates the Green functions or the non-resonant part at the points that a user asks for. docs/files.md, "Grids".
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace qqbar::detail::tool {

inline constexpr std::size_t most_grid_points = 1000000;

struct green_grid {
  std::vector<double> energies, widths;  ///< in GeV; the energies count from twice the mass
  double mass = 175, alpha_s = 0.14;
  std::optional<double> mu, mu_w;     ///< unset: mass CF alpha_s, and mu
  std::optional<int> light_flavours;  ///< unset: 5, or 4 for a mass below 20 GeV
};

struct nonresonant_grid {
  std::vector<double> mass_ratios;  ///< x = mW^2/m^2
  std::vector<double> cuts;         ///< y_w = (1 - y)/(1 - x)
};

struct grid_job {
  std::vector<std::string> comments;
  unsigned threads;            ///< 0 for all cores
  std::string progress_label;  ///< or empty
};

/// The text of the file.
std::string tabulate(const green_grid& grid, const grid_job& job);
std::string tabulate(const nonresonant_grid& grid, const grid_job& job);

}  // namespace qqbar::detail::tool
