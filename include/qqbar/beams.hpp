// The cross section that a collider observes: after initial-state radiation, beam spread and a luminosity spectrum.
// docs/beams.md.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include <qqbar/beam_settings.hpp>
#include <qqbar/detail/beams/convolution.hpp>
#include <qqbar/radiation.hpp>

namespace qqbar {

/// Beams at fixed nominal energies, prepared once for many sources. A source is a top model, or a function that takes
/// sqrt(s) and returns a double or a dual number. It is an immutable value.
class prepared_beams {
 public:
  /// `reference` places the nodes and fixes the lowest energy.
  template <class Source>
  prepared_beams(const Source& reference, qqbar::beams b, std::vector<double> sqrt_s)
      : beams_{std::move(b)}, sqrt_s_{std::move(sqrt_s)} {
    if (!beams_.has_effect()) return;
    detail::with_radiation_constant(reference, beams_, [this](const auto& source) {
      range_ = detail::folding_range(source, beams_);
      matrix_.emplace(source, beams_, sqrt_s_, range_, false);
    });
  }

  /// The observed cross sections. A source too far from the reference for its nodes gets new ones, at the cost of
  /// another preparation.
  template <class Source>
  auto operator()(const Source& other) const {
    if (!matrix_) return detail::values_at(other, sqrt_s_.data(), sqrt_s_.size());
    return detail::with_radiation_constant(other, beams_, [this](const auto& source) {
      if (auto values = (*matrix_)(source)) return std::move(*values);
      auto values = detail::convolution{source, beams_, sqrt_s_, range_, false}(source);
      if (!values) throw std::domain_error{"qqbar: the cross section changes from one call to the next"};
      return std::move(*values);
    });
  }

  const qqbar::beams& beams() const { return beams_; }
  const std::vector<double>& energies() const { return sqrt_s_; }
  /// The one in use; 0 for beams without an effect.
  double lowest_energy() const { return range_.low; }

 private:
  qqbar::beams beams_;
  std::vector<double> sqrt_s_;
  energy_range range_;
  std::optional<detail::convolution> matrix_;
};

/// At several nominal energies; each result is the same as if it were asked for alone.
template <class Source>
auto observed_cross_sections(const Source& source, const beams& b, const std::vector<double>& sqrt_s) {
  return prepared_beams{source, b, sqrt_s}(source);
}

template <class Source>
auto observed_cross_section(const Source& source, const beams& b, double sqrt_s) {
  return observed_cross_sections(source, b, {sqrt_s}).front();
}

}  // namespace qqbar
