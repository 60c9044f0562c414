// Everything in an event that follows the collision of the beams. It knows no model type.
#pragma once

#include <optional>
#include <vector>

#include <qqbar/detail/events/production.hpp>

namespace qqbar::detail::events {

/// Energies in GeV; index 0 is the electron.
struct collision {
  int beam_id;
  std::array<double, 2> colliding, annihilating;
  double sqrt_s;  ///< of the annihilation
};

class final_state_maker {
 public:
  /// `dipole` is CF alpha_s, or 0 without the asymmetry weight.
  final_state_maker(const production_setup& setup, const event_options& options, double dipole)
      : production_{setup}, decays_{options}, b_mass_{setup.b_mass}, dipole_strength_{dipole} {
    if (dipole == 0) return;
    dipole_.emplace(production_.grid(), [&](double energy) { return momentum::dipole_vertices(setup.pair, energy); });
  }

  /// `rate(sqrt_s, helicity)` is the cross section of that helicity, times its share of the luminosity.
  template <class Rate>
  void set_helicity_shares(const Rate& rate) {
    left_share_.assign(production_.grid().rows(), 0.5);
    // Downwards, so that a row where the rates end takes over the share of the row above.
    for (int row = production_.grid().rows() - 1; row >= 0; --row) {
      const double sqrt_s = production_.sqrt_s_of(row);
      const double left = std::max(0.0, rate(sqrt_s, left_handed)), right = std::max(0.0, rate(sqrt_s, right_handed));
      if (left + right > 0) std::fill_n(left_share_.begin(), row + 1, left / (left + right));
    }
  }

  double branching() const { return decays_.branching(); }
  std::uint64_t violations() const { return production_.violations(); }

  /// Sets the helicity and the particles, and multiplies the weight.
  template <class Uniform>
  void fill(event& out, const collision& c, Uniform& uniform) const {
    const pair_energy at = production_.locate(c.sqrt_s);
    const double* share = &left_share_[at.band];
    const helicity h =
        uniform() < share[0] + (share[1] - share[0]) * (at.line.row - at.band) ? left_handed : right_handed;
    const top_pair pair = production_.draw(at, h, uniform);
    const vector3 plus = along_spin(pair.spin.polarisation(), uniform);
    const vector3 minus = along_spin(pair.spin.partner_polarisation(plus), uniform);
    const std::array<w_channel, 2>& channels = decays_.at(uniform());

    out.helicity = sign_of(h);
    add_beams(out, c);
    std::array<vector3, 2> b_momentum;
    for (int side = 0; side < 2; ++side) {
      const double mass = sqrt(pair.masses[side].top2);
      const decay_products at_rest = decay_top(pair.masses[side], mass, side == 0 ? plus : minus, uniform);
      b_momentum[side] = space_of(at_rest.b);
      add_top(out, side, c, pair, mass, at_rest, channels[side]);
    }
    if (dipole_) out.weight *= asymmetry_weight(at, pair, b_momentum);
  }

 private:
  static void add_beams(event& out, const collision& c) {
    constexpr int photon = 22;
    for (int side = 0; side < 2; ++side) {
      const int sign = 1 - 2 * side;
      const double beam = c.colliding[side], radiated = std::max(0.0, beam - c.annihilating[side]);
      out.particles[slot::electron + side] = {sign * c.beam_id, -1, 0, 0, 0, 0, {beam, 0, 0, sign * beam}, 0};
      out.particles[slot::electron_photon + side] = {
          photon, radiated > 0 ? 1 : 0, 1, 2, 0, 0, {radiated, 0, 0, sign * radiated}, 0};
    }
  }

  /// The top (side 0) or the antitop, and all that it decays into.
  QQBAR_INLINE void add_top(event& out, int side, const collision& c, const top_pair& pair, double mass,
                            const decay_products& at_rest, const w_channel& channel) const {
    const int sign = 1 - 2 * side;
    const four_momentum top = with_energy(pair.energy[side], sign * pair.momentum * pair.direction);
    const pure_boost to_pair{top, mass};
    const double gamma = (c.annihilating[0] + c.annihilating[1]) / c.sqrt_s;
    const double speed = (c.annihilating[0] - c.annihilating[1]) / c.sqrt_s;
    const auto to_laboratory = [=](const four_momentum& p) {
      return four_momentum{gamma * p.e + speed * p.pz, p.px, p.py, gamma * p.pz + speed * p.e};
    };
    const four_momentum down = to_laboratory(to_pair(at_rest.down)), up = to_laboratory(to_pair(at_rest.up));

    const auto put = [&](std::size_t place, int id, int status, std::size_t mother, int line, const four_momentum& p,
                         double own_mass) {
      const int position = static_cast<int>(mother) + 1, last = mother == slot::electron ? 2 : position;
      out.particles[place] = {id, status, position, last, id > 0 ? line : 0, id > 0 ? 0 : line, p, own_mass};
    };
    constexpr int top_line = 501;
    const int w_line = channel.is_hadronic() ? top_line + 1 + side : 0;
    const std::size_t t = slot::top + side, w = slot::w_plus + 2 * side;
    put(t, 6 * sign, 2, slot::electron, top_line, to_laboratory(top), mass);
    put(w, 24 * sign, 2, t, 0, down + up, sqrt(pair.masses[side].w2));
    put(slot::b + 2 * side, 5 * sign, 1, t, top_line, to_laboratory(to_pair(at_rest.b)), b_mass_);
    put(slot::w_plus_down + 2 * side, -sign * channel.down, 1, w, w_line, down, 0);
    put(slot::w_plus_up + 2 * side, sign * channel.up, 1, w, w_line, up, 0);
  }

  /// docs/physics/distributions.md, equation (9). The b momenta are those in the rest frames of their tops.
  double asymmetry_weight(const pair_energy& at, const top_pair& pair, const std::array<vector3, 2>& b) const {
    const momentum::vertex_pair k = (*dipole_)(at.rows, pair.column);
    const auto cosine = [&](const vector3& p) { return dot(p, pair.direction) / sqrt(dot(p, p)); };
    return 1 + dipole_strength_ * pair.momentum * (k[1] / k[0]).re * (cosine(b[1]) - cosine(b[0]));
  }

  pair_production production_;
  final_states decays_;
  double b_mass_, dipole_strength_;
  std::optional<momentum::vertex_table> dipole_;
  std::vector<double> left_share_;  ///< of the events, at each row of the table
};

}  // namespace qqbar::detail::events
