// Numerical integration, as in version 2 of QQbar_threshold.
#pragma once

#include "detail/linkage.hpp"

#if QQBAR_THRESHOLD_DEFINES
#include <qqbar/detail/errors.hpp>
#include <qqbar/detail/math/adaptive_gauss.hpp>
#endif

namespace QQbar_threshold {
inline namespace QQBAR_THRESHOLD_FUNCTIONS {

QQBAR_THRESHOLD_API double integrate_function(double (*call)(void*, double), void* function, double from, double to);

/// Adaptive, to 1e-7 of the integral of |f|. It never calls f at a limit.
template <class Function>
double integrate(Function f, double from, double to) {
  return integrate_function([](void* function, double x) -> double { return (*static_cast<Function*>(function))(x); },
                            &f, from, to);
}

#if QQBAR_THRESHOLD_DEFINES
QQBAR_THRESHOLD_API double integrate_function(double (*call)(void*, double), void* function, double from, double to) {
  qqbar::detail::require_between("lower limit", from, "", -1e100, 1e100);
  qqbar::detail::require_between("upper limit", to, "", -1e100, 1e100);
  const auto integrand = [&](double x) {
    const double value = call(function, x);
    if (!std::isfinite(value)) qqbar::detail::reject("integrand", value, "", "finite at " + qqbar::detail::quantity(x));
    return value;
  };
  if (from == to) return 0;
  const auto integral = qqbar::detail::adaptive_gauss<double>(integrand, from, to, 1e-7, 4);
  if (!integral) throw std::runtime_error{"qqbar: the integral does not converge to 1e-7 in 2000 panels"};
  return *integral;
}
#endif

}  // namespace QQBAR_THRESHOLD_FUNCTIONS
}  // namespace QQbar_threshold
