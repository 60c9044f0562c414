// The Green function at the origin, split into its insertions by switching them on one after another.
#pragma once

#include <array>
#include <cstddef>

#include <qqbar/detail/green/function_values.hpp>
#include <qqbar/detail/green/p_wave.hpp>
#include <qqbar/detail/green/s_wave.hpp>
#include <qqbar/detail/kernel/energy_limits.hpp>
#include <qqbar/detail/light_quark/green.hpp>

namespace qqbar::detail {

class origin_insertions {
 public:
  enum insertion : std::size_t {
    coulomb,
    qed,
    kinetic,
    delta,
    r2inv,
    p2,
    ultrasoft,
    higgs,
    light_quark,
    p_wave,
    count
  };

  QQBAR_RARE origin_insertions(const theory<double>& t, double pole_mass) : problem_{t, pole_mass} {
    const contributions& all = problem_.factor;
    coulomb_problem<double> part = problem_;
    contributions& on = part.factor;
    part.qed = part.higgs = on.v_kinetic = on.ultrasoft = 0;
    on.v_delta = on.v_r2inv = on.v_p2 = {0, 0};
    series<weights<double>, 3> before;
    const auto record = [&](insertion which) {
      const auto after = s_wave_green<3>(part);
      for (int k = 0; k <= 3; ++k) weights_[which][k].add(part.norm, after[k]).add(-part.norm, before[k]);
      before = after;
    };
    const auto switch_on = [&](insertion which, auto& factor, const auto& value) {
      factor = value;
      record(which);
    };
    record(coulomb);
    switch_on(qed, part.qed, problem_.qed);
    switch_on(kinetic, on.v_kinetic, all.v_kinetic);
    switch_on(delta, on.v_delta, all.v_delta);
    switch_on(r2inv, on.v_r2inv, all.v_r2inv);
    switch_on(p2, on.v_p2, all.v_p2);
    switch_on(ultrasoft, on.ultrasoft, all.ultrasoft);
    switch_on(higgs, part.higgs, problem_.higgs);
    const auto p = p_wave_green<1>(problem_);
    for (int k = 0; k <= 1; ++k) weights_[p_wave][k + 2].add(3 * square(part.m * part.v) * part.norm, p[k]);
  }

  /// Element [insertion][order].
  std::array<std::array<complex<double>, 4>, count> operator()(double energy, double width) const {
    const coulomb_problem<double>& s = problem_;
    require_between<energy_error>("energy", energy, "GeV", -2 * s.m, highest_energy);
    if (width == 0 && energy < 1e-15)
      reject<energy_error>("energy", energy, "GeV", "above 0 without a width, since the levels are poles");
    const complex<double> x{-energy / s.rydberg, -(width + 0.0) / s.rydberg};
    require_tabulated(2 * s.m + energy, x, 2 * s.m, s.rydberg, 0);
    const function_values<double> functions = universal_functions(x);
    std::array<std::array<complex<double>, 4>, count> values{};
    for (std::size_t i = 0; i < count; ++i) {
      for (int k = 0; k <= 3; ++k) {
        const weights<double>& w = weights_[i][k];
        values[i][k] = w[basis::one] + w[basis::x] * x;
        for (int f = 0; f < basis::count; ++f) values[i][k] += w[f] * functions[f];
      }
    }
    if (s.light.mass > 0)
      values[light_quark][1] = s.norm * s.h * light::green_insertion(x, 2 * s.light.mass / (s.m * s.v));
    return values;
  }

 private:
  coulomb_problem<double> problem_;
  std::array<series<weights<double>, 3>, count> weights_{};
};

}  // namespace qqbar::detail
