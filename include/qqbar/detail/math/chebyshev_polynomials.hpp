// The Chebyshev polynomials of the first kind, for series that share them.
#pragma once

#include <array>
#include <cstddef>

namespace qqbar::detail {

/// T_0(z) to T_(Size - 1)(z).
template <std::size_t Size, class S>
std::array<S, Size> chebyshev_polynomials(const S& z) {
  std::array<S, Size> p{S{1}, z};
  // Halving the degree gives a shorter chain of dependent products than the three-term recurrence.
  for (std::size_t k = 1; 2 * k < Size; ++k) {
    const S twice = 2 * p[k];
    p[2 * k] = twice * p[k] - 1;
    if (2 * k + 1 < Size) p[2 * k + 1] = twice * p[k + 1] - z;
  }
  return p;
}

}  // namespace qqbar::detail
