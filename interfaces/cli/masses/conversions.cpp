// qqbar mass, width, alpha-s and run
#include <qqbar/running.hpp>

#include "../../table/masses.hpp"
#include "../sweep.hpp"
#include "mass_commands.hpp"

namespace qqbar::cli {
namespace {

outcome report_mass(const arguments& args) {
  std::vector<std::string> names;
  std::vector<mass_definition> targets;
  for (const std::string& word : args.words("to", "pole,ps,one_s,msbar")) {
    const std::string name = runtime::canonical(word) == "1s" ? "one_s" : runtime::canonical(word);
    targets.emplace_back(parse_choice<scheme>(args.label("to"), runtime::scheme_name(name)));
    if (std::count(names.begin(), names.end(), name + "_GeV") > 0)
      throw std::invalid_argument{"qqbar: --to names " + name + " twice"};
    names.push_back(name + "_GeV");
  }
  const bool all_msr =
      std::all_of(targets.begin(), targets.end(), [](const auto& to) { return detail::is_msr(to.scheme); });
  args.only_with("to_scale", targets.size() == 1 || all_msr, "with a single scheme in --to");
  const std::optional<double> scale = args.is_overruled("to_scale") ? std::nullopt : args.number("to_scale");
  for (mass_definition& to : targets) to.scale = scale;
  const auto row = [&](const runtime::settings& s) {
    std::vector<double> values;
    warning_list warnings;
    for (const mass_definition& to : targets) {
      for (const warning& w : runtime::conversion_warnings_of(s, to)) {
        if (!warnings.has(w.topic)) warnings.add(w);
      }
    }
    warn(warnings);
    values.reserve(targets.size());
    for (const mass_definition& to : targets) values.push_back(runtime::converted_mass(s, to));
    return values;
  };
  report r =
      showing(sweep{args}.tabulate("mass", 1, names, row), args, {"quark", "order", "scheme", "mass", "mu", "alpha_s"});
  r.headline.emplace_back("scheme_scale");
  if (scale) r.record("to_scale", *scale);
  return {r};
}

outcome report_width(const arguments& args) {
  std::size_t complete = 0;
  const std::vector<std::string> forms = args.words("width_form", "unset");
  for (const std::string& name : forms) complete += runtime::canonical(name) == "complete" ? 1 : 0;
  const auto row = [complete](const runtime::settings& s) {
    std::vector<double> values{runtime::top_width_of(s, s.configuration.order)};
    if (complete > 0) values.push_back(runtime::top_width_error_of(s, s.configuration.order));
    warn(runtime::top_width_warnings_of(s));
    return values;
  };
  std::vector<std::string> names{"width_GeV"};
  if (complete > 0) names.emplace_back("error_GeV");
  const std::string highest_order = complete == forms.size() ? "n3lo" : "n2lo";
  const report r = sweep{args, "top", {{"order", highest_order}}}.tabulate("width", 1, names, row);
  return {showing(r, args, {"order", "scheme", "mass", "mu", "alpha_s"})};
}

outcome report_alpha_s(const arguments& args) {
  report r = sweep{args}.tabulate("alpha-s", 1, {"alpha_s_at_mu"}, [](const runtime::settings& s) {
    warn(runtime::alpha_s_warnings_of(s));
    return std::vector<double>{runtime::alpha_s_of(s)};
  });
  r.headline = {"quark", "mu", "alpha_s", "mu_alpha_s", "light_flavours"};
  return {r};
}

std::optional<int> flavours_argument(const arguments& args, const std::string& name) {
  return args.has(name) ? std::optional{args.integer(name, 0, 3, 6)} : std::nullopt;
}

running<> running_of(const arguments& args, report& r) {
  running_parameters<> p;
  const auto take = [&](const char* name, double& member) {
    r.record(name, member = args.number(name).value_or(member));
  };
  take("alpha_s", p.alpha_s);
  take("mu_alpha_s", p.mu_alpha_s);
  take("threshold_factor", p.threshold_factor);
  take("charm_mass", p.charm_mass);
  take("bottom_mass", p.bottom_mass);
  take("top_mass", p.top_mass);
  p.alpha_s_flavours = flavours_argument(args, "alpha_s_flavours");
  p.loops = args.integer("loops", p.loops, 1, detail::most_loops);
  const running<> evolution{p};
  r.record("alpha_s_flavours", 1.0 * p.alpha_s_flavours.value_or(evolution.flavours(p.mu_alpha_s)));
  r.record("loops", 1.0 * p.loops);
  return evolution;
}

outcome report_running(const arguments& args) {
  report r{"run"};
  const running<> evolution = running_of(args, r);
  for (const char* name : {"mass_scale", "mass_flavours"}) args.only_with(name, args.has("mass"), "with --mass");
  std::optional<quoted_mass<>> given;
  if (const auto mass = args.number("mass")) {
    given = {*mass, args.number("mass_scale"), flavours_argument(args, "mass_flavours")};
    const double scale = given->scale.value_or(*mass);
    r.record("mass", *mass);
    r.record("mass_scale", scale);
    r.record("mass_flavours", 1.0 * given->flavours.value_or(evolution.flavours(scale, *given)));
  }
  const bool own_scale = runtime::canonical(args.required("mu")) == "own";
  if (own_scale && !given) throw std::invalid_argument{"qqbar: --mu own needs --mass"};
  const std::vector<double> scales =
      own_scale ? std::vector<double>{evolution.mass_at_own_scale(*given)} : args.range("mu");
  const std::optional<int> asked = flavours_argument(args, "flavours");

  column coupling{"alpha_s_at_mu"}, mass{"mass_GeV"}, flavours{"flavours"};
  warning_list warnings;
  for (const double mu : scales) {
    const int count = asked.value_or(given ? evolution.flavours(mu, *given) : evolution.flavours(mu));
    coupling.values.push_back(evolution.alpha_s(mu, count));
    if (given) mass.values.push_back(evolution.mass(*given, mu, count));
    flavours.values.push_back(count);
    warnings.add(given ? evolution.mass_warnings(*given, mu, count) : evolution.warnings(mu, count));
  }
  warn(warnings);
  scales.size() > 1 ? r.table.push_back({"mu", scales}) : r.record("mu", scales[0]);
  r.table.push_back(std::move(coupling));
  if (given) r.table.push_back(std::move(mass));
  asked ? r.record("flavours", 1.0 * *asked) : r.table.push_back(std::move(flavours));
  return {r};
}

}  // namespace

command mass_command() {
  return {"mass", "convert --mass from --scheme to other schemes",
          joined({{"to", "NAMES", "among pole, ps, one_s, msbar, msr_natural and msr_practical [the first four]"},
                  {"to_scale", "GeV", "mu_f, R or MSbar scale of the result [20 or 2; the mass itself]"}},
                 {model_options()}),
          report_mass};
}

command width_command() {
  return {"width", "Standard Model width of the top quark; with --width-form complete, to n3lo and with its error",
          model_options(), report_width};
}

command alpha_s_command() { return {"alpha-s", "strong coupling of a model at --mu", model_options(), report_alpha_s}; }

command run_command() {
  return {"run",
          "alpha_s and an MSbar mass at any scale, at five loops and through the thresholds",
          {{"mu", "GeV", "scales of the result, or 'own' for the scale that equals the mass"},
           {"flavours", "N", "of the result, 3 to 6 [the quarks no heavier than mu, and the one of --mass]"},
           {"mass", "GeV", "an MSbar mass to run"},
           {"mass_scale", "GeV", "its scale [the mass itself]"},
           {"mass_flavours", "N", "its flavours [as for the result, at its scale]"},
           {"alpha_s", "X", "strong coupling at --mu-alpha-s [0.1184]"},
           {"mu_alpha_s", "GeV", "its scale [91.1876]"},
           {"alpha_s_flavours", "N", "its flavours [the quarks no heavier than that scale]"},
           {"loops", "N", "1 to 5 [5]"},
           {"threshold_factor", "X", "a quark leaves at this multiple of its mass [2]"},
           {"charm_mass", "GeV", "m_c(m_c) for its threshold [1.273]"},
           {"bottom_mass", "GeV", "m_b(m_b) for its threshold [4.203]"},
           {"top_mass", "GeV", "m_t(m_t) for its threshold [163]"}},
          report_running};
}

}  // namespace qqbar::cli
