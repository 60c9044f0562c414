// Coefficients of the N2LO non-resonant fit, in the basis of detail/nonresonant/n2lo_basis.hpp.
#pragma once

namespace qqbar::detail::tables::nonresonant_n2lo {

// clang-format off
inline constexpr double total[1][5] = {{4.4570, -2.6038, 0.3954, -0.1019, 0.0276}};
inline constexpr double cut[7][1][3] = {
  {{3.4614, 0.4742, -0.0933}},
  {{3.4743, 0.8128, -0.0934}},
  {{-0.6613, 0.4989, -0.1342}},
  {{3.4123, -0.4247, -0.0110}},
  {{-1.1414, -0.6473, 0.0780}},
  {{-1.2856, 0.1990, 0.0320}},
  {{0.3852, 0.3349, -0.0328}},
};
// clang-format on

}  // namespace qqbar::detail::tables::nonresonant_n2lo
