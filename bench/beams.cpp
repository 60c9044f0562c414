// The budgets of beams, fits and sampling.
#include <random>
#include <vector>

#include <qqbar/fit.hpp>
#include <qqbar/qqbar.hpp>
#include <qqbar/sampling.hpp>

#include "harness.hpp"

namespace {

using top = qqbar::top<>;
namespace free = qqbar::free;

std::vector<double> energies(int count, double step) {
  std::vector<double> sqrt_s(count);
  for (int i = 0; i < count; ++i) sqrt_s[i] = 340 + step * i;
  return sqrt_s;
}

void measure_scans(const qqbar::beams& beams) {
  const std::vector<double> scan = energies(25, 0.25);
  const qqbar::prepared_beams prepared{top{}, beams, scan};
  qqbar::top_parameters<> p;
  p.mass = 171.53;
  bench::measure("25 energies with radiation and spread, new parameters", 300, 1, [&] {
    bench::keep(p);
    auto sigma = prepared(top{p});
    bench::keep(sigma[0]);
  });
  bench::measure("  campaign: 100 masses, with the preparation of the beams", 0, 1, [&] {
    const qqbar::prepared_beams fresh{top{}, beams, scan};
    for (int i = 0; i < 100; ++i) {
      p.mass = 171.45 + 0.001 * i;
      auto sigma = fresh(top{p});
      bench::keep(sigma[0]);
    }
  });
}

void measure_fit(const qqbar::beams& beams) {
  using fitter = qqbar::fitter<top, free::mass, free::width, free::alpha_s, free::yukawa>;
  qqbar::fit_settings settings;
  settings.priors = {{"alpha_s", 1e-4}, {"yukawa", 0.03}};
  settings.luminosity = {5e-4, 1e-3};
  settings.energy = {2.5e-3, 5e-3};
  settings.spread = {5e-3, 1e-2};
  std::vector<qqbar::scan_point> data;
  for (const double q : energies(10, 0.5)) data.push_back({q, 41});
  qqbar::top_parameters<> truth;
  truth.mass = 171.62;
  truth.width = 1.41;
  data = fitter{top{truth}, beams, settings}.expected(data);
  bench::measure("four-parameter fit of 10 points, 33 nuisances, beams included", 20000, 1, [&] {
    auto result = fitter{top{}, beams, settings}.fit(data);
    bench::keep(result.chi2);
  });
}

void measure_draws(const qqbar::beams& beams) {
  constexpr int draws = 1000;
  const qqbar::sampler sampler{top{}, beams, 344};
  std::mt19937_64 engine;
  bench::measure("one unweighted draw with radiation and spread", 0.3, draws, [&] {
    for (int i = 0; i < draws; ++i) {
      auto event = sampler(engine);
      bench::keep(event);
    }
  });
}

void measure_beams() {
  const qqbar::beams beams{qqbar::initial_state_radiation{}, qqbar::energy_spread::relative_per_beam(0.00186)};
  measure_scans(beams);
  measure_fit(beams);
  measure_draws(beams);
}

const bench::group beams_group{"beams", measure_beams};

}  // namespace
