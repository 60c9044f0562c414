// What the parts of qqbar._core share.
#pragma once

#include <pybind11/functional.h>
#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include "../table/model.hpp"

namespace qqbar::python {

namespace py = pybind11;
using runtime::model, runtime::settings;
using numbers = std::vector<double>;
using array = py::array_t<double, py::array::c_style | py::array::forcecast>;
using without_gil = py::call_guard<py::gil_scoped_release>;

inline numbers copied(const array& a) { return {a.data(), a.data() + a.size()}; }
inline array as_array(const numbers& values) { return array(static_cast<py::ssize_t>(values.size()), values.data()); }

template <class Work>
auto released(const Work& work) {
  const py::gil_scoped_release release;
  return work();
}

template <class Choice>
Choice choice(const char* argument, const std::string& name) {
  return parse_choice<Choice>(argument, runtime::canonical(name));
}

/// Rows of a two-dimensional array as aggregates.
template <class Row, std::size_t... Column>
std::vector<Row> rows_of(const array& table, std::index_sequence<Column...>) {
  if (table.ndim() != 2 || table.shape(1) != sizeof...(Column)) {
    throw std::invalid_argument{"qqbar: the table must have " + std::to_string(sizeof...(Column)) + " columns"};
  }
  std::vector<Row> rows(static_cast<std::size_t>(table.shape(0)));
  for (std::size_t i = 0; i < rows.size(); ++i) rows[i] = {table.data()[i * sizeof...(Column) + Column]...};
  return rows;
}

template <std::size_t Columns, class Row>
array table_of(const std::vector<Row>& rows) {
  static_assert(sizeof(Row) == Columns * sizeof(double));
  return array({rows.size(), Columns}, reinterpret_cast<const double*>(rows.data()));
}

void bind_fits(py::module_& m);
void bind_masses(py::module_& m);
void bind_events(py::module_& m);
void bind_studies(py::module_& m);

}  // namespace qqbar::python
