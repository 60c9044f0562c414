// The coupling and MSbar masses through the thresholds.
#include <qqbar/running.hpp>

#include "../support/models.hpp"

// The numbers marked CRunDec are output of CRunDec 3.1, by F. Herren and M. Steinhauser (arXiv:1703.03751).
TEST_CASE("the coupling agrees with CRunDec at one to five loops") {
  const running<> five;
  CHECK(five.alpha_s(10, 5) == Approx(0.1791729597).epsilon(0).margin(4e-9));
  CHECK(five.alpha_s(1.777, 3) == Approx(0.31764407024).epsilon(0).margin(6e-9));
  const auto with_loops = [](int loops) { return running<>{{0.1184, defaults::m_z, {}, loops}}; };
  CHECK(with_loops(4).alpha_s(2, 3) == Approx(0.29816826952).epsilon(0).margin(6e-9));
  CHECK(with_loops(3).alpha_s(2, 3) == Approx(0.29812020472).epsilon(0).margin(6e-9));
  CHECK(with_loops(2).alpha_s(3, 4) == Approx(0.25450634663).epsilon(0).margin(5e-9));
  CHECK(with_loops(1).alpha_s(3, 4) == Approx(0.23977776208).epsilon(0).margin(5e-9));
  // CRunDec inverts the series of a threshold, and we the equation.
  CHECK(five.alpha_s(1000, 6) == Approx(0.088731964303).epsilon(0).margin(4e-7));
}

TEST_CASE("running masses agree with CRunDec") {
  const running<> qcd;
  CHECK(qcd.mass({4.203}, 125, 5) == Approx(2.8000457508).epsilon(0).margin(6e-8));
  CHECK(qcd.mass({0.055, defaults::m_z}, 2, 3) == Approx(0.095922627838).epsilon(0).margin(2e-9));
  CHECK(qcd.mass({0.986, 3.0}, 125) == Approx(0.61145963524).epsilon(0).margin(3e-5));
  running_parameters<> p;
  p.threshold_factor = 3;
  CHECK(running<>{p}.mass({0.62, defaults::m_z}, 3, 4) == Approx(0.97362231942).epsilon(0).margin(2e-8));
}

TEST_CASE("one-loop running is its closed form") {
  const running<> qcd{{0.1184, defaults::m_z, {}, 1}};
  for (const double mu : {0.4, 91.0, 1e16}) {
    const double a = 0.1184 / (1 + 0.1184 * 23 / (6 * detail::pi) * std::log(mu / defaults::m_z));
    CHECK(qcd.alpha_s(mu, 5) == close_to(a, 1e-12));
    CHECK(qcd.mass({3, defaults::m_z}, mu, 5) == close_to(3 * std::pow(a / 0.1184, 12.0 / 23), 1e-12));
  }
}

TEST_CASE("a round trip through all thresholds closes") {
  const running<> qcd;
  CHECK(running<>{{qcd.alpha_s(1.2, 3), 1.2}}.alpha_s(defaults::m_z) == close_to(0.1184, 1e-12));
  CHECK(qcd.mass({qcd.mass({0.093, 2.0, 3}, 1e4), 1e4}, 2, 3) == close_to(0.093, 1e-12));
  CHECK(qcd.mass_at_own_scale({qcd.mass({1.28}, 1e4), 1e4}) == close_to(1.28, 1e-11));
  CHECK(qcd.mass_at_own_scale({qcd.mass({162.5}, 10), 10.0}) == close_to(162.5, 1e-11));
}

TEST_CASE("the place of a threshold matters only beyond five loops") {
  const auto dependence = [](double alpha_s) {
    const auto mass = [alpha_s](double factor) {
      return running<>{{alpha_s, 10, 5, 5, factor}}.mass({0.1, 10.0}, 2, 3);
    };
    return mass(4) - mass(0.7);
  };
  CHECK(std::log2(dependence(0.02) / dependence(0.01)) == Approx(5).margin(0.2));
}

TEST_CASE("a mass counts its own quark") {
  const running<> qcd;
  CHECK(qcd.flavours(4.18) == 4);
  CHECK(qcd.mass({4.18, 4.18}, 125) == qcd.mass({4.18, 4.18, 5}, 125, 5));
  CHECK(qcd.mass({4.18}, 125) == Approx(2.782).margin(5e-4));
  CHECK(qcd.flavours(2, {2.4, 1000.0}) == 5);
  CHECK(qcd.flavours(1, {0.53, 1000.0}) == 4);
  CHECK(qcd.flavours(1, {0.093, 2.0}) == 3);
  CHECK_THROWS_WITH(qcd.mass({4.18}, 3, 4), Contains("flavours = 4, must be at least 5"));
  CHECK_THROWS_WITH(qcd.mass_at_own_scale({0.093, 2.0}), Contains("heavy quark"));
}

TEST_CASE("running refuses the Landau pole, and says where it may go") {
  const running<> qcd;
  CHECK_THROWS_WITH(qcd.alpha_s(0.3), Contains("mu = 0.3 GeV, must be at least") && Contains("Landau pole"));
  CHECK_THROWS_WITH(qcd.mass({0.1, 0.3}, 10), Contains("mass_scale = 0.3 GeV"));
  CHECK_THROWS_WITH(qcd.alpha_s(10, 7), Contains("flavours = 7"));
  CHECK_THROWS_WITH((running<>{{0.1184, 91, {}, 6}}), Contains("loops = 6"));
  bottom_parameters<> p{4.5, 0.3};
  CHECK_THROWS_WITH(alpha_s(p), Contains("at least 0.5884 GeV"));
  p.mu = 0.5884;
  CHECK(alpha_s(p) == Approx(1).margin(2e-3));
}

TEST_CASE("running has exact derivatives") {
  const auto mass = [](auto alpha_s, auto bottom, auto mu, auto given) {
    using T = decltype(alpha_s);
    running_parameters<T> p{alpha_s};
    p.bottom_mass = bottom;
    const running<T> qcd{p};
    return qcd.mass({given, T{3}}, mu) + qcd.mass_at_own_scale({given, T{3}});
  };
  using D = runtime::gradient;
  const D exact = mass(D::variable(0.118, 0), D::variable(4.2, 1), D::variable(500, 2), D::variable(0.99, 3));
  CHECK(exact.gradient[0] ==
        close_to(support::slope([&](double x) { return mass(x, 4.2, 500.0, 0.99); }, 0.118, 1e-4), 1e-7));
  CHECK(exact.gradient[1] ==
        close_to(support::slope([&](double x) { return mass(0.118, x, 500.0, 0.99); }, 4.2, 1e-2), 1e-7));
  CHECK(exact.gradient[2] ==
        close_to(support::slope([&](double x) { return mass(0.118, 4.2, x, 0.99); }, 500, 1), 1e-7));
  CHECK(exact.gradient[3] ==
        close_to(support::slope([&](double x) { return mass(0.118, 4.2, 500.0, x); }, 0.99, 1e-3), 1e-7));
}

TEST_CASE("a model has the coupling of its light flavours") {
  const running<> four_loops{{0.1184, defaults::m_z, {}, 4}};
  for (int flavours = 3; flavours <= 6; ++flavours) {
    const std::string options = "mu=20;light_flavours=" + std::to_string(flavours);
    for (const char* quark : {"top", "bottom"}) {
      CHECK(model_with(quark, options + ";order=lo").common().alpha_s() ==
            close_to(four_loops.alpha_s(20, flavours), 1e-12));
    }
  }
  CHECK(model_with("bottom", "light_flavours=3;mu=1.5").common().alpha_s() == Approx(0.352).margin(5e-4));
  CHECK(model_with("bottom", "light_flavours=3;mu=1.777;alpha_s=0.32;mu_alpha_s=1.777").common().alpha_s() ==
        close_to(0.32, 1e-14));
}

TEST_CASE("a charm mass at its own scale is run to mu") {
  const double at_mu = running<>{{0.1184, defaults::m_z, {}, 4}}.mass({1.273}, 4.5, 4);
  bottom_parameters<> own, run;
  own.light_mass = *(own.light_mass_scale = 1.273);
  run.light_mass = at_mu;
  CHECK(bottom_with(own).energy_level(1) == close_to(bottom_with(run).energy_level(1), 1e-10));
  CHECK(bottom_with(own).r_ratio(10.5) == close_to(bottom_with(run).r_ratio(10.5), 1e-10));
}
