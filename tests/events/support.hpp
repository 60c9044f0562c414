// What the tests of events share.
#pragma once

#include <random>

#include <qqbar/events.hpp>

#include "../support/models.hpp"

namespace support {

using detail::events::vector3;

/// A mean and its statistical error.
class average {
 public:
  void add(double x) { ++count_, sum_ += x, squares_ += x * x; }
  double mean() const { return sum_ / count_; }
  double error() const { return std::sqrt((squares_ / count_ - mean() * mean()) / count_); }
  double pull(double expected) const { return (mean() - expected) / error(); }

 private:
  double count_ = 0, sum_ = 0, squares_ = 0;
};

/// Written apart from the boost of the generator.
inline four_momentum in_frame_of(const four_momentum& frame, const four_momentum& p) {
  const double mass = std::sqrt(frame.mass_squared());
  const double e = (frame.e * p.e - frame.px * p.px - frame.py * p.py - frame.pz * p.pz) / mass;
  const double shift = (p.e + e) / (frame.e + mass);
  return {e, p.px - shift * frame.px, p.py - shift * frame.py, p.pz - shift * frame.pz};
}

inline double length(const four_momentum& p) { return std::sqrt(p.px * p.px + p.py * p.py + p.pz * p.pz); }
inline vector3 direction(const four_momentum& p) { return (1 / length(p)) * vector3{p.px, p.py, p.pz}; }

/// An event as seen from the rest frame of the pair.
struct pair_view {
  four_momentum top, antitop;
  vector3 plus, minus;  ///< the directions of the down-type fermions, each in the rest frame of its top

  explicit pair_view(const event& e) {
    const four_momentum pair = e.particles[slot::top].momentum + e.particles[slot::antitop].momentum;
    const auto seen = [&](std::size_t place) { return in_frame_of(pair, e.particles[place].momentum); };
    top = seen(slot::top);
    antitop = seen(slot::antitop);
    plus = direction(in_frame_of(top, seen(slot::w_plus_down)));
    minus = direction(in_frame_of(antitop, seen(slot::w_minus_down)));
  }
};

template <class Visitor>
void for_events(const event_generator<any_top>& generator, int count, const Visitor& visit) {
  std::mt19937_64 engine{static_cast<std::uint64_t>(1000 * generator.sqrt_s() + 1e6 * generator.cross_section())};
  for (int i = 0; i < count; ++i) visit(generator(engine));
}

inline top_parameters<> with_polarisation(double electron, double positron = 0) {
  top_parameters<> p;
  p.polarisation_electron = electron;
  p.polarisation_positron = positron;
  return p;
}

}  // namespace support
