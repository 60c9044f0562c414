#include <cstdio>
#include <random>

#include <qqbar/events.hpp>
#include <qqbar/top.hpp>

int main() {
  qqbar::top_parameters<> p;
  p.polarisation_electron = -0.8;
  const qqbar::beams beams{qqbar::initial_state_radiation{}, qqbar::energy_spread::relative_per_beam(0.00186)};
  const qqbar::event_generator generator{qqbar::top<>{p}, beams, 350};

  std::mt19937_64 engine{1};
  constexpr int events = 200000;
  int forward = 0;
  for (int i = 0; i < events; ++i) {
    const qqbar::event event = generator(engine);
    if (event.particles[qqbar::slot::top].momentum.pz > 0) ++forward;
  }
  std::printf("%.4f pb, %.0f %% of the tops fly forward\n", generator.cross_section(), 100.0 * forward / events);
}
