// Light fermion pairs that the beams radiate, each as a photon with a mass. docs/physics/radiation_precise.md, section
// 2. With the photons they agree with ZFITTER to 1.3e-4.
#pragma once

#include <array>
#include <cstddef>

#include <qqbar/detail/beams/photons.hpp>

namespace qqbar::detail {

inline constexpr double electron_mass = 0.000510998928;
inline constexpr double muon_mass = 0.1056583755;
inline constexpr double tau_mass = 1.77686;

/// A step in the spectral density of the photon, at a mass in GeV.
struct spectral_step {
  double height, mass;
};

/// exp(5/6): a step at this multiple of a lepton's mass gives its vacuum polarisation at large momenta.
inline constexpr double lepton_step_over_mass = 2.3009758908928250;

/// After the leptons come hadrons and repeated loops. Those four steps are a fit to the spacelike running of alpha,
/// with F. Jegerlehner's hadronic part of 2017, and describe it to 1.4e-5.
inline constexpr spectral_step spectral_steps[] = {{1, electron_mass* lepton_step_over_mass},
                                                   {1, muon_mass* lepton_step_over_mass},
                                                   {1, tau_mass* lepton_step_over_mass},
                                                   {0.009, 0.0028},
                                                   {2.833, 0.469},
                                                   {1.586, 4.16},
                                                   {0.349, 46.5}};

/// The coefficients c3 to c0 of T(z), equation (7).
struct pair_logarithms {
  double cubic, quadratic, linear, constant;
};

// The table below equation (7). `..._by_beta` is the part in proportion to beta, which folds the pairs with photons.
inline constexpr pair_logarithms real_pairs{1, 0, -zeta2, 2 * zeta3};
inline constexpr pair_logarithms real_pairs_by_beta{0, 0, 4 * zeta3, -8 * zeta4};
inline constexpr pair_logarithms virtual_pairs{-1, 1.5, zeta2 - 1.75, 15.0 / 8 - 1.5 * zeta2};
inline constexpr pair_logarithms real_beam_mass{-1, -1, -zeta2, -zeta2};
inline constexpr pair_logarithms real_beam_mass_by_beta{0, 0, -4 * zeta3, 8 * zeta4 - 4 * zeta3};
inline constexpr pair_logarithms virtual_beam_mass{1, -0.5, 3 * zeta2 - 0.25, -7.0 / 8 - 1.5 * zeta2 - 2 * zeta3};

/// T and T' = z dT/dz, summed over the steps.
struct pair_sum {
  double value = 0, slope = 0;
};

/// At z = scale_squared/mass^2, with the scale in GeV.
inline pair_sum sum_over_steps(const pair_logarithms& c, double scale_squared) {
  pair_sum sum;
  for (const spectral_step& step : spectral_steps) {
    const double z = scale_squared / square(step.mass), l = log1p(z), r = z / (1 + z);
    sum.value += step.height * (((c.cubic * l / 3 + c.quadratic) * l / 2 + c.linear) * l + c.constant * r);
    sum.slope += step.height * r * ((c.cubic * l / 2 + c.quadratic) * l + c.linear + c.constant * (1 - r));
  }
  return sum;
}

/// `sum_over_steps` for real pairs, by cubic interpolation in the logarithm of the scale squared. That spares 14
/// logarithms a point, and changes the density by less than 1e-8.
class real_pair_table {
 public:
  real_pair_table(const pair_logarithms& plain, const pair_logarithms& by_beta) : plain_{plain}, by_beta_{by_beta} {
    for (std::size_t i = 0; i < entries_.size(); ++i) entries_[i] = exact(lowest + (i - 1.0) / per_unit);
  }

  QQBAR_INLINE pair_sum at(double log_scale_squared, double beta) const {
    if (log_scale_squared < lowest) return {};
    const entry e = log_scale_squared < highest ? interpolated(log_scale_squared) : exact(log_scale_squared);
    return {e[0] + beta * e[2], e[1] + beta * e[3]};
  }

 private:
  using entry = std::array<double, 4>;
  static constexpr int lowest = -32, highest = 16, per_unit = 8;  // below, every z is less than 1e-8

  QQBAR_NOINLINE entry exact(double log_scale_squared) const {
    const pair_sum plain = sum_over_steps(plain_, exp(log_scale_squared));
    const pair_sum by_beta = sum_over_steps(by_beta_, exp(log_scale_squared));
    return {plain.value, plain.slope, by_beta.value, by_beta.slope};
  }

  QQBAR_INLINE entry interpolated(double log_scale_squared) const {
    const double position = (log_scale_squared - lowest) * per_unit;
    const int below = static_cast<int>(position);
    const double t = position - below, inner = t * (t - 1) * (1.0 / 6), outer = (t + 1) * (t - 2) / 2;
    const double weights[] = {-inner * (t - 2), outer * (t - 1), -outer * t, inner * (t + 1)};
    entry sum{};
    QQBAR_UNROLL
    for (int i = 0; i < 4; ++i) {
      QQBAR_UNROLL
      for (int k = 0; k < 4; ++k) sum[k] += weights[i] * entries_[below + i][k];
    }
    return sum;
  }

  pair_logarithms plain_, by_beta_;
  std::array<entry, (highest - lowest) * per_unit + 4> entries_{};
};

/// The virtual part of K, equation (5). `a` is alpha(0)/pi.
inline double virtual_pair_exponent(double sqrt_s, double beam_mass, double a) {
  return a * a / 3 *
         (sum_over_steps(virtual_pairs, square(sqrt_s)).value +
          sum_over_steps(virtual_beam_mass, square(beam_mass)).value);
}

/// For T1 and T3.
inline const std::array<real_pair_table, 2>& real_pair_tables() {
  static const std::array<real_pair_table, 2> tables{
      {{real_pairs, real_pairs_by_beta}, {real_beam_mass, real_beam_mass_by_beta}}};
  return tables;
}

/// exp(K) (1 + D/beta) with the real part of K, equations (4) to (6). `log_mass_squared` is that of the beam.
template <std::size_t Size>
std::array<double, Size> real_pair_factors(const radiated_shares<Size>& shares, double beta, double a,
                                           double log_mass_squared) {
  const auto& [at_s, at_mass] = real_pair_tables();
  const double log_s = log_mass_squared + 1 + beta / (2 * a), coupling = a * a / 3, slope_weight = 2 * coupling / beta;
  std::array<double, Size> exponents, factors;
  for (std::size_t i = 0; i < Size; ++i) {
    const double log_u = 2 * shares.log_y[i] - shares.log_x[i] + 2 * beta * (zeta3 * beta - zeta2);
    const pair_sum hard = at_s.at(log_u + log_s, beta), massive = at_mass.at(log_u + log_mass_squared, beta);
    exponents[i] = coupling * (hard.value + massive.value);
    factors[i] = 1 + slope_weight * (hard.slope + massive.slope);
  }
  for (std::size_t i = 0; i < Size; ++i) factors[i] *= exp(exponents[i]);
  return factors;
}

}  // namespace qqbar::detail
