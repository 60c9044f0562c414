#include "likelihood.hpp"

#include <algorithm>
#include <set>

#include "../../files/words.hpp"
#include "../../study/analysis.hpp"
#include "../../text/numbers.hpp"
#include "options.hpp"
#include "variations.hpp"

namespace qqbar::cli {
namespace {

std::optional<runtime::option> option_of_parameter(const runtime::settings& model, const std::string& name) {
  for (const runtime::option& o : model.as_used().options()) {
    if (o.name == (name == "yukawa" ? "yukawa_factor" : name)) return o;
  }
  return std::nullopt;
}

/// A per cent is a share of the central value, and a fitted factor starts at 1. The priors of a forecast lie at its
/// truth, or else its profiles and contours would lie around another point than its values.
prior prior_of(const std::string& label, const std::string& entry, const runtime::settings& model, bool measured) {
  constexpr const char* form = "NAME=ERROR or NAME=VALUE:ERROR";
  const auto [key, numbers] = sides_of(label, entry, form);
  const std::vector<std::string_view> parts = detail::text::split(numbers, ':');
  if (parts.size() > 2) runtime::reject_text(label, entry, std::string{form} + ", with one symmetric error");
  prior p{study::parameter_name(key)};
  const std::string unit = unit_of_parameter(model, p.parameter), name = label + " " + p.parameter;
  if (parts.size() == 2) p.value = runtime::read_quantity(name, std::string{parts[0]}, unit);
  const std::optional<runtime::option> own = option_of_parameter(model, p.parameter);
  const double* start = own ? std::get_if<double>(&own->current) : nullptr;
  const double truth = start != nullptr ? *start : 1;
  p.error = runtime::read_quantity(name, std::string{parts.back()}, unit, p.value.value_or(truth));
  if (measured) return p;
  if (p.value.value_or(truth) != truth) {
    warn("a forecast assumes " + p.parameter + " = " + runtime::to_text(truth) + ", and takes only the error of " +
         name);
  }
  p.value.reset();
  return p;
}

/// Collects the errors of --nuisance and of its short forms, and finds those that are given twice.
class systematics_reader {
 public:
  systematics_reader(const arguments& args, const runtime::scan_data& rows) : args_{args} {
    const auto* measured = std::get_if<measured_cross_sections>(&rows);
    for (const row_details& row : measured != nullptr ? measured->details : study::counts_of(rows).details) {
      if (!row.final_state.empty()) final_states_.insert(row.final_state);
      groups_.insert(row.groups.begin(), row.groups.end());
    }
  }

  std::vector<systematic> read(report& record) {
    for (const std::string quantity : {"luminosity", "energy", "spread"}) {
      for (const auto& [suffix, scope] : {std::pair{"_correlated", common_to::all}, {"_per_point", common_to::point}}) {
        const std::string name = quantity + suffix;
        if (!args_.has(name)) continue;
        const systematic s =
            sized({runtime::acts_on_named(quantity), 0, scope}, args_.label(name), args_.required(name));
        record.record(name, s.relative ? runtime::value{args_.required(name)} : runtime::value{s.size});
        add(s, name);
      }
    }
    for (const std::string& entry : args_.all("nuisance")) {
      const auto [key, size] = sides_of(args_.label("nuisance"), entry, "QUANTITY=SIZE or QUANTITY:SCOPE=SIZE");
      const std::size_t colon = key.find(':');
      const std::string label = args_.label("nuisance") + " " + key,
                        quantity = runtime::canonical(key.substr(0, colon));
      systematic s = scoped(label, colon == std::string::npos ? "all" : key.substr(colon + 1));
      for (const std::string& own : quantity == "polarisation"
                                        ? std::vector<std::string>{quantity + "_electron", quantity + "_positron"}
                                        : std::vector{quantity}) {
        s.quantity = runtime::acts_on_named(own);
        add(sized(s, label, size), "nuisance");
      }
      record.record("nuisance_" + key, size);
    }
    std::vector<systematic> all;
    for (const auto& own : found_) {
      if (own.first.size != 0) all.push_back(own.first);
    }
    return all;
  }

 private:
  static systematic sized(systematic s, const std::string& label, const std::string& size) {
    const bool is_energy = s.quantity == acts_on::energy;
    const runtime::amount given = runtime::read_amount(label, size, is_energy ? "GeV" : "");
    if (given.value < 0) runtime::reject_text(label, size, "a standard deviation, which is not negative");
    s.size = given.value;
    s.relative = is_energy && given.relative;
    return s;
  }

  systematic scoped(const std::string& label, const std::string& scope) const {
    if (final_states_.count(scope) > 0 && groups_.count(scope) > 0)
      throw std::invalid_argument{"qqbar: " + label + " names both a final state and a group; rename one of them"};
    if (final_states_.count(scope) > 0) return {{}, 0, common_to::final_state, scope};
    if (groups_.count(scope) > 0) return {{}, 0, common_to::group, scope};
    std::vector<std::string> known{"all", "point", "final_state", "group"};
    if (std::count(known.begin(), known.end(), runtime::canonical(scope)) > 0)
      return {{}, 0, runtime::common_to_named(runtime::canonical(scope))};
    for (const auto* names : {&final_states_, &groups_}) known.insert(known.end(), names->begin(), names->end());
    const std::string hint = runtime::suggestion(scope, known);
    known.resize(std::min<std::size_t>(known.size(), 20));
    throw std::invalid_argument{"qqbar: " + label + ": there is no final state or group " + detail::text::shown(scope) +
                                (hint.empty() ? "; the scopes are " + detail::joined(known) : hint)};
  }

  void add(const systematic& s, const std::string& option) {
    const auto same = std::find_if(found_.begin(), found_.end(), [&s](const auto& own) {
      return own.first.quantity == s.quantity && own.first.scope == s.scope && own.first.name == s.name;
    });
    if (same == found_.end()) return void(found_.emplace_back(s, option));
    if (args_.typed(option) == args_.typed(same->second)) {
      throw std::invalid_argument{"qqbar: " + args_.label(same->second) + " and " + args_.label(option) +
                                  " give the same error twice; keep one of them"};
    }
    if (args_.typed(option)) *same = {s, option};
  }

  const arguments& args_;
  std::set<std::string> final_states_, groups_;
  std::vector<std::pair<systematic, std::string>> found_;  ///< each with the option that gave it
};

void read_tied_width(const arguments& args, fit_settings& settings, report& record) {
  settings.standard_model_width = args.flag("standard_model_width");
  args.only_with("width_error", settings.standard_model_width, "with --standard-model-width");
  if (!settings.standard_model_width) {
    args.only_with("width_form", !args.typed("width_form"), "with --standard-model-width");
    return;
  }
  record.record("standard_model_width", true);
  if (args.typed("width")) warn("--width is not used: with --standard-model-width it follows the mass");
  if (!args.has("width_error")) return;
  settings.width_theory_error = runtime::canonical(args.required("width_error")) == "theory";
  if (!settings.width_theory_error) settings.width_error = args.number("width_error").value();
  record.record("width_error",
                settings.width_theory_error ? runtime::value{std::string{"theory"}} : settings.width_error);
}

std::vector<std::string> free_parameters_of(const arguments& args, bool width_is_tied) {
  std::vector<std::string> free;
  for (const std::string& name : args.words("free", width_is_tied ? "mass" : "mass,width")) {
    if (width_is_tied && runtime::canonical(name) == "width" && args.typed("standard_model_width") &&
        !args.typed("free")) {
      warn("--standard-model-width ties the width, which the card leaves free");
      continue;
    }
    free.push_back(study::parameter_name(name));
  }
  return free;
}

}  // namespace

std::string unit_of_parameter(const runtime::settings& model, const std::string& name) {
  const std::optional<runtime::option> own = option_of_parameter(model, name);
  return own ? own->unit : "";
}

runtime::fitter fitter_of(const arguments& args, bool measured, const runtime::settings& model, const beams& b,
                          const runtime::scan_data& rows, report& record) {
  const std::vector<std::string> free = free_parameters_of(args, args.flag("standard_model_width"));
  std::string names;
  for (const std::string& name : free) names += (names.empty() ? "" : " ") + name;
  record.record("free", names);

  fit_settings settings;
  read_tied_width(args, settings, record);
  for (const std::string& entry : args.all("prior")) {
    const prior& p = settings.priors.emplace_back(prior_of(args.label("prior"), entry, model, measured));
    record.record("prior_" + p.parameter, entry.substr(entry.find('=') + 1));
  }
  settings.systematics = systematics_reader{args, rows}.read(record);
  settings.variations = nuisance_variations_of(args, model, record);
  settings.msbar_mass = args.flag("msbar");
  return {runtime::model{model}, b, free, settings};
}

}  // namespace qqbar::cli
