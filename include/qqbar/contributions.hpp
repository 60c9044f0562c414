// A factor for each correction: 0 removes it, 1 is the prediction.
#pragma once

#include <array>

#include <qqbar/choices.hpp>

namespace qqbar {

/// An array has one factor per order, from the first at which the term appears. A factor multiplies its term wherever
/// that occurs, in the 1S mass too.
struct contributions {
  std::array<double, 3> v_coulomb{1, 1, 1};
  std::array<double, 2> v_delta{1, 1};
  std::array<double, 2> v_r2inv{1, 1};
  std::array<double, 2> v_p2{1, 1};
  double v_kinetic = 1;
  double ultrasoft = 1;
  double v_higgs = 1;
  double v_qed_coulomb = 1;
  std::array<double, 3> cv{1, 1, 1};
  std::array<double, 2> cv_higgs{1, 1};
  double cv_qed = 1;
  double ca_qed = 1;
  double cv_wz = 1;
  double ca_wz = 1;
  std::array<double, 2> dv{1, 1};
  double ca = 1;
  std::array<double, 2> nonresonant{1, 1};
  double v_width_kinetic = 1;
  double v_width2 = 1;
};

struct contribution_info {
  const char* name;          ///< of the member
  qqbar::order first_order;  ///< at which the first factor enters the cross section
  int count;                 ///< of factors
  const char* description;
};

/// Calls `visit(contribution_info, pointer to the first factor)` for each member of a (const) `contributions`.
template <class Contributions, class Visitor>
constexpr void for_each_contribution(Contributions& c, Visitor&& visit) {
  using info = contribution_info;
  visit(info{"v_coulomb", order::nlo, 3, "loop corrections to the colour Coulomb potential"}, c.v_coulomb.data());
  visit(info{"v_delta", order::n2lo, 2, "delta potential"}, c.v_delta.data());
  visit(info{"v_r2inv", order::n2lo, 2, "1/r^2 potential"}, c.v_r2inv.data());
  visit(info{"v_p2", order::n2lo, 2, "momentum-dependent potential"}, c.v_p2.data());
  visit(info{"v_kinetic", order::n2lo, 1, "relativistic kinetic energy"}, &c.v_kinetic);
  visit(info{"ultrasoft", order::n3lo, 1, "ultrasoft gluon"}, &c.ultrasoft);
  visit(info{"v_higgs", order::n3lo, 1, "Higgs potential"}, &c.v_higgs);
  visit(info{"v_qed_coulomb", order::nlo, 1, "QED Coulomb potential"}, &c.v_qed_coulomb);
  visit(info{"cv", order::nlo, 3, "QCD matching of the vector current"}, c.cv.data());
  visit(info{"cv_higgs", order::n2lo, 2, "Higgs matching of the vector current"}, c.cv_higgs.data());
  visit(info{"cv_qed", order::n2lo, 1, "QED matching, vector coupling of the electron"}, &c.cv_qed);
  visit(info{"ca_qed", order::n2lo, 1, "QED matching, axial coupling of the electron"}, &c.ca_qed);
  visit(info{"cv_wz", order::n2lo, 1, "weak matching, vector coupling of the electron"}, &c.cv_wz);
  visit(info{"ca_wz", order::n2lo, 1, "weak matching, axial coupling of the electron"}, &c.ca_wz);
  visit(info{"dv", order::n2lo, 2, "matching of the vector current with two derivatives"}, c.dv.data());
  visit(info{"ca", order::n3lo, 1, "QCD matching of the axial current"}, &c.ca);
  visit(info{"nonresonant", order::nlo, 2, "non-resonant production"}, c.nonresonant.data());
  visit(info{"v_width_kinetic", order::n2lo, 1, "time dilation of the decay"}, &c.v_width_kinetic);
  visit(info{"v_width2", order::n2lo, 1, "term with the squared width"}, &c.v_width2);
}

}  // namespace qqbar
