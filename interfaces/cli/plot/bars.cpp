// A bar chart as SVG.
#include <algorithm>
#include <cmath>

#include "../plot.hpp"
#include "canvas.hpp"
#include "text.hpp"

namespace qqbar::cli {

std::string to_svg(const bar_chart& chart) {
  constexpr double row_height = 34, gap = 30, font = 20;
  double left = 0;
  for (const std::string& label : chart.rows) left = std::clamp(36 + font * svg::typeset(label).width, left, 420.0);
  const double panel_width = chart.panels.size() == 1 ? 560 : 320, top = chart.title.empty() ? 20 : 66,
               bottom = top + row_height * static_cast<double>(chart.rows.size()) + 28,
               width = left + (panel_width + gap) * static_cast<double>(chart.panels.size());
  const auto middle = [top](std::size_t row) { return top + 14 + row_height * (static_cast<double>(row) + 0.5); };

  svg::canvas page;
  page.text(left, 44, literal(chart.title), 26, R"(font-weight="bold")", 0.9 * (width - left));
  for (std::size_t row = 0; row < chart.rows.size(); ++row)
    page.text(left - 12, middle(row) + 7, chart.rows[row], font, R"(text-anchor="end")", left - 24);
  for (std::size_t k = 0; k < chart.panels.size(); ++k) {
    const bar_chart::panel& panel = chart.panels[k];
    svg::extent values{0, 0};
    values.add(panel.values);
    const double from = left + (panel_width + gap) * static_cast<double>(k);
    const svg::axis x{values.widened(0.05, 0.28, false), from, from + panel_width, 4};
    const int decimals = std::clamp(2 - static_cast<int>(std::floor(std::log10(values.high + 1e-300))), 0, 6);
    for (std::size_t row = 0; row < panel.values.size(); ++row) {
      const double value = panel.values[row];
      if (!std::isfinite(value)) continue;
      const std::string colour = row + 1 == panel.values.size() ? "#444" : svg::palette(k);
      page.box(std::min(x(0), x(value)), middle(row) - 11, std::abs(x(value) - x(0)), 22, "fill=\"" + colour + "\"");
      page.text(std::max(x(0), x(value)) + 7, middle(row) + 6,
                svg::printed(("%." + std::to_string(decimals) + "f").c_str(), value), 17, "", 0.19 * panel_width);
    }
    page.frame(x, top, bottom);
    page.label_x(x, bottom, panel.x_label);
  }
  return page.page(width, bottom + 86);
}

}  // namespace qqbar::cli
