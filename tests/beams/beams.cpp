// Convolutions against direct quadrature of their definitions.
#include <boost/math/quadrature/gauss.hpp>
#include <boost/math/quadrature/gauss_kronrod.hpp>
#include <qqbar/beams.hpp>
#include <qqbar/uncertainty.hpp>

#include "../support/models.hpp"

namespace {

template <class Function>
double integral(const Function& f, double from, double to) {
  return boost::math::quadrature::gauss_kronrod<double, 31>::integrate(std::function<double(double)>{f}, from, to, 12,
                                                                       1e-10);
}

template <class Function>
double radiated(const Function& sigma, double sqrt_s, double cut) {
  if (sqrt_s <= cut) return 0;
  const double beta = isr_exponent(sqrt_s);
  const auto integrand = [&](double t) {
    return modified_luminosity_function(t, beta) * sigma(sqrt_s * std::sqrt(1 - std::pow(t, 1 / beta)));
  };
  return integral(integrand, 0, std::pow(1 - cut * cut / (sqrt_s * sqrt_s), beta));
}

template <class Function>
double smeared(const Function& sigma, double sqrt_s, double spread) {
  return integral(
      [&](double g) { return std::exp(-g * g / 2) / std::sqrt(2 * detail::pi) * sigma(sqrt_s + spread * g); }, -8, 8);
}

double lorentzian(double q) { return 1 / ((q - 344) * (q - 344) + 1.33 * 1.33); }

const beams fcc_ee{initial_state_radiation{}, energy_spread::relative_per_beam(0.00186)};

any_top with_constant(top_parameters<> p = {}) {
  p.isr_constant = true;
  return top_with(p);
}

}  // namespace

TEST_CASE("the radiation functions agree with an independent implementation, and are normalised") {
  CHECK(isr_exponent(344) == close_to(0.12757461238, 1e-10));
  CHECK(luminosity_function(0.1, 0.125) == close_to(0.0773622863919, 1e-10));
  CHECK(modified_luminosity_function(0.9, 0.125) == close_to(0.733042480816, 1e-10));
  CHECK(observed_cross_section(lorentzian, {initial_state_radiation{}, {}, {}, 330}, 344) ==
        close_to(0.33169827, 1e-7));
  CHECK(integral([](double t) { return modified_luminosity_function(t, 0.125); }, 0, 1) == close_to(1, 2e-4));
  CHECK_THROWS_WITH(luminosity_function(1, 0.125), Contains("x = 1, must be above 0 and below 1"));
}

TEST_CASE("radiation and spread give the double integral, with the constant switched on") {
  const any_top model = with_constant();
  const auto sigma = [&](double q) { return model.cross_section(q); };
  for (const double q : {331.0, 340.0, 343.6, 365.0}) {
    INFO("sqrt_s = " << q);
    CHECK(observed_cross_section(top_with({}), {initial_state_radiation{}}, q) ==
          close_to(radiated(sigma, q, 330), 1e-7));
    if (q < 340) continue;
    const double expected = smeared([&](double c) { return radiated(sigma, c, 330); }, q, 0.00186 * q / std::sqrt(2.0));
    CHECK(observed_cross_section(top_with({}), fcc_ee, q) == close_to(expected, 1e-7));
  }
  const beams without{initial_state_radiation{defaults::alpha_at_m_z, false}};
  CHECK(observed_cross_section(top_with({}), without, 344) ==
        close_to(radiated([](double q) { return top_with({}).cross_section(q); }, 344, 330), 1e-7));
}

TEST_CASE("a narrow width and a weak radiation are resolved too") {
  top_parameters<> p;
  p.width = 0.02;
  p.beyond_qcd = beyond_qcd::none;
  const any_top model = with_constant(p);
  const prepared_beams prepared{model, {initial_state_radiation{}}, {344.5}};
  CHECK(prepared(model)[0] ==
        close_to(radiated([&](double q) { return model.cross_section(q); }, 344.5, prepared.lowest_energy()), 1e-6));

  const beams weak{initial_state_radiation{1e-4}, {}, {}, 330};
  const double beta = isr_exponent(344, 1e-4);
  const auto rest = [&](double y) {
    return luminosity_function(1 - y, beta) * (lorentzian(344 * std::sqrt(1 - y)) - lorentzian(344));
  };
  const double y_end = 1 - 330.0 * 330 / (344 * 344),
               flat = observed_cross_section([](double) { return 1; }, weak, 344);
  CHECK(observed_cross_section(lorentzian, weak, 344) ==
        close_to(flat * lorentzian(344) + integral(rest, 1e-12, y_end), 1e-7));
}

TEST_CASE("the three ways to state a spread mean what they say") {
  const auto variance = [](const energy_spread& spread) {
    return observed_cross_section([](double q) { return 1 + (q - 350) * (q - 350); }, {{}, spread, {}, 300}, 350) - 1;
  };
  CHECK(variance(energy_spread::in_sqrt_s(0.5)) == close_to(0.25, 1e-8));
  CHECK(variance(energy_spread::relative_per_beam(0.002)) == close_to(2 * 0.35 * 0.35, 1e-8));
  CHECK(variance(energy_spread::in_sqrt_s([](double q) { return q / 700; })) == close_to(0.25, 1e-8));
  CHECK(variance(energy_spread::in_sqrt_s(0.0)) == Approx(0).margin(1e-12));
  CHECK_THROWS_WITH(energy_spread::relative_per_beam(0.186),
                    Contains("relative spread per beam = 0.186, must be between 0 and 0.02"));
}

TEST_CASE("a spectrum with unequal bins, a delta peak, a tail to zero and any sum composes with the rest") {
  const std::vector<spectrum_bin> bins{
      {1, 1, 40}, {0, 0.9, 2}, {0.9, 0.99, 18}, {0.99, 0.999999, 30}, {1.001, 1.003, 5}};
  beams b{{}, {}, luminosity_spectrum::from_histogram(bins), 330};
  const auto folded = [&](const auto& f) {
    double sum = 0;
    for (const spectrum_bin& bin : bins) {
      const double from = std::max(346 * bin.low, 330.0), to = 346 * bin.high;
      if (to >= from)
        sum += bin.weight / 95 * (bin.low == bin.high ? f(to) : integral(f, from, to) / (346 * (bin.high - bin.low)));
    }
    return sum;
  };
  CHECK(observed_cross_section(lorentzian, b, 346) == close_to(folded(lorentzian), 1e-8));
  b.radiation.emplace();
  CHECK(observed_cross_section(lorentzian, b, 346) ==
        close_to(folded([](double c) { return radiated(lorentzian, c, 330); }), 1e-6));
  // It vanishes at the cut, so that the order of the two convolutions does not matter there.
  const auto peak = [](double q) { return std::exp(-(q - 344) * (q - 344) / 4); };
  b.radiation.reset();
  b.spread = energy_spread::in_sqrt_s(0.4);
  CHECK(observed_cross_section(peak, b, 346) ==
        close_to(folded([&](double c) { return smeared(peak, c, 0.4); }), 1e-8));
}

TEST_CASE("beam events give the mean over the events") {
  std::vector<beam_event> events;
  double sum = 0, weights = 0;
  for (int i = 0; i < 5000; ++i) {
    events.push_back(
        {1.002 - 0.03 * std::pow(std::fmod(i * 0.618034, 1), 4), 1 - 0.02 * std::pow(i / 5000.0, 6), 1.0 + i % 3});
    sum += events.back().weight * lorentzian(345 * std::sqrt(events.back().x1 * events.back().x2));
    weights += events.back().weight;
  }
  CHECK(observed_cross_section(lorentzian, {{}, {}, luminosity_spectrum::from_events(events), 330}, 345) ==
        close_to(sum / weights, 2e-7));
}

TEST_CASE("a point does not depend on the others") {
  const any_top model = top_with({});
  CHECK(observed_cross_sections(model, fcc_ee, {335, 343, 370})[1] == observed_cross_section(model, fcc_ee, 343));
}

TEST_CASE("prepared beams stay accurate near their reference, and far from it") {
  const prepared_beams prepared{top_with({}), fcc_ee, {341, 344}};
  for (const top_parameters<>& p : {top_parameters<>{171.65, 1.2}, top_parameters<>{170.2, 0.9}}) {
    CHECK(prepared(top_with(p))[1] == close_to(observed_cross_section(top_with(p), fcc_ee, 344), 1e-6));
  }
}

TEST_CASE("derivatives pass through the beams") {
  const auto at = [](double mass) { return observed_cross_section(top_with({mass}), fcc_ee, 343); };
  CHECK(model_with("top", "").jacobian(fcc_ee, {343}, {"mass"})[0] == close_to(support::slope(at, 171.5, 0.01), 1e-6));
}

TEST_CASE("below the valid range the cross section counts as zero, and outside it no beam may be") {
  const any_top nlo = top_with({}, order::nlo);
  CHECK(prepared_beams(nlo, {initial_state_radiation{}, {}, {}, 250}, {344}).lowest_energy() == nlo.valid_range().low);
  CHECK(prepared_beams(top_with({}), fcc_ee, {344}).lowest_energy() == 330);
  CHECK_THROWS_AS(observed_cross_section(nlo, fcc_ee, 500), energy_error);
  CHECK_THROWS_WITH(observed_cross_section(nlo, fcc_ee, 320), Contains("sqrt_s = 320 GeV, must be between"));
  CHECK_THROWS_WITH(observed_cross_section(lorentzian, fcc_ee, 344), Contains("lowest_energy is unset"));
  CHECK_THROWS_WITH(observed_cross_section(top_with({171.5, 0}), fcc_ee, 350), Contains("width = 0 GeV"));
  const beams cut{initial_state_radiation{}, {}, {}, 330};
  CHECK_THROWS_WITH(observed_cross_section([](double q) { return std::sqrt(q - 340); }, cut, 344),
                    Contains("must be finite"));
  CHECK_THROWS_WITH(observed_cross_section([](double q) { return std::sin(1e9 * q); }, cut, 344),
                    Contains("do not resolve"));
}

TEST_CASE("bad spectra are refused") {
  CHECK_THROWS_WITH(luminosity_spectrum::from_histogram({{0.9, 1, -1}}), Contains("spectrum weight = -1"));
  CHECK_THROWS_WITH(luminosity_spectrum::from_histogram({{340, 350, 1}}), Contains("must be between 0 and 1.5"));
  CHECK_THROWS_WITH(luminosity_spectrum::from_histogram({{0.9, 1, 1}, {0.95, 1.1, 1}}),
                    Contains("where the bin before ends"));
  CHECK_THROWS_WITH(luminosity_spectrum::from_events({}), Contains("sum of the spectrum weights = 0"));
}

TEST_CASE("a scale band has the true extrema, also inside the range") {
  const any_top model = top_with({});
  bool interior = false;
  for (const double q : {341.0, 343.5, 347.0}) {
    const band<> b = scale_band(model, {q}).front();
    double low = b.central, high = b.central;
    for (int i = 0; i <= 3000; ++i) {
      const double sigma = top_with({171.5, 1.33, 50 + 0.1 * i}).cross_section(q);
      low = std::min(low, sigma);
      high = std::max(high, sigma);
    }
    CHECK(b.low == close_to(low, 1e-7));
    CHECK(b.high == close_to(high, 1e-7));
    interior = interior || (b.mu_at_high > 51 && b.mu_at_high < 349);
  }
  CHECK(interior);

  const band<> one = scale_band(model, fcc_ee, {343}).front(),
               both = scale_band(model, fcc_ee, {343}, {{}, scale_range{175, 700}}).front();
  CHECK(one.high == close_to(observed_cross_section(top_with({171.5, 1.33, one.mu_at_high}), fcc_ee, 343), 1e-6));
  CHECK(both.low < one.low);
  CHECK(both.high > one.high);
}
