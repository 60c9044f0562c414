// qqbar levels, moments, mass, width and alpha-s
#include <qqbar/masses.hpp>

#include "../../table/masses.hpp"
#include "../../table/model.hpp"
#include "../sweep.hpp"

namespace qqbar::cli {
namespace {

using numbers = std::vector<double>;

/// The terminal shows only these of the main settings.
report showing(report r, const arguments& args, const std::vector<std::string>& names) {
  const auto irrelevant = [&](const std::string& name) {
    return !args.has(name) && std::count(names.begin(), names.end(), name) == 0;
  };
  r.headline.erase(std::remove_if(r.headline.begin(), r.headline.end(), irrelevant), r.headline.end());
  return r;
}

outcome levels(const arguments& args) {
  const numbers ns = args.range("n", "1:6");
  const auto rows = [&](runtime::settings s) {
    if (s.is_top()) s.set("resonant_only", true);  // it has a narrower range of masses, and no level needs it
    const runtime::model model{s};
    numbers values;
    for (const double number : ns) {
      const int n = runtime::as_integer("--n", number);
      const double level = model.common().energy_level(n);
      values.insert(values.end(), {number, level, 2 * std::get<double>(s.get("mass")) + level,
                                   model.common().residue(n), model.common().wave_function_squared(n)});
    }
    return values;
  };
  const report r = sweep{args}.tabulate("levels", ns.size(),
                                        {"n", "level_GeV", "state_mass_GeV", "residue_GeV3", "psi2_GeV3"}, rows);
  return {showing(r, args, {"quark", "order", "scheme", "mass", "mu", "alpha_s"})};
}

outcome moments(const arguments& args) {
  const numbers ns = args.range("n", "10");
  const int levels = args.integer("levels", 6, 0, 1000);
  const std::optional<double> upper = args.number("upper"), measured = args.number("measured");
  const double error = args.number("measured_error").value_or(0);
  args.only_with("measured_error", measured.has_value(), "with --measured");
  args.only_with("measured", ns.size() == 1, "for a single --n");
  const auto rows = [&](const runtime::settings& s) {
    const runtime::model model{s};
    numbers values;
    for (const double number : ns) {
      const int n = runtime::as_integer("--n", number);
      if (measured) {
        const moment_mass m = model.mass_from_moment({n, *measured, error, levels, upper});
        return numbers{number, m.mass, m.error, m.msbar_mass, m.msbar_error};
      }
      const moment_parts<> m = model.bottom("moments").moment(n, levels, upper);
      values.insert(values.end(),
                    {number, m.total, m.resonances, m.continuum, upper.value_or(2 * model.common().threshold())});
    }
    return values;
  };
  const std::vector<std::string> fitted{"n", "mass_GeV", "error_GeV", "msbar_mass_GeV", "msbar_error_GeV"},
      predicted{"n", "moment", "resonances", "continuum", "upper_GeV"};
  report r = sweep{args, "bottom"}.tabulate("moments", ns.size(), measured ? fitted : predicted, rows);
  r.record("levels", 1.0 * levels);
  if (upper) r.record("upper", *upper);
  if (measured) {
    r.record("measured", *measured);
    r.record("measured_error", error);
  }
  return {r};
}

outcome mass(const arguments& args) {
  std::vector<std::string> names;
  std::vector<mass_definition> targets;
  for (const std::string& word : args.words("to", "pole,ps,one_s,msbar")) {
    const std::string name = runtime::canonical(word) == "1s" ? "one_s" : runtime::canonical(word);
    const scheme target = parse_choice<scheme>("--to", name == "msbar" ? "msbar_shift" : name);
    targets.emplace_back(target, args.number("to_scale"));
    if (std::count(names.begin(), names.end(), name + "_GeV") > 0)
      throw std::invalid_argument{"qqbar: --to names " + name + " twice"};
    names.push_back(name + "_GeV");
  }
  args.only_with("to_scale", targets.size() == 1, "with a single scheme in --to");
  const auto row = [&](const runtime::settings& s) {
    numbers values;
    for (const mass_definition& to : targets) values.push_back(runtime::converted_mass(s, to));
    return values;
  };
  report r =
      showing(sweep{args}.tabulate("mass", 1, names, row), args, {"quark", "order", "scheme", "mass", "mu", "alpha_s"});
  r.headline.emplace_back("scheme_scale");
  if (const auto scale = args.number("to_scale")) r.record("to_scale", *scale);
  return {r};
}

outcome width(const arguments& args) {
  const auto row = [](const runtime::settings& s) { return numbers{runtime::top_width_of(s, s.configuration.order)}; };
  const report r = sweep{args, "top", {{"order", std::string{"n2lo"}}}}.tabulate("width", 1, {"width_GeV"}, row);
  return {showing(r, args, {"order", "scheme", "mass", "mu", "alpha_s"})};
}

outcome alpha_s(const arguments& args) {
  report r = sweep{args}.tabulate("alpha-s", 1, {"alpha_s_at_mu"},
                                  [](const runtime::settings& s) { return numbers{runtime::alpha_s_of(s)}; });
  r.headline = {"quark", "mu", "alpha_s", "mu_alpha_s", "light_flavours"};
  return {r};
}

}  // namespace

command levels_command() {
  return {"levels", "S-wave levels, residues and wave functions",
          joined({{"n", "N", "principal quantum numbers [1:6]"}}, {model_options()}), levels};
}

command moments_command() {
  return {"moments", "moments of R for bottom quarks, or the mass from one",
          joined({{"n", "N", "which moments [10]"},
                  {"levels", "N", "number of resonances [6]"},
                  {"upper", "GeV", "end of the continuum [four times the pole mass]"},
                  {"measured", "X", "find the mass that gives this (10 GeV)^(2n) M_n"},
                  {"measured_error", "X", "its error"}},
                 {model_options()}),
          moments};
}

command mass_command() {
  return {"mass", "convert --mass from --scheme to other schemes",
          joined({{"to", "NAMES", "among pole, ps, one_s and msbar [all]"},
                  {"to_scale", "GeV", "mu_f or MSbar scale of the result [20 or 2; the mass itself]"}},
                 {model_options()}),
          mass};
}

command width_command() {
  return {"width", "Standard Model width of the top quark, up to n2lo", model_options(), width};
}
command alpha_s_command() { return {"alpha-s", "strong coupling at --mu", model_options(), alpha_s}; }

std::vector<command> mass_commands() {
  return {levels_command(), moments_command(), mass_command(), width_command(), alpha_s_command()};
}

}  // namespace qqbar::cli
