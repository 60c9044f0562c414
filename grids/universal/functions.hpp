// All universal functions at one point, from their definitions. docs/physics/tables.md.
#pragma once

#include "coulomb.hpp"
#include "ultrasoft.hpp"

namespace universal {

/// What the generator has to know of a function.
struct description {
  const char* name;
  int lowest_order, highest_order;  ///< of the terms in its poles
  int small_growth;                 ///< it grows like 1/lambda to this power towards 0
  int far_growth;                   ///< power of lambda in front of its periodic part
  int logarithms;                   ///< highest power of ln lambda in that part
};

inline constexpr per_function<description> descriptions{
    {{"F", 1, 1, 1, 0, 0},     {"F0", 1, 2, 0, 0, 0},    {"F1", 1, 2, 0, 0, 1},    {"F2", 1, 2, 0, 0, 2},
     {"F00", 1, 3, 0, 0, 0},   {"F01", 1, 3, 0, 0, 1},   {"F11", 1, 3, 0, 0, 2},   {"F_F", 1, 2, 2, 0, 0},
     {"xF", 1, 1, 3, -2, 0},   {"xF0", 1, 2, 2, -2, 0},  {"dF", 2, 2, 0, 2, 0},    {"F3", 1, 2, 0, 0, 3},
     {"F02", 1, 3, 0, 0, 2},   {"F12", 1, 3, 0, 0, 3},   {"F000", 1, 4, 0, 0, 0},  {"F001", 1, 4, 0, 0, 1},
     {"F011", 1, 4, 0, 0, 2},  {"F111", 1, 4, 0, 0, 3},  {"F_F0", 1, 3, 1, 0, 0},  {"F_F1", 1, 3, 1, 0, 1},
     {"F_F_F", 1, 3, 3, 0, 0}, {"xF1", 1, 2, 2, -2, 1},  {"xF00", 1, 3, 1, -2, 0}, {"xF01", 1, 3, 1, -2, 1},
     {"B", 1, 2, 3, 0, 1},     {"x_log", 1, 0, 2, 0, 0}, {"dF0", 2, 3, 0, 2, 0},   {"dF1", 2, 3, 0, 2, 1},
     {"ddF", 3, 3, 0, 4, 0},   {"dF2", 2, 3, 0, 2, 2},   {"dF00", 2, 4, 0, 2, 0},  {"dF01", 2, 4, 0, 2, 1},
     {"dF11", 2, 4, 0, 2, 2},  {"dF_F", 2, 3, 0, 2, 0},  {"ddF0", 3, 4, 0, 4, 0},  {"ddF1", 3, 4, 0, 4, 1},
     {"dddF", 4, 4, 0, 6, 0},  {"P", 1, 1, 3, 0, 0},     {"P0", 1, 2, 2, 0, 0},    {"P1", 1, 2, 2, 0, 1},
     {"dP", 2, 2, 1, 2, 0}}};

/// Whether the function has the term 1/(n^2 x - 1)^order. The P wave starts at n = 2.
inline bool has_pole(int function, int n, int order) {
  return order >= descriptions[function].lowest_order && order <= descriptions[function].highest_order &&
         (n > 1 || function < basis::P);
}

/// The derivatives in x. Rescaling z trades x for the couplings, so they follow from higher monomials.
inline void add_derivatives(const complex& x, per_function<complex>& f) {
  using namespace basis;
  const complex scale = inverse(2 * x);
  f[dF] = scale * (f[F] - f[F0] - 1);
  f[dF0] = -scale * (2 * f[F00] + 1);
  f[dF1] = -scale * (f[F01] + f[F0]);
  f[dF2] = -scale * (f[F02] + 2 * f[F1]);
  f[dF00] = -scale * (f[F00] + 3 * f[F000]);
  f[dF01] = -scale * (f[F01] + 2 * f[F001] + 2 * f[F00]);
  f[dF11] = -scale * (f[F11] + f[F011] + f[F01]);
  f[dF_F] = 2 * f[F] * f[dF];
  f[ddF] = -scale * (f[dF] + f[dF0]);
  f[ddF0] = -scale * 2 * (f[dF0] + f[dF00]);
  f[ddF1] = -scale * (2 * f[dF1] + f[dF01] + f[dF0]);
  f[dddF] = -scale * (3 * f[ddF] + f[ddF0]);
  f[dP] = scale * (3 * f[P] - f[P0] - (1 - x) / 12);
}

/// Beyond this real part the integral for B loses digits.
inline constexpr real ultrasoft_reach = 42;

/// For Re lambda >= 0, away from the poles. B is left zero beyond its reach.
inline per_function<complex> functions_at(const complex& lambda) {
  using namespace basis;
  const complex x = inverse(lambda * lambda);
  const jet s_wave = coulomb_functions(lambda, 0), p_wave = coulomb_functions(lambda, 1);
  constexpr function of_monomial[monomial_count] = {F, F0, F1, F2, F3, F00, F01, F11, F02, F12, F000, F001, F011, F111};
  per_function<complex> f{};
  for (int m = 0; m < monomial_count; ++m) f[of_monomial[m]] = s_wave[m];
  f[P] = p_wave[g_none];
  f[P0] = p_wave[g0];
  f[P1] = p_wave[g1];
  if (lambda.re < ultrasoft_reach) f[B] = ultrasoft_function(lambda, s_wave);
  f[F_F] = f[F] * f[F];
  f[F_F0] = f[F] * f[F0];
  f[F_F1] = f[F] * f[F1];
  f[F_F_F] = f[F] * f[F_F];
  f[xF] = x * f[F];
  f[xF0] = x * f[F0];
  f[xF1] = x * f[F1];
  f[xF00] = x * f[F00];
  f[xF01] = x * f[F01];
  f[x_log] = x * log(lambda);
  add_derivatives(x, f);
  return f;
}

}  // namespace universal
