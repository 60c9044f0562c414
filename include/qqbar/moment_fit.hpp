// The bottom mass from a measured moment. docs/sum_rule.md.
#pragma once

#include <algorithm>
#include <cmath>
#include <optional>

#include <qqbar/bottom.hpp>
#include <qqbar/detail/solved_mass.hpp>
#include <qqbar/masses.hpp>

namespace qqbar {

/// In the normalisation of `moment_parts`; `levels` and `upper` are those of `moment`.
struct measured_moment {
  int n = 10;
  double value = 0;
  double error = 0;
  int levels = 6;
  std::optional<double> upper{};
  bool tie_mu = false;  ///< mu is the mass that is found, in place of that of the model
};

/// In GeV. The errors are those of the measurement alone.
struct moment_mass {
  double mass = 0;  ///< in the scheme of the model
  double error = 0;
  double msbar_mass = 0;  ///< at its own scale, converted at the order and the mu of the model
  double msbar_error = 0;
};

namespace detail {

/// The parameters with another mass, and mu with it if that is tied.
template <class T>
bottom_parameters<T> with_mass(bottom_parameters<T> p, const T& mass, const measured_moment& moment) {
  p.mass = mass;
  if (moment.tie_mu) p.mu = mass;
  return p;
}

/// Solves for the logarithm of the mass, in which that of a moment is nearly linear. A light-quark mass makes a moment
/// 500 times slower, but changes it by a small and smooth factor. So Newton's method runs on the massless moment, and
/// the secant method on that factor, which two evaluations usually settle.
template <class Dual, class Model>
class moment_solver {
 public:
  moment_solver(const Model& model, const measured_moment& moment)
      : model_{model}, moment_{moment}, p_{scalar_cast<double>(model.parameters())}, massless_{scalar_cast<Dual>(p_)} {
    require_between("value of the moment", moment.value, "", 1e-100, 1e100);
    require_between("error of the moment", moment.error, "", 0, moment.value);
    massless_.light_mass = 0;
  }

  /// The slope is that of the logarithm of the moment.
  solved_mass solve() {
    double mass = p_.mass, last_step = 1;
    for (int iteration = 0; iteration < 30; ++iteration) {
      const root found = massless_root(mass);
      const double step = log(found.mass / mass);
      mass = found.mass;
      // The error of a secant step goes with the product of the last two.
      if (p_.light_mass == 0 || (iteration > 1 && abs(step * last_step) < 1e-8)) return {mass, found.power / mass};
      last_step = step;
      // A step that is too short would give the slope of the rounding errors.
      const double at = iteration == 1 && abs(step) < 1e-4 ? mass * (1 + 2e-4) : mass;
      learn_light_quark_factor(at, iteration > 0);
    }
    fail();
  }

 private:
  struct root {
    double mass, power;
  };

  template <class T>
  T log_moment(const bottom_parameters<T>& p, const T& mass) const {
    const T total = model_.with(with_mass(p, mass, moment_)).moment(moment_.n, moment_.levels, moment_.upper).total;
    if (!(total > 0)) fail();
    return log(total);
  }

  /// With the light-quark factor as far as it is known.
  root massless_root(double mass) const {
    for (int iteration = 0; iteration < 50 && mass > p_.mass / 2 && mass < 2 * p_.mass; ++iteration) {
      const Dual predicted = log_moment(massless_, Dual::variable(mass, 0));
      const double power = predicted.gradient[0] * mass + factor_power_;
      if (!(power < 0)) break;
      const double step =
          (log(moment_.value) - predicted.value - log_factor_ - factor_power_ * log(mass / factor_at_)) / power;
      mass *= exp(std::clamp(step, -0.2, 0.2));
      if (abs(step) < 1e-9) return {mass, power};
    }
    fail();
  }

  void learn_light_quark_factor(double mass, bool with_power) {
    const double log_factor = log_moment(p_, mass) - log_moment(massless_, Dual{mass}).value,
                 distance = log(mass / factor_at_);
    if (with_power && abs(distance) > 1e-6) factor_power_ = (log_factor - log_factor_) / distance;
    log_factor_ = log_factor;
    factor_at_ = mass;
  }

  [[noreturn]] void fail() const {
    reject("value of the moment", moment_.value, "",
           "one that a mass within a factor 2 of " + quantity(p_.mass, "GeV") + " gives at this mu");
  }

  const Model& model_;
  measured_moment moment_;
  bottom_parameters<double> p_;
  bottom_parameters<Dual> massless_;
  double log_factor_ = 0, factor_power_ = 0, factor_at_ = 1;
};

/// Any dual type will do, so a program can use one that it compiles anyway.
template <class Dual, class Model>
moment_mass solve_for_mass(const Model& model, const measured_moment& moment) {
  const solved_mass solution = moment_solver<Dual, Model>{model, moment}.solve();
  const auto p = with_mass(with_variable_mass<Dual>(model), Dual::variable(solution.mass, 0), moment);
  return with_msbar_mass<moment_mass>(p, model.configuration(), -moment.error / moment.value / solution.slope);
}

}  // namespace detail

/// Says if the n-th moment lies outside the reach of the expansion. Its quarks have the velocity 1/sqrt(n) and the
/// kinetic energy m/n, and we ask for a velocity of at most 0.45 and an energy above 0.2 GeV.
inline warning_list moment_number_warnings(int n) {
  constexpr int lowest = 5, highest = 20;
  warning_list list;
  if (n < lowest || n > highest) {
    list.add(
        {"moment_number", "n = " + detail::quantity(n) + " lies outside 5 to 20: the predicted moment lacks large " +
                              (n < lowest ? "relativistic" : "non-perturbative") + " terms, which no error includes"});
  }
  return list;
}

/// The model gives the start and all other parameters.
template <class Model>
moment_mass mass_from_moment(const Model& model, const measured_moment& moment) {
  return detail::solve_for_mass<detail::dual_for<typename Model::scalar>>(model, moment);
}

/// That mass alone, with its derivatives in the other parameters of the model.
template <class Model>
typename Model::scalar solve_mass(const Model& model, const measured_moment& moment) {
  using T = typename Model::scalar;
  const detail::solved_mass solution = detail::moment_solver<detail::dual_for<T>, Model>{model, moment}.solve();
  const auto solved = model.with(detail::with_mass(model.parameters(), T{solution.mass}, moment));
  using std::log;
  return detail::following_parameters(solution, T{log(solved.moment(moment.n, moment.levels, moment.upper).total)});
}

}  // namespace qqbar
