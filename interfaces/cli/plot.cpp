#include "plot.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include "plot/canvas.hpp"
#include "plot/text.hpp"

namespace qqbar::cli {
namespace {

using svg::axis, svg::canvas, svg::extent, svg::printed;
using pixel = std::pair<double, double>;

constexpr double page_width = 960, left = 120, right = 928, frame_height = 464, lower_panel = 130;
constexpr std::size_t many_points = 200;

/// Many curves get a ramp.
std::string colour_of(const figure& f, std::size_t index) {
  const std::size_t count = f.curves.size();
  if (const auto place = f.curves[index].colour) return svg::palette(static_cast<std::size_t>(*place));
  if (count <= svg::palette_size) return svg::palette(count - 1 - index);
  const double t = static_cast<double>(index) / static_cast<double>(count - 1);
  return "rgb(" + printed("%.0f,", 230 * (1 - t)) + printed("%.0f,", 159 - 45 * t) + printed("%.0f)", 178 * t);
}

std::string stroke_of(const figure& f, std::size_t index) {
  constexpr const char* dashes[] = {"none", "12 5", "7 5", "2 5"};
  const std::size_t count = f.curves.size();
  const bool solid = f.curves[index].colour || (count > std::size(dashes) && count <= svg::palette_size) || count > 24;
  const char* dash = solid ? "none" : dashes[(count - 1 - index) % std::size(dashes)];
  const char* width = count > 24 ? "1.2" : index + 1 == count && !f.curves[index].colour ? "3.2" : "2.4";
  return "stroke=\"" + colour_of(f, index) + R"(" stroke-width=")" + width + R"(" stroke-dasharray=")" + dash + "\"";
}

/// Nested contours add up to a darker middle.
std::string fill_of(const figure& f, std::size_t index, std::size_t layers = 1) {
  return "fill=\"" + colour_of(f, index) + "\" fill-opacity=\"" +
         printed("%.2f", 1 - std::pow(0.8, static_cast<double>(layers))) + "\" ";
}

std::vector<const data_points*> all_data(const figure& f) {
  std::vector<const data_points*> all{&f.data};
  for (const data_points& further : f.series) all.push_back(&further);
  return all;
}

std::vector<pixel> pixels(const axis& x, const axis& y, const std::vector<double>& xs, const std::vector<double>& ys) {
  std::vector<pixel> points;
  for (std::size_t i = 0; i < ys.size(); ++i) points.emplace_back(x(xs[i]), y(ys[i]));
  return points;
}

void draw_points(canvas& page, const data_points& data, const axis& x, const axis& y) {
  const double radius = data.x.size() > many_points ? 1.5 : data.x.size() > 40 ? 3 : 5;
  for (std::size_t i = 0; i < data.x.size(); ++i) {
    const double error = i < data.error.size() ? y(data.y[i]) - y(data.y[i] + data.error[i]) : 0;
    page.point(x(data.x[i]), y(data.y[i]), error, data.colour, radius);
  }
}

void draw_curves(canvas& page, const figure& f, const axis& x, const axis& y) {
  // Crowded points would hide the curves, so they lie below them.
  const auto draw_data = [&](bool crowded) {
    for (const data_points* data : all_data(f)) {
      if ((data->x.size() > many_points) == crowded) draw_points(page, *data, x, y);
    }
  };
  draw_data(true);
  for (std::size_t k = 0; k < f.curves.size(); ++k) {
    const curve& c = f.curves[k];
    std::vector<pixel> outline = pixels(x, y, c.x, c.low);
    const std::vector<pixel> upper = pixels(x, y, c.x, c.high);
    outline.insert(outline.end(), upper.rbegin(), upper.rend());
    if (!outline.empty()) page.path("polygon", outline, fill_of(f, k));
  }
  for (std::size_t k = 0; k < f.curves.size(); ++k) {
    const curve& c = f.curves[k];
    const std::vector<pixel> nodes = pixels(x, y, c.x, c.y);
    page.path(c.filled ? "polygon" : "polyline", nodes,
              (c.filled ? fill_of(f, k) : R"(fill="none" )") + stroke_of(f, k));
    for (std::size_t i = 0; c.marked && i < nodes.size(); ++i)
      page.point(nodes[i].first, nodes[i].second, 0, c.colour, 4);
  }
  draw_data(false);
}

class legend {
 public:
  explicit legend(const figure& f) {
    for (const data_points* data : all_data(f)) {
      if (data->x.empty()) continue;
      add(data->label, [data](canvas& page, double x, double y) {
        page.point(x + 22, y, data->error.empty() ? 0 : 10, data->colour);
      });
    }
    for (std::size_t n = 0; n < f.curves.size(); ++n) {
      const std::size_t k = f.curves[0].colour && !f.curves[0].filled ? n : f.curves.size() - 1 - n;
      add(f.curves[k].label, [&f, k](canvas& page, double x, double y) {
        if (f.curves[k].filled) return page.box(x, y - 9, 44, 18, fill_of(f, k, k + 1) + stroke_of(f, k));
        page.line(x, y, x + 44, y, stroke_of(f, k));
      });
    }
    if (!f.curves.empty()) {
      add(f.band_label,
          [&f](canvas& page, double x, double y) { page.box(x, y - 9, 44, 18, fill_of(f, f.curves.size() - 1)); });
    }
    for (const std::string& note : f.notes) add(note, nullptr);
  }

  double width() const { return width_; }
  double height() const { return 22 + row * static_cast<double>(entries_.size()); }
  std::size_t columns() const { return (entries_.size() + rows_in_a_column - 1) / rows_in_a_column; }

  void draw(canvas& page, const pixel& corner) const {
    for (std::size_t i = 0; i < entries_.size(); ++i) {
      const std::size_t column = i / rows_in_a_column;
      const double x = corner.first + width_ * static_cast<double>(column),
                   y = corner.second + row * static_cast<double>(i % rows_in_a_column + 1);
      const auto& [label, symbol] = entries_[i];
      if (symbol) symbol(page, x, y);
      page.text(x + (symbol ? 56 : 0), y + 7, label, font, "", longest);
    }
  }

 private:
  using drawing = std::function<void(canvas&, double, double)>;
  static constexpr double row = 29, font = 20, longest = 380;
  static constexpr std::size_t rows_in_a_column = 18;

  void add(const std::string& label, const drawing& symbol) {
    if (label.empty()) return;
    entries_.emplace_back(label, symbol);
    width_ = std::max(width_, (symbol ? 76 : 20) + std::min(font * svg::typeset(label).width, longest));
  }

  std::vector<std::pair<std::string, drawing>> entries_;
  double width_ = 0;
};

/// Whether a curve or a point lies in the box with this upper left corner.
bool hides_something(const figure& f, const axis& x, const axis& y, const pixel& corner, const legend& key) {
  const auto inside = [&](double at_x, double at_y) {
    return at_x > corner.first - 8 && at_x < corner.first + key.width() - 8 && at_y > corner.second &&
           at_y < corner.second + key.height() + 4;
  };
  const auto crosses = [&](const std::vector<pixel>& nodes, int steps) {
    for (std::size_t i = 0; i < nodes.size(); ++i) {
      const pixel &a = nodes[i], &b = nodes[std::min(i + 1, nodes.size() - 1)];
      for (int step = 0; step < steps; ++step) {
        const double t = 1.0 * step / steps;
        if (inside(a.first + t * (b.first - a.first), a.second + t * (b.second - a.second))) return true;
      }
    }
    return false;
  };
  bool hidden = false;
  for (const curve& c : f.curves) {
    for (const auto* values : {&c.y, &c.low, &c.high}) hidden = hidden || crosses(pixels(x, y, c.x, *values), 12);
  }
  for (const data_points* data : all_data(f)) hidden = hidden || crosses(pixels(x, y, data->x, data->y), 1);
  return hidden;
}

std::pair<extent, extent> extents_of(const figure& f) {
  extent xs, ys;
  if (f.from_zero && !f.log_y) ys.add(0);
  bool has_margin = false;
  for (const curve& c : f.curves) {
    xs.add(c.x);
    for (const auto* values : {&c.y, &c.low, &c.high}) ys.add(*values);
    has_margin = has_margin || c.filled || c.marked;
  }
  extent of_data;
  for (const data_points* data : all_data(f)) {
    xs.add(data->x);
    of_data.add(data->x);
    ys.add(data->y);
    for (std::size_t i = 0; i < data->error.size(); ++i)
      ys.add({data->y[i] - data->error[i], data->y[i] + data->error[i]});
  }
  has_margin = has_margin || (!of_data.empty() && (of_data.low == xs.low || of_data.high == xs.high));
  return {has_margin ? xs.widened(0.06, 0.06, f.log_x) : xs, ys};
}

void draw_lower_panel(canvas& page, const figure& f, const axis& x, double upper, double lower) {
  const bool pulls = f.ratios.empty();
  const std::vector<data_points> all =
      pulls ? std::vector<data_points>{{"", f.data.x, f.pulls, std::vector<double>(f.pulls.size(), 1)}} : f.ratios;
  const double middle = pulls ? 0 : 1;
  extent reach{0, pulls ? 2.6 : 0};
  for (const data_points& data : all) {
    for (std::size_t i = 0; i < data.y.size(); ++i) reach.add(std::abs(data.y[i] - middle) + data.error[i]);
  }
  const axis y{{middle - 1.2 * reach.high, middle + 1.2 * reach.high}, lower, upper, 3};
  page.line(left, y(middle), right, y(middle), R"(stroke="#777")");
  for (const data_points& data : all) draw_points(page, data, x, y);
  page.frame(x, upper, lower);
  page.label_y(x, y, pulls ? "pull" : f.ratio_label);
}

}  // namespace

std::string to_svg(const figure& f) {
  const double top = 24 + (f.title.empty() ? 0 : 40) + (f.subtitle.empty() ? 0 : 28);
  const bool has_panel = !f.pulls.empty() || !f.ratios.empty();
  const double lower = top + frame_height - (has_panel ? 40 : 0), bottom = lower + (has_panel ? 16 + lower_panel : 0);
  const auto [xs, ys] = extents_of(f);
  const axis x{xs, left, right, 7, f.log_x};
  const auto y_axis = [&, &values = ys](double headroom) {
    return axis{values.widened(0.08, headroom, f.log_y), lower, top, 6, f.log_y};
  };

  // The legend takes a free corner, with more room above the curves if need be, or else stands beside the frame.
  const legend key{f};
  const double near_edge = left + 24, far_edge = right - 4 - key.width(), low_edge = lower - 4 - key.height();
  std::optional<pixel> corner;
  double headroom = 0.08;
  for (const double room : {0.08, 0.2, 0.35, 0.5}) {
    for (const pixel& place :
         {pixel{near_edge, top + 4}, {far_edge, low_edge}, {far_edge, top + 4}, {near_edge, low_edge}}) {
      if (corner || low_edge < top + 60 || hides_something(f, x, y_axis(room), place, key)) continue;
      corner = place;
      headroom = room;
    }
  }
  const axis y = y_axis(headroom);

  canvas page;
  page.text(left, 44, literal(f.title), 28, R"(font-weight="bold")", 0.92 * (right - left));
  page.text(left, top - 17, f.subtitle, 18, R"(fill="#444")", right - left);
  if (y.encloses(0)) page.line(left, y(0), right, y(0), R"(stroke="#999")");
  draw_curves(page, f, x, y);
  page.frame(x, top, lower);
  page.label_y(x, y, f.y_label);
  key.draw(page, corner.value_or(pixel{right + 24, top - 20}));
  if (has_panel) draw_lower_panel(page, f, x, bottom - lower_panel, bottom);
  page.label_x(x, bottom, f.x_label);
  return page.page(page_width + (corner ? 0 : key.width() * static_cast<double>(key.columns())), bottom + 84);
}

}  // namespace qqbar::cli
