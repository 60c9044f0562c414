// The width of t -> b W. Equation numbers are those of docs/physics/masses.md, "Top width".
// Throughout, m is the pole mass, w = mW^2 / m^2 and x = alpha_s / pi, with five massless flavours.
#pragma once

#include <qqbar/detail/math/dilogarithm.hpp>
#include <qqbar/detail/math/series.hpp>
#include <qqbar/detail/qcd/mass_relations.hpp>
#include <qqbar/detail/qcd/shifted_mass.hpp>

namespace qqbar::detail {

/// The parameters of the decay, apart from the top mass.
template <class T>
struct top_decay {
  qcd<T> strong;
  T g_fermi, m_w, w_width, m_bottom, m_higgs;
};

/// The last term of the two-loop expansion is 1e-5 of the width at this w.
inline constexpr double largest_width_mass_ratio = 0.65;

/// X_0 of equation (14). It and the next two hold for a massless b quark and a stable W boson.
template <class Number>
Number top_width_tree(const Number& w) {
  return square(1 - w) * (1 + 2 * w);
}

/// X_1 of equation (14), exact.
template <class Number>
Number top_width_one_loop(const Number& w) {
  const Number log_w = log(w), log_rest = log(1 - w);
  return CF *
         ((1 - w) * (5 + w * (9 - 6 * w)) / 4 - top_width_tree(w) * (pi2 / 3 + log_w * log_rest + 2 * dilogarithm(w)) -
          square(1 - w) * (2.5 + 2 * w) * log_rest - w * (1 + w) * (1 - 2 * w) * log_w);
}

/// X_2 of equation (14) at mu = m, expanded in w. The published widths fix its sum to 2e-4, but not the single terms.
template <class Number>
Number top_width_two_loop(const Number& w) {
  return polynomial({-16.7718480284, 4.9912122594, 8.0719321753, 29.3413679604, -14.7855962133, -5.8169552314,
                     -2.3655140274, -1.1238153839, -0.5965770062, -0.3429153005, -0.2090885787},
                    w) +
         log(w) * polynomial({0.0, 0.0, 7.4917107194, -6.1869171058, 5.0090786219, 2.4301150673, 1.3035144595,
                              0.7856393767, 0.5144209463, 0.3577844052, 0.2604748116},
                             w);
}

/// The form of arXiv:1605.03010, section 3.6, whose example it reproduces: equation (15).
template <class T>
series<T, 2> manual_width_terms(const top_decay<T>& d, const T& m) {
  constexpr double electroweak_share = 0.017;  // of that section
  const T w = square(d.m_w / m), x = d.strong.alpha_s / pi;
  const T tree = top_width_tree(w), one_loop = top_width_one_loop(w);
  const T two_loop = top_width_two_loop(w) + beta0(5) / 2 * log(d.strong.mu / m) * one_loop;
  return T{d.g_fermi * cube(m) / (8 * sqrt(2.0) * pi)} *
         series<T, 2>{{tree, x * one_loop, x * x * two_loop + electroweak_share * tree}};
}

/// Our fits to the exact expressions of TopWidth 2.0 (arXiv:2212.06341, arXiv:2309.00762), and where they hold.
namespace width_fit {

struct range {
  double low, high;
};
/// The polynomials in w - 0.2 are good to 1e-5 of the width, and the electroweak correction to 5e-5.
inline constexpr range mass_ratio{0.14, 0.33}, top_mass{140, 220}, m_higgs{100, 150}, m_w{80.2, 80.5};
/// The fit is made at 91.1876 GeV. We allow what moves the weak angle no more than the range of m_w does.
inline constexpr range m_z{91.0, 91.4};
inline constexpr double central_mass_ratio = 0.2;

/// X_3 at mu = m, with the leading colour terms only.
inline constexpr double three_loop[] = {-146.30, 3.97, 154.86, 306.1};
/// W_k: the mean of X_k over the Breit-Wigner shape of the W boson, less X_k, in units of w_width / m_w.
inline constexpr double off_shell[4][4] = {{-0.5157, -0.5353, 3.4514, 2.6658},
                                           {1.2893, 0.9676, -7.9663, -10.7458},
                                           {8.363, 16.753, -8.356, -111.12},
                                           {71.9, 197.4, 233.0, -871.9}};
/// D: the one-loop term in m_bottom^2 / m^2, without its logarithm.
inline constexpr double bottom_mass[] = {-2.518, -18.522, -17.26, -33.975};

/// The relative one-loop electroweak correction, delta of equation (18).
template <class T>
T electroweak_correction(const T& m, const top_decay<T>& d) {
  const T per_cent = polynomial({1.6879, 0.1814, -0.4737, 0.3415}, T{(m - 172.5) / 100}) -
                     0.214 * log(d.m_higgs / 125) + 0.053 * (d.m_w - 80.377);
  return per_cent / 100;
}

}  // namespace width_fit

/// The QCD terms of the complete width, expanded around the input mass: equations (16) and (17). `shift` is the pole
/// mass less the input mass, order by order. For a pole mass they reproduce arXiv:2309.01937.
template <class T>
series<T, 3> complete_width_terms(const top_decay<T>& d, const T& mass, const series<T, 3>& shift) {
  using number = shifted<T>;
  const number m = number::mass(mass, shift), inverse_m2 = 1 / square(m);
  const number w = square(d.m_w) * inverse_m2, u = w - width_fit::central_mass_ratio;

  series<number, 3> c{
      {top_width_tree(w), top_width_one_loop(w), top_width_two_loop(w), polynomial(width_fit::three_loop, u)}};
  for (int k = 0; k <= 3; ++k) c[k] += T{d.w_width / d.m_w} * polynomial(width_fit::off_shell[k], u);
  if (d.m_bottom > 1e-100) {
    const number y = square(d.m_bottom) * inverse_m2, tree = -3 * (1 + square(w));
    c[0] += y * tree;
    c[1] += y * (2 * tree * log(y) + polynomial(width_fit::bottom_mass, u));
  }

  const qcd<number> strong{d.strong.nl, number{d.strong.alpha_s}, number{d.strong.mu}};
  const series<number, 3> loops = expanded_at_mu(series<number, 3>{{c[1], c[2], c[3]}}, m, strong);
  const number unit = T{d.g_fermi / (8 * sqrt(2.0) * pi)} * cube(m);
  series<T, 3> terms = (unit * c[0]).orders;
  for (int k = 1; k <= 3; ++k) terms += (unit * loops[k - 1]).orders.delayed(k);
  return terms;
}

}  // namespace qqbar::detail
