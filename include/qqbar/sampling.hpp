/// @file
/// Beam fractions and reduced energies for event generators; events.hpp adds the final state. docs/sampling.md.
#pragma once

#include <algorithm>
#include <numeric>
#include <utility>

#include <boost/random/discrete_distribution.hpp>
#include <boost/random/normal_distribution.hpp>

#include <qqbar/beams.hpp>
#include <qqbar/detail/beams/envelope.hpp>
#include <qqbar/detail/math/uniform_source.hpp>

namespace qqbar {

struct sampled_event {
  /// The energy with which the electron annihilates, over the nominal one; a spread can take it above 1.
  double x1 = 1;
  double x2 = 1;              ///< the same for the positron
  double reduced_energy = 0;  ///< sqrt(x1 x2 s) in GeV
  double weight = 0;          ///< in pb; its mean is the observed cross section
};

/// The beams after the spectrum and the spread, and what is left of them after radiation.
struct sampled_collision {
  sampled_event annihilation;
  double beam_x1 = 1;  ///< the energy of the colliding electron, over the nominal one
  double beam_x2 = 1;  ///< the same for the positron
};

/// Draws events at one nominal energy. The source is that of beams.hpp. A draw allocates nothing,
/// takes no lock and changes nothing but the engine, so threads can share a sampler.
template <class Source>
class sampler {
 public:
  /// Prepares the envelope for one nominal energy. Throws if the cross section is negative where the beams reach.
  sampler(const Source& source, const beams& b, double sqrt_s)
      : source_{detail::with_radiation_constant(source, b, [](const Source& complete) { return complete; })},
        range_{detail::limits_of(source_, b).nominal},
        sqrt_s_{sqrt_s},
        cross_section_{value_of(observed_cross_section(source_, b, sqrt_s))},
        envelope_{make_envelope(b)},
        cells_{envelope_.areas()},
        total_area_{std::accumulate(envelope_.areas().begin(), envelope_.areas().end(), 0.0)} {
    if (cross_section_ < 1e-4 * total_area_) {
      detail::reject<energy_error>("sqrt_s", sqrt_s, "GeV",
                                   "further above the lowest energy, " + detail::quantity(range_.low, "GeV"));
    }
  }

  /// The observed one, in pb.
  double cross_section() const { return cross_section_; }

  /// The source of the hard process; a top model has `isr_constant` on if the beams ask for it.
  const Source& source() const { return source_; }

  /// No event has a reduced energy below it.
  double lowest_energy() const { return range_.low; }

  /// It holds the reduced energy of every event.
  energy_range reduced_range() const {
    const energy_range reach = detail::reach_of(envelope_.settings(), sqrt_s_, envelope_.spread());
    return {std::max(range_.low, reach.low), reach.high};
  }

  /// Reasons not to trust the rate and the events.
  warning_list warnings() const {
    const auto& b = envelope_.settings();
    return observed_warnings(source_, b, {sqrt_s_}, {detail::scalar_of<Source>{cross_section_}});
  }

  /// An unweighted event; its weight is the cross section.
  template <class Engine>
  sampled_event operator()(Engine& engine) const {
    return collision(engine).annihilation;
  }

  /// The same with the energies before radiation.
  template <class Engine>
  sampled_collision collision(Engine& engine) const {
    detail::uniform_source<Engine> uniform{engine};
    while (true) {
      const cell& c = envelope_.cells()[cells_(engine)];
      const point p = envelope_.place(c, uniform);
      const double y = loss(p), energy = p.collision * std::sqrt(1 - y), chance = uniform();
      if (chance < c.floor_share || chance * c.ceiling < envelope_.density(p, energy)) {
        return shared_out(p, y, energy, cross_section_, uniform, engine);
      }
    }
  }

  /// A weighted event, without rejection. The weight can be zero.
  template <class Engine>
  sampled_event weighted(Engine& engine) const {
    detail::uniform_source<Engine> uniform{engine};
    const cell& c = envelope_.cells()[cells_(engine)];
    const point p = envelope_.place(c, uniform);
    const double y = loss(p), energy = p.collision * std::sqrt(1 - y);
    return shared_out(p, y, energy, total_area_ * envelope_.density(p, energy) / c.ceiling, uniform, engine)
        .annihilation;
  }

  /// The weight of an event that another generator made at this reduced energy, where its own cross section without
  /// beam effects is `generator_pb`. It is zero below the lowest energy, and has the scalar type of the source.
  auto weight(double reduced_energy, double generator_pb) const {
    const double reach = detail::reach_of(envelope_.settings(), sqrt_s_, envelope_.spread()).high;
    detail::require_between<energy_error>("reduced_energy", reduced_energy, "GeV", 0, std::max(range_.high, reach));
    detail::require_between("generator_pb", generator_pb, "pb", 1e-100, 1e100);
    using T = detail::scalar_of<Source>;
    if (reduced_energy < range_.low) return T{};
    return T{std::max(detail::value_at(source_, reduced_energy), T{}) / generator_pb};
  }

 private:
  using cell = detail::envelope::cell;
  using point = detail::envelope::point;

  detail::envelope make_envelope(const beams& b) const {
    detail::require_nominal_energy(sqrt_s_, range_);
    const double reach = detail::reach_of(b, sqrt_s_, b.spread ? b.spread->at(sqrt_s_) : 0).high;
    const double highest = std::max(range_.low, reach);
    auto grid = detail::panels::stretches({range_.low}, highest, detail::limits_of(source_, b).end);
    detail::resolve_source(grid, source_, range_.low, highest, b.tolerance);
    std::vector<double> values = grid.all_nodes();
    for (double& value : values) value = value_of(detail::value_at(source_, value));
    return {b, sqrt_s_, std::move(grid), std::move(values)};
  }

  static double loss(const point& p) { return p.beta > 0 ? std::exp(p.log_y) : 0; }

  /// The smaller of the two shares in a Beta(beta/2, beta/2) distribution, by Joehnk's method.
  template <class Uniform>
  static double smaller_share(double beta, Uniform& uniform) {
    while (true) {
      const auto [low, high] = std::minmax({uniform(), uniform()});
      const double ratio = std::exp(std::log(low / high) * (2 / beta));
      if (high < 1 - beta * detail::ln2 / 2 || std::pow(high, 2 / beta) * (1 + ratio) <= 1) return ratio / (1 + ratio);
    }
  }

  /// Shares the loss of energy out between the beams.
  template <class Uniform, class Engine>
  QQBAR_INLINE sampled_collision shared_out(const point& p, double y, double energy, double weight, Uniform& uniform,
                                            Engine& engine) const {
    double x1 = p.collision / sqrt_s_, kept = 1;
    if (p.beta > 0) {
      const double share = smaller_share(p.beta, uniform), rest = 1 - share;
      // (1 - y)^share, to O(y^3)
      const double softer = 1 - share * y / (1 - rest * y / 2);
      kept = uniform() < 0.5 ? softer : (1 - y) / softer;
    }
    if (envelope_.settings().spectrum) x1 *= envelope_.settings().spectrum->asymmetry(p.bin, p.z, uniform());
    if (envelope_.spread() > 0) {
      const double rapidity = boost::random::normal_distribution<double>{}(engine)*envelope_.spread() / sqrt_s_;
      x1 *= 1 + rapidity * (1 + rapidity / 2);
    }
    return {{kept * x1, detail::square(energy / sqrt_s_) / (kept * x1), energy, weight},
            x1,
            detail::square(p.collision / sqrt_s_) / x1};
  }

  Source source_;
  energy_range range_;
  double sqrt_s_, cross_section_;
  detail::envelope envelope_;
  boost::random::discrete_distribution<std::size_t> cells_;
  double total_area_;
};

/// A plain function becomes a pointer.
template <class Source>
sampler(Source, const beams&, double) -> sampler<Source>;

}  // namespace qqbar
