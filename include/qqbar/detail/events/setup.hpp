// Takes from a model what its events need, and refuses what has none.
#pragma once

#include <limits>
#include <type_traits>

#include <qqbar/detail/events/final_state.hpp>

namespace qqbar::detail::events {

inline void check_options(const event_options& options) {
  for_each_event_option(options, [](const option_info& info, const auto& value) {
    using type = std::decay_t<decltype(value)>;
    if constexpr (std::is_enum_v<type>) require_choice(info.name, value);
    if constexpr (std::is_same_v<type, double>) require_between(info.name, value, info.unit, info.low, info.high);
  });
}

inline event_options as_used(event_options options, order of_model) {
  options.rescattering = options.rescattering.value_or(of_model != order::lo);
  return options;
}

/// The tops must have room to decay, and to pass the cut, at the lowest energy of the pair.
inline void require_phase_space(const production_setup& in) {
  const double m = in.pair.mass, lightest = 1.25 * (in.m_w + in.b_mass);
  if (m < lightest) {
    reject("pole mass", m, "GeV", "at least " + quantity(lightest, "GeV") + " for events, so that the top can decay");
  }
  if (in.mass_cut < in.pair.width) {
    reject("invariant_mass_cut", in.mass_cut, "GeV",
           "at least the width, " + quantity(in.pair.width, "GeV") + ", for events");
  }
  constexpr double usable = 0.95;  // of the cut; beyond it hardly a trial passes
  if (in.sqrt_s.low < 2 * (m - usable * in.mass_cut)) {
    reject("invariant_mass_cut", in.mass_cut, "GeV",
           "at least " + quantity(std::ceil(100 * (m - in.sqrt_s.low / 2) / usable) / 100, "GeV") +
               " for two tops to pass it at " + quantity(in.sqrt_s.low, "GeV") +
               "; or keep sqrt_s and the lowest_energy of the beams above " +
               quantity(std::ceil(200 * (m - usable * in.mass_cut)) / 100, "GeV"));
  }
}

/// Below this energy more than half of the events have a top that is over 15 GeV off its mass shell.
inline void warn_if_far_below(warning_list& list, double sqrt_s, double pole_mass) {
  const double lowest = (2 - 1.0 / 18) * pole_mass;
  if (sqrt_s >= lowest) return;
  list.add({"event_shapes", "sqrt_s = " + quantity(sqrt_s, "GeV") + " lies below " + quantity(lowest, "GeV") +
                                ", where most events have a top far off its mass shell: the shapes lack the graphs "
                                "with a single top, and are only indicative"});
}

/// The model itself, once it is known to have events at this nominal energy.
template <class Top>
const Top& checked_model(const Top& top, double sqrt_s, const event_options& options) {
  check_options(options);
  const top_parameters<> p = momentum::plain_parameters(top);
  momentum::require_width(p.width);
  if (p.polarisation_electron * p.polarisation_positron == 1) {
    reject("polarisation_positron", p.polarisation_positron, "",
           "different from polarisation_electron for events, since equal helicities do not annihilate");
  }
  const energy_range range = top.threshold_range();
  if (!range.contains(sqrt_s)) {
    reject<energy_error>("sqrt_s", sqrt_s, "GeV",
                         "between " + quantity(range.low) + " and " + quantity(range.high, "GeV") +
                             " for events, whose shapes hold only near threshold");
  }
  return top;
}

template <class Top>
final_state_maker maker_for(const Top& top, const energy_range& sqrt_s, const event_options& options) {
  const top_parameters<> p = momentum::plain_parameters(top);
  const double strength = CF * value_of(top.alpha_s());
  const bool rescatters = as_used(options, top.configuration().order).rescattering == true;
  const production_setup setup{momentum::pair_of(top, false),
                               sqrt_s,
                               top.configuration().channel,
                               p.m_w,
                               p.m_z,
                               p.w_width,
                               p.m_bottom,
                               p.invariant_mass_cut.value_or(std::numeric_limits<double>::infinity()),
                               rescatters ? strength : 0};
  require_phase_space(setup);
  final_state_maker maker{setup, options, options.asymmetry_weight ? strength : 0};

  const auto polarised = [&](helicity h) {
    auto own = top.parameters();
    own.polarisation_electron = sign_of(h);
    own.polarisation_positron = 0;
    return top.with(own);
  };
  const by_helicity<decltype(polarised(left_handed))> models{polarised(left_handed), polarised(right_handed)};
  const by_helicity<double> weight = helicity_weights(p.polarisation_electron, p.polarisation_positron);
  maker.set_helicity_shares(
      [&](double energy, helicity h) { return weight[h] * value_of(models[h].cross_section(energy)); });
  return maker;
}

}  // namespace qqbar::detail::events
