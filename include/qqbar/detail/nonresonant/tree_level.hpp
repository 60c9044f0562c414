// Written by grids/nonresonant/tree_level.py; do not edit.
// The squared tree amplitude of e+e- -> tbar b W+ at s = 4 m^2, as numerators F_ij of pairs of graphs: equation (4) of
// docs/physics/nonresonant.md. Exact; a test compares their sum with amplitudes from explicit Dirac matrices.
// Units m = 1; x = mW^2, t = (b + W)^2, u = (b + tbar)^2, w = (tbar + W)^2.
#pragma once

#include <array>

#include <qqbar/detail/nonresonant/couplings.hpp>

namespace qqbar::detail::nonres {

/// A symmetric matrix over the graphs; only the entries [i][j] with i <= j are used.
using graph_pairs = std::array<std::array<double, graph_count>, graph_count>;

// clang-format off
/// The ten numerators without neutrino exchange, averaged over the beam direction.
inline graph_pairs s_channel_numerators(double x, double t, double u) {
  const double w = 5 + x - t - u, over_x = 1 / x;
  graph_pairs f{};
  f[top_left][top_left] = 2.0 / 3 * over_x * ((((-t + 2 * x + 9) * t - 18 * x) * t) * u + (((-t + x + 6) * t - 21 * x -
      9) * t + (14 * x + 72) * x) * t - 54 * x * x);
  f[top_left][top_right] = 8.0 * over_x * ((t + x) * t - 2 * x * x);
  f[top_left][bottom] = 2.0 / 3 * over_x * ((((-t + 2 * x + 8) * t) * w + ((2 * x + 8) * t + (-2 * x - 14) * x - 40) * t
      + (-14 * x - 48) * x) * w + ((-16 * x - 48) * x + 32) * t + ((16 * x + 112) * x + 192) * x);
  f[top_left][w_pair] = 2.0 / 3 * over_x * over_x * ((((x * t + (-2 * x - 8) * x - 2) * t) * u + ((x * t + (-2 * x - 9)
      * x - 2) * t + ((2 * x + 4) * x + 40) * x + 10) * t + ((-14 * x - 48) * x - 12) * x) * u + ((((-x - 4) * x) * t +
      ((x - 7) * x + 26) * x - 8) * t + ((12 * x + 66) * x - 50) * x - 8) * t + (((-2 * x - 72) * x + 76) * x + 12) *
      x);
  f[top_right][top_right] = 2.0 / 3 * over_x * (((t - 2 * x - 9) * t + 18 * x) * u + ((-2 * x - 8) * t + (2 * x + 19) *
      x + 36) * t + (-10 * x - 45) * x);
  f[top_right][bottom] = 2.0 / 3 * over_x * (((t - 2 * x) * w + (t - x - 9) * t - 3 * x) * w + (-8 * x + 8) * t + (8 * x
      + 56) * x);
  f[top_right][w_pair] = 2.0 / 3 * over_x * over_x * ((((-x + 2) * t + 2 * x * x) * u + ((3 * x - 10) * x - 8) * t +
      ((-4 * x - 5) * x - 34) * x) * u + (((-2 * x + 20) * x + 48) * x) * t + (((2 * x - 19) * x - 34) * x + 40) * x);
  f[bottom][bottom] = 2.0 / 3 * over_x * ((((t - 2 * x - 8) * w + (-2 * x - 9) * t + (2 * x + 13) * x + 48) * w + (16 *
      x + 8) * t - 16 * x - 72) * w + (-64 * x + 32) * x + 32);
  f[bottom][w_pair] = 2.0 / 3 * over_x * over_x * ((((-x * t + (2 * x + 8) * x) * w + (-x * t + (4 * x + 18) * x - 2) *
      t + ((-2 * x - 15) * x - 50) * x) * w + (((2 * x + 9) * x - 2) * t + ((-2 * x - 31) * x - 55) * x + 18) * t +
      ((-14 * x - 35) * x + 54) * x) * w + (((-16 * x - 56) * x + 56) * x - 16) * t + (((16 * x + 184) * x + 200) * x +
      48) * x);
  f[w_pair][w_pair] = 2.0 / 3 * over_x * over_x * over_x * ((((-x * x * t + ((2 * x + 8) * x) * x + 4) * u + (-x * x * t
      + ((3 * x + 12) * x + 4) * x) * t + (((-4 * x - 37) * x - 68) * x - 8) * x - 36) * u + ((((2 * x + 8) * x) * x) *
      t + (((-3 * x - 56) * x - 64) * x) * x) * t + ((((2 * x + 2) * x + 48) * x + 28) * x + 168) * x + 96) * u +
      (((((-x - 40) * x - 16) * x) * x) * t + ((((x + 44) * x + 252) * x - 32) * x - 64) * x) * t + ((((-5 * x - 188) *
      x + 72) * x + 92) * x - 160) * x - 64);
  return f;
}

/// The numerators of each graph times the neutrino graph; n = (e+ - W)^2 and z = 2 e- . tbar.
inline std::array<double, graph_count> neutrino_numerators(double x, double t, double u, double n, double z) {
  const double over_x = 1 / x;
  std::array<double, graph_count> f{};
  f[top_left] = over_x * over_x * (((2 * t * n + ((4 * x + 2) * t + 4 * x) * z - 2 * t * u + (t + 2 * x + 3) * t - 4 *
      x) * n + ((4 * x * t + (8 * x + 4) * x) * z + (-t - 4 * x) * u + (4 * x * t + (4 * x - 1) * x + 4) * t + (-8 * x -
      4) * x) * z + ((-t - 2 * x + 1) * t + 4 * x) * u - 4 * t) * n + ((8 * x * x * z + 8 * x * x * t - 16 * x * x) * z
      - 8 * x * x * t + 8 * x * x) * z);
  f[top_right] = over_x * over_x * ((((-t + 3) * n + (-u - x + 4) * z - 2 * u + (x - 4) * t + 13 * x + 8) * n + ((u - 8)
      * u + (x + 8) * x + 16) * z + ((t - 1) * u + (-x - 4) * t - 9 * x + 8) * u + 16 * x * t + (16 * x + 4) * x - 16) *
      n + 32 * x * x * z - 32 * x * x);
  f[bottom] = over_x * over_x * ((((t + 6 * x - 3) * n + ((4 * x + 1) * u + (4 * x + 2) * t + (4 * x - 7) * x - 4) * z +
      (-t - 6 * x - 1) * u + (t + (4 * x + 6) * x - 5) * t + (-26 * x + 24) * x + 4) * n + ((4 * x * u + 4 * x * t + (12
      * x - 12) * x) * z + ((4 * x - 1) * t + (-8 * x - 12) * x) * u + (4 * x * t + (8 * x - 17) * x + 4) * t + (-22 * x
      + 36) * x) * z + ((-t + (-4 * x - 6) * x + 1) * t + (10 * x + 8) * x) * u + (4 * x * x * t + (-28 * x + 32) * x -
      4) * t + (-8 * x - 24) * x) * n + ((8 * x * x * z - 8 * x * x * u + 8 * x * x * t - 16 * x * x) * z + (-12 * x * x
      * t + 16 * x * x) * u + (((4 * x + 8) * x) * x) * t + ((-32 * x + 8) * x) * x) * z + ((-4 * x * x * t + 12 * x *
      x) * t - 8 * x * x) * u - 16 * x * x * t + 32 * x * x * x);
  f[w_pair] = over_x * over_x * over_x * ((((-4 * u + (-6 * x + 14) * x + 4) * n + (((-4 * x - 2) * x) * u + ((-4 * x +
      10) * x + 16) * x) * z + (4 * u - x * t + (6 * x - 5) * x - 20) * u + (((-4 * x - 3) * x + 8) * x) * t + ((26 * x
      - 23) * x + 12) * x + 16) * n + ((-4 * x * x * u + ((-4 * x + 16) * x) * x) * z + (x * u - 4 * x * x * t + ((8 * x
      + 8) * x - 12) * x) * u + (((-4 * x + 16) * x) * x) * t + ((15 * x - 36) * x + 32) * x) * z + ((x * t - 5 * x) * u
      + (((4 * x + 3) * x - 8) * x) * t + ((-10 * x - 5) * x + 48) * x) * u + (-4 * x * x * x * t + ((28 * x - 24) * x)
      * x) * t + ((24 * x + 4) * x - 64) * x) * n + (8 * x * x * x * u * z + (12 * x * x * x * t + ((-16 * x + 8) * x) *
      x) * u + ((((-4 * x - 16) * x) * x) * x) * t + (((32 * x + 24) * x - 32) * x) * x) * z + ((4 * x * x * x * t +
      ((-12 * x + 8) * x) * x) * t + ((8 * x - 8) * x) * x) * u + 16 * x * x * x * t + (((-32 * x - 32) * x + 32) * x) *
      x);
  f[neutrino] = over_x * over_x * over_x * (((((-u + 4 * x + 1) * n + ((4 * x + 4) * x) * z + (u - 3 * x - 5) * u + 2 *
      x * t + (-4 * x + 5) * x + 4) * n + (4 * x * x * z - 2 * x * u + 4 * x * x * t + ((-4 * x - 6) * x + 8) * x) * z +
      (-x * u - 2 * x * t + (4 * x + 11) * x) * u - 4 * x * x * t + (-12 * x - 16) * x) * n + (4 * x * x * u - 8 * x * x
      * x * t + ((-4 * x - 16) * x) * x) * z + (4 * x * x * t - 4 * x * x) * u + 16 * x * x) * n + (-8 * x * x * x * x *
      z + 8 * x * x * x * x) * z);
  return f;
}
// clang-format on

}  // namespace qqbar::detail::nonres
