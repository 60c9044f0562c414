// What the masses from a level and from a moment share.
#pragma once

#include <type_traits>

#include <qqbar/masses.hpp>

namespace qqbar::detail {

/// The mass at which an observable has its measured value, and d observable / d mass there.
struct solved_mass {
  double mass, slope;
};

/// The dual type that gives the slope in the mass: that of the model, if it has one.
template <class T>
using dual_for = std::conditional_t<is_dual<T>, T, dual<1>>;

/// The parameters of a model, with the mass as the only variable.
template <class Dual, class Model>
auto with_variable_mass(const Model& model) {
  auto p = scalar_cast<Dual>(scalar_cast<double>(model.parameters()));
  p.mass.gradient[0] = 1;
  return p;
}

/// {mass, error, mbar(mbar), its error}, for parameters at the solution whose mass is the variable.
template <class Result, class Parameters>
Result with_msbar_mass(const Parameters& p, const configuration& c, double error) {
  const auto msbar = convert_mass(p, c.scheme, scheme::msbar_shift, c.order);
  return {p.mass.value, error, msbar.value, abs(msbar.gradient[0]) * error};
}

/// The solution with its derivatives, by the implicit function theorem; `observable` is taken at that fixed mass.
template <class T>
T following_parameters(const solved_mass& solution, const T& observable) {
  return solution.mass - (observable - value_of(observable)) / solution.slope;
}

}  // namespace qqbar::detail
