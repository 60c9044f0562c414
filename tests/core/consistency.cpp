// Properties that the physics must have, whatever any other implementation says.
#include <boost/numeric/odeint/integrate/integrate_n_steps.hpp>
#include <boost/numeric/odeint/stepper/runge_kutta4.hpp>
#include <complex>

#include "../support/models.hpp"

namespace {

using detail::pi, detail::square;

/// A top quark with a weak coupling a, whose scales all shrink as the power counting says.
top_parameters<> weakly_coupled(double a) {
  top_parameters<> p = version_1();
  p.mass = 170;
  p.width = 100 * a * a;
  p.mu = p.mu_w = p.mu_alpha_s = 400 * a;
  p.alpha_s = a;
  p.scheme_scale = 150 * a;
  p.beyond_qcd = beyond_qcd::none;
  p.resonant_only = true;
  return p;
}

/// With which power of a something falls; logarithms of a lower it by up to a half.
template <class Function>
double power_of(const Function& f, double a = 0.004) {
  return std::log2(std::abs(f(a) / f(a / 2)));
}

/// Whether f is a^power times a polynomial in ln a. A term of a lower order would show in the third difference.
template <class Function>
bool is_of_order(int power, const Function& f) {
  double difference = 0, size = 0, a = 0.001;
  for (const int weight : {1, -3, 3, -1}) {
    const double coefficient = f(a) / std::pow(a, power);
    difference += weight * coefficient;
    size = std::max(size, std::abs(coefficient));
    a *= 2;
  }
  UNSCOPED_INFO("third difference " << difference << " of " << size);
  return std::abs(difference) < 0.05 * size;
}

/// Im G(0, 0) = Gamma m^2/(4 pi) times the integral of |u|^2, for the decaying u with u(0) = 1.
template <class Potential>
double schroedinger_im_green(double m, std::complex<double> energy, const Potential& potential) {
  using state = std::vector<double>;  // u, r u' and the integral
  const auto equation = [&](const state& y, state& slope, double log_r) {
    const double r = std::exp(log_r);
    const std::complex<double> u{y[0], y[1]}, curvature = m * r * r * (potential(r) - energy) * u;
    slope = {y[2], y[3], y[2] + curvature.real(), y[3] + curvature.imag(), -r * std::norm(u)};
  };
  const double start = std::log(20 / std::sqrt(-m * energy).real());
  constexpr int steps = 100000;
  state y{1, 0, 0, 0, 0};
  boost::numeric::odeint::integrate_n_steps(boost::numeric::odeint::runge_kutta4<state>{}, equation, y, start,
                                            -40.0 / steps, steps);
  return energy.imag() * m * m / (4 * pi) * y[4] / (square(y[0]) + square(y[1]));
}

}  // namespace

TEST_CASE("the dependence on mu is of the next order") {
  const int k = GENERATE(0, 1, 2, 3);
  const scheme s = GENERATE(scheme::pole, scheme::ps, scheme::ps_shift, scheme::one_s, scheme::one_s_shift);
  INFO("order " << k << ", " << name_of(s));
  const auto change = [&](double a, const auto& observable) {
    top_parameters<> p = weakly_coupled(a);
    const double central = observable(top_with(p, static_cast<order>(k), s));
    p.mu *= 3;
    return observable(top_with(p, static_cast<order>(k), s)) / central - 1;
  };
  const auto of_r = [&](double a) { return change(a, [a](const any_top& t) { return t.r_ratio(340 + 50 * a * a); }); };
  const auto of_level = [&](double a) { return change(a, [](const any_top& t) { return t.energy_level(2); }); };
  const auto of_residue = [&](double a) { return change(a, [](const any_top& t) { return t.residue(2); }); };
  CHECK(is_of_order(k + 1, of_r));
  CHECK(is_of_order(k + 1, of_level));
  CHECK(is_of_order(k + 1, of_residue));
  CHECK_FALSE(is_of_order(k + 2, of_r));
}

TEST_CASE("the Coulomb series converges to the solution of the Schroedinger equation") {
  const auto error = [](double a, int k) {
    top_parameters<> p = weakly_coupled(a);
    for_each_contribution(p.contributions,
                          [](const contribution_info& info, double* f) { std::fill_n(f, info.count, 0); });
    p.contributions.v_coulomb = {1, 1, 1};
    p.resum_poles = 0;
    p.mu = p.mu_w = p.mu_alpha_s = 2000 * a;  // away from the zero of the NLO term
    const double energy = -40 * a * a, h = a / (4 * pi), b0 = 23.0 / 3, b1 = 116.0 / 3, b2 = 9769.0 / 54;
    const double a1 = 43.0 / 9, a2 = detail::static_a2(5), a3 = detail::static_a3(5);
    const auto potential = [&](double r) {
      const double l = 2 * (std::log(p.mu * r) + detail::euler_gamma), l2 = l * l + pi * pi / 3,
                   l3 = l * (l * l + pi * pi) + 16 * detail::zeta3;
      const double third = a3 + (3 * a2 * b0 + 2 * a1 * b1 + b2 + 216 * pi * pi) * l +
                           (3 * a1 * b0 + 2.5 * b1) * b0 * l2 + b0 * b0 * b0 * l3;
      return -4 * a / (3 * r) * (1 + h * (a1 + b0 * l + h * (a2 + (2 * a1 * b0 + b1) * l + b0 * b0 * l2 + h * third)));
    };
    p.expand_s = false;
    const double sqrt_s = 340 + energy,
                 exact = 32 * pi / square(sqrt_s) * schroedinger_im_green(170, {sqrt_s - 340, p.width}, potential);
    return top_with(p, static_cast<order>(k), scheme::pole, channel::photon_only).r_ratio(sqrt_s) / exact - 1;
  };
  for (int k = 0; k <= 3; ++k)
    CHECK(power_of([&](double a) { return error(a, k); }, 0.004) == Approx(k + 1).margin(0.1));
  CHECK(std::abs(error(0.004, 3)) < 1e-5);
}

TEST_CASE("shift and insertion agree up to the next order") {
  const int k = GENERATE(1, 2, 3);
  const bool expand = GENERATE(false, true), light = GENERATE(false, true);
  const auto [insertion, shift] =
      GENERATE(std::pair{scheme::ps, scheme::ps_shift}, std::pair{scheme::one_s, scheme::one_s_shift});
  INFO("order " << k << ", " << name_of(insertion) << ", expand_s " << expand << ", light mass " << light);
  const auto gap = [&, insertion = insertion, shift = shift](double a) {
    top_parameters<> p = weakly_coupled(a);
    p.expand_s = expand;
    p.light_mass = light ? 300 * a : 0;
    p.resum_poles = 2;
    const auto r = [&](scheme s) { return top_with(p, static_cast<order>(k), s).r_ratio(340 + 50 * a * a); };
    return r(insertion) / r(shift) - 1;
  };
  CHECK(power_of(gap, 0.008) > k + 0.5);
}

TEST_CASE("a narrow peak sits at the level, and its area is the residue") {
  const int n = GENERATE(1, 2, 6, 12, 30);
  INFO("n = " << n);
  top_parameters<> p = weakly_coupled(0.12);
  p.width = 1e-4 / (n * n * n);
  p.resum_poles = n;
  const any_top model = top_with(p, order::n3lo, scheme::pole, channel::photon_only);
  const double peak = 340 + model.energy_level(n), height = 8 * pi * model.residue(n) / (170 * 170 * p.width);
  CHECK(model.r_ratio(peak) == close_to(height, 1e-4));
  CHECK(model.r_ratio(peak + p.width) == close_to(height / 2, 1e-4));
}

TEST_CASE("resummation changes no term at its leading order, so each is in the levels and residues too") {
  top_parameters<> p = weakly_coupled(0.001);
  p.contributions = {};
  p.beyond_qcd = beyond_qcd::all;
  p.alpha = square(p.alpha_s);
  int compared = 0;
  for_each_contribution(p.contributions, [&](const contribution_info& info, double* factors) {
    for (int k = 0; k < info.count; ++k) {
      const auto r = [&](int poles, double factor) {
        factors[k] = factor;
        top_parameters<> q = p;
        factors[k] = 1;
        q.resum_poles = poles;
        const auto first = static_cast<order>(static_cast<int>(info.first_order) + k);
        return top_with(q, first, scheme::pole).r_ratio(340 - 50 * p.alpha);
      };
      const double expanded = r(0, 2) - r(0, 1), resummed = r(3, 2) - r(3, 1);
      INFO(info.name << ", factor " << k);
      CHECK(resummed == close_to(expanded, 0.1));  // the next order is up to 50 alpha_s
      compared += expanded != 0;
    }
  });
  CHECK(compared > 20);
}

TEST_CASE("levels and wave functions of any n follow the closed forms") {
  const int n = GENERATE(1, 2, 7, 32, 33, 100, 1000, 10000);
  INFO("n = " << n);
  double s1 = 0, s2 = 0, s3 = 0;  // the last two without their limits
  for (int j = 1; j <= n; ++j) s1 += 1.0 / j;
  for (int j = n + 200000; j > n; --j) {
    s2 -= 1 / square<double>(j);
    s3 -= 1 / (j * square<double>(j));
  }
  s2 -= 1 / (n + 200000.5);
  s3 -= 0.5 / square(n + 200000.5);
  const double a = 0.12, h = a / (4 * pi), b0 = 23.0 / 3, b1 = 116.0 / 3, a1 = 43.0 / 9, a2 = detail::static_a2(5);
  top_parameters<> in;
  in.beyond_qcd = beyond_qcd::none;
  in.mu = 170 * 4 * a / (3 * n);
  const detail::coulomb_problem<double> s{support::theory_with(in, a), 170};
  const detail::s_wave_level<double, 2> level{detail::coulomb_green<2>(s), s, n};
  CHECK(level.psi2[0] == close_to(std::pow(170 * 2 * a / (3 * n), 3) / pi, 1e-9));
  CHECK(level.energy[1] / level.energy[0] == close_to(h * (2 * a1 + 4 * s1 * b0), 1e-8));
  CHECK(level.psi2[1] / level.psi2[0] == close_to(h * (3 * a1 + 2 * b0 * (s1 + 2 * n * s2 - 1)), 1e-7));
  const double second = a1 * a1 + 2 * a2 + 4 * s1 * b1 + 4 * a1 * b0 * (3 * s1 - 1) +
                        b0 * b0 * (s1 * (12 * s1 - 8 - 8.0 / n) + 16 * s2 - 8 * n * s3 + 10 * pi * pi / 3);
  CHECK(level.energy[2] / level.energy[0] == close_to(h * h * second, 1e-8));
}

TEST_CASE("the 1S mass is half the mass of the ground state") {
  const auto at = static_cast<order>(GENERATE(0, 1, 2, 3));
  top_parameters<> p;
  p.light_mass = GENERATE(0.0, 3.0);
  CHECK(top_with(p, at, scheme::one_s).energy_level(1) == Approx(0).margin(1e-12));
}

TEST_CASE("resummation leaves no pole at the leading-order levels") {
  top_parameters<> p;
  p.width = 1e-4;
  p.width_poles_form = form::derived;
  p.expand_s = false;
  p.light_mass = GENERATE(0.0, 3.0);
  const any_top model = top_with(p);
  const double rydberg = model.pole_mass() * square(2 * model.alpha_s() / 3);
  for (const int n : {1, 2}) {
    const auto near = [&](double offset) { return model.r_ratio(model.threshold() - rydberg / (n * n) + offset); };
    // A pole left over would be a spike of 1e4 or more, which the fourth difference would see.
    CHECK(std::abs(near(-2e-4) - 4 * near(-1e-4) + 6 * near(0) - 4 * near(1e-4) + near(2e-4)) < 1e-4);
  }
}

TEST_CASE("mu_w cancels between the resonant and the non-resonant part at N2LO") {
  // The electroweak cuts carry the Born width, and the rest of the slope goes with E/m.
  top_parameters<> p = weakly_coupled(0.02);
  p.contributions = {};
  p.resonant_only = false;
  p.beyond_qcd = beyond_qcd::all;
  p.alpha = 1e-4;
  const double x = square(p.m_w / p.mass);
  p.width = p.alpha * p.mass * square(1 - x) * (1 + 2 * x) / (16 * (1 - square(p.m_w / p.m_z)) * x);
  const auto parts = [&](double mu_w) {
    p.mu_w = mu_w;
    return top_with(p, order::n2lo, scheme::pole).parts(340);
  };
  CHECK(std::abs(parts(500).sum() - parts(50).sum()) < 1e-4 * std::abs(parts(500).nonresonant - parts(50).nonresonant));
}
