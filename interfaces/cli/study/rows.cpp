#include "rows.hpp"

#include <algorithm>
#include <filesystem>
#include <set>

#include <qqbar/detail/errors.hpp>

#include "../../study/analysis.hpp"
#include "../../text/file.hpp"
#include "../data.hpp"
#include "options.hpp"

namespace qqbar::cli {
namespace {

constexpr double usual_luminosity = 410;

[[noreturn]] void reject_scan(const std::string& problem) { throw std::invalid_argument{"qqbar: " + problem}; }

runtime::scan_data rows_in(const runtime::scan_file& file) {
  if (file.points.empty()) return file.cross_sections;
  return counted_events{file.points, file.details};
}

/// A name must survive in --nuisance QUANTITY:NAME=SIZE, in lists, and in the column of groups.
std::string checked_name(const std::string& label, const std::string& name) {
  const std::string plain = runtime::canonical(name);
  if (name.empty() || name.find_first_of(",;+:=") != std::string::npos)
    runtime::reject_text(label, name, "a name without , ; + : and =");
  if (plain == "all" || plain == "point" || plain == "final_state" || plain == "group")
    runtime::reject_text(label, name, "none of all, point, final_state and group, which are scopes");
  return name;
}

/// What runs and final states share. `names` are those seen so far.
row_details named_details(const arguments& entry, std::set<std::string>& names) {
  const std::string name = checked_name(entry.label("name"), entry.required("name"));
  if (!names.insert(name).second) reject_scan("two runs or final states have the name " + detail::text::shown(name));
  row_details details;
  details.final_state = name;
  for (const std::string& group : entry.has("groups") ? entry.words("groups") : std::vector<std::string>{})
    details.groups.push_back(checked_name(entry.label("groups"), group));
  return details;
}

double bounded(const arguments& args, const char* name, const char* unit, double otherwise, double low, double high) {
  const double value = args.number(name).value_or(otherwise);
  detail::require_between(args.label(name).c_str(), value, unit, low, high);
  return value;
}

study::final_state selection_of(const arguments& args) {
  // A control region has a background and no signal.
  const double background = bounded(args, "background", "pb", 0, 0, 1e9);
  return {bounded(args, "efficiency", "", 1, background > 0 ? 0 : 1e-9, 1), background};
}

std::vector<study::final_state> final_states_of(const arguments& args, std::set<std::string>& names) {
  if (!args.has("final_state")) return {selection_of(args)};
  for (const char* name : {"efficiency", "background"}) {
    if (!args.has(name)) continue;
    const std::string problem = args.label(name) + " has no meaning with final states, which each have their own";
    if (args.typed(name) || !args.typed("final_state")) reject_scan(problem);
    warn(problem + ", and is not used");
  }
  std::vector<study::final_state> all;
  double sum = 0;
  for (const arguments& entry : args.entries("final_state")) {
    study::final_state& state = all.emplace_back(selection_of(entry));
    state.details = named_details(entry, names);
    state.details.efficiency_error = entry.number("efficiency_per_point");
    state.details.background_error = entry.number("background_per_point");
    sum += state.efficiency;
  }
  if (sum > 1 + 1e-6) {
    reject_scan("the efficiencies of the final states sum to " + detail::quantity(sum) +
                ", must be at most 1: each includes its branching ratio");
  }
  return all;
}

study::run run_of(const arguments& entry, std::set<std::string>& names) {
  study::run r{{}, {}, named_details(entry, names), bounded(entry, "background_factor", "", 1, 0, 1e6)};
  row_details& d = r.details;
  d.groups.insert(d.groups.begin(), std::exchange(d.final_state, ""));
  for (const auto& [name, member] : {std::pair{"polarisation_electron", &d.polarisation_electron},
                                     {"polarisation_positron", &d.polarisation_positron},
                                     {"spread", &d.spread},
                                     {"luminosity_per_point", &d.luminosity_error},
                                     {"energy_per_point", &d.energy_error},
                                     {"spread_per_point", &d.spread_error},
                                     {"polarisation_electron_per_point", &d.polarisation_electron_error},
                                     {"polarisation_positron_per_point", &d.polarisation_positron_error}})
    *member = entry.number(name);
  return r;
}

struct planned_runs {
  std::vector<study::run> shared, added;  ///< the runs that divide the scan, and those with energies of their own
  std::vector<study::final_state> final_states;
  std::optional<double> luminosity;  ///< of the option, if a run uses it

  counted_events rows() const {
    std::vector<study::run> all = shared;
    all.insert(all.end(), added.begin(), added.end());
    double energies = 0;
    for (const study::run& r : all) energies += static_cast<double>(r.sqrt_s.size());
    detail::require_between("number of rows", energies * static_cast<double>(final_states.size()), "", 1, 1e6);
    return study::rows_of(all, final_states);
  }
};

void fill_run(study::run& r, const study::numbers& sqrt_s, double inverse_fb) {
  r.sqrt_s = sqrt_s;
  r.inverse_fb.assign(sqrt_s.size(), inverse_fb / static_cast<double>(sqrt_s.size()));
}

planned_runs planned_runs_of(const arguments& args) {
  std::set<std::string> names;
  planned_runs plan{{}, {}, final_states_of(args, names), {}};
  const study::numbers sqrt_s = args.range("sqrt_s", args.has("optimise") ? "338:350:0.125" : "340:344.5:0.5");
  for (const arguments& entry : args.entries("run")) {
    const bool is_added = entry.has("sqrt_s");
    study::run& r = (is_added ? plan.added : plan.shared).emplace_back(run_of(entry, names));
    if (is_added) entry.required("luminosity");
    if (entry.has("luminosity"))
      fill_run(r, is_added ? entry.range("sqrt_s") : sqrt_s, bounded(entry, "luminosity", "1/fb", 0, 1e-9, 1e9));
  }
  if (plan.shared.empty() && (plan.added.empty() || args.has("sqrt_s") || args.has("optimise")))
    plan.shared.emplace_back();

  const auto open = std::count_if(plan.shared.begin(), plan.shared.end(), [](auto& r) { return r.sqrt_s.empty(); });
  if (open == 0 && args.has("luminosity"))
    reject_scan(args.label("luminosity") + " has no meaning here, since each run has a luminosity of its own");
  if (open > 0) plan.luminosity = bounded(args, "luminosity", "1/fb", usual_luminosity, 1e-9, 1e9);
  for (study::run& r : plan.shared) {
    if (r.sqrt_s.empty()) fill_run(r, sqrt_s, plan.luminosity.value() / static_cast<double>(open));
  }
  return plan;
}

/// A fit has no options for a scan, so it reads those of its card only here. A pipe cannot be read twice.
arguments scan_options_of(const arguments& args) {
  arguments plan;
  for (const char* name : options_of_scan) {
    if (args.given.count(name) > 0) plan.given[name] = args.given.at(name);
    if (args.tables.count(name) > 0) plan.tables[name] = args.tables.at(name);
  }
  plan.units = args.units;
  std::error_code ignored;
  if (args.has("card") && std::filesystem::is_regular_file(args.required("card"), ignored)) {
    plan.given["card"] = {args.required("card")};
    apply_card(plan, study_command(false));
  }
  return plan;
}

}  // namespace

runtime::scan_data measured_rows_of(const arguments& args) {
  const runtime::scan_file file = read_data(args);
  if (!file.points.empty() && !file.has_counts)
    throw detail::text::file_error{args.required("data"), 0, "needs a column counts for a fit"};
  return rows_in(file);
}

void warn_of_lost_selection(const arguments& args, bool measured, const runtime::scan_data& rows) {
  const arguments plan = measured ? scan_options_of(args) : args;
  const auto note = [](const arguments& own, const char* name, double usual, bool is_in_rows) {
    if (is_in_rows || own.number(name).value_or(usual) == usual) return;
    warn("the data have no column " + std::string{name} + ", and " + own.label(name) + " is not used");
  };
  const counted_events counts = study::counts_of(rows);
  for (const auto& [name, member, usual] : {std::tuple{"efficiency", &scan_point::efficiency, 1.0},
                                            std::tuple{"background", &scan_point::background, 0.0}}) {
    const auto has_own = [member = member, usual = usual](const scan_point& p) { return p.*member != usual; };
    const bool is_in_rows = counts.points.empty() || std::any_of(counts.points.begin(), counts.points.end(), has_own);
    note(plan, name, usual, is_in_rows);
    for (const arguments& entry : plan.entries("final_state")) note(entry, name, usual, is_in_rows);
  }
  const auto* cross_sections = std::get_if<measured_cross_sections>(&rows);
  const std::vector<row_details>& details = cross_sections != nullptr ? cross_sections->details : counts.details;
  for (const auto& [name, member] : {std::pair{"polarisation_electron", &row_details::polarisation_electron},
                                     {"polarisation_positron", &row_details::polarisation_positron},
                                     {"spread", &row_details::spread}}) {
    const auto has_own = [member = member](const row_details& row) { return (row.*member).has_value(); };
    const bool is_in_rows = std::any_of(details.begin(), details.end(), has_own);
    for (const arguments& entry : plan.entries("run")) note(entry, name, 0, is_in_rows);
  }
}

bool takes_rows_from_file(const arguments& args) {
  if (!args.has("data")) return false;
  if (!args.typed("data") && (args.typed("sqrt_s") || args.typed("optimise"))) return false;
  for (const char* name : options_of_scan) {
    if (args.has(name) && (args.typed(name) || !args.typed("data")))
      reject_scan(args.label(name) + " has a meaning only without " + args.label("data"));
  }
  return true;
}

runtime::scan_data planned_rows_of(const arguments& args, report& record) {
  const bool from_file = takes_rows_from_file(args), optimises = args.has("optimise") && !from_file;
  for (const char* name : {"points", "least_spacing", "mass_uncertainty"})
    args.only_with(name, optimises, from_file ? "without --data" : "with --optimise");
  if (from_file) {
    if (args.has("sqrt_s")) warn(args.label("data") + " replaces " + args.label("sqrt_s") + ", and its luminosity");
    return rows_in(read_data(args));
  }
  if (args.has("data")) warn("the scan of the command line replaces " + args.label("data"));
  if (args.has("covariance") && (args.typed("covariance") || !args.has("data")))
    reject_scan(args.label("covariance") + " has a meaning only with --data");
  const planned_runs plan = planned_runs_of(args);
  if (plan.luminosity) record.record("luminosity", *plan.luminosity);
  if (!args.has("final_state")) {
    record.record("efficiency", plan.final_states[0].efficiency);
    record.record("background", plan.final_states[0].background);
  }
  if (optimises) record.record("optimise", args.required("optimise"));
  for (const char* name : {"least_spacing", "mass_uncertainty"}) {
    if (args.has(name)) record.record(name, args.number(name).value());
  }
  return plan.rows();
}

runtime::scan_data optimised_rows_of(const arguments& args, const runtime::fitter& fitter) {
  planned_runs plan = planned_runs_of(args);
  scan_request request;
  for (const std::string& name : args.words("optimise")) request.parameters.push_back(study::parameter_name(name));
  request.points = args.integer("points", 4, 1, 300);
  request.candidates = plan.shared[0].sqrt_s;
  request.least_spacing = args.number("least_spacing").value_or(0);
  request.mass_uncertainty = args.number("mass_uncertainty").value_or(0);

  // Each point that is placed is divided among the runs as the whole scan is.
  std::vector<study::run> at_one_energy = plan.shared;
  for (const study::run& r : plan.shared) request.inverse_fb += r.inverse_fb[0] * static_cast<double>(r.sqrt_s.size());
  for (study::run& r : at_one_energy)
    fill_run(r, {r.sqrt_s[0]}, r.inverse_fb[0] * static_cast<double>(r.sqrt_s.size()) / request.inverse_fb);
  request.rows = study::rows_of(at_one_energy, plan.final_states);
  request.others = study::rows_of(plan.added, plan.final_states);

  const std::vector<scan_point> best = fitter.optimise_scan(request);
  for (std::size_t k = 0; k < plan.shared.size(); ++k) {
    fill_run(plan.shared[k], {}, 0);
    for (const scan_point& p : best) {
      plan.shared[k].sqrt_s.push_back(p.sqrt_s);
      plan.shared[k].inverse_fb.push_back(p.inverse_fb * at_one_energy[k].inverse_fb[0]);
    }
  }
  return plan.rows();
}

}  // namespace qqbar::cli
