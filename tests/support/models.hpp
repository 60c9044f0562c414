// Models and parameters that the tests share. The instantiations come from the table of the interfaces.
#pragma once

#include <qqbar/qqbar.hpp>

#include "../../interfaces/table/model.hpp"
#include "close.hpp"

using namespace qqbar;
using Catch::Contains;
using support::close_to;

namespace support {

inline any_top top_with(const top_parameters<>& p, order at = order::n3lo, scheme s = scheme::ps_shift,
                        channel c = channel::all) {
  return {{at, s, c}, p};
}

inline any_bottom bottom_with(const bottom_parameters<>& p, order at = order::n3lo, scheme s = scheme::ps_shift) {
  return {{at, s, channel::all}, p};
}

/// With `alpha_s` at p.mu.
template <class Parameters>
detail::theory<double> theory_with(const Parameters& p, double alpha_s) {
  return detail::theory_of(p, {p.light_flavours, alpha_s, p.mu}, p.light_mass);
}

/// From "name=value;name=value".
inline runtime::settings settings_with(const std::string& quark, const std::string& options) {
  runtime::settings s{quark};
  for (std::size_t start = 0; start < options.size();) {
    const std::size_t equals = options.find('=', start), end = std::min(options.find(';', start), options.size());
    s.set(options.substr(start, equals - start), options.substr(equals + 1, end - equals - 1));
    start = end + 1;
  }
  return s;
}

inline runtime::model model_with(const std::string& quark, const std::string& options) {
  return runtime::model{settings_with(quark, options)};
}

}  // namespace support

using support::top_with, support::bottom_with, support::model_with;
