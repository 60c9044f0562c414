#include "binding.hpp"

namespace qqbar::python {

void bind_events(py::module_&) {}

}  // namespace qqbar::python
