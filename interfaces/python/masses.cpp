#include "binding.hpp"

namespace qqbar::python {

void bind_masses(py::module_&) {}

}  // namespace qqbar::python
