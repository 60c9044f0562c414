// The Schroedinger problem of one quark pair: its scales, its logarithms and the potentials that it has.
// docs/physics/coulomb.md.
#pragma once

#include <qqbar/detail/matching/higgs.hpp>
#include <qqbar/detail/qcd/coefficients.hpp>
#include <qqbar/detail/theory.hpp>

namespace qqbar::detail {

template <class T>
struct coulomb_problem {
  int nl;       ///< light flavours
  T mu;         ///< renormalisation scale
  T m;          ///< pole mass
  T a;          ///< alpha_s(mu)
  T h;          ///< a / (4 pi)
  T v;          ///< CF a
  T rydberg;    ///< m v^2 / 4, so that x = -(E + i Gamma) / rydberg
  T norm;       ///< m^2 v / (4 pi), the unit of the S-wave Green function
  T log_bohr;   ///< L0 = ln(mu / (m v))
  T log_width;  ///< Lw = ln(mu_w / mu)
  T qed;        ///< the QED Coulomb potential over that of QCD
  T higgs;      ///< y^2 / (2 mH^2), the strength of the Higgs contact potential
  light_flavour<T> light;
  form ultrasoft_form;
  contributions factor;

  coulomb_problem(const theory<T>& t, const T& pole_mass)
      : nl{t.strong.nl},
        mu{t.strong.mu},
        m{pole_mass},
        a{t.strong.alpha_s},
        h{a / (4 * pi)},
        v{CF * a},
        rydberg{m * v * v / 4},
        norm{m * m * v / (4 * pi)},
        log_bohr{log(mu / (m * v))},
        log_width{log(t.mu_w / mu)},
        qed{t.weak.with_qed ? t.factor.v_qed_coulomb * square(t.flavour.charge) * t.weak.alpha / v : T{0}},
        higgs{t.weak.with_higgs ? t.factor.v_higgs * yukawa_squared(t.weak, m) / (2 * square(t.weak.m_higgs)) : T{0}},
        light{t.light},
        ultrasoft_form{t.ultrasoft_form},
        factor{t.factor} {}

  T leading_level(int n) const { return -rydberg / square<double>(n); }
  T leading_psi2(int n) const { return norm * rydberg * (2 / cube<double>(n)); }
};

}  // namespace qqbar::detail
