// A program for QQbar_threshold 2: the top cross section after initial-state radiation. It is C++11.
#include <iostream>

#include "QQbar_threshold/integrate.hpp"
#include "QQbar_threshold/load_grid.hpp"
#include "QQbar_threshold/structure_function.hpp"
#include "QQbar_threshold/xsection.hpp"

int main() {
  using namespace QQbar_threshold;
  load_grid(grid_directory() + "ttbar_grid.tsv");
  options radiating = top_options();
  radiating.ISR_const = true;

  const double nominal = 344, cut = 330, beta = ISR_log(nominal, alpha_mZ);
  const auto folded = [&](double t) {
    const double reduced = nominal * std::sqrt(1 - std::pow(t, 1 / beta));
    return modified_luminosity_function(t, beta) * ttbar_xsection(reduced, {80, 350}, {171.5, 1.33}, N3LO, radiating);
  };
  std::cout << integrate(folded, 0, std::pow(1 - std::pow(cut / nominal, 2), beta)) << " pb\n";
}
