// What the mass of one light flavour adds to a level and its wave function: equations (9) and (10) of
// docs/physics/light_quark.md. Checked against a numerical solution of the unexpanded equation, and against the theory
// with one flavour fewer for a heavy mass. No published number tests a single level.
#pragma once

#include <array>

#include <qqbar/detail/green/coulomb.hpp>
#include <qqbar/detail/light_quark/bound_state.hpp>
#include <qqbar/detail/light_quark/potential.hpp>
#include <qqbar/detail/math/differences.hpp>

namespace qqbar::detail {

/// Rounding errors reach 1e-7 here.
inline constexpr int max_light_quark_level = 200;

namespace light {

/// Single insertions of the parts of the potential; the one-loop part with 1, with ln z + gammaE, and with itself.
enum insertion : int { one_loop, dot, rest, with_constant, with_logarithm, with_itself, insertion_count };

/// The shifts of the energy, then those of the wave function, in powers of alpha_s/(4 pi).
QQBAR_RARE inline std::array<double, 2 * insertion_count> level_insertions(int n, double rho, int nl) {
  const bound_state state{n};
  const auto& z = state.radii();
  const potentials potential{rho * z.front(), rho * z.back(), nl};
  std::vector<parts<double>> w(z.size());
  for (std::size_t i = 0; i < z.size(); ++i) w[i] = potential(rho * z[i]);
  const auto respond = [&](const auto& values) { return state.respond(state.tabulate(values)); };

  const auto massive = respond([&](std::size_t i) { return w[i].one_loop; });
  const level_shift<double> shifts[insertion_count] = {
      state.single(massive),
      state.single(respond([&](std::size_t i) { return w[i].dot; })),
      state.single(respond([&](std::size_t i) { return w[i].rest; })),
      state.twofold(massive, respond([](std::size_t) { return 1.0; })),
      state.twofold(massive, respond([&](std::size_t i) { return log(z[i]) + euler_gamma; })),
      state.twofold(massive, massive)};
  std::array<double, 2 * insertion_count> result{};
  for (int k = 0; k < insertion_count; ++k) {
    result[k] = shifts[k].energy;
    result[insertion_count + k] = shifts[k].psi2;
  }
  return result;
}

}  // namespace light

/// Relative to the LO value.
template <class T>
struct light_quark_shift {
  T nlo{}, n2lo{};
  T nlo_dot{};  ///< m d/dm at fixed alpha_s and light mass
};

template <class T>
light::level_shift<light_quark_shift<T>> light_quark_level(const coulomb_problem<T>& s, int n) {
  const int nl = s.nl;
  const auto insertions = with_differences([&](double log_rho) { return light::level_insertions(n, exp(log_rho), nl); },
                                           T{log(2 * s.light.mass / (s.m * s.v))}, 0.01);
  const T log_mu = 2 * log(s.mu / s.light.mass);
  const one_loop_potential<T> massless{s};
  const auto assemble = [&](const T* c) {
    using namespace light;
    light_quark_shift<T> shift{
        s.h * c[one_loop], square(s.h) * two_loop(parts<T>{c[one_loop], c[dot], c[rest]}, nl, log_mu), -s.h * c[dot]};
    if (s.light.double_insertion) {
      shift.n2lo += s.h * (massless.at(s.log_bohr) * c[with_constant] + massless.slope * c[with_logarithm] +
                           s.h / 2 * c[with_itself]);
    }
    return shift;
  };
  return {assemble(insertions.data()), assemble(insertions.data() + light::insertion_count)};
}

}  // namespace qqbar::detail
