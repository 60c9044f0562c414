// What the bindings of fits share with those of studies.
#pragma once

#include "../table/fitter.hpp"

namespace qqbar::python {

/// As a bare variant, pybind11 would convert it.
struct scan_data {
  runtime::scan_data data;
};

}  // namespace qqbar::python
