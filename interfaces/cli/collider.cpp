#include "collider.hpp"

#include <algorithm>
#include <cctype>
#include <map>

#include <qqbar/detail/text/file.hpp>

namespace qqbar::cli {

std::vector<argument> beam_options() {
  using kind = argument::kind;
  return {
      {"isr", "", "initial-state radiation, with its constant", kind::flag, "Beams"},
      {"isr_alpha", "X", "QED coupling in the radiation [1/128.944]", kind::single, "Beams"},
      {"lowest_energy", "GeV", "the cross section counts as zero below it [330]", kind::single, "Beams"},
      {"spread_per_beam", "X", "Gaussian spread of each beam over its energy, such as 0.186%", kind::single, "Beams"},
      {"spread_sqrt_s", "GeV", "Gaussian spread of sqrt(s)", kind::single, "Beams"},
      {"spectrum", "FILE", "luminosity spectrum: a histogram, a CIRCE2 file or GuineaPig events", kind::path, "Beams"},
      {"spectrum_energy", "GeV", "sqrt(s) for which that file was made", kind::single, "Beams"}};
}

std::vector<argument> plot_options() {
  return {{"plot", "FILE.svg", "draw a figure", argument::kind::single, "Output"},
          {"title", "TEXT", "of the figure", argument::kind::single, "Output"}};
}

beams beams_of(const arguments& args) {
  beams b;
  if (args.flag("isr")) {
    b.radiation = {args.number("isr_alpha").value_or(defaults::alpha_at_m_z),
                   !args.has("isr_constant") || args.flag("isr_constant")};
  }
  args.only_with("spread_sqrt_s", !args.has("spread_per_beam"), "without --spread-per-beam");
  if (const auto relative = args.number("spread_per_beam")) b.spread = energy_spread::relative_per_beam(*relative);
  if (const auto gev = args.number("spread_sqrt_s")) b.spread = energy_spread::in_sqrt_s(*gev);
  if (const auto path = args.text("spectrum"))
    b.spectrum = runtime::read_spectrum(*path, args.number("spectrum_energy")).spectrum();
  args.only_with("isr_alpha", b.radiation.has_value(), "with --isr");
  args.only_with("spectrum_energy", b.spectrum.has_value(), "with --spectrum");
  args.only_with("lowest_energy", b.has_effect(), "with radiation, a spread or a spectrum");
  b.lowest_energy = args.number("lowest_energy");
  return b;
}

void record_beams(report& r, const arguments& args, const beams& b, const runtime::value& lowest_energy) {
  r.record("isr", b.radiation.has_value());
  if (b.radiation) r.settings.emplace_back("isr_alpha", b.radiation->alpha);
  for (auto& [name, value] : r.settings) {
    if (name == "isr_constant" && b.radiation && b.radiation->constant) value = true;
  }
  for (const char* name : {"spread_per_beam", "spread_sqrt_s", "spectrum_energy"}) {
    if (const auto number = args.number(name)) r.record(name, *number);
  }
  if (b.spectrum) {
    r.record("spectrum", args.required("spectrum"));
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
  std::string subtitle = text("order");
  for (char& c : subtitle) c = static_cast<char>(std::toupper(c));
  const auto add = [&subtitle](const std::string& part) { subtitle += (subtitle.empty() ? "" : ", ") + part; };
  for (const auto& [name, symbol] : {std::pair<const char*, std::string>{"mass", schemes.at(text("scheme")) + "mass "},
                                     {"width", "Γ = "},
                                     {"mu", "μ = "}}) {
    if (!text(name).empty()) add(symbol + text(name) + " GeV");
  }
  if (b.radiation) add("with ISR");
  if (const auto relative = args.number("spread_per_beam"))
    add("spread " + detail::quantity(100 * *relative, "% per beam"));
  if (const auto gev = args.number("spread_sqrt_s")) add("spread of √s " + detail::quantity(*gev, "GeV"));
  if (b.spectrum) add("with a luminosity spectrum");
  const char* process = text("quark") == "top" ? "e⁺e⁻ → W⁺W⁻bb̄ at the top threshold" : "e⁺e⁻ → bb̄ near threshold";
  return {args.text("title").value_or(process), subtitle, "σ [pb]"};
}

std::vector<double> drawing_energies(double low, double high) {
  if (!(high > low)) throw std::invalid_argument{"qqbar: a figure needs at least two different energies"};
  constexpr int steps = 200;
  std::vector<double> sqrt_s(steps + 1, high);
  for (int i = 0; i < steps; ++i) sqrt_s[i] = low + (high - low) * i / steps;
  return sqrt_s;
}

runtime::scan_file read_data(const arguments& args) {
  runtime::scan_file file = runtime::read_scan(args.required("data"), args.text("covariance"));
  for (const std::string& name : file.ignored_columns)
    warn("the column " + detail::text::shown(name) + " of the data is ignored");
  return file;
}

data_points points_of(const runtime::scan_file& file) {
  data_points data{"data", file.cross_sections.sqrt_s, file.cross_sections.values};
  const Eigen::MatrixXd& covariance = file.cross_sections.covariance;
  for (Eigen::Index i = 0; i < covariance.rows(); ++i) data.error.push_back(std::sqrt(std::abs(covariance(i, i))));
  for (const scan_point& p : file.points) {
    const double per_pb = 1000 * p.inverse_fb * p.efficiency;
    data.x.push_back(p.sqrt_s);
    data.y.push_back(p.counts / per_pb - p.background / p.efficiency);
    data.error.push_back(std::sqrt(std::max(p.counts, 1.0)) / per_pb);
  }
  return data;
}

}  // namespace qqbar::cli
