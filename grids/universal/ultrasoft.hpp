// The ultrasoft function B from its definition. docs/physics/tables.md, "The ultrasoft function".
#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include <boost/math/quadrature/gauss.hpp>
#include <boost/math/quadrature/tanh_sinh.hpp>
#include <boost/math/special_functions/bernoulli.hpp>

#include "coulomb.hpp"
#include "log_series.hpp"

namespace universal {
namespace ultrasoft {

inline constexpr real colour = 9.0L / 8;  ///< c = CA/(2 CF)
inline constexpr real rho = colour - 1;   ///< the octet potential is rho/z

/// The singlet S wave with u(0) = 1 as a series in z and s; F is the leading Coulomb function.
inline log_series singlet_series(const complex& kappa2, const complex& F) {
  power_series a{complex{1, 0}, 1 + F}, b{complex{}, complex{-1, 0}};
  for (int n = 2; n < series_terms; ++n) {
    b[n] = (kappa2 * b[n - 2] - b[n - 1]) / real(n * (n - 1));
    a[n] = (kappa2 * a[n - 2] - a[n - 1] - real(2 * n - 1) * b[n]) / real(n * (n - 1));
  }
  return {a, b};
}

/// The moments M_n and N_n of the octet P wave, as power series in q = 1/p.
struct octet_moments {
  std::array<std::array<real, series_terms>, series_terms + 1> plain{}, logarithmic{};

  octet_moments() {
    boost::math::quadrature::tanh_sinh<real> rule;
    // The coefficient of q^k in 6 Int weight exp(rho q theta) d theta. The variable is pi/2 - theta, which puts the
    // singularity of ln tan theta at zero.
    const auto coefficient = [&rule](int k, const auto& weight) {
      const auto integrand = [&](real rest) {
        return weight(std::cos(rest), std::sin(rest)) * std::pow(rho * (pi / 2 - rest), k);
      };
      return 6 * rule.integrate(integrand, 0.0L, pi / 2, 1e-15L) / std::tgamma(k + 1.0L);
    };
    const auto log_tan = [](real sin, real cos) { return std::log(std::abs(sin) / cos); };
    for (int k = 0; k < series_terms; ++k) {
      plain[0][k] = coefficient(k, [](real sin, real) { return sin * sin; });
      plain[1][k] = 6 * std::pow(rho * pi / 2, k) / std::tgamma(k + 1.0L);
      logarithmic[1][k] =
          coefficient(k, [&](real sin, real cos) { return 4 * std::pow(sin, 3) * cos * log_tan(sin, cos); });
      if (k == 0) continue;
      logarithmic[1][k] +=
          rho * coefficient(k - 1, [&](real sin, real cos) { return std::pow(sin, 4) * log_tan(sin, cos); });
    }
    for (int n = 2; n <= series_terms; ++n) {
      for (int k = 0; k < series_terms; ++k) {
        plain[n][k] = (k > 0 ? rho * plain[n - 1][k - 1] : 0) - (n - 2) * (n + 1) * plain[n - 2][k];
        logarithmic[n][k] = (k > 0 ? rho * logarithmic[n - 1][k - 1] : 0) - (n - 2) * (n + 1) * logarithmic[n - 2][k] -
                            (2 * n - 1) * plain[n - 2][k];
      }
    }
  }
};

/// The finite part of the integral of w h^3 ln h from p = 1/q to infinity.
inline complex large_momenta(const log_series& u, const complex& kappa2, const complex& q) {
  static const octet_moments moments;
  log_series overlap(2);  // T/q^4
  for (int n = 0; n < series_terms; ++n) {
    for (int k = 0; n + k < series_terms; ++k) {
      overlap[0][n + k] += u[0][n] * moments.plain[n + 1][k] + u[1][n] * moments.logarithmic[n + 1][k];
      overlap[1][n + k] += u[1][n] * moments.plain[n + 1][k];
    }
  }
  log_series gamow(1), log_h(2);
  gamow[0][0].re = 1;
  gamow[0][1].re = -pi * rho / 2;
  log_h[1][0].re = -2;
  for (int j = 1; 2 * j < series_terms; ++j) {
    gamow[0][2 * j].re = boost::math::bernoulli_b2n<real>(j) * std::pow(pi * rho, 2 * j) / std::tgamma(2 * j + 1.0L);
    log_h[0][2 * j] = -power(-kappa2, j) / real(j);
  }
  const log_series h{power_series{complex{1, 0}, complex{}, kappa2}};
  const log_series barrier{power_series{complex{1, 0}, complex{}, complex{rho * rho / 4, 0}}};
  return 2 / (9 * pi) * finite_part(gamow * barrier * h * h * h * overlap * overlap * log_h, -4, q, log(q));
}

/// A wave at one point: f and z f'.
struct wave {
  complex value, slope;
};

constexpr int step_terms = 34;
using taylor_series = std::array<complex, step_terms>;

/// The series of f(z (1 + t)) in t, where z^2 f'' = (energy + potential + barrier) f, with terms like z^2, z and 1.
inline taylor_series expand(const wave& f, const complex& energy, const complex& potential, real barrier) {
  taylor_series c{f.value, f.slope};
  complex once{}, twice{};  // the previous coefficients of f and (1 + t) f
  for (int k = 0; k + 2 < step_terms; ++k) {
    const complex times_radius = c[k] + once;
    c[k + 2] = (energy * (times_radius + twice) + potential * times_radius + (barrier - k * (k - 1)) * c[k] -
                real(2 * k * (k + 1)) * c[k + 1]) *
               (1.0L / ((k + 1) * (k + 2)));
    once = c[k];
    twice = times_radius;
  }
  return c;
}

inline wave sum_at(const taylor_series& c, real t) {
  complex value{}, slope{};
  for (int k = step_terms - 1; k >= 0; --k) {
    slope = t * slope + value;
    value = t * value + c[k];
  }
  return {value, (1 + t) * slope};
}

/// The stretch from z to z (1 + length), with the integrals of z u t^k dz over it.
struct panel {
  complex z;
  real length;
  taylor_series moments;
};

/// Computes the overlap T(p) of the singlet with octet waves up to some momentum.
class overlap {
 public:
  overlap(const log_series& u, const complex& kappa2, const complex& z0, real momentum) : z0_{z0} {
    const complex s = log(z0) + euler_gamma;
    wave inner{};
    for (int n = 0; n < series_terms; ++n) {
      origin_moments_[n] = finite_part(u, n + 3, z0, s);
      const complex z_to_n = power(z0, n), term = u[0][n] + s * u[1][n];
      inner = {inner.value + z_to_n * term, inner.slope + z_to_n * (real(n) * term + u[1][n])};
    }
    const std::vector<complex> z = radial::ray(z0, kappa2, std::max(momentum, std::sqrt(abs(kappa2))), 56);
    std::vector<wave> singlet(z.size(), {complex{1, 0}, -radial::decay_rate(kappa2, z.back())});
    const auto series_at = [&](std::size_t i) { return expand(singlet[i], kappa2 * z[i] * z[i], -z[i], 0); };
    for (std::size_t i = z.size() - 1; i > 0; --i) singlet[i - 1] = sum_at(series_at(i), (z[i - 1] / z[i]).re - 1);
    const complex scale = (conj(singlet[0].value) * inner.value + conj(singlet[0].slope) * inner.slope) /
                          (norm(singlet[0].value) + norm(singlet[0].slope));
    for (std::size_t i = 0; i + 1 < z.size(); ++i) {
      panels_.push_back(make_panel(z[i], (z[i + 1] / z[i]).re - 1, series_at(i), scale));
    }
  }

  complex operator()(const complex& p) const {
    const complex p2 = p * p;
    complex sum{}, previous{}, current{1, 0}, z_to_n = z0_ * z0_;
    wave octet{};
    for (int n = 0; n < series_terms; ++n, z_to_n *= z0_) {
      sum += current * origin_moments_[n];
      octet = {octet.value + current * z_to_n, octet.slope + real(n + 2) * current * z_to_n};
      const complex next = (rho * current - p2 * previous) / real((n + 1) * (n + 4));
      previous = current;
      current = next;
    }
    for (const panel& stretch : panels_) {
      const taylor_series c = expand(octet, -p2 * stretch.z * stretch.z, rho * stretch.z, 2);
      for (int k = 0; k < step_terms; ++k) sum += c[k] * stretch.moments[k];
      octet = sum_at(c, stretch.length);
    }
    return sum;
  }

 private:
  static panel make_panel(const complex& z, real length, const taylor_series& u, const complex& scale) {
    std::array<real, step_terms> integrals{};  // of (1 + t) t^k
    real length_to_k = length;
    for (int k = 0; k < step_terms; ++k, length_to_k *= length) {
      integrals[k] = length_to_k * (1.0L / (k + 1) + length / (k + 2));
    }
    panel result{z, length, {}};
    for (int k = 0; k < step_terms; ++k) {
      complex sum{};
      for (int j = 0; j + k < step_terms; ++j) sum += integrals[j + k] * u[j];
      result.moments[k] = scale * z * z * sum;
    }
    return result;
  }

  complex z0_;
  power_series origin_moments_;  // integrals of u z^(n + 3) up to z0
  std::vector<panel> panels_;
};

/// w h^3 ln h
inline complex density(const complex& p, const complex& kappa2, const complex& overlap) {
  const complex p2 = p * p, h = p2 + kappa2, exponent = pi * rho / p;
  const complex half = exponent / 2;
  // exp(x) - 1 cancels for small x.
  const complex sinh_half{std::sinh(half.re) * std::cos(half.im), std::cosh(half.re) * std::sin(half.im)};
  const complex gamow = half * exp(-half) / sinh_half;
  return 2 / (9 * pi) * p2 * (p2 + rho * rho / 4) * gamow * overlap * overlap * h * h * h * log(h);
}

/// S, the finite part of the integral of w h^3 ln h. z runs along the ray `direction` and p along its conjugate.
inline complex momentum_integral(const complex& lambda, const complex& F) {
  const complex kappa2 = inverse(4 * lambda * lambda), direction = polar(1, arg(lambda) / 2);
  const log_series u = singlet_series(kappa2, F);
  const real split = std::max(0.4L, 2 / abs(lambda));
  complex sum = large_momenta(u, kappa2, direction / split);

  // Below these momenta the octet barrier or the phase space leaves nothing.
  const real lowest = std::max(split / 4096, std::min(0.004L, 0.04L / lambda.re));
  for (real high = split; high > lowest; high /= 2) {
    const overlap T{u, kappa2, direction * std::min(1.0L, 1 / split), high};
    const int pieces = 1 + static_cast<int>(std::min(0.08L * abs(lambda), 0.06L / high));  // T^2 oscillates in 1/p
    const real width = high / 2 / pieces;
    for (int i = 0; i < pieces; ++i) {
      using rule = boost::math::quadrature::gauss<real, 20>;
      for (std::size_t j = 0; j < rule::abscissa().size(); ++j) {
        for (const real side : {-1.0L, 1.0L}) {
          const complex p = conj(direction) * (high - width * (i + (1 + side * rule::abscissa()[j]) / 2));
          sum += rule::weights()[j] * width / 2 * conj(direction) * density(p, kappa2, T(p));
        }
      }
    }
  }
  return sum;
}

/// J2, the finite part of the integral of u^2 s/z^2, in terms of the Coulomb functions.
inline complex inverse_square_insertion(const complex& lambda, const jet& F) {
  const complex g = F[g_none] + 0.5L, kappa2 = inverse(4 * lambda * lambda);
  return g * g * g / 3 + g * g / 2 + 1.25L * g - kappa2 * (g + 2 * F[g0] + 4 * F[g00] + 2.5L) / 3 + 29.0L / 24 +
         8 * zeta3 / 3;
}

}  // namespace ultrasoft

/// B for Re lambda >= 0; F are the S-wave Coulomb functions at the same point.
inline complex ultrasoft_function(const complex& lambda, const jet& F) {
  constexpr real c = ultrasoft::colour;
  return ultrasoft::momentum_integral(lambda, F[g_none]) - 2 * c * c * c * F[g1] -
         4 * c * (c + 1) * ultrasoft::inverse_square_insertion(lambda, F);
}

}  // namespace universal
