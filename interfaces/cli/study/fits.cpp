// qqbar forecast and qqbar fit
#include <algorithm>
#include <cmath>

#include <qqbar/detail/text/file.hpp>

#include "../../../grids/support/parallel.hpp"
#include "../../table/fitter.hpp"
#include "../collider.hpp"
#include "../sweep.hpp"

namespace qqbar::cli {
namespace {

using runtime::numbers;
namespace text = detail::text;

constexpr const char* nuisance_names[] = {"luminosity", "energy", "spread"};

std::vector<argument> fit_options() {
  using kind = argument::kind;
  std::vector<argument> list{
      {"covariance", "FILE", "of the cross sections in the data, in pb^2", kind::path},
      {"free", "NAMES", "among mass, width, alpha_s and yukawa [mass,width]"},
      {"prior", "NAME=[VALUE:]ERROR", "Gaussian, and frees that parameter; may be repeated", kind::repeated},
      {"standard_model_width", "", "the width follows the mass and alpha_s", kind::flag},
      {"vary_mu", "GeV", "list of scales at which to give the shifts of the parameters"},
      {"vary_mu_w", "GeV", "the same for mu_w"},
      {"profile", "NAME", "add the rise of chi2 along this parameter"}};
  for (const std::string name : nuisance_names) {
    const std::string unit = name == "energy" ? "GeV" : "X",
                      what = name == "energy" ? "error of sqrt(s)" : "relative error of the " + name;
    list.push_back({name + "_correlated", unit, what + ", common to all points", kind::single, "Nuisance parameters"});
    list.push_back(
        {name + "_per_point", unit, "the same, independent for each point", kind::single, "Nuisance parameters"});
  }
  return list;
}

prior prior_of(const std::string& given) {
  const std::size_t equals = given.find('='), colon = given.find(':');
  if (equals == std::string::npos || colon < equals) {
    throw std::invalid_argument{"qqbar: --prior = " + text::shown(given) + ", must be NAME=ERROR or NAME=VALUE:ERROR"};
  }
  prior p{std::string{text::trimmed(given.substr(0, equals))},
          runtime::parse_number("--prior", given.substr(given.find_last_of("=:") + 1))};
  if (colon != std::string::npos)
    p.value = runtime::parse_number("--prior", given.substr(equals + 1, colon - equals - 1));
  return p;
}

/// What forecasts and fits share.
class study {
 public:
  study(const arguments& args, const std::string& command)
      : args_{args},
        start_{sweep{args}.single()},
        beams_{beams_of(args)},
        out_{sweep{args}.blank_report(command, 1, {})},
        fitter_{make_fitter()} {}

  const runtime::fitter& fitter() const { return fitter_; }
  report& result() { return out_.result; }

  void add_row(const std::string& quantity, const numbers& values) {
    std::vector<column>& table = result().table;
    table[0].values.push_back(static_cast<double>(table[0].labels.size()));
    table[0].labels.push_back(quantity);
    for (std::size_t k = 0; k < values.size(); ++k) table[k + 1].values.push_back(values[k]);
  }

  /// A column for each parameter.
  void add_parameters(const runtime::fit_report& fit) {
    record_beams(result(), args_, beams_, fit.lowest_energy);
    result().table = {{"quantity"}};
    for (const std::string& name : fit.names)
      result().table.push_back({name == "mass" || name == "width" ? name + "_GeV" : name});
    add_row("value", fit.values);
    add_row("error", fit.errors);
    for (auto [name, errors] : fit.sources)
      add_row("error from " + name.erase(std::min(name.find(','), name.size()), 1), errors);
    for (std::size_t k = 0; k < fit.names.size(); ++k) {
      numbers correlations = fit.covariance[k];
      for (std::size_t j = 0; j < correlations.size(); ++j) correlations[j] /= fit.errors[k] * fit.errors[j];
      add_row("correlation with " + fit.names[k], correlations);
    }
  }

  void add_scale_shifts(const runtime::scan_data& data) {
    for (const std::string name : {"mu", "mu_w"}) {
      if (!args_.has("vary_" + name)) continue;
      const numbers scales = args_.range("vary_" + name);
      detail::require_between("number of scales", static_cast<double>(scales.size()), "", 1, 1000);
      std::vector<std::pair<double, double>> pairs;
      const top_parameters<>& p = start_.settings().top("a fit");
      for (const double scale : scales) pairs.emplace_back(name == "mu" ? scale : p.mu, name == "mu" ? p.mu_w : scale);
      const std::vector<numbers> shifts = fitter_.scale_shifts(data, pairs);
      for (std::size_t i = 0; i < scales.size(); ++i)
        add_row("shift at " + name + " = " + detail::quantity(scales[i]), shifts[i]);
    }
  }

  /// To three standard deviations on either side.
  void add_profile(const runtime::scan_data& data, const runtime::fit_report& fit) {
    if (!args_.has("profile")) return;
    const std::string name = runtime::canonical(args_.required("profile"));
    const auto k = static_cast<std::size_t>(detail::index_of(fit.names, name));
    numbers values;
    for (int i = -6; i <= 6; ++i) values.push_back(fit.values[k] + fit.errors[k] * i / 2);
    result().further_tables.push_back(
        {"profile", {{name, values}, {"delta_chi2", fitter_.profile(data, name, values)}}});
  }

  outcome finish(const runtime::fit_report& fit, const data_points& data, bool measured) {
    if (!args_.has("plot")) return out_;
    report shown = result();
    const auto is_fitted = [&](const auto& setting) {
      return measured && (setting.first == "mass" || setting.first == "width");
    };
    shown.settings.erase(std::remove_if(shown.settings.begin(), shown.settings.end(), is_fitted), shown.settings.end());
    figure& f = out_.plot.emplace(blank_figure(args_, shown, beams_));
    const auto [lowest, highest] = std::minmax_element(data.x.begin(), data.x.end());
    const runtime::model best{fitter_.fitted_settings(fit)};
    const energy_range valid = best.common().valid_range();
    const numbers x =
        drawing_energies(std::max({*lowest - 0.5, valid.low, fit.lowest_energy}), std::min(*highest + 0.5, valid.high));
    f.curves = {{measured ? "fit" : "prediction", x, best.observed(beams_, x)}};
    f.data = data;
    for (std::size_t k = 0; k < fit.names.size(); ++k)
      f.notes.push_back(with_error(fit.names[k], fit.values[k], fit.errors[k]));
    for (std::size_t i = 0; measured && i < data.x.size(); ++i)
      f.pulls.push_back((data.y[i] - fit.fitted[i]) / data.error[i]);
    return out_;
  }

 private:
  static std::string with_error(const std::string& name, double value, double error) {
    const int decimals = std::clamp(1 - static_cast<int>(std::floor(std::log10(error))), 0, 12);
    char digits[80];
    std::snprintf(digits, sizeof digits, " = %.*f ± %.*f", decimals, value, decimals, error);
    return name + digits + (name == "mass" || name == "width" ? " GeV" : "");
  }

  runtime::fitter make_fitter() {
    fit_settings settings;
    settings.standard_model_width = args_.flag("standard_model_width");
    const std::vector<std::string> free = args_.words("free", settings.standard_model_width ? "mass" : "mass,width");
    std::string names;
    for (const std::string& name : free) names += (names.empty() ? "" : " ") + name;
    result().record("free", names);
    if (settings.standard_model_width) result().record("standard_model_width", true);
    for (const std::string& given : args_.all("prior")) {
      const prior& p = settings.priors.emplace_back(prior_of(given));
      result().record("prior_" + runtime::canonical(p.parameter), given.substr(given.find('=') + 1));
    }
    nuisance* const members[] = {&settings.luminosity, &settings.energy, &settings.spread};
    for (int k = 0; k < 3; ++k) {
      for (const auto& [suffix, size] :
           {std::pair{"_correlated", &members[k]->correlated}, std::pair{"_per_point", &members[k]->per_point}}) {
        const std::string name = nuisance_names[k] + std::string{suffix};
        if (const auto number = args_.number(name)) result().record(name, *size = *number);
      }
    }
    for (const char* name : {"data", "covariance"}) {
      if (args_.has(name)) result().record(name, args_.required(name));
    }
    return {start_, beams_, free, settings};
  }

  const arguments& args_;
  runtime::model start_;
  beams beams_;
  outcome out_;
  runtime::fitter fitter_;
};

runtime::scan_data data_of(const runtime::scan_file& file) {
  return file.points.empty() ? runtime::scan_data{file.cross_sections} : runtime::scan_data{file.points};
}

outcome fit(const arguments& args) {
  study s{args, "fit"};
  const runtime::scan_file file = read_data(args);
  if (!file.points.empty() && !file.has_counts)
    throw text::file_error{args.required("data"), 0, "needs a column counts for a fit"};
  const runtime::fit_report result = s.fitter().fit(data_of(file));
  s.add_parameters(result);
  s.result().results.insert(s.result().results.end(),
                            {{"chi2", result.chi2}, {"degrees_of_freedom", 1.0 * result.degrees_of_freedom}});
  if (result.chi2 > result.degrees_of_freedom + 6 * std::sqrt(2.0 * result.degrees_of_freedom) + 10) {
    warn("chi2 is far too large, so the errors mean little; check the beams, the units and the scheme");
  }
  s.add_scale_shifts(data_of(file));
  s.add_profile(data_of(file), result);
  return s.finish(result, points_of(file), true);
}

std::vector<scan_point> design_of(const arguments& args, study& s) {
  const bool optimise = args.has("optimise");
  scan_request request{
      args.text("optimise").value_or(""),    args.number("luminosity").value_or(410),
      args.integer("points", 4, 1, 300),     args.range("sqrt_s", optimise ? "338:350:0.125" : "340:344.5:0.5"),
      args.number("efficiency").value_or(1), args.number("background").value_or(0)};
  args.only_with("points", optimise, "with --optimise");
  s.result().record("luminosity", request.inverse_fb);
  s.result().record("efficiency", request.efficiency);
  s.result().record("background", request.background);
  if (optimise) {
    s.result().record("optimise", request.parameter);
    return s.fitter().optimise_scan(request);
  }
  std::vector<scan_point> points;
  const double share = request.inverse_fb / static_cast<double>(request.candidates.size());
  for (const double q : request.candidates) points.push_back({q, share, request.efficiency, request.background});
  return points;
}

void add_toys(const arguments& args, study& s, const runtime::scan_data& design, const runtime::fit_report& truth) {
  args.only_with("seed", args.has("toys"), "with --toys");
  if (!args.has("toys")) return;
  constexpr int batch = 50;
  const int count = args.integer("toys", 2, 2, 100000), seed = args.integer("seed", 1, 0, 2000000000);
  std::vector<std::pair<std::vector<runtime::fit_report>, int>> batches((count + batch - 1) / batch);
  const auto run = [&](std::size_t i) {
    batches[i] = s.fitter().toys(design, std::min(batch, count - batch * static_cast<int>(i)),
                                 (static_cast<std::uint64_t>(seed) << 32) + i);
  };
  detail::tool::parallel_for(progress_label(args, "batches of 50 toys"), batches.size(), run, thread_count(args));
  numbers mean(truth.names.size()), width = mean;
  double failed = 0;
  for (const auto& [fits, failures] : batches) {
    failed += failures;
    for (const runtime::fit_report& toy : fits) {
      for (std::size_t k = 0; k < mean.size(); ++k) {
        const double pull = (toy.values[k] - truth.values[k]) / toy.errors[k];
        mean[k] += pull;
        width[k] += pull * pull;
      }
    }
  }
  if (count - failed < 2) throw std::runtime_error{"qqbar: fewer than two toys converge"};
  for (std::size_t k = 0; k < mean.size(); ++k) {
    mean[k] /= count - failed;
    width[k] = std::sqrt((width[k] - (count - failed) * mean[k] * mean[k]) / (count - failed - 1));
  }
  s.result().record("toys", 1.0 * count);
  s.result().record("seed", 1.0 * seed);
  s.result().results.emplace_back("failed_toys", failed);
  s.add_row("mean of pulls", mean);
  s.add_row("width of pulls", width);
}

outcome forecast(const arguments& args) {
  study s{args, "forecast"};
  for (const char* name : {"sqrt_s", "luminosity", "efficiency", "background", "optimise"})
    args.only_with(name, !args.has("data"), "without --data");
  runtime::scan_file file = args.has("data") ? read_data(args) : runtime::scan_file{design_of(args, s), false, {}, {}};
  const runtime::fit_report result = s.fitter().forecast(data_of(file));
  if (file.points.empty()) {
    file.cross_sections.values = result.fitted;
  } else {
    file.points = s.fitter().expected(file.points);
    std::vector<column> scan{{"sqrt_s_GeV"}, {"inverse_fb"}, {"counts"}};
    for (const scan_point& p : file.points) {
      scan[0].values.push_back(p.sqrt_s);
      scan[1].values.push_back(p.inverse_fb);
      scan[2].values.push_back(p.counts);
    }
    s.result().further_tables.emplace_back("scan", scan);
  }
  s.add_parameters(result);
  s.add_scale_shifts(data_of(file));
  s.add_profile(data_of(file), result);
  add_toys(args, s, data_of(file), result);
  data_points expected = points_of(file);
  expected.label = "expected data";
  return s.finish(result, expected, false);
}

}  // namespace

command fit_command() {
  return {"fit", "fit a measured top threshold scan",
          joined({{"data", "FILE", "columns sqrt_s, luminosity, counts; or sqrt_s, cross_section, error",
                   argument::kind::path}},
                 {fit_options(), beam_options(), plot_options(), model_options()}),
          fit};
}

command forecast_command() {
  return {"forecast", "expected errors of a top threshold scan",
          joined({{"sqrt_s", "GeV", "energies [340:344.5:0.5]; with --optimise the candidates [338:350:0.125]"},
                  {"luminosity", "1/fb", "in all, shared equally [410]"},
                  {"efficiency", "X", "of the selection [1]"},
                  {"background", "pb", "after the selection [0]"},
                  {"data", "FILE", "take the points from this file instead", argument::kind::path},
                  {"optimise", "NAME", "place points and luminosity for this parameter"},
                  {"points", "N", "how many to place [4]"},
                  {"toys", "N", "add the pulls of this many simulated scans"},
                  {"seed", "N", "of the toys [1]"}},
                 {fit_options(), beam_options(), plot_options(), model_options()}),
          forecast};
}

std::vector<command> study_commands() { return {forecast_command(), fit_command()}; }

}  // namespace qqbar::cli
