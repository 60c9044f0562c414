// The scales and logarithms of the Coulomb problem, for one pole mass. docs/physics/coulomb.md.
#pragma once

#include <qqbar/detail/input.hpp>
#include <qqbar/detail/qcd/coefficients.hpp>

namespace qqbar::detail {

template <class T>
struct coulomb_scales {
  T m;        ///< pole mass
  T a;        ///< alpha_s(mu)
  T h;        ///< a / (4 pi)
  T v;        ///< CF a
  T rydberg;  ///< m v^2 / 4, so that x = -(E + i Gamma) / rydberg
  T norm;     ///< m^2 v / (4 pi), the unit of the S-wave Green function
  T L0;       ///< ln(mu / (m v))
  T Lw;       ///< ln(mu_w / mu)
  T qed;      ///< the QED Coulomb potential over that of QCD

  coulomb_scales() = default;
  coulomb_scales(const model_input<T>& in, const T& pole_mass, const T& alpha_s)
      : m{pole_mass},
        a{alpha_s},
        h{a / (4 * pi)},
        v{CF * a},
        rydberg{m * v * v / 4},
        norm{m * m * v / (4 * pi)},
        L0{log(in.mu / (m * v))},
        Lw{log(in.mu_w / in.mu)},
        qed{in.with_qed() ? in.contributions.v_qed_coulomb * square(in.charge()) * in.alpha / v : T{0}} {}

  T leading_level(int n) const { return -rydberg / square<double>(n); }
  T leading_psi2(int n) const { return norm * rydberg * (2 / cube<double>(n)); }
};

}  // namespace qqbar::detail
