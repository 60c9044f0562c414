#include "origin.hpp"

#include <qqbar/detail/momentum/pair.hpp>

#include "../table/interrupt.hpp"
#include "../table/masses.hpp"

namespace qqbar::runtime {

const origin_insertion& insertion_named(const std::string& name) {
  std::string names;
  for (const origin_insertion& insertion : origin_insertions) {
    if (canonical(name) == insertion.name) return insertion;
    names.append(names.empty() ? "" : ", ").append(insertion.name);
  }
  throw std::invalid_argument{"qqbar: insertion = " + name + ", must be one of " + names};
}

std::vector<origin_green_terms> origin_terms(const model& m, const std::vector<double>& energies) {
  const origin_green g{m.common()};
  std::vector<origin_green_terms> terms(energies.size());
  for (std::size_t i = 0; i < energies.size(); ++i) {
    interruption_point();
    terms[i] = g(energies[i]);
  }
  return terms;
}

warning_list origin_warnings(const model& m, const std::vector<double>& energies) {
  warning_list list = mass_warnings_of(m.settings());
  for (const double energy : energies) detail::momentum::warn_if_relativistic(list, energy, m.common().pole_mass());
  return list;
}

}  // namespace qqbar::runtime
