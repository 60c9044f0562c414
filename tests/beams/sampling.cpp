// Draws against the density that the convolution integrates.
#include <qqbar/sampling.hpp>
#include <random>

#include "../support/models.hpp"

namespace {

beams with_effects(int mask) {
  beams b{{}, {}, {}, 330};
  if ((mask & 1) != 0) b.radiation.emplace();
  if ((mask & 8) != 0) b.radiation = initial_state_radiation::precise();
  if ((mask & 16) != 0) b.radiation->particle = beam_particle::muon;
  if ((mask & 2) != 0) b.spread = energy_spread::relative_per_beam(0.002);
  if ((mask & 4) != 0)
    b.spectrum = luminosity_spectrum::from_histogram({0, 0.9, 0.98, 0.995, 0.9999, 1}, {1, 10, 20, 30, 39});
  return b;
}

}  // namespace

TEST_CASE("the reduced energies of draws follow the density, weighted or not") {
  const int mask = GENERATE(1, 2, 4, 3, 7, 8, 30);
  const bool weighted = GENERATE(false, true);
  INFO("effects " << mask << (weighted ? ", weighted" : ""));
  constexpr int draws = 400000;
  constexpr double sqrt_s = 345;
  const std::vector<double> edges{330, 338, 341, 342.5, 343.3, 343.9, 344.4, 344.8, 344.98, 345.3, 345.9};
  beams b = with_effects(mask);
  const any_top model = top_with({});
  const sampler draw{model, b, sqrt_s};

  std::mt19937_64 engine{7};
  std::vector<double> sum(edges.size()), squares(edges.size());
  for (int i = 0; i < draws; ++i) {
    const sampled_event e = weighted ? draw.weighted(engine) : draw(engine);
    if (e.weight == 0) continue;
    const auto bin =
        static_cast<std::size_t>(std::upper_bound(edges.begin(), edges.end(), e.reduced_energy) - edges.begin());
    sum.at(bin - 1) += e.weight / draws;
    squares[bin - 1] += e.weight * e.weight / draws;
  }
  // The rate above an energy is the observed cross section with that cut.
  top_parameters<> complete;
  complete.isr_constant = b.radiation && b.radiation->constant;
  const any_top hard = top_with(complete);
  const auto above = [&](std::size_t i) {
    if (i == edges.size()) return 0.0;
    return observed_cross_section([&](double q) { return q < edges[i] ? 0 : hard.cross_section(q); }, b, sqrt_s);
  };
  CHECK(draw.cross_section() == close_to(above(0), 1e-7));
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const double error = std::sqrt((squares[i] - sum[i] * sum[i]) / draws);
    CHECK(sum[i] == Approx(above(i) - above(i + 1)).margin(4 * error + 3e-6).epsilon(0));
  }
}

TEST_CASE("each beam radiates with the structure function") {
  // For a flat cross section, the moments of one fraction are those of half the exponent.
  const sampler draw{[](double) { return 1.0; }, {initial_state_radiation{}, {}, {}, 300}, 345};
  const auto one_beam = [](double from) {
    return observed_cross_section([](double) { return 1; },
                                  {initial_state_radiation{defaults::alpha_at_m_z / 2}, {}, {}, 345 * std::sqrt(from)},
                                  345);
  };
  std::mt19937 engine{3};
  constexpr int draws = 400000;
  double both_soft = 0, first_soft = 0, second_soft = 0, worst = 0;
  for (int i = 0; i < draws; ++i) {
    const sampled_event e = draw(engine);
    both_soft += e.x1 > 0.99 && e.x2 > 0.9999;
    first_soft += e.x1 > 0.999;
    second_soft += e.x2 > 0.999;
    worst = std::max(worst, std::abs(345 * std::sqrt(e.x1 * e.x2) - e.reduced_energy));
  }
  CHECK(both_soft / draws * draw.cross_section() == close_to(one_beam(0.99) * one_beam(0.9999), 5e-3));
  CHECK(first_soft == close_to(second_soft, 5e-3));
  CHECK(worst < 1e-12);
}

TEST_CASE("the beams spread independently, and beam events keep their asymmetry") {
  std::mt19937_64 engine{5};
  const sampler spread{[](double) { return 1.0; }, with_effects(2), 345};
  double variance = 0, covariance = 0;
  for (int i = 0; i < 200000; ++i) {
    const sampled_event e = spread(engine);
    variance += (e.x1 - 1) * (e.x1 - 1) / 200000;
    covariance += (e.x1 - 1) * (e.x2 - 1) / 200000;
  }
  CHECK(std::sqrt(variance) == close_to(0.002, 0.01));
  CHECK(std::abs(covariance) < 0.01 * variance);

  const sampled_event e =
      sampler{top_with({}), {{}, {}, luminosity_spectrum::from_events({{0.98, 1.001}})}, 347}(engine);
  CHECK(e.x1 == close_to(0.98, 1e-12));
  CHECK(e.x2 == close_to(1.001, 1e-12));
}

TEST_CASE("an existing event gets the ratio of the cross sections") {
  top_parameters<> complete;
  complete.isr_constant = true;
  const sampler draw{top_with({}), with_effects(3), 345};
  CHECK(draw.weight(343, 0.5) == close_to(2 * top_with(complete).cross_section(343), 1e-12));
  CHECK(draw.weight(200, 0.5) == 0);
  CHECK_THROWS_WITH(draw.weight(343, 0), Contains("generator_pb = 0"));
  CHECK_THROWS_AS(draw.weight(900, 0.5), energy_error);
}

TEST_CASE("no events are drawn from a negative or vanishing cross section") {
  CHECK_THROWS_WITH((sampler{[](double q) { return q - 340; }, with_effects(1), 345}),
                    Contains("at least 0 to draw events"));
  CHECK_THROWS_AS((sampler{[](double) { return 0.0; }, with_effects(1), 345}), energy_error);
  CHECK_THROWS((sampler{[](double q) { return q - 340; }, with_effects(0), 339}));
  CHECK_THROWS((sampler{[](double q) { return q - 340; }, with_effects(2), 342}));
  for (const int without_radiation : {0, 2}) {
    const sampler above{[](double q) { return q - 340; }, with_effects(without_radiation), 345};
    CHECK(above.cross_section() == Approx(5));
  }
}

TEST_CASE("far above threshold, polarised draws with the continuum return to the peak as the convolution says") {
  top_parameters<> p;
  p.continuum = true;
  p.polarisation_electron = -0.8;
  const any_top model = top_with(p);
  beams b{initial_state_radiation::precise(), energy_spread::relative_per_beam(0.002)};
  const sampler draw{model, b, 550};
  CHECK(draw.lowest_energy() == 300);
  std::mt19937_64 engine{11};
  constexpr int draws = 100000;
  for (const double above : {350.0, 500.0, 549.0}) {
    double count = 0;
    for (int i = 0; i < draws; ++i) count += draw(engine).reduced_energy > above;
    b.lowest_energy = above;
    const double share = observed_cross_section(model, b, 550) / draw.cross_section();
    CHECK(count / draws == Approx(share).margin(4 * std::sqrt(share * (1 - share) / draws)).epsilon(0));
  }
}
