// The budgets of beams and sampling. bench/python.py has those of Python.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <ctime>
#include <random>
#include <vector>

#include <qqbar/qqbar.hpp>
#include <qqbar/sampling.hpp>

#include "harness.hpp"

namespace {

std::vector<double> scan_energies(int count, double step) {
  std::vector<double> sqrt_s(count);
  for (int i = 0; i < count; ++i) sqrt_s[i] = 340 + step * i;
  return sqrt_s;
}

qqbar::beams fcc_ee_with(const qqbar::initial_state_radiation& radiation) {
  return {radiation, qqbar::energy_spread::relative_per_beam(0.00186)};
}

/// Prints the CPU time of `work` over that of `base`, each the best of several turns.
void compare_beam_work(const char* name, double budget, const std::function<void()>& work,
                       const std::function<void()>& base) {
  const auto ticks = [](const std::function<void()>& f) {
    const std::clock_t start = std::clock();
    f();
    return static_cast<double>(std::clock() - start);
  };
  double best_work = 1e300, best_base = 1e300;
  for (int turn = 0; turn < 9; ++turn) {
    best_work = std::min(best_work, ticks(work));
    best_base = std::min(best_base, ticks(base));
  }
  const double ratio = best_work / best_base;
  std::printf("%-64s %10.3g times %13s budget %-6g %s\n", name, ratio, "", budget, ratio <= budget ? "met" : "MISSED");
}

void measure_scans(const qqbar::beams& beams) {
  using top = qqbar::top<>;
  const std::vector<double> scan = scan_energies(25, 0.25);
  const qqbar::prepared_beams prepared{top{}, beams, scan};
  qqbar::top_parameters<> p;
  p.mass = 171.53;
  bench::measure("25 energies with radiation and spread, new parameters", 106, 1, [&] {
    bench::keep(p);
    auto sigma = prepared(top{p});
    bench::keep(sigma[0]);
  });
  const qqbar::prepared_beams lighter{top{{169.5}}, beams, scan};
  bench::measure("  the same where the cut moves with the mass", 0, 1, [&] {
    auto sigma = lighter(top{{169.53}});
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

void measure_precise_radiation() {
  const qqbar::top<> top;
  const auto scan_with = [&top](const qqbar::initial_state_radiation& radiation) {
    return [&top, beams = fcc_ee_with(radiation), scan = scan_energies(25, 0.25)] {
      auto sigma = qqbar::observed_cross_sections(top, beams, scan);
      bench::keep(sigma[0]);
    };
  };
  compare_beam_work("25 energies with precise radiation, over the default", 2,
                    scan_with(qqbar::initial_state_radiation::precise()), scan_with({}));
}

void measure_derivatives(const char* name, const qqbar::beams& beams) {
  using scalar = qqbar::dual<4>;
  const qqbar::prepared_beams prepared{qqbar::top<>{}, beams, scan_energies(25, 0.25)};
  qqbar::top_parameters<> p{171.53};
  p.isr_constant = beams.radiation && beams.radiation->constant;
  auto seeded = qqbar::scalar_cast<scalar>(p);
  seeded.mass.gradient[0] = seeded.width.gradient[1] = seeded.alpha_s.gradient[2] = seeded.yukawa_factor.gradient[3] =
      1;
  const auto through = [&prepared](const auto& parameters) {
    return [&prepared, parameters, model = qqbar::top<>{}] {
      for (int i = 0; i < 20; ++i) {
        auto sigma = prepared(model.with(parameters));
        bench::keep(sigma[0]);
      }
    };
  };
  compare_beam_work(name, 6, through(seeded), through(p));
}

void measure_sweep() {
  std::vector<qqbar::spectrum_bin> bins;
  bins.reserve(1000);
  for (int i = 0; i < 1000; ++i)
    bins.push_back({0.9 + 1e-4 * i, 0.9 + 1e-4 * (i + 1), 1 + 500 * std::pow(i / 999.0, 100)});
  qqbar::beams beams = fcc_ee_with({});
  beams.spectrum = qqbar::luminosity_spectrum::from_histogram(bins);
  const auto sweep_of = [&beams](int masses) {
    return [&beams, masses] {
      std::vector<qqbar::top<>> models;
      models.reserve(masses);
      for (int i = 0; i < masses; ++i) models.emplace_back(qqbar::top_parameters<>{171 + 0.01 * i});
      const auto prepared = qqbar::prepared_beams::for_all(models, beams, scan_energies(25, 0.25));
      for (const auto& model : models) {
        auto sigma = prepared(model);
        bench::keep(sigma[0]);
      }
    };
  };
  compare_beam_work("100 masses through 1000 bins, over one mass", 3, sweep_of(100), sweep_of(1));
}

void measure_draws(const char* name, double budget, const qqbar::beams& beams) {
  constexpr int draws = 1000;
  const qqbar::sampler sampler{qqbar::top<>{}, beams, 344};
  std::mt19937_64 engine;
  bench::measure(name, budget, draws, [&] {
    for (int i = 0; i < draws; ++i) {
      auto event = sampler(engine);
      bench::keep(event);
    }
  });
}

void measure_beams() {
  measure_scans(fcc_ee_with({}));
  measure_precise_radiation();
  measure_derivatives("value and four derivatives through prepared beams, over the value", fcc_ee_with({}));
  measure_derivatives("  with precise radiation", fcc_ee_with(qqbar::initial_state_radiation::precise()));
  measure_sweep();
  measure_draws("one unweighted draw with radiation and spread", 0.3, fcc_ee_with({}));
  measure_draws("  with precise radiation", 0.6, fcc_ee_with(qqbar::initial_state_radiation::precise()));
}

const bench::group beams_group{"beams", measure_beams};

}  // namespace
