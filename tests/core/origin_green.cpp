// The public Green function at the origin.
#include <qqbar/origin_green.hpp>

#include "../support/models.hpp"

TEST_CASE("the Green function at the origin is the one in the cross section") {
  // With the matching coefficients and all other corrections off, R = 6 pi Nc Q^2 (4/s) Im G.
  top_parameters<> p{173, 1.4};
  contributions& c = p.contributions;
  c.cv = {0, 0, 0};
  c.cv_higgs = c.dv = {0, 0};
  c.v_width2 = c.v_width_kinetic = 0;
  p.expand_s = false;
  p.resum_poles = 0;
  p.light_mass = GENERATE(0, 3);
  const any_top model = top_with(p, GENERATE(order::lo, order::nlo, order::n3lo), scheme::pole, channel::photon_only);
  const double sqrt_s = 344, in_r = model.r_ratio(sqrt_s) / model.cross_section(sqrt_s);
  CHECK(8 * detail::pi * 4 / (sqrt_s * sqrt_s) * origin_green{model}(-2).sum().imag() ==
        close_to(in_r * model.parts(sqrt_s).s_wave, 1e-9));
}

TEST_CASE("each insertion of the Green function at the origin is what its factor removes") {
  const origin_green_terms all = origin_green{top_with({})}(-2);
  const auto removed = [&](const std::string& option) {
    return all.sum() - origin_green{model_with("top", option).common()}(-2).sum();
  };
  for (const auto& [option, terms] : {std::pair{"v_kinetic=0", all.kinetic},
                                      {"v_delta=0,0", all.delta},
                                      {"v_r2inv=0,0", all.r2inv},
                                      {"v_p2=0,0", all.p2},
                                      {"ultrasoft=0", all.ultrasoft},
                                      {"v_higgs=0", all.higgs}}) {
    INFO(option);
    CHECK(std::abs(removed(option) - terms[2] - terms[3]) < 1e-9 * std::abs(terms[3]));
  }
  CHECK(all.qed[1].imag() != 0);
  CHECK(all.coulomb[0] == all.total[0]);
  CHECK_THROWS_WITH(origin_green{bottom_with({})}(-0.1),
                    Contains("energy = -0.1 GeV, must be above 0 without a width"));
}
