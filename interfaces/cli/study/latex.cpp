#include "latex.hpp"

#include <algorithm>
#include <cmath>
#include <string_view>

#include "../plot.hpp"
#include "../plot/text.hpp"

namespace qqbar::cli {
namespace {

using latex_row = std::vector<std::string>;

std::string latex_character(char c) {
  switch (c) {
    case '\\':
      return R"(\textbackslash{})";
    case '^':
      return R"(\textasciicircum{})";
    case '~':
      return R"(\textasciitilde{})";
    case '<':
      return R"(\textless{})";
    case '>':
      return R"(\textgreater{})";
    case '|':
      return R"(\textbar{})";
    // After the end of a row these would be read as its arguments.
    case '[':
      return "{[}";
    case '*':
      return "{*}";
    default:
      return std::string(std::string_view{"#$%&_{}"}.find(c) == std::string_view::npos ? 0 : 1, '\\') + c;
  }
}

/// The formulas of a label are ours, and all else is text.
std::string latex_of(const std::string& markup) {
  const std::string label = svg::printable(markup);
  std::string out;
  bool in_formula = false;
  for (std::size_t i = 0; i < label.size(); ++i) {
    const bool is_dollar = label[i] == '$';
    in_formula = in_formula != is_dollar;
    if (in_formula || is_dollar) {
      out += label[i];
    } else {
      out += latex_character(label[i] == '\\' && i + 1 < label.size() ? label[++i] : label[i]);
    }
  }
  return out;
}

/// The last `totals` rows stand below a line.
std::string tabular(const std::string& alignment, const std::vector<latex_row>& rows, std::size_t totals) {
  std::string out = "{\\renewcommand{\\arraystretch}{1.25}%\n\\begin{tabular}{" + alignment + "}\n\\hline\n";
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (std::size_t k = 0; k < rows[i].size(); ++k) out += (k > 0 ? " & " : "") + latex_of(rows[i][k]);
    out += " \\\\\n";
    if (i == 0 || i + 1 == rows.size() || i + 1 + totals == rows.size()) out += "\\hline\n";
  }
  return out + "\\end{tabular}}\n";
}

std::string latex_of_parameters(const fit_report& fit, const symbols& names) {
  std::vector<latex_row> rows{{"parameter", "value"}};
  for (std::size_t k = 0; k < fit.names.size(); ++k)
    rows.push_back({names.heading(fit.names[k]), with_error(fit.values[k], fit.errors[k])});
  return tabular("lc", rows, 0);
}

/// The label of a column, and the factor on its numbers.
std::pair<std::string, double> heading_of_column(std::string name, const symbols& names) {
  const auto drop = [&name](std::string_view end) {
    const bool found = name.size() > end.size() && std::string_view{name}.substr(name.size() - end.size()) == end;
    if (found) name.resize(name.size() - end.size());
    return found;
  };
  if (name == "final_state") return {"final state", 1};
  if (name == "nuisance") return {"nuisance parameter", 1};
  const std::string unit = drop("_GeV") ? " [GeV]" : drop("_pb") ? " [pb]" : "";
  if (name != "width_error" || !unit.empty()) {
    if (drop("_error")) return {"error of " + names.of(name) + names.error_unit(name), names.error_scale(name)};
  }
  const std::string heading = names.heading_of_setting(name == "inverse_fb" ? "luminosity" : name);
  return {heading + (heading.back() == ']' ? "" : unit), 1};
}

/// Enough to show numbers that were typed exactly, and else three digits of the largest, or two of their span.
int decimals_of_column(const std::vector<double>& values) {
  double low = HUGE_VAL, high = -HUGE_VAL;
  for (const double value : values) {
    low = std::fmin(low, value);
    high = std::fmax(high, value);
  }
  const double size = std::max(std::abs(low), std::abs(high));
  const int usual = std::max(decimals_for(size, 3), high - low > 1e-9 * size ? decimals_for(high - low, 2) : 0);
  for (int decimals = 0; decimals <= decimals_for(size, 6); ++decimals) {
    const double unit = std::pow(10.0, decimals);
    const auto is_cut = [unit](double v) {
      return std::abs(v * unit - std::round(v * unit)) > 1e-11 * std::abs(v * unit);
    };
    if (std::none_of(values.begin(), values.end(), is_cut)) return decimals;
  }
  return usual;
}

std::string latex_number(double value, int decimals) { return std::isnan(value) ? "--" : fixed_point(value, decimals); }

}  // namespace

std::string to_latex(const section& s, const fit_report& fit, const symbols& names) {
  if (s.name == "parameters") return latex_of_parameters(fit, names);
  const bool has_total = s.name == "errors" || s.name == "impacts", has_units = has_total || s.name == "shifts";
  std::vector<section::row> all = s.rows;
  if (has_total) all.push_back({"", "total", fit.errors});
  std::vector<latex_row> rows{{has_total ? "source" : ""}};
  for (const std::string& name : fit.names)
    rows[0].push_back(names.of(name) + (has_units ? names.error_unit(name) : ""));
  for (const section::row& row : all) {
    latex_row& cells =
        rows.emplace_back(1, s.name == "correlations" ? names.of(row.label) : names.of_source(row.label));
    for (std::size_t k = 0; k < fit.names.size(); ++k) {
      const double scale = has_units ? names.error_scale(fit.names[k]) : 1;
      const int decimals = has_units ? std::max(decimals_for(scale * fit.errors[k], 2), 1) : 2;
      cells.push_back(latex_number(scale * row.values[k], decimals));
    }
  }
  return tabular("l" + std::string(fit.names.size(), 'r'), rows, has_total ? 1 : s.name == "shifts" ? 3 : 0);
}

std::string to_latex(const std::vector<column>& table, const symbols& names) {
  std::vector<latex_row> rows(table[0].values.size() + 1);
  std::string alignment;
  for (column c : table) {
    alignment += c.labels.empty() ? 'r' : 'l';
    const auto [heading, scale] = heading_of_column(c.name, names);
    rows[0].push_back(heading);
    for (double& value : c.values) value *= scale;
    const int decimals = decimals_of_column(c.values);
    for (std::size_t i = 0; i < c.values.size(); ++i) {
      rows[i + 1].push_back(c.labels.empty() ? latex_number(c.values[i], decimals)
                                             : names.of_source(c.labels[static_cast<std::size_t>(c.values[i])]));
    }
  }
  return tabular(alignment, rows, 0);
}

}  // namespace qqbar::cli
