#include "described_study.hpp"

#include <algorithm>

#include "../../table/masses.hpp"
#include "../collider.hpp"
#include "../sweep.hpp"
#include "likelihood.hpp"
#include "rows.hpp"
#include "tables.hpp"
#include "variations.hpp"

namespace qqbar::cli {
namespace {

/// The names are checked before any work.
study::questions questions_of(const arguments& args, const described_study& described) {
  const auto checked = [&](const char* option, const std::string& given) {
    const std::vector<std::string> names = described.fitter.names();
    std::string name = study::parameter_name(given);
    if (std::count(names.begin(), names.end(), name) == 0)
      runtime::reject_text(args.label(option), given, "one of the fitted parameters " + detail::joined(names));
    return name;
  };
  study::questions asked{varied_options_of(args, described.model)};
  for (const std::string& name : args.has("profile") ? args.words("profile") : std::vector<std::string>{}) {
    const std::string own = checked("profile", name);
    if (std::count(asked.profiles.begin(), asked.profiles.end(), own) == 0) asked.profiles.push_back(own);
  }
  arguments pairs;
  for (const std::string& list : args.all("contour"))
    pairs.given["contour"] = {pairs.text("contour").value_or("") + "," + list};
  const std::vector<std::string> names = pairs.has("contour") ? pairs.words("contour") : std::vector<std::string>{""};
  for (std::size_t i = 1; i < names.size(); i += 2) {
    if (i + 1 == names.size() || study::parameter_name(names[i]) == study::parameter_name(names[i + 1]))
      runtime::reject_text(args.label("contour"), pairs.required("contour").substr(1), "pairs of two parameters");
    const std::pair own{checked("contour", names[i]), checked("contour", names[i + 1])};
    if (std::count(asked.contours.begin(), asked.contours.end(), own) == 0) asked.contours.push_back(own);
  }
  args.only_with("seed", args.has("toys") || !args.typed("seed"), "with --toys");
  asked.toys = args.has("toys") && args.required("toys") != "0" ? args.integer("toys", 2, 2, 100000) : 0;
  asked.seed = args.integer("seed", 1, 0, 2000000000);
  asked.threads = thread_count(args);
  asked.progress = !args.flag("quiet");
  return asked;
}

/// The settings show the width that was used, not the one that was given.
void record_tied_width(report& r, const runtime::settings& start, const runtime::settings& best) {
  for (auto& [name, value] : r.settings) {
    if (name == "width") value = runtime::tied_width_of(start);
    if (name == "width_form" && value == runtime::value{std::string{"unset"}}) value = std::string{"complete"};
  }
  r.results.emplace_back("tied_width_GeV", best.get("width"));
}

}  // namespace

described_study describe_study(const arguments& args, bool measured, const std::optional<runtime::scan_data>& given) {
  const sweep models{args};
  const runtime::settings model = models.single();
  const beams b = beams_of(args);
  report record = models.blank_report(measured ? "fit" : "forecast", 1, {}), of_rows;
  runtime::scan_data rows = given ? *given : measured ? measured_rows_of(args) : planned_rows_of(args, of_rows);
  for (const std::string name : options_of_scan) {
    if (given && !measured && args.typed(name)) warn("the design replaces the whole scan, so " + name + " is not used");
  }
  const bool from_file = !given && (measured || takes_rows_from_file(args));
  if (given || from_file) warn_of_lost_selection(args, measured, rows);
  const runtime::fitter fitter = fitter_of(args, measured, model, b, rows, record);
  for (const char* name : {"data", "covariance"}) {
    if (from_file && args.has(name)) record.record(name, args.required(name));
  }
  for (const auto& [name, value] : of_rows.settings) record.record(name, value);
  if (!given && !from_file && args.has("optimise")) rows = optimised_rows_of(args, fitter);
  return {measured, model, b, std::move(rows), fitter, std::move(record), given.has_value()};
}

finished_study carry_out(const arguments& args, const described_study& described) {
  const study::questions asked = questions_of(args, described);
  const runtime::fitter& fitter = described.fitter;
  finished_study done{fitter, symbols{described.model}, asked,
                      (described.measured ? study::fit : study::forecast)(fitter, described.rows, asked),
                      described.record};
  study::findings& found = done.found;
  found.ranges = forecast_ranges_of(args, described, found.warnings);
  warn(found.warnings);

  report& r = done.result;
  record_beams(r, args, described.beams, found.fit.lowest_energy);
  if (args.flag("standard_model_width")) record_tied_width(r, described.model, fitter.fitted_settings(found.fit));
  if (found.measured) {
    r.results.emplace_back("chi2", found.fit.chi2);
    r.results.emplace_back("degrees_of_freedom", 1.0 * found.fit.degrees_of_freedom);
  }
  if (found.toys) {
    r.record("toys", 1.0 * asked.toys);
    r.record("seed", 1.0 * asked.seed);
    r.results.emplace_back("failed_toys", 1.0 * found.toys->failed);
  }
  std::vector<section> sections = sections_of(found);
  if (!args.flag("impacts")) sections.pop_back();
  r.table = table_of(sections, found.fit, done.names);
  r.further_tables = further_tables_of(found, done.names);
  return done;
}

}  // namespace qqbar::cli
