// What the parts of qqbar._core share.
#pragma once

#include <pybind11/functional.h>
#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <chrono>

#include "../table/interrupt.hpp"
#include "../table/model.hpp"

namespace qqbar::python {

namespace py = pybind11;
using runtime::model, runtime::settings;
using numbers = std::vector<double>;
using array = py::array_t<double, py::array::c_style | py::array::forcecast>;

/// Releases the GIL, and runs Python's signal handlers at the `interruption_point`s of this thread.
class interruptible final : runtime::interrupt_source {
  using clock = std::chrono::steady_clock;

  bool stop_requested() override {
    if (stopped_) return true;
    const clock::time_point now = clock::now();
    if (next_look_ == clock::time_point{}) next_look_ = now + interval;  // a short call never waits for the GIL
    if (now < next_look_) return false;
    next_look_ = now + interval;
    const py::gil_scoped_acquire acquire;
    stopped_ = PyErr_CheckSignals() != 0;  // the handler's exception stays set until the call has returned
    return stopped_;
  }

  static constexpr std::chrono::milliseconds interval{50};
  py::gil_scoped_release release_;
  clock::time_point next_look_{};
  bool stopped_ = false;
};

using without_gil = py::call_guard<interruptible>;

inline numbers copied(const array& a) { return {a.data(), a.data() + a.size()}; }
inline array as_array(const numbers& values) { return array(static_cast<py::ssize_t>(values.size()), values.data()); }

template <class Work>
auto released(const Work& work) {
  interruptible scope;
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

/// The last step of the module's set-up. It refuses a NumPy that this build cannot serve, passes Ctrl-C on, and
/// replaces pybind11's messages about arguments in every function, method and property.
void guard_module(py::module_& m);

void bind_fits(py::module_& m);
void bind_masses(py::module_& m);
void bind_events(py::module_& m);
void bind_studies(py::module_& m);

}  // namespace qqbar::python
