// The template library as version 1.0.0 had it: aggregates by position, structured bindings, and every public header.
#include <cstdio>
#include <random>
#include <vector>

#include <qqbar/beams.hpp>
#include <qqbar/fit.hpp>
#include <qqbar/moment_fit.hpp>
#include <qqbar/qqbar.hpp>
#include <qqbar/sampling.hpp>
#include <qqbar/uncertainty.hpp>

namespace {

using qqbar::order, qqbar::scheme, qqbar::channel;

void show(const char* name, std::initializer_list<double> numbers) {
  std::printf("%s", name);
  for (const double number : numbers) std::printf(" %.9g", number);
  std::printf("\n");
}

void models() {
  const qqbar::top<> top{qqbar::top_parameters<>{172, 1.4, 90, 300}};
  show("top", {top.cross_section(345), top.r_ratio(345), top.pole_mass(), top.threshold(), top.alpha_s()});
  show("level", {top.energy_level(2), top.residue(2), top.wave_function_squared(2)});
  const auto [s_wave, p_wave, electroweak, nonresonant, isr_constant] = top.parts(345);
  show("parts", {s_wave, p_wave, electroweak, nonresonant, isr_constant, top.breakdown(345).by_order[2].s_wave});
  show("array", {top.cross_sections_at(std::vector<double>{341, 346})[1]});

  const qqbar::any_top any{{order::n2lo, scheme::one_s, channel::s_wave_only}, qqbar::version_1(top.parameters())};
  show("any", {any.cross_section(345), any.with(qqbar::top_parameters<>{}).cross_section(345)});
  const qqbar::bottom<order::n2lo> bottom{qqbar::bottom_parameters<>{4.53, 5}};
  const auto [resonances, continuum, total] = bottom.moment(10);
  show("moment", {resonances, continuum, total, qqbar::mass_from_moment(bottom, {10, 0.2648, 0.0036}).mass});

  const qqbar::top_parameters<> p;
  show("masses", {qqbar::pole_mass(p, scheme::ps_shift), qqbar::convert_mass(p, scheme::ps, {scheme::msbar_shift, 160}),
                  qqbar::top_width(p), qqbar::alpha_s(p)});
  try {
    top.cross_section(-1);
  } catch (const qqbar::energy_error&) {
    show("refused", {});
  }
}

void collider() {
  using top = qqbar::top<order::lo>;
  const qqbar::beams beams{qqbar::initial_state_radiation{1 / 137.036, false}, qqbar::energy_spread::in_sqrt_s(0.5)};
  show("observed",
       {qqbar::observed_cross_section(top{}, beams, 344), qqbar::prepared_beams{top{}, beams, {343}}(top{})[0]});
  const auto [central, low, high, mu_at_low, mu_at_high] = qqbar::scale_band(top{}, {347.0}, {{60, 200}})[0];
  show("band", {central, low, high, mu_at_low, mu_at_high});

  auto p = qqbar::scalar_cast<qqbar::dual<2>>(qqbar::top_parameters<>{});
  p.mass = qqbar::dual<2>::variable(171.5, 0);
  show("slope", {top{}.with(p).cross_section(343).gradient[0]});

  qqbar::fit_settings settings;
  settings.luminosity = {0.001, 0.002};
  const qqbar::fitter<top, qqbar::free::mass, qqbar::free::width> fitter{top{}, beams, settings};
  const std::vector<qqbar::scan_point> design{{341, 10, 0.5}, {343, 10, 0.5}, {344, 10, 0.5}, {347, 10, 0.5}};
  const auto result = fitter.fit(fitter.expected(design));
  show("fit", {result.value("mass"), result.error("mass"), result.errors()[1], 1.0 * result.degrees_of_freedom});

  std::mt19937 engine;
  const auto [x1, x2, reduced_energy, weight] = qqbar::sampler{top{}, beams, 344}(engine);
  show("event", {reduced_energy * reduced_energy / (x1 * x2), weight});
}

}  // namespace

int main() {
  models();
  collider();
}
