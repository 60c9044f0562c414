#include "options.hpp"

#include <algorithm>

#include "../../files/words.hpp"
#include "../../text/numbers.hpp"

namespace qqbar::cli {
namespace {

std::vector<argument> in_group(const std::string& group, std::vector<argument> options) {
  for (argument& a : options) a.group = group;
  return options;
}

argument table_option(const std::string& name, const std::string& description, std::vector<argument> members) {
  return {name, "name=NAME,KEY=VALUE...", description, argument::kind::table, "", {}, std::move(members)};
}

std::vector<argument> scan_design_options() {
  const std::vector<argument> run{{"name", "NAME", ""},
                                  {"sqrt_s", "GeV", ""},
                                  {"luminosity", "1/fb", ""},
                                  {"polarisation_electron", "X", ""},
                                  {"polarisation_positron", "X", ""},
                                  {"spread", "GeV", ""},
                                  {"background_factor", "X", ""},
                                  {"groups", "NAMES", ""},
                                  {"luminosity_per_point", "X", ""},
                                  {"energy_per_point", "GeV", ""},
                                  {"spread_per_point", "X", ""},
                                  {"polarisation_electron_per_point", "X", ""},
                                  {"polarisation_positron_per_point", "X", ""}};
  const std::vector<argument> final_state{
      {"name", "NAME", ""},    {"efficiency", "X", ""},           {"background", "pb", ""},
      {"groups", "NAMES", ""}, {"efficiency_per_point", "X", ""}, {"background_per_point", "X", ""}};
  return in_group("The scan",
                  {{"sqrt_s", "GeV", "energies [340:344.5:0.5]; with --optimise the candidates [338:350:0.125]"},
                   {"luminosity", "1/fb", "in all, shared equally [410]"},
                   {"efficiency", "X", "of the selection [1]"},
                   {"background", "pb", "after the selection [0]"},
                   table_option("run",
                                "a part of the scan, or with its own sqrt_s an addition; keys such as luminosity, "
                                "polarisation_electron and spread",
                                run),
                   table_option("final_state", "a final state with its efficiency and background", final_state),
                   {"data", "FILE", "take the points from this file instead", argument::kind::path},
                   {"covariance", "FILE", "of the cross sections in the data, in pb^2", argument::kind::path},
                   {"optimise", "NAMES", "place points and luminosity for these parameters"},
                   {"points", "N", "how many to place [4]"},
                   {"least_spacing", "GeV", "between the points that are placed [0]"},
                   {"mass_uncertainty", "GeV", "how well the mass is known when they are placed [0]"}});
}

std::vector<argument> likelihood_options() {
  using kind = argument::kind;
  std::vector<argument> errors;
  for (const std::string name : {"luminosity", "energy", "spread"}) {
    const std::string unit = name == "energy" ? "GeV" : "X",
                      what = name == "energy" ? "error of sqrt(s)" : "relative error of the " + name;
    errors.push_back({name + "_correlated", unit, what + ", common to all points"});
    errors.push_back({name + "_per_point", unit, "the same, independent for each point"});
  }
  errors.push_back({"nuisance", "QUANTITY[:SCOPE]=SIZE",
                    "error of the luminosity, energy, spread, efficiency, background, polarisation_electron or "
                    "polarisation_positron, common to all, or to each point, final_state or group, or to one named "
                    "final state or group; may be repeated",
                    kind::keyed});
  errors.push_back(table_option("variation",
                                "other options of the model or the beams, or a table of relative changes, as one "
                                "standard deviation",
                                joined({{"name", "NAME", ""}}, {variable_options()})));
  return joined(
      in_group("Parameters",
               {{"free", "NAMES", "real options of the model, yukawa, and factors such as background [mass,width]"},
                {"prior", "NAME=[VALUE:]ERROR", "Gaussian, and frees that parameter; may be repeated", kind::keyed},
                {"standard_model_width", "", "the width follows the mass and alpha_s", kind::flag},
                {"width_error", "X", "relative error of that width, or 'theory' for our estimate [0]"}}),
      {in_group("Nuisance parameters", errors)});
}

std::vector<argument> result_options(const std::vector<argument>& further) {
  using kind = argument::kind;
  return in_group("Results",
                  joined({{"vary", "NAME=VALUES", "add the shifts under an option, and their envelope; may be repeated",
                           kind::keyed},
                          {"vary_mu", "GeV", "short for --vary mu=VALUES"},
                          {"vary_mu_w", "GeV", "short for --vary mu_w=VALUES"},
                          {"msbar", "", "add the MSbar mass m(m)", kind::flag},
                          {"impacts", "", "add what the error loses if each source is fixed", kind::flag},
                          {"profile", "NAMES", "add the rise of chi2 along these parameters"},
                          {"contour", "NAME,NAME", "add the 68 and 95 % contours; may be repeated", kind::repeated},
                          {"report", "DIR", "write all tables as TSV and LaTeX, and all figures, into this folder"}},
                         {further}));
}

}  // namespace

std::vector<argument> variable_options() {
  std::vector<argument> all = joined({{"table", "FILE", "", argument::kind::path}}, {beam_options(), model_options()});
  all.erase(std::remove_if(all.begin(), all.end(), [](const argument& a) { return a.name == "quark"; }), all.end());
  return all;
}

std::vector<argument> forecast_options() {
  const std::vector<argument> results =
      result_options({{"over", "NAME=VALUES", "add forecasts over an option, or over prior:NAME; may be repeated",
                       argument::kind::keyed},
                      {"toys", "N", "add the pulls of this many simulated scans"},
                      {"seed", "N", "of the toys [1]"}});
  return joined(scan_design_options(),
                {likelihood_options(), results, beam_options(), plot_options(), model_options()});
}

std::vector<argument> fit_options() {
  return joined(
      {{"data", "FILE", "columns sqrt_s, luminosity, counts; or sqrt_s, cross_section, error", argument::kind::path},
       {"covariance", "FILE", "of the cross sections in the data, in pb^2", argument::kind::path}},
      {likelihood_options(), result_options({}), beam_options(), plot_options(), model_options()});
}

const argument& option_named(const std::vector<argument>& options, const std::string& name, const std::string& place) {
  const std::string plain = runtime::canonical(name), own = plain == "yukawa" ? "yukawa_factor" : plain;
  std::vector<std::string> names;
  for (const argument& a : options) {
    if (a.name == own) return a;
    names.push_back(a.name);
  }
  throw std::invalid_argument{"qqbar: " + place + " has no option " + detail::text::shown(name) +
                              runtime::suggestion(name, names)};
}

void replace_option(arguments& args, const std::vector<argument>& options, const argument& a,
                    const std::string& value) {
  const auto lists = [](const argument& x, const argument& y) {
    return std::count(x.excludes.begin(), x.excludes.end(), y.name) > 0;
  };
  for (const argument& other : options) {
    if (other.name == a.name || lists(a, other) || lists(other, a)) args.given.erase(other.name);
  }
  args.from_card.erase(a.name);
  args.add(a, {value});
}

std::pair<std::string, std::string> sides_of(const std::string& label, const std::string& entry, const char* form) {
  const std::size_t equals = std::min(entry.find('='), entry.size());
  std::string key{detail::text::trimmed(entry.substr(0, equals))},
      value{detail::text::trimmed(entry.substr(std::min(equals + 1, entry.size())))};
  if (key.empty() || value.empty()) runtime::reject_text(label, entry, form);
  return {std::move(key), std::move(value)};
}

}  // namespace qqbar::cli
