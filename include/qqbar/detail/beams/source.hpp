// What the beams ask of a source. beams.hpp states the concept.
#pragma once

#include <cmath>
#include <cstddef>
#include <stdexcept>
#include <type_traits>
#include <utility>
#include <vector>

#include <qqbar/beam_settings.hpp>
#include <qqbar/detail/beams/panels.hpp>

namespace qqbar::detail {

template <template <class> class Member, class Type, class = void>
inline constexpr bool has = false;
template <template <class> class Member, class Type>
inline constexpr bool has<Member, Type, std::void_t<Member<Type>>> = true;

template <class Source>
inline constexpr bool is_function = std::is_invocable_v<const Source&, double>;

/// A function is nothing more, whatever members it has.
template <template <class> class Member, class Source>
inline constexpr bool offers = !is_function<Source> && has<Member, const Source&>;

template <class Source>
using cross_section_member = decltype(std::declval<Source>().cross_section(1.0));

template <class Source>
auto value_at(const Source& source, double sqrt_s) {
  static_assert(is_function<Source> || has<cross_section_member, const Source&>,
                "qqbar: a source must be a function of sqrt(s), or have a const member cross_section(sqrt_s)");
  const auto as_scalar = [](const auto& value) {
    return static_cast<
        std::conditional_t<is_dual<std::decay_t<decltype(value)>>, std::decay_t<decltype(value)>, double>>(value);
  };
  if constexpr (is_function<Source>) {
    return as_scalar(source(sqrt_s));
  } else {
    return as_scalar(source.cross_section(sqrt_s));
  }
}

/// double, or a dual number.
template <class Source>
using scalar_of = decltype(value_at(std::declval<const Source&>(), 1.0));

template <class Source>
using scalars_of = scalar_of<std::remove_reference_t<Source>>*;
template <class Source>
using array_member =
    decltype(std::declval<Source>().cross_section(std::declval<const double*>(), std::size_t{}, scalars_of<Source>{}));
template <class Source>
using warnings_member =
    decltype(std::declval<Source>().warnings(std::declval<const double*>(), std::size_t{}, scalars_of<Source>{}));
template <class Source>
using valid_range_member = decltype(std::declval<Source>().valid_range());
template <class Source>
using lowest_valid_energy_member = decltype(std::declval<Source>().lowest_valid_energy());
template <class Source>
using threshold_member = decltype(std::declval<Source>().threshold());
template <class Source>
using interruption_member = decltype(std::declval<Source>().interruption_point());
template <class Source>
using isr_constant_option =
    decltype(std::declval<Source>().with(std::declval<Source>().parameters()).parameters().isr_constant);
template <class Source>
using continuum_option = decltype(std::declval<Source>().parameters().continuum);
template <class Source>
using top_width_option = decltype(std::declval<Source>().parameters().width + std::declval<Source>().parameters().mu_w);
template <class Source>
using bottom_option = decltype(std::declval<Source>().parameters().decoupling_mass);

template <class Parameters>
using isr_constant_member = decltype(std::declval<Parameters>().isr_constant);

/// Switches the constant of initial-state radiation on if the beams ask for it, and tells whether that is a change.
template <class Parameters>
bool add_radiation_constant([[maybe_unused]] Parameters& p, [[maybe_unused]] const beams& b) {
  if constexpr (has<isr_constant_member, Parameters>) {
    if (!b.radiation) return false;
    if (p.isr_constant && b.radiation->form == radiation_form::precise) {
      throw std::invalid_argument{
          "qqbar: isr_constant must be off with precise radiation, which holds that term already"};
    }
    return b.radiation->constant && b.radiation->form != radiation_form::precise &&
           !std::exchange(p.isr_constant, true);
  }
  return false;
}

/// Calls `work(source)`, with that constant switched on in a model that has it.
template <class Source, class Work>
decltype(auto) with_radiation_constant(const Source& source, [[maybe_unused]] const beams& b, const Work& work) {
  static_assert(!offers<bottom_option, Source>,
                "qqbar: beams do not take a bottom model, whose narrow resonances are not in its cross section");
  if constexpr (offers<isr_constant_option, Source>) {
    auto p = source.parameters();
    if (add_radiation_constant(p, b)) return work(source.with(p));
  }
  return work(source);
}

template <class Source>
void fill_values(const Source& source, const double* sqrt_s, std::size_t count, scalar_of<Source>* values) {
  if constexpr (offers<array_member, Source>) {
    source.cross_section(sqrt_s, count, values);
  } else {
    for (std::size_t i = 0; i < count; ++i) values[i] = value_at(source, sqrt_s[i]);
  }
  for (std::size_t i = 0; i < count; ++i) {
    if (std::isfinite(value_of(values[i]))) continue;
    reject("cross section", value_of(values[i]), "", "finite at sqrt_s = " + quantity(sqrt_s[i], "GeV"));
  }
}

template <class Source>
auto values_at(const Source& source, const double* sqrt_s, std::size_t count) {
  std::vector<scalar_of<Source>> values(count);
  fill_values(source, sqrt_s, count, values.data());
  return values;
}

/// Bisects the panels until they resolve the source between `low` and `high`.
template <class Source>
void resolve_source(panels& grid, const Source& source, double low, double high, double tolerance) {
  const auto sample = [&](const double* sqrt_s, double* out) {
    scalar_of<Source> values[panels::nodes];
    fill_values(source, sqrt_s, panels::nodes, values);
    for (int i = 0; i < panels::nodes; ++i) out[i] = value_of(values[i]);
  };
  grid.resolve(sample, low, high, tolerance);
}

}  // namespace qqbar::detail
