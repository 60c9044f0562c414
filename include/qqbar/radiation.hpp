// The leading-logarithmic density of initial-state radiation. docs/physics/radiation.md.
#pragma once

#include <algorithm>

#include <qqbar/detail/errors.hpp>
#include <qqbar/detail/math/dilogarithm.hpp>
#include <qqbar/parameters.hpp>

namespace qqbar {
namespace detail {

inline constexpr double electron_mass = 0.000510998928;

inline double radiation_exponent(double sqrt_s, double alpha) {
  return 2 * alpha / pi * (2 * log(sqrt_s / electron_mass) - 1);
}

/// The density of x = s'/s is F beta y^(beta - 1) + H, with y = 1 - x.
class radiator {
 public:
  explicit radiator(double beta) : beta_{beta}, soft_{exp(beta * (0.75 - euler_gamma)) / std::tgamma(1 + beta)} {}

  double beta() const { return beta_; }

  /// For a beta near this one and that of `other`, without another gamma function.
  radiator towards(const radiator& other, double beta) const {
    radiator between = *this;
    between.beta_ = beta;
    between.soft_ += (other.soft_ - soft_) * (beta - beta_) / (other.beta_ - beta_);
    return between;
  }

  /// The density in t = y^beta, which is finite. It takes ln y, since 1 - x would lose a small y.
  double in_t(double log_y) const {
    if (log_y < -700) return soft_;
    const double y = exp(log_y), x = y < 0.5 ? 1 - y : -expm1(log_y);
    return soft_ + exp((1 - beta_) * log_y) * hard_over_beta(x, y, log_y);
  }

  double in_x(double x, double y) const {
    const double log_y = log(y);
    return beta_ * (soft_ * exp((beta_ - 1) * log_y) + hard_over_beta(x, y, log_y));
  }

 private:
  double hard_over_beta(double x, double y, double log_y) const {
    const double log_x = y < 0.5 ? log1p(-y) : log(x), ratio = log_x / y, x2 = x * x;
    const double second = (1 + 3 * x2) * ratio + 4 * (1 + x) * log_y + 5 + x;
    const double third = (1 + x) * (6 * dilogarithm(x) + 12 * square(log_y) - 3 * pi2) + 6 * (x + 5) * log_y +
                         (39 + 15 * x) / 4 +
                         ratio * (1.5 * (1 + 8 * x + 3 * x2) + 12 * (1 + x2) * log_y - (1 + 7 * x2) * log_x / 2);
    return -(1 + x) / 2 - beta_ * (second / 8 + beta_ * third / 48);
  }

  double beta_, soft_;
};

inline void require_exponent(double beta) { require_between("beta", beta, "", 1e-6, 0.9); }

}  // namespace detail

/// beta = (2 alpha/pi) (ln(s/me^2) - 1)
inline double isr_exponent(double sqrt_s, double alpha = defaults::alpha_at_m_z) {
  detail::require_between("sqrt_s", sqrt_s, "GeV", 1e-3, 1e6);
  detail::require_between("alpha", alpha, "", 1e-5, 0.03);
  return detail::radiation_exponent(sqrt_s, alpha);
}

/// The density of x = s'/s for both beams; with beta/2 it is the structure function of one.
inline double luminosity_function(double x, double beta) {
  detail::require_exponent(beta);
  if (!(x > 0 && x < 1)) detail::reject("x", x, "", "above 0 and below 1");
  return detail::radiator{beta}.in_x(x, 1 - x);
}

/// The same density in t = (1 - x)^beta.
inline double modified_luminosity_function(double t, double beta) {
  detail::require_exponent(beta);
  if (!(t >= 0 && t < 1)) detail::reject("t", t, "", "at least 0 and below 1");
  return detail::radiator{beta}.in_t(t > 0 ? std::log(t) / beta : -1e300);
}

}  // namespace qqbar
