// What the mass ml of one light flavour adds to the static potential: docs/physics/light_quark.md, "Potential".
// The two forms of the one-loop term agree to 1e-12, and both orders decouple for a large ml. The irreducible two-loop
// diagrams are a recalled fit, which the exact mass relation confirms to 13 % only.
#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include <qqbar/detail/math/complex.hpp>
#include <qqbar/detail/qcd/coefficients.hpp>

namespace qqbar::detail::light {

/// The pieces of the one-loop and two-loop terms that do not depend on mu.
template <class Value>
struct parts {
  Value one_loop{};  ///< P1
  Value dot{};       ///< d P1 / d ln ml
  Value rest{};      ///< of P2
};

/// P2 of equation (2), with L = ln(mu^2 / ml^2).
template <class T, class Value>
auto two_loop(const parts<Value>& p, int nl, const T& L) {
  return 2 * (static_a1(nl) + beta0(nl) * L) * p.one_loop + (16.0 / 3 + 4 * L) * p.dot + p.rest;
}

/// ln(1 + z), also for small z.
inline complex<double> log_of_one_plus(const complex<double>& z) {
  return {0.5 * log1p(2 * z.re + norm(z)), atan2(z.im, 1 + z.re)};
}

/// Equation (3): Melles' fit of the irreducible two-loop diagrams, in the form that Hoang uses, at xi = 4 ml^2 / q^2.
/// The two scales are recalled; changing their last digits moves the two-loop terms by under 1e-3. Decoupling fixes the
/// share.
inline complex<double> irreducible_two_loop(const complex<double>& xi) {
  constexpr double low_scale = 0.470, high_scale = 1.120;
  const double share = (161.0 / 228 + 13 * zeta3 / 19 - log(2 * high_scale)) / log(low_scale / high_scale);
  return 38.0 / 3 *
         (share * log_of_one_plus(square(low_scale) * xi) + (1 - share) * log_of_one_plus(square(high_scale) * xi));
}

/// Equations (1) to (4): in momentum space, at k = q/(2 ml) with |arg k| <= pi/4.
inline parts<complex<double>> kernels(const complex<double>& k, int nl) {
  const complex<double> k2 = k * k, xi = inverse(k2), log_2k = log(2 * k);
  parts<complex<double>> p;
  if (norm(k) < 0.16) {
    // The Taylor series, since the closed form cancels.
    complex<double> term = 0.8 * k2, sum, slope;
    for (int j = 1; j <= 21; ++j) {
      sum += term;
      slope += j * term;
      term *= -(j * (j + 2) / ((j + 1) * (j + 2.5))) * k2;
    }
    p.one_loop = 2.0 / 3 * (sum - 2 * log_2k + 5.0 / 3);
    p.dot = 4.0 / 3 * (1 - slope);
  } else {
    // v - 1 and ell - 2 ln 2k are kept apart, so that nothing cancels at large k.
    const complex<double> v = sqrt(1 + xi), excess = xi / (1 + v), small_log = 2 * log_of_one_plus(0.5 * excess);
    const complex<double> ell = 2 * log_2k + small_log;
    p.one_loop = 2.0 / 3 * (xi + small_log + (excess - 0.5 * xi * v) * ell);
    p.dot = 2 * xi - xi * xi * ell / v;
  }
  p.rest = p.one_loop * (p.one_loop - 4 * beta0(nl) * log_2k) + irreducible_two_loop(xi);
  return p;
}

/// Equation (6): the one-loop term in position space, at y = 2 ml r with |arg y| <= pi/4.
class one_loop_potential {
 public:
  one_loop_potential() {
    for (int j = 0; j < nodes; ++j) {
      rate_[j] = std::cosh(step * (j + 1));
      weight_[j] = step * (1 - 1 / square(rate_[j])) * (1 + 0.5 / square(rate_[j]));
    }
    double term = 1.0 / 64, constant = euler_gamma - 7.0 / 3;
    for (int j = 2; j < terms + 2; ++j) {
      with_log_[j - 2] = term;
      plain_[j - 2] = term * constant;
      term *= j * (2.0 * j - 3) / (4 * (j - 1) * square(j + 1) * (2 * j + 1));
      constant += 0.5 / j - 0.5 / (j - 1) + 1.0 / (2 * j - 3) - 1.0 / (2 * j + 1) - 1.0 / (j + 1);
    }
  }

  complex<double> operator()(const complex<double>& y) const {
    return 4.0 / 3 * (norm(y) < 81 ? short_range(y) : long_range(y));
  }

 private:
  static constexpr int nodes = 16, terms = 24;
  static constexpr double step = 0.15;

  /// The expansion in y and ln y. Up to |y| = 9 it loses less than 1e-13 to rounding.
  complex<double> short_range(const complex<double>& y) const {
    const complex<double> y2 = y * y, leading = y * (3 * pi / 8 + y * (pi / 24 * y - 0.375));
    if (norm(y) < 1e-11) return leading;  // the rest is below rounding
    complex<double> with_log, plain;
    for (int j = norm(y) < 1e-3 ? 2 : norm(y) < 4 ? 10 : terms - 1; j >= 0; --j) {
      with_log = with_log * y2 + with_log_[j];
      plain = plain * y2 + plain_[j];
    }
    return leading + y2 * y2 * (with_log * log(0.5 * y) + plain);
  }

  /// The spectral integral over Yukawa potentials, by the trapezoidal rule in the rapidity of the light pair.
  complex<double> long_range(const complex<double>& y) const {
    complex<double> sum = log(0.5 * y) + (euler_gamma + 5.0 / 6);
    for (int j = 0; j < nodes && y.re * rate_[j] < 31; ++j) sum += weight_[j] * exp(-rate_[j] * y);
    return sum;
  }

  std::array<double, nodes> rate_{}, weight_{};
  std::array<double, terms> with_log_{}, plain_{};  ///< the coefficients of y^4, y^6, ...
};

/// Equation (5): all parts in position space, for real y in a range. The Fourier integral runs along arg k = pi/4 with
/// the trapezoidal rule in ln k. On a grid with the same step in ln y it is a discrete convolution; between, it is
/// interpolated.
class potentials {
 public:
  potentials(double lowest_y, double highest_y, int nl)
      : first_{static_cast<int>(std::floor(log(lowest_y) / step)) - 8} {
    const int last = static_cast<int>(log(highest_y) / step) + 9;
    const int lowest_k = -320 - std::max(last, 0), highest_k = 320 - std::min(last, 0);
    const complex<double> direction{sqrt(0.5), sqrt(0.5)};
    std::vector<parts<complex<double>>> kernel;
    for (int j = lowest_k; j <= highest_k; ++j) kernel.push_back(kernels(exp(j * step) * direction, nl));
    std::vector<complex<double>> wave;  // exp(i k y) - 1
    for (int sum = first_ + lowest_k; sum <= last + highest_k; ++sum) {
      const double t = std::min(exp(sum * step) * direction.re, 50.0);
      wave.push_back({expm1(-t) * cos(t) - 2 * square(sin(t / 2)), exp(-t) * sin(t)});
    }
    for (int i = 0; i <= last - first_; ++i) {
      parts<double> sum;
      for (std::size_t j = 0; j < kernel.size(); ++j) {
        sum.one_loop += (wave[i + j] * kernel[j].one_loop).im;
        sum.dot += (wave[i + j] * kernel[j].dot).im;
        sum.rest += (wave[i + j] * kernel[j].rest).im;
      }
      grid_.push_back(sum);
    }
  }

  parts<double> operator()(double y) const {
    // Lagrange's polynomial. The factors before and after each point are running products.
    constexpr int points = 14;
    constexpr double factorial_13 = 6227020800;
    const double position = log(y) / step - first_;
    const int start = static_cast<int>(position) - points / 2 + 1;
    const double offset = position - start;
    std::array<double, points> after{};
    after[points - 1] = 1;
    for (int i = points - 1; i > 0; --i) after[i - 1] = after[i] * (offset - i);
    double before = -2 / pi * step / factorial_13;  // with the measure of the Fourier integral, and the denominators
    parts<double> sum;
    for (int i = 0; i < points; ++i) {
      const double weight = before * after[i];
      before *= (offset - i) * (i + 1 - points) / (i + 1);
      sum.one_loop += weight * grid_[start + i].one_loop;
      sum.dot += weight * grid_[start + i].dot;
      sum.rest += weight * grid_[start + i].rest;
    }
    return sum;
  }

 private:
  static constexpr double step = 0.125;

  int first_;
  std::vector<parts<double>> grid_;
};

}  // namespace qqbar::detail::light
