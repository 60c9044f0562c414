// What the beams need from a top model or from any function of sqrt(s). docs/beams.md.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <type_traits>
#include <vector>

#include <qqbar/beam_settings.hpp>
#include <qqbar/detail/beams/panels.hpp>
#include <qqbar/energy_range.hpp>
#include <qqbar/options.hpp>

namespace qqbar::detail {

template <class Source>
inline constexpr bool is_function = std::is_invocable_v<const Source&, double>;

/// Calls `work(source)`, with the constant of initial-state radiation switched on in a model if the beams ask for it.
template <class Source, class Work>
decltype(auto) with_radiation_constant(const Source& source, const beams& b, const Work& work) {
  if constexpr (!is_function<Source>) {
    auto p = source.parameters();
    static_assert(is_top_parameters<decltype(p)>,
                  "qqbar: beams take a top model or a function of sqrt(s); the narrow resonances of a bottom model are "
                  "not in its cross section");
    if (b.radiation && b.radiation->constant && !p.isr_constant) {
      p.isr_constant = true;
      return work(source.with(p));
    }
  }
  return work(source);
}

template <class Source>
auto values_at(const Source& source, const double* sqrt_s, std::size_t count) {
  if constexpr (is_function<Source>) {
    using result = std::decay_t<decltype(source(1.0))>;
    std::vector<std::conditional_t<is_dual<result>, result, double>> values(count);
    for (std::size_t i = 0; i < count; ++i) {
      values[i] = source(sqrt_s[i]);
      if (std::isfinite(value_of(values[i]))) continue;
      reject("cross section", value_of(values[i]), "", "finite at sqrt_s = " + quantity(sqrt_s[i], "GeV"));
    }
    return values;
  } else {
    std::vector<typename Source::scalar> values(count);
    source.cross_section(sqrt_s, count, values.data());
    return values;
  }
}

/// The energies below which the cross section counts as zero, and above which no nominal energy may lie.
template <class Source>
energy_range folding_range(const Source& source, const beams& b) {
  require_between("tolerance", b.tolerance, "", 1e-11, 1e-2);
  if (b.radiation) require_between("alpha of the radiation", b.radiation->alpha, "", 1e-5, 0.03);
  if (b.lowest_energy) require_between("lowest_energy", *b.lowest_energy, "GeV", 1e-2, 1e6);
  if constexpr (is_function<Source>) {
    if (!b.lowest_energy) {
      throw std::invalid_argument{"qqbar: lowest_energy is unset, must be given for a function of sqrt(s)"};
    }
    return {*b.lowest_energy, 1e6};
  } else {
    constexpr double usual_cut = 330, least_distance = 10, narrowest = 1e-3;
    if (b.has_effect() && source.parameters().width < narrowest) {
      reject("width", value_of(source.parameters().width), "GeV",
             "at least " + quantity(narrowest, "GeV") + " with beams");
    }
    const energy_range valid = source.valid_range();
    const double usual =
        b.radiation || b.spectrum ? std::min(usual_cut, value_of(source.threshold()) - least_distance) : 0;
    if (b.lowest_energy) require_between("lowest_energy", *b.lowest_energy, "GeV", 1e-2, valid.high);
    return {std::max(valid.low, b.lowest_energy.value_or(usual)), valid.high};
  }
}

inline void require_nominal_energy(double sqrt_s, const energy_range& range) {
  if (range.contains(sqrt_s)) return;
  reject<energy_error>("sqrt_s", sqrt_s, "GeV",
                       "between " + quantity(range.low) + " and " + quantity(range.high, "GeV") +
                           " with beams: above lowest_energy and in the valid range");
}

template <class Source>
panels panels_for(const Source& source, double low, double high, double tolerance) {
  const auto sample = [&](const double* sqrt_s, double* out) {
    const auto values = values_at(source, sqrt_s, panels::nodes);
    for (int i = 0; i < panels::nodes; ++i) out[i] = value_of(values[i]);
  };
  return panels::resolving(sample, low, high, tolerance);
}

}  // namespace qqbar::detail
