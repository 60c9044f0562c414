// The electroweak couplings of e+e- -> tbar b W+. docs/physics/nonresonant.md, "Six structures".
#pragma once

#include <array>

#include <qqbar/detail/math/scalar.hpp>

namespace qqbar::detail::nonres {

/// The photon or Z meets a left- or right-handed top quark, a bottom quark or a W; or a neutrino is exchanged.
enum graph { top_left, top_right, bottom, w_pair, neutrino, graph_count };

/// Each graph is coupled through its charge, its isospin or the neutrino, so the amplitude has three parts.
template <class T>
struct parts {
  T charge{};
  T isospin{};
  T neutrino{};
};

inline constexpr parts<double> quantum_numbers[graph_count] = {
    {2.0 / 3, 0.5, 0}, {2.0 / 3, 0, 0}, {-1.0 / 3, -0.5, 0}, {1, 1, 0}, {0, 0, 1}};

/// The products of two parts, named after their initials.
enum structure { qq, qi, ii, qn, in, nn, structure_count };

template <class T>
using structures = std::array<T, structure_count>;

/// The symmetric product; a mixed structure holds both orders.
template <class T>
constexpr structures<T> product(const parts<T>& a, const parts<T>& b) {
  return {a.charge * b.charge,
          a.charge * b.isospin + a.isospin * b.charge,
          a.isospin * b.isospin,
          a.charge * b.neutrino + a.neutrino * b.charge,
          a.isospin * b.neutrino + a.neutrino * b.isospin,
          a.neutrino * b.neutrino};
}

/// The factors of the three parts for a left- and a right-handed electron; z_factor = s / (s - mZ^2).
template <class T>
constexpr std::array<parts<T>, 2> electron_couplings(const T& sin2_weak, const T& z_factor) {
  const T z_exchange = z_factor / (sin2_weak * (1 - sin2_weak));
  const T left = (sin2_weak - 0.5) * z_exchange;
  const T right = sin2_weak * z_exchange;
  return {{{-1 - sin2_weak * left, left, 2 / sin2_weak}, {-1 - sin2_weak * right, right, T{0}}}};
}

/// c_i of one graph for one electron helicity.
template <class T>
constexpr T coupling(graph i, const parts<T>& electron) {
  const parts<double>& numbers = quantum_numbers[i];
  return numbers.charge * electron.charge + numbers.isospin * electron.isospin + numbers.neutrino * electron.neutrino;
}

/// s / (s - mZ^2) at s = 4 m^2, for x = mW^2 / m^2.
template <class T>
constexpr T threshold_z_factor(const T& x, const T& sin2_weak) {
  const T scaled_s = 4 * (1 - sin2_weak);
  return scaled_s / (scaled_s - x);
}

}  // namespace qqbar::detail::nonres
