#include "beam_choices.hpp"

#include <qqbar/detail/beams/radiator.hpp>

#include "settings.hpp"

namespace qqbar::runtime {

initial_state_radiation radiation_of(const radiation_choices& given) {
  const auto form = parse_choice<radiation_form>("isr_form", canonical(given.isr_form.value_or("leading_log")));
  auto radiation = form == radiation_form::precise ? initial_state_radiation::precise() : initial_state_radiation{};
  radiation.alpha = given.isr_alpha.value_or(radiation.alpha);
  radiation.constant = given.isr_constant.value_or(radiation.constant);
  radiation.pairs = given.isr_pairs.value_or(radiation.pairs);
  radiation.particle =
      parse_choice<beam_particle>("beam_particle", canonical(given.beam_particle.value_or("electron")));
  detail::check_radiation(radiation);
  return radiation;
}

std::optional<energy_spread> spread_of(const spread_choices& given) {
  if (given.spread_per_beam && given.spread_sqrt_s) {
    throw std::invalid_argument{"qqbar: spread_per_beam and spread_sqrt_s are both given, must be at most one of them"};
  }
  std::optional<energy_spread> spread;
  if (given.spread_per_beam) spread = energy_spread::relative_per_beam(*given.spread_per_beam);
  if (const auto& size = given.spread_sqrt_s; size && size->relative) {
    detail::require_between("spread of sqrt_s", 100 * size->value, "%", 0, 100 * energy_spread::largest_relative);
    spread = energy_spread::in_sqrt_s([share = size->value](double sqrt_s) { return share * sqrt_s; });
  } else if (size) {
    spread = energy_spread::in_sqrt_s(size->value);
  }
  if (!given.spread_power && !given.spread_energy) return spread;
  if (!(spread && given.spread_power && given.spread_energy)) {
    throw std::invalid_argument{
        "qqbar: a spread that is a power of the energy needs spread_power, spread_energy, and its size at that energy "
        "as spread_sqrt_s or spread_per_beam"};
  }
  detail::require_between("spread_energy", *given.spread_energy, "GeV", 1e-2, 1e6);
  return energy_spread::power_law(spread->at(*given.spread_energy), *given.spread_energy, *given.spread_power);
}

}  // namespace qqbar::runtime
