// The library's warnings as qqbar.TrustWarning.
#pragma once

#include <pybind11/pybind11.h>

#include <qqbar/warning.hpp>

namespace qqbar::python {

/// It may be called with or without the interpreter's lock, and throws if a filter turns warnings into errors.
inline void show(const warning_list& list) {
  if (list.empty()) return;
  const pybind11::gil_scoped_acquire lock;
  const pybind11::object warn = pybind11::module_::import("qqbar._types").attr("warn");
  for (const warning& w : list) warn(w.topic, w.text());
}

}  // namespace qqbar::python
