// The mass from the sum rule against mu and against n, at each order.
#pragma once

#include <string>
#include <vector>

#include <qqbar/warning.hpp>

#include "../../table/masses.hpp"
#include "../report.hpp"

namespace qqbar::cli {

/// The first column has mu or n, and the others the mass at each order: NaN where there is none.
struct sum_rule_curves {
  std::vector<column> against_mu, against_n;
  warning_list warnings;
};

inline constexpr double default_plot_mu[] = {3, 4, 5, 6, 7, 8, 9, 10};
inline constexpr int default_plot_n[] = {6, 8, 10, 12, 14};

/// Up to the order of the settings. `threads` = 0 takes all cores.
sum_rule_curves trace_sum_rule(const runtime::settings& s, const sum_rule_settings& recipe, std::vector<double> mu,
                               std::vector<int> n, unsigned threads);

/// Two panels side by side.
std::string to_svg(const sum_rule_curves& curves, const runtime::settings& s, const sum_rule_settings& recipe,
                   const std::string& title);

}  // namespace qqbar::cli
