// The electroweak couplings of e+e- -> tbar b W+. Equation numbers are those of docs/physics/nonresonant.md.
#pragma once

#include <array>

#include <qqbar/detail/math/scalar.hpp>
#include <qqbar/detail/sectors.hpp>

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

/// The products of two parts.
enum structure {
  charge_charge,
  charge_isospin,
  isospin_isospin,
  charge_neutrino,
  isospin_neutrino,
  neutrino_neutrino,
  structure_count
};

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

/// The factors of the three parts in equation (2), for each electron helicity; z_factor = s / (s - mZ^2).
template <class T>
constexpr by_helicity<parts<T>> electron_couplings(const T& sin2_weak, const T& z_factor) {
  const T z_exchange = z_factor / (sin2_weak * (1 - sin2_weak));
  const T left = (sin2_weak - 0.5) * z_exchange;
  const T right = sin2_weak * z_exchange;
  return {{{-1 - sin2_weak * left, left, 2 / sin2_weak}, {-1 - sin2_weak * right, right, T{0}}}};
}

/// c_i of equation (2), for one graph and one electron helicity.
template <class T>
constexpr T coupling(graph i, const parts<T>& electron) {
  const parts<double>& numbers = quantum_numbers[i];
  return numbers.charge * electron.charge + numbers.isospin * electron.isospin + numbers.neutrino * electron.neutrino;
}

/// The double sum of equation (1) for one electron helicity, without its factors rho_ij.
template <class T, class Structures>
constexpr T squared_amplitude(const parts<T>& electron, const Structures& h) {
  return electron.charge * (electron.charge * h[charge_charge] + electron.isospin * h[charge_isospin] +
                            electron.neutrino * h[charge_neutrino]) +
         electron.isospin * (electron.isospin * h[isospin_isospin] + electron.neutrino * h[isospin_neutrino]) +
         square(electron.neutrino) * h[neutrino_neutrino];
}

/// s / (s - mZ^2) at s = 4 m^2, for x = mW^2 / m^2.
template <class T>
constexpr T threshold_z_factor(const T& x, const T& sin2_weak) {
  const T scaled_s = 4 * (1 - sin2_weak);
  return scaled_s / (scaled_s - x);
}

}  // namespace qqbar::detail::nonres
