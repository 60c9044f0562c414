// Forecasts over a range: the whole study is described again for each value of one option.
#include <algorithm>
#include <functional>

#include "../../system/parallel.hpp"
#include "../../text/numbers.hpp"
#include "described_study.hpp"
#include "likelihood.hpp"
#include "options.hpp"
#include "variations.hpp"

namespace qqbar::cli {
namespace {

/// What --over names.
struct ranged_setting {
  std::string name, unit;
  bool takes_files;
  std::function<void(arguments&, const std::string&)> set;
};

/// "prior:alpha_s" or "nuisance:efficiency:final_state". A prior keeps its central value.
ranged_setting keyed_setting(const argument& a, const std::string& key, const runtime::settings& model) {
  const auto set = [name = a.name, key](arguments& args, const std::string& value) {
    std::vector<std::string>& entries = args.given[name];
    const auto is_same = [&](const std::string& e) { return runtime::key_of_entry(e) == runtime::key_of_entry(key); };
    const auto same = std::find_if(entries.begin(), entries.end(), is_same);
    if (same != entries.end()) return void(same->replace(same->find_last_of("=:") + 1, std::string::npos, value));
    entries.push_back(key + "=" + value);
    args.from_card.erase(name);
  };
  const std::string own = study::parameter_name(key);
  const bool is_energy = own.substr(0, own.find(':')) == "energy";
  return {a.name + ":" + own, a.name == "prior" ? unit_of_parameter(model, own) : is_energy ? "GeV" : "", false, set};
}

/// "run:top:luminosity"
ranged_setting member_setting(const arguments& args, const argument& a, const std::string& path) {
  const std::size_t colon = path.rfind(':');
  const std::string name = path.substr(0, colon), label = args.label("over");
  const std::vector<arguments>& entries = args.entries(a.name);
  const auto found = std::find_if(entries.begin(), entries.end(), [&](auto& e) { return e.text("name") == name; });
  if (colon == std::string::npos) runtime::reject_text(label, a.name + ":" + path, a.name + ":NAME:KEY");
  if (found == entries.end())
    throw std::invalid_argument{"qqbar: " + label + ": there is no " + a.name + " " + detail::text::shown(name)};
  const argument& member = option_named(a.members, path.substr(colon + 1), label + " " + a.name);
  const auto set = [a, member, place = found - entries.begin()](arguments& own, const std::string& value) {
    replace_option(own.tables[a.name][place], a.members, member, value);
  };
  return {a.name + ":" + name + ":" + member.name, unit_of_option(member), member.type == argument::kind::path, set};
}

ranged_setting setting_named(const arguments& args, const std::string& key, const runtime::settings& model) {
  const std::vector<argument> all = forecast_options();
  const std::size_t colon = key.find(':');
  const argument& a = option_named(all, key.substr(0, colon), args.label("over"));
  const bool has_entries = a.type == argument::kind::keyed || a.type == argument::kind::table;
  if (a.group == "Results" || a.group == "Output")
    runtime::reject_text(args.label("over"), key, "an option on which the errors depend");
  if (has_entries != (colon != std::string::npos))
    runtime::reject_text(args.label("over"), key, "an option, or a name such as prior:alpha_s or run:NAME:luminosity");
  if (a.type == argument::kind::keyed) return keyed_setting(a, key.substr(colon + 1), model);
  if (a.type == argument::kind::table) return member_setting(args, a, key.substr(colon + 1));
  return {a.name, unit_of_option(a), a.type == argument::kind::path,
          [all, a](arguments& own, const std::string& value) { replace_option(own, all, a, value); }};
}

/// Whether the setting belongs to rows that no option of that name describes, so that the rows themselves are scaled.
bool scales_rows(const arguments& args, const described_study& described, const std::string& name) {
  if (name != "luminosity" && name != "efficiency" && name != "background") return false;
  const named_values& used = described.record.settings;
  const bool is_used = std::any_of(used.begin(), used.end(), [&](const auto& own) { return own.first == name; });
  return !is_used && (name == "luminosity" || !args.has("final_state"));
}

forecast_step forecast_with(arguments args, const ranged_setting& setting, const std::string& value,
                            const std::optional<runtime::scan_data>& rows) {
  // The study itself has shown the warnings about its options.
  const warning_capture repeated;
  try {
    setting.set(args, value);
    const described_study own = describe_study(args, false, rows);
    return {0, own.fitter.forecast(own.rows), ""};
  } catch (const std::exception& error) {
    return {0, {}, study::reason_of(error)};
  }
}

}  // namespace

std::vector<study::forecast_range> forecast_ranges_of(const arguments& args, const described_study& described,
                                                      warning_list& warnings) {
  std::vector<study::forecast_range> all;
  for (const std::string& entry : args.all("over")) {
    const auto [key, list] = sides_of(args.label("over"), entry, "NAME=VALUES, such as luminosity=100:1000:100");
    const ranged_setting setting = setting_named(args, key, described.model);
    const listed_values values = values_in(args.label("over") + " " + key, list, setting.unit, setting.takes_files);
    study::forecast_range& range = all.emplace_back(study::forecast_range{setting.name, values.numbers, values.texts});
    if (scales_rows(args, described, setting.name)) {
      range.values = runtime::read_range(args.label("over") + " " + key, list, setting.unit);
      range.steps = described.fitter.forecasts(described.rows, setting.name, range.values);
    } else {
      range.steps.resize(values.texts.size());
      const auto rows = described.has_given_rows ? std::optional{described.rows} : std::nullopt;
      const auto step = [&](std::size_t i) { range.steps[i] = forecast_with(args, setting, values.texts[i], rows); };
      detail::tool::parallel_for(progress_label(args, "forecasts"), range.steps.size(), step, thread_count(args));
    }
    const auto has_failed = [](const forecast_step& step) { return !step.failure.empty(); };
    const auto is_as_first = [&range](const forecast_step& step) {
      return step.failure.empty() && step.report.errors == range.steps[0].report.errors;
    };
    if (range.steps.size() > 1 && std::all_of(range.steps.begin(), range.steps.end(), is_as_first))
      warnings.add({"no_effect", "no error depends on " + setting.name + "; runs or rows may have their own"});
    for (std::size_t i = 0; i < range.steps.size(); ++i) {
      study::add_new_topics(warnings, range.steps[i].report.warnings);
      if (!has_failed(range.steps[i])) continue;
      const std::string message =
          "the forecast at " + setting.name + " = " + range.labels[i] + " failed: " + range.steps[i].failure;
      if (std::all_of(range.steps.begin(), range.steps.end(), has_failed))
        throw std::invalid_argument{"qqbar: " + message};
      warnings.add({"failed_forecast", message});
    }
  }
  return all;
}

}  // namespace qqbar::cli
