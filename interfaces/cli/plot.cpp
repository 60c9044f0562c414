#include "plot.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>

#include <qqbar/detail/text/file.hpp>

namespace qqbar::cli {
namespace {

constexpr double page_width = 960, page_height = 640, left = 104, right = 928, top = 92, bottom = 556;

std::string printed(const char* format, double value) {
  char digits[40];
  std::snprintf(digits, sizeof digits, format, value);
  return digits;
}

std::string attribute(const char* name, double value) {
  return std::string{" "} + name + "=\"" + printed("%.2f", value) + "\"";
}

std::string as_xml(const std::string& words) {
  std::string safe;
  for (const char c : detail::text::as_utf8(words)) {
    safe += c == '<' ? "&lt;" : c == '>' ? "&gt;" : c == '&' ? "&amp;" : c >= 0 && c < 32 ? " " : std::string(1, c);
  }
  return safe;
}

/// Maps values to pixels, with ticks at round numbers.
class axis {
 public:
  axis(double low, double high, double from, double to, int ticks) : low_{low}, high_{high}, from_{from}, to_{to} {
    if (high_ - low_ <= 1e-9 * std::abs(high_)) {
      const double margin = std::max(0.01 * std::abs(high_), 1e-3);
      low_ -= margin;
      high_ += margin;
    }
    const double rough = (high_ - low_) / ticks, power = std::pow(10.0, std::floor(std::log10(rough)));
    step_ = power * (rough > 7 * power ? 10 : rough > 3.2 * power ? 5 : rough > 1.4 * power ? 2 : 1);
  }

  double operator()(double value) const { return from_ + (to_ - from_) * (value - low_) / (high_ - low_); }

  std::vector<double> ticks() const {
    std::vector<double> values;
    for (long long i = std::llround(std::ceil(low_ / step_ - 1e-6));
         i <= std::llround(std::floor(high_ / step_ + 1e-6)); ++i) {
      values.push_back(static_cast<double>(i) * step_);
    }
    return values;
  }

  std::string label(double value) const {
    const int decimals = std::max(0, -static_cast<int>(std::floor(std::log10(step_) + 1e-9)));
    const std::string digits = printed(
        decimals > 7 || step_ > 1e6 ? "%.3g" : ("%." + std::to_string(decimals) + "f").c_str(), std::abs(value));
    return value < 0 ? "−" + digits : digits;
  }

 private:
  double low_, high_, from_, to_, step_ = 1;
};

class canvas {
 public:
  std::string svg;

  /// Long text shrinks to `room` pixels.
  void text(double x, double y, const std::string& words, double size, const char* style, double room = 900) {
    const auto letters = std::count_if(words.begin(), words.end(), [](char c) { return (c & 0xc0) != 0x80; });
    const double fitting = std::min(size, room / (0.56 * static_cast<double>(letters + 1)));
    svg += "<text" + attribute("x", x) + attribute("y", y) + attribute("font-size", fitting) + " " + style + ">" +
           as_xml(words) + "</text>\n";
  }

  void line(double x1, double y1, double x2, double y2, const std::string& style) {
    svg += "<line" + attribute("x1", x1) + attribute("y1", y1) + attribute("x2", x2) + attribute("y2", y2) + " " +
           style + "/>\n";
  }

  void box(double x, double y, double width, double height, const std::string& style) {
    svg += "<rect" + attribute("x", x) + attribute("y", y) + attribute("width", width) + attribute("height", height) +
           " " + style + "/>\n";
  }

  void point(double x, double y, double error) {
    line(x, y - error, x, y + error, R"(stroke="#111" stroke-width="2")");
    svg += "<circle" + attribute("cx", x) + attribute("cy", y) + R"( r="5" fill="#111"/>)" + "\n";
  }

  void frame(const axis& x, const axis& y, double upper, double lower, const std::string& y_label) {
    for (const double tick : x.ticks()) line(x(tick), upper, x(tick), lower, R"(stroke="#e6e6e6")");
    for (const double tick : y.ticks()) {
      line(left, y(tick), right, y(tick), tick == 0 ? R"(stroke="#999")" : R"(stroke="#e6e6e6")");
      text(left - 10, y(tick) + 7, y.label(tick), 20, R"(text-anchor="end")", 66);
    }
    box(left, upper, right - left, lower - upper, R"(fill="none" stroke="#333" stroke-width="1.5")");
    text(-(upper + lower) / 2, 30, y_label, 23, R"svg(text-anchor="middle" transform="rotate(-90)")svg");
  }
};

/// The palette of Okabe and Ito, which also the colour-blind can tell apart; many curves get a ramp.
std::string colour_of(std::size_t index, std::size_t count) {
  constexpr const char* palette[] = {"#0072B2", "#D55E00", "#009E73", "#E69F00",
                                     "#CC79A7", "#56B4E9", "#7F7F7F", "#000000"};
  if (count <= std::size(palette)) return palette[count - 1 - index];
  const double t = static_cast<double>(index) / static_cast<double>(count - 1);
  return "rgb(" + printed("%.0f,", 230 * (1 - t)) + printed("%.0f,", 159 - 45 * t) + printed("%.0f)", 178 * t);
}

std::string stroke_of(std::size_t index, std::size_t count) {
  constexpr const char* dashes[] = {"none", "12 5", "7 5", "2 5"};
  const char* dash = count <= std::size(dashes) ? dashes[count - 1 - index] : "none";
  const char* width = count > 8 ? "1.2" : index + 1 == count ? "3.2" : "2.4";
  return R"(fill="none" stroke=")" + colour_of(index, count) + R"(" stroke-width=")" + width +
         R"(" stroke-dasharray=")" + dash + "\"";
}

std::string band_style(std::size_t index, std::size_t count) {
  return "fill=\"" + colour_of(index, count) + R"(" fill-opacity="0.2")";
}

void draw_curves(canvas& page, const figure& f, const axis& x, const axis& y) {
  const auto vertex = [&](double at, double value) { return printed("%.2f,", x(at)) + printed("%.2f ", y(value)); };
  for (std::size_t k = 0; k < f.curves.size(); ++k) {
    const curve& c = f.curves[k];
    std::string outline;
    for (std::size_t i = 0; i < c.low.size(); ++i) outline += vertex(c.x[i], c.low[i]);
    for (std::size_t i = c.high.size(); i-- > 0;) outline += vertex(c.x[i], c.high[i]);
    if (!outline.empty()) page.svg += "<polygon points=\"" + outline + "\" " + band_style(k, f.curves.size()) + "/>\n";
  }
  for (std::size_t k = 0; k < f.curves.size(); ++k) {
    std::string path;
    for (std::size_t i = 0; i < f.curves[k].x.size(); ++i) path += vertex(f.curves[k].x[i], f.curves[k].y[i]);
    page.svg += "<polyline points=\"" + path + "\" stroke-linejoin=\"round\" " + stroke_of(k, f.curves.size()) + "/>\n";
  }
  for (std::size_t i = 0; i < f.data.x.size(); ++i)
    page.point(x(f.data.x[i]), y(f.data.y[i]), y(0) - y(f.data.error[i]));
}

/// The upper left point of the legend, in the corner where it hides least.
std::pair<double, double> legend_place(const figure& f, const axis& x, const axis& y, double lower) {
  std::vector<std::string> labels = f.notes;
  for (const curve& c : f.curves) labels.push_back(c.label);
  labels.insert(labels.end(), {f.band_label, f.data.label});
  double width = 0, height = 20;
  for (const std::string& label : labels) {
    width = std::clamp(70 + 11.0 * static_cast<double>(label.size()), width, 430.0);
    height += label.empty() ? 0 : 30;
  }
  const auto hidden = [&](const std::pair<double, double>& place) {
    int count = 0;
    for (const curve& c : f.curves) {
      for (std::size_t i = 0; i < c.x.size(); ++i) {
        count += std::abs(x(c.x[i]) - place.first - width / 2) < width / 2 &&
                 std::abs(y(c.y[i]) - place.second - height / 2) < height / 2;
      }
    }
    return count;
  };
  return std::min(
      {std::pair{left + 22, top}, {right - width, lower - height}, {right - width, top}, {left + 22, lower - height}},
      [&](const auto& a, const auto& b) { return hidden(a) < hidden(b); });
}

void draw_legend(canvas& page, const figure& f, const std::pair<double, double>& place) {
  const double x = place.first;
  double row = place.second;
  const auto entry = [&](const std::string& label) {
    page.text(x + 56, (row += 30) + 7, label, 20, "", 360);
    return row;
  };
  if (!f.data.x.empty()) page.point(x + 22, entry(f.data.label), 10);
  for (std::size_t k = f.curves.size(); k-- > 0;) {
    if (f.curves[k].label.empty()) continue;
    const double at = entry(f.curves[k].label);
    page.line(x, at, x + 44, at, stroke_of(k, f.curves.size()));
  }
  if (!f.band_label.empty())
    page.box(x, entry(f.band_label) - 9, 44, 18, band_style(f.curves.size() - 1, f.curves.size()));
  for (const std::string& note : f.notes) page.text(x, (row += 27) + 10, note, 19, R"(fill="#444")", 400);
}

}  // namespace

std::string to_svg(const figure& f) {
  std::vector<double> xs = f.data.x, ys{0};
  for (std::size_t i = 0; i < f.data.y.size(); ++i)
    ys.insert(ys.end(), {f.data.y[i] - f.data.error[i], f.data.y[i] + f.data.error[i]});
  for (const curve& c : f.curves) {
    xs.insert(xs.end(), c.x.begin(), c.x.end());
    for (const auto* values : {&c.y, &c.low, &c.high}) ys.insert(ys.end(), values->begin(), values->end());
  }
  const auto [x_low, x_high] = std::minmax_element(xs.begin(), xs.end());
  const auto [y_low, y_high] = std::minmax_element(ys.begin(), ys.end());
  const double lower = f.pulls.empty() ? bottom : bottom - 112;
  const axis x{*x_low, *x_high, left, right, 8}, y{1.08 * *y_low, 1.08 * *y_high, lower, top, 6};

  canvas page;
  page.svg = R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 960 640" width="960" height="640" )"
             R"(font-family="Helvetica, Arial, 'DejaVu Sans', sans-serif" fill="#111">)"
             "\n";
  page.box(0, 0, page_width, page_height, R"(fill="#fff")");
  page.text(left, 44, f.title, 28, R"(font-weight="bold")", 0.92 * (right - left));
  page.text(left, 75, f.subtitle, 18, R"(fill="#444")", right - left);
  page.frame(x, y, top, lower, f.y_label);
  draw_curves(page, f, x, y);
  draw_legend(page, f, legend_place(f, x, y, lower));
  if (!f.pulls.empty()) {
    double reach = 3;
    for (const double pull : f.pulls) reach = std::max(reach, std::abs(pull) + 1.2);
    const axis pulls{-reach, reach, bottom, lower + 14, 3};
    page.frame(x, pulls, lower + 14, bottom, "pull");
    for (std::size_t i = 0; i < f.pulls.size(); ++i) page.point(x(f.data.x[i]), pulls(f.pulls[i]), pulls(0) - pulls(1));
  }
  for (const double tick : x.ticks())
    page.text(x(tick), bottom + 28, x.label(tick), 20, R"(text-anchor="middle")", 100);
  page.text((left + right) / 2, bottom + 66, "√s [GeV]", 23, R"(text-anchor="middle")");
  return page.svg + "</svg>\n";
}

}  // namespace qqbar::cli
