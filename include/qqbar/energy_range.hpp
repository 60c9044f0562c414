#pragma once

namespace qqbar {

/// Centre-of-mass energies in GeV.
struct energy_range {
  double low = 0;
  double high = 0;

  constexpr bool contains(double sqrt_s) const { return sqrt_s >= low && sqrt_s <= high; }
};

}  // namespace qqbar
