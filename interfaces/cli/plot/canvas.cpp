#include "canvas.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>

#include "text.hpp"

namespace qqbar::cli::svg {
namespace {

constexpr const char* frame_stroke = R"(stroke="#111" stroke-width="1.3")";
constexpr double major_tick = 11, minor_tick = 5.5;

std::string attribute(const char* name, double value) {
  return std::string{" "} + name + "=\"" + printed("%.2f", value) + "\"";
}

}  // namespace

std::string printed(const char* format, double value) {
  char digits[48];
  std::snprintf(digits, sizeof digits, format, value);
  return digits;
}

std::string palette(std::size_t place) {
  constexpr const char* colours[palette_size] = {"#0072B2", "#D55E00", "#009E73", "#E69F00",
                                                 "#CC79A7", "#56B4E9", "#7F7F7F", "#000000"};
  return colours[place % palette_size];
}

void extent::add(double value) {
  if (!std::isfinite(value)) return;
  *this = empty() ? extent{value, value} : extent{std::min(low, value), std::max(high, value)};
}

void extent::add(const std::vector<double>& values) {
  for (const double value : values) add(value);
}

extent extent::widened(double below, double above, bool logarithmic) const {
  if (empty()) return *this;
  if (logarithmic && low > 0) return {low * std::pow(low / high, below), high * std::pow(high / low, above)};
  return {low == 0 ? 0 : low - below * (high - low), high + above * (high - low)};
}

axis::axis(extent values, double from, double to, int ticks, bool logarithmic)
    : low_{values.empty() ? 0 : values.low},
      high_{values.empty() ? 1 : values.high},
      from_{from},
      to_{to},
      logarithmic_{logarithmic && low_ > 0} {
  if (high_ - low_ <= 1e-9 * std::abs(high_) + 1e-290) {
    const double margin = logarithmic_ ? 0.01 * high_ : std::max(0.01 * std::abs(high_), 1e-3);
    low_ -= margin;
    high_ += margin;
  }
  const double rough = (high_ - low_) / ticks, power = std::pow(10.0, std::floor(std::log10(rough)));
  const int mantissa = rough > 7 * power ? 10 : rough > 3.2 * power ? 5 : rough > 1.4 * power ? 2 : 1;
  step_ = power * mantissa;
  minor_step_ = step_ / (mantissa == 2 ? 4 : 5);
}

double axis::operator()(double value) const {
  const double share = logarithmic_ ? std::log(value / low_) / std::log(high_ / low_) : (value - low_) / (high_ - low_);
  return from_ + (to_ - from_) * share;
}

std::vector<double> axis::multiples_of(double step) const {
  std::vector<double> values;
  const long long last = std::llround(std::floor(high_ / step + 1e-6));
  for (long long i = std::llround(std::ceil(low_ / step - 1e-6)); i <= last; ++i)
    values.push_back(static_cast<double>(i) * step);
  return values;
}

std::vector<double> axis::in_each_decade(const std::vector<double>& mantissas) const {
  std::vector<double> values;
  const int stride = 1 + static_cast<int>(std::log10(high_ / low_) / 10);
  for (int decade = static_cast<int>(std::floor(std::log10(low_))); decade <= std::log10(high_); decade += stride) {
    for (const double mantissa : mantissas) {
      const double value = mantissa * std::pow(10.0, decade);
      if (value >= low_ * (1 - 1e-9) && value <= high_ * (1 + 1e-9)) values.push_back(value);
    }
  }
  return values;
}

std::vector<double> axis::ticks() const {
  if (!logarithmic_ || high_ < 8 * low_) return multiples_of(step_);
  return high_ > 500 * low_ ? in_each_decade({1}) : in_each_decade({1, 2, 5});
}

std::vector<double> axis::minor_ticks() const {
  return !logarithmic_ || high_ < 8 * low_ ? multiples_of(minor_step_) : in_each_decade({2, 3, 4, 5, 6, 7, 8, 9});
}

std::string axis::label(double value) const {
  if (logarithmic_ && high_ >= 8 * low_) {
    if (value > 0.9e-3 && value < 1.1e4) return printed("%g", value);
    const double decade = std::floor(std::log10(value) + 1e-9), mantissa = value / std::pow(10.0, decade);
    return (mantissa > 1.5 ? printed("%.0f×", mantissa) : "") + printed("$10^{%.0f}$", decade);
  }
  const int decimals = std::max(0, -static_cast<int>(std::floor(std::log10(step_) + 1e-9)));
  const std::string format = decimals > 7 || step_ > 1e6 ? "%.10g" : "%." + std::to_string(decimals) + "f";
  return (value < 0 ? "−" : "") + printed(format.c_str(), std::abs(value));
}

void canvas::text(double x, double y, const std::string& words, double size, const std::string& style, double room) {
  if (words.empty()) return;
  const typeset_label label = typeset(words);
  elements_ += "<text" + attribute("x", x) + attribute("y", y) +
               attribute("font-size", std::min(size, room / std::max(label.width, 0.1))) + " " + style + ">" +
               label.xml + "</text>\n";
}

void canvas::line(double x1, double y1, double x2, double y2, const std::string& style) {
  elements_ += "<line" + attribute("x1", x1) + attribute("y1", y1) + attribute("x2", x2) + attribute("y2", y2) + " " +
               style + "/>\n";
}

void canvas::box(double x, double y, double width, double height, const std::string& style) {
  elements_ += "<rect" + attribute("x", x) + attribute("y", y) + attribute("width", width) +
               attribute("height", height) + " " + style + "/>\n";
}

void canvas::path(const char* element, const std::vector<std::pair<double, double>>& points, const std::string& style) {
  elements_ += std::string{"<"} + element + " points=\"";
  for (const auto& [x, y] : points) {
    if (std::isfinite(x + y)) elements_ += printed("%.2f,", x) + printed("%.2f ", y);
  }
  elements_ += R"(" stroke-linejoin="round" )" + style + "/>\n";
}

void canvas::point(double x, double y, double error, std::optional<int> colour, double radius) {
  if (!std::isfinite(x + y)) return;
  const std::string ink = colour ? palette(static_cast<std::size_t>(*colour)) : "#111", fill = "fill=\"" + ink + "\"";
  if (std::isfinite(error) && error != 0) line(x, y - error, x, y + error, "stroke=\"" + ink + R"(" stroke-width="2")");
  const double r = radius;
  switch (colour.value_or(0) % 4) {
    case 1:
      return box(x - 0.9 * r, y - 0.9 * r, 1.8 * r, 1.8 * r, fill);
    case 2:
      return path("polygon", {{x - 1.2 * r, y + 0.8 * r}, {x + 1.2 * r, y + 0.8 * r}, {x, y - 1.3 * r}}, fill);
    case 3:
      return path("polygon", {{x - 1.2 * r, y}, {x, y + 1.2 * r}, {x + 1.2 * r, y}, {x, y - 1.2 * r}}, fill);
    default:
      elements_ += "<circle" + attribute("cx", x) + attribute("cy", y) + attribute("r", r) + " " + fill + "/>\n";
  }
}

void canvas::frame(const axis& x, double upper, double lower) {
  box(x.from(), upper, x.to() - x.from(), lower - upper, std::string{R"(fill="none" )"} + frame_stroke);
  for (const auto& [values, length] : {std::pair{x.ticks(), major_tick}, std::pair{x.minor_ticks(), minor_tick}}) {
    for (const double value : values) {
      line(x(value), lower, x(value), lower - length, frame_stroke);
      line(x(value), upper, x(value), upper + length, frame_stroke);
    }
  }
}

void canvas::label_x(const axis& x, double lower, const std::string& label) {
  const std::vector<double> ticks = x.ticks();
  const double room = (x.to() - x.from()) / static_cast<double>(std::max<std::size_t>(ticks.size(), 1));
  for (const double tick : ticks) text(x(tick), lower + 28, x.label(tick), 21, R"(text-anchor="middle")", 0.95 * room);
  text((x.from() + x.to()) / 2, lower + 66, label, 24, R"(text-anchor="middle")", x.to() - x.from());
}

void canvas::label_y(const axis& x, const axis& y, const std::string& label) {
  for (const auto& [values, length] : {std::pair{y.ticks(), major_tick}, std::pair{y.minor_ticks(), minor_tick}}) {
    for (const double value : values) {
      line(x.from(), y(value), x.from() + length, y(value), frame_stroke);
      line(x.to(), y(value), x.to() - length, y(value), frame_stroke);
    }
  }
  for (const double tick : y.ticks()) text(x.from() - 9, y(tick) + 7, y.label(tick), 21, R"(text-anchor="end")", 72);
  text(-(y.from() + y.to()) / 2, 30, label, 24, R"svg(text-anchor="middle" transform="rotate(-90)")svg",
       y.from() - y.to() + 20);
}

std::string canvas::page(double width, double height) const {
  const std::string w = printed("%.0f", width), h = printed("%.0f", height);
  return R"(<svg xmlns="http://www.w3.org/2000/svg" xml:space="preserve" viewBox="0 0 )" + w + " " + h + "\" width=\"" +
         w + "\" height=\"" + h + R"(" font-family="Helvetica, Arial, 'DejaVu Sans', sans-serif" fill="#111">)" +
         "\n<rect width=\"" + w + "\" height=\"" + h + "\" fill=\"#fff\"/>\n" + elements_ + "</svg>\n";
}

}  // namespace qqbar::cli::svg
