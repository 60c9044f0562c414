// The Coulomb functions F_M from the radial equation. docs/physics/tables.md, "The Coulomb functions".
//
//   u'' = [x/4 + l(l + 1)/z^2 - (1 + g0 + g1 s + g2 s^2 + g3 s^3)/z] u,   s = ln z + gammaE
#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "jet.hpp"

namespace universal {
namespace radial {

struct equation {
  complex kappa2;  ///< x/4
  int l;
};

/// A solution at one point: u and z u'.
struct state {
  jet value, slope;
};

/// z u'/u of the decaying solution far out, with the opposite sign.
inline complex decay_rate(const complex& kappa2, const complex& z) { return sqrt(kappa2 * z * z - z); }

/// Points on the ray from `z` outwards, one Taylor step apart, until the decaying solution has fallen by
/// exp(-damping). The steps also resolve a wave of the given momentum.
inline std::vector<complex> ray(complex z, const complex& kappa2, real momentum, real damping) {
  std::vector<complex> points{z};
  while (damping > 0) {
    const real t = std::min(0.3L, 2 / std::sqrt(momentum * momentum * norm(z) + abs(z)));
    damping -= std::log1p(t) * decay_rate(kappa2, z).re;
    z *= 1 + t;
    points.push_back(z);
  }
  return points;
}

/// The solution at z (1 + t), from its Taylor series in t.
inline state step(const equation& e, const complex& z, const state& start, real t) {
  constexpr int terms = 34;
  constexpr std::array<int, 4> raised{0, g11 + 1, g1 + 1, 1};  // how many monomials survive a factor g_j
  const complex s = log(z) + euler_gamma;
  const complex energy = e.kappa2 * z * z;
  std::array<real, terms> log_series{};  // of ln(1 + t)
  for (int k = 1; k < terms; ++k) log_series[k] = (k % 2 == 1 ? 1.0L : -1.0L) / k;

  std::array<std::array<jet, terms>, 4> u{};  // u[j][k] multiplies t^k in s^j u
  u[0][0] = start.value;
  u[0][1] = start.slope;
  jet over_radius{};  // the same for u/(1 + t)
  for (int k = 0; k + 2 < terms; ++k) {
    for (int j = 1; j < 4; ++j) {
      for (int m = 0; m < raised[j]; ++m) {
        complex sum = s * u[j - 1][k][m];
        for (int i = 1; i <= k; ++i) sum += log_series[i] * u[j - 1][k - i][m];
        u[j][k][m] = sum;
      }
    }
    jet potential = u[0][k];
    for (const raising& r : raisings) potential[r.product] += u[r.j][k][r.factor];
    for (int m = 0; m < monomial_count; ++m) {
      over_radius[m] = u[0][k][m] - over_radius[m];
      const complex times_radius = k > 0 ? u[0][k][m] + u[0][k - 1][m] : u[0][k][m];
      u[0][k + 2][m] = (energy * times_radius - z * potential[m] + real(e.l * (e.l + 1)) * over_radius[m] -
                        real(k * (k + 1)) * u[0][k + 1][m]) *
                       (1.0L / ((k + 1) * (k + 2)));
    }
  }
  state end{};
  for (int m = 0; m < monomial_count; ++m) {
    complex value{}, slope{};
    for (int k = terms - 1; k >= 0; --k) {
      slope = t * slope + value;
      value = t * value + u[0][k][m];
    }
    end.value[m] = value;
    end.slope[m] = (1 + t) * slope;
  }
  return end;
}

/// Divides by a common jet that keeps all coefficients of order one; otherwise the higher ones grow and cancel.
inline state normalised(const state& u) {
  const jet scale = reciprocal(conj(u.value[g_none]) * u.value + conj(u.slope[g_none]) * u.slope);
  return {scale * u.value, scale * u.slope};
}

/// The solution that decays at infinity, at z.
inline state decaying(const equation& e, const complex& z) {
  const std::vector<complex> points = ray(z, e.kappa2, std::sqrt(abs(e.kappa2)), 32);
  state u{{complex{1, 0}}, {-decay_rate(e.kappa2, points.back())}};
  for (std::size_t i = points.size() - 1; i > 0; --i) {
    u = normalised(step(e, points[i], u, (points[i - 1] / points[i]).re - 1));
  }
  return u;
}

/// A polynomial in s. The monomials that are kept reach the fourth power.
constexpr int log_powers = 5;
using log_polynomial = std::array<jet, log_powers>;

/// Solves (d/ds + shift) result = p; for shift = 0 by the integral from s = 0.
inline log_polynomial solve(int shift, const log_polynomial& p) {
  log_polynomial result{};
  if (shift == 0) {
    for (int k = 1; k < log_powers; ++k) result[k] = (1.0L / k) * p[k - 1];
    return result;
  }
  jet higher{};
  for (int k = log_powers - 1; k >= 0; --k) higher = result[k] = (1.0L / shift) * (p[k] - real(k + 1) * higher);
  return result;
}

/// The series solution z^first + ... = sum_n z^n P_n(s), at z; `first` is -l or l + 1.
inline state series_solution(const equation& e, const complex& z, int first) {
  const complex s = log(z) + euler_gamma;
  log_polynomial previous{}, current{jet{complex{1, 0}}};
  state u{};
  complex z_to_n = power(z, first);
  for (int n = first; n < first + 24; ++n, z_to_n *= z) {
    jet value{}, slope{};
    log_polynomial source{};
    for (int k = log_powers - 1; k >= 0; --k) {
      slope = s * slope + value;
      value = s * value + current[k];
      source[k] = e.kappa2 * previous[k] - current[k];
      for (const raising& r : raisings) {
        if (r.j <= k) source[k][r.product] -= current[k - r.j][r.factor];
      }
    }
    u = {u.value + z_to_n * value, u.slope + z_to_n * (real(n) * value + slope)};
    previous = current;
    current = solve(n + 1 + e.l, solve(n - e.l, source));
  }
  return u;
}

}  // namespace radial

/// F_M for angular momentum l and Re lambda >= 0: the decaying solution is (z^-l + ...) + F (z^(l+1) + ...).
/// For l = 1 only the monomials 1, g0 and g1 are meaningful.
inline jet coulomb_functions(const complex& lambda, int l) {
  const radial::equation e{inverse(4 * lambda * lambda), l};
  const complex z = lambda / std::max(1.0L, abs(lambda));
  const radial::state u = radial::decaying(e, z);
  const radial::state singular = radial::series_solution(e, z, -l);
  const radial::state regular = radial::series_solution(e, z, l + 1);
  return (u.slope * singular.value - u.value * singular.slope) *
         reciprocal(u.value * regular.slope - u.slope * regular.value);
}

}  // namespace universal
