#include "figures.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include <qqbar/detail/errors.hpp>

#include "tables.hpp"

namespace qqbar::cli {
namespace {

/// A parameter that its prior alone determines is a nuisance, and is not drawn. One always is.
std::vector<std::size_t> parameters_of_interest(const fit_report& fit) {
  std::vector<std::size_t> places;
  for (std::size_t k = 0; k < fit.names.size(); ++k) {
    const auto is_own_prior = [&](const auto& source) {
      return source.first == "prior on " + fit.names[k] && source.second[k] > 0.8 * fit.errors[k];
    };
    if (std::none_of(fit.sources.begin(), fit.sources.end(), is_own_prior)) places.push_back(k);
  }
  return places.empty() ? std::vector<std::size_t>{0} : places;
}

figure figure_with_axes(const std::string& x_label, const std::string& y_label) {
  figure f{"", "", y_label};
  f.x_label = x_label;
  return f;
}

std::string label_of_polarisations(const row_details& beams, const runtime::settings& model) {
  const auto signed_per_cent = [](double p) {
    return (p < 0 ? "$-$" : p > 0 ? "+" : "") + detail::quantity(std::abs(100 * p)) + "%";
  };
  const top_parameters<>& p = model.top("a fit");
  return R"($P(\mathrm{e}^{-}, \mathrm{e}^{+})$ = ()" +
         signed_per_cent(beams.polarisation_electron.value_or(p.polarisation_electron)) + ", " +
         signed_per_cent(beams.polarisation_positron.value_or(p.polarisation_positron)) + ")";
}

/// Half a GeV beyond the data, where the model is valid there.
study::numbers energies_around(const std::vector<study::measured_series>& all, const runtime::settings& best,
                               double lowest_energy) {
  double low = HUGE_VAL, high = 0;
  for (const study::measured_series& series : all) {
    for (const double sqrt_s : series.sqrt_s) {
      low = std::min(low, sqrt_s);
      high = std::max(high, sqrt_s);
    }
  }
  const energy_range valid = runtime::model{best}.common().valid_range();
  const double margin = std::max(0.5, 0.03 * (high - low));
  low = std::min(low, std::max({low - margin, valid.low, lowest_energy}));
  high = std::max(high, std::min(high + margin, valid.high));
  const int steps = std::clamp(static_cast<int>(10 * (high - low)), 150, 1000);
  study::numbers sqrt_s;
  for (int i = 0; i <= steps; ++i) sqrt_s.push_back(low + (high - low) * i / steps);
  return sqrt_s;
}

bar_chart chart_of_impacts(const fit_report& fit, const symbols& names) {
  const std::vector<std::size_t> shown = parameters_of_interest(fit);
  fit_report::by_source impacts = fit.impacts;
  std::stable_sort(impacts.begin(), impacts.end(),
                   [k = shown[0]](const auto& a, const auto& b) { return a.second[k] > b.second[k]; });
  impacts.emplace_back("total", fit.errors);
  bar_chart chart;
  for (const auto& source : impacts) chart.rows.push_back(names.of_source(source.first));
  for (const std::size_t k : shown) {
    const std::string& name = fit.names[k];
    chart.panels.push_back({"impact on " + names.of(name) + names.error_unit(name), {}});
    for (const auto& source : impacts) chart.panels.back().values.push_back(names.error_scale(name) * source.second[k]);
  }
  return chart;
}

figure figure_of_profile(const study::profile& own, const fit_report& fit, const symbols& names) {
  figure f = figure_with_axes(names.heading(fit.names[own.parameter]), names.of("delta_chi2"));
  curve parabola{"parabola of the error", {}, {}, {}, {}, 6};
  for (int i = -60; i <= 60; ++i) {
    parabola.x.push_back(fit.values[own.parameter] + fit.errors[own.parameter] * i / 20);
    parabola.y.push_back(i * i / 400.0);
  }
  f.curves = {parabola};
  f.series = {{"profile", own.values, own.rises, {}, 0}};
  for (double& rise : f.series[0].y) rise = rise < 0 && rise > -1e-3 ? 0 : rise;
  return f;
}

figure figure_of_contours(const study::contours& own, const study::findings& found, const symbols& names) {
  const fit_report& fit = found.fit;
  figure f = figure_with_axes(names.heading(fit.names[own.x]), names.heading(fit.names[own.y]));
  f.from_zero = false;
  for (auto line = own.lines.rbegin(); line != own.lines.rend(); ++line) {
    const std::string level = fixed_point(100 * (1 - std::exp(-line->rise / 2)), 1) + "% CL";
    f.curves.push_back({level, line->x, line->y, {}, {}, 0, true});
  }
  f.data = {found.measured ? "best fit" : "assumed value", {fit.values[own.x]}, {fit.values[own.y]}};
  return f;
}

/// A curve for each parameter that has the unit of the first; `number(step, k)` is that of the parameter k.
template <class Number>
figure figure_of_parameters(const std::string& x_label, const std::string& what, const study::numbers& x,
                            const Number& number, const fit_report& fit, const symbols& names) {
  const std::vector<std::size_t> shown = parameters_of_interest(fit);
  const std::string unit = names.error_unit(fit.names[shown[0]]);
  figure f = figure_with_axes(x_label, what + unit);
  std::vector<std::size_t> order(x.size());
  for (std::size_t i = 0; i < order.size(); ++i) order[i] = i;
  std::sort(order.begin(), order.end(), [&x](std::size_t a, std::size_t b) { return x[a] < x[b]; });
  for (const std::size_t k : shown) {
    if (names.error_unit(fit.names[k]) != unit) continue;
    curve c{names.of(fit.names[k]), {}, {}, {}, {}, static_cast<int>(f.curves.size()), false, x.size() <= 40};
    for (const std::size_t i : order) {
      c.x.push_back(x[i]);
      c.y.push_back(names.error_scale(fit.names[k]) * number(i, k));
    }
    f.curves.push_back(c);
  }
  return f;
}

figure figure_of_range(const study::forecast_range& range, const fit_report& fit, const symbols& names) {
  const auto error = [&](std::size_t i, std::size_t k) {
    const fit_report& own = range.steps[i].report;
    return own.names == fit.names ? own.errors[k] : std::numeric_limits<double>::quiet_NaN();
  };
  figure f =
      figure_of_parameters(names.heading_of_setting(range.setting), "expected error", range.values, error, fit, names);
  const auto [low, high] = std::minmax_element(range.values.begin(), range.values.end());
  f.log_x = *low > 0 && *high >= 30 * *low;
  return f;
}

figure figure_of_toys(const study::toy_pulls& toys, const fit_report& fit, const symbols& names) {
  constexpr int bins = 20;
  constexpr double reach = 5, bin = 2 * reach / bins, root_of_two_pi = 2.5066282746310002;
  figure f = figure_with_axes("pull", "toys");
  curve gaussian{"unit Gaussian", {}, {}, {}, {}, 7};
  for (int i = -100; i <= 100; ++i) {
    const double pull = gaussian.x.emplace_back(reach * i / 100);
    gaussian.y.push_back(static_cast<double>(toys.pulls[0].size()) * bin * std::exp(-pull * pull / 2) / root_of_two_pi);
  }
  for (const std::size_t k : parameters_of_interest(fit)) {
    study::numbers counts(bins);
    for (const double pull : toys.pulls[k])
      ++counts[static_cast<std::size_t>(std::clamp((pull + reach) / bin, 0.0, bins - 1.0))];
    curve steps{names.of(fit.names[k]), {}, {}, {}, {}, static_cast<int>(f.curves.size())};
    for (int i = 0; i < bins; ++i) {
      steps.x.insert(steps.x.end(), {i * bin - reach, (i + 1) * bin - reach});
      steps.y.insert(steps.y.end(), 2, counts[i]);
    }
    f.curves.push_back(steps);
  }
  f.curves.push_back(gaussian);
  return f;
}

}  // namespace

figure figure_of_fit(const runtime::fitter& fitter, const study::findings& found, const symbols& names) {
  constexpr std::size_t most_series = 8;
  const fit_report& fit = found.fit;
  const runtime::settings best = fitter.fitted_settings(fit);
  const std::vector<study::measured_series> all = study::series_of(found.data, fit);
  if (all.empty()) throw std::invalid_argument{"qqbar: a figure needs a row with an efficiency above 0"};
  const study::numbers sqrt_s = energies_around(all, best, fit.lowest_energy);
  const std::string data = found.measured ? "data" : "expected data", theory = found.measured ? "fit" : "prediction";
  figure f{"", "", "σ [pb]"};
  // The ratios of several polarisations stand side by side, or the last would hide the others.
  const double apart = all.size() <= most_series ? 0.012 * (sqrt_s.back() - sqrt_s.front()) : 0;
  f.ratio_label = found.measured ? "data / fit" : "ratio";
  for (const study::measured_series& series : all) {
    // With a measured polarisation at each point there are no lines to draw.
    const bool has_line = all.size() <= most_series, has_colour = has_line && all.size() > 1;
    const std::optional<int> colour = has_colour ? std::optional{static_cast<int>(f.series.size())} : std::nullopt;
    const std::string label = has_colour ? label_of_polarisations(series.beams, best) : f.series.empty() ? data : "";
    if (has_line)
      f.curves.push_back({has_colour ? "" : theory, sqrt_s, fitter.curve(fit, sqrt_s, series.beams), {}, {}, colour});
    f.series.push_back({label, series.sqrt_s, series.values, series.errors, colour});
    data_points& ratios = f.ratios.emplace_back(f.series.back());
    for (std::size_t i = 0; i < ratios.x.size(); ++i) {
      ratios.x[i] += apart * (static_cast<double>(f.ratios.size()) - static_cast<double>(all.size() + 1) / 2);
      ratios.y[i] /= series.fitted[i];
      ratios.error[i] /= std::abs(series.fitted[i]);
    }
  }
  for (const std::size_t k : parameters_of_interest(fit)) {
    const std::string& name = fit.names[k];
    f.notes.push_back(names.of(name) + " = " + with_error(fit.values[k], fit.errors[k]) + " " + names.unit(name));
  }
  if (found.measured)
    f.notes.push_back("$\\chi^{2}$/ndf = " + fixed_point(fit.chi2, 1) + "/" + std::to_string(fit.degrees_of_freedom));
  return f;
}

std::vector<std::pair<std::string, any_figure>> figures_of(const runtime::fitter& fitter, const study::questions& asked,
                                                           const study::findings& found, const symbols& names) {
  const fit_report& fit = found.fit;
  std::vector<std::pair<std::string, any_figure>> all{{"fit", figure_of_fit(fitter, found, names)},
                                                      {"impacts", chart_of_impacts(fit, names)}};
  for (const study::profile& own : found.profiles) {
    all.emplace_back(table_name("profile", found.profiles.size(), fit.names[own.parameter]),
                     figure_of_profile(own, fit, names));
  }
  for (const study::contours& own : found.contours) {
    all.emplace_back(table_name("contour", found.contours.size(), fit.names[own.x] + "_" + fit.names[own.y]),
                     figure_of_contours(own, found, names));
  }
  std::size_t first = 0;
  for (const study::varied_option& option : asked.varied) {
    const auto shift = [&](std::size_t i, std::size_t k) {
      const theory_shift& row = found.shifts.value().rows[first + i];
      return row.failure.empty() ? row.shifts[k] : std::numeric_limits<double>::quiet_NaN();
    };
    if (option.values.size() > 1) {
      all.emplace_back("shifts_" + option.name,
                       figure_of_parameters(names.heading(option.name), "shift", option.values, shift, fit, names));
    }
    first += option.variations.size();
  }
  for (const study::forecast_range& range : found.ranges) {
    if (range.values.size() < 2) continue;
    all.emplace_back(table_name("forecasts", found.ranges.size(), range.setting), figure_of_range(range, fit, names));
  }
  if (found.toys) all.emplace_back("toys", figure_of_toys(*found.toys, fit, names));
  return all;
}

}  // namespace qqbar::cli
