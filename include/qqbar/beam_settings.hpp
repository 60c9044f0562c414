// What stands between the nominal energy and the hard process. docs/beams.md.
#pragma once

#include <cmath>
#include <functional>
#include <optional>
#include <utility>

#include <qqbar/initial_state_radiation.hpp>
#include <qqbar/spectrum.hpp>

namespace qqbar {

/// A Gaussian spread. Each way to state it has a name, because they differ by factors of sqrt(2) and 2.
class energy_spread {
 public:
  /// The standard deviation of the energy of each beam over that energy: 0.00186 for 0.186 %. That of sqrt(s) is then
  /// relative * sqrt(s) / sqrt(2).
  static energy_spread relative_per_beam(double relative) {
    detail::require_between("relative spread per beam", relative, "", 0, largest_relative);
    return energy_spread{[relative](double sqrt_s) { return relative * sqrt_s / std::sqrt(2.0); }};
  }

  /// The standard deviation of sqrt(s) in GeV.
  static energy_spread in_sqrt_s(double gev) {
    detail::require_between("spread of sqrt_s", gev, "GeV", 0, 1e4);
    return energy_spread{[gev](double) { return gev; }};
  }

  /// The same as a function of the nominal sqrt(s).
  static energy_spread in_sqrt_s(std::function<double(double)> gev) {
    if (!gev) throw std::invalid_argument{"qqbar: the function for the spread of sqrt_s is empty"};
    return energy_spread{std::move(gev)};
  }

  /// The standard deviation of sqrt(s) is gev (sqrt_s/at_sqrt_s)^power; in a ring the power is 2.
  static energy_spread power_law(double gev, double at_sqrt_s, double power) {
    detail::require_between("spread of sqrt_s", gev, "GeV", 0, 1e4);
    detail::require_between("energy at which the spread is given", at_sqrt_s, "GeV", 1e-2, 1e6);
    detail::require_between("power of the spread", power, "", -10, 10);
    return energy_spread{[=](double sqrt_s) { return gev * std::pow(sqrt_s / at_sqrt_s, power); }};
  }

  /// The standard deviation of sqrt(s) in GeV.
  double at(double sqrt_s) const {
    const double gev = gev_(sqrt_s);
    detail::require_between("spread of sqrt_s", gev, "GeV", 0, largest_relative * sqrt_s);
    return gev;
  }

  /// Of a spread, over the energy.
  static constexpr double largest_relative = 0.02;

 private:
  explicit energy_spread(std::function<double(double)> gev) : gev_{std::move(gev)} {}

  std::function<double(double)> gev_;
};

/// The effects compose; each may be left unset.
struct beams {
  std::optional<initial_state_radiation> radiation{};
  std::optional<energy_spread> spread{};
  std::optional<luminosity_spectrum> spectrum{};
  /// The cross section counts as zero below this sqrt(s), and for a model also below its valid range. Unset, with
  /// radiation or a spectrum, it is 330 GeV (300 GeV with `continuum`), or 10 GeV below threshold if that is lower.
  std::optional<double> lowest_energy{};
  /// Of the interpolation of the cross section.
  double tolerance = 1e-7;

  bool has_effect() const { return radiation || spread || spectrum; }
};

}  // namespace qqbar
