/// @file
/// Unweighted events e+ e- -> t tbar -> six fermions near threshold. docs/events.md.
#pragma once

#include <cstdint>
#include <string>

#include <qqbar/detail/events/setup.hpp>
#include <qqbar/event.hpp>
#include <qqbar/sampling.hpp>
#include <qqbar/warning.hpp>

namespace qqbar {

/// Draws events at one nominal energy, at the rate of a top model. The distributions are of lower order than that rate;
/// docs/events.md gives the accuracy of each. A draw uses the caller's engine, allocates nothing and takes no lock, so
/// threads can share a generator.
template <class Top>
class event_generator {
 public:
  /// Prepares the tables for one nominal energy; `{}` means no beam effects. Throws for an energy or width out of
  /// range.
  event_generator(const Top& top, const beams& b, double sqrt_s, const event_options& options = {})
      : sampler_{detail::events::checked_model(top, sqrt_s, options), b, sqrt_s},
        maker_{detail::events::maker_for(sampler_.source(), sampler_.reduced_range(), options)},
        sqrt_s_{sqrt_s},
        beam_id_{b.radiation && b.radiation->particle == beam_particle::muon ? 13 : 11},
        options_{detail::events::as_used(options, top.configuration().order)} {}

  template <class Engine>
  event operator()(Engine& engine) const {
    const auto [hard, beam_x1, beam_x2] = sampler_.collision(engine);
    const double beam = sqrt_s_ / 2;
    event drawn{hard.x1, hard.x2, hard.reduced_energy, cross_section()};
    detail::uniform_source<Engine> uniform{engine};
    maker_.fill(drawn,
                {beam_id_, {beam_x1 * beam, beam_x2 * beam}, {hard.x1 * beam, hard.x2 * beam}, hard.reduced_energy},
                uniform);
    return drawn;
  }

  /// The observed one in pb, times the branching fraction.
  double cross_section() const { return sampler_.cross_section() * maker_.branching(); }
  /// Of the W decays that the options allow.
  double branching_fraction() const { return maker_.branching(); }

  double sqrt_s() const { return sqrt_s_; }
  /// Of the beams: no top pair is lighter.
  double lowest_energy() const { return sampler_.lowest_energy(); }
  /// Of the negative beam: 11 for electrons, 13 for muons.
  int beam_id() const { return beam_id_; }
  /// With the default of `rescattering` filled in.
  const event_options& options() const { return options_; }
  /// With the constant of radiation, if the beams add it.
  const Top& model() const { return sampler_.source(); }

  /// The number of trials so far, in all threads, whose weight exceeded its bound. Each leaves too few events there.
  std::uint64_t bound_violations() const { return maker_.violations(); }

  /// Of the rate, of the shapes, and of the events drawn so far.
  warning_list warnings() const {
    warning_list list = sampler_.warnings();
    list.add(detail::momentum::pair_warnings(model()));
    detail::events::warn_if_far_below(list, sqrt_s_, value_of(model().pole_mass()));
    if (const std::uint64_t count = bound_violations()) {
      list.add(
          {"event_bound", "the weights of " + std::to_string(count) +
                              " trials exceeded their bound, so the distributions lack up to about as many events"});
    }
    return list;
  }

 private:
  sampler<Top> sampler_;
  detail::events::final_state_maker maker_;
  double sqrt_s_;
  int beam_id_;
  event_options options_;
};

}  // namespace qqbar
