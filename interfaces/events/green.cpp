#include "green.hpp"

#include <algorithm>
#include <numeric>
#include <optional>

#include "../table/interrupt.hpp"

namespace qqbar::runtime {

green_function green_of(const model& m, colour c) { return green_function{m.top("Green functions"), c}; }

green_table table_of(const green_function& g, const energy_range& energies) { return green_table{g, energies}; }

void green_values(const green_function& g, wave w, const green_points& at, bool times_free, std::complex<double>* out) {
  // Sorting needs numbers, so NaN is refused first.
  for (std::size_t i = 0; i < at.count; ++i)
    detail::require_between<energy_error>("energy", at.energy[i], "GeV", g.energies().low, g.energies().high);
  std::vector<std::size_t> by_energy(at.count);
  std::iota(by_energy.begin(), by_energy.end(), 0);
  std::sort(by_energy.begin(), by_energy.end(), [&](auto a, auto b) { return at.energy[a] < at.energy[b]; });
  std::optional<green_at_energy> solved;
  double solved_energy = 0;
  for (const std::size_t i : by_energy) {
    interruption_point();
    if (!solved || at.energy[i] != solved_energy) solved = g.at(solved_energy = at.energy[i], w);
    out[i] = times_free ? solved->green(at.momentum[i]) : solved->vertex(at.momentum[i]);
  }
}

void origin_values(const green_function& g, const double* energy, std::size_t count, double* out) {
  for (std::size_t i = 0; i < count; ++i) {
    interruption_point();
    out[i] = g.at(energy[i]).imaginary_part_at_origin();
  }
}

warning_list green_warnings(const green_function& g, const double* energy, std::size_t count) {
  if (count == 0) return {};
  const auto [lowest, highest] = std::minmax_element(energy, energy + count);
  const warning_list below = g.warnings(*lowest);
  return below.has("energy_range") ? below : g.warnings(*highest);
}

void table_vertices(const green_table& table, wave w, const green_points& at, std::complex<double>* out) {
  for (std::size_t i = 0; i < at.count; ++i) {
    interruption_point();
    out[i] = table.vertex(at.energy[i], at.momentum[i], w);
  }
}

void table_weights(const green_table& table, const green_points& at, const double* outside, double* out) {
  for (std::size_t i = 0; i < at.count; ++i) {
    interruption_point();
    const double mass = at.energy[i], p = at.momentum[i];
    const bool is_elsewhere = outside != nullptr && mass > 0 && p >= 0 && !table.covers(mass, p);
    out[i] = is_elsewhere ? *outside : table.weight(mass, p);
  }
}

}  // namespace qqbar::runtime
