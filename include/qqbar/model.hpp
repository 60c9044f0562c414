/// @file
/// The observables that top and bottom models of every configuration have. docs/models.md.
#pragma once

#include <cstddef>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

#include <qqbar/breakdown.hpp>
#include <qqbar/detail/input.hpp>
#include <qqbar/detail/production/outer_term.hpp>
#include <qqbar/detail/production/pieces.hpp>
#include <qqbar/energy_range.hpp>
#include <qqbar/errors.hpp>
#include <qqbar/warning.hpp>

namespace qqbar {

namespace detail {
struct model_access;
}

/// The base of qqbar::top and qqbar::bottom. A model never changes, so threads may share it, and a cross section
/// allocates nothing. Energies and masses are in GeV. T is `double` or `dual<N>`.
template <class T>
class basic_model {
 public:
  using scalar = T;

  /// In pb, for the polarisations of the parameters. Throws energy_error where the model cannot be evaluated.
  T cross_section(const T& sqrt_s) const { return shape_.point_cross_section(sqrt_s) * r_ratio(sqrt_s); }
  /// The same at `count` energies, several times faster. `out` may be `sqrt_s`.
  void cross_section(const double* sqrt_s, std::size_t count, T* out) const;
  /// The same for a vector.
  std::vector<T> cross_sections_at(const std::vector<double>& sqrt_s) const;

  /// The cross section over 4 pi alpha^2/(3 s).
  T r_ratio(const T& sqrt_s) const { return outer_ ? joined_r_ratio(sqrt_s).total : shape_.r_ratio(sqrt_s); }

  /// The terms of the cross section, in pb. With `continuum`, only where the threshold result stands alone.
  cross_section_parts<T> parts(const T& sqrt_s) const;

  /// At the order of the model.
  const T& pole_mass() const { return setup_.masses.pole; }
  /// Twice the pole mass.
  T threshold() const { return 2 * pole_mass(); }
  /// At mu.
  const T& alpha_s() const { return setup_.theory.strong.alpha_s; }

  /// The mass of the n-th S-wave state less twice the input mass.
  T energy_level(int n) const { return state(n).energy + 2 * setup_.masses.threshold_shift(); }
  /// Z_n of arXiv:1605.03010, section 4.9, in GeV^3.
  T residue(int n) const { return detail::square(setup_.masses.centre) * state(n).residue; }
  /// |psi_n(0)|^2 in GeV^3.
  T wave_function_squared(int n) const { return state(n).psi2; }

  /// Where the model can be trusted: threshold_range(), or the wider range of `continuum`.
  energy_range valid_range() const { return outer_ ? outer_->valid : threshold_range(); }
  /// Where the expansion at threshold can be trusted.
  energy_range threshold_range() const { return {value_of(lowest_threshold_energy()), highest_threshold_energy()}; }
  /// The lower end of valid_range(), with its derivatives.
  T lowest_valid_energy() const { return outer_ ? outer_->lowest_energy : lowest_threshold_energy(); }

  /// Why the cross sections at these energies should not be trusted; docs/warnings.md.
  warning_list warnings(const std::vector<double>& sqrt_s) const;
  /// The same for one energy.
  warning_list warnings(double sqrt_s) const;
  /// The same if the cross sections are at hand as `values`, with or without beams.
  warning_list warnings(const double* sqrt_s, std::size_t count, const T* values) const;
  /// Why the energy, residue and wave function of level n should not be trusted.
  warning_list level_warnings(int n) const;

  /// The order, scheme and channel.
  const qqbar::configuration& configuration() const { return configuration_; }

 protected:
  /// For checked parameters.
  template <class Parameters>
  basic_model(const qqbar::configuration& c, const detail::model_pieces<T>& pieces, const Parameters& p,
              const detail::decay<T>& unstable);

  QQBAR_NOINLINE continuum_split<T> joined_r_ratio(const T& sqrt_s) const;
  detail::bound_state<T> state(int n) const;
  void require_level(const char* name, int n) const;

  qqbar::configuration configuration_;
  detail::model_pieces<T> pieces_;
  detail::setup<T> setup_;
  detail::line_shape<T> shape_;
  std::shared_ptr<const detail::outer_term<T>> outer_;

 private:
  friend struct detail::model_access;

  T lowest_threshold_energy() const;
  double highest_threshold_energy() const;
};

}  // namespace qqbar

#include <qqbar/detail/model_members.hpp>
