// The stored tables against the definitions from which the generators compute them.
#include <qqbar/detail/continuum/below.hpp>
#include <qqbar/detail/green/function_values.hpp>
#include <qqbar/detail/green/levels.hpp>
#include <qqbar/detail/green/radiated.hpp>
#include <qqbar/detail/green/s_wave.hpp>
#include <qqbar/detail/nonresonant/n2lo.hpp>
#include <qqbar/detail/nonresonant/nlo.hpp>

#include "../../grids/generators.hpp"
#include "../../grids/universal/functions.hpp"
#include "../support/close.hpp"

namespace {

namespace detail = qqbar::detail;
namespace basis = detail::basis;
using support::close_to;
using number = detail::complex<double>;

number x_at(const universal::complex& lambda) {
  const number x = values_of(inverse(lambda * lambda));
  return {x.re, -std::abs(x.im)};
}

}  // namespace

TEST_CASE("the tables reproduce the universal functions in every zone") {
  const universal::complex points[] = {
      {0.0007L, 0.0004L}, {0, 0.005L},  {0.03L, 0.01L}, {0, 0.1L}, {0.2L, 0.01L}, {0.6L, 0.6L}, {1.01L, 0.01L},
      {0, 1.9L},          {2.5L, 0.1L}, {6.9L, 0.3L},   {0, 7.5L}, {8.5L, 0.05L}, {0, 9},       {12, 7},
      {25.3L, 0.2L},      {0, 14}};
  for (const universal::complex& lambda : points) {
    const auto exact = universal::functions_at(lambda);
    const auto stored = detail::universal_functions(x_at(lambda));
    for (int f = 0; f < basis::count; ++f) {
      INFO(universal::descriptions[f].name << " at " << static_cast<double>(lambda.re) << " + "
                                           << static_cast<double>(lambda.im) << " i");
      const double size =
          std::pow(1 + 1 / static_cast<double>(abs(lambda)), universal::descriptions[f].small_growth) + abs(stored[f]);
      // The definition of a higher derivative divides by x up to three times, and is itself no better.
      CHECK(abs(stored[f] - values_of(exact[f])) < (basis::is_for_insertion(f) ? 3e-8 : 3e-9) * size);
    }
  }
}

TEST_CASE("the definitions give the known closed forms") {
  const universal::complex lambda{0.7L, 0.4L};
  const number l = values_of(lambda), closed = log(l) - 0.5 / l - detail::euler_gamma - detail::reflected_digamma(l);
  CHECK(abs(values_of(universal::functions_at(lambda)[basis::F]) - closed) < 1e-14);
  CHECK(static_cast<double>(universal::functions_at({0.5L, 0.4L})[basis::B].im) == close_to(334.141417589, 1e-11));
}

TEST_CASE("the poles of the N3LO Green function reproduce the levels and wave functions") {
  const int n = GENERATE(1, 5);
  const detail::coulomb_problem<double> s{detail::theory_of(qqbar::top_parameters<>{}, {5, 0.12, 80}, 0.0), 173};
  const auto green = detail::s_wave_green<3>(s);
  // The Laurent coefficients at the leading level, on a circle in the energy.
  constexpr int points = 8;
  detail::series<double, 3> simple, twofold;
  for (int j = 0; j < points; ++j) {
    const universal::complex offset = universal::polar(0.1L / (n * n * n), -universal::pi * (j + 0.5L) / points),
                             x = 1.0L / (n * n) + offset;
    const auto functions = universal::functions_at(inverse(sqrt(x)));
    for (int k = 0; k <= 3; ++k) {
      universal::complex value{};
      for (int f = 0; f < basis::count; ++f) value += green[k][f] * functions[f];
      simple[k] += s.norm * s.rydberg * static_cast<double>((value * offset).re) / points;
      twofold[k] += s.norm * s.rydberg * static_cast<double>((value * offset * offset).re) / points;
    }
  }
  const detail::s_wave_level<double, 3> level{green, s, n};
  for (int k = 0; k <= 3; ++k) CHECK(level.psi2[k] == close_to(simple[k], 1e-9));
  for (int k = 1; k <= 3; ++k) CHECK(level.energy[k] == close_to(-s.rydberg * (twofold / simple)[k], 1e-9));
}

TEST_CASE("the table of the radiated Green function agrees with its integral") {
  for (const number& x : {number{0.3, -1.2}, number{-40, -1}, number{0.1, -0.05}, number{900, -3}}) {
    const int index = detail::zone_of(x);
    number value = detail::ring_powers<double>{disc_variable(detail::zones[index], sqrt(x)),
                                               detail::usual_terms}(detail::tables::radiated_polynomial[index]);
    for (int n = 1; n <= detail::zones[index].poles; ++n)
      value += 2.0 / (n * n * n) * log(x - 1.0 / (n * n)) / (x - 1.0 / (n * n));
    CHECK(value.im == close_to(detail::radiated_by_quadrature(x).im, 1e-9));
  }
}

TEST_CASE("the NLO non-resonant table agrees with the phase-space integrals") {
  for (const auto& [log_x, eta] : {std::pair{-1.53, 1.0}, std::pair{-2.4, 0.3}, std::pair{-0.8, 0.01}}) {
    const auto stored = detail::nonres::nlo_from_table(log_x, eta),
               exact = detail::nonres::nlo_from_integrals(log_x, eta);
    for (std::size_t k = 0; k < stored.size(); ++k) CHECK(stored[k] == Approx(exact[k]).margin(1e-8).epsilon(0));
  }
}

TEST_CASE("in the N2LO non-resonant calculation the infrared poles cancel, and the tree level is that of NLO") {
  const double x = 0.2, sin2 = 0.23, t = 0.6, cos = 0.1;
  const auto plain = generators::nonresonant_point(x, sin2, t, cos, 0, 0);
  CHECK(generators::nonresonant_point(x, sin2, t, cos, 3, -7).loop == close_to(plain.loop, 1e-11));

  namespace nonres = detail::nonres;
  const double u = 1 + (t - x) / (2 * t) * (3 - t - std::sqrt((1 - t) * (9 - t)) * cos);
  const auto h = nonres::by_structure(nonres::tree_integrals<>{x}.density(1 - t, u));
  double polynomials = 0;
  for (const auto& c : nonres::electron_couplings(sin2, nonres::threshold_z_factor(x, sin2))) {
    polynomials += squared_amplitude(c, h);
  }
  CHECK(plain.tree == close_to(polynomials, 1e-10));
}

TEST_CASE("the slope of the N2LO fit in the cut is the density, at another mass and mixing angle") {
  const double x = 0.2, sin2 = 0.26, t = 0.7;
  const auto density = generators::nonresonant_density(x, sin2, t);
  for (const detail::helicity side : detail::helicities) {
    detail::by_helicity<double> weights{};
    weights[side] = 1;
    const auto fit = [&](double y) {
      return detail::nonres::n2lo_bracket(x, std::log(x), std::log(y) / std::log(x), sin2, 0.0, weights);
    };
    CHECK(-support::slope(fit, t, 1e-3) == close_to(density[side], 2e-3));
  }
}

TEST_CASE("the fit of the continuum below threshold meets the integrated amplitudes") {
  const double m = 165, w = 0.4, x = detail::square(80.385 / m);
  const auto exact = generators::tree_level_below_threshold(x, detail::nonres::n2lo_basis::central_sin2_weak, w);
  for (const detail::helicity side : detail::helicities) {
    const double fit = detail::outer::tree_level_below(side, w, std::log(m / 175) / 0.18, 1 - std::sqrt(x) - w * w);
    CHECK(fit == close_to(exact[side], 0.03));
  }
}
