// More of the S-wave levels of any top or bottom model: the spin singlets, the leptonic width, and the mass from a
// measured level. docs/masses.md, "Levels".
#pragma once

#include <algorithm>
#include <array>
#include <string>
#include <string_view>

#include <qqbar/detail/qcd/hyperfine.hpp>
#include <qqbar/detail/solved_mass.hpp>
#include <qqbar/warning.hpp>

namespace qqbar {

/// Electrons and positrons produce the triplet, such as the Upsilon; gluons produce the singlet, such as eta_t.
enum class spin { triplet, singlet };
constexpr std::array<std::string_view, 2> names_of(spin) { return {"triplet", "singlet"}; }

/// The mass of the n-th S-wave state and its error, in GeV.
struct measured_level {
  int n = 1;
  double mass = 0;
  double error = 0;
  qqbar::spin spin = qqbar::spin::triplet;
};

/// In GeV. The errors are those of the measurement alone.
struct level_mass {
  double mass = 0;  ///< in the scheme of the model
  double error = 0;
  double msbar_mass = 0;  ///< at its own scale, converted at the order and the mu of the model
  double msbar_error = 0;
};

namespace detail {

template <class Model>
inline constexpr bool is_top_model = is_top_parameters<std::decay_t<decltype(std::declval<Model>().parameters())>>;

template <class Model>
inline constexpr double charge_of = (is_top_model<Model> ? top_quark : bottom_quark).charge;

/// The mass around which a model expands.
template <class Model>
typename Model::scalar expansion_mass(const Model& model) {
  return is_insertion(model.configuration().scheme) ? model.parameters().mass : model.pole_mass();
}

}  // namespace detail

/// The mass of the n-th triplet less that of the singlet, in GeV. It starts at N2LO, and `contributions` do not apply.
template <class Model>
typename Model::scalar hyperfine_splitting(const Model& model, int n) {
  using T = typename Model::scalar;
  const order at = model.configuration().order;
  detail::require_between("n", n, "", 1, at == order::n3lo ? max_n3lo_level : 2e9);
  if (at < order::n2lo) return T{0};
  const auto& p = model.parameters();
  const T m = detail::expansion_mass(model), leading = detail::leading_hyperfine_splitting(n, m, model.alpha_s());
  if (at == order::n2lo) return leading;
  const bool with_qed = p.beyond_qcd == beyond_qcd::qed || p.beyond_qcd == beyond_qcd::all;
  const T qed_coupling = with_qed ? detail::square(detail::charge_of<Model>) * p.alpha : T{0};
  return leading * (1 + detail::hyperfine_correction<T>(n, m, {p.light_flavours, model.alpha_s(), p.mu}, qed_coupling));
}

/// The mass of the n-th spin singlet less twice the input mass, like `energy_level` for the triplet.
template <class Model>
typename Model::scalar singlet_level(const Model& model, int n) {
  return model.energy_level(n) - hyperfine_splitting(model, n);
}

/// The mass of the n-th S-wave state, in GeV.
template <class Model>
typename Model::scalar state_mass(const Model& model, int n, spin of = spin::triplet) {
  detail::require_choice("spin", of);
  return 2 * model.parameters().mass + (of == spin::singlet ? singlet_level(model, n) : model.energy_level(n));
}

/// The width of the n-th triplet to one pair of massless leptons through a photon, in GeV: equation (22) of
/// docs/physics/masses.md.
template <class Model>
typename Model::scalar leptonic_width(const Model& model, int n) {
  const auto coupling = model.parameters().alpha * detail::charge_of<Model>;
  return 4 * detail::pi * detail::square(coupling / detail::expansion_mass(model)) * model.residue(n);
}

/// Of the singlet level and the splitting.
template <class Model>
warning_list singlet_warnings(const Model& model, int n) {
  using detail::quantity;
  warning_list list;
  const double splitting = value_of(hyperfine_splitting(model, n));
  if (!detail::is_top_model<Model>) {
    list.add({"bottom_singlet",
              "fixed order fails for the hyperfine splitting of bottom quarks: for eta_b(1S) it gives about "
              "half of the measured 62 MeV, or less"});
  }
  if (splitting < 0) {
    list.add({"negative_value", "the hyperfine splitting of level " + quantity(n) + " is negative, " +
                                    quantity(splitting, "GeV") + ": the series fails here at this mu"});
  }
  return list;
}

/// Of the leptonic width, beside those of its level.
template <class Model>
warning_list leptonic_width_warnings(const Model& model) {
  constexpr double lowest_mu = 3;  // GeV; at 2.5 GeV the width of the Upsilon is half of that at 4.5 GeV
  warning_list list;
  if (const double mu = value_of(model.parameters().mu); mu < lowest_mu) {
    list.add({"low_scale", "mu = " + detail::quantity(mu, "GeV") +
                               " lies below 3 GeV, where the series for a leptonic width fails"});
  }
  return list;
}

/// Of `mass_from_level`: a state that is not one of this quark, or is too large for perturbation theory.
template <class Model>
warning_list measured_level_warnings(const Model& model, const measured_level& level) {
  using detail::quantity;
  constexpr double between_charmonium_and_bottomonium = 6;  // GeV
  warning_list list;
  if (detail::is_top_model<Model>) return list;
  if (level.mass < between_charmonium_and_bottomonium && model.parameters().light_flavours > 3) {
    list.add({"other_quark", "a state at " + quantity(level.mass, "GeV") +
                                 " is used with the flavours, charge and scales of a bottom quark"});
  }
  if (level.n > 1) {
    list.add({"excited_level", "level " + quantity(level.n) +
                                   " of bottom quarks has large non-perturbative terms, which no error includes: the "
                                   "Upsilon(2S) gives a mass 70 MeV above that from the Upsilon(1S)"});
  }
  return list;
}

namespace detail {

/// Levels need neither the non-resonant part nor the continuum, which have narrower ranges of masses.
template <class Parameters>
Parameters for_levels(Parameters p) {
  if constexpr (is_top_parameters<Parameters>) {
    p.resonant_only = true;
    p.continuum = false;
  }
  return p;
}

/// Newton's method. Any dual type will do, so a program can use one that it compiles anyway.
template <class Dual, class Model>
solved_mass solve_level(const Model& model, const measured_level& level) {
  require_between("mass of the level", level.mass, "GeV", 2, 2e4);
  require_between("error of the level", level.error, "GeV", 0, level.mass);
  auto p = for_levels(with_variable_mass<Dual>(model));
  p.mass.value = level.mass / 2;
  for (int iteration = 0; iteration < 50; ++iteration) {
    const Dual predicted = state_mass(model.with(p), level.n, level.spin);
    if (!(predicted.gradient[0] > 0)) break;
    const double step = (level.mass - predicted.value) / predicted.gradient[0];
    p.mass.value += std::clamp(step, -0.2 * p.mass.value, 0.2 * p.mass.value);
    if (abs(step) < 1e-10 * p.mass.value) return {p.mass.value, predicted.gradient[0]};
  }
  reject("mass of the level", level.mass, "GeV", "one that the series reaches at mu = " + quantity(p.mu.value, "GeV"));
}

template <class Dual, class Model>
level_mass mass_with_errors(const Model& model, const measured_level& level) {
  const solved_mass solution = solve_level<Dual>(model, level);
  auto p = with_variable_mass<Dual>(model);
  p.mass.value = solution.mass;
  return with_msbar_mass<level_mass>(p, model.configuration(), level.error / solution.slope);
}

}  // namespace detail

/// The quark mass at which a level has its measured mass. The model gives all other parameters.
template <class Model>
level_mass mass_from_level(const Model& model, const measured_level& level) {
  return detail::mass_with_errors<detail::dual_for<typename Model::scalar>>(model, level);
}

/// That mass alone, with its derivatives in the other parameters of the model.
template <class Model>
typename Model::scalar solve_mass(const Model& model, const measured_level& level) {
  const detail::solved_mass solution = detail::solve_level<detail::dual_for<typename Model::scalar>>(model, level);
  auto p = detail::for_levels(std::decay_t<decltype(model.parameters())>{model.parameters()});
  p.mass = solution.mass;
  return detail::following_parameters(solution, state_mass(model.with(p), level.n, level.spin));
}

}  // namespace qqbar
