// One-loop two-point integrals, in forms that keep their accuracy for any ratio of the masses.
// B(q, a, b) = -Re Int_0^1 dy ln(a y + b (1 - y) - q y (1 - y)); q, a and b are squared momenta and masses.
// Equation (3) of docs/physics/electroweak.md; checked against quadrature.
#pragma once

#include <qqbar/detail/math/scalar.hpp>

namespace qqbar::detail {

/// artanh(sqrt(s)) / sqrt(s) for s < 1, which is analytic at s = 0. `complement` is 1 - s, free of cancellation.
template <class T>
T artanh_ratio(const T& s, const T& complement) {
  if (abs(s) < 0.01) return polynomial({1, 1.0 / 3, 1.0 / 5, 1.0 / 7, 1.0 / 9, 1.0 / 11, 1.0 / 13, 1.0 / 15}, s);
  const T root = sqrt(abs(s));
  return s < 0 ? atan(root) / root : log(square(1 + root) / complement) / (2 * root);
}

/// The Kallen function, arranged round its smallest argument.
template <class T>
T kallen(const T& q, const T& a, const T& b) {
  const auto arranged = [](const T& smallest, const T& u, const T& v) {
    return square(u - v) + smallest * (smallest - 2 * (u + v));
  };
  if (q <= a && q <= b) return arranged(q, a, b);
  return a <= b ? arranged(a, q, b) : arranged(b, q, a);
}

/// The term K of B that has the root of the Kallen function. At threshold the derivative is the one from above.
template <class T>
T bubble_root_term(const T& q, const T& a, const T& b) {
  const T u = a + b - q, l = kallen(q, a, b);
  if (l < -square(u)) {
    const T root = sqrt(-l);
    return root * (2 * atan(u / root) - pi);
  }
  const T inverse = 1 / u;
  const T analytic = 2 * l * inverse * artanh_ratio(l * square(inverse), 4 * a * b * square(inverse));
  return u < 0 && l < 0 ? analytic - 2 * pi * sqrt(-l) : analytic;
}

/// B(q, 1, 1)
template <class T>
T equal_mass_bubble(const T& q) {
  if (q < 0.01) return q * polynomial({1.0 / 6, 1.0 / 60, 1.0 / 420, 1.0 / 2520, 1.0 / 13860, 1.0 / 72072}, q);
  return 2 + bubble_root_term(q, T{1}, T{1}) / (2 * q);
}

/// B(q, 0, 1) - B(0, 0, 1) for q < 1, given ln(1 - q).
template <class T>
T one_mass_bubble_change(const T& q, const T& log_complement) {
  if (q > 0.02) return 1 + (1 - q) / q * log_complement;
  return q * polynomial({1.0 / 2, 1.0 / 6, 1.0 / 12, 1.0 / 20, 1.0 / 30, 1.0 / 42, 1.0 / 56, 1.0 / 72, 1.0 / 90}, q);
}

/// A squared mass with its logarithm, which many integrals share.
template <class T>
struct squared_mass {
  T value;
  T log;
};

template <class T>
struct bubble {
  T value;       ///< B(q, a, b)
  T subtracted;  ///< (a - b)^2 (B(q, a, b) - B(0, a, b)) / q
};

/// The lighter of the two masses must not exceed q.
template <class T>
bubble<T> two_mass_bubble(const T& q, const squared_mass<T>& first, const squared_mass<T>& second) {
  const bool ordered = first.value <= second.value;
  const auto& [a, log_a] = ordered ? first : second;
  const auto& [b, log_b] = ordered ? second : first;
  const T gap = b - a, log_ratio = log_b - log_a, inverse_q = 1 / q;
  if (b < 16 * q) {
    const T value = 2 - (log_a + log_b) / 2 + (bubble_root_term(q, a, b) - gap * log_ratio) * inverse_q / 2;
    return {value, gap * (gap * (value - 1 + log_b) + a * log_ratio) * inverse_q};
  }
  // The closed form cancels. Factorise the argument of the logarithm as b (1 - r y) (1 - (1 - w) y), with small r, w.
  const T r = 2 * q / (gap + q + sqrt(kallen(q, a, b)));
  const T w = a / (b * (1 - r)), log_complement = log1p(-r);
  const T change = one_mass_bubble_change(r, log_complement) - w / (1 - w) * (r * b * log_ratio / gap + log_complement);
  return {1 - log_b - a * log_ratio / gap + change, square(gap) * change * inverse_q};
}

}  // namespace qqbar::detail
