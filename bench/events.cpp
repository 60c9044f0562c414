// The budgets of the Green function in momentum space, and of whole events.
#include <random>

#include <qqbar/events.hpp>
#include <qqbar/green_function.hpp>
#include <qqbar/top.hpp>

#include "harness.hpp"

namespace {

void measure_green_function() {
  const qqbar::green_function g{qqbar::top<>{}};
  double energy = -2.5, momentum = 20;
  const auto at_new_energy = [&](qqbar::wave w) {
    return [&, w] {
      bench::keep(energy);
      auto vertex = g.at(energy, w).vertex(momentum);
      bench::keep(vertex);
    };
  };
  bench::measure("G(E, p) at a new energy, S wave", 250, 1, at_new_energy(qqbar::wave::s));
  bench::measure("  P wave", 350, 1, at_new_energy(qqbar::wave::p));
  const qqbar::green_at_energy solved = g.at(energy);
  bench::measure("  one more momentum", 0, 1, [&] {
    bench::keep(momentum);
    auto vertex = solved.vertex(momentum);
    bench::keep(vertex);
  });
  bench::measure("  preparing the default table", 0, 1, [&] {
    auto weight = qqbar::green_table{g}.weight(344, momentum);
    bench::keep(weight);
  });
  const qqbar::green_table table{g};
  double pair_mass = 344;
  bench::measure("  one weight from it", 0, 1, [&] {
    bench::keep(pair_mass);
    auto weight = table.weight(pair_mass, momentum);
    bench::keep(weight);
  });
}

void measure_events() {
  measure_green_function();
  constexpr int draws = 1000;
  const qqbar::beams beams{qqbar::initial_state_radiation{}, qqbar::energy_spread::relative_per_beam(0.00186)};
  const qqbar::event_generator generator{qqbar::top<>{}, beams, 344};
  std::mt19937_64 engine;
  bench::measure("one six-fermion event at 344 GeV with radiation and spread", 4, draws, [&] {
    for (int i = 0; i < draws; ++i) {
      auto event = generator(engine);
      bench::keep(event);
    }
  });
  bench::measure("  preparing that generator", 0, 1, [&] {
    auto rate = qqbar::event_generator{qqbar::top<>{}, beams, 344}.cross_section();
    bench::keep(rate);
  });
}

const bench::group events_group{"events", measure_events};

}  // namespace
