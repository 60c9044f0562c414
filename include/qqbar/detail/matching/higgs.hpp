// The Higgs terms of the vector current, as functions of z = m^2 / mH^2. Equation numbers are those of
// docs/physics/matching.md.
#pragma once

#include <cstddef>
#include <iterator>

#include <qqbar/detail/matching/bubbles.hpp>
#include <qqbar/detail/qcd/coefficients.hpp>
#include <qqbar/detail/sectors.hpp>

namespace qqbar::detail {

/// Equation (8): y^2 = 2 m^2 / v^2 times the squared Yukawa factor, whatever `beyond_qcd` says.
template <class T>
T yukawa_squared(const electroweak<T>& weak, const T& m) {
  return 2 * pi * weak.alpha * square(weak.yukawa_factor * m / weak.m_w) / weak.sin2_weak();
}

/// c_vH^(2), the coefficient of y^2 / 2: equations (9) and (10). It meets its Feynman integral.
template <class T>
T higgs_one_loop(const squared_mass<T>& ratio) {
  const auto& [z, log_z] = ratio;
  if (z < 0.002) {  // the closed form cancels; either form is good to 2e-9 here
    return z / pi2 *
           (polynomial({31.0 / 144, -3.0 / 16, -307.0 / 480, -737.0 / 360}, z) -
            log_z * polynomial({5.0 / 24, 1.0 / 4, 5.0 / 8, 11.0 / 6}, z));
  }
  const T p = (4 * z - 1) * artanh_ratio(1 - 4 * z, 4 * z);
  return (4 * z * (3 * z - 1) - polynomial({2, -9, 12}, z) * log_z + 2 * polynomial({2, -5, 6}, z) * p) /
         (48 * pi2 * square(z));
}

/// The two-loop function is tabulated for |ln(mH / m)| up to this.
inline constexpr double higgs_table_end = 5 * ln2;

/// c_vH^(3) / (CF z) at mu = m and t = ln(mH / m): the Chebyshev sum of equation (12), good to 1e-9.
/// From our own two-loop calculation, whose Taylor series at mH = m is that of hep-ph/0605227 as we recall it.
template <class T>
constexpr T higgs_two_loop_table(const T& t) {
  constexpr double h[] = {-4.9257631656, -2.4316261837, -2.5364076319, -0.5067645338, 0.0511453836,  0.0432994968,
                          -0.0038911891, -0.0065176828, -0.0000272411, 0.0010529526,  0.0001196563,  -0.0001650527,
                          -0.0000392988, 0.0000239970,  0.0000096188,  -0.0000030604, -0.0000020475, 0.0000002935,
                          0.0000003965,  -0.0000000038, -0.0000000709, -0.0000000081, 0.0000000117,  0.0000000029,
                          -0.0000000017, -0.0000000007};
  const T twice = t * (2 / higgs_table_end);
  T next{0}, after_next{0};
  for (std::size_t k = std::size(h) - 1; k > 0; --k) {
    const T current = (h[k] - after_next) + twice * next;
    after_next = next;
    next = current;
  }
  return h[0] - after_next + 0.5 * twice * next;
}

/// The same for mH >> m, equation (14), to 3e-3 beyond the table. All three numbers were read off that calculation.
template <class T>
constexpr T higgs_two_loop_heavy(const T& t) {
  constexpr double numerical_constant = 240.235;
  return polynomial({numerical_constant, 2224.0 / 27, 824.0 / 9}, t) * (-1 / (16 * pi2));
}

/// The same for mH << m, equation (13), to 3e-4 beyond the table; `ratio` is mH / m.
template <class T>
constexpr T higgs_two_loop_light(const T& t, const T& ratio) {
  return t - 1 - 5 / pi * ratio;
}

/// c_vH^(3) at mu = m, the coefficient of (y^2 / 2) alpha_s / (4 pi). Beyond the table, the first power that the limit
/// lacks is given the coefficient that makes the function continuous.
template <class T>
T higgs_two_loop(const squared_mass<T>& ratio) {
  constexpr double end = higgs_table_end, end_ratio = 1.0 / 32;
  constexpr double heavy_power = (higgs_two_loop_table(end) - higgs_two_loop_heavy(end)) / square(end_ratio);
  constexpr double light_power =
      (higgs_two_loop_table(-end) - higgs_two_loop_light(-end, end_ratio)) / square(end_ratio);
  const T &z = ratio.value, t = -0.5 * ratio.log;
  if (t > end) return CF * z * (higgs_two_loop_heavy(t) + heavy_power * z);
  if (t < -end) return CF * (z * higgs_two_loop_light<T>(t, 1 / sqrt(z)) + light_power);
  return CF * z * higgs_two_loop_table(t);
}

/// The same at any scale; log_mu = ln(mu^2 / m^2).
template <class T>
T higgs_two_loop_at(const squared_mass<T>& ratio, const T& log_mu) {
  return higgs_two_loop(ratio) - CF / 2 * ratio.value * log_mu;
}

}  // namespace qqbar::detail
