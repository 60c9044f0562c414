// The coupling and MSbar masses with any number of flavours, through the quark thresholds, and those of a model.
// docs/physics/masses.md, "Thresholds".
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <type_traits>

#include <qqbar/detail/qcd/decoupling.hpp>
#include <qqbar/parameters.hpp>

namespace qqbar::detail {

/// Where a quark leaves the running, and its MSbar mass at its own scale.
template <class T>
struct quark_threshold {
  T scale, mass;
};

/// What errors call those two.
struct threshold_names {
  const char *scale, *mass;
};

/// A coupling with its scale and its number of flavours.
template <class T>
struct running_point {
  T alpha_s, mu;
  int flavours;
};

[[noreturn]] QQBAR_RARE inline void reject_threshold(const threshold_names& name, double scale, double mass,
                                                     double before, double after) {
  reject(name.scale, scale, "GeV",
         {"nearer to ", name.mass, " = ", quantity_text{mass, "GeV"}.text,
          " or higher: decoupling turns alpha_s = ", quantity_text{before}.text, " into ", quantity_text{after}.text});
}

/// A known coupling with all that is needed to carry it to other scales and flavours.
template <class T>
struct coupling_input {
  running_point<T> known;
  std::array<quark_threshold<T>, 3> thresholds;  ///< of charm, bottom and top
  const std::array<threshold_names, 3>* names;
  int loops;

  /// Runs to each threshold between the two numbers of flavours, crosses it, and then runs to `mu`, wherever that
  /// lies. `mass`, unless null, is a lighter MSbar mass that runs along. An error calls `mu` by `name`.
  template <class Mass = std::nullptr_t>
  QQBAR_RARE running_point<T> carry(running_point<T> at, const T& mu, int flavours, const char* name,
                                    Mass mass = nullptr) const {
    constexpr bool with_mass = !std::is_null_pointer_v<Mass>;
    for (;;) {
      const bool last = at.flavours == flavours, down = flavours < at.flavours;
      // With fewer than three light flavours only the bottom quark can leave.
      const int nl = down ? at.flavours - 1 : at.flavours, quark = nl < 3 ? 1 : std::min(nl - 3, 2);
      const quark_threshold<T>& threshold = thresholds[quark];
      const running_equation equation{at.flavours, loops};
      const T before =
          run_coupling(equation, at.alpha_s, at.mu, last ? mu : threshold.scale, last ? name : (*names)[quark].scale);
      if constexpr (with_mass) *mass *= running_mass_ratio(equation, at.alpha_s, before);
      if (last) return {before, mu, flavours};

      const T L = 2 * log(threshold.scale / threshold.mass);
      const decoupling_terms<T> terms = coupling_decoupling(L, nl);
      const T after = down ? before * decoupling_ratio(terms, before, loops) : undo_decoupling(terms, before, loops);
      if (!(after > before / 2 && after < 2 * before && after <= largest_coupling)) {
        reject_threshold((*names)[quark], value_of(threshold.scale), value_of(threshold.mass), value_of(before),
                         value_of(after));
      }
      if constexpr (with_mass) {
        const T ratio = decoupling_ratio(mass_decoupling(L, nl), down ? before : after, loops);
        *mass = down ? *mass * ratio : *mass / ratio;
      }
      at = {after, threshold.scale, down ? nl : nl + 1};
    }
  }

  running_point<T> at(const T& mu, int flavours, const char* name = "mu") const {
    if (flavours != known.flavours) return carry(known, mu, flavours, name);
    return {run_coupling({flavours, loops}, known.alpha_s, known.mu, mu, name), mu, flavours};
  }

  /// The MSbar mass at `to` from that at `from`, with the same flavours.
  QQBAR_RARE T run_mass(T mass, const running_point<T>& from, const T& to, const char* name) const {
    const running_equation equation{from.flavours, loops};
    return mass * running_mass_ratio(equation, from.alpha_s, run_coupling(equation, from.alpha_s, from.mu, to, name));
  }

  /// The fixed point m(m), by Newton's method in ln m.
  QQBAR_RARE T mass_at_own_scale(const T& mass, const running_point<T>& from) const {
    const running_equation equation{from.flavours, loops};
    T own = std::max(mass, from.mu);  // above the fixed point, so away from the Landau pole
    for (int iteration = 0; iteration < 50; ++iteration) {
      const T a = run_coupling(equation, from.alpha_s, from.mu, own, "the mass at its own scale");
      const double y = pi / value_of(a), power = 2 * equation.mass_slope(y) * equation.slope(y);
      const T step = log(mass * running_mass_ratio(equation, from.alpha_s, a) / own) / (1 - power);
      // The steps overshoot downwards, where the mass runs faster than here, only if they are long.
      own *= exp(step < -1 ? T{step / 2} : step);
      if (abs(value_of(step)) < 1e-12) return own;
    }
    reject("mass", value_of(mass), "GeV", "larger: it has no value at its own scale above the Landau pole");
  }

  coupling_input with_loops(int other) const { return {known, thresholds, names, other}; }
};

/// The models run at four loops, whatever their order. arXiv:1605.03010, section 5.
inline constexpr int loops_of_models = 4;

inline constexpr std::array<threshold_names, 3> option_threshold_names{
    {{"charm_decoupling_scale", "charm_decoupling_mass"},
     {"decoupling_scale", "decoupling_mass"},
     {"the top threshold", "the top mass"}}};

template <class T>
constexpr quark_threshold<T> default_threshold(double mass) {
  return {2 * mass, mass};
}

/// The input `alpha_s` has the flavours whose thresholds lie below `mu_alpha_s`, the top quark apart, but no fewer than
/// the model: so a value at m_Z has five. With fewer than three light flavours no coupling can be matched, and the
/// input has `unmatched` flavours.
template <class Parameters, class T>
coupling_input<T> coupling_with(const Parameters& p, const quark_threshold<T>& charm, const quark_threshold<T>& bottom,
                                int unmatched) {
  const auto top = default_threshold<T>(defaults::top_decoupling_mass);
  const int nl = p.light_flavours;
  const int active = p.mu_alpha_s > bottom.scale ? 5 : p.mu_alpha_s > charm.scale ? 4 : 3;
  const int flavours = nl < 3 ? unmatched : nl == 6 && p.mu_alpha_s > top.scale ? 6 : std::max(std::min(nl, 5), active);
  return {{p.alpha_s, p.mu_alpha_s, flavours}, {charm, bottom, top}, &option_threshold_names, loops_of_models};
}

template <class T>
coupling_input<T> coupling_of(const top_parameters<T>& p) {
  return coupling_with(p, default_threshold<T>(defaults::charm_decoupling_mass),
                       default_threshold<T>(defaults::decoupling_mass), p.light_flavours);
}

template <class T>
coupling_input<T> coupling_of(const bottom_parameters<T>& p) {
  return coupling_with(p, quark_threshold<T>{p.charm_decoupling_scale, p.charm_decoupling_mass},
                       quark_threshold<T>{p.decoupling_scale, p.decoupling_mass},
                       p.light_flavours + (p.mu_alpha_s > p.decoupling_scale ? 1 : 0));
}

/// alpha_s(mu) with `light_flavours` flavours, for top or bottom parameters.
template <class Parameters>
auto strong_coupling(const Parameters& p) {
  return coupling_of(p).at(p.mu, p.light_flavours).alpha_s;
}

}  // namespace qqbar::detail
