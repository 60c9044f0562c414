#include "masses.hpp"

#include <qqbar/alpha_s.hpp>
#include <qqbar/width.hpp>

namespace qqbar::runtime {

double alpha_s_of(const settings& s) {
  return std::visit([](const auto& p) { return alpha_s(p); }, s.parameters);
}

double top_width_of(const settings& s, order at) { return top_width(s.top("a width"), s.configuration.scheme, at); }

double tied_width_of(const settings& s) { return tied_top_width(s.top("a width"), s.configuration.scheme); }

double converted_mass(const settings& s, const mass_definition& to) {
  return std::visit([&](const auto& p) { return convert_mass(p, s.configuration.scheme, to, s.configuration.order); },
                    s.parameters);
}

}  // namespace qqbar::runtime
