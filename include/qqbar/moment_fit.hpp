// The bottom mass from a measured moment. docs/fits.md.
#pragma once

#include <algorithm>
#include <cmath>
#include <optional>

#include <qqbar/bottom.hpp>
#include <qqbar/masses.hpp>

namespace qqbar {

/// In the normalisation of `moment_parts`; `levels` and `upper` are those of `moment`.
struct measured_moment {
  int n = 10;
  double value = 0;
  double error = 0;
  int levels = 6;
  std::optional<double> upper{};
};

/// In GeV. The errors are those of the measurement alone.
struct moment_mass {
  double mass = 0;  ///< in the scheme of the model
  double error = 0;
  double msbar_mass = 0;  ///< at its own scale, converted at the order and the mu of the model
  double msbar_error = 0;
};

namespace detail {

/// Any dual type will do, so a program can use one that it compiles anyway.
template <class Dual, class Model>
moment_mass solve_for_mass(const Model& model, const measured_moment& moment) {
  require_between("value of the moment", moment.value, "", 1e-100, 1e100);
  require_between("error of the moment", moment.error, "", 0, moment.value);
  auto p = scalar_cast<Dual>(scalar_cast<double>(model.parameters()));
  const double start = p.mass.value;
  p.mass.gradient[0] = 1;
  // Newton's method; the logarithm of a moment is nearly linear in that of the mass.
  for (int iteration = 0; iteration < 50 && p.mass > start / 2 && p.mass < 2 * start; ++iteration) {
    const Dual predicted = model.with(p).moment(moment.n, moment.levels, moment.upper).total;
    const double power = predicted.gradient[0] * p.mass.value / predicted.value;
    if (!(predicted.value > 0 && power < 0)) break;
    const double step = std::log(moment.value / predicted.value) / power;
    p.mass.value *= std::exp(std::clamp(step, -0.2, 0.2));
    if (std::abs(step) > 1e-9) continue;
    const double error = -p.mass.value / power * moment.error / moment.value;
    const auto& c = model.configuration();
    const Dual msbar = convert_mass(p, c.scheme, scheme::msbar_shift, c.order);
    return {p.mass.value, error, msbar.value, msbar.gradient[0] * error};
  }
  reject("value of the moment", moment.value, "",
         "one that a mass within a factor 2 of " + quantity(start, "GeV") + " gives at this mu");
}

}  // namespace detail

/// The model gives the start and all other parameters; its mu stays fixed.
template <class Model>
moment_mass mass_from_moment(const Model& model, const measured_moment& moment) {
  return detail::solve_for_mass<dual<1>>(model, moment);
}

}  // namespace qqbar
