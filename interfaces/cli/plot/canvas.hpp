// An SVG page, and axes on it.
#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace qqbar::cli::svg {

std::string printed(const char* format, double value);

/// The finite values that an axis has to show.
class extent {
 public:
  void add(double value);
  void add(const std::vector<double>& values);
  /// With these shares of its length added on either side; an end at 0 stays there.
  extent widened(double below, double above, bool logarithmic) const;

  bool empty() const { return low > high; }

  double low = 1, high = 0;
};

/// Maps values to pixels, with ticks at round numbers.
class axis {
 public:
  axis(extent values, double from, double to, int ticks, bool logarithmic = false);

  double operator()(double value) const;
  std::vector<double> ticks() const;
  std::vector<double> minor_ticks() const;
  std::string label(double value) const;

  double from() const { return from_; }
  double to() const { return to_; }
  bool encloses(double value) const { return value > low_ && value < high_; }

 private:
  std::vector<double> multiples_of(double step) const;
  std::vector<double> in_each_decade(const std::vector<double>& mantissas) const;

  double low_, high_, from_, to_, step_ = 1, minor_step_ = 1;
  bool logarithmic_;
};

class canvas {
 public:
  /// Long text shrinks to `room` pixels. The words have the markup of plot.hpp.
  void text(double x, double y, const std::string& words, double size, const std::string& style, double room = 900);
  void line(double x1, double y1, double x2, double y2, const std::string& style);
  void box(double x, double y, double width, double height, const std::string& style);
  /// `element` is "polyline" or "polygon".
  void path(const char* element, const std::vector<std::pair<double, double>>& points, const std::string& style);
  /// With an error bar of this length on either side.
  void point(double x, double y, double error, std::optional<int> colour, double radius = 5);

  void frame(const axis& x, double upper, double lower);
  void label_x(const axis& x, double lower, const std::string& label);
  void label_y(const axis& x, const axis& y, const std::string& label);

  std::string page(double width, double height) const;

 private:
  std::string elements_;
};

/// The palette of Okabe and Ito, which also the colour-blind can tell apart. It repeats after `palette_size` places.
std::string palette(std::size_t place);
inline constexpr std::size_t palette_size = 8;

}  // namespace qqbar::cli::svg
