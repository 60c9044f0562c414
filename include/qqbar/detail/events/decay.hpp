// t -> b W -> b f f' at tree level, with massless f and f'. docs/physics/distributions.md, equations (12) and (15).
#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include <qqbar/detail/events/kinematics.hpp>

namespace qqbar::detail::events {

/// The squared masses in the decay of one top.
struct decay_masses {
  double top2, w2, b2;

  /// Twice the mass of the top times the momentum of the W; zero if the decay is closed.
  double phase_space() const {
    const double excess = top2 - w2 - b2, kallen = excess * excess - 4 * w2 * b2;
    return excess > 0 && kallen > 0 ? sqrt(kallen) : 0;
  }

  /// N times the squared mass of the top.
  double rate() const { return phase_space() * (square(top2 - b2) + w2 * (top2 + b2 - 2 * w2)); }
};

/// In the rest frame of the top.
struct decay_products {
  four_momentum down, up, b;
};

/// The down-type fermion carries all that is known of the spin, so the rest is drawn around its `direction`.
template <class Uniform>
QQBAR_INLINE decay_products decay_top(const decay_masses& m, double mass, const vector3& direction, Uniform& uniform) {
  const double w_energy = (m.top2 - m.b2 + m.w2) / (2 * mass), w_momentum = m.phase_space() / (2 * mass);
  const double lowest = (w_energy - w_momentum) / 2, end = (m.top2 - m.b2) / (2 * mass);
  const double likeliest = std::max(lowest, end / 2), ceiling = likeliest * (end - likeliest);
  double down = 0;
  // Rounding can close the range at the edge of phase space, which must not trap the loop.
  do {
    down = lowest + w_momentum * uniform();
  } while (uniform() * ceiling > down * (end - down) && ceiling > 0);
  const double up = w_energy - down;
  const vector3 other = on_cone(direction, std::max(-1.0, 1 - m.w2 / (2 * down * up)), uniform);
  const four_momentum first = with_energy(down, down * direction), second = with_energy(up, up * other);
  return {first, second, four_momentum{mass} - first - second};
}

/// The ids of the fermions of a W-, without their signs.
struct w_channel {
  int down, up;
  double branching;

  bool is_hadronic() const { return down < 10; }

  bool belongs_to(w_decay choice) const {
    switch (choice) {
      case w_decay::leptons:
        return !is_hadronic();
      case w_decay::electron_or_muon:
        return down == 11 || down == 13;
      case w_decay::electron:
        return down == 11;
      case w_decay::muon:
        return down == 13;
      case w_decay::tau:
        return down == 15;
      case w_decay::hadrons:
        return is_hadronic();
      default:
        return true;
    }
  }
};

/// The quarks mix with two angles; |V_ub|^2 = 1e-5 is left out.
inline std::array<w_channel, 8> w_channels(double lepton) {
  constexpr double us = 0.225 * 0.225, cb = 0.041 * 0.041;  // |V_us|^2 and |V_cb|^2
  const double family = (1 - 3 * lepton) / 2;
  return {{{11, 12, lepton},
           {13, 14, lepton},
           {15, 16, lepton},
           {1, 2, family * (1 - us)},
           {3, 2, family * us},
           {1, 4, family * us * (1 - cb)},
           {3, 4, family * (1 - us) * (1 - cb)},
           {5, 4, family * cb}}};
}

/// The index of the first of `count` ascending sums that exceeds `value`, or of the last. It has no branch to
/// mispredict, which std::upper_bound would at every step.
QQBAR_INLINE int first_above(const double* sums, int count, double value) {
  int first = 0;
  for (; count > 1; count -= count / 2) first += sums[first + count / 2 - 1] <= value ? count / 2 : 0;
  return first;
}

/// The allowed pairs of decays of the W+ and the W-.
class final_states {
 public:
  explicit final_states(const event_options& options) {
    const std::array<w_channel, 8> channels = w_channels(options.lepton_branching);
    for (const w_channel& plus : channels) {
      for (const w_channel& minus : channels) {
        const bool exchanged = minus.belongs_to(options.w_plus) && plus.belongs_to(options.w_minus);
        const bool as_given = plus.belongs_to(options.w_plus) && minus.belongs_to(options.w_minus);
        if (!as_given && !(exchanged && options.both_charges)) continue;
        pairs_.push_back({plus, minus});
        sums_.push_back((sums_.empty() ? 0 : sums_.back()) + plus.branching * minus.branching);
      }
    }
  }

  double branching() const { return pairs_.size() == 64 ? 1 : sums_.back(); }

  const std::array<w_channel, 2>& at(double uniform) const {
    return pairs_[first_above(sums_.data(), static_cast<int>(sums_.size()), uniform * sums_.back())];
  }

 private:
  std::vector<std::array<w_channel, 2>> pairs_;
  std::vector<double> sums_;
};

}  // namespace qqbar::detail::events
