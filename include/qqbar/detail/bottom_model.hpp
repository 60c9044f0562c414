// What bottom models have beyond detail/model.hpp: the moments. docs/physics/cross_section.md, "Moments".
#pragma once

#include <optional>
#include <utility>

#include <qqbar/detail/math/adaptive_gauss.hpp>
#include <qqbar/detail/model.hpp>
#include <qqbar/moment.hpp>

namespace qqbar::detail {

template <class T>
class bottom_model : public model<T> {
 public:
  const bottom_parameters<T>& parameters() const { return parameters_; }

  /// `levels` resonances, and the continuum up to sqrt(s) = `upper`; unset, that is four times the pole mass.
  moment_parts<T> moment(int n, int levels = 6, std::optional<double> upper = {}) const {
    if (this->masses().insertion) {
      throw std::domain_error{"qqbar: scheme = " + std::string{name_of(this->configuration().scheme)} +
                              ", must be pole or a shift scheme for a moment: in an insertion scheme the continuum is "
                              "undefined at threshold"};
    }
    require_between("n", n, "", 1, 100);
    require_between("levels", levels, "", 0, 1000);
    if (levels > 0) this->require_level("levels", levels);
    moment_parts<T> parts{resonances(n, levels), continuum(n, upper ? T{*upper} : 2 * this->threshold())};
    parts.total = parts.resonances + parts.continuum;
    return parts;
  }

  /// Of a result of `moment` with this number of levels.
  warning_list moment_warnings(const moment_parts<T>& parts, int levels = 6) const {
    warning_list list;
    warn_if_negative(list, value_of(parts.total), "", [] { return std::string{"moment"}; });
    warn_if_negative(list, value_of(parts.continuum), "", [] { return std::string{"continuum of the moment"}; });
    for (int n = 1; n <= levels; ++n) list.add(this->level_warnings(n));
    return list;
  }

 protected:
  bottom_model(model<T>&& prepared, const bottom_parameters<T>& p) : model<T>{std::move(prepared)}, parameters_{p} {}

 private:
  /// (10 GeV)^(2 n) / sqrt_s^(2 n + 1)
  static T kernel(int n, const T& sqrt_s) { return pow(10 / sqrt_s, 2.0 * n) / sqrt_s; }

  T resonances(int n, int levels) const {
    T sum{};
    for (int k = 1; k <= levels; ++k) {
      const bound_state<T> level = this->state(k);
      const T mass = this->threshold() + level.energy;
      if (!(mass > this->pole_mass())) {
        reject("mu", value_of(parameters_.mu), "GeV",
               "larger: the series puts level " + quantity(k) + " at " + quantity(value_of(mass), "GeV"));
      }
      sum += level.residue * kernel(n, mass);
    }
    return 12 * pi2 * Nc * square(this->input().charge()) * sum;
  }

  T continuum(int n, const T& upper) const {
    const T threshold = this->threshold();
    const bool with_z = this->configuration().channel != channel::photon_only && threshold < parameters_.m_z;
    require_between("upper", upper, "GeV", value_of(threshold), with_z ? 0.99 * value_of(parameters_.m_z) : 1e4);
    // The cube resolves the Coulomb region and the logarithms at threshold. The floor keeps a node from rounding onto
    // it.
    const auto integrand = [&](double t) {
      const T sqrt_s = (1 + 1e-15) * threshold + (upper - threshold) * cube(t);
      return T{t * t * this->r_ratio(sqrt_s) * kernel(n, sqrt_s)};
    };
    const std::optional<T> integral = adaptive_gauss<T>(integrand, 0, 1, 1e-8);
    if (!integral) reject("upper", value_of(upper), "GeV", "lower: the integral of the continuum does not converge");
    return 6 * (upper - threshold) * *integral;
  }

  bottom_parameters<T> parameters_;
};

}  // namespace qqbar::detail
