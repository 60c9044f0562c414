// The energies between which a source is folded. docs/beams.md, "Far from threshold".
#pragma once

#include <algorithm>
#include <limits>
#include <stdexcept>

#include <qqbar/detail/beams/radiator.hpp>
#include <qqbar/detail/beams/source.hpp>
#include <qqbar/energy_range.hpp>

namespace qqbar::detail {

template <class T>
struct folding_limits {
  T cut{};                                               ///< the source counts as zero below it
  bool moves = false;                                    ///< whether the cut follows the parameters of the source
  energy_range nominal;                                  ///< from the cut to the end of the valid range
  double end = std::numeric_limits<double>::infinity();  ///< above it the source cannot be evaluated
};

inline void check_beams(const beams& b) {
  require_between("tolerance", b.tolerance, "", 1e-11, 1e-2);
  if (b.radiation) check_radiation(*b.radiation);
  if (b.lowest_energy) require_between("lowest_energy", *b.lowest_energy, "GeV", 1e-2, 1e6);
}

template <class Source>
bool has_continuum([[maybe_unused]] const Source& source) {
  if constexpr (offers<continuum_option, Source>) return source.parameters().continuum;
  return false;
}

/// The cut that the beams ask for, before the valid range raises it; 0 for none.
template <class Source>
void set_wanted_cut(folding_limits<scalar_of<Source>>& limits, [[maybe_unused]] const Source& source, const beams& b) {
  limits.cut = b.lowest_energy.value_or(0);
  if constexpr (offers<threshold_member, Source>) {
    if (b.lowest_energy || !(b.radiation || b.spectrum)) return;
    constexpr double of_published_studies = 330, with_continuum = 300, least_distance = 10;
    const double usual = has_continuum(source) ? with_continuum : of_published_studies;
    const scalar_of<Source> below_threshold = source.threshold() - least_distance;
    limits.moves = below_threshold < usual;
    limits.cut = limits.moves ? below_threshold : usual;
  }
}

/// The only place that decides the cut, and that refuses a source.
template <class Source>
folding_limits<scalar_of<Source>> limits_of(const Source& source, const beams& b) {
  check_beams(b);
  if constexpr (offers<top_width_option, Source>) {
    constexpr double narrowest = 1e-3;
    const double width = value_of(source.parameters().width);
    if (b.has_effect() && width < narrowest) {
      reject("width", width, "GeV", "at least " + quantity(narrowest, "GeV") + " with beams");
    }
  }
  folding_limits<scalar_of<Source>> limits;
  set_wanted_cut(limits, source, b);
  limits.nominal.high = 1e6;
  if constexpr (offers<valid_range_member, Source>) {
    const auto [low, high] = source.valid_range();
    if (b.lowest_energy) require_between("lowest_energy", *b.lowest_energy, "GeV", 1e-2, high);
    limits.nominal.high = high;
    if (has_continuum(source)) limits.end = high;
    if (limits.cut >= limits.end) reject("lowest_energy", high, "GeV", "below the end of the valid range");
    if (low > limits.cut) {
      limits.cut = low;
      limits.moves = true;
      if constexpr (is_dual<scalar_of<Source>> && offers<lowest_valid_energy_member, Source>) {
        limits.cut = source.lowest_valid_energy();
        limits.cut.value = low;
      }
    }
  }
  limits.nominal.low = value_of(limits.cut);
  if (!(limits.nominal.low > 0)) {
    throw std::invalid_argument{
        "qqbar: lowest_energy is unset, must be given for a source without a valid range, such as a function of "
        "sqrt(s)"};
  }
  if (b.radiation && limits.nominal.low < lowest_radiating_energy(*b.radiation)) {
    reject("lowest_energy", limits.nominal.low, "GeV",
           "at least " + quantity(lowest_radiating_energy(*b.radiation), "GeV") +
               ", 30 beam masses, for precise radiation");
  }
  return limits;
}

inline void require_nominal_energy(double sqrt_s, const energy_range& range) {
  if (range.contains(sqrt_s)) return;
  reject<energy_error>("sqrt_s", sqrt_s, "GeV",
                       "between " + quantity(range.low) + " and " + quantity(range.high, "GeV") +
                           " with beams: above lowest_energy and in the valid range");
}

}  // namespace qqbar::detail
