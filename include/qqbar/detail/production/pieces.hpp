// The code that depends on the configuration. A model type names its own pieces, and so holds no others; a model that
// is configured at run time picks the same pieces from tables.
#pragma once

#include <cstddef>
#include <memory>
#include <utility>

#include <qqbar/detail/production/light_quark_term.hpp>
#include <qqbar/detail/production/line_shape.hpp>
#include <qqbar/detail/production/preparation.hpp>

namespace qqbar::detail {

template <class T>
struct model_pieces {
  mass_conversion<T> conversion;
  by_helicity<helicity_couplings<T>> (*couplings)(const theory<T>&, const T& pole_mass);
  void (*prepare)(line_shape<T>&, const setup<T>&, const decay<T>&);
  bound_state<T> (*state)(const setup<T>&, int n);
};

template <int Order, bool Insertion, bool WithAxial, class T>
void prepare_correlators(line_shape<T>& shape, const setup<T>& model, const decay<T>& unstable) {
  const expansion<Order, T> e{model};
  preparation<Order, T> job{e, unstable, nullptr, shape.correlators.terms};
  if constexpr (Insertion) job.insertion = &insertion_rule_for<Order, T>;
  prepare_s_wave(job);
  if constexpr (WithAxial) prepare_p_wave(job);
  if constexpr (Order >= 1) {
    if (e.s.light.mass > 0) shape.add(new light_quark_term<T>{e, unstable});
  }
}

/// The loops at the production vertex and the P wave start at N2LO.
template <vertex_loops Loops, int Order, channel Channel, class T>
inline constexpr auto couplings_for = &couplings_of<Order >= 2 ? Loops : vertex_loops::none, Channel, T>;
template <int Order, bool Insertion, channel Channel, class T>
inline constexpr auto preparation_for =
    &prepare_correlators<Order, Insertion, Order >= 2 && Channel == channel::all, T>;

template <vertex_loops Loops, order At, scheme Scheme, channel Channel, class T>
constexpr model_pieces<T> pieces_for() {
  constexpr int Order = static_cast<int>(At);
  return {conversion_for<Order, Scheme, T>, couplings_for<Loops, Order, Channel, T>,
          preparation_for<Order, scheme_policy<Scheme>::insertion, Channel, T>, &s_wave_state_of<Order, T>};
}

/// An index counts the order fastest, then the channel, and last whether the scheme is one of insertion.
template <vertex_loops Loops, class T, std::size_t... Index>
model_pieces<T> pieces_from_table(std::size_t index, std::index_sequence<Index...>) {
  static constexpr model_pieces<T> table[] = {
      {{},
       couplings_for<Loops, Index % 4, static_cast<channel>(Index / 4 % 3), T>,
       preparation_for<Index % 4, (Index >= 12), static_cast<channel>(Index / 4 % 3), T>,
       &s_wave_state_of<Index % 4, T>}...};
  return table[index];
}

template <vertex_loops Loops, class T>
model_pieces<T> any_pieces(const configuration& c) {
  const mass_conversion<T> conversion = any_conversion<T>(c.order, c.scheme);
  require_choice("channel", c.channel);
  const int index = static_cast<int>(c.order) + 4 * static_cast<int>(c.channel) + (conversion.insertion ? 12 : 0);
  model_pieces<T> pieces = pieces_from_table<Loops, T>(index, std::make_index_sequence<24>{});
  pieces.conversion = conversion;
  return pieces;
}

template <order Order, scheme Scheme, channel Channel, class T>
constexpr configuration checked_configuration() {
  static_assert(Order >= order::lo && Order <= order::n3lo, "qqbar: the order must be lo, nlo, n2lo or n3lo");
  static_assert(static_cast<std::size_t>(Scheme) < scheme_count, "qqbar: this is not one of the mass schemes");
  static_assert(Channel >= channel::photon_only && Channel <= channel::all, "qqbar: this is not one of the channels");
  static_assert(std::is_same_v<T, double> || is_dual<T>, "qqbar: the scalar type must be double or qqbar::dual<N>");
  return {Order, Scheme, Channel};
}

/// Whether models over T take their pieces from the compiled library.
#if defined(QQBAR_COMPILED)
template <class T>
constexpr bool is_compiled = std::is_same_v<T, double>;
#else
template <class T>
constexpr bool is_compiled = false;
#endif

}  // namespace qqbar::detail
