// What holds in every event, with all beam effects; refusals; and the numbered lists of the interfaces.
#include <cstdlib>
#include <cstring>
#include <new>

#include <qqbar/green_function.hpp>

#include "../../interfaces/events/sample.hpp"
#include "support.hpp"

namespace {

thread_local long allocations = 0;

double size_of(const four_momentum& p) { return std::abs(p.e) + std::abs(p.px) + std::abs(p.py) + std::abs(p.pz); }

/// The largest violation of conservation or of a mass shell, in GeV.
double worst_mismatch(const event& e, double sqrt_s) {
  const auto p = [&](std::size_t place) { return e.particles[place].momentum; };
  four_momentum balance;
  double worst = 0;
  for (const particle& own : e.particles) {
    if (own.status == 1) balance = balance + own.momentum;
    if (own.status == -1) balance = balance - own.momentum;
    worst = std::max({worst, std::abs(own.momentum.mass_squared() - own.mass * own.mass) / sqrt_s, -own.momentum.e});
    if (!std::isfinite(size_of(own.momentum) + own.mass)) return 1;
  }
  const four_momentum annihilating{(e.x1 + e.x2) * sqrt_s / 2, 0, 0, (e.x1 - e.x2) * sqrt_s / 2};
  return std::max({worst, size_of(balance), size_of(p(slot::top) + p(slot::antitop) - annihilating),
                   size_of(p(slot::top) - p(slot::b) - p(slot::w_plus)),
                   size_of(p(slot::antitop) - p(slot::anti_b) - p(slot::w_minus)),
                   size_of(p(slot::w_plus) - p(slot::w_plus_down) - p(slot::w_plus_up)),
                   size_of(p(slot::w_minus) - p(slot::w_minus_down) - p(slot::w_minus_up)),
                   std::abs(std::sqrt(annihilating.mass_squared()) - e.reduced_energy)});
}

/// Three times the charge.
int charge_of(int id) {
  const int kind = std::abs(id);
  const int own = kind == 24 ? 3 : kind == 22 ? 0 : kind > 10 ? -3 * (kind % 2) : kind % 2 == 0 ? 2 : -1;
  return id > 0 ? own : -own;
}

/// At each decay. A colour line counts with its label.
bool conserves_charge_and_colour(const event& e) {
  std::array<int, slot::count> charge{}, colour{};
  for (std::size_t i = slot::top; i < slot::count; ++i) {
    const particle& own = e.particles[i];
    charge[own.first_mother - 1] -= charge_of(own.id);
    colour[own.first_mother - 1] -= own.colour - own.anticolour;
    if (own.status != 2) continue;
    charge[i] += charge_of(own.id);
    colour[i] += own.colour - own.anticolour;
  }
  return charge == decltype(charge){} && colour == decltype(colour){};
}

beams every_beam_effect() {
  return {initial_state_radiation{}, energy_spread::relative_per_beam(0.002),
          luminosity_spectrum::from_histogram({0.9, 0.99, 1}, {1, 3})};
}

}  // namespace

void* operator new(std::size_t size) {
  ++allocations;
  if (void* memory = std::malloc(size > 0 ? size : 1)) return memory;
  throw std::bad_alloc{};
}
void* operator new(std::size_t size, const std::nothrow_t&) noexcept { return std::malloc(size > 0 ? size : 1); }
QQBAR_NOINLINE void operator delete(void* memory) noexcept { std::free(memory); }
QQBAR_NOINLINE void operator delete(void* memory, std::size_t) noexcept { std::free(memory); }

TEST_CASE("every event conserves momentum, charge and colour, has its masses, and allocates nothing") {
  const auto [b, sqrt_s] =
      GENERATE(std::pair{beams{}, 326.0}, std::pair{every_beam_effect(), 344.0}, std::pair{every_beam_effect(), 381.0},
               std::pair{beams{initial_state_radiation::precise()}, 365.0},
               std::pair{beams{{}, {}, luminosity_spectrum::from_events({{1, 1}, {0.97, 1}, {1.002, 0.99}})}, 350.0});
  const event_generator generator{top_with({}), b, sqrt_s};
  double worst = 0;
  bool conserved = true;
  const long before = allocations;
  support::for_events(generator, 30000, [&, nominal = sqrt_s](const event& e) {
    worst = std::max(worst, worst_mismatch(e, nominal));
    conserved = conserved && conserves_charge_and_colour(e) && e.weight == generator.cross_section();
  });
  const long during = allocations - before;
  CHECK(before > 0);
  CHECK(during == 0);
  CHECK(worst < 1e-9);
  CHECK(conserved);
  CHECK(generator.bound_violations() == 0);
  CHECK(generator.cross_section() == close_to(observed_cross_section(top_with({}), b, sqrt_s), 1e-12));
}

TEST_CASE("photons carry the radiated energy, and the spread stays in the beams") {
  support::average radiated, collision;
  bool nominal = true;
  support::for_events({top_with({}), {initial_state_radiation{}}, 350}, 5000, [&](const event& e) {
    nominal = nominal && e.particles[slot::electron].momentum.pz == Approx(175).epsilon(1e-14) &&
              e.particles[slot::positron].momentum.pz == Approx(-175).epsilon(1e-14);
    radiated.add(e.particles[slot::electron_photon].momentum.pz - e.particles[slot::positron_photon].momentum.pz);
  });
  CHECK(nominal);
  CHECK(radiated.mean() > 0.5);

  int photons = 0;
  support::for_events({top_with({}), {{}, energy_spread::in_sqrt_s(0.5)}, 365}, 10000, [&](const event& e) {
    photons += e.particles[slot::electron_photon].status + e.particles[slot::positron_photon].status;
    collision.add(e.particles[slot::electron].momentum.e + e.particles[slot::positron].momentum.e);
  });
  CHECK(photons == 0);
  CHECK(collision.error() * 100 == close_to(0.5, 0.03));
}

TEST_CASE("muon beams appear as muons") {
  beams b{initial_state_radiation::precise()};
  b.radiation->particle = beam_particle::muon;
  support::for_events({top_with({}), b, 344}, 1, [](const event& e) { CHECK(e.particles[slot::positron].id == -13); });
}

TEST_CASE("the invariant-mass cut holds in every event, and sets the rate") {
  top_parameters<> p;
  p.invariant_mass_cut = 10;
  const any_top top = top_with(p);
  const event_generator generator{top, {}, 340};
  double furthest = 0;
  support::for_events(generator, 20000, [&](const event& e) {
    for (const std::size_t place : {slot::top, slot::antitop})
      furthest = std::max(furthest, std::abs(e.particles[place].mass - top.pole_mass()));
  });
  CHECK(furthest <= 10);
  CHECK(furthest > 9.9);
  CHECK(generator.cross_section() < 0.9 * top_with({}).cross_section(340));
}

TEST_CASE("with the continuum the radiative tail keeps its rate, and the nominal energy stays near threshold") {
  top_parameters<> p;
  p.continuum = true;
  beams b{initial_state_radiation{}};
  b.lowest_energy = 300;
  const event_generator generator{top_with(p), b, 335};
  beams above = b;
  above.lowest_energy = 322;
  const double share = 1 - observed_cross_section(top_with(p), above, 335) / generator.cross_section();
  support::average in_tail;
  double worst = 0;
  support::for_events(generator, 50000, [&](const event& e) {
    in_tail.add(e.reduced_energy < 322 ? 1 : 0);
    worst = std::max(worst, worst_mismatch(e, 335));
  });
  CHECK(share > 1e-3);
  CHECK(std::abs(in_tail.pull(share)) < 4);
  CHECK(worst < 1e-9);
  CHECK_THROWS_WITH(event_generator(top_with(p), b, 400), Contains("sqrt_s = 400 GeV, must be between 324.9"));
}

TEST_CASE("a bound that is too low is counted") {
  using namespace detail::events;
  production_setup setup{
      detail::momentum::pair_of(top_with({}), false), {344, 344}, channel::all, 80.4, 91.2, 2, 0, 1e3, 0};
  setup.safety = 0.5;
  const pair_production production{setup};
  std::mt19937_64 engine;
  detail::uniform_source uniform{engine};
  for (int i = 0; i < 100; ++i) production.draw(production.locate(344), detail::left_handed, uniform);
  CHECK(production.violations() > 10);
  CHECK(pair_production{production}.violations() == production.violations());
}

TEST_CASE("a generator refuses what has no events") {
  const auto with = [](const std::string& options, double sqrt_s = 344, const event_options& own = {}) {
    return runtime::event_source{model_with("top", options), {}, sqrt_s, own};
  };
  CHECK_THROWS_AS(with("", 382), energy_error);
  CHECK_THROWS_AS(with("", 324), energy_error);
  CHECK_THROWS_AS(with("", std::nan("")), energy_error);
  CHECK_THROWS_WITH(with("width=0.05"), Contains("width = 0.05 GeV, must be at least 0.1 GeV"));
  CHECK_THROWS_WITH(with("polarisation_electron=1;polarisation_positron=1"), Contains("do not annihilate"));
  CHECK_THROWS_WITH(with("invariant_mass_cut=1;resonant_only=true"), Contains("at least the width"));
  CHECK_THROWS_WITH(with("invariant_mass_cut=2;resonant_only=true", 340),
                    Contains("for two tops to pass it at 340 GeV"));
  CHECK_THROWS_WITH(with("", 344, {w_decay::all, w_decay::all, false, 0.4}), Contains("lepton_branching = 0.4"));
  CHECK_THROWS_WITH(runtime::event_source(model_with("bottom", ""), {}, 10, {}), Contains("top for events"));
}

TEST_CASE("narrow tops have events wherever the beams reach no negative cross section") {
  const any_top top = top_with({171.5, 0.1});
  REQUIRE(top.cross_section(339.5) < 0);
  const event_generator generator{top, {}, 343.75};
  double worst = 0;
  support::for_events(generator, 20000, [&](const event& e) { worst = std::max(worst, worst_mismatch(e, 343.75)); });
  CHECK(worst < 1e-9);
  CHECK(generator.bound_violations() == 0);
  CHECK_THROWS_WITH(event_generator(top, {initial_state_radiation{}}, 343.75), Contains("lowest_energy"));
}

TEST_CASE("a generator warns far below the peak, where most tops are off shell, and of a doubtful mass") {
  const any_top top = top_with({});
  const event_generator low{top, {}, 336.9};
  support::average off_shell;
  support::for_events(low, 5000, [&](const event& e) {
    off_shell.add(std::min(e.particles[slot::top].mass, e.particles[slot::antitop].mass) < top.pole_mass() - 15);
  });
  CHECK(off_shell.mean() == Approx(0.55).margin(0.05));
  CHECK(low.warnings().has("event_shapes"));
  CHECK(event_generator{top, {}, 337}.warnings().empty());

  top_parameters<> p{150};
  p.scheme_scale = 500;
  const any_top doubtful = top_with(p, order::n3lo, scheme::msbar_shift);
  CHECK(event_generator{doubtful, {}, 344}.warnings().has("msbar_scale"));
  CHECK(green_function{doubtful}.warnings(0).has("msbar_scale"));
}

TEST_CASE("any stretch of the list of a seed can be drawn by itself") {
  const runtime::event_source source{model_with("top", ""), {initial_state_radiation{}}, 344, {}};
  const auto stretch = [&](std::uint64_t seed, std::uint64_t first, std::size_t count) {
    std::vector<double> marks;
    source.draw(seed, first, count, [&](const event& e) { marks.push_back(e.particles[slot::b].momentum.px); });
    return marks;
  };
  std::vector<double> whole = stretch(7, 0, 1300);
  CHECK(stretch(7, 490, 600) == std::vector<double>(whole.begin() + 490, whole.begin() + 1090));
  for (const std::uint64_t seed : {8ULL, 7 + (1ULL << 32)}) {
    for (const double mark : stretch(seed, 0, 1300)) whole.push_back(mark);
  }
  std::sort(whole.begin(), whole.end());
  CHECK(std::adjacent_find(whole.begin(), whole.end()) == whole.end());
}
