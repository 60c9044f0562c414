// qqbar green
#include "../../events/green.hpp"

#include <algorithm>

#include "../../system/parallel.hpp"
#include "../../text/file.hpp"
#include "../collider.hpp"
#include "../sweep.hpp"
#include "commands.hpp"

namespace qqbar::cli {
namespace {

struct green_plan {
  colour state;
  wave angular;
  std::vector<double> energies, momenta;
};

const std::vector<std::string>& green_columns() {
  static const std::vector<std::string> names{"energy_GeV", "momentum_GeV",     "vertex_re",        "vertex_im",
                                              "weight",     "green_re_per_GeV", "green_im_per_GeV", "distribution_GeV"};
  return names;
}

std::vector<std::array<double, 8>> green_rows(const green_function& g, wave w, double energy,
                                              const std::vector<double>& momenta) {
  const std::vector<double> same(momenta.size(), energy);
  std::vector<std::complex<double>> vertices(momenta.size());
  runtime::green_values(g, w, {same.data(), momenta.data(), momenta.size()}, false, vertices.data());
  std::vector<std::array<double, 8>> rows(momenta.size());
  for (std::size_t i = 0; i < momenta.size(); ++i) {
    const double p = momenta[i], velocity = p / g.pole_mass();
    const std::complex<double> k = vertices[i], green = k / std::complex<double>{p * velocity - energy, -g.width()};
    const double distribution = g.width() * std::norm(p * green * (w == wave::p ? velocity : 1)) / (2 * detail::pi2);
    rows[i] = {energy, p, k.real(), k.imag(), std::norm(k), green.real(), green.imag(), distribution};
  }
  return rows;
}

/// More curves would hide each other.
std::vector<double> a_few_of(const std::vector<double>& values) {
  constexpr std::size_t most = 6;
  if (values.size() <= most) return values;
  std::vector<double> few(most);
  for (std::size_t i = 0; i < most; ++i) few[i] = values[i * (values.size() - 1) / (most - 1)];
  return few;
}

std::vector<double> smooth_axis(const std::vector<double>& values) {
  const auto [lowest, highest] = std::minmax_element(values.begin(), values.end());
  if (*lowest == *highest) throw std::invalid_argument{"qqbar: a figure needs several energies or several momenta"};
  return drawing_energies(*lowest, *highest);
}

/// Against the momentum, or against the energy if there is one momentum.
figure green_figure(const arguments& args, const sweep& models, const green_plan& plan, const report& r) {
  detail::require_between("number of models in a figure", static_cast<double>(models.size()), "", 1, 20);
  const std::string quantity = runtime::canonical(args.text("draw").value_or("distribution"));
  if (quantity != "distribution" && quantity != "weight") {
    throw std::invalid_argument{"qqbar: " + args.label("draw") + " = " + detail::text::shown(quantity) +
                                ", must be distribution or weight"};
  }
  const bool by_energy = plan.momenta.size() == 1, weight = quantity == "weight";
  const std::vector<double> x = smooth_axis(by_energy ? plan.energies : plan.momenta);
  figure f = blank_figure(args, r, {});
  f.title = args.text("title").value_or("Top pair in a colour " + std::string{name_of(plan.state)} +
                                        (plan.angular == wave::s ? ", S wave" : ", P wave"));
  f.x_label = by_energy ? "E [GeV]" : "p [GeV]";
  f.y_label = weight ? "|K|^{2}" : "momentum distribution [GeV]";
  const std::size_t shown = weight ? 4 : 7;
  for (std::size_t index = 0; index < models.size(); ++index) {
    const green_function g = runtime::green_of(runtime::model{models.at(index)}, plan.state);
    for (const double fixed : by_energy ? plan.momenta : a_few_of(plan.energies)) {
      curve c{(by_energy ? "p = " : "E = ") + detail::quantity(fixed, "GeV"), x, {}};
      if (models.size() > 1) c.label += ", " + literal(models.label(index));
      for (const double energy : by_energy ? x : std::vector{fixed}) {
        for (const auto& row : green_rows(g, plan.angular, energy, by_energy ? plan.momenta : x))
          c.y.push_back(row[shown]);
      }
      f.curves.push_back(std::move(c));
    }
  }
  return f;
}

outcome run_green(const arguments& args) {
  const bool at_origin = args.flag("origin");
  for (const char* name : {"momentum", "colour", "wave", "draw"}) args.only_with(name, !at_origin, "without --origin");
  args.only_with("insertion", at_origin, "with --origin");
  if (at_origin) return run_origin_green(args);

  const sweep models{args};
  const green_plan plan{
      parse_choice<colour>(args.label("colour"), runtime::canonical(args.text("colour").value_or("singlet"))),
      parse_choice<wave>(args.label("wave"), runtime::canonical(args.text("wave").value_or("s"))),
      args.range("energy", "-5:5:1"), args.range("momentum", "0:100:5")};
  args.only_with("draw", args.has("plot") || !args.typed("draw"), "with --plot");
  const std::size_t energies = plan.energies.size(), momenta = plan.momenta.size(), columns = green_columns().size();
  outcome out{models.blank_report("green", energies * momenta, green_columns())};
  out.result.record("colour", std::string{name_of(plan.state)});
  out.result.record("wave", std::string{name_of(plan.angular)});

  constexpr std::size_t chunk = 16;
  const std::size_t chunks = (energies + chunk - 1) / chunk;
  const auto fill = [&](std::size_t job) {
    const std::size_t index = job / chunks, first = job % chunks * chunk;
    const green_function g = runtime::green_of(runtime::model{models.at(index)}, plan.state);
    for (std::size_t e = first; e < std::min(first + chunk, energies); ++e) {
      std::size_t place = (index * energies + e) * momenta;
      for (const auto& row : green_rows(g, plan.angular, plan.energies[e], plan.momenta)) {
        for (std::size_t k = 0; k < columns; ++k) (out.result.table.end() - columns + k)->values[place] = row[k];
        ++place;
      }
      warn(g.warnings(plan.energies[e]));
    }
    if (job == 0 && models.size() == 1)
      out.result.results = {{"pole_mass", g.pole_mass()}, {"order_of_potential", std::string{name_of(g.order())}}};
  };
  detail::tool::parallel_for(progress_label(args, "green"), models.size() * chunks, fill, thread_count(args));
  if (args.has("plot")) out.plot = green_figure(args, models, plan, out.result);
  return out;
}

}  // namespace

command green_command() {
  return {"green", "the Green function of a top pair, in energy and momentum or at the origin",
          joined({{"energy", "GeV", "from twice the pole mass: a list, or FIRST:LAST:STEP [-5:5:1]"},
                  {"momentum", "GeV", "of either quark in the rest frame of the pair [0:100:5]"},
                  {"colour", "NAME", "singlet or octet [singlet]"},
                  {"wave", "NAME", "s or p [s]"},
                  {"draw", "NAME", "the column in the figure: distribution or weight [distribution]"},
                  {"origin", "", "instead the function at the origin that the cross section uses, by order",
                   argument::kind::flag},
                  {"insertion", "NAMES",
                   "its rows: total, coulomb, qed, kinetic, delta, r2inv, p2, ultrasoft, higgs, light_quark, p_wave or "
                   "all [total]"}},
                 {plot_options(), model_options()}),
          run_green};
}

}  // namespace qqbar::cli
