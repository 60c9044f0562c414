// The digamma function of a complex argument, which Boost.Math lacks.
#pragma once

#include <qqbar/detail/math/complex.hpp>

namespace qqbar::detail {

/// To 1e-15, for Re z >= 1/2: the recurrence, then the asymptotic series (DLMF 5.5.2 and 5.11.2).
template <class T>
complex<T> digamma_on_the_right(complex<T> z) {
  complex<T> sum;
  for (; norm(z) < 144; z += 1) sum -= inverse(z);
  const complex<T> u = inverse(z), u2 = u * u;
  complex<T> tail;
  for (const double c : {-691.0 / 32760, 1.0 / 132, -1.0 / 240, 1.0 / 252, -1.0 / 120, 1.0 / 12})
    tail = (tail + c) * u2;
  return sum + log(z) - 0.5 * u - tail;
}

/// psi(1 - lambda) for Im lambda >= 0.
template <class T>
complex<T> reflected_digamma(const complex<T>& lambda) {
  if (lambda.re < 0.5) return digamma_on_the_right(1 - lambda);
  const complex<T> q = exp(complex<T>{-2 * pi * lambda.im, 2 * pi * (lambda.re - std::round(value_of(lambda.re)))});
  return digamma_on_the_right(lambda) + complex<double>{0, pi} * (q + 1) / (q - 1);
}

}  // namespace qqbar::detail
