/// @file
/// The Green function of a top pair in energy and momentum, for generators. docs/green_function.md.
#pragma once

#include <algorithm>
#include <array>
#include <complex>
#include <cstddef>
#include <stdexcept>
#include <string_view>
#include <vector>

#include <qqbar/detail/momentum/table.hpp>
#include <qqbar/energy_range.hpp>
#include <qqbar/warning.hpp>

namespace qqbar {

/// The colour state of the pair.
enum class colour { singlet, octet };
/// Its orbital angular momentum.
enum class wave { s, p };

constexpr std::array<std::string_view, 2> names_of(colour) { return {"singlet", "octet"}; }
constexpr std::array<std::string_view, 2> names_of(wave) { return {"s", "p"}; }

/// One wave at one energy, as a function of the momentum of either quark in the rest frame of the pair, in GeV.
/// `green_function::at` makes it. It is an immutable value.
class green_at_energy {
 public:
  /// The vertex function K: the Green function over the free one.
  std::complex<double> vertex(double momentum) const {
    detail::require_between("momentum", momentum, "GeV", 0, highest_momentum_);
    const detail::momentum::number k = transform_(momentum);
    return {k.re, k.im};
  }

  std::vector<std::complex<double>> vertex(const std::vector<double>& momenta) const {
    std::vector<std::complex<double>> out(momenta.size());
    vertex(momenta.data(), momenta.size(), out.data());
    return out;
  }

  void vertex(const double* momenta, std::size_t count, std::complex<double>* out) const {
    if (count > 0 && (momenta == nullptr || out == nullptr)) {
      throw std::invalid_argument{"qqbar: momenta and out must not be null for count = " + std::to_string(count)};
    }
    for (std::size_t i = 0; i < count; ++i) out[i] = vertex(momenta[i]);
  }

  /// The free Green function 1/(p^2/m - E - i Gamma), in 1/GeV.
  std::complex<double> free(double momentum) const {
    detail::require_between("momentum", momentum, "GeV", 0, highest_momentum_);
    return 1.0 / (momentum * momentum / mass_ - energy_);
  }

  /// The Green function, K times the free one, in 1/GeV. In the P wave it multiplies the momentum vector.
  std::complex<double> green(double momentum) const { return vertex(momentum) * free(momentum); }

  /// Im G(0, 0) in GeV^2, which is Gamma times the integral of |G|^2 over d^3p/(2 pi)^3. It diverges in the P wave.
  double imaginary_part_at_origin() const {
    if (wave_ == wave::p) throw std::invalid_argument{"qqbar: wave = p, must be s for the value at the origin"};
    return origin_;
  }

 private:
  friend class green_function;

  green_at_energy(const detail::momentum::quark_pair& pair, double energy, wave w, double highest_momentum,
                  detail::momentum::radial_solution solution)
      : mass_{pair.mass},
        highest_momentum_{highest_momentum},
        origin_{solution.imaginary_origin_green},
        energy_{energy, pair.width},
        wave_{w},
        transform_{detail::momentum::vertex_function(std::move(solution), static_cast<int>(w))} {}

  double mass_, highest_momentum_, origin_;
  std::complex<double> energy_;
  wave wave_;
  detail::momentum::sine_transform transform_;
};

/// Solves the Schroedinger equation exactly in the Coulomb potential of a top model, at the order of that model; the
/// octet potential ends at N2LO. Energies count from twice the pole mass. It is an immutable value.
class green_function {
 public:
  template <class Top>
  explicit green_function(const Top& top, qqbar::colour c = qqbar::colour::singlet)
      : pair_{detail::momentum::pair_of(top, c == qqbar::colour::octet)},
        colour_{c},
        order_{detail::momentum::potential_loops(top.configuration().order, c == qqbar::colour::octet)},
        of_pair_{detail::momentum::pair_warnings(top)} {
    detail::require_choice("colour", c);
  }

  green_at_energy at(double energy, wave w = wave::s) const {
    detail::require_choice("wave", w);
    detail::require_between<energy_error>("energy", energy, "GeV", energies().low, energies().high);
    return {pair_, energy, w, highest_momentum(), detail::momentum::solve_radial(pair_, energy, static_cast<int>(w))};
  }

  double pole_mass() const { return pair_.mass; }
  double width() const { return pair_.width; }
  qqbar::colour colour() const { return colour_; }
  /// That of the potential.
  qqbar::order order() const { return static_cast<qqbar::order>(order_); }

  /// Where the equation is solved reliably: -100 to 500 GeV and up to 1000 GeV, or more for a mass above 175 GeV.
  energy_range energies() const { return {-100 * reach(), 500 * reach()}; }
  double highest_momentum() const { return 1000 * reach(); }

  /// Of values at this energy.
  warning_list warnings(double energy) const {
    warning_list list = of_pair_;
    detail::momentum::warn_if_relativistic(list, energy, pair_.mass);
    return list;
  }

 private:
  friend class green_table;

  double reach() const { return std::max(1.0, pair_.mass / 175); }

  detail::momentum::quark_pair pair_;
  qqbar::colour colour_;
  int order_;
  warning_list of_pair_;
};

/// Both waves of a Green function, prepared for a look-up in every event. It is an immutable value.
class green_table {
 public:
  /// `energies` count from twice the pole mass. The momenta reach twice the pole mass.
  explicit green_table(const green_function& g, const energy_range& energies = {-50, 50})
      : pole_mass_{g.pole_mass()},
        highest_momentum_{2 * pole_mass_},
        energies_{checked(energies, g.energies())},
        table_{{g.pair_, energies.low, energies.high, highest_momentum_}, [&g](double energy) {
                 using namespace detail::momentum;
                 return std::array{vertex_function(solve_radial(g.pair_, energy, 0), 0),
                                   vertex_function(solve_radial(g.pair_, energy, 1), 1)};
               }} {}

  /// The vertex function K, interpolated.
  std::complex<double> vertex(double energy, double momentum, wave w = wave::s) const {
    detail::require_choice("wave", w);
    detail::require_between<energy_error>("energy", energy, "GeV", energies_.low, energies_.high);
    detail::require_between("momentum", momentum, "GeV", 0, highest_momentum_);
    const detail::momentum::number k = table_.at(energy, momentum)[static_cast<std::size_t>(w)];
    return {k.re, k.im};
  }

  /// |K|^2 of the S wave: the weight of a tree-level event with this invariant mass of the pair and this momentum in
  /// its rest frame. The event must have been generated with the same pole mass and width.
  double weight(double pair_mass, double momentum) const {
    const energy_range masses = pair_masses();
    detail::require_between<energy_error>("pair_mass", pair_mass, "GeV", masses.low, masses.high);
    return std::norm(vertex(std::clamp(pair_mass - 2 * pole_mass_, energies_.low, energies_.high), momentum));
  }

  /// Whether `weight` takes these arguments.
  bool covers(double pair_mass, double momentum) const {
    return pair_masses().contains(pair_mass) && momentum >= 0 && momentum <= highest_momentum_;
  }

  const energy_range& energies() const { return energies_; }
  energy_range pair_masses() const { return {2 * pole_mass_ + energies_.low, 2 * pole_mass_ + energies_.high}; }
  double highest_momentum() const { return highest_momentum_; }

 private:
  static energy_range checked(const energy_range& asked, const energy_range& allowed) {
    detail::require_between<energy_error>("lowest energy of the table", asked.low, "GeV", allowed.low, allowed.high);
    detail::require_between<energy_error>("highest energy of the table", asked.high, "GeV", asked.low, allowed.high);
    return asked;
  }

  double pole_mass_, highest_momentum_;
  energy_range energies_;
  detail::momentum::vertex_table table_;
};

}  // namespace qqbar
