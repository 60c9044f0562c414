// The budgets of fits.
#include <string>
#include <vector>

#include <qqbar/fit.hpp>

#include "harness.hpp"

namespace {

void measure_fits() {
  namespace f = qqbar::free_parameter;
  using model = qqbar::top<>;
  using fitter = qqbar::fitter<model, f::mass, f::width, f::alpha_s, f::yukawa>;
  const qqbar::beams beams{qqbar::initial_state_radiation{}, qqbar::energy_spread::relative_per_beam(0.00186)};
  const qqbar::fit_settings settings{{{"alpha_s", 1e-4}, {"yukawa", 0.03}}, {5e-4, 1e-3}, {2.5e-3, 5e-3}, {5e-3, 1e-2}};
  const auto scan_of = [&](int points) {
    std::vector<qqbar::scan_point> design(points, {0, 410.0 / points});
    for (int i = 0; i < points; ++i) design[i].sqrt_s = 340 + 5.0 * i / points;
    return fitter{model{{171.62, 1.41}}, beams, settings}.expected(design);
  };
  const auto measure_fit = [&](const std::string& name, double budget, int points, double units) {
    const std::vector<qqbar::scan_point> data = scan_of(points);
    bench::measure(name, budget, units, [&] {
      auto result = fitter{model{}, beams, settings}.fit(data);
      bench::keep(result.chi2);
    });
  };
  measure_fit("four-parameter fit of 10 points, 33 nuisances, beams included", 1500, 10, 1);
  // A tenth of the budget above for each point shows that the cost is linear.
  measure_fit("  the same with 1000 points, for each point", 150, 1000, 1000);
  measure_fit("  the same with 10000 points, for each point", 150, 10000, 10000);

  const fitter study{model{}, beams, settings};
  const std::vector<qqbar::scan_point> design = scan_of(10);
  bench::measure("  one toy of 10 points", 0, 100, [&] {
    auto toys = study.toys(design, 100, 1);
    bench::keep(toys.failed);
  });
}

const bench::group fits_group{"fits", measure_fits};

}  // namespace
