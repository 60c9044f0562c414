// The Standard Model width of the top quark. docs/masses.md, "Top width".
#pragma once

#include <algorithm>
#include <optional>
#include <stdexcept>
#include <string>

#include <qqbar/detail/qcd/top_width.hpp>
#include <qqbar/masses.hpp>
#include <qqbar/warning.hpp>

namespace qqbar {
namespace detail {

/// A top quark with massless lighter quarks in its mass relation, as both forms of the width take it.
template <class T>
class decaying_top {
 public:
  decaying_top(top_parameters<T> p, scheme mass_scheme) : m_z_{value_of(p.m_z)} {
    check_parameters(p);
    p.light_mass = 0;
    if (mass_scheme == scheme::msbar_shift && p.run_msbar) {
      p.mass = msbar_at_own_scale(mass_input_of(p)).mass;
      p.scheme_scale.reset();
    }
    const model_masses<T> masses = masses_of(p, mass_scheme, order::n3lo);
    decay_ = {{p.light_flavours, masses.alpha_s, p.mu}, p.g_fermi, p.m_w, p.w_width, p.m_bottom, p.m_higgs};
    mass_ = p.mass;
    shift_ = masses.terms;
  }

  const T& mass() const { return mass_; }

  T manual_width(order at) const {
    if (at == order::n3lo) {
      throw std::invalid_argument{
          "qqbar: order = n3lo, must be lo, nlo or n2lo for the top width, unless width_form is complete"};
    }
    const T pole = mass_ + shift_.sum();
    require_decay("pole mass", pole, at);
    return manual_width_terms(decay_, pole).delayed(2 - static_cast<int>(at)).sum();
  }

  /// Equation (18) of docs/physics/masses.md.
  T complete_width(order at) const {
    require_decay("mass", mass_, at);
    const T qcd_width = complete_width_terms(decay_, mass_, shift_).delayed(3 - static_cast<int>(at)).sum();
    return at == order::lo ? qcd_width
                           : qcd_width * (1 + width_fit::electroweak_correction<T>(mass_ + shift_[0], decay_));
  }

  /// Calls `outside(name, value, range)` for each input outside the fits behind the complete width.
  template <class Outside>
  void check_fit_ranges(const Outside& outside) const {
    const auto check = [&](const char* name, double value, const width_fit::range& valid) {
      if (!(value >= valid.low && value <= valid.high)) outside(name, value, valid);
    };
    const double m_w = value_of(decay_.m_w);
    check("m_w", m_w, width_fit::m_w);
    check("m_z", m_z_, width_fit::m_z);
    check("m_higgs", value_of(decay_.m_higgs), width_fit::m_higgs);
    const width_fit::range masses{std::max(width_fit::top_mass.low, m_w / sqrt(width_fit::mass_ratio.high)),
                                  std::min(width_fit::top_mass.high, m_w / sqrt(width_fit::mass_ratio.low))};
    check("mass", value_of(mass_), masses);
    check("one-loop pole mass", value_of(mass_ + shift_[0]), masses);
  }

  const decaying_top& within_fit_ranges() const {
    check_fit_ranges([](const char* name, double value, const width_fit::range& valid) {
      reject(name, value, "GeV",
             "between " + quantity(valid.low) + " and " + quantity(valid.high, "GeV") + " for the complete top width");
    });
    return *this;
  }

 private:
  void require_decay(const char* name, const T& mass, order at) const {
    const double lightest = value_of(decay_.m_w) / (at >= order::n2lo ? sqrt(largest_width_mass_ratio) : 1 - 1e-9);
    if (mass < lightest)
      reject(name, value_of(mass), "GeV", "at least " + quantity(lightest, "GeV") + " for the decay to b W");
    if (at >= order::n2lo && decay_.strong.nl != 5) {
      reject("light_flavours", decay_.strong.nl, "", "5 for the top width beyond NLO");
    }
  }

  top_decay<T> decay_;
  T mass_;
  series<T, 3> shift_;
  double m_z_;
};

/// The error of `width` as an estimate of the Standard Model width: equation (19) of docs/physics/masses.md.
template <class T>
T error_of_width(const T& width, top_parameters<T> p, scheme mass_scheme) {
  // Mixed electroweak and QCD terms (0.24 %), subleading colour and higher orders in the b mass (0.05 % each).
  constexpr double missing_terms = 0.0025;
  const decaying_top<T> top{p, mass_scheme};
  const T best = top.complete_width(order::n3lo);
  T higher_orders = abs(best - top.complete_width(order::n2lo)) / 2;
  for (const double fraction : {0.25, 0.5, 1.0}) {
    p.mu = fraction * top.mass();
    higher_orders = std::max<T>(higher_orders, abs(decaying_top<T>{p, mass_scheme}.complete_width(order::n3lo) - best));
  }
  return sqrt(square(higher_orders) + square(missing_terms * best) + square(width - best));
}

inline void warn_about_yukawa(warning_list& list, double factor, double tolerance) {
  if (abs(abs(factor) - 1) <= tolerance) return;
  list.add({"width_yukawa", "the top width is that of the Standard Model: yukawa_factor = " + quantity(factor) +
                                " does not enter its electroweak correction"});
}

}  // namespace detail

/// In GeV, in the form `p.width_form`; unset, that is the manual's. Unset, the order is the highest of that form: N2LO
/// for the manual's and N3LO for the complete one, which refuses inputs outside the ranges of its formulas.
template <class T>
T top_width(const top_parameters<T>& p, scheme mass_scheme = scheme::ps_shift, std::optional<order> at = {}) {
  if (at) detail::require_choice("order", *at);
  const detail::decaying_top<T> top{p, mass_scheme};
  if (p.width_form != width_form::complete) return top.manual_width(at.value_or(order::n2lo));
  return top.within_fit_ranges().complete_width(at.value_or(order::n3lo));
}

/// The theory error of that width, in GeV. Below N3LO, and for the manual's form, it includes the distance from the
/// complete width at N3LO.
template <class T>
T top_width_error(const top_parameters<T>& p, scheme mass_scheme = scheme::ps_shift, std::optional<order> at = {}) {
  detail::decaying_top<T>{p, mass_scheme}.within_fit_ranges();
  return detail::error_of_width(top_width(p, mass_scheme, at), p, mass_scheme);
}

/// Of `top_width`: those of its mass, a `mu` far from it, and inputs that it does not follow.
template <class T>
warning_list top_width_warnings(const top_parameters<T>& p, scheme mass_scheme = scheme::ps_shift) {
  warning_list list = mass_warnings(p, mass_scheme);
  detail::warn_about_far_mu(list, value_of(p.mu), value_of(p.mass));
  detail::warn_about_yukawa(list, value_of(p.yukawa_factor), 0);
  constexpr top_parameters<> usual{};
  if (p.width_form != width_form::complete && (p.m_bottom != usual.m_bottom || p.w_width != usual.w_width)) {
    list.add({"unused_input", "m_bottom and w_width enter the top width only with width_form = complete"});
  }
  return list;
}

/// The width that a fit ties to the mass: the complete one at N3LO, extrapolated where need be, unless `p.width_form`
/// asks for the manual's.
template <class T>
T tied_top_width(const top_parameters<T>& p, scheme mass_scheme = scheme::ps_shift) {
  const detail::decaying_top<T> top{p, mass_scheme};
  return p.width_form == width_form::manual ? top.manual_width(order::n2lo) : top.complete_width(order::n3lo);
}

/// The theory error of `tied_top_width`, in GeV.
template <class T>
T tied_top_width_error(const top_parameters<T>& p, scheme mass_scheme = scheme::ps_shift) {
  return detail::error_of_width(tied_top_width(p, mass_scheme), p, mass_scheme);
}

/// Says where `tied_top_width` extrapolates, or the Yukawa coupling is far from that of the Standard Model.
template <class T>
warning_list tied_top_width_warnings(const top_parameters<T>& p, scheme mass_scheme = scheme::ps_shift) {
  using detail::quantity;
  warning_list list;
  if (p.width_form == width_form::manual) return list;
  const auto warn = [&list](const char* name, double value, const detail::width_fit::range& valid) {
    list.add("width_range", [&] {
      return "the complete top width is extrapolated: " + std::string{name} + " = " + quantity(value, "GeV") +
             " lies outside " + quantity(valid.low) + " to " + quantity(valid.high, "GeV");
    });
  };
  detail::decaying_top<double>{scalar_cast<double>(p), mass_scheme}.check_fit_ranges(warn);
  // A fitted Yukawa coupling scatters around 1.
  detail::warn_about_yukawa(list, value_of(p.yukawa_factor), 0.25);
  return list;
}

}  // namespace qqbar
