// Twice the pole mass, as in arXiv:1605.03010, section 3.3.2.
#pragma once

#include "detail/linkage.hpp"
#include "scheme_conversion.hpp"

namespace QQbar_threshold {

/// In the first argument of a cross section it stands for the threshold that belongs to the other arguments.
class threshold {
 public:
  constexpr threshold() = default;

  constexpr double at(double value) const { return factor_ * value + offset_; }

  friend constexpr threshold operator+(threshold t, double energy) { return {t.factor_, t.offset_ + energy}; }
  friend constexpr threshold operator+(double energy, threshold t) { return t + energy; }
  friend constexpr threshold operator-(threshold t, double energy) { return t + -energy; }
  friend constexpr threshold operator-(double energy, threshold t) { return t * -1 + energy; }
  friend constexpr threshold operator*(threshold t, double factor) { return {t.factor_ * factor, t.offset_ * factor}; }
  friend constexpr threshold operator*(double factor, threshold t) { return t * factor; }
  friend constexpr threshold operator/(threshold t, double divisor) { return t * (1 / divisor); }

 private:
  constexpr threshold(double factor, double offset) : factor_{factor}, offset_{offset} {}

  double factor_ = 1, offset_ = 0;
};

inline namespace QQBAR_THRESHOLD_FUNCTIONS {

QQBAR_THRESHOLD_API double ttbar_threshold(double mu, double mass, order at, const options& opt = top_options());
QQBAR_THRESHOLD_API double bbbar_threshold(double mu, double mass, order at, const options& opt = bottom_options());

#if QQBAR_THRESHOLD_DEFINES
QQBAR_THRESHOLD_API double ttbar_threshold(double mu, double mass, order at, const options& opt) {
  return 2 * top_pole_mass(mu, mass, at, opt);
}

QQBAR_THRESHOLD_API double bbbar_threshold(double mu, double mass, order at, const options& opt) {
  return 2 * bottom_pole_mass(mu, mass, at, opt);
}
#endif

}  // namespace QQBAR_THRESHOLD_FUNCTIONS
}  // namespace QQbar_threshold
