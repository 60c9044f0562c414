// The observables of qqbar.Top and qqbar.Bottom.
#pragma once

#include "binding.hpp"

namespace qqbar::python {

void bind_models(py::module_& m);

}  // namespace qqbar::python
