// Singlets, leptonic widths, and the mass from a level.
#include <qqbar/levels.hpp>

#include "../support/models.hpp"

TEST_CASE("the hyperfine splitting is the closed form of hep-ph/0501042") {
  using namespace detail;
  const double m = 4.9, a = 0.25, nl = 4;
  for (const int n : {1, 2, 5}) {
    double harmonic = 0, trigamma = zeta2;
    for (int k = 1; k < n; ++k) {
      harmonic += 1.0 / k;
      trigamma -= 1.0 / (k * k);
    }
    const double expected = 1.75 * CA * std::log(CF * a / n) - CF / 2 + 1.5 * (1 - ln2) * TF +
                            (12 * n * n * trigamma - 11 * n - 15) / (9 * n) * nl * TF +
                            (393 + 95 * n + 126 * n * harmonic - 264 * n * n * trigamma) / (72 * n) * CA;
    CHECK(hyperfine_correction<double>(n, m, {4, a, m * CF * a / n}, 0) == close_to(a / pi * expected, 1e-12));
  }
}

TEST_CASE("singlets and leptonic widths agree with an independent implementation") {
  CHECK(singlet_level(top_with({}), 1) == close_to(0.684035801831, 1e-7));
  CHECK(singlet_level(top_with({171.5, 1.33, 30}, order::n3lo, scheme::ps), 2) == close_to(2.5417011952, 1e-7));
  CHECK(singlet_level(bottom_with({4.532, 4.532}), 1) == close_to(0.323231756218, 1e-7));
  CHECK(leptonic_width(top_with({}, order::n3lo, scheme::ps), 1) == close_to(1.62375831922e-05, 1e-7));
  CHECK(leptonic_width(bottom_with({4.532, 4.532}), 2) == close_to(3.0538761115e-07, 1e-7));
  CHECK(hyperfine_splitting(top_with({}, order::nlo), 1) == 0);
}

TEST_CASE("the leptonic width of the Upsilon is that of arXiv:1401.3005") {
  const auto kev = [](const std::string& mass) {
    const runtime::model model =
        model_with("bottom", "mu=3.5;expand_s=true;beyond_qcd=none;three_loop_cv=2014;alpha=0.0075586;" + mass);
    return 1e6 * leptonic_width(model.bottom(""), 1);
  };
  CHECK(kev("scheme=pole;mass=4.911") == Approx(1.04).margin(0.005));
  CHECK(kev("scheme=ps;mass=4.484") == Approx(1.08).margin(0.005));
}

TEST_CASE("bottom singlets come with a warning") {
  CHECK(singlet_warnings(bottom_with({}), 1).has("bottom_singlet"));
  CHECK(singlet_warnings(top_with({}), 1).empty());
}

TEST_CASE("the mass from a level gives that level back") {
  using D = runtime::gradient;
  const measured_level eta_t{1, 343.5, 0.2, spin::singlet};
  auto g = scalar_cast<D>(top_parameters<>{});
  g.alpha_s.gradient[1] = 1;
  const basic_any_top<D> model{{}, g};
  const level_mass found = mass_from_level(model, eta_t);
  CHECK(state_mass(top_with({found.mass}), 1, spin::singlet) == close_to(343.5, 1e-12));
  const level_mass moved = mass_from_level(model, {1, 343.7, 0, spin::singlet});
  CHECK(found.error == close_to(moved.mass - found.mass, 1e-4));
  CHECK(found.msbar_error == close_to(moved.msbar_mass - found.msbar_mass, 1e-4));

  const auto with_coupling = [&](double alpha_s) {
    return g.alpha_s = alpha_s, mass_from_level(model.with(g), eta_t).mass;
  };
  CHECK(solve_mass(model, eta_t).gradient[1] == close_to(support::slope(with_coupling, 0.1184, 1e-4), 1e-7));
  CHECK_THROWS_WITH(mass_from_level(model, {1, -3}), Contains("mass of the level = -3 GeV"));
}
