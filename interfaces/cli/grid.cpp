// qqbar grid
#include "../files/tabulate.hpp"
#include "commands.hpp"

namespace qqbar::cli {
namespace {

namespace tool = detail::tool;

outcome run(const arguments& args) {
  const bool nonresonant = args.has("mass_ratio") || args.has("cut");
  for (const char* name : {"energy", "width", "mass", "alpha_s", "mu", "mu_w", "light_flavours"}) {
    args.only_with(name, !nonresonant, "without --mass-ratio and --cut");
  }
  if (args.text("format").value_or("tsv") != "tsv")
    throw std::invalid_argument{"qqbar: --format must be tsv for a grid"};
  const tool::grid_job job{args.all("comment"), thread_count(args), progress_label(args, "grid")};
  outcome out;
  if (nonresonant) {
    out.text = tabulate(tool::nonresonant_grid{args.range("mass_ratio"), args.range("cut")}, job);
    return out;
  }
  tool::green_grid grid;
  grid.energies = args.range("energy");
  grid.widths = args.range("width");
  grid.mass = args.number("mass").value_or(grid.mass);
  grid.alpha_s = args.number("alpha_s").value_or(grid.alpha_s);
  grid.mu = args.number("mu");
  grid.mu_w = args.number("mu_w");
  if (args.has("light_flavours")) grid.light_flavours = args.integer("light_flavours", 0, 0, 6);
  out.text = tabulate(grid, job);
  return out;
}

}  // namespace

command grid_command() {
  const std::string green = "Green functions", nonresonant = "Non-resonant part";
  const auto single = argument::kind::single;
  return {"grid",
          "tabulate the Green functions or the non-resonant part",
          {{"comment", "TEXT", "a line for the head of the file; may be repeated", argument::kind::repeated},
           {"energy", "GeV", "above threshold: a list, or FIRST:LAST:STEP", single, green},
           {"width", "GeV", "a list, or FIRST:LAST:STEP", single, green},
           {"mass", "GeV", "reference pole mass [175]", single, green},
           {"alpha_s", "X", "reference coupling at mu [0.14]", single, green},
           {"mu", "GeV", "renormalisation scale [mass CF alpha_s]", single, green},
           {"mu_w", "GeV", "scale of the finite-width divergence [mu]", single, green},
           {"light_flavours", "N", "[5, or 4 for a mass below 20 GeV]", single, green},
           {"mass_ratio", "X", "values of mW^2/m^2", single, nonresonant},
           {"cut", "X", "values of y_w, from 0 to 1 (no cut)", single, nonresonant}},
          run};
}

}  // namespace qqbar::cli
