// The expected errors of the FCC-ee threshold scan of arXiv:2503.18713.
#include <cstdio>
#include <vector>

#include <qqbar/fit.hpp>

int main() {
  using top = qqbar::top<qqbar::order::n3lo>;
  namespace free = qqbar::free;

  qqbar::beams beams;
  beams.radiation.emplace();
  beams.spread = qqbar::energy_spread::relative_per_beam(0.00186);

  qqbar::fit_settings settings;
  settings.priors = {{"alpha_s", 1e-4}, {"yukawa", 0.03}};
  settings.luminosity = {0.0005, 0.001};  // correlated, per point
  settings.energy = {0.0025, 0.005};
  settings.spread = {0.005, 0.01};

  // The study inflates its statistical errors by 1.2.
  std::vector<qqbar::scan_point> scan(10, {0, 41, 1 / 1.44});
  for (int i = 0; i < 10; ++i) scan[i].sqrt_s = 340 + 0.5 * i;

  const qqbar::fitter<top, free::mass, free::width, free::alpha_s, free::yukawa> fitter{top{}, beams, settings};
  const auto result = fitter.forecast(scan);
  std::printf("%-24s %6s %6s\n", "error in MeV", "mass", "width");
  for (const auto& [name, errors] : result.sources)
    std::printf("%-24s %6.1f %6.1f\n", name.c_str(), 1e3 * errors[0], 1e3 * errors[1]);
  std::printf("%-24s %6.1f %6.1f\n", "total", 1e3 * result.error("mass"), 1e3 * result.error("width"));
}
