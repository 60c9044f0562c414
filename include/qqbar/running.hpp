// The strong coupling and MSbar masses at any scale, at up to five loops and through the quark thresholds.
// docs/masses.md, "Running".
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <string>

#include <qqbar/detail/qcd/coupling.hpp>
#include <qqbar/detail/qcd/mass_trust.hpp>
#include <qqbar/warning.hpp>

namespace qqbar {

/// Masses and scales are in GeV.
template <class T = double>
struct running_parameters {
  T alpha_s = defaults::alpha_s;
  T mu_alpha_s = defaults::m_z;
  std::optional<int> alpha_s_flavours{};           ///< unset: the quarks that are no heavier than mu_alpha_s
  int loops = 5;                                   ///< of the running; the thresholds are matched with one fewer
  T threshold_factor = 2;                          ///< a quark leaves at this multiple of its mass
  T charm_mass = defaults::charm_decoupling_mass;  ///< this and the next two are MSbar masses at their own scales
  T bottom_mass = defaults::decoupling_mass;
  T top_mass = defaults::top_decoupling_mass;
};

/// An MSbar mass in GeV, as it is quoted.
template <class T = double>
struct quoted_mass {
  T mass{};
  std::optional<T> scale{};       ///< unset: the mass itself
  std::optional<int> flavours{};  ///< unset: the quark itself, and all that are no heavier than the scale
};

/// Runs without expanding the solution, and inverts the matching exactly, so that every round trip closes.
template <class T = double>
class running {
 public:
  /// Throws std::domain_error for a bad parameter.
  explicit running(const running_parameters<T>& p = {}) : parameters_{p} {
    using detail::require_between;
    require_between("alpha_s", p.alpha_s, "", 1e-3, detail::largest_coupling);
    require_scale("mu_alpha_s", p.mu_alpha_s);
    require_between("loops", p.loops, "", 1, detail::most_loops);
    require_between("threshold_factor", p.threshold_factor, "", 0.1, 10);
    require_between("top_mass", p.top_mass, "GeV", lightest_heavy_quark, 1e5);
    require_between("bottom_mass", p.bottom_mass, "GeV", lightest_heavy_quark, value_of(p.top_mass));
    require_between("charm_mass", p.charm_mass, "GeV", lightest_heavy_quark, value_of(p.bottom_mass));
    const auto threshold = [&p](const T& mass) { return detail::quark_threshold<T>{p.threshold_factor * mass, mass}; };
    coupling_ = {{p.alpha_s, p.mu_alpha_s, checked_flavours("alpha_s_flavours", p.alpha_s_flavours, p.mu_alpha_s)},
                 {threshold(p.charm_mass), threshold(p.bottom_mass), threshold(p.top_mass)},
                 &threshold_names,
                 p.loops};
  }

  const running_parameters<T>& parameters() const { return parameters_; }

  /// Three, and the heavy quarks that are no heavier than mu.
  int flavours(const T& mu) const {
    const running_parameters<T>& p = parameters_;
    return mu >= p.top_mass ? 6 : mu >= p.bottom_mass ? 5 : mu >= p.charm_mass ? 4 : 3;
  }

  /// The same, but no fewer than count the quark with this mass.
  int flavours(const T& mu, const quoted_mass<T>& given) const { return std::max(flavours(mu), quark_of(given)); }

  /// With 3 to 6 flavours at any mu; unset, those of `flavours(mu)`.
  T alpha_s(const T& mu, std::optional<int> with_flavours = {}) const {
    require_scale("mu", mu);
    return coupling_.at(mu, checked_flavours("flavours", with_flavours, mu)).alpha_s;
  }

  /// The MSbar mass at mu. The flavours must count the quark itself; unset, they are `flavours(mu, given)`.
  T mass(const quoted_mass<T>& given, const T& mu, std::optional<int> with_flavours = {}) const {
    require_scale("mu", mu);
    const int quark = quark_of(given);
    T result = given.mass;
    coupling_.carry(start_of(given, quark), mu, checked_flavours("flavours", with_flavours, mu, quark), "mu", &result);
    return result;
  }

  /// m(m) of a charm, bottom or top quark, with that quark as the heaviest flavour.
  T mass_at_own_scale(const quoted_mass<T>& given) const {
    const int quark = quark_of(given);
    if (quark == 3)
      detail::reject("mass", value_of(given.mass), "GeV", "that of a heavy quark to have a value at its own scale");
    const detail::running_point<T> start = start_of(given, quark);
    T matched = given.mass;
    const detail::running_point<T> point = coupling_.carry(start, start.mu, quark, "mass_scale", &matched);
    return coupling_.mass_at_own_scale(matched, point);
  }

  /// Of `alpha_s(mu, flavours)`: a coupling that is too large for the series, there or on the way.
  warning_list warnings(const T& mu, std::optional<int> with_flavours = {}) const {
    warning_list list;
    const int count = checked_flavours("flavours", with_flavours, mu), known = coupling_.known.flavours;
    warn_if_strong(list, "mu", mu, alpha_s(mu, count));
    warn_if_strong(list, "mu_alpha_s", coupling_.known.mu, coupling_.known.alpha_s);
    for (int lighter = std::min(count, known); lighter < std::max(count, known); ++lighter) {
      const T& scale = coupling_.thresholds[lighter - 3].scale;
      warn_if_strong(list, threshold_names[lighter - 3].scale, scale, coupling_.at(scale, lighter).alpha_s);
    }
    return list;
  }

  /// The same of `mass(given, mu, flavours)`.
  warning_list mass_warnings(const quoted_mass<T>& given, const T& mu, std::optional<int> with_flavours = {}) const {
    const int quark = quark_of(given);
    const detail::running_point<T> start = start_of(given, quark);
    warning_list list = warnings(mu, checked_flavours("flavours", with_flavours, mu, quark));
    warn_if_strong(list, "mass_scale", start.mu, start.alpha_s);
    return list.empty() ? warnings(start.mu, start.flavours) : list;
  }

 private:
  static constexpr double lightest_heavy_quark = 0.5;  ///< in GeV
  static constexpr std::array<detail::threshold_names, 3> threshold_names{
      {{"threshold_factor * charm_mass", "charm_mass"},
       {"threshold_factor * bottom_mass", "bottom_mass"},
       {"threshold_factor * top_mass", "top_mass"}}};

  static void require_scale(const char* name, const T& mu) { detail::require_between(name, mu, "GeV", 0.1, 1e19); }

  static void warn_if_strong(warning_list& list, const char* name, const T& mu, const T& alpha_s) {
    detail::warn_about_running(list, name, value_of(mu), value_of(alpha_s));
  }

  int checked_flavours(const char* name, std::optional<int> given, const T& mu, int quark = 3) const {
    if (!given) return std::max(flavours(mu), quark);
    detail::require_between(name, *given, "", 3, 6);
    if (*given >= quark) return *given;
    const std::string which = quark == 4 ? "charm" : quark == 5 ? "bottom" : "top";
    detail::reject(name, *given, "",
                   "at least " + detail::quantity(quark) + ", since the mass is that of a " + which + " quark");
  }

  /// 4, 5 or 6 for charm, bottom or top, and 3 for a light quark: the one whose mass is nearest in ratio, after rough
  /// running to the scale of the given one. So 4.18 GeV at 4.18 GeV is a bottom mass, though below `bottom_mass`.
  int quark_of(const quoted_mass<T>& given) const {
    detail::require_between("mass", given.mass, "GeV", 1e-12, 1e5);
    if (given.scale) require_scale("mass_scale", *given.scale);
    if (!given.scale && given.mass < lightest_heavy_quark) {
      detail::reject("mass", value_of(given.mass), "GeV",
                     "given with its mass_scale: a light quark has no value at its own scale");
    }
    constexpr double lambda_qcd = 0.09, one_loop_power = 12.0 / 23, strange_over_charm = 1.0 / 12;
    const auto invariant = [](const T& mass, const T& scale) {
      return value_of(mass) * std::pow(std::log(std::max(value_of(scale), 1.0) / lambda_qcd), one_loop_power);
    };
    const running_parameters<T>& p = parameters_;
    const double own = invariant(given.mass, given.scale.value_or(given.mass)),
                 charm = invariant(p.charm_mass, p.charm_mass), bottom = invariant(p.bottom_mass, p.bottom_mass),
                 top = invariant(p.top_mass, p.top_mass);
    return own * own > bottom * top                         ? 6
           : own * own > charm * bottom                     ? 5
           : own * own > strange_over_charm * charm * charm ? 4
                                                            : 3;
  }

  detail::running_point<T> start_of(const quoted_mass<T>& given, int quark) const {
    const T scale = given.scale.value_or(given.mass);
    return coupling_.at(scale, checked_flavours("mass_flavours", given.flavours, scale, quark), "mass_scale");
  }

  running_parameters<T> parameters_;
  detail::coupling_input<T> coupling_{};
};

}  // namespace qqbar
