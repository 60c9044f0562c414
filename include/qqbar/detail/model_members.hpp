// The members of basic_model. They stand outside the class so that `extern template` keeps them out of a program.
#pragma once

#include <qqbar/detail/production/trust.hpp>
#include <qqbar/detail/production/valid_range.hpp>
#include <qqbar/model.hpp>

namespace qqbar {

template <class T>
template <class Parameters>
basic_model<T>::basic_model(const qqbar::configuration& c, const detail::model_pieces<T>& pieces, const Parameters& p,
                            const detail::decay<T>& unstable)
    : configuration_{c},
      pieces_{pieces},
      setup_{p, pieces.conversion},
      shape_{setup_.theory,
             {pieces.couplings(setup_.theory, setup_.masses.centre),
              detail::helicity_weights(p.polarisation_electron, p.polarisation_positron), p.alpha}} {
  using detail::is_zero;
  if (c.channel != channel::photon_only) shape_.z_mass2 = detail::square(p.m_z);
  shape_.correlators.terms.request.imaginary_part_only =
      is_zero(unstable.width) && is_zero(shape_.couplings.weak[0].im) && is_zero(shape_.couplings.weak[1].im);
  pieces.prepare(shape_, setup_, unstable);
  shape_.correlators.finish(2 * setup_.masses.half_threshold, setup_.problem.rydberg, unstable.width,
                            setup_.masses.insertion);
}

template <class T>
void basic_model<T>::cross_section(const double* sqrt_s, std::size_t count, T* out) const {
  if (count > 0 && (sqrt_s == nullptr || out == nullptr)) {
    throw std::invalid_argument{"qqbar: sqrt_s and out must not be null for count = " + std::to_string(count)};
  }
  if (!outer_) return shape_.cross_sections(sqrt_s, count, out);
  for (std::size_t first = 0, end = 0; first < count; first = end) {
    while (end < count && outer_->threshold_alone.contains(sqrt_s[end])) ++end;
    if (end > first) {
      shape_.cross_sections(sqrt_s + first, end - first, out + first);
    } else {
      out[first] = cross_section(sqrt_s[end++]);
    }
  }
}

template <class T>
std::vector<T> basic_model<T>::cross_sections_at(const std::vector<double>& sqrt_s) const {
  std::vector<T> out(sqrt_s.size());
  cross_section(sqrt_s.data(), sqrt_s.size(), out.data());
  return out;
}

/// docs/physics/continuum.md, equation (1).
template <class T>
continuum_split<T> basic_model<T>::joined_r_ratio(const T& sqrt_s) const {
  continuum_split<T> r;
  if (outer_) {
    if (!outer_->valid.contains(value_of(sqrt_s)))
      detail::reject_outside_continuum(value_of(sqrt_s), outer_->valid, " with continuum");
    r.outer_weight = outer_->weight(sqrt_s);
  }
  if (r.outer_weight != 1) r.threshold = (1 - r.outer_weight) * shape_.r_ratio(sqrt_s);
  if (r.outer_weight != 0) r.outer = r.outer_weight * outer_->r_ratio(sqrt_s);
  r.total = r.threshold + r.outer;
  return r;
}

template <class T>
cross_section_parts<T> basic_model<T>::parts(const T& sqrt_s) const {
  if (outer_ && !outer_->threshold_alone.contains(value_of(sqrt_s))) {
    detail::reject_outside_continuum(
        value_of(sqrt_s), outer_->threshold_alone,
        " for parts or a breakdown with continuum: the outer result has neither; ask for the split");
  }
  const cross_section_parts<T> r = shape_.parts(sqrt_s);
  shape_.require_finite(r.sum(), sqrt_s);
  const T point = shape_.point_cross_section(sqrt_s);
  return {point * r.s_wave, point * r.p_wave, point * r.electroweak, point * r.nonresonant, point * r.isr_constant};
}

template <class T>
T basic_model<T>::lowest_threshold_energy() const {
  const T origin = 2 * setup_.masses.half_threshold, farthest = (2 - detail::reach_below_threshold) * pole_mass();
  if (shape_.correlators.stable()) return origin;
  if (shape_.r_ratio(farthest) >= 0) return farthest;
  return detail::lowest_valid_energy_of<T>(shape_, pole_mass(), origin + state(1).energy);
}

template <class T>
double basic_model<T>::highest_threshold_energy() const {
  return value_of(pole_mass()) * (2 + detail::reach_above_threshold);
}

template <class T>
warning_list basic_model<T>::warnings(const double* sqrt_s, std::size_t count, const T* values) const {
  using namespace detail;
  const double m = value_of(pole_mass());
  const bool stable = shape_.correlators.stable() && !outer_;
  const bool is_top = setup_.theory.flavour.charge > 0, may_be_fast = is_top && !outer_;
  // The search for the lower end is put off: a positive value within reach of the threshold lies above it.
  const energy_range reach =
      outer_ ? outer_->valid : energy_range{stable ? 0 : m * (2 - reach_below_threshold), highest_threshold_energy()};
  energy_range valid;
  warning_list list;
  for (std::size_t i = 0; i < count; ++i) {
    if (!reach.contains(sqrt_s[i]) || values[i] < 0) {
      if (valid.high == 0) valid = valid_range();
      warn_if_outside(list, sqrt_s[i], valid);
    }
    if (may_be_fast) warn_if_fast(list, sqrt_s[i], m * (2 + square(highest_trusted_velocity)));
    warn_if_negative(list, value_of(values[i]), "pb", [&] { return "cross section at " + quantity(sqrt_s[i], "GeV"); });
  }
  const electroweak<T>& weak = setup_.theory.weak;
  warn_if_low_scale(list, value_of(setup_.theory.strong.mu), m, is_top);
  if (is_top && configuration_.order == order::n3lo && weak.with_higgs && weak.yukawa_factor != 0)
    warn_if_light_higgs(list, value_of(weak.m_higgs));
  return list;
}

template <class T>
warning_list basic_model<T>::warnings(const std::vector<double>& sqrt_s) const {
  return warnings(sqrt_s.data(), sqrt_s.size(), cross_sections_at(sqrt_s).data());
}

template <class T>
warning_list basic_model<T>::warnings(double sqrt_s) const {
  const T value = cross_section(sqrt_s);
  return warnings(&sqrt_s, 1, &value);
}

template <class T>
warning_list basic_model<T>::level_warnings(int n) const {
  using namespace detail;
  warning_list list;
  const bound_state<T> level = state(n);
  const auto of_level = [n](const char* what) { return [=] { return what + (" of level " + quantity(n)); }; };
  warn_if_negative(list, value_of(square(setup_.masses.centre) * level.residue), "GeV^3", of_level("residue"));
  warn_if_negative(list, value_of(level.psi2), "GeV^3", of_level("squared wave function"));
  warn_if_negative(list, value_of(2 * setup_.masses.half_threshold + level.energy), "GeV", of_level("mass"));
  return list;
}

template <class T>
detail::bound_state<T> basic_model<T>::state(int n) const {
  require_level("n", n);
  return pieces_.state(setup_, n);
}

template <class T>
void basic_model<T>::require_level(const char* name, int n) const {
  using namespace detail;
  if (configuration_.order == order::n3lo && (n < 1 || n > max_n3lo_level)) {
    reject(name, n, "", "between 1 and " + quantity(max_n3lo_level) + " at N3LO");
  }
  if (setup_.theory.light.mass > 0 && (n < 1 || n > max_light_quark_level)) {
    reject(name, n, "", "between 1 and " + quantity(max_light_quark_level) + " with a light-quark mass");
  }
  if (n < 1) reject(name, n, "", "at least 1");
}

namespace detail {

template <class T>
using model = basic_model<T>;

/// For the other parts of the library, which build on the same set-up.
struct model_access {
  template <class T>
  static const setup<T>& setup_of(const basic_model<T>& model) {
    return model.setup_;
  }
  template <class T>
  static const line_shape<T>& shape_of(const basic_model<T>& model) {
    return model.shape_;
  }
  template <class T>
  static bound_state<T> state_of(const basic_model<T>& model, int n) {
    return model.state(n);
  }
};

constexpr order order_below(order at) { return static_cast<order>(static_cast<int>(at) - 1); }

/// The breakdown of a model with these parts, from that of the model one order lower.
template <class T>
cross_section_breakdown<T> with_next_order(cross_section_breakdown<T> result, order at,
                                           const cross_section_parts<T>& upper) {
  const cross_section_parts<T>& lower = result.total;
  result.by_order[static_cast<int>(at)] = {upper.s_wave - lower.s_wave, upper.p_wave - lower.p_wave,
                                           upper.electroweak - lower.electroweak, upper.nonresonant - lower.nonresonant,
                                           upper.isr_constant - lower.isr_constant};
  result.total = upper;
  return result;
}

/// `model_for(p)` prepares a model. docs/physics/polarisation.md, equation (1).
template <class Parameters, class Factory>
auto left_right_asymmetries(Parameters p, const std::vector<double>& sqrt_s, const Factory& model_for) {
  p.polarisation_positron = 0;
  p.polarisation_electron = -1;
  auto result = model_for(p).cross_sections_at(sqrt_s);
  p.polarisation_electron = 1;
  const auto right = model_for(p).cross_sections_at(sqrt_s);
  for (std::size_t i = 0; i < sqrt_s.size(); ++i) {
    const auto left = result[i];
    if (left + right[i] == 0)
      reject<energy_error>("sqrt_s", sqrt_s[i], "GeV", "above the threshold for an asymmetry: the cross section is 0");
    result[i] = (left - right[i]) / (left + right[i]);
  }
  return result;
}

}  // namespace detail

#if defined(QQBAR_COMPILED)
extern template struct detail::line_shape<double>;
extern template class basic_model<double>;
#endif

}  // namespace qqbar
