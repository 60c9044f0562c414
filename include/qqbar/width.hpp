// The Standard Model width of the top quark. docs/masses.md.
#pragma once

#include <stdexcept>

#include <qqbar/detail/production/expansion.hpp>
#include <qqbar/detail/qcd/top_width.hpp>

namespace qqbar {

/// In GeV. The mass is converted to the pole scheme at N3LO whatever the order, and all lighter quarks are massless.
template <class T>
T top_width(const top_parameters<T>& p, scheme mass_scheme = scheme::ps_shift, order at = order::n2lo) {
  using namespace detail;
  require_choice("order", at);
  require_choice("scheme", mass_scheme);
  if (at == order::n3lo) {
    throw std::invalid_argument{"qqbar: order = n3lo, must be lo, nlo or n2lo: the top width is not known further"};
  }
  model_input<T> in = checked_input(p);
  in.light_mass = 0;
  const mass_setup<T> masses = set_up_masses<3>(in, mass_scheme);
  const double lightest = value_of(in.m_w) / (at == order::n2lo ? std::sqrt(largest_width_mass_ratio) : 1 - 1e-9);
  if (masses.pole < lightest) {
    reject("pole mass", value_of(masses.pole), "GeV",
           "at least " + quantity(lightest, "GeV") + " for the decay to b W");
  }
  if (at == order::n2lo && in.light_flavours != 5) {
    reject("light_flavours", in.light_flavours, "", "5 for the top width at N2LO");
  }
  return top_width_terms(in, masses.pole, masses.alpha_s).delayed(2 - static_cast<int>(at)).sum();
}

}  // namespace qqbar
