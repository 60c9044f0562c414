// The cost of preparing the non-resonant part.
#include <qqbar/detail/production/nonresonant.hpp>

#include "harness.hpp"

namespace {

template <class T>
void measure_preparation(const char* name, double budget, T pole_mass, std::optional<T> cut, int order) {
  qqbar::top_parameters<T> p;
  p.invariant_mass_cut = cut;
  auto in = qqbar::detail::checked_input(p);
  bench::measure(name, budget, 1, [&] {
    bench::keep(in);
    bench::keep(pole_mass);
    qqbar::detail::nonresonant<T> part{in, pole_mass, 0.12, order};
    bench::keep(part);
  });
}

void measure_nonresonant() {
  using gradient = qqbar::dual<4>;
  const gradient mass = gradient::variable(173.3, 0);
  measure_preparation<double>("non-resonant part, prepared at N2LO", 3, 173.3, {}, 2);
  measure_preparation<double>("  with a cut", 0, 173.3, 15, 2);
  measure_preparation<gradient>("  with four derivatives", 0, mass, {}, 2);
  measure_preparation<gradient>("  with four derivatives and a cut", 0, mass, 15, 2);
  measure_preparation<double>("  at NLO, for a mass outside the table", 0, 400, {}, 1);
}

const bench::group nonresonant_group{"nonresonant", measure_nonresonant};

}  // namespace
