#include "tables.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>

namespace qqbar::cli {
namespace {

constexpr double no_number = std::numeric_limits<double>::quiet_NaN();

column column_of_words(const std::string& name, const std::vector<std::string>& words) {
  column c{name};
  std::map<std::string, std::size_t> places;
  for (const std::string& word : words) {
    const auto [place, is_new] = places.emplace(word, c.labels.size());
    if (is_new) c.labels.push_back(word);
    c.values.push_back(static_cast<double>(place->second));
  }
  return c;
}

section section_by_source(const std::string& name, const std::string& prefix, const fit_report::by_source& sources) {
  section s{name};
  for (const auto& [source, errors] : sources) {
    std::string plain = source;
    plain.erase(std::remove(plain.begin(), plain.end(), ','), plain.end());
    s.rows.push_back({prefix + plain, source, errors});
  }
  return s;
}

section section_of_correlations(const fit_report& fit) {
  section s{"correlations"};
  for (std::size_t k = 0; k < fit.names.size(); ++k) {
    study::numbers correlations = fit.covariance[k];
    for (std::size_t j = 0; j < correlations.size(); ++j) correlations[j] /= fit.errors[k] * fit.errors[j];
    s.rows.push_back({"correlation with " + fit.names[k], fit.names[k], correlations});
  }
  return s;
}

section section_of_shifts(const theory_shifts& shifts) {
  section s{"shifts"};
  const study::numbers none(shifts.names.size(), no_number);
  bool any = false;
  for (const theory_shift& row : shifts.rows) {
    const std::string label = row.name + (row.failure.empty() ? "" : " (failed)");
    s.rows.push_back({"shift at " + label, label, row.failure.empty() ? row.shifts : none});
    any = any || row.failure.empty();
  }
  study::numbers half_span;
  for (std::size_t k = 0; k < shifts.up.size(); ++k) half_span.push_back((shifts.up[k] - shifts.down[k]) / 2);
  s.rows.push_back({"theory up", "theory up", any ? shifts.up : none});
  s.rows.push_back({"theory down", "theory down", any ? shifts.down : none});
  s.rows.push_back({"theory half span", "half the span", any ? half_span : none});
  return s;
}

/// It can be read again as data, so it has every column that differs from its default.
std::vector<column> table_of_scan(const counted_events& rows) {
  std::vector<column> table;
  const auto add = [&](const char* name, double scan_point::*member, std::optional<double> usual) {
    column c{name};
    for (const scan_point& p : rows.points) c.values.push_back(p.*member);
    if (std::any_of(c.values.begin(), c.values.end(), [&](double v) { return v != usual; })) table.push_back(c);
  };
  add("sqrt_s_GeV", &scan_point::sqrt_s, {});
  add("inverse_fb", &scan_point::inverse_fb, {});
  add("counts", &scan_point::counts, {});
  add("efficiency", &scan_point::efficiency, 1);
  add("background_pb", &scan_point::background, 0);

  std::vector<std::string> final_states, groups;
  for (const row_details& row : rows.details) {
    final_states.push_back(row.final_state);
    std::string& all = groups.emplace_back();
    for (const std::string& group : row.groups) all += (all.empty() ? "" : "+") + group;
  }
  for (const column& c : {column_of_words("final_state", final_states), column_of_words("group", groups)}) {
    if (c.labels != std::vector<std::string>{""}) table.push_back(c);
  }
  for (const auto& [name, member] : {std::pair{"polarisation_electron", &row_details::polarisation_electron},
                                     {"polarisation_positron", &row_details::polarisation_positron},
                                     {"spread_GeV", &row_details::spread},
                                     {"luminosity_per_point", &row_details::luminosity_error},
                                     {"energy_per_point_GeV", &row_details::energy_error},
                                     {"spread_per_point", &row_details::spread_error},
                                     {"efficiency_per_point", &row_details::efficiency_error},
                                     {"background_per_point", &row_details::background_error},
                                     {"polarisation_electron_per_point", &row_details::polarisation_electron_error},
                                     {"polarisation_positron_per_point", &row_details::polarisation_positron_error}}) {
    column c{name};
    for (const row_details& row : rows.details) c.values.push_back((row.*member).value_or(no_number));
    if (std::any_of(c.values.begin(), c.values.end(), [](double v) { return !std::isnan(v); })) table.push_back(c);
  }
  return table;
}

std::vector<column> table_of_contours(const study::contours& own, const fit_report& fit, const symbols& names) {
  std::vector<column> table{
      {"delta_chi2"}, {names.column_name(fit.names[own.x])}, {names.column_name(fit.names[own.y])}};
  for (const contour_line& line : own.lines) {
    table[0].values.insert(table[0].values.end(), line.x.size(), line.rise);
    table[1].values.insert(table[1].values.end(), line.x.begin(), line.x.end());
    table[2].values.insert(table[2].values.end(), line.y.begin(), line.y.end());
  }
  return table;
}

std::vector<column> table_of_range(const study::forecast_range& range, const fit_report& fit, const symbols& names) {
  std::vector<column> table{range.values.empty() ? column_of_words(range.setting, range.labels)
                                                 : column{range.setting, range.values}};
  for (const std::string& name : fit.names) {
    column& c = table.emplace_back(column{names.column_name(name).insert(name.size(), "_error")});
    for (const forecast_step& step : range.steps) {
      const std::vector<std::string>& own = step.report.names;
      const auto k = static_cast<std::size_t>(std::find(own.begin(), own.end(), name) - own.begin());
      c.values.push_back(k < own.size() ? step.report.errors[k] : no_number);
    }
  }
  return table;
}

std::vector<column> table_of_pulls(const std::vector<nuisance_pull>& pulls) {
  std::vector<std::string> words;
  column values{"pull"}, errors{"error"};
  for (const nuisance_pull& own : pulls) {
    std::string& plain = words.emplace_back(own.name);
    plain.erase(std::remove(plain.begin(), plain.end(), ','), plain.end());
    values.values.push_back(own.value);
    errors.values.push_back(own.error);
  }
  return {column_of_words("nuisance", words), values, errors};
}

}  // namespace

std::vector<section> sections_of(const study::findings& found) {
  const fit_report& fit = found.fit;
  std::vector<section> all{{"parameters", {{"value", "value", fit.values}, {"error", "error", fit.errors}}},
                           section_by_source("errors", "error from ", fit.sources),
                           section_of_correlations(fit)};
  if (found.shifts) all.push_back(section_of_shifts(*found.shifts));
  if (found.toys) {
    all.push_back({"toys",
                   {{"mean of pulls", "mean of pulls", found.toys->mean},
                    {"width of pulls", "width of pulls", found.toys->width}}});
  }
  all.push_back(section_by_source("impacts", "impact of ", fit.impacts));
  return all;
}

std::vector<column> table_of(const std::vector<section>& sections, const fit_report& fit, const symbols& names) {
  std::vector<column> table{{"quantity"}};
  for (const std::string& name : fit.names) table.push_back({names.column_name(name)});
  for (const section& s : sections) {
    for (const section::row& row : s.rows) {
      table[0].values.push_back(static_cast<double>(table[0].labels.size()));
      table[0].labels.push_back(row.name);
      for (std::size_t k = 0; k < row.values.size(); ++k) table[k + 1].values.push_back(row.values[k]);
    }
  }
  return table;
}

std::string table_name(const std::string& kind, std::size_t count, const std::string& about) {
  return count == 1 ? kind : kind + "_" + about;
}

std::vector<std::pair<std::string, std::vector<column>>> further_tables_of(const study::findings& found,
                                                                           const symbols& names) {
  const fit_report& fit = found.fit;
  std::vector<std::pair<std::string, std::vector<column>>> all;
  const counted_events rows = study::counts_of(found.data);
  if (!found.measured && !rows.points.empty()) all.emplace_back("scan", table_of_scan(rows));
  for (const study::profile& own : found.profiles) {
    const std::string& name = fit.names[own.parameter];
    all.push_back(
        {table_name("profile", found.profiles.size(), name), {{name, own.values}, {"delta_chi2", own.rises}}});
  }
  for (const study::contours& own : found.contours) {
    all.emplace_back(table_name("contour", found.contours.size(), fit.names[own.x] + "_" + fit.names[own.y]),
                     table_of_contours(own, fit, names));
  }
  for (const study::forecast_range& range : found.ranges)
    all.emplace_back(table_name("forecasts", found.ranges.size(), range.setting), table_of_range(range, fit, names));
  if (found.measured && !fit.pulls.empty()) all.emplace_back("nuisances", table_of_pulls(fit.pulls));
  return all;
}

}  // namespace qqbar::cli
