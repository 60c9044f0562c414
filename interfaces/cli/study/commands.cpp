// qqbar forecast and qqbar fit
#include <algorithm>

#include "../collider.hpp"
#include "figures.hpp"
#include "options.hpp"
#include "report_folder.hpp"

namespace qqbar::cli {
namespace {

/// That of the report, with a title and the settings above it, and with pulls if there is one series of data.
figure figure_for_plot(const arguments& args, const described_study& described, const finished_study& done) {
  report shown = done.result;
  const auto is_fitted = [&](const auto& setting) {
    return described.measured && (setting.first == "mass" || setting.first == "width");
  };
  shown.settings.erase(std::remove_if(shown.settings.begin(), shown.settings.end(), is_fitted), shown.settings.end());
  const figure heading = blank_figure(args, shown, described.beams);
  figure f = figure_of_fit(done.fitter, done.found, done.names);
  f.title = heading.title;
  f.subtitle = heading.subtitle;
  if (!described.measured || f.series.size() != 1) return f;
  f.data = std::exchange(f.series, {})[0];
  const data_points ratios = std::exchange(f.ratios, {})[0];
  for (std::size_t i = 0; i < ratios.y.size(); ++i) f.pulls.push_back((ratios.y[i] - 1) / ratios.error[i]);
  return f;
}

outcome run_study(const arguments& args, bool measured) {
  if (args.has("report")) require_report_folder(args.label("report"), args.required("report"));
  const described_study described = describe_study(args, measured);
  const finished_study done = carry_out(args, described);
  if (args.has("report")) {
    for (const std::string& note : args.notes) warn(note);
    const warning_list warnings = take_warnings();
    warn(warnings);
    write_report(args.required("report"), done, {args, study_command(measured).options, warnings});
  }
  if (!args.has("plot")) return {done.result};
  return {done.result, figure_for_plot(args, described, done)};
}

}  // namespace

std::vector<command> study_commands() {
  return {{"forecast", "expected errors of a top threshold scan", forecast_options(),
           [](const arguments& args) { return run_study(args, false); }},
          {"fit", "fit a measured top threshold scan", fit_options(),
           [](const arguments& args) { return run_study(args, true); }}};
}

command study_command(bool measured) {
  const std::vector<command> all = all_commands();
  return *std::find_if(all.begin(), all.end(),
                       [=](const command& c) { return c.name == (measured ? "fit" : "forecast"); });
}

}  // namespace qqbar::cli
