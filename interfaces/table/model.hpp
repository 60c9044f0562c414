// A model of either quark, and what is done with it, without templates. It only dispatches.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <variant>
#include <vector>

#include <qqbar/beams.hpp>
#include <qqbar/moment_fit.hpp>
#include <qqbar/uncertainty.hpp>

#include "instances.hpp"
#include "settings.hpp"

namespace qqbar::runtime {

/// Observed cross sections, and their derivatives in the layout of `model::jacobian`.
struct linearised {
  std::vector<double> values, slopes;
};

/// Its long calls pass an `interruption_point`.
class model {
 public:
  explicit model(const settings& s);

  const runtime::settings& settings() const { return settings_; }
  /// The observables that both quarks have.
  const detail::model<double>& common() const;
  /// These throw for the other quark; `purpose` completes "must be top for".
  const any_top& top(const std::string& purpose) const;
  const any_bottom& bottom(const std::string& purpose) const;

  cross_section_breakdown<> breakdown(double sqrt_s) const;
  prepared_beams prepare(const beams& b, const std::vector<double>& sqrt_s) const;
  std::vector<double> observed(const prepared_beams& prepared) const;
  std::vector<double> observed(const beams& b, const std::vector<double>& sqrt_s) const;
  /// Element [point * names.size() + k] is the derivative of the observed cross section in names[k].
  std::vector<double> jacobian(const beams& b, const std::vector<double>& sqrt_s,
                               const std::vector<std::string>& names) const;
  linearised with_derivatives(const beams& b, const std::vector<double>& sqrt_s,
                              const std::vector<std::string>& names) const;
  linearised with_derivatives(const prepared_beams& prepared, const std::vector<std::string>& names) const;
  std::vector<band<>> scale_band(const beams& b, const std::vector<double>& sqrt_s,
                                 const scale_variation& scales) const;
  /// With or without beams; the last two are for top.
  std::vector<double> left_right_asymmetry(const beams& b, const std::vector<double>& sqrt_s) const;
  std::vector<continuum_split<>> split(const beams& b, const std::vector<double>& sqrt_s) const;
  std::vector<double> continuum_error(const beams& b, const std::vector<double>& sqrt_s) const;
  /// The cut of the beams for this model; 0 for beams without an effect.
  double lowest_energy(const beams& b) const;
  /// Of the results of `observed` and of `scale_band`.
  warning_list warnings(const beams& b, const std::vector<double>& sqrt_s, const std::vector<double>& values) const;
  warning_list warnings(const beams& b, const std::vector<double>& sqrt_s, const std::vector<band<>>& bands) const;
  moment_mass mass_from_moment(const measured_moment& moment) const;

 private:
  runtime::settings settings_;
  std::variant<any_top, any_bottom> model_;
};

/// Beams that serve the `count` models of a sweep, of which it builds a few. `model::observed` takes them.
prepared_beams prepare_sweep(std::size_t count, const std::function<settings(std::size_t)>& settings_at, const beams& b,
                             const std::vector<double>& sqrt_s);

}  // namespace qqbar::runtime
