// The density of x = s'/s in one collision, in either form of the radiation.
#pragma once

#include <algorithm>
#include <stdexcept>

#include <qqbar/detail/beams/pairs.hpp>
#include <qqbar/detail/errors.hpp>
#include <qqbar/initial_state_radiation.hpp>

namespace qqbar::detail {

inline double mass_of(beam_particle particle) { return particle == beam_particle::muon ? muon_mass : electron_mass; }

/// The precise formulas neglect M^2/s.
inline double lowest_radiating_energy(const initial_state_radiation& r) {
  return r.form == radiation_form::precise ? 30 * mass_of(r.particle) : 0;
}

inline void check_radiation(const initial_state_radiation& r) {
  require_between("alpha of the radiation", r.alpha, "", 1e-5, 0.03);
  require_choice("form of the radiation", r.form);
  require_choice("beam particle", r.particle);
  if (r.form == radiation_form::leading_log) {
    if (r.pairs) throw std::invalid_argument{"qqbar: radiation with pairs needs the precise form, isr_form = precise"};
    if (r.particle == beam_particle::muon)
      throw std::invalid_argument{"qqbar: muon beams need the precise form, isr_form = precise"};
    return;
  }
  if (abs(r.alpha / defaults::alpha_at_zero - 1) > 1e-6) {
    reject<std::invalid_argument>("alpha of the radiation", r.alpha, "",
                                  "alpha(0) = 1/137.036 in the precise form, whose photons are real");
  }
  if (r.constant) {
    throw std::invalid_argument{
        "qqbar: isr_constant must be off with precise radiation, which holds that term already"};
  }
}

class radiator {
 public:
  /// In leading logarithms.
  explicit radiator(double beta) : beta_{beta}, soft_{soft_photon_factor(beta)} {}

  radiator(const initial_state_radiation& r, double sqrt_s)
      : radiator{radiation_exponent(sqrt_s, r.alpha, mass_of(r.particle))} {
    if (r.form != radiation_form::precise) return;
    precise_ = true;
    pairs_ = r.pairs;
    a_ = r.alpha / pi;
    log_mass_squared_ = 2 * log(mass_of(r.particle));
    soft_ *= one_loop_constant_factor(a_);
    if (pairs_) soft_ *= exp(virtual_pair_exponent(sqrt_s, mass_of(r.particle), a_));
  }

  double beta() const { return beta_; }

  /// For a beta near this one and that of `other`, without another gamma function.
  radiator towards(const radiator& other, double beta) const {
    radiator between = *this;
    between.beta_ = beta;
    between.soft_ += (other.soft_ - soft_) * (beta - beta_) / (other.beta_ - beta_);
    return between;
  }

  /// The density in t = y^beta, which is finite.
  template <std::size_t Size>
  std::array<double, Size> in_t(const radiated_shares<Size>& shares) const {
    if (precise_) return precise_in_t(shares);
    std::array<double, Size> values;
    for (std::size_t i = 0; i < Size; ++i) values[i] = leading_log_hard_photons(shares[i], beta_);
    for (std::size_t i = 0; i < Size; ++i) values[i] = soft_ + exp((1 - beta_) * shares.log_y[i]) * values[i];
    return values;
  }

  /// It takes ln y, since 1 - x would lose a small y.
  double in_t(double log_y) const {
    log_y = std::max(log_y, softest);
    const double y = exp(log_y);
    return in_t(one_share(y < 0.5 ? 1 - y : -expm1(log_y), y, log_y))[0];
  }

  template <std::size_t Size>
  std::array<double, Size> in_x(const radiated_shares<Size>& shares) const {
    std::array<double, Size> values;
    for (std::size_t i = 0; i < Size; ++i) values[i] = beta_ * exp((beta_ - 1) * shares.log_y[i]);
    if (precise_) {
      const std::array<double, Size> finite = precise_in_t(shares);
      for (std::size_t i = 0; i < Size; ++i) values[i] *= finite[i];
    } else {
      for (std::size_t i = 0; i < Size; ++i)
        values[i] = soft_ * values[i] + beta_ * leading_log_hard_photons(shares[i], beta_);
    }
    return values;
  }

  double in_x(double x) const { return in_x(one_share(x, 1 - x, log(1 - x)))[0]; }

  /// Below this ln y the density in t is constant.
  static constexpr double softest = -700;

 private:
  /// radiation_precise.md, equation (1).
  template <std::size_t Size>
  QQBAR_NOINLINE std::array<double, Size> precise_in_t(const radiated_shares<Size>& shares) const {
    std::array<double, Size> values;
    for (std::size_t i = 0; i < Size; ++i) values[i] = soft_ * precise_photon_shape(shares[i], beta_, a_);
    if (!pairs_) return values;
    const std::array<double, Size> pairs = real_pair_factors(shares, beta_, a_, log_mass_squared_);
    for (std::size_t i = 0; i < Size; ++i) values[i] *= pairs[i];
    return values;
  }

  double beta_;
  double soft_;  ///< all that depends on s alone
  bool precise_ = false, pairs_ = false;
  double a_ = 0, log_mass_squared_ = 0;
};

}  // namespace qqbar::detail
