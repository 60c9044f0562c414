// U(x), the integral of [F(x + y) - F(x)/(1 + y)]/y over y > 0, up to a real constant: the leading Green function after
// a photon has left. docs/physics/radiation.md.
#pragma once

#include <algorithm>

#include <qqbar/detail/math/digamma.hpp>

namespace qqbar::detail {

/// For Im x <= 0, to 1e-12. It takes 250 digamma functions, so the rings have a table.
template <class T>
complex<T> radiated_by_quadrature(const complex<T>& x) {
  const auto bound_part = [](const complex<T>& at) { return -euler_gamma - reflected_digamma(inverse(sqrt(at))); };
  const complex<T> start = bound_part(x);
  // The trapezoidal rule in ln y on the ray y = -i t, which keeps a right angle from all poles.
  constexpr double step = 0.32;
  const double size = std::min(value_of(abs(x)), 1.0);
  complex<T> sum;
  for (int k = static_cast<int>((1.5 * log(size) - 36) / step); k * step < 70; ++k) {
    const complex<double> y{0, -exp(k * step)};
    sum += bound_part(x + y) - start / (1 + y);
  }
  const complex<T> log_x = log(x);
  return step * sum - sqrt(x) * (0.5 * log_x + (ln2 - 1)) - 0.25 * log_x * log_x;
}

}  // namespace qqbar::detail
