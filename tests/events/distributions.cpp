// The distributions of drawn events, against quadrature and closed forms.
#include <map>

#include "support.hpp"

namespace {

using support::average, support::for_events, support::pair_view, support::with_polarisation;

/// From a separate program in Python, which integrates the event density by quadrature to 1e-6.
struct expected_means {
  order at;
  bool rescattering;
  double w_width, m_bottom, sqrt_s;
  int helicity;
  /// p, A_FB, the spin along z, along the transverse momentum and along the normal, C_zz, the larger and smaller mass
  std::array<double, 8> means;
};

// clang-format off
const expected_means by_quadrature[] = {
    {order::n3lo, true, 2.085, 0, 335, -1,
     {37.56326, 0.08340038, -0.996733, -0.06612064, -0.005817413, 0.9941461, 172.8191, 151.4314}},
    {order::n3lo, true, 2.085, 0, 335, 1,
     {37.62323, 0.1070243, 0.994879, 0.08484995, -0.007465252, 0.9904355, 172.8186, 151.3961}},
    {order::n3lo, true, 2.085, 0, 340, -1,
     {30.53801, 0.0578362, -0.998232, -0.04576579, -0.006980194, 0.9968597, 172.8991, 159.8369}},
    {order::n3lo, true, 2.085, 0, 340, 1,
     {30.57558, 0.07426625, 0.9972407, 0.05876688, -0.008963119, 0.9948765, 172.8989, 159.8169}},
    {order::n3lo, true, 2.085, 0, 344, -1,
     {18.98546, 0.02045238, -0.9993979, -0.01613974, -0.01887544, 0.9988914, 173.0311, 168.0715}},
    {order::n3lo, true, 2.085, 0, 344, 1,
     {18.99945, 0.02627388, 0.9990446, 0.0207337, -0.02424807, 0.9981847, 173.031, 168.0655}},
    {order::n3lo, true, 2.085, 0, 350, -1,
     {32.30837, 0.09165475, -0.9962636, -0.072346, -0.03512615, 0.9927673, 173.2846, 170.2202}},
    {order::n3lo, true, 2.085, 0, 350, 1,
     {32.32452, 0.1171384, 0.9939655, 0.09246104, -0.04489261, 0.9881701, 173.2842, 170.2121}},
    {order::n3lo, true, 2.085, 0, 365, -1,
     {59.26975, 0.1728187, -0.9885131, -0.1375971, -0.03115682, 0.9786754, 173.8103, 171.1493}},
    {order::n3lo, true, 2.085, 0, 365, 1,
     {59.28231, 0.2183656, 0.9820656, 0.1738612, -0.03936829, 0.9657586, 173.8078, 171.1425}},
    {order::n3lo, false, 2.085, 0, 344, -1,
     {19.84457, 0.02277332, -0.9993833, -0.01797522, -0.01777832, 0.998879, 173.0258, 167.7996}},
    {order::n3lo, false, 2.085, 0, 344, 1,
     {19.8583, 0.02925529, 0.9990274, 0.0230915, -0.02283856, 0.9981671, 173.0257, 167.7937}},
    {order::n3lo, true, 0, 0, 344, -1,
     {18.98867, 0.02045861, -0.9993976, -0.01614468, -0.01887816, 0.9988908, 173.0311, 168.0704}},
    {order::n3lo, true, 0, 0, 344, 1,
     {19.00267, 0.02628186, 0.9990441, 0.02074004, -0.02425156, 0.9981838, 173.031, 168.0645}},
    {order::n3lo, true, 2.085, 4.8, 344, -1,
     {18.98199, 0.02044492, -0.9993985, -0.01613376, -0.01887298, 0.9988923, 173.0311, 168.0732}},
    {order::n3lo, true, 2.085, 4.8, 344, 1,
     {18.99595, 0.0262643, 0.9990455, 0.02072603, -0.02424493, 0.9981863, 173.031, 168.0673}},
    {order::nlo, true, 2.085, 0, 344, -1,
     {19.06803, 0.02301485, -0.9993661, -0.01815978, -0.01827512, 0.9988323, 172.7123, 168.3489}},
    {order::nlo, true, 2.085, 0, 344, 1,
     {19.08268, 0.0295646, 0.998994, 0.02332783, -0.023476, 0.998088, 172.7121, 168.3427}},
};
// clang-format on

std::array<double, 8> observables(const event& e) {
  const pair_view view{e};
  const support::vector3 n = support::direction(view.top), spin = 1.5 * (view.plus - view.minus);
  const double sine = std::hypot(n.x, n.y);
  const auto [light, heavy] = std::minmax(e.particles[slot::top].mass, e.particles[slot::antitop].mass);
  return {support::length(view.top),
          n.z > 0 ? 1.0 : -1.0,
          spin.z,
          (spin.x * n.x + spin.y * n.y) / sine,
          (spin.y * n.x - spin.x * n.y) / sine,
          -9 * view.plus.z * view.minus.z,
          heavy,
          light};
}

}  // namespace

TEST_CASE("the means of drawn events agree with quadrature within their statistical errors") {
  double chi2 = 0;
  for (const expected_means& row : by_quadrature) {
    top_parameters<> p = with_polarisation(row.helicity);
    p.w_width = row.w_width;
    p.m_bottom = row.m_bottom;
    event_options options;
    options.rescattering = row.rescattering;
    const event_generator generator{top_with(p, row.at), {}, row.sqrt_s, options};
    std::array<average, 8> drawn;
    for_events(generator, 100000, [&](const event& e) {
      const std::array<double, 8> values = observables(e);
      for (std::size_t k = 0; k < values.size(); ++k) drawn[k].add(values[k]);
    });
    for (std::size_t k = 0; k < drawn.size(); ++k) {
      CAPTURE(row.sqrt_s, row.helicity, k, drawn[k].mean(), row.means[k]);
      CHECK(std::abs(drawn[k].pull(row.means[k])) < 4.5);
      chi2 += detail::square(drawn[k].pull(row.means[k]));
    }
    CHECK(generator.bound_violations() == 0);
  }
  CHECK(chi2 < 144 + 4 * std::sqrt(2 * 144));
}

// The weights come from a separate program in Python, which agrees with Dirac traces to 5e-14.
TEST_CASE("the two conditional spin densities multiply to the weight of the lepton directions") {
  using namespace detail::events;
  const vector3 plus{2.0 / 3, -1.0 / 3, 2.0 / 3}, minus{-6.0 / 7, 2.0 / 7, 3.0 / 7};
  const auto weight = [&](detail::helicity h, const vector3& momentum) {
    const double p = std::sqrt(dot(momentum, momentum)), energy = std::hypot(173, p);
    const spin_triplet t{{-2, -5}, {-1.5 * p / energy, -0.5 * p / energy}, 173 / energy, (1 / p) * momentum, h};
    return t.norm() * (1 + dot(t.polarisation(), plus)) * (1 + dot(t.partner_polarisation(plus), minus));
  };
  CHECK(weight(detail::left_handed, {6, 8, -24}) == close_to(13.5066940348, 1e-10));
  CHECK(weight(detail::left_handed, {-40, 80, 10}) == close_to(18.8708088638, 1e-10));
  CHECK(weight(detail::right_handed, {6, 8, -24}) == close_to(28.1078384664, 1e-10));
  CHECK(weight(detail::right_handed, {-40, 80, 10}) == close_to(24.2362842078, 1e-10));
}

TEST_CASE("narrow free tops have the asymmetry of the Born cross section, and W bosons of the known helicities") {
  top_parameters<> p = with_polarisation(-1);
  p.mass = 173;
  p.width = 0.1;
  p.alpha_s = 1e-3;
  p.beyond_qcd = beyond_qcd::none;
  p.w_width = p.m_bottom = 0;
  const double sqrt_s = 378, s = sqrt_s * sqrt_s, y = detail::square(p.m_w / p.mass);
  average asymmetry, cosine, cosine2;
  for_events({top_with(p, order::lo, scheme::pole), {}, sqrt_s}, 300000, [&](const event& e) {
    asymmetry.add(e.particles[slot::top].momentum.pz > 0 ? 1 : -1);
    const four_momentum& w = e.particles[slot::w_plus].momentum;
    const auto seen = [&](std::size_t place) {
      return support::direction(support::in_frame_of(w, e.particles[place].momentum));
    };
    const double c = -dot(seen(slot::w_plus_down), seen(slot::b));
    cosine.add(c);
    cosine2.add(c * c);
  });
  const double sin2 = 1 - detail::square(p.m_w / p.m_z), beta2 = 1 - 4 * 173 * 173 / s;
  const double z = (sin2 - 0.5) * s / ((s - p.m_z * p.m_z) * sin2 * (1 - sin2));
  const double v = -2.0 / 3 + (0.25 - 2 * sin2 / 3) * z, a = z / 4;
  CHECK(std::abs(asymmetry.pull(3 * std::sqrt(beta2) * v * a / ((3 - beta2) * v * v + 2 * beta2 * a * a))) < 4);
  const double longitudinal = 1 / (1 + 2 * y), left = 1 - longitudinal;
  CHECK(std::abs(cosine.pull(-left / 2)) < 4);
  CHECK(std::abs(cosine2.pull(longitudinal / 5 + 2 * left / 5)) < 4);
}

TEST_CASE("the helicities share the events as they share the cross section") {
  const beams b{initial_state_radiation{}};
  const event_generator generator{top_with(with_polarisation(0.8, -0.3)), b, 350};
  const double left = 0.2 * 0.7 / 2 * observed_cross_section(top_with(with_polarisation(-1)), b, 350);
  const double right = 1.8 * 1.3 / 2 * observed_cross_section(top_with(with_polarisation(1)), b, 350);
  CHECK(generator.cross_section() == close_to(left + right, 1e-5));
  average helicity;
  for_events(generator, 200000, [&](const event& e) { helicity.add(e.helicity); });
  CHECK(std::abs(helicity.pull((right - left) / (right + left))) < 4);
}

// The expected shifts come from quadrature, to leading order in the velocity.
TEST_CASE("the asymmetry weight adds the rescattering part of the forward-backward asymmetry") {
  const auto [sqrt_s, shift] = GENERATE(std::pair{344.0, 0.018}, std::pair{350.0, 0.007});
  const int h = GENERATE(-1, 1);
  event_options options;
  options.asymmetry_weight = true;
  const event_generator generator{top_with(with_polarisation(h)), {}, sqrt_s, options};
  average weight, added;
  for_events(generator, 100000, [&](const event& e) {
    weight.add(e.weight / generator.cross_section());
    added.add((e.weight / generator.cross_section() - 1) * (e.particles[slot::top].momentum.pz > 0 ? 1 : -1));
  });
  CHECK(weight.mean() == Approx(1).margin(0.005));
  CHECK(added.mean() == Approx(h * shift).margin(0.002));
}

TEST_CASE("without the axial coupling there is no asymmetry, and at LO no rescattering unless asked for") {
  average asymmetry;
  for_events({top_with({}, order::nlo, scheme::ps_shift, channel::s_wave_only), {}, 365}, 20000,
             [&](const event& e) { asymmetry.add(e.particles[slot::top].momentum.pz > 0 ? 1 : -1); });
  CHECK(std::abs(asymmetry.pull(0)) < 4);
  CHECK(event_generator{top_with({}, order::lo), {}, 344}.options().rescattering == false);
  CHECK(event_generator{top_with({}, order::nlo), {}, 344}.options().rescattering == true);
}

TEST_CASE("the W bosons decay by their branching fractions, and a choice of decays scales the rate") {
  const event_generator all{top_with({}), {}, 344};
  average tau, charm;
  for_events(all, 50000, [&](const event& e) {
    tau.add(e.particles[slot::w_plus_down].id == -15 ? 1 : 0);
    charm.add(e.particles[slot::w_minus_up].id == -4 ? 1 : 0);
  });
  CHECK(std::abs(tau.pull(0.1084)) < 4);
  CHECK(std::abs(charm.pull((1 - 3 * 0.1084) / 2)) < 4);
  CHECK(all.cross_section() == close_to(top_with({}).cross_section(344), 1e-14));

  const event_generator semileptonic{top_with({}), {}, 344, {w_decay::muon, w_decay::hadrons, true}};
  CHECK(semileptonic.cross_section() == close_to(2 * 0.1084 * (1 - 3 * 0.1084) * all.cross_section(), 1e-12));
  std::map<std::pair<int, int>, int> seen;
  for_events(semileptonic, 2000, [&](const event& e) {
    const auto kind = [&](std::size_t place) {
      return std::abs(e.particles[place].id) < 6 ? 0 : e.particles[place].id;
    };
    ++seen[{kind(slot::w_plus_down), kind(slot::w_minus_down)}];
  });
  CHECK(seen.size() == 2);
  CHECK(std::abs(seen[{-13, 0}] - seen[{0, 13}]) < 4 * std::sqrt(2000));
}
