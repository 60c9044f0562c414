// The cross section that a collider observes: after initial-state radiation, beam spread and a luminosity spectrum.
// docs/beams.md.
//
// A *source* gives the cross section in pb, as a double or a dual number T. It is a function of sqrt(s), or an object
// with a const member `T cross_section(double sqrt_s)`, such as a top model. These const members are used if present:
//   void cross_section(const double* sqrt_s, std::size_t count, T* out)    many energies at once
//   energy_range valid_range()     bounds the cut and the nominal energies; without it `lowest_energy` must be set
//   T lowest_valid_energy()        the lower end of that range, with its derivatives
//   T threshold()                  brings the default cut of a top model
//   warning_list warnings(const double* sqrt_s, std::size_t count, const T* values)
//   parameters(), with(parameters) to switch on a member `isr_constant`; scale bands and fits need them too
//   void interruption_point()      is called during a long preparation, and may throw to end it
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include <qqbar/beam_settings.hpp>
#include <qqbar/detail/beams/matrix.hpp>
#include <qqbar/radiation.hpp>
#include <qqbar/warning.hpp>

namespace qqbar {
namespace detail {

/// Calls `work` with at most `size` energies at a time, and once even for none.
template <class Work>
void in_chunks(const std::vector<double>& sqrt_s, std::size_t size, const Work& work) {
  for (std::size_t first = 0; first == 0 || first < sqrt_s.size(); first += size) {
    work(std::vector<double>(sqrt_s.data() + first, sqrt_s.data() + std::min(first + size, sqrt_s.size())));
  }
}

/// Refuses nominal energies outside the range of this source.
template <class Source>
auto limits_at(const Source& source, const beams& b, const std::vector<double>& sqrt_s) {
  const auto limits = limits_of(source, b);
  for (const double q : sqrt_s) require_nominal_energy(q, limits.nominal);
  return limits;
}

/// For a cut that the user has not asked for. Beyond three standard deviations it takes 0.1 % of the luminosity.
inline void warn_if_spread_is_cut(warning_list& list, const beams& b, double cut, const std::vector<double>& sqrt_s) {
  if (cut <= b.lowest_energy.value_or(0)) return;
  for (const double q : sqrt_s) {
    if (q - 3 * b.spread->at(q) >= cut) continue;
    list.add("lowest_energy", [&] {
      return "the spread at sqrt_s = " + quantity(q, "GeV") + " reaches below the valid range, and the cross section " +
             "counts as zero below " + quantity(cut, "GeV");
    });
  }
}

}  // namespace detail

/// Beams at fixed nominal energies, prepared once for many sources. Each source gets what a direct call would give it:
/// its own lowest energy, the derivatives of that energy, and the same errors. It is an immutable value.
class prepared_beams {
 public:
  /// `reference` places the nodes. `spreads`, if given, are the standard deviations of sqrt(s) in GeV at each energy,
  /// in place of the spread of the beams.
  template <class Source>
  prepared_beams(const Source& reference, qqbar::beams b, std::vector<double> sqrt_s, std::vector<double> spreads = {})
      : beams_{std::move(b)}, sqrt_s_{std::move(sqrt_s)} {
    if (!spreads.empty()) take_spreads(spreads);
    if (!beams_.has_effect()) return;
    detail::with_radiation_constant(reference, beams_,
                                    [&](const auto& source) { prepare(source, std::move(spreads)); });
  }

  /// For sources that lie far apart, as in a sweep over the mass: the nodes suit all of `references`.
  template <class Source>
  static prepared_beams for_all(const std::vector<Source>& references, qqbar::beams b, std::vector<double> sqrt_s) {
    if (references.empty()) throw std::invalid_argument{"qqbar: the list of references is empty, must have a source"};
    prepared_beams prepared{std::move(b), std::move(sqrt_s)};
    if (!prepared.beams_.has_effect()) return prepared;
    std::vector<Source> complete;
    complete.reserve(references.size());
    for (const Source& reference : references) {
      detail::with_radiation_constant(reference, prepared.beams_,
                                      [&](const Source& source) { complete.push_back(source); });
    }
    prepared.prepare(complete.front(), {}, complete);
    return prepared;
  }

  /// The observed cross sections. A source too far from the reference for its nodes gets new ones, at the cost of
  /// another preparation.
  template <class Source>
  auto operator()(const Source& other) const {
    if (!matrix_) return detail::values_at(other, sqrt_s_.data(), sqrt_s_.size());
    return with_limits(other, [this](const auto& source, const qqbar::beams& b, const auto& limits) {
      if (auto values = matrix_->try_fold(source, limits, b.tolerance, 0, sqrt_s_.size())) return std::move(*values);
      return detail::beam_matrix::fold_once(source, limits, b, matrix_->points());
    });
  }

  /// The same, but nothing for a source that would need another preparation. The reference never does.
  template <class Source>
  std::optional<std::vector<detail::scalar_of<Source>>> if_near(const Source& other) const {
    if (!matrix_) return detail::values_at(other, sqrt_s_.data(), sqrt_s_.size());
    return with_limits(other, [this](const auto& source, const qqbar::beams& b, const auto& limits) {
      return matrix_->try_fold(source, limits, b.tolerance, 0, sqrt_s_.size());
    });
  }

  const qqbar::beams& beams() const { return beams_; }
  const std::vector<double>& energies() const { return sqrt_s_; }
  /// That of the (first) reference; 0 for beams without an effect.
  double lowest_energy() const { return lowest_energy_; }

 private:
  prepared_beams(qqbar::beams b, std::vector<double> sqrt_s) : beams_{std::move(b)}, sqrt_s_{std::move(sqrt_s)} {}

  /// Calls `work(source, beams, limits)`. A source without a range of its own takes the cut of the reference.
  template <class Source, class Work>
  auto with_limits(const Source& given, const Work& work) const {
    std::optional<qqbar::beams> with_cut;
    if (!detail::offers<detail::valid_range_member, Source> && !beams_.lowest_energy) {
      with_cut.emplace(beams_).lowest_energy = lowest_energy_;
    }
    const qqbar::beams& b = with_cut ? *with_cut : beams_;
    return detail::with_radiation_constant(
        given, b, [&](const auto& source) { return work(source, b, detail::limits_at(source, b, sqrt_s_)); });
  }

  void take_spreads(const std::vector<double>& spreads) {
    if (spreads.size() != sqrt_s_.size()) {
      detail::reject<std::invalid_argument>("number of spreads", spreads.size() * 1.0, "",
                                            "that of the energies, " + std::to_string(sqrt_s_.size()));
    }
    for (std::size_t i = 0; i < spreads.size(); ++i) {
      detail::require_between("spread of sqrt_s", spreads[i], "GeV", 0, energy_spread::largest_relative * sqrt_s_[i]);
      if (spreads[i] > 0 && !beams_.spread) beams_.spread = energy_spread::in_sqrt_s(spreads[i]);
    }
  }

  template <class Source, class... Others>
  void prepare(const Source& first, std::vector<double> spreads, const Others&... others) {
    lowest_energy_ = detail::limits_at(first, beams_, sqrt_s_).nominal.low;
    matrix_.emplace(first, beams_, detail::beam_points{sqrt_s_, std::move(spreads)}, detail::cut_room::nearby,
                    others...);
  }

  qqbar::beams beams_;
  std::vector<double> sqrt_s_;
  double lowest_energy_ = 0;
  std::optional<detail::beam_matrix> matrix_;
};

/// At several nominal energies; each result is the same as if it were asked for alone.
template <class Source>
auto observed_cross_sections(const Source& given, const beams& b, const std::vector<double>& sqrt_s) {
  if (!b.has_effect()) return detail::values_at(given, sqrt_s.data(), sqrt_s.size());
  return detail::with_radiation_constant(given, b, [&](const auto& source) {
    const auto limits = detail::limits_at(source, b, sqrt_s);
    std::vector<detail::scalar_of<Source>> observed;
    observed.reserve(sqrt_s.size());
    detail::in_chunks(sqrt_s, 1024, [&](std::vector<double> some) {
      const auto values = detail::beam_matrix::fold_once(source, limits, b, {std::move(some)});
      observed.insert(observed.end(), values.begin(), values.end());
    });
    return observed;
  });
}

/// At one nominal energy.
template <class Source>
auto observed_cross_section(const Source& source, const beams& b, double sqrt_s) {
  return observed_cross_sections(source, b, {sqrt_s}).front();
}

/// The energy in GeV below which this source counts as zero; 0 for beams without an effect.
template <class Source>
double lowest_energy_of(const Source& given, const beams& b) {
  if (!b.has_effect()) return 0;
  return detail::with_radiation_constant(given, b,
                                         [&](const auto& source) { return detail::limits_of(source, b).nominal.low; });
}

/// Reasons not to trust `observed`, the observed cross sections at these energies: those of the source, a
/// `lowest_energy` that the valid range has raised, and a spread that the valid range cuts off.
template <class Source>
warning_list observed_warnings(const Source& source, const beams& b, const std::vector<double>& sqrt_s,
                               const std::vector<detail::scalar_of<Source>>& observed) {
  if (observed.size() != sqrt_s.size()) {
    detail::reject<std::invalid_argument>("number of cross sections", observed.size() * 1.0, "",
                                          "that of the energies, " + std::to_string(sqrt_s.size()));
  }
  warning_list list;
  if constexpr (detail::offers<detail::warnings_member, Source>) {
    list = source.warnings(sqrt_s.data(), sqrt_s.size(), observed.data());
  }
  const double cut = b.lowest_energy && (b.radiation || b.spectrum) ? lowest_energy_of(source, b) : 0;
  if (cut > b.lowest_energy.value_or(0)) {
    list.add({"lowest_energy", "lowest_energy = " + detail::quantity(*b.lowest_energy, "GeV") +
                                   " lies below the valid range, so the cross section counts as zero below " +
                                   detail::quantity(cut, "GeV")});
  }
  if (b.spectrum) list.add(b.spectrum->warnings(sqrt_s));
  if (b.spread && !b.radiation && !b.spectrum)
    detail::warn_if_spread_is_cut(list, b, lowest_energy_of(source, b), sqrt_s);
  return list;
}

}  // namespace qqbar
