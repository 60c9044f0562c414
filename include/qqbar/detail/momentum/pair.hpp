// A quark pair in its Coulomb potential: all that the momentum-space Green functions need from a model.
#pragma once

#include <algorithm>
#include <array>
#include <type_traits>

#include <qqbar/detail/errors.hpp>
#include <qqbar/detail/green/coulomb.hpp>
#include <qqbar/detail/production/valid_range.hpp>
#include <qqbar/detail/qcd/coefficients.hpp>
#include <qqbar/detail/qcd/mass_trust.hpp>
#include <qqbar/detail/sectors.hpp>
#include <qqbar/options.hpp>
#include <qqbar/warning.hpp>

namespace qqbar::detail::momentum {

/// The panels of the radial equation do not resolve narrower levels.
inline void require_width(double width) {
  if (width < 0.1) reject("width", width, "GeV", "at least 0.1 GeV for Green functions in momentum space and events");
}

/// -r V(r) as a polynomial in ln(mu r) + gammaE.
struct coulomb_potential {
  double mu = 1;
  std::array<double, 4> coefficient{};

  double strength(double r) const {
    const double ell = log(mu * r) + euler_gamma;
    return coefficient[0] + ell * (coefficient[1] + ell * (coefficient[2] + ell * coefficient[3]));
  }
};

/// docs/physics/distributions.md, equation (2). `factors` multiply the loop orders, and `qed` is alpha e_Q^2.
/// Checked against TOPPIK to two loops, and against the expanded Green function of the cross section to three.
inline coulomb_potential static_potential(const qcd<double>& strong, int loops, bool octet, double qed,
                                          const std::array<double, 3>& factors) {
  const double nl = strong.nl, b0 = beta0(nl), b1 = beta1(nl), a1 = static_a1(nl), a2 = static_a2(nl);
  constexpr double octet_a2 = CA * CA * pi2 * (pi2 - 12);  // recalled from arXiv:hep-ph/0412083; 2 % of the potential
  constexpr double infrared = 8 * pi2 * cube(CA);
  // Row k has the coefficients of the powers of ln(mu^2/q^2) at k + 1 loops.
  const by_logarithm<double> in_momentum[3] = {
      {a1, b0, 0, 0},
      {a2 + (octet ? octet_a2 : 0), 2 * a1 * b0 + b1, b0 * b0, 0},
      {static_a3(nl), 3 * a2 * b0 + 2 * a1 * b1 + beta2(nl) + infrared, 3 * a1 * b0 * b0 + 2.5 * b0 * b1, cube(b0)}};

  double size = (octet ? CF - CA / 2 : CF) * strong.alpha_s;
  coulomb_potential v{strong.mu, {size + (loops > 0 ? factors[0] * qed : 0)}};
  for (int k = 0; k < loops; ++k) {
    size *= strong.alpha_s / (4 * pi);
    const auto in_position = position_space_logarithms(in_momentum[k], factors[k] * size, 0.0);
    for (int n = 0; n < 4; ++n) v.coefficient[n] += in_position[n];
  }
  return v;
}

struct quark_pair {
  double mass = 0;  ///< the pole mass
  double width = 0;
  coulomb_potential potential{};
  double binding = 0;  ///< of the singlet ground state; it only places the rows of a table
};

constexpr int potential_loops(order of_model, bool octet) {
  return std::min(static_cast<int>(of_model), octet ? 2 : 3);
}

template <class Model>
top_parameters<> plain_parameters(const Model& model) {
  static_assert(is_top_parameters<std::decay_t<decltype(model.parameters())>>,
                "qqbar: Green functions in momentum space and events need a top model; a bottom quark has no width "
                "that keeps it perturbative");
  return scalar_cast<double>(model.parameters());
}

template <class Model>
quark_pair pair_of(const Model& model, bool octet) {
  const top_parameters<> p = plain_parameters(model);
  require_width(p.width);
  const qcd<double> strong{p.light_flavours, value_of(model.alpha_s()), p.mu};
  const bool with_qed = p.beyond_qcd == beyond_qcd::qed || p.beyond_qcd == beyond_qcd::all;
  const double qed = with_qed ? p.contributions.v_qed_coulomb * square(top_quark.charge) * p.alpha : 0;
  const double mass = value_of(model.pole_mass());
  const double binding = 2 * (mass - p.mass) - value_of(model.energy_level(1));
  const int loops = potential_loops(model.configuration().order, octet);
  return {mass, p.width, static_potential(strong, loops, octet, qed, p.contributions.v_coulomb),
          std::max(binding, mass * square(CF * strong.alpha_s) / 4)};
}

/// `energy` counts from twice the pole mass.
inline void warn_if_relativistic(warning_list& list, double energy, double mass) {
  const double lowest = -reach_below_threshold * mass, highest = reach_above_threshold * mass;
  if (energy >= lowest && energy <= highest) return;
  list.add("energy_range", [&] {
    return "energy = " + quantity(energy, "GeV") + " lies outside " + quantity(lowest) + " to " +
           quantity(highest, "GeV") + ", where the quarks are non-relativistic";
  });
}

/// Of the pole mass and the potential.
template <class Model>
warning_list pair_warnings(const Model& model) {
  warning_list list;
  const top_parameters<> p = plain_parameters(model);
  warn_about_mass(list, p, model.configuration().scheme);
  warn_about_far_mu(list, p.mu, p.mass);
  if (p.light_mass > 0 && model.configuration().order != order::lo) {
    list.add({"light_mass", "light_mass = " + quantity(p.light_mass, "GeV") +
                                " enters the pole mass and the rate, but not the potential that shapes the momenta"});
  }
  return list;
}

}  // namespace qqbar::detail::momentum
