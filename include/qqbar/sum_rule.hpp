// The bottom mass from the measured moments, with its whole error budget. docs/sum_rule.md.
#pragma once

#include <algorithm>
#include <cmath>
#include <exception>
#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include <qqbar/moment_data.hpp>
#include <qqbar/moment_fit.hpp>

namespace qqbar {

/// The parameters of arXiv:1411.3132 as we recall them: m_c(3 GeV) = 0.986 GeV, with double insertions.
template <class T = double>
constexpr bottom_parameters<T> sum_rule_parameters() {
  bottom_parameters<T> p;
  p.light_mass = 0.986;
  p.light_mass_scale = std::optional<T>{3};
  p.double_light_insertion = true;
  return p;
}

/// What is fitted, and what is varied for the errors. The defaults follow that paper; an empty list leaves its source
/// out.
struct sum_rule_settings {
  moment_data data{};
  int n = 10;
  int levels = 6;
  std::optional<double> upper{};  ///< as in `moment`
  bool tie_mu = true;             ///< mu is the mass that is found, in place of that of the model

  std::vector<double> vary_mu{3, 4, 5, 6, 7, 8, 9, 10};
  double alpha_s_error = 0.001;
  std::optional<int> fewer_levels{};  ///< unset: two fewer. What the last levels add is the error, on that side.
  std::vector<double> vary_scheme_scale{1, 3};  ///< mu_f of a PS mass, or R of an MSR mass
  std::vector<double> vary_conversion_mu{3, 4, 5, 6, 7, 8, 9, 10};
  double charm_error = 1;                    ///< as a share of the whole effect of the light-quark mass
  std::optional<std::vector<int>> vary_n{};  ///< unset: n - 2 and n + 2
};

/// In GeV: in the scheme of the model, and as an MSbar mass at its own scale.
struct mass_pair {
  double mass = 0, msbar_mass = 0;
};

/// The largest shifts of one source; those of `down` are negative.
struct sum_rule_error {
  std::string source;
  mass_pair up{}, down{};
};

struct sum_rule_result {
  moment_measurement moment;
  mass_pair value;
  /// scale, alpha_s, levels, conversion, charm, moment and experiment
  std::vector<sum_rule_error> errors;
  sum_rule_error total;  ///< each side in quadrature
  warning_list warnings;
};

namespace detail {

/// The recipe of docs/physics/masses.md, "The sum rule". `before_fit` may throw to stop it.
template <class Dual, class Model>
class sum_rule_budget {
 public:
  sum_rule_budget(const Model& model, const sum_rule_settings& settings, std::function<void()> before_fit)
      : model_{model}, settings_{settings}, moments_{settings.data}, before_fit_{std::move(before_fit)} {
    require_between("alpha_s_error", settings.alpha_s_error, "", 0, 0.01);
    require_between("charm_error", settings.charm_error, "", 0, 10);
    const moment_measurement measured = moments_(settings.n);
    central_ = {scalar_cast<double>(model.parameters()),
                {settings.n, measured.total, measured.error, settings.levels, settings.upper, settings.tie_mu}};
    central_.p = fitted(central_);
    value_ = converted(central_.p, central_.p.mass);
  }

  /// Without the errors.
  const mass_pair& value() const { return value_; }

  sum_rule_result result() const {
    sum_rule_result r{moments_(settings_.n),
                      value_,
                      {scale(), coupling(), levels(), conversion(), charm(), other_moments(), experiment()},
                      {"total"},
                      moments_.warnings()};
    for (const sum_rule_error& error : r.errors) r.total = in_quadrature(r.total, error);
    const auto solved = model_.with(central_.p);
    r.warnings.add(
        solved.moment_warnings(solved.moment(settings_.n, settings_.levels, settings_.upper), settings_.levels));
    r.warnings.add(moment_number_warnings(settings_.n));
    r.warnings.add(mass_warnings(central_.p, model_.configuration().scheme));
    return r;
  }

 private:
  struct extraction {
    bottom_parameters<> p;
    measured_moment moment;
  };

  bottom_parameters<> fitted(const extraction& e) const {
    if (before_fit_) before_fit_();
    const auto model = model_.with(e.p);
    return with_mass(e.p, moment_solver<Dual, decltype(model)>{model, e.moment}.solve().mass, e.moment);
  }

  /// To the central scheme scale and to the MSbar scheme, at this mu.
  mass_pair converted(bottom_parameters<> p, double mu) const {
    const configuration& c = model_.configuration();
    const std::optional<double> scale = central_.p.scheme_scale;
    p.mu = mu;
    return {p.scheme_scale == scale ? p.mass : convert_mass(p, c.scheme, {c.scheme, scale}, c.order),
            convert_mass(p, c.scheme, scheme::msbar_shift, c.order)};
  }

  /// The shift from the central masses to `masses()`. An error says which variation has failed.
  template <class Masses>
  mass_pair shift_to(const char* option, double value, const Masses& masses) const {
    try {
      const mass_pair other = masses();
      return {other.mass - value_.mass, other.msbar_mass - value_.msbar_mass};
    } catch (const std::domain_error& error) {
      throw std::domain_error{error.what() +
                              ("; this is the variation " + std::string{option} + " = " + quantity(value))};
    }
  }

  /// Fits again after `change(extraction)`, and converts at mu equal to the new mass, whatever the mu of the fit.
  mass_pair refitted(const char* option, double value, const std::function<void(extraction&)>& change) const {
    return shift_to(option, value, [&] {
      extraction e = central_;
      change(e);
      const bottom_parameters<> p = fitted(e);
      return converted(p, p.mass);
    });
  }

  static void widen(sum_rule_error& error, const mass_pair& shift, double factor = 1) {
    for (const auto member : {&mass_pair::mass, &mass_pair::msbar_mass}) {
      error.up.*member = std::max(error.up.*member, factor * (shift.*member));
      error.down.*member = std::min(error.down.*member, factor * (shift.*member));
    }
  }

  static sum_rule_error in_quadrature(sum_rule_error a, const sum_rule_error& b) {
    for (const auto member : {&mass_pair::mass, &mass_pair::msbar_mass}) {
      a.up.*member = std::hypot(a.up.*member, b.up.*member);
      a.down.*member = 0 - std::hypot(a.down.*member, b.down.*member);
    }
    return a;
  }

  sum_rule_error scale() const {
    sum_rule_error error{"scale"};
    for (const double mu : settings_.vary_mu) {
      widen(error, refitted("vary_mu", mu, [mu](extraction& e) {
              e.p.mu = mu;
              e.moment.tie_mu = false;
            }));
    }
    return error;
  }

  sum_rule_error coupling() const {
    sum_rule_error error{"alpha_s"};
    if (settings_.alpha_s_error == 0) return error;
    for (const double change : {-settings_.alpha_s_error, settings_.alpha_s_error}) {
      widen(error, refitted("alpha_s_error", change, [change](extraction& e) { e.p.alpha_s += change; }));
    }
    return error;
  }

  /// The omitted levels are taken to add as much as the last ones.
  sum_rule_error levels() const {
    sum_rule_error error{"levels"};
    const int fewer = settings_.fewer_levels.value_or(std::max(settings_.levels - 2, 0));
    require_between("fewer_levels", fewer, "", 0, settings_.levels);
    if (fewer == settings_.levels) return error;
    widen(error, refitted("fewer_levels", fewer, [fewer](extraction& e) { e.moment.levels = fewer; }), -1);
    return error;
  }

  sum_rule_error conversion() const {
    sum_rule_error by_scale{"conversion"}, by_mu;
    if (has_subtraction_scale(model_.configuration().scheme)) {
      for (const double scale : settings_.vary_scheme_scale) {
        widen(by_scale, refitted("vary_scheme_scale", scale, [scale](extraction& e) { e.p.scheme_scale = scale; }));
      }
    }
    for (const double mu : settings_.vary_conversion_mu) {
      widen(by_mu, shift_to("vary_conversion_mu", mu, [&] { return converted(central_.p, mu); }));
    }
    return in_quadrature(by_scale, by_mu);
  }

  sum_rule_error charm() const {
    sum_rule_error error{"charm"};
    if (central_.p.light_mass == 0) return error;
    const mass_pair shift = refitted("light_mass", 0, [](extraction& e) { e.p.light_mass = 0; });
    for (const double sign : {-1, 1}) widen(error, shift, sign * settings_.charm_error);
    return error;
  }

  sum_rule_error other_moments() const {
    sum_rule_error error{"moment"};
    const std::vector<int> neighbours{std::max(settings_.n - 2, 1), std::min(settings_.n + 2, 100)};
    for (const int n : settings_.vary_n.value_or(neighbours)) {
      widen(error, refitted("vary_n", n, [&](extraction& e) {
              e.moment.n = n;
              e.moment.value = moments_(n).total;
              e.moment.error = 0;
            }));
    }
    return error;
  }

  sum_rule_error experiment() const {
    sum_rule_error error{"experiment"};
    for (const double change : {-central_.moment.error, central_.moment.error}) {
      widen(error, refitted("error of the moment", change, [change](extraction& e) {
              e.moment.value += change;
              e.moment.error = 0;
            }));
    }
    return error;
  }

  const Model& model_;
  const sum_rule_settings& settings_;
  measured_moments moments_;
  std::function<void()> before_fit_;
  extraction central_;
  mass_pair value_;
};

}  // namespace detail

/// The model gives the order, the scheme, the start of the fit and all other parameters; see `sum_rule_parameters`.
/// `solve_mass` of moment_fit.hpp has the derivatives of the central value.
template <class Model>
sum_rule_result sum_rule(const Model& model, const sum_rule_settings& settings = {}) {
  return detail::sum_rule_budget<detail::dual_for<typename Model::scalar>, Model>{model, settings, {}}.result();
}

}  // namespace qqbar
