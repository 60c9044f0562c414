// qqbar levels and moments
#include "../../table/masses.hpp"
#include "../../table/model.hpp"
#include "../sweep.hpp"
#include "mass_commands.hpp"

namespace qqbar::cli {
namespace {

/// --measured with its error, which may be a per cent of it.
struct measured_argument {
  std::optional<double> value;
  double error = 0;

  measured_argument(const arguments& args, std::size_t count_of_n) {
    args.only_with("measured", count_of_n == 1, "for a single --n");
    if (!args.is_overruled("measured")) value = args.number("measured");
    args.only_with("measured_error", value.has_value(), "with --measured");
    if (value) error = args.number("measured_error", value).value_or(0);
  }

  static std::vector<std::string> columns() {
    return {"n", "mass_GeV", "error_GeV", "msbar_mass_GeV", "msbar_error_GeV"};
  }

  void record_in(report& r) const {
    if (!value) return;
    r.record("measured", *value);
    r.record("measured_error", error);
  }
};

std::vector<std::string> level_columns(spin of, bool with_width) {
  if (of == spin::singlet) return {"n", "level_GeV", "state_mass_GeV", "hyperfine_GeV"};
  std::vector<std::string> names{"n", "level_GeV", "state_mass_GeV", "residue_GeV3", "psi2_GeV3"};
  if (with_width) names.emplace_back("leptonic_width_GeV");
  return names;
}

void add_level(std::vector<double>& row, const runtime::model& model, int n, spin of, bool with_width) {
  const double splitting = of == spin::singlet ? runtime::hyperfine_splitting_of(model, n) : 0;
  const double level = model.common().energy_level(n) - splitting;
  row.insert(row.end(), {1.0 * n, level, 2 * std::get<double>(model.settings().get("mass")) + level});
  if (of == spin::singlet) return row.push_back(splitting);
  row.insert(row.end(), {model.common().residue(n), model.common().wave_function_squared(n)});
  if (with_width) row.push_back(runtime::leptonic_width_of(model, n));
}

outcome report_levels(const arguments& args) {
  const std::vector<int> ns = whole_numbers(args, "n", args.has("measured") ? "1" : "1:6");
  const spin of = parse_choice<spin>(args.label("spin"), runtime::canonical(args.text("spin").value_or("triplet")));
  const measured_argument measured{args, ns.size()};
  const bool with_width = args.flag("leptonic_width");
  if (with_width)
    args.only_with("leptonic_width", of == spin::triplet && !measured.value, "without --spin singlet and --measured");
  const auto rows = [&](const runtime::settings& s) {
    const runtime::model model{runtime::for_levels(s)};
    std::vector<double> values;
    warning_list warnings = with_width ? runtime::leptonic_width_warnings_of(model) : warning_list{};
    for (const int n : ns) {
      if (measured.value) {
        const level_mass m = runtime::mass_from_level_of(model, {n, *measured.value, measured.error, of}, warnings);
        values = {1.0 * n, m.mass, m.error, m.msbar_mass, m.msbar_error};
      } else {
        add_level(values, model, n, of, with_width);
        warnings.add(runtime::level_warnings_of(model, n, of));
      }
    }
    warn(warnings);
    return values;
  };
  report r = sweep{args}.tabulate("levels", ns.size(),
                                  measured.value ? measured_argument::columns() : level_columns(of, with_width), rows);
  r = showing(r, args, {"quark", "order", "scheme", measured.value ? "" : "mass", "mu", "alpha_s"});
  if (args.has("spin")) r.record("spin", std::string{name_of(of)});
  measured.record_in(r);
  return {r};
}

outcome report_moments(const arguments& args) {
  const std::vector<int> ns = whole_numbers(args, "n", "10");
  const int levels = args.integer("levels", 6, 0, 1000);
  const std::optional<double> upper = args.number("upper");
  const measured_argument measured{args, ns.size()};
  const bool tie_mu = args.flag("tie_mu");
  if (tie_mu && args.has("mu")) args.only_with("tie_mu", false, "without --mu");
  const bool tied = tie_mu && !args.is_overruled("tie_mu");
  const auto rows = [&](runtime::settings s) {
    if (tied) s.set("mu", s.get("mass"));
    const runtime::model model{s};
    std::vector<double> values;
    warning_list warnings = measured.value ? warning_list{} : runtime::mass_warnings_of(s);
    for (const int n : ns) {
      if (measured.value) {
        const moment_mass m =
            runtime::mass_from_moment_of(model, {n, *measured.value, measured.error, levels, upper, tied}, warnings);
        values = {1.0 * n, m.mass, m.error, m.msbar_mass, m.msbar_error};
      } else {
        const moment_parts<> m = model.bottom("moments").moment(n, levels, upper);
        values.insert(values.end(),
                      {1.0 * n, m.total, m.resonances, m.continuum, upper.value_or(2 * model.common().threshold())});
        warnings.add(model.bottom("moments").moment_warnings(m, levels));
        warnings.add(moment_number_warnings(n));
      }
    }
    warn(warnings);
    return values;
  };
  const std::vector<std::string> predicted{"n", "moment", "resonances", "continuum", "upper_GeV"};
  report r = sweep{args, "bottom"}.tabulate("moments", ns.size(),
                                            measured.value ? measured_argument::columns() : predicted, rows);
  r.record("levels", 1.0 * levels);
  if (upper) r.record("upper", *upper);
  if (tied) record_tied_mu(r);
  measured.record_in(r);
  return {r};
}

}  // namespace

void record_tied_mu(report& r) {
  const auto is_mu = [](const auto& setting) { return setting.first == "mu"; };
  r.settings.erase(std::remove_if(r.settings.begin(), r.settings.end(), is_mu), r.settings.end());
  r.record("tie_mu", true);
}

command levels_command() {
  return {"levels", "S-wave levels, residues and wave functions, or the mass from a level",
          joined({{"n", "N", "principal quantum numbers [1:6; 1 with --measured]"},
                  {"spin", "NAME", "triplet, as in e+e-, or singlet, as at the LHC [triplet]"},
                  {"leptonic_width", "", "add the width of each triplet to one pair of leptons", argument::kind::flag},
                  {"measured", "GeV", "find the quark mass that gives the state this mass"},
                  {"measured_error", "GeV", "its error, or a per cent of it"}},
                 {model_options()}),
          report_levels};
}

command moments_command() {
  return {"moments", "moments of R for bottom quarks, or the mass from one",
          joined({{"n", "N", "which moments [10]"},
                  {"levels", "N", "number of resonances [6]"},
                  {"upper", "GeV", "end of the continuum [four times the pole mass]"},
                  {"measured", "X", "find the mass that gives this (10 GeV)^(2n) M_n"},
                  {"measured_error", "X", "its error, or a per cent of it"},
                  {"tie_mu", "", "mu is the mass", argument::kind::flag, "Options", {"mu"}}},
                 {model_options()}),
          report_moments};
}

std::vector<command> mass_commands() {
  return {levels_command(), moments_command(), sum_rule_command(), mass_command(),
          width_command(),  alpha_s_command(), run_command()};
}

}  // namespace qqbar::cli
