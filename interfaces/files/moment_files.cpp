#include "moment_files.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "../text/file.hpp"
#include "columns.hpp"
#include "scan_columns.hpp"

namespace qqbar::runtime {
namespace {

constexpr std::size_t most_moment_megabytes = 100;
constexpr auto as_share = column_kind::per_cent::relative;

/// A measured column, in the unit of its kind.
struct measured_column {
  std::vector<double> values;
  std::optional<unit> written;
};

/// A table whose problems are reported with its name and line.
class measurement_table {
 public:
  measurement_table(const std::string& path, const std::vector<const column_kind*>& kinds)
      : content_{detail::text::read_file(path, most_moment_megabytes)},
        table_{path, content_, [&kinds](std::string_view name) { return is_of_kind(name, kinds); }},
        columns_{table_} {}

  /// Without values if there is no such column.
  measured_column take(const column_kind& kind, double low, double high) {
    const std::optional<found_column> column = columns_.find(kind);
    if (!column) return {};
    const column_values cells = columns_.read(*column, kind);
    const auto too_large = [high](const std::optional<amount>& cell) { return cell && cell->value > high; };
    if (cells.has_bare && !kind.wanted.empty() && std::any_of(cells.cells.begin(), cells.cells.end(), too_large)) {
      fail(table_.header().source.line, "the column " + detail::text::shown(columns_.name(column->index)) +
                                            " is too large for " + kind.wanted + "; put its unit into the header");
    }
    return {columns_.complete(*column, cells, low, high), cells.common};
  }

  /// Zero if there is no such column. A bare error has the unit of its value, and a per cent is a share of that.
  std::vector<double> take_errors(const column_kind& kind, const measured_column& of, double high) {
    const std::optional<found_column> column = columns_.find(kind);
    if (!column) return std::vector<double>(of.values.size());
    column_values cells = columns_.read(*column, kind, of.written);
    for (std::size_t row = 0; row < cells.cells.size(); ++row) {
      if (std::optional<amount>& cell = cells.cells[row]) cell = amount{cell->of(of.values[row])};
    }
    has_errors_ = true;
    return columns_.complete(*column, cells, 0, high);
  }

  [[noreturn]] void lacks(const std::string& what) const { columns_.lacks(what); }
  [[noreturn]] void fail(std::size_t line, const std::string& problem) const { table_.fail(line, problem); }
  std::size_t line_of(std::size_t row) const { return table_.line_of(row); }

  /// After all columns have been taken; `errors` names those that this file may have.
  void finish(const std::string& errors, warning_list& warnings) const {
    std::string ignored;
    for (const std::string& name : columns_.rest()) {
      if (names_error(name)) {
        fail(table_.header().source.line,
             "the column " + detail::text::shown(name) + " is not known; errors are " + errors);
      }
      ignored += (ignored.empty() ? "" : ", ") + detail::text::shown(name);
    }
    if (!ignored.empty()) warnings.add({"ignored_column", table_.path() + ": these columns are ignored: " + ignored});
    if (!has_errors_)
      warnings.add(
          {"no_errors", table_.path() + ": has no errors, so it counts as exact; their columns are " + errors});
  }

 private:
  std::string content_;
  text_table table_;
  named_columns columns_;
  bool has_errors_ = false;
};

/// The rows in the order of this column.
std::vector<std::size_t> ascending_rows(const std::vector<double>& values) {
  std::vector<std::size_t> rows(values.size());
  std::iota(rows.begin(), rows.end(), 0);
  std::stable_sort(rows.begin(), rows.end(), [&](std::size_t a, std::size_t b) { return values[a] < values[b]; });
  return rows;
}

}  // namespace

std::vector<resonance> read_resonances(const std::string& path, warning_list& warnings) {
  const column_kind mass{{"mass", "M"}, "GeV"}, mass_error{{"mass_error", "mass_err", "error_mass"}, "GeV", as_share},
      width{{"leptonic_width", "gamma_ee", "gamma_ll", "width_ee", "width"}, "GeV"},
      width_error{{"width_error", "leptonic_width_error", "gamma_ee_error", "gamma_ll_error", "width_ee_error",
                   "width_err", "gamma_ee_err"},
                  "GeV",
                  as_share};
  measurement_table table{path, {&mass, &mass_error, &width, &width_error}};
  const measured_column masses = table.take(mass, 5, 15), widths = table.take(width, 0, 1e-5);
  if (masses.values.empty() || widths.values.empty()) table.lacks("mass and leptonic_width_keV");
  const std::vector<double> mass_errors = table.take_errors(mass_error, masses, 1),
                            width_errors = table.take_errors(width_error, widths, 1e-5);
  table.finish("mass_error and width_error", warnings);
  if (std::all_of(width_errors.begin(), width_errors.end(), [](double error) { return error == 0; }) &&
      !warnings.has("no_errors")) {
    warnings.add({"no_errors", path + ": has no width_error, which is the largest error of a moment"});
  }

  std::vector<resonance> all;
  for (const std::size_t row : ascending_rows(masses.values)) {
    if (!all.empty() && all.back().mass == masses.values[row])
      table.fail(table.line_of(row), "repeats the mass of another resonance");
    all.push_back({masses.values[row], mass_errors[row], widths.values[row], width_errors[row]});
  }
  return all;
}

std::vector<ratio_bin> read_ratio_bins(const std::string& path, warning_list& warnings) {
  const column_kind energy{{"sqrt_s", "energy", "ecm", "E", "W"}, "GeV"},
      low{{"low", "from", "sqrt_s_low", "sqrt_s_min", "energy_low"}, "GeV"},
      high{{"high", "to", "sqrt_s_high", "sqrt_s_max", "energy_high"}, "GeV"}, ratio{{"r_b", "R"}, ""},
      error{{"error", "err", "r_b_error", "stat", "stat_error", "stat_err", "uncorrelated_error"}, "", as_share},
      common_error{{"common_error", "common", "syst", "sys", "syst_error", "syst_err", "sys_error", "correlated_error"},
                   "",
                   as_share};
  measurement_table table{path, {&energy, &low, &high, &ratio, &error, &common_error}};
  const std::vector<double> sqrt_s = table.take(energy, 5, 1e3).values, lows = table.take(low, 5, 1e3).values,
                            highs = table.take(high, 5, 1e3).values;
  const measured_column r_b = table.take(ratio, -100, 100);
  if (r_b.values.empty() || lows.empty() != highs.empty() || (lows.empty() && sqrt_s.empty())) {
    table.lacks("r_b, and sqrt_s or both low and high");
  }
  const std::vector<double> own = table.take_errors(error, r_b, 100),
                            common = table.take_errors(common_error, r_b, 100);
  table.finish("error and common_error", warnings);

  if (lows.empty()) {
    if (sqrt_s.size() < 2) table.fail(0, "has one point, must have at least two, or bins with low and high");
    std::vector<ratio_point> points;
    for (const std::size_t row : ascending_rows(sqrt_s)) {
      if (!points.empty() && points.back().sqrt_s == sqrt_s[row])
        table.fail(table.line_of(row), "repeats an energy; average its points");
      points.push_back({sqrt_s[row], r_b.values[row], own[row], common[row]});
    }
    return bins_from_points(std::move(points));
  }
  std::vector<ratio_bin> bins;
  for (const std::size_t row : ascending_rows(lows)) {
    if (!(highs[row] > lows[row])) table.fail(table.line_of(row), "the bin must end above its start");
    if (!bins.empty() && std::abs(lows[row] - bins.back().high) >= 1e-6) {
      table.fail(table.line_of(row), "the bin starts at " + detail::quantity(lows[row], "GeV") +
                                         ", must start where the one before ends, at " +
                                         detail::quantity(bins.back().high, "GeV"));
    }
    bins.push_back({lows[row], highs[row], r_b.values[row], own[row], common[row]});
  }
  return bins;
}

}  // namespace qqbar::runtime
