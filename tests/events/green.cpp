// The Green function in momentum space, against another solver, closed forms and the optical theorem.
#include <boost/math/quadrature/gauss_kronrod.hpp>

#include <qqbar/detail/momentum/rescattering.hpp>
#include <qqbar/green_function.hpp>
#include <qqbar/origin_green.hpp>

#include "../support/models.hpp"

namespace {

using complex_number = std::complex<double>;

/// A pole mass of 173 GeV and alpha_s = 0.12 at mu = 80 GeV, in pure QCD.
top_parameters<> plain_qcd(double width = 1.33) {
  top_parameters<> p{173, width};
  p.alpha_s = 0.12;
  p.mu_alpha_s = p.mu;
  p.beyond_qcd = beyond_qcd::none;
  return p;
}

green_function plain_green(order at, colour c = colour::singlet, const top_parameters<>& p = plain_qcd()) {
  return green_function{top_with(p, at, scheme::pole), c};
}

double distance(const complex_number& a, const complex_number& b) { return std::abs(a / b - 1.0); }
double distance(const detail::momentum::number& a, const complex_number& b) {
  return distance(complex_number{a.re, a.im}, b);
}

template <class Function>
auto integral(const Function& f, double low, double high) {
  return boost::math::quadrature::gauss_kronrod<double, 31>::integrate(f, low, high, 12, 1e-9);
}

}  // namespace

// TOPPIK, by M. Jezabek and T. Teubner, as distributed with WHIZARD 2.4.1, with 1200 nodes and a tolerance of 1e-6. Its
// P-wave kernel has the tree-level potential alone, so for the P wave we completed it.
TEST_CASE("the Green function agrees with TOPPIK") {
  struct vertex_row {
    colour c;
    order at;
    wave w;
    double energy, momentum;
    complex_number vertex;
  };
  const vertex_row vertices[] = {
      {colour::singlet, order::lo, wave::s, -2.5, 30.02115074, {3.02610353, 0.90389116}},
      {colour::singlet, order::lo, wave::s, 4, 50.03459691, {1.81199776, 0.983415111}},
      {colour::singlet, order::nlo, wave::s, 0, 100.0839589, {1.53038251, 0.242651832}},
      {colour::singlet, order::n2lo, wave::s, 0, 6.025936006, {-1.4563985, 0.304943094}},
      {colour::octet, order::n2lo, wave::s, -2.5, 12.03233582, {0.836683178, -0.034144672}},
      {colour::singlet, order::lo, wave::p, -2.5, 19.98255632, {2.08346227, 0.290809911}},
      {colour::singlet, order::lo, wave::p, 4, 30.02115074, {1.45221804, 1.48339383}},
      {colour::singlet, order::n2lo, wave::p, -2.5, 50.03459691, {1.76725106, 0.0944040163}},
      {colour::singlet, order::n2lo, wave::p, 4, 100.0839589, {1.33849161, 0.0325997864}},
  };
  for (const vertex_row& r : vertices) {
    CAPTURE(name_of(r.c), name_of(r.at), name_of(r.w), r.energy, r.momentum);
    CHECK(distance(plain_green(r.at, r.c).at(r.energy, r.w).vertex(r.momentum), r.vertex) < 3e-5);
  }
  struct origin_row {
    colour c;
    order at;
    double energy, scaled;  // 8 pi/m^2 Im G(0, 0)
  };
  const origin_row origins[] = {
      {colour::singlet, order::lo, -2.5, 0.462506401}, {colour::singlet, order::lo, 4, 1.0130971},
      {colour::singlet, order::nlo, 0, 0.950720601},   {colour::singlet, order::n2lo, -2.5, 1.09541715},
      {colour::singlet, order::n2lo, 4, 1.03193864},   {colour::octet, order::n2lo, 4, 0.2478552},
  };
  for (const origin_row& r : origins) {
    const double origin = plain_green(r.at, r.c).at(r.energy).imaginary_part_at_origin();
    CHECK(8 * detail::pi / (173 * 173) * origin == close_to(r.scaled, 2e-5));
  }
}

TEST_CASE("the Green function obeys the optical theorem at every order and in both colours") {
  const order at = GENERATE(order::lo, order::nlo, order::n2lo, order::n3lo);
  const colour c = GENERATE(colour::singlet, colour::octet);
  const double energy = GENERATE(-8.0, -2.5, 4.0), m = 173, width = 1.33, last = 1e8;
  const auto pair = detail::momentum::pair_of(top_with(plain_qcd(), at, scheme::pole), c == colour::octet);
  // The integral needs momenta beyond the public range. The phase of rescattering must not change it.
  const auto vertex = detail::momentum::rescattered_vertex(pair, energy, 0, GENERATE(0.0, 0.16));
  const auto density = [&](double log_p) {
    const double p = std::exp(log_p);
    return p * p * p * norm(vertex(p)) / std::norm(complex_number{p * p / m - energy, width});
  };
  const double decays = width / (2 * detail::pi2) * (integral(density, -6, std::log(last)) + m * m / last);
  CHECK(decays == close_to(plain_green(at, c).at(energy).imaginary_part_at_origin(), 1e-6));
}

TEST_CASE("at LO the vertex is the Coulomb integral, over the whole range") {
  const colour c = GENERATE(colour::singlet, colour::octet);
  const int l = GENERATE(0, 1);
  const double energy = GENERATE(-100.0, -8.0, 10.0, 500.0), p = GENERATE(0.0, 42.0, 1000.0);
  const complex_number k = std::sqrt(-173.0 * complex_number{energy, 1.33});
  const complex_number lambda = 173 * 0.12 * (c == colour::singlet ? 4.0 / 3 : -1.0 / 6) / (2.0 * k);
  const auto integrand = [&](double t) {
    const double x = std::exp(t);
    return std::exp((l + 1.0 - lambda) * t) *
           std::pow(4.0 * k * k / (k * k * (1 + x) * (1 + x) + p * p * (1 - x) * (1 - x)), l + 1);
  };
  const complex_number expected = 1.0 + lambda * (integral(integrand, -40, -4) + integral(integrand, -4, 0));
  CAPTURE(l, energy, p);
  CHECK(distance(plain_green(order::lo, c).at(energy, static_cast<wave>(l)).vertex(p), expected) < 1e-6);
}

// The values come from a separate program in Python, with 20 nodes on shorter panels.
TEST_CASE("the N3LO vertex, its rescattering phase and its dipole part agree with a finer rule") {
  using namespace detail::momentum;
  const quark_pair pair{173, 1.33, static_potential({5, 0.12, 80}, 3, false, 0.0034, {1, 1, 1})};
  struct vertex_row {
    double phase, energy, momentum;
    complex_number s, p;
  };
  const vertex_row vertices[] = {
      {0, -2.5, 0, {-3.12077146116, 10.3834050091}, {3.88782085687, 3.686199457}},
      {0, -2.5, 173, {1.31107076253, 0.0946197600998}, {1.15204936713, 0.00165895884375}},
      {0, 4, 77, {1.72399557927, 0.53467612881}, {1.54431777246, 0.105217657961}},
      {0, -20, 26, {1.83648222583, 0.0454884237645}, {1.51113319758, 0.0233149437092}},
      {0, 0, 10, {-1.83457002131, 0.22469641168}, {-1.69407118, 2.06201451091}},
      {0, 35, 0, {0.820636994794, 0.316876806008}, {0.880466841829, 0.244478377202}},
      {0, 35, 173, {1.27587513384, 0.128985149538}, {1.18871611267, 0.0229163571916}},
      {0.16, -2.5, 77, {0.81690276773, 1.55020605338}, {1.13654566693, 0.894724653025}},
      {0.16, 4, 26, {-1.03184084546, 0.660182591613}, {-0.806574585273, 1.22451348211}},
  };
  for (const vertex_row& r : vertices) {
    CHECK(distance(rescattered_vertex(pair, r.energy, 0, r.phase)(r.momentum), r.s) < 4e-7);
    CHECK(distance(rescattered_vertex(pair, r.energy, 1, r.phase)(r.momentum), r.p) < 4e-7);
  }
  struct dipole_row {
    double energy, momentum;
    complex_number ratio;
  };
  for (const dipole_row& r : std::vector<dipole_row>{
           {-2.5, 10, {0.455878952115, 0.170332659951}},
           {-2.5, 26, {1.13071511954, 0.650128700837}},
           {-2.5, 77, {2.08637348185, 1.41593974758}},
           {4, 10, {0.0439390137097, 0.314562060801}},
           {4, 26, {0.325285168976, 0.627817569513}},
           {4, 77, {1.25209436901, 1.39389622672}},
       }) {
    const auto [plain, dipole] = dipole_vertices(pair, r.energy);
    CHECK(distance(r.momentum * dipole(r.momentum) / plain(r.momentum), r.ratio) < 4e-7);
  }
}

TEST_CASE("the exact solution differs from the series of the cross section by the next order") {
  const int loops = GENERATE(1, 2, 3);
  const auto gap = [&](double x) {
    top_parameters<> p = plain_qcd();
    p.contributions.v_coulomb = {x, x * x, x * x * x};
    const any_top top = top_with(p, static_cast<order>(loops), scheme::pole);
    const terms_by_order series = origin_green{top}(-1).coulomb;
    return green_function{top}.at(-1).imaginary_part_at_origin() -
           (series[0] + series[1] + series[2] + series[3]).imag();
  };
  CHECK(std::log2(gap(0.2) / gap(0.1)) == Approx(loops + 1).margin(0.15));
}

TEST_CASE("the potential follows the model: its factors, QED, and N2LO at most for the octet") {
  top_parameters<> p = plain_qcd();
  p.contributions.v_coulomb = {1, 0, 0};
  const auto vertex = [](const green_function& g) { return g.at(-2).vertex(20); };
  CHECK(vertex(plain_green(order::n3lo, colour::singlet, p)) == vertex(plain_green(order::nlo)));
  CHECK(vertex(plain_green(order::n3lo, colour::octet)) == vertex(plain_green(order::n2lo, colour::octet)));
  CHECK(plain_green(order::n3lo, colour::octet).order() == order::n2lo);

  const auto pair = detail::momentum::pair_of(top_with({}), false);
  const auto expected =
      detail::momentum::static_potential({5, 0.120800099701, 80}, 3, false, 0.00344680205705, {1, 1, 1});
  CHECK(pair.mass == close_to(173.284173754, 1e-9));
  CHECK(pair.potential.strength(0.05) == close_to(expected.strength(0.05), 1e-9));
}

TEST_CASE("arrays of momenta give the single values, and the Green function is the vertex times the free one") {
  const green_at_energy g = plain_green(order::n3lo).at(1.5, wave::p);
  const std::vector<double> momenta{0, 16, 300};
  const std::vector<complex_number> values = g.vertex(momenta);
  for (std::size_t i = 0; i < momenta.size(); ++i) CHECK(values[i] == g.vertex(momenta[i]));
  CHECK(distance(g.green(16), values[1] / complex_number{16.0 * 16 / 173 - 1.5, -1.33}) < 1e-14);
}

TEST_CASE("a table follows its Green function, and its weight is the squared vertex") {
  const colour c = GENERATE(colour::singlet, colour::octet);
  const green_function g = plain_green(order::n3lo, c);
  const green_table table{g, {-20, 30}};
  double worst = 0;
  for (const double energy : {-20.0, -7.3, -2.61, -0.4, 0.3, 5.9, 30.0}) {
    for (const wave w : {wave::s, wave::p}) {
      const green_at_energy exact = g.at(energy, w);
      for (int i = 0; i <= 100; ++i) {
        const double p = 346 * (i / 100.0) * (i / 100.0);
        worst = std::max(worst, distance(table.vertex(energy, p, w), exact.vertex(p)));
      }
    }
  }
  CHECK(worst < 1e-3);
  CHECK(table.weight(343.5, 20) == close_to(std::norm(g.at(-2.5).vertex(20)), 1e-3));
  CHECK((table.weight(343.5, 20) > 1) == (c == colour::singlet));
  CHECK(table.covers(376, 346));
  CHECK_FALSE(table.covers(376.1, 20));
  CHECK_THROWS_WITH(table.weight(400, 20), Contains("pair_mass = 400 GeV, must be between 326 and 376 GeV"));
}

TEST_CASE("the Green function refuses what it cannot solve, and warns where it is relativistic") {
  const green_function g = plain_green(order::nlo);
  CHECK_THROWS_WITH(plain_green(order::nlo, colour::singlet, plain_qcd(0.09)),
                    Contains("width = 0.09 GeV, must be at least 0.1 GeV"));
  CHECK_THROWS_AS(g.at(501), energy_error);
  CHECK_THROWS_AS(g.at(std::nan("")), energy_error);
  CHECK_THROWS_WITH(g.at(0).vertex(-1), Contains("momentum = -1 GeV, must be between 0 and 1000 GeV"));
  CHECK_THROWS_WITH(g.at(0, wave::p).imaginary_part_at_origin(), Contains("wave = p"));
  CHECK_THROWS_WITH(green_table(g, {5, -5}), Contains("highest energy of the table = -5 GeV"));
  CHECK(g.warnings(10).empty());
  CHECK(g.warnings(100).has("energy_range"));
  top_parameters<> low_scale;
  low_scale.mu = 10;
  CHECK(green_function{top_with(low_scale)}.warnings(0).has("far_mu"));
}
