// The photons that both beams radiate, as a density of x = s'/s. docs/physics/radiation.md and radiation_precise.md.
#pragma once

#include <array>
#include <cstddef>

#include <qqbar/detail/math/dilogarithm.hpp>

namespace qqbar::detail {

/// The share y = 1 - x of s that radiation takes, with the functions of it that all densities need.
struct radiated_share {
  double x, y, log_x, log_y, dilogarithm_of_y;

  double dilogarithm_of_x() const { return zeta2 - log_x * log_y - dilogarithm_of_y; }
};

/// Several of them. Short loops over arrays overlap and vectorise, where one long chain for each share would not.
template <std::size_t Size>
struct radiated_shares {
  std::array<double, Size> x, y, log_y, log_x, dilogarithm_of_y;

  /// Finds the last two from the first three.
  QQBAR_INLINE void complete() {
    for (std::size_t i = 0; i < Size; ++i) {
      // ln x = -2 atanh(y/(1 + x)); five terms of its series give 1e-14 for y < 0.1.
      const double r = y[i] / (1 + x[i]), r2 = r * r;
      log_x[i] = -2 * r * (1 + r2 * (1.0 / 3 + r2 * (1.0 / 5)) + cube(r2) * (1.0 / 7 + r2 * (1.0 / 9)));
    }
    for (std::size_t i = 0; i < Size; ++i) dilogarithm_of_y[i] = dilogarithm_series(-log_x[i]);
    for (std::size_t i = 0; i < Size; ++i) {
      if (y[i] < 0.1) continue;
      log_x[i] = log(x[i]);
      dilogarithm_of_y[i] = y[i] <= 0.5 ? dilogarithm_series(-log_x[i]) : dilogarithm(y[i]);
    }
  }

  QQBAR_INLINE radiated_share operator[](std::size_t i) const {
    return {x[i], y[i], log_x[i], log_y[i], dilogarithm_of_y[i]};
  }
};

QQBAR_INLINE radiated_shares<1> one_share(double x, double y, double log_y) {
  radiated_shares<1> share{{x}, {y}, {log_y}, {}, {}};
  share.complete();
  return share;
}

/// beta = (2 alpha/pi) (ln(s/M^2) - 1) for beams of mass M. radiation.md, equation (1).
inline double radiation_exponent(double sqrt_s, double alpha, double beam_mass) {
  return 2 * alpha / pi * (2 * log(sqrt_s / beam_mass) - 1);
}

/// F, the sum of soft photons in leading logarithms. radiation.md, equation (2).
inline double soft_photon_factor(double beta) { return exp(beta * (0.75 - euler_gamma)) / std::tgamma(1 + beta); }

/// H/beta, the hard photons through third order. radiation.md, equation (3); checked by Mellin moments to 5e-5.
QQBAR_INLINE double leading_log_hard_photons(const radiated_share& share, double beta) {
  const double x = share.x, x2 = x * x, log_y = share.log_y, ratio = share.log_x / share.y;
  const double second = (1 + 3 * x2) * ratio + 4 * (1 + x) * log_y + 5 + x;
  const double third = (1 + x) * (6 * share.dilogarithm_of_x() + 12 * square(log_y) - 3 * pi2) + 6 * (x + 5) * log_y +
                       (39 + 15 * x) / 4 +
                       ratio * (1.5 * (1 + 8 * x + 3 * x2) + 12 * (1 + x2) * log_y - (1 + 7 * x2) * share.log_x / 2);
  return -(1 + x) / 2 - beta * (second / 8 + beta * third * (1.0 / 48));
}

/// What the precise form adds to F: the one-loop constant in the exponent. `a` is alpha(0)/pi.
/// radiation_precise.md, equation (2).
inline double one_loop_constant_factor(double a) { return exp(a * (2 * zeta2 - 0.5)); }

/// B of radiation_precise.md, equation (3): photons through O(alpha^2) and the leading logarithms of O(alpha^3). It
/// agrees with KKsem to 1e-8, apart from the two-loop constant, which that program lacks.
QQBAR_INLINE double precise_photon_shape(const radiated_share& share, double beta, double a) {
  constexpr double two_loop_constant =
      47.0 / 16 + 39 * zeta2 / 8 - 16 * square(zeta2) / 5 - 1.5 * zeta3 - 6 * zeta2 * ln2;
  constexpr double two_loop_logarithm = 3.0 / 32 - 0.75 * zeta2 + 1.5 * zeta3;
  const double x = share.x, y = share.y, x2 = x * x, log_x = share.log_x, dilog = share.dilogarithm_of_y;
  const double first = (1 + x2) / 2;
  const double second = -((1 + 3 * x2) * log_x + 2 * y * y) / 8;
  const double third =
      (y * (1 - 3 * x) * log_x / 2 + (1 + 7 * x2) * square(log_x) * (1.0 / 12) + y * (1 + x) * dilog + y * y) / 8;
  const double subleading = (4 * (1 + x2) * (dilog + log_x * share.log_y) - (1 + 3 * x2) * square(log_x) +
                             2 * (3 + 2 * x + x2) * log_x + 2 * y * (3 - 2 * x)) /
                            8;
  return first + beta * (second + beta * third) + a * (subleading + beta * two_loop_logarithm + a * two_loop_constant);
}

}  // namespace qqbar::detail
