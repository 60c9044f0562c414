// A figure of cross sections, as SVG.
#pragma once

#include <string>
#include <vector>

namespace qqbar::cli {

struct curve {
  std::string label;  ///< or empty, for none in the legend
  std::vector<double> x, y;
  std::vector<double> low{}, high{};  ///< a band, or empty
};

struct data_points {
  std::string label{};
  std::vector<double> x{}, y{}, error{};
};

struct figure {
  std::string title{}, subtitle{}, y_label{}, band_label{};
  std::vector<curve> curves{};  ///< the last is drawn strongest
  data_points data{};
  std::vector<std::string> notes{};  ///< lines below the legend
  std::vector<double> pulls{};       ///< of the data, in a panel below; or empty
};

std::string to_svg(const figure& f);

}  // namespace qqbar::cli
