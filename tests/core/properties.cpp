// Seeded tests over the whole range of parameters, and exact derivatives.
#include <random>

#include "../support/models.hpp"

namespace {

class random_inputs {
 public:
  double between(double low, double high) {
    return low + (high - low) * (static_cast<double>(engine_() >> 11) * 0x1p-53);
  }
  double spread(double low, double high) { return low * std::pow(high / low, between(0, 1)); }
  int below(int count) { return static_cast<int>(engine_() % static_cast<unsigned>(count)); }

  configuration any_configuration() {
    return {static_cast<order>(below(4)), static_cast<scheme>(below(6)), static_cast<channel>(below(3))};
  }

  top_parameters<> any_top() {
    top_parameters<> p;
    p.mass = between(150, 190);
    p.width = below(10) == 0 ? 0 : spread(1e-3, 10);
    p.mu = spread(15, 700);
    p.mu_w = spread(15, 700);
    p.alpha_s = between(0.1, 0.13);
    p.m_higgs = spread(60, 1000);
    p.yukawa_factor = between(0, 2);
    p.resum_poles = below(33);
    p.expand_s = below(2) == 0;
    p.isr_constant = below(4) == 0;
    if (below(3) == 0) p.invariant_mass_cut = spread(1, 200);
    return p;
  }

 private:
  std::mt19937_64 engine_{2016};
};

/// The energy from which x counts, and its unit.
std::pair<double, double> origin_and_rydberg(const any_top& model) {
  const top_parameters<>& p = model.parameters();
  const bool insertion = detail::is_insertion(model.configuration().scheme);
  const double origin = insertion ? 2 * pole_mass(p, model.configuration().scheme, order::lo) : model.threshold();
  return {origin, (insertion ? p.mass : model.pole_mass()) * detail::square(2 * model.alpha_s() / 3)};
}

}  // namespace

TEST_CASE("every energy gives a finite number, the same singly and in arrays") {
  random_inputs random;
  for (int trial = 0; trial < 400; ++trial) {
    const any_top model{random.any_configuration(), random.any_top()};
    const auto [origin, rydberg] = origin_and_rydberg(model);
    std::vector<double> sqrt_s{model.threshold() + (model.parameters().width == 0 ? 1e-9 : 0), 40, 1e5};
    for (const int n : {1, 2, 5, 8, 30}) sqrt_s.push_back(origin - rydberg / (n * n));
    for (int i = 0; i < 30; ++i) sqrt_s.push_back(origin + random.between(-12, 12));
    for (int i = 0; i < 12; ++i) sqrt_s.push_back(origin + (i % 2 == 0 ? 1 : -1) * random.spread(1e-8, 200));
    const std::vector<double> together = model.cross_sections_at(sqrt_s);
    for (std::size_t i = 0; i < sqrt_s.size(); ++i) {
      INFO("trial " << trial << ", sqrt_s = " << sqrt_s[i]);
      const double alone = model.cross_section(sqrt_s[i]);
      REQUIRE(std::isfinite(alone));
      REQUIRE(together[i] == Approx(alone).epsilon(1e-10).margin(1e-11));
    }
  }
}

TEST_CASE("the cross section is continuous from one table to the next") {
  random_inputs random;
  for (int trial = 0; trial < 400; ++trial) {
    const any_top model{random.any_configuration(), random.any_top()};
    const auto [origin, rydberg] = origin_and_rydberg(model);
    for (const detail::zone& ring : detail::zones) {
      const double reach2 =
          detail::square(rydberg / detail::square(ring.lambda_high)) - detail::square(model.parameters().width);
      for (const double edge : {origin - std::sqrt(std::abs(reach2)), origin + std::sqrt(std::abs(reach2))}) {
        if (reach2 <= 0 || edge < 100) continue;
        INFO("trial " << trial << ", sqrt_s = " << edge);
        const double step = std::ldexp(1.0, std::ilogb(edge) - 46);  // exact, since the slope at a level is steep
        const auto at = [&](double steps) { return model.cross_section(edge + steps * step); };
        const double scale = std::abs(at(1)) + std::abs(model.parts(edge).s_wave) + 0.01;
        REQUIRE(std::abs(at(1) - at(-1) - (at(3) - at(1))) < 1e-8 * scale);
      }
    }
  }
}

TEST_CASE("the portable array path agrees with single points, and may write over its input") {
  const any_top model = top_with({});
  const auto& shape = detail::model_access::shape_of(model);
  std::vector<double> values(75);
  for (std::size_t i = 0; i < values.size(); ++i) values[i] = 250 + 2.5 * static_cast<double>(i);
  detail::array_path<detail::line_shape<double>>::portable(shape, values.data(), values.size(), values.data());
  for (std::size_t i = 0; i < values.size(); ++i)
    CHECK(values[i] == close_to(shape.cross_section(250 + 2.5 * static_cast<double>(i)), 1e-10).margin(1e-11));
}

TEST_CASE("dual numbers give the derivatives in mass, width, alpha_s and Yukawa factor") {
  using gradient = dual<4>;
  top_parameters<gradient> p;
  p.mass = gradient::variable(171.5, 0);
  p.width = gradient::variable(1.33, 1);
  p.alpha_s = gradient::variable(0.1184, 2);
  p.yukawa_factor = gradient::variable(1, 3);
  const basic_any_top<gradient> model{{}, p};
  double top_parameters<>::*const members[] = {&top_parameters<>::mass, &top_parameters<>::width,
                                               &top_parameters<>::alpha_s, &top_parameters<>::yukawa_factor};
  for (int k = 0; k < 4; ++k) {
    const auto slope_of = [&](const auto& observable) {
      const auto at = [&](double value) {
        top_parameters<> moved;
        moved.*members[k] = value;
        return observable(top_with(moved));
      };
      return close_to(support::slope(at, top_parameters<>{}.*members[k], k == 2 ? 1e-5 : 1e-3), 1e-7).margin(1e-10);
    };
    CHECK(model.cross_section(343).gradient[k] == slope_of([](const any_top& t) { return t.cross_section(343); }));
    CHECK(model.energy_level(2).gradient[k] == slope_of([](const any_top& t) { return t.energy_level(2); }));
  }
  const auto of_energy = [](double q) { return top_with({}).cross_section(q); };
  CHECK(basic_any_top<gradient>{{}, {}}.cross_section(gradient::variable(343, 0)).gradient[0] ==
        close_to(support::slope(of_energy, 343, 1e-3), 1e-8));
}

TEST_CASE("every real option has its derivative, in every zone and on every path") {
  const auto [quark, options, sqrt_s] = GENERATE(table<std::string, std::string, double>(
      {{"top", "scheme=ps;isr_constant=true;invariant_mass_cut=20;scheme_scale=25", 343},
       {"top", "scheme=one_s;expand_s=false;resum_poles=9", 345},
       {"top", "scheme=msbar_shift;mass=163;scheme_scale=150;r4=800;resum_poles=2", 470},
       {"top", "scheme=pole;width=0.1;isr_constant=true", 342.95},
       {"top", "scheme=pole;width=0.01;isr_constant=true;resum_poles=10", 342.995},
       {"top", "scheme=ps;light_mass=3;resum_poles=1;double_light_insertion=true", 343},
       {"top", "order=nlo;mass=400", 802},
       {"top", "polarisation_electron=-0.8;polarisation_positron=0.3;invariant_mass_cut=20", 343},
       {"top", "preset=version_2;isr_constant=true;polarisation_electron=0.8", 343},
       {"top", "continuum=true;polarisation_electron=-0.8;isr_constant=true", 355},
       {"top", "continuum=true;polarisation_positron=0.3", 328},
       {"bottom", "scheme=one_s_shift", 10.5},
       {"bottom", "scheme=msbar_shift;mass=4.2;light_mass=1;mu_alpha=5", 10.5}}));
  const runtime::settings s = support::settings_with(quark, options);
  std::vector<std::string> names;
  for (const runtime::option& o : s.options()) {
    const auto* value = std::get_if<double>(&o.current);
    if (value != nullptr && *value != 0 && o.name != "resum_poles" && o.name != "light_flavours")
      names.push_back(o.name);
  }
  const runtime::model model{s};
  const std::vector<double> slopes = model.jacobian({}, {sqrt_s}, names);
  const double mass_step = 2e-7 * std::max(1.0, std::abs(sqrt_s - model.common().threshold()));
  for (std::size_t k = 0; k < names.size(); ++k) {
    INFO(options << ": " << names[k]);
    const double centre = std::get<double>(s.get(names[k]));
    const auto at = [&, sqrt_s = sqrt_s](double share) {
      runtime::settings moved = s;
      moved.set(names[k], centre * share);
      return runtime::model{moved}.common().cross_section(sqrt_s);
    };
    const double expected = support::slope(at, 1, names[k] == "mass" ? mass_step : 1e-4);
    CHECK(centre * slopes[k] == close_to(expected, 1e-5).margin(1e-6 * std::abs(at(1))));
  }
}
