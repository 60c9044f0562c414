// Two vertex functions, tabulated in energy and momentum. docs/physics/distributions.md, "Table".
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <vector>

#include <qqbar/detail/momentum/radial.hpp>

namespace qqbar::detail::momentum {

/// std::asinh at a third of its cost; the error is absolute, 1e-16.
inline double area_sine(double x) { return std::copysign(log(abs(x) + sqrt(1 + x * x)), x); }

/// The four points of cubic interpolation around a fractional index.
struct stencil {
  int first;
  std::array<double, 4> weight;

  stencil(double index, int count) : first{std::clamp(static_cast<int>(index) - 1, 0, count - 4)} {
    const double a = index - first, b = a - 1, c = a - 2, d = a - 3;
    weight = {b * c * d * (-1.0 / 6), a * c * d * 0.5, a * b * d * -0.5, a * b * c * (1.0 / 6)};
  }
};

/// Rows are dense among the bound states. Columns are uniform in y = asinh((p^2/m - E)/Gamma), so they are dense where
/// the quarks are on shell.
class table_grid {
 public:
  /// The columns at one energy.
  struct line {
    double energy, row, first_y, y_step;

    double y(double column) const { return first_y + y_step * column; }
  };

  table_grid(const quark_pair& pair, double lowest_energy, double highest_energy, double highest_momentum)
      : mass_{pair.mass},
        width_{pair.width},
        highest_kinetic_{square(highest_momentum) / mass_},
        centre_{-pair.binding / 2},
        scale_{pair.binding / 2 + width_},
        row_step_{width_ / (6 * (pair.binding + width_))},
        first_row_{area_sine((lowest_energy - centre_) / scale_)} {
    constexpr double most_nodes = 4e6, longest_y_step = 0.12;
    const double widest_y = 2 * area_sine(highest_kinetic_ / (2 * width_));
    // Just below E = 0 the wave function has about sqrt(binding/width) zeros, which the columns must resolve.
    const double refinement = std::max(1.0, sqrt(pair.binding / (2 * width_)));
    const double rows = std::max(4.0, std::ceil(row_of(highest_energy)) + 1);
    const double columns = std::max(96.0, widest_y * refinement / longest_y_step);
    if (!(rows * columns <= most_nodes)) {
      reject("width", width_, "GeV",
             "at least " + quantity(width_ * std::ceil(rows * columns / most_nodes), "GeV") +
                 " for a table of levels that are bound by " + quantity(pair.binding, "GeV"));
    }
    rows_ = static_cast<int>(rows);
    columns_ = static_cast<int>(columns);
  }

  int rows() const { return rows_; }
  int columns() const { return columns_; }
  double energy_of(int row) const { return centre_ + scale_ * std::sinh(first_row_ + row * row_step_); }

  line line_at(double energy) const {
    const double first = area_sine(-energy / width_), last = area_sine((highest_kinetic_ - energy) / width_);
    return {energy, row_of(energy), first, (last - first) / (columns_ - 1)};
  }

  double column_of(const line& at, double p) const {
    return (area_sine((p * p / mass_ - at.energy) / width_) - at.first_y) / at.y_step;
  }

  double momentum_squared(const line& at, double sinh_y) const {
    return std::max(0.0, mass_ * (at.energy + width_ * sinh_y));
  }

 private:
  double row_of(double energy) const { return (area_sine((energy - centre_) / scale_) - first_row_) / row_step_; }

  double mass_, width_, highest_kinetic_, centre_, scale_, row_step_, first_row_;
  int rows_ = 0, columns_ = 0;
};

using vertex_pair = std::array<number, 2>;

class vertex_table {
 public:
  /// `functions_at(energy)` gives the two sine transforms of a row.
  template <class Functions>
  vertex_table(const table_grid& grid, const Functions& functions_at) : grid_{grid} {
    values_.reserve(static_cast<std::size_t>(grid.rows()) * grid.columns());
    for (int row = 0; row < grid.rows(); ++row) add_row(grid.energy_of(row), functions_at(grid.energy_of(row)));
  }

  const table_grid& grid() const { return grid_; }
  const vertex_pair& node(int row, int column) const { return values_[row * grid_.columns() + column]; }

  /// Good to 4e-5 (rms) and 5e-4 at worst, for the default model.
  QQBAR_INLINE vertex_pair operator()(const stencil& rows, double column) const {
    const stencil columns{column, grid_.columns()};
    vertex_pair sum{};
    QQBAR_UNROLL
    for (int i = 0; i < 4; ++i) {
      const vertex_pair* value = &node(rows.first + i, columns.first);
      QQBAR_UNROLL
      for (int j = 0; j < 4; ++j) {
        const double weight = rows.weight[i] * columns.weight[j];
        sum[0] += weight * value[j][0];
        sum[1] += weight * value[j][1];
      }
    }
    return sum;
  }

  vertex_pair at(double energy, double p) const {
    const table_grid::line line = grid_.line_at(energy);
    return (*this)({line.row, grid_.rows()}, grid_.column_of(line, p));
  }

 private:
  void add_row(double energy, const std::array<sine_transform, 2>& functions) {
    const table_grid::line line = grid_.line_at(energy);
    for (int column = 0; column < grid_.columns(); ++column) {
      const double p = sqrt(grid_.momentum_squared(line, std::sinh(line.y(column))));
      values_.push_back({functions[0](p), functions[1](p)});
    }
  }

  table_grid grid_;
  std::vector<vertex_pair> values_;
};

}  // namespace qqbar::detail::momentum
