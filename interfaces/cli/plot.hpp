// Figures as data, and as SVG.
//
// Labels and notes may hold x_{sub}, x^{sup}, and formulas between dollar signs in a small part of LaTeX: Greek
// letters, \mathrm, \overline and \sqrt. A user's text goes through `literal` first. Titles are always plain text.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace qqbar::cli {

struct curve {
  std::string label;  ///< or empty, for none in the legend
  std::vector<double> x, y;
  std::vector<double> low{}, high{};  ///< a band, or empty
  std::optional<int> colour{};        ///< a place in the palette, for a solid line; unset, each curve has its own style
  bool filled = false;                ///< a closed outline, such as a contour
  bool marked = false;                ///< with a dot at each node
};

struct data_points {
  std::string label{};
  std::vector<double> x{}, y{}, error{};
  std::optional<int> colour{};  ///< a place in the palette, which also chooses the marker; unset is black
};

struct figure {
  std::string title{}, subtitle{}, y_label{}, band_label{};
  std::vector<curve> curves{};  ///< the last is drawn strongest
  data_points data{};
  std::vector<std::string> notes{};  ///< lines below the legend
  std::vector<double> pulls{};       ///< of the data, in a panel below; or empty
  std::string x_label = "√s [GeV]";
  bool from_zero = true;              ///< the y axis includes 0
  bool log_x = false, log_y = false;  ///< an axis with a value that is not positive stays linear
  std::vector<data_points> series{};  ///< further data
  std::vector<data_points> ratios{};  ///< around 1, in a panel below in place of the pulls
  std::string ratio_label = "ratio";
};

/// Horizontal bars: a row for each label, and the panels side by side.
struct bar_chart {
  struct panel {
    std::string x_label;
    std::vector<double> values;  ///< one for each row
  };

  std::string title{};
  std::vector<std::string> rows{};  ///< the last is the total, and stands out
  std::vector<panel> panels{};
};

/// Values that are not finite are left out.
std::string to_svg(const figure& f);
std::string to_svg(const bar_chart& chart);

/// A label that shows exactly these words.
std::string literal(const std::string& words);

}  // namespace qqbar::cli
