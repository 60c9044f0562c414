// The non-resonant part for each electron helicity.
#include <qqbar/detail/matching/electroweak.hpp>
#include <qqbar/detail/production/nonresonant.hpp>

#include "inputs.hpp"

namespace {

/// At alpha_s = 0.1208, Gamma = 1.33 GeV and mu_w = 350 GeV.
double nonresonant_r(double sqrt_s, double m, double cut, double nlo, double n2lo, const helicity_weights& weights) {
  const detail::nonresonant<double> part{{{5, 0.1208, 80}, standard_model, m, 1.33, 350, cut, nlo, n2lo}, weights};
  const double s = sqrt_s * sqrt_s;
  return part.r_ratio(1 / s, s / (s - standard_model.m_z * standard_model.m_z));
}

}  // namespace

TEST_CASE("the non-resonant part, with and without a cut") {
  CHECK(nonresonant_r(344, 172, 5, 1, 0, unpolarised) == close_to(-7.16796087222e-2, 1e-9));
  CHECK(nonresonant_r(330, 173.3, 100, 1, 0, unpolarised) == close_to(-4.60441667864e-2, 1e-9));
  CHECK(nonresonant_r(344, 173.3, 15, 0, 1, unpolarised) == close_to(-3.342226928e-3, 1e-8));
  CHECK(nonresonant_r(344, 173.3, 100, 0, 1, unpolarised) == close_to(1.045424287e-2, 1e-8));
}

TEST_CASE("the NLO non-resonant part of each helicity") {
  CHECK(nonresonant_r(346.6, 173.3, 100, 1, 0, only_left) * 173.3 / 1.33 == close_to(-6.342042, 2e-7));
  CHECK(nonresonant_r(346.6, 173.3, 100, 1, 0, only_right) * 173.3 / 1.33 == close_to(-2.798732, 2e-7));
}

TEST_CASE("the N2LO non-resonant part of each helicity") {
  const auto [m, cut, left, right] =
      GENERATE(table<double, double, double, double>({{150, 5, -50.9569577815, -28.0054218937},
                                                      {150, 70, 30.2602965379, 3.77778870454},
                                                      {173.3, 15, -1.46662193854, -5.74355491094},
                                                      {173.3, 93, 20.1574704084, 2.39543863996},
                                                      {200, 35, 5.72428566767, -0.681465709593}}));
  INFO("m = " << m << ", cut = " << cut);
  const double unit = 0.1208 * 1.33 / m;
  // The reference has a fit of its own, whose coefficients have four decimals too.
  CHECK(nonresonant_r(344, m, cut, 0, 1, only_left) / unit == Approx(left).margin(2e-4).epsilon(0));
  CHECK(nonresonant_r(344, m, cut, 0, 1, only_right) / unit == Approx(right).margin(2e-4).epsilon(0));
}

TEST_CASE("the endpoint of the N2LO non-resonant part of each helicity") {
  const double x = detail::square(standard_model.m_w / 173.3), sin2 = standard_model.sin2_weak();
  const detail::nonres::endpoint<double> left{x, sin2, only_left}, right{x, sin2, only_right};
  CHECK(left.vector == close_to(0.70719654553, 1e-10));
  CHECK(left.axial == close_to(0.184628569085, 1e-10));
  CHECK(left.mu_w_slope == close_to(15.0794961519, 1e-10));
  CHECK(right.vector == close_to(0.277176976621, 1e-10));
  CHECK(right.axial == close_to(0.119461086359, 1e-10));
  CHECK(right.mu_w_slope == close_to(3.91888339346, 1e-10));
}

TEST_CASE("the N2LO fits meet independent integrals over the whole range of the mixing angle") {
  const auto [mass_ratio, sin2, left, right] =
      GENERATE(table<double, double, double, double>({{2.59043297, 0.15, 10.2553, -0.4425},
                                                      {2.59043297, 0.35, 2.3307, -0.7786},
                                                      {2.28084459, 0.25, 6.644, -0.4649},
                                                      {1.8295897, 0.15, 29.2954, 0.0135},
                                                      {1.8295897, 0.25, 12.3958, 0.0178},
                                                      {1.8295897, 0.35, 7.5974, 0.0246}}));
  INFO("m / mW = " << mass_ratio << ", sin2 = " << sin2);
  const double log_x = -2 * std::log(mass_ratio);
  CHECK(detail::nonres::n2lo_fit<double>{log_x, sin2, only_left}.total() == Approx(left).margin(0.01).epsilon(0));
  CHECK(detail::nonres::n2lo_fit<double>{log_x, sin2, only_right}.total() == Approx(right).margin(0.01).epsilon(0));
}

TEST_CASE("the non-resonant part has a derivative in the polarisation at unpolarised beams") {
  using scalar = qqbar::dual<1>;
  const scalar electron = scalar::variable(0, 0);
  const detail::nonresonant<scalar> part{{{5, 0.1208, 80}, standard_model_in<scalar>(), 173.3, 1.33, 350, 15, 1, 1},
                                         {(1 - electron) / 2, (1 + electron) / 2}};
  const double s = 344 * 344, z = s / (s - standard_model.m_z * standard_model.m_z);
  const double expected =
      (nonresonant_r(344, 173.3, 15, 1, 1, only_right) - nonresonant_r(344, 173.3, 15, 1, 1, only_left)) / 2;
  CHECK(part.r_ratio(1 / s, z).gradient[0] == close_to(expected, 1e-12));
}

TEST_CASE("for each helicity the endpoint of the tree level is the imaginary part of the weak loops") {
  detail::electroweak<double> weak = standard_model;
  weak.with_weak_loops = true;
  const double m = 180, x = detail::square(weak.m_w / m), sin2 = weak.sin2_weak();
  const auto loops = detail::electroweak_matching(weak, detail::top_quark, m, {}, false);
  const auto electron = detail::nonres::electron_couplings(sin2, detail::nonres::threshold_z_factor(x, sin2));
  const double born_width = detail::square(1 - x) / (16 * sin2 * x);  // over alpha m (1 + 2 x)
  for (const detail::helicity h : detail::helicities) {
    const double shift = born_width * detail::nonres::absorptive_shift<double>{x}(electron[h]);
    CHECK(loops.of(h).im == close_to(4 * detail::pi * shift, 1e-12));
  }
}
