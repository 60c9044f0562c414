// Fits the functions without their poles on the boundary of a ring. docs/physics/tables.md.
#pragma once

#include <vector>

#include <qqbar/detail/green/radiated.hpp>

#include "least_squares.hpp"
#include "poles.hpp"

namespace universal {

using qqbar::detail::zone;

struct sample {
  complex lambda;
  per_function<complex> values;
};

/// The boundary in the first quadrant, without the real axis.
inline std::vector<complex> ring_points(const zone& z) {
  constexpr int on_axis = 80, on_arc = 40;
  std::vector<complex> points;
  for (int j = 0; j < on_axis; ++j) {
    const real share = (1 - std::cos(pi * (j + 0.5L) / on_axis)) / 2;
    points.push_back({0, z.lambda_low * std::pow(real{z.lambda_high / z.lambda_low}, share)});
  }
  for (int j = 0; j < on_arc; ++j) {
    const real angle = pi / 2 * std::sin(pi / 2 * (j + 0.5L) / on_arc);
    // An arc that would end on a pole bulges past it, since subtracting the pole there would cost digits.
    const auto bulge = [angle](real radius) {
      return radius < 1 ? 0 : 0.4L * std::exp(-4 * std::pow(radius * angle, 2));
    };
    points.push_back(polar(z.lambda_low - bulge(z.lambda_low), angle));
    points.push_back(polar(z.lambda_high + bulge(z.lambda_high), angle));
  }
  return points;
}

/// `regular(sample)` is the value to fit. The weight of Im keeps its relative accuracy towards the real axis.
template <class Regular>
fitted fit_ring(const zone& z, const std::vector<sample>& samples, int terms, int growth, const Regular& regular) {
  least_squares problem;
  for (const sample& s : samples) {
    const complex w = disc_variable(z, inverse(s.lambda));
    std::vector<complex> powers(terms, complex{1, 0});
    for (std::size_t k = 1; k < powers.size(); ++k) powers[k] = powers[k - 1] * w;
    const real weight = std::pow(1 + 1 / abs(s.lambda), -growth);
    problem.add(powers, regular(s), weight, weight / std::sin(arg(s.lambda)));
  }
  return problem.solve();
}

inline fitted fit_function(const zone& z, const std::vector<sample>& samples, const std::vector<principal_part>& poles,
                           int f) {
  const int terms = basis::is_for_insertion(f) ? qqbar::detail::zone_terms : qqbar::detail::usual_terms;
  return fit_ring(z, samples, terms, descriptions[f].small_growth, [&](const sample& s) {
    complex value = s.values[f];
    for (int n = 1; n <= z.poles; ++n) {
      const complex y = inverse(real(n * n) / (s.lambda * s.lambda) - 1);
      for (int p = 0; p < pole_orders; ++p) value -= poles[n - 1][p][f] * power(y, p + 1);
    }
    return value;
  });
}

/// A pole rho/d of F, with d = x - 1/n^2, is rho ln(d)/d in U.
inline fitted fit_radiated(const zone& z, const std::vector<sample>& samples) {
  return fit_ring(z, samples, qqbar::detail::usual_terms, 1, [&](const sample& s) {
    complex x = inverse(s.lambda * s.lambda);
    x.im = -std::abs(x.im);
    const auto u = qqbar::detail::radiated_by_quadrature(qqbar::detail::values_of(x));
    complex value{u.re, u.im};
    for (int n = 1; n <= z.poles; ++n) {
      const complex d{x.re - 1.0L / (n * n), x.im};
      value -= 2.0L / (n * n * n) * log(d) / d;
    }
    return value;
  });
}

}  // namespace universal
