// The universal functions of x = 1/lambda^2 in which every Green function is linear. docs/physics/tables.md.
#pragma once

namespace qqbar::detail::basis {

/// F<M> is the Coulomb function F_M, with logarithms counted from ln z + gammaE. A prefix x is the factor x, and d the
/// derivative in x. They are sorted by the order at which they first appear, so each order needs only a prefix.
enum function : int {
  F,
  // NLO
  F0,
  F1,
  // N2LO
  F2,
  F00,
  F01,
  F11,
  F_F,
  xF,
  xF0,
  dF,
  // N3LO; B is the ultrasoft function, and x_log is x ln(lambda)
  F3,
  F02,
  F12,
  F000,
  F001,
  F011,
  F111,
  F_F0,
  F_F1,
  F_F_F,
  xF1,
  xF00,
  xF01,
  B,
  x_log,
  // insertion schemes
  dF0,
  dF1,
  ddF,
  dF2,
  dF00,
  dF01,
  dF11,
  dF_F,
  ddF0,
  ddF1,
  dddF,
  // P wave
  P,
  P0,
  P1,
  dP,
  count
};

constexpr bool is_for_insertion(int f) { return f >= dF0 && f <= dddF; }

}  // namespace qqbar::detail::basis
