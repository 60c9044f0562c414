#include "sum_rule_plot.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "../../system/parallel.hpp"
#include "../../table/model.hpp"
#include "../plot.hpp"

namespace qqbar::cli {
namespace {

constexpr const char* order_labels[] = {"LO", "NLO", "N^{2}LO", "N^{3}LO"};

template <class Number>
std::vector<column> blank_curves(const std::string& name, std::vector<Number> x, int orders) {
  std::sort(x.begin(), x.end());
  x.erase(std::unique(x.begin(), x.end()), x.end());
  std::vector<column> table{{name, {x.begin(), x.end()}}};
  for (int k = 0; k < orders; ++k) {
    table.push_back({std::string{name_of(static_cast<order>(k))} + "_GeV",
                     std::vector<double>(x.size(), std::numeric_limits<double>::quiet_NaN())});
  }
  return table;
}

figure sum_rule_panel(const std::vector<column>& table, const std::string& x_label, const std::string& y_label) {
  figure f;
  f.x_label = x_label;
  f.y_label = y_label;
  f.from_zero = false;
  for (std::size_t k = 1; k < table.size(); ++k) {
    f.curves.push_back({order_labels[k - 1], table[0].values, table[k].values});
    f.curves.back().marked = true;
  }
  return f;
}

/// Of the outermost element, as `to_svg` writes it.
int svg_size(const std::string& svg, const std::string& attribute) {
  return std::stoi(svg.substr(svg.find(" " + attribute + "=\"") + attribute.size() + 3, 16));
}

std::string side_by_side(const std::string& left, const std::string& right) {
  const int offset = svg_size(left, "width");
  const std::string width = std::to_string(offset + svg_size(right, "width")),
                    height = std::to_string(std::max(svg_size(left, "height"), svg_size(right, "height")));
  const std::string size = "width=\"" + width + "\" height=\"" + height + "\"";
  return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 " + width + " " + height + "\" " + size +
         ">\n<rect " + size + " fill=\"#fff\"/>\n" + left + "<g transform=\"translate(" + std::to_string(offset) +
         " 0)\">\n" + right + "</g>\n</svg>\n";
}

}  // namespace

sum_rule_curves trace_sum_rule(const runtime::settings& s, const sum_rule_settings& recipe, std::vector<double> mu,
                               std::vector<int> n, unsigned threads) {
  for (const double scale : mu) detail::require_between("plot_mu", scale, "GeV", 0.1, 1e5);
  for (const int each : n) detail::require_between("plot_n", each, "", 1, 100);
  const int orders = static_cast<int>(s.configuration.order) + 1;
  sum_rule_curves curves{blank_curves("mu", std::move(mu), orders), blank_curves("n", std::move(n), orders), {}};
  const std::size_t scales = curves.against_mu[0].values.size(), points = scales + curves.against_n[0].values.size();
  std::vector<std::string> failures(points * orders);
  const auto fit = [&](std::size_t index) {
    const std::size_t point = index / orders, at = index % orders, row = point < scales ? point : point - scales;
    std::vector<column>& table = point < scales ? curves.against_mu : curves.against_n;
    const double x = table[0].values[row];
    runtime::settings own = s;
    sum_rule_settings varied = recipe;
    own.configuration.order = static_cast<order>(at);
    if (point < scales) {
      own.set("mu", x);
      varied.tie_mu = false;
    } else {
      varied.n = static_cast<int>(x);
    }
    try {
      table[at + 1].values[row] = runtime::sum_rule_value_of(runtime::model{own}, varied).mass;
    } catch (const std::domain_error& error) {
      failures[index] = "the plot has no point at " + table[0].name + " = " + detail::quantity(x) + " and " +
                        std::string{name_of(own.configuration.order)} + " (" + error.what() + ")";
    }
  };
  detail::tool::parallel_for("", points * orders, fit, threads);
  for (const std::string& failure : failures) {
    if (!failure.empty()) curves.warnings.add({"plot_point", failure});
  }
  return curves;
}

std::string to_svg(const sum_rule_curves& curves, const runtime::settings& s, const sum_rule_settings& recipe,
                   const std::string& title) {
  const scheme own = s.configuration.scheme;
  const std::string name = own == scheme::pole          ? "pole"
                           : own == scheme::ps_shift    ? "PS"
                           : own == scheme::one_s_shift ? "1S"
                           : own == scheme::msbar_shift ? "MSbar"
                                                        : "MSR";
  const std::string y_label = name + " mass of the bottom quark [GeV]";
  figure left = sum_rule_panel(curves.against_mu, "μ [GeV]", y_label),
         right = sum_rule_panel(curves.against_n, "n", y_label);
  left.title = title.empty() ? "Against the scale" : title;
  right.title = title.empty() ? "Against the moment" : " ";
  left.subtitle = "n = " + detail::quantity(recipe.n);
  right.subtitle = "μ = " + (recipe.tie_mu ? "the mass" : runtime::to_text(s.get("mu")) + " GeV");
  return side_by_side(to_svg(left), to_svg(right));
}

}  // namespace qqbar::cli
