// Radiation at the accuracy of LEP, against other people's programs.
// ZFITTER 6.4x: D. Bardin, A. Arbuzov, M. Bilenky, P. Christova, M. Jack, L. Kalinovskaya, A. Olchevski, S. Riemann,
// T. Riemann and others, hep-ph/9908433 and hep-ph/0507146. KKsem: S. Jadach, B. F. L. Ward and Z. Was, hep-ph/9912214.
#include <qqbar/beams.hpp>

#include "../support/models.hpp"

namespace {

initial_state_radiation precise_with(bool pairs, beam_particle particle = beam_particle::electron) {
  auto radiation = initial_state_radiation::precise();
  radiation.pairs = pairs;
  radiation.particle = particle;
  return radiation;
}

}  // namespace

TEST_CASE("the precise photon density is that of KKsem, apart from the two-loop constant that it lacks") {
  struct row {
    beam_particle particle;
    double y, density;
  };
  for (const row& r : {row{beam_particle::electron, 1e-4, 432.7646197}, row{beam_particle::electron, 0.08, 1.119936234},
                       row{beam_particle::electron, 0.9, 0.07417939036}, row{beam_particle::muon, 0.01, 5.335417957},
                       row{beam_particle::muon, 0.5, 0.08971682509}}) {
    INFO("y = " << r.y);
    const double a = defaults::alpha_at_zero / detail::pi;
    const double beta = detail::radiator{precise_with(false, r.particle), 344}.beta();
    const double constant = -6.346206 * a * a * beta * std::pow(r.y, beta - 1) * detail::soft_photon_factor(beta) *
                            detail::one_loop_constant_factor(a);
    CHECK(radiation_density(precise_with(false, r.particle), 344, 1 - r.y) - constant == close_to(r.density, 2e-8));
  }
}

TEST_CASE("lines radiated with and without pairs are those of ZFITTER") {
  struct row {
    double sqrt_s, cut, mass, width, photons, with_pairs;
  };
  // A negative width runs with s, and a width of zero is a flat line. The last column chains two runs of ZFITTER.
  for (const row& r :
       {row{340, 330, 344, 2.66, 0.0629738, 0.0626772}, row{344, 330, 344, 2.66, 0.6100060, 0.6069888},
        row{348, 330, 344, 2.66, 0.1349242, 0.1347159}, row{344, 330, 344, 0.3, 0.4702972, 0.4675804},
        row{350, 250, 0, 0, 0.9563177, 0.9556335}, row{91.1876, 50, 91.1876, -2.4952, 0.7342920, 0.7324156},
        row{94.2, 50, 91.1876, -2.4952, 0.1953282, 0.1953396}}) {
    INFO("sqrt_s = " << r.sqrt_s << ", width = " << r.width);
    const auto line = [&r](double q) {
      const double s = q * q, off = detail::square(s - r.mass * r.mass), height = detail::square(r.mass * r.width);
      if (r.width < 0) return s * r.width * r.width / (off + detail::square(s * r.width / r.mass));
      return r.width == 0 ? 1 : height / (off + height);
    };
    CHECK(observed_cross_section(line, {precise_with(false), {}, {}, r.cut}, r.sqrt_s) == close_to(r.photons, 4e-5));
    CHECK(observed_cross_section(line, {precise_with(true), {}, {}, r.cut}, r.sqrt_s) == close_to(r.with_pairs, 1e-4));
  }
}

TEST_CASE("the steps of the spectral density give Jegerlehner's hadronic running of alpha") {
  // hadr5n17 at Q = 0.398107 and 6.30957 GeV, within its own error. The steps also hold the two-loop leptons.
  for (const auto& [q, hadronic, error] :
       {std::tuple{0.398107, 1.11642e-3, 7.1e-6}, std::tuple{6.30957, 1.19606e-2, 9.6e-5}}) {
    const double a = defaults::alpha_at_zero / detail::pi;
    double steps = 0, leptons = 0;
    for (std::size_t i = 0; i < std::size(detail::spectral_steps); ++i) {
      const auto [height, mass] = detail::spectral_steps[i];
      (i < 3 ? leptons : steps) += a / 3 * height * std::log1p(q * q / (mass * mass));
    }
    // Repeated loops square the running: alpha(Q)/alpha(0) = 1/(1 - Delta alpha).
    const double delta = leptons * (1 + 0.75 * a) + hadronic;
    CHECK(1 + leptons + steps == Approx(1 / (1 - delta)).margin(error + 4e-5).epsilon(0));
  }
}

TEST_CASE("the precise density with pairs agrees with an independent implementation, from 10 GeV to 3 TeV") {
  const auto in_t = [](beam_particle particle, double sqrt_s, double log_y) {
    return detail::radiator{precise_with(true, particle), sqrt_s}.in_t(log_y);
  };
  CHECK(in_t(beam_particle::electron, 344, -1000) == close_to(1.08251769879, 1e-10));
  CHECK(in_t(beam_particle::electron, 344, -12) == close_to(1.08251261982, 1e-8));
  CHECK(in_t(beam_particle::electron, 344, -8) == close_to(1.08362365565, 1e-8));
  CHECK(in_t(beam_particle::electron, 344, -0.1) == close_to(0.581882576267, 1e-8));
  CHECK(in_t(beam_particle::electron, 10.58, -3) == close_to(1.02111761477, 1e-8));
  CHECK(in_t(beam_particle::muon, 344, -2.5) == close_to(0.990685387707, 1e-8));
  CHECK(in_t(beam_particle::muon, 3000, -5) == close_to(1.06568577841, 1e-8));
  const auto peak = [](double q) { return 1 / ((q - 344) * (q - 344) + 1.33 * 1.33); };
  CHECK(observed_cross_section(peak, {precise_with(true), {}, {}, 330}, 344) == close_to(0.343002732, 1e-7));
  CHECK(observed_cross_section(peak, {precise_with(true, beam_particle::muon), energy_spread::in_sqrt_s(0.5), {}, 330},
                               348) == close_to(0.0734345954, 1e-7));
}

TEST_CASE("precise radiation folds the top cross section without its constant") {
  const auto fb = [](const initial_state_radiation& radiation, double sqrt_s) {
    return 1000 * observed_cross_section(top_with({}), {radiation, energy_spread::in_sqrt_s(0.45)}, sqrt_s);
  };
  CHECK(fb(precise_with(true), 340) == close_to(84.23942, 2e-6));
  CHECK(fb(precise_with(true), 344) == close_to(587.7481, 2e-6));
  CHECK(fb(precise_with(false), 344) == close_to(590.612, 2e-6));
  CHECK(fb(precise_with(true, beam_particle::muon), 344) == close_to(714.0981, 2e-6));
}

TEST_CASE("what contradicts the form of the radiation is refused") {
  const auto observed = [](const initial_state_radiation& radiation, const top_parameters<>& p = {}) {
    return observed_cross_section(top_with(p), {radiation}, 344);
  };
  top_parameters<> with_constant;
  with_constant.isr_constant = true;
  CHECK_THROWS_WITH(observed(precise_with(true), with_constant), Contains("isr_constant must be off"));
  CHECK_THROWS_WITH(observed({defaults::alpha_at_zero, true, radiation_form::precise}),
                    Contains("isr_constant must be off"));
  CHECK_THROWS_WITH(observed({defaults::alpha_at_m_z, false, radiation_form::precise}), Contains("must be alpha(0)"));
  CHECK_THROWS_WITH(observed({defaults::alpha_at_m_z, true, radiation_form::leading_log, true}),
                    Contains("pairs needs the precise form"));
  CHECK_THROWS_WITH(observed({defaults::alpha_at_m_z, true, radiation_form::leading_log, false, beam_particle::muon}),
                    Contains("muon beams need the precise form"));
  CHECK_THROWS_WITH(radiation_density(precise_with(true, beam_particle::muon), 3, 0.9), Contains("sqrt_s = 3 GeV"));
}
