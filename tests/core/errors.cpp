// Bad input gets an error that names the argument, its value and the valid range.
#include <limits>

#include "../support/models.hpp"

TEST_CASE("bad parameters are refused by name") {
  const auto [quark, options, message] = GENERATE(table<std::string, std::string, std::string>(
      {{"top", "width=-1.33", "width = -1.33 GeV, must be between 0 and 100 GeV"},
       {"top", "width=1e-300", "width = 1e-300 GeV, must be 0 or at least"},
       {"top", "alpha_s=11.84", "alpha_s = 11.84, must be between 0.001 and 1"},
       {"top", "mu=0.2", "mu = 0.2 GeV, must be at least"},
       {"top", "resum_poles=1000000000", "resum_poles = 1000000000, must be between 0 and 200"},
       {"top", "resum_poles=33", "resum_poles = 33, must be between 0 and 32 at N3LO"},
       {"top", "mass=100", "for N2LO non-resonant production"},
       {"top", "m_w=95", "m_w = 95 GeV, must be below m_z"},
       {"top", "invariant_mass_cut=0", "invariant_mass_cut = 0 GeV, must be between"},
       {"top", "scheme_scale=1e5", "the conversion diverges"},
       {"top", "ultrasoft=1e300", "ultrasoft = 1e+300, must be between"},
       {"bottom", "light_mass=5", "light_mass = 5 GeV, must be between 0 and 4.5 GeV"},
       {"bottom", "resonant_only=false", "resonant_only is an option for top quarks, and undefined for bottom"}}));
  CHECK_THROWS_WITH(model_with(quark, options), Contains(message));
}

TEST_CASE("NaN and infinity are refused in every real parameter") {
  const double bad = GENERATE(std::numeric_limits<double>::quiet_NaN(), std::numeric_limits<double>::infinity());
  for (const char* quark : {"top", "bottom"}) {
    for (const runtime::option& o : runtime::settings{quark}.options()) {
      if (o.type != runtime::option::kind::number && o.type != runtime::option::kind::factors) continue;
      const auto construct = [&] {
        runtime::settings s{quark};
        s.set(o.name, bad);
        return runtime::model{s};
      };
      CHECK_THROWS_WITH(construct(), Contains(o.name));
    }
  }
  CHECK_THROWS_AS(top_with({}).cross_section(bad), energy_error);
  CHECK_THROWS_AS(top_with({}).cross_sections_at(std::vector<double>(40, bad)), energy_error);
}

TEST_CASE("the extremes of every option give a number, unless that option is known to have narrower limits") {
  // The options with an extreme that the PS-shift scheme refuses. Other schemes may refuse, but never give NaN.
  const auto refused = [](auto p, const auto& make) {
    std::string names;
    for_each_option(p, [&](const option_info& info, auto& member) {
      if constexpr (std::is_assignable_v<decltype(member), double> && !std::is_same_v<decltype(member), bool&>) {
        const auto usual = member;
        for (const double extreme : {info.low, info.high}) {
          member = static_cast<std::conditional_t<std::is_same_v<decltype(member), int&>, int, double>>(extreme);
          INFO(info.name << " = " << extreme);
          for (std::size_t s = 0; s < names_of(scheme{}).size(); ++s) {
            try {
              const auto model = make(p, static_cast<scheme>(s));
              CHECK(std::isfinite(model.energy_level(1) + model.residue(3) +
                                  model.cross_section(1.01 * model.threshold())));
            } catch (const std::domain_error& error) {
              CHECK_THAT(error.what(), Contains("must be"));
              if (static_cast<scheme>(s) == scheme::ps_shift)
                names += info.name + std::string{extreme == info.low ? "- " : "+ "};
            }
          }
        }
        member = usual;
      }
    });
    return names;
  };
  CHECK(refused(top_parameters<>{}, [](const auto& p, scheme s) { return top_with(p, order::n3lo, s); }) ==
        "mass- mass+ mu- scheme_scale+ alpha_s+ mu_alpha_s+ m_w- m_w+ m_z- m_z+ light_mass+ resum_poles+ ");
  CHECK(refused(bottom_parameters<>{}, [](const auto& p, scheme s) { return bottom_with(p, order::n3lo, s); }) ==
        "mu- scheme_scale+ alpha_s+ mu_alpha_s+ m_w+ m_z- light_mass+ light_flavours- ");
}

TEST_CASE("each factor out of range is refused under its own name") {
  top_parameters<> p;
  std::size_t count = 0;
  for_each_contribution(p.contributions, [&](const contribution_info& info, double* factors) {
    for (int k = 0; k < info.count; ++k, ++count) {
      factors[k] = 2e6;
      CHECK_THROWS_WITH(top_with(p), Contains(std::string{"qqbar: "} + info.name + " = 2000000, must be"));
      factors[k] = 1;
    }
  });
  CHECK(count == detail::factor_count);
}

TEST_CASE("a derivative in a width or a light-quark mass of 0 is refused, since their terms are left out there") {
  for (const char* name : {"width", "light_mass"}) {
    CHECK_THROWS_WITH(model_with("top", std::string{name} + "=0").jacobian({}, {350}, {name}),
                      Contains(std::string{name} + " = 0 GeV, must be above 0 for a derivative"));
  }
}

TEST_CASE("energies that cannot be evaluated are refused") {
  CHECK_THROWS_WITH(top_with({}).cross_section(-344),
                    Contains("sqrt_s = -344 GeV, must be between 0.001 and 1000000 GeV"));
  CHECK_THROWS_WITH(top_with({}).cross_section(91.1876), Contains("away from m_z"));
  CHECK_THROWS_WITH(bottom_with({}).cross_section(9e5), Contains("sqrt_s = 900000 GeV, must be between"));
  const any_top narrow = top_with({171.5, 1e-9});
  CHECK_THROWS_WITH(narrow.cross_section(narrow.threshold() - 5e-6), Contains("width = 1e-09 GeV, must be above"));
  CHECK_THROWS_AS(narrow.cross_section(nullptr, 1, nullptr), std::invalid_argument);
}

TEST_CASE("levels, orders and choices out of range are refused") {
  CHECK_THROWS_WITH(top_with({}).energy_level(33), Contains("n = 33, must be between 1 and 32 at N3LO"));
  CHECK_THROWS_WITH(top_with({}, order::nlo).residue(0), Contains("n = 0, must be at least 1"));
  CHECK(top_with({}, order::n2lo).residue(std::numeric_limits<int>::max()) > 0);
  CHECK_THROWS_WITH(top_with({}, static_cast<order>(7)), Contains("order = 7, must be one of lo, nlo, n2lo, n3lo"));
  CHECK_THROWS_WITH(top_width(top_parameters<>{}, scheme::ps_shift, order::n3lo), Contains("must be lo, nlo or n2lo"));
  CHECK_THROWS_WITH(top_width(top_parameters<>{70}), Contains("for the decay to b W"));
}
