#include "collider.hpp"

#include <algorithm>
#include <cctype>
#include <map>

#include "../table/beam_choices.hpp"
#include "../text/file.hpp"

namespace qqbar::cli {
namespace {

std::string shown_spread(const runtime::amount& size) {
  return size.relative ? detail::quantity(100 * size.value, "%") : detail::quantity(size.value, "GeV");
}

}  // namespace

std::vector<argument> beam_options() {
  using kind = argument::kind;
  return {
      {"isr", "", "initial-state radiation, with its constant", kind::flag, "Beams"},
      {"isr_form", "NAME", "leading_log, or precise for a measurement; implies --isr [leading_log]", kind::single,
       "Beams"},
      {"isr_pairs", "", "light pairs in precise radiation [true]", kind::flag, "Beams"},
      {"beam_particle", "NAME", "electron, or muon with precise radiation [electron]", kind::single, "Beams"},
      {"isr_alpha", "X", "QED coupling in leading-logarithmic radiation [0.0077553, which is 1/128.944]", kind::single,
       "Beams"},
      {"lowest_energy", "GeV", "the cross section counts as zero below it [330; with --continuum 300]", kind::single,
       "Beams"},
      {"spread_per_beam",
       "X",
       "Gaussian spread of each beam over its energy, such as 0.186%",
       kind::single,
       "Beams",
       {"spread_sqrt_s"}},
      {"spread_sqrt_s",
       "GeV",
       "Gaussian spread of sqrt(s); a per cent is one of sqrt(s)",
       kind::single,
       "Beams",
       {"spread_per_beam"}},
      {"spread_power", "X", "the spread of sqrt(s) grows as this power of sqrt(s)", kind::single, "Beams"},
      {"spread_energy", "GeV", "sqrt(s) at which such a spread has the given size", kind::single, "Beams"},
      {"spectrum", "FILE", "luminosity spectrum: a histogram, a CIRCE2 file or GuineaPig events", kind::path, "Beams"},
      {"spectrum_energy", "GeV", "sqrt(s) for which that file was made", kind::single, "Beams"},
      {"spectrum_design", "NAME", "one of the designs in a CIRCE2 file", kind::single, "Beams"}};
}

std::vector<argument> plot_options() {
  return {{"plot", "FILE.svg", "draw a figure", argument::kind::single, "Output"},
          {"title", "TEXT", "of the figure", argument::kind::single, "Output"}};
}

beams beams_of(const arguments& args) {
  const auto given_flag = [&](const char* name) {
    return args.has(name) ? std::optional{args.flag(name)} : std::nullopt;
  };
  beams b;
  if (given_flag("isr").value_or(args.has("isr_form"))) {
    b.radiation = runtime::radiation_of({args.text("isr_form"), args.text("beam_particle"), args.number("isr_alpha"),
                                         given_flag("isr_constant"), given_flag("isr_pairs")});
  }
  for (const char* name : {"isr_alpha", "isr_form", "isr_pairs", "beam_particle"}) {
    args.only_with(name, b.radiation.has_value(), "with --isr");
  }
  args.only_with("spread_sqrt_s", !args.has("spread_per_beam"), "without --spread-per-beam");
  b.spread = runtime::spread_of({args.number("spread_per_beam"),
                                 args.is_overruled("spread_sqrt_s") ? std::nullopt : args.amount("spread_sqrt_s"),
                                 args.number("spread_power"), args.number("spread_energy")});
  if (const auto path = args.text("spectrum")) {
    const auto file = runtime::read_spectrum(*path, args.number("spectrum_energy"), args.text("spectrum_design"));
    warn(file.warnings);
    b.spectrum = file.spectrum();
  }
  for (const char* name : {"spectrum_energy", "spectrum_design"}) {
    args.only_with(name, b.spectrum.has_value(), "with --spectrum");
  }
  args.only_with("lowest_energy", b.has_effect(), "with --isr, a spread or a spectrum");
  if (b.has_effect()) b.lowest_energy = args.number("lowest_energy");
  return b;
}

void record_beams(report& r, const arguments& args, const beams& b, const runtime::value& lowest_energy) {
  r.record("isr", b.radiation.has_value());
  if (b.radiation) r.settings.emplace_back("isr_alpha", b.radiation->alpha);
  for (auto& [name, value] : r.settings) {
    if (name == "isr_constant" && b.radiation && b.radiation->constant) value = true;
  }
  if (b.radiation && b.radiation->form == radiation_form::precise) {
    r.record("isr_form", std::string{name_of(b.radiation->form)});
    r.record("isr_pairs", b.radiation->pairs);
    r.record("beam_particle", std::string{name_of(b.radiation->particle)});
  }
  if (const auto size = args.amount("spread_sqrt_s")) {
    r.record("spread_sqrt_s", size->relative ? runtime::value{shown_spread(*size)} : runtime::value{size->value});
  }
  for (const char* name : {"spread_per_beam", "spread_power", "spread_energy", "spectrum_energy"}) {
    if (const auto number = args.number(name)) r.record(name, *number);
  }
  if (b.spectrum) {
    r.record("spectrum", args.required("spectrum"));
    if (const auto design = args.text("spectrum_design")) r.record("spectrum_design", *design);
    r.results.emplace_back("mean_of_spectrum", b.spectrum->mean());
  }
  if (b.has_effect() && lowest_energy != runtime::value{}) r.record("lowest_energy", lowest_energy);
}

figure blank_figure(const arguments& args, const report& r, const beams& b) {
  const std::map<std::string, runtime::value> used(r.settings.begin(), r.settings.end());
  const auto text = [&](const char* name) { return used.count(name) > 0 ? runtime::to_text(used.at(name)) : ""; };
  const std::map<std::string, std::string> schemes{{"pole", "pole "}, {"ps", "PS "},          {"ps_shift", "PS "},
                                                   {"one_s", "1S "},  {"one_s_shift", "1S "}, {"msbar_shift", "MSbar "},
                                                   {"", ""}};
  const std::string scheme = schemes.count(text("scheme")) > 0 ? schemes.at(text("scheme")) : "MSR ";
  std::string subtitle = text("order");
  for (char& c : subtitle) c = static_cast<char>(std::toupper(c));
  const auto add = [&subtitle](const std::string& part) { subtitle += (subtitle.empty() ? "" : ", ") + part; };
  for (const auto& [name, symbol] :
       {std::pair<const char*, std::string>{"mass", scheme + "mass "}, {"width", "Γ = "}, {"mu", "μ = "}}) {
    if (!text(name).empty()) add(symbol + text(name) + " GeV");
  }
  if (b.radiation) add(b.radiation->form == radiation_form::precise ? "with precise ISR" : "with ISR");
  if (const auto relative = args.number("spread_per_beam"))
    add("spread " + detail::quantity(100 * *relative, "% per beam"));
  if (const auto size = args.amount("spread_sqrt_s")) add("spread of √s " + shown_spread(*size));
  if (const auto energy = args.number("spread_energy")) subtitle += " at " + detail::quantity(*energy, "GeV");
  if (b.spectrum) add("with a luminosity spectrum");
  const bool muons = b.radiation && b.radiation->particle == beam_particle::muon;
  const std::string process = std::string{muons ? "μ⁺μ⁻" : "e⁺e⁻"} +
                              (text("quark") == "top" ? " → W⁺W⁻bb̄ at the top threshold" : " → bb̄ near threshold");
  return {args.text("title").value_or(process), subtitle, "σ [pb]"};
}

std::vector<double> drawing_energies(double low, double high) {
  if (!(high > low)) throw std::invalid_argument{"qqbar: a figure needs at least two different energies"};
  constexpr int steps = 200;
  std::vector<double> sqrt_s(steps + 1, high);
  for (int i = 0; i < steps; ++i) sqrt_s[i] = low + (high - low) * i / steps;
  return sqrt_s;
}

}  // namespace qqbar::cli
