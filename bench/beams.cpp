// The budgets of beams and sampling.
#include <random>
#include <vector>

#include <qqbar/qqbar.hpp>
#include <qqbar/sampling.hpp>

#include "harness.hpp"

namespace {

using top = qqbar::top<>;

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
  measure_draws(beams);
}

const bench::group beams_group{"beams", measure_beams};

}  // namespace
