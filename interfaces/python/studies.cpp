#include "binding.hpp"

namespace qqbar::python {

void bind_studies(py::module_&) {}

}  // namespace qqbar::python
