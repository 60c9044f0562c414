#include "tabulate.hpp"

#include <qqbar/detail/green/function_values.hpp>
#include <qqbar/detail/green/p_wave.hpp>
#include <qqbar/detail/green/s_wave.hpp>
#include <qqbar/detail/input.hpp>
#include <qqbar/detail/kernel/energy_limits.hpp>
#include <qqbar/detail/nonresonant/phase_space.hpp>
#include <qqbar/version.hpp>

#include "../system/parallel.hpp"
#include "../text/numbers.hpp"

namespace qqbar::detail::tool {
namespace {

/// `row(a, b)` gives the numbers for each pair of points.
template <class Row>
std::string grid_text(const std::string& settings, const grid_job& job, const std::string& header,
                      const std::vector<double>& first, const std::vector<double>& second, const Row& row) {
  require_between("number of grid points", 1.0 * first.size() * second.size(), "", 1, most_grid_points);
  std::vector<std::string> lines(first.size() * second.size());
  const auto fill = [&](std::size_t i) {
    for (const double value : row(first[i / second.size()], second[i % second.size()]))
      lines[i] += text::exact(value + 0.0) + '\t';
    lines[i].back() = '\n';
  };
  parallel_for(job.progress_label, lines.size(), fill, job.threads);

  std::string all = "# qqbar grid, format 1\n# grid rows: " + std::to_string(lines.size()) + "\n# written by qqbar " +
                    version + "\n" + settings;
  for (const std::string& comment : job.comments) {
    const std::string plain = text::normalised(text::as_utf8(comment));
    for (const std::string_view line : text::split(plain, '\n')) all.append("# ").append(line).append("\n");
  }
  all += header + '\n';
  for (const std::string& line : lines) all += line;
  return all;
}

complex<double> contracted(const weights<double>& w, const function_values<double>& values, const complex<double>& x) {
  complex<double> sum = w[basis::one] + w[basis::x] * x;
  for (int f = 0; f < basis::count; ++f) sum += w[f] * values[f];
  return sum;
}

}  // namespace

std::string tabulate(const green_grid& grid, const grid_job& job) {
  top_parameters<> p;
  p.mass = grid.mass;
  p.alpha_s = grid.alpha_s;
  p.mu = grid.mu.value_or(grid.mass * CF * grid.alpha_s);
  p.mu_w = grid.mu_w.value_or(p.mu);
  p.light_flavours = grid.light_flavours.value_or(grid.mass < 20 ? 4 : 5);
  p.beyond_qcd = beyond_qcd::none;
  require_between("alpha_s", p.alpha_s, "", 1e-3, 1);
  const coulomb_problem<double> s{theory_of(checked(p), {p.light_flavours, p.alpha_s, p.mu}, 0.0), p.mass};
  const auto s_wave = s_wave_green<3>(s);
  const auto p_wave = p_wave_green<1>(s);

  const auto row = [&](double energy, double width) {
    require_between("width", width, "GeV", 0, 100);
    const double reach = 0.7 * s.rydberg / square(zones[0].lambda_low);
    require_between("energy", energy, "GeV", -reach, reach);
    if (width < 1e-15 && energy < 1e-15)
      reject("energy", energy, "GeV", "above 0 without a width, since the levels are poles");
    const complex<double> x{-energy / s.rydberg, -(width + 0.0) / s.rydberg};
    require_tabulated(2 * p.mass + energy, x, 2 * p.mass, s.rydberg, 0);
    const function_values<double> values = universal_functions(x);
    std::vector<double> numbers{x.re, x.im, energy, width};
    const auto add = [&](double unit, const weights<double>& w) {
      const complex<double> term = unit * contracted(w, values, x);
      numbers.insert(numbers.end(), {term.re, term.im});
    };
    for (const auto& term : s_wave.terms) add(s.norm, term);
    for (const auto& term : p_wave.terms) add(3 * square(s.m * s.v) * s.norm, term);
    return numbers;
  };
  std::string header = "Et\tGammat\tenergy\twidth";
  for (const std::string name : {"G0", "G1", "G2", "G3", "P0", "P1"})
    header.append("\tRe_" + name).append("\tIm_" + name);
  const std::string settings = "# mass = " + text::exact(p.mass) + ", alpha_s = " + text::exact(p.alpha_s) +
                               ", mu = " + text::exact(p.mu) + ", mu_w = " + text::exact(p.mu_w) +
                               ", light_flavours = " + std::to_string(p.light_flavours) + "\n";
  return grid_text(settings, job, header, grid.energies, grid.widths, row);
}

std::string tabulate(const nonresonant_grid& grid, const grid_job& job) {
  // Three functions diverge at y_w = 0, so the file holds sqrt(y_w) H, and its limit there.
  static constexpr double tightest_cut = 1e-12;
  const auto row = [](double x, double y_w) {
    require_between("cut y_w", y_w, "", 0, 1);
    std::vector<double> numbers{x, y_w};
    const double cut = std::max(y_w, tightest_cut);
    for (const nonresonant_function& h : nonresonant_functions(x, cut)) numbers.push_back(sqrt(cut) * h.value);
    return numbers;
  };
  std::string header = "x\ty_w";
  for (const nonresonant_function& h : nonresonant_functions(0.2, 1)) header.append("\t").append(h.name);
  return grid_text("# each H is multiplied by sqrt(y_w)\n", job, header, grid.mass_ratios, grid.cuts, row);
}

}  // namespace qqbar::detail::tool
