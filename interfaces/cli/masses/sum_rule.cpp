// qqbar sum-rule
#include <iterator>

#include "../../files/moment_files.hpp"
#include "../../system/output_file.hpp"
#include "../../table/model.hpp"
#include "../sweep.hpp"
#include "mass_commands.hpp"
#include "sum_rule_plot.hpp"

namespace qqbar::cli {
namespace {

moment_data moment_data_of(const arguments& args, double alpha, report& r) {
  moment_data data;
  warning_list warnings;
  if (const auto path = args.text("resonances")) data.resonances = runtime::read_resonances(*path, warnings);
  if (const auto path = args.text("r_b")) data.bins = runtime::read_ratio_bins(*path, warnings);
  warn(warnings);
  for (const char* name : {"resonances", "r_b"}) r.record(name, args.text(name).value_or("built in"));
  r.record("tail", data.tail = args.number("tail").value_or(data.tail));
  r.record("tail_error", data.tail_error = args.number("tail_error", data.tail).value_or(data.tail_error));
  data.alpha = alpha;
  return data;
}

/// A list, or "none".
void take_variation(const arguments& args, const std::string& name, std::vector<double>& values, report& r) {
  if (args.has(name))
    values = runtime::canonical(args.required(name)) == "none" ? std::vector<double>{} : args.range(name);
  args.has(name) ? r.record(name, values) : void(r.settings.emplace_back(name, values));
}

sum_rule_settings recipe_of(const arguments& args, const runtime::settings& s, report& r) {
  sum_rule_settings recipe;
  recipe.data = moment_data_of(args, std::get<double>(s.get("alpha")), r);
  r.record("n", 1.0 * (recipe.n = args.integer("n", recipe.n, 1, 100)));
  r.record("levels", 1.0 * (recipe.levels = args.integer("levels", recipe.levels, 0, 1000)));
  if ((recipe.upper = args.number("upper"))) r.record("upper", *recipe.upper);
  recipe.tie_mu = args.has("tie_mu") ? args.flag("tie_mu") : !args.has("mu");
  if (recipe.tie_mu && args.has("mu")) args.only_with("tie_mu", false, "without --mu");
  if (recipe.tie_mu) record_tied_mu(r);

  take_variation(args, "vary_mu", recipe.vary_mu, r);
  take_variation(args, "vary_scheme_scale", recipe.vary_scheme_scale, r);
  take_variation(args, "vary_conversion_mu", recipe.vary_conversion_mu, r);
  std::vector<double> other_n{std::max(recipe.n - 2.0, 1.0), std::min(recipe.n + 2.0, 100.0)};
  take_variation(args, "vary_n", other_n, r);
  recipe.vary_n.emplace();
  for (const double n : other_n) recipe.vary_n->push_back(runtime::as_integer(args.label("vary_n"), n));
  recipe.alpha_s_error =
      args.number("alpha_s_error", std::get<double>(s.get("alpha_s"))).value_or(recipe.alpha_s_error);
  recipe.charm_error = args.number("charm_error").value_or(recipe.charm_error);
  recipe.fewer_levels = args.integer("fewer_levels", std::max(recipe.levels - 2, 0), 0, recipe.levels);
  r.record("alpha_s_error", recipe.alpha_s_error);
  r.record("charm_error", recipe.charm_error);
  r.record("fewer_levels", 1.0 * *recipe.fewer_levels);
  return recipe;
}

std::vector<column> measured_table(const measured_moments& moments, const std::vector<int>& ns) {
  detail::require_between("number of moments", static_cast<double>(ns.size()), "", 1, 100);
  std::vector<column> table{{"n"}, {"moment"}, {"error"}, {"resonances"}, {"continuum"}};
  for (const int n : ns) {
    const moment_measurement m = moments(n);
    const double row[] = {1.0 * n, m.total, m.error, m.resonances, m.continuum};
    for (std::size_t k = 0; k < std::size(row); ++k) table[k].values.push_back(row[k]);
  }
  const std::vector<double> covariance = moments.covariance(ns);
  for (std::size_t k = 0; k < ns.size(); ++k) {
    const double* first = covariance.data() + k * ns.size();
    table.push_back({"covariance_" + std::to_string(ns[k]), {first, first + ns.size()}});
  }
  return table;
}

std::vector<column> budget_table(const sum_rule_result& result) {
  std::vector<column> table{{"row"}, {"mass_GeV"}, {"msbar_mass_GeV"}};
  const auto add = [&table](const std::string& name, const mass_pair& masses) {
    table[0].values.push_back(static_cast<double>(table[0].labels.size()));
    table[0].labels.push_back(name);
    table[1].values.push_back(masses.mass);
    table[2].values.push_back(masses.msbar_mass);
  };
  add("value", result.value);
  std::vector<sum_rule_error> errors{result.total};
  errors.insert(errors.end(), result.errors.begin(), result.errors.end());
  for (const sum_rule_error& error : errors) {
    add(error.source + " up", error.up);
    add(error.source + " down", error.down);
  }
  return table;
}

void plot_sum_rule(const arguments& args, const runtime::settings& s, const sum_rule_settings& recipe, report& r) {
  std::vector<double> mu{std::begin(default_plot_mu), std::end(default_plot_mu)};
  std::vector<int> n{std::begin(default_plot_n), std::end(default_plot_n)};
  if (args.has("plot_mu")) mu = args.range("plot_mu");
  if (args.has("plot_n")) n = whole_numbers(args, "plot_n", "");
  const sum_rule_curves curves = trace_sum_rule(s, recipe, mu, n, thread_count(args));
  warn(curves.warnings);
  r.further_tables.emplace_back("against_mu", curves.against_mu);
  r.further_tables.emplace_back("against_n", curves.against_n);
  detail::tool::write_whole_file(args.required("plot"), to_svg(curves, s, recipe, args.text("title").value_or("")));
}

outcome report_sum_rule(const arguments& args) {
  constexpr bottom_parameters<> published = sum_rule_parameters();
  const sweep models{args,
                     "bottom",
                     {{"light_mass", published.light_mass},
                      {"light_mass_scale", *published.light_mass_scale},
                      {"double_light_insertion", published.double_light_insertion}}};
  const runtime::settings s = models.single();
  const runtime::model model{s};
  model.bottom("the sum rule");
  for (const char* name : {"plot_mu", "plot_n"}) args.only_with(name, args.has("plot"), "with --plot");
  if (args.has("moments")) {
    for (const char* name : {"plot", "n", "levels", "upper", "vary_mu", "alpha_s_error", "fewer_levels",
                             "vary_scheme_scale", "vary_conversion_mu", "charm_error", "vary_n"}) {
      args.only_with(name, false, "without --moments");
    }
    report r{"sum-rule"};
    const measured_moments moments{moment_data_of(args, std::get<double>(s.get("alpha")), r)};
    r.record("alpha", moments.data().alpha);
    warn(moments.warnings());
    r.table = measured_table(moments, whole_numbers(args, "moments", ""));
    return {r};
  }
  report r = showing(models.blank_report("sum-rule", 1, {}), args, {"order", "scheme", "mu", "alpha_s"});
  r.headline.insert(r.headline.end(), {"scheme_scale", "light_mass", "light_mass_scale"});
  const sum_rule_settings recipe = recipe_of(args, s, r);
  const sum_rule_result result = runtime::sum_rule_of(model, recipe);
  warn(result.warnings);
  r.results = {{"moment", result.moment.total}, {"moment_error", result.moment.error}};
  r.table = budget_table(result);
  std::vector<int> ns = *recipe.vary_n;
  ns.push_back(recipe.n);
  std::sort(ns.begin(), ns.end());
  ns.erase(std::unique(ns.begin(), ns.end()), ns.end());
  r.further_tables.emplace_back("measured_moments", measured_table(measured_moments{recipe.data}, ns));
  if (args.has("plot")) plot_sum_rule(args, s, recipe, r);
  return {r};
}

}  // namespace

command sum_rule_command() {
  using kind = argument::kind;
  const std::string data = "Measurements", errors = "Error budget (a list may be 'none')";
  return {
      "sum-rule",
      "the bottom mass from the measured moments, with its error budget; here --light-mass is 0.986 at "
      "--light-mass-scale 3, with double insertions",
      joined(
          {{"n", "N", "the moment to fit [10]"},
           {"levels", "N", "number of resonances in the prediction [6]"},
           {"upper", "GeV", "end of the predicted continuum [four times the pole mass]"},
           {"tie_mu", "", "mu is the mass [unless --mu is given]", kind::flag, "Options", {"mu"}},
           {"moments", "N", "show these measured moments with their covariance, and fit nothing", kind::single, data},
           {"resonances", "FILE", "table of masses and leptonic widths [Upsilon(1S) to (4S)]", kind::path, data},
           {"r_b", "FILE", "table of R_b in points or bins [0.300 from 10.6178 to 11.2062 GeV]", kind::path, data},
           {"tail", "X", "R_b above that table [0.3]", kind::single, data},
           {"tail_error", "X", "its error [0.2]", kind::single, data},
           {"vary_mu", "GeV", "scales of the fit [3:10:1]", kind::single, errors},
           {"alpha_s_error", "X", "[0.001]", kind::single, errors},
           {"fewer_levels", "N", "the levels beyond these give the error of those omitted [two fewer]", kind::single,
            errors},
           {"vary_scheme_scale", "GeV", "mu_f or R of the fit [1,3]", kind::single, errors},
           {"vary_conversion_mu", "GeV", "scales of the conversion alone [3:10:1]", kind::single, errors},
           {"charm_error", "X", "as a share of the whole effect of the charm mass [1]", kind::single, errors},
           {"vary_n", "N", "other moments [n - 2 and n + 2]", kind::single, errors},
           {"plot_mu", "GeV", "scales in the plot [3:10:1]", kind::single, "Output"},
           {"plot_n", "N", "moments in the plot [6:14:2]", kind::single, "Output"}},
          {plot_options(), model_options()}),
      report_sum_rule};
}

}  // namespace qqbar::cli
