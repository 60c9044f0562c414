/// @file
/// One event of e+ e- -> t tbar -> six fermions, and the options of its generator. docs/events.md.
#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string_view>

#include <qqbar/options.hpp>

namespace qqbar {

/// In GeV, in the laboratory. The negative beam flies along z.
struct four_momentum {
  double e = 0, px = 0, py = 0, pz = 0;

  friend constexpr four_momentum operator+(const four_momentum& a, const four_momentum& b) {
    return {a.e + b.e, a.px + b.px, a.py + b.py, a.pz + b.pz};
  }
  friend constexpr four_momentum operator-(const four_momentum& a, const four_momentum& b) {
    return {a.e - b.e, a.px - b.px, a.py - b.py, a.pz - b.pz};
  }
  constexpr double mass_squared() const { return e * e - px * px - py * py - pz * pz; }
};

/// An entry of an event, in the conventions of the Les Houches accord (arXiv:hep-ph/0109068).
struct particle {
  int id = 0;                             ///< of the Particle Data Group
  int status = 0;                         ///< -1 colliding, 2 decayed, 1 final; 0 for a photon that was not radiated
  int first_mother = 0, last_mother = 0;  ///< positions in the event, counted from 1; 0 for none
  int colour = 0, anticolour = 0;         ///< labels of colour lines; 0 for none
  four_momentum momentum{};
  double mass = 0;
};

/// Each particle has its fixed place in `event::particles`. A W decays into a down-type fermion (a charged lepton or
/// a d, s or b quark) and an up-type one. The photons come last, so leaving them out changes no position.
namespace slot {
enum : std::size_t {
  electron,
  positron,
  top,
  antitop,
  w_plus,
  b,
  w_minus,
  anti_b,
  w_plus_down,
  w_plus_up,
  w_minus_down,
  w_minus_up,
  electron_photon,
  positron_photon,
  count
};
}

struct event {
  double x1 = 1;              ///< the energy with which the electron annihilates, over the nominal one
  double x2 = 1;              ///< the same for the positron
  double reduced_energy = 0;  ///< the invariant mass of the top pair in GeV
  double weight = 0;          ///< the cross section in pb, times the asymmetry weight if that is asked for
  int helicity = 0;           ///< of the electron, -1 or 1; the positron has the opposite one
  std::array<particle, slot::count> particles{};
};

/// What a W may decay into. `leptons` includes the tau.
enum class w_decay { all, leptons, electron_or_muon, electron, muon, tau, hadrons };

constexpr std::array<std::string_view, 7> names_of(w_decay) {
  return {"all", "leptons", "electron_or_muon", "electron", "muon", "tau", "hadrons"};
}

/// The W width, the b mass, the polarisations and the invariant-mass cut are options of the model.
struct event_options {
  w_decay w_plus = w_decay::all;
  w_decay w_minus = w_decay::all;
  bool both_charges = false;
  /// 1/(9 + 6 alpha_s/pi) with alpha_s(m_W) = 0.12.
  double lepton_branching = 0.1084;
  std::optional<bool> rescattering{};
  bool asymmetry_weight = false;
};

/// Calls `visit(option_info, member)` for each member of (const) event options.
template <class Options, class Visitor>
constexpr void for_each_event_option(Options& o, Visitor&& visit) {
  using info = option_info;
  visit(info{"w_plus", "", "decays of the W+"}, o.w_plus);
  visit(info{"w_minus", "", "decays of the W-"}, o.w_minus);
  visit(info{"both_charges", "", "also allow those decays with the W+ and the W- exchanged"}, o.both_charges);
  visit(info{"lepton_branching", "", "branching fraction of a W into each charged lepton", 0.01, 0.3},
        o.lepton_branching);
  visit(info{"rescattering", "", "gluon exchange between a top and the other's b quark (unset: from NLO on)"},
        o.rescattering);
  visit(info{"asymmetry_weight", "", "weight the events, to complete the forward-backward asymmetry"},
        o.asymmetry_weight);
}

}  // namespace qqbar
