#pragma once

namespace qqbar {

/// The integral of R/s^(n + 1) over s, times (10 GeV)^(2 n).
template <class T = double>
struct moment_parts {
  T resonances{};
  T continuum{};
  T total{};
};

}  // namespace qqbar
