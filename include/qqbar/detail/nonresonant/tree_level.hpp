// The squared tree amplitude of e+e- -> tbar b W+ at s = 4 m^2, as numerators F_ij of pairs of graphs.
// Units m = 1; x = mW^2, t = (b + W)^2, u = (b + tbar)^2, w = (tbar + W)^2. docs/physics/nonresonant.md.
#pragma once

#include <array>

#include <qqbar/detail/nonresonant/couplings.hpp>

namespace qqbar::detail::nonres {

/// A symmetric matrix over the graphs; only the entries [i][j] with i <= j are used.
using graph_pairs = std::array<std::array<double, graph_count>, graph_count>;

/// The ten numerators without neutrino exchange, averaged over the beam direction.
inline graph_pairs s_channel_numerators(double x, double t, double u) {
  const double w = 5 + x - t - u;
  const double x2 = x * x, x3 = x2 * x, x4 = x3 * x, x5 = x4 * x;
  const double t2 = t * t, t3 = t2 * t, u2 = u * u, w2 = w * w;
  const double over_x = 2 / (3 * x), over_x2 = over_x / x, over_x3 = over_x2 / x;
  graph_pairs f{};
  f[top_left][top_left] = over_x * (t * u * (2 * x - t) * (t - 9) - t2 * t2 + (x + 6) * t3 - (21 * x + 9) * t2 +
                                    (14 * x + 72) * x * t - 54 * x2);
  f[top_left][top_right] = 12 * over_x * (t - x) * (t + 2 * x);
  f[top_right][top_right] =
      over_x * (u * (t - 2 * x) * (t - 9) - (2 * x + 8) * t2 + (2 * x2 + 19 * x + 36) * t - 10 * x2 - 45 * x);
  f[top_left][bottom] =
      over_x * (w2 * t * (2 * x + 8 - t) + 2 * w * ((x + 4) * t2 - (x2 + 7 * x + 20) * t - 7 * x2 - 24 * x) +
                16 * ((2 - 3 * x - x2) * t + x * (x + 3) * (x + 4)));
  f[top_right][bottom] = over_x * (w2 * (t - 2 * x) + w * (t2 - (x + 9) * t - 3 * x) + 8 * ((1 - x) * t + x * (x + 7)));
  f[bottom][bottom] = over_x * (w2 * w * (t - 2 * x - 8) + w2 * (2 * x2 + 13 * x + 48 - (2 * x + 9) * t) +
                                8 * w * ((2 * x + 1) * t - 2 * x - 9) + 32 * (1 - x) * (2 * x + 1));
  f[top_left][w_pair] =
      over_x2 *
      (u2 * t * (x * t - 2 * x2 - 8 * x - 2) +
       u * (x * t3 - (2 * x2 + 9 * x + 2) * t2 + (2 * x3 + 4 * x2 + 40 * x + 10) * t - 14 * x3 - 48 * x2 - 12 * x) -
       x * (x + 4) * t3 + (x3 - 7 * x2 + 26 * x - 8) * t2 + (12 * x3 + 66 * x2 - 50 * x - 8) * t - 2 * x4 - 72 * x3 +
       76 * x2 + 12 * x);
  f[top_right][w_pair] =
      over_x2 * (u2 * ((2 - x) * t + 2 * x2) + u * ((3 * x2 - 10 * x - 8) * t - 4 * x3 - 5 * x2 - 34 * x) +
                 x * ((48 + 20 * x - 2 * x2) * t + 2 * x3 - 19 * x2 - 34 * x + 40));
  f[bottom][w_pair] =
      over_x2 * (w2 * w * x * (2 * x + 8 - t) + w2 * (-x * t2 + (4 * x2 + 18 * x - 2) * t - 2 * x3 - 15 * x2 - 50 * x) +
                 w * ((2 * x2 + 9 * x - 2) * t2 - (2 * x3 + 31 * x2 + 55 * x - 18) * t - 14 * x3 - 35 * x2 + 54 * x) +
                 8 * (-(2 * x3 + 7 * x2 - 7 * x + 2) * t + 2 * x4 + 23 * x3 + 25 * x2 + 6 * x));
  f[w_pair][w_pair] =
      over_x3 * (u2 * u * (-x2 * t + 2 * x3 + 8 * x2 + 4) +
                 u2 * (-x2 * t2 + (3 * x3 + 12 * x2 + 4 * x) * t - 4 * x4 - 37 * x3 - 68 * x2 - 8 * x - 36) +
                 u * (2 * x2 * (x + 4) * t2 - x2 * (3 * x2 + 56 * x + 64) * t + 2 * x5 + 2 * x4 + 48 * x3 + 28 * x2 +
                      168 * x + 96) -
                 x2 * (x2 + 40 * x + 16) * t2 + x * (x4 + 44 * x3 + 252 * x2 - 32 * x - 64) * t - 5 * x5 - 188 * x4 +
                 72 * x3 + 92 * x2 - 160 * x - 64);
  return f;
}

/// The numerators of each graph times the neutrino graph; n = (e+ - W)^2 and z = 2 e- . tbar.
inline std::array<double, graph_count> neutrino_numerators(double x, double t, double u, double n, double z) {
  const double x2 = x * x, t2 = t * t, u2 = u * u, z2 = z * z;
  const double r = 1 / x, n1 = n * r * r, n2 = n * n1, n3 = n * n2;
  std::array<double, graph_count> f{};
  f[top_left] =
      8 * z * (z - 1) * (z + t - 1) +
      n1 * (4 * x * (t + 2 * x + 1) * z2 + (4 * x * t2 + (4 * x2 - x + 4 - u) * t - 4 * x * (u + 2 * x + 1)) * z -
            u * t2 + ((1 - 2 * x) * u - 4) * t + 4 * x * u) +
      n2 * (2 * ((2 * x + 1) * t + 2 * x) * z + t2 + (2 * x + 3 - 2 * u) * t - 4 * x) + n3 * 2 * t;
  f[top_right] = 32 * (z - 1) +
                 n1 * ((square(u - 4) + x * (x + 8)) * z + (u2 - (x + 4) * u + 16 * x) * t - square(u - 4) - 9 * x * u +
                       16 * x2 + 4 * x) +
                 n2 * ((4 - u - x) * z + (x - 4) * t - 2 * u + 13 * x + 8) + n3 * (3 - t);
  f[bottom] =
      8 * z2 * z + 8 * (t - u - 2) * z2 + 4 * ((x + 2 - 3 * u) * t + 4 * u - 8 * x + 2) * z +
      4 * (-u * (t - 1) * (t - 2) - 4 * t + 8 * x) +
      n1 *
          (4 * x * (t + u + 3 * x - 3) * z2 +
           (4 * x * t2 + ((4 * x - 1) * u + 8 * x2 - 17 * x + 4) * t - 4 * x * (2 * x + 3) * u - 22 * x2 + 36 * x) * z +
           (4 * x2 - u) * t2 + ((1 - 6 * x - 4 * x2) * u - 28 * x2 + 32 * x - 4) * t + (10 * x + 8) * x * u -
           8 * x * (x + 3)) +
      n2 * (((4 * x + 2) * t + (4 * x + 1) * u + 4 * x2 - 7 * x - 4) * z + t2 + (4 * x2 + 6 * x - 5 - u) * t -
            (6 * x + 1) * u - 26 * x2 + 24 * x + 4) +
      n3 * (t + 6 * x - 3);
  f[w_pair] = 8 * u * z2 + 4 * r * (x * (3 * u - x - 4) * t + (2 - 4 * x) * u + 8 * x2 + 6 * x - 8) * z +
              4 * r * (x * u * t2 + ((2 - 3 * x) * u + 4 * x) * t + 2 * (x - 1) * u - 8 * (x2 + x - 1)) +
              n1 * (4 * x * (4 - u - x) * z2 +
                    (4 * x * (4 - u - x) * t + u2 + (8 * x2 + 8 * x - 12) * u + 15 * x2 - 36 * x + 32) * z -
                    4 * x2 * t2 + (u2 + (4 * x2 + 3 * x - 8) * u + 28 * x2 - 24 * x) * t - 5 * u2 -
                    (10 * x2 + 5 * x - 48) * u + 24 * x2 + 4 * x - 64) +
              n2 * r *
                  (-2 * x * ((2 * x + 1) * u + 2 * x2 - 5 * x - 8) * z - x * (u + 4 * x2 + 3 * x - 8) * t + 4 * u2 +
                   (6 * x2 - 5 * x - 20) * u + 26 * x2 * x - 23 * x2 + 12 * x + 16) +
              n3 * r * 2 * (2 + 7 * x - 3 * x2 - 2 * u);
  f[neutrino] = 8 * x * z * (1 - z) + 4 * n * r * ((u - 2 * x * t - x - 4) * z + (t - 1) * u + 4) +
                n2 * (4 * x * z2 + 2 * (2 * x * t - u - 2 * x2 - 3 * x + 4) * z - 2 * (u + 2 * x) * t - u2 +
                      (4 * x + 11) * u - 12 * x - 16) +
                n3 * r * (4 * x * (x + 1) * z + 2 * x * t + u2 - (3 * x + 5) * u - 4 * x2 + 5 * x + 4) +
                n3 * n * r * (1 + 4 * x - u);
  return f;
}

}  // namespace qqbar::detail::nonres
