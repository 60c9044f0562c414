// Green functions in bulk, compiled once for all interfaces.
#pragma once

#include <complex>
#include <cstddef>

#include <qqbar/green_function.hpp>

#include "../table/model.hpp"

namespace qqbar::runtime {

/// Pairs of an energy or a pair mass, and a momentum.
struct green_points {
  const double* energy;
  const double* momentum;
  std::size_t count;
};

green_function green_of(const model& m, colour c);
green_table table_of(const green_function& g, const energy_range& energies);

/// K at each point, or with `times_free` the Green function. Points of one energy share its solution, in any order.
void green_values(const green_function& g, wave w, const green_points& at, bool times_free, std::complex<double>* out);
void origin_values(const green_function& g, const double* energy, std::size_t count, double* out);
warning_list green_warnings(const green_function& g, const double* energy, std::size_t count);

void table_vertices(const green_table& table, wave w, const green_points& at, std::complex<double>* out);
/// A point that the table does not cover gets `*outside`, or is refused if that is null.
void table_weights(const green_table& table, const green_points& at, const double* outside, double* out);

}  // namespace qqbar::runtime
