// A model of either quark, and what is done with it, without templates. It only dispatches.
#pragma once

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
  std::vector<band<>> scale_band(const beams& b, const std::vector<double>& sqrt_s,
                                 const scale_variation& scales) const;
  moment_mass mass_from_moment(const measured_moment& moment) const;

 private:
  runtime::settings settings_;
  std::variant<any_top, any_bottom> model_;
};

}  // namespace qqbar::runtime
