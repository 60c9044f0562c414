// What stands between pybind11 and the user: the check of NumPy's version, Ctrl-C, and readable messages.
#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>

#include <exception>
#include <string>

#include "../table/interrupt.hpp"

namespace qqbar::python {
namespace py = pybind11;
namespace {

/// NumPy 2 moved the item size within its dtype. Before 2.12, pybind11 then makes strides of zero, without an error.
/// The trial array catches a later change of that kind.
void require_servable_numpy() {
  constexpr bool knows_numpy_2 = 100 * PYBIND11_VERSION_MAJOR + PYBIND11_VERSION_MINOR >= 212;
  const auto numpy = py::module_::import("numpy").attr("__version__").cast<std::string>();
  if (knows_numpy_2 || std::stoi(numpy) < 2) {
    const py::array_t<double> trial(3);
    if (trial.strides(0) == sizeof(double)) return;
  }
  throw py::import_error{
      "qqbar: this module was built with pybind11 " + std::to_string(PYBIND11_VERSION_MAJOR) + "." +
      std::to_string(PYBIND11_VERSION_MINOR) + ", which cannot serve NumPy " + numpy +
      ". Build it again with a newer pybind11 (2.12 or later for NumPy 2), or install an older NumPy"};
}

/// Private objects are left out: the package passes them, not the user.
std::string shown_arguments(PyObject* const* arguments, Py_ssize_t count) {
  const py::object short_repr = py::module_::import("reprlib").attr("repr");
  std::string text;
  for (Py_ssize_t i = 0; i < count; ++i) {
    const py::handle argument{arguments[i]};
    if (std::string{Py_TYPE(argument.ptr())->tp_name}.rfind("qqbar._core.", 0) == 0) continue;
    text += (text.empty() ? "" : ", ") + short_repr(argument).cast<std::string>();
  }
  return text;
}

/// `context` is the tuple (function, name).
PyObject* call_with_plain_errors(PyObject* context, PyObject* const* arguments, Py_ssize_t count, PyObject* keywords) {
  PyObject* result = PyObject_Vectorcall(PyTuple_GET_ITEM(context, 0), arguments, count, keywords);
  if (result != nullptr || PyErr_ExceptionMatches(PyExc_TypeError) == 0) return result;
  py::error_already_set error;
  try {
    const auto message = py::str(error.value()).cast<std::string>();
    if (message.find("arguments. The following argument types are supported") == std::string::npos) {
      error.restore();
      return nullptr;
    }
    const Py_ssize_t all = count + (keywords != nullptr ? PyTuple_GET_SIZE(keywords) : 0);
    PyErr_Format(PyExc_TypeError,
                 "qqbar: %U cannot take (%s): a value has the wrong type, or is out of its type's range",
                 PyTuple_GET_ITEM(context, 1), shown_arguments(arguments, all).c_str());
  } catch (py::error_already_set& other) {
    other.restore();
  }
  return nullptr;
}

py::object owned(PyObject* object) {
  if (object == nullptr) throw py::error_already_set{};
  return py::reinterpret_steal<py::object>(object);
}

/// Anything but a function, a method or a writable property comes back as it is.
py::object with_plain_errors(const py::handle member, const std::string& name) {
  static PyMethodDef wrapper{"call",
                             reinterpret_cast<PyCFunction>(reinterpret_cast<void (*)()>(call_with_plain_errors)),
                             METH_FASTCALL | METH_KEYWORDS, nullptr};
  PyObject* const raw = member.ptr();
  if (PyCFunction_Check(raw)) return owned(PyCFunction_New(&wrapper, py::make_tuple(member, name).ptr()));
  if (PyInstanceMethod_Check(raw)) {
    return owned(PyInstanceMethod_New(with_plain_errors(PyInstanceMethod_GET_FUNCTION(raw), name).ptr()));
  }
  if (Py_TYPE(raw) == &PyStaticMethod_Type) {
    return owned(PyStaticMethod_New(with_plain_errors(member.attr("__func__"), name).ptr()));
  }
  if (Py_TYPE(raw) == &PyProperty_Type && !member.attr("fset").is_none()) {
    return member.attr("setter")(with_plain_errors(member.attr("fset"), name));
  }
  return py::reinterpret_borrow<py::object>(member);
}

void guard_members(const py::handle scope, const std::string& scope_name) {
  for (const auto& [key, member] : py::dict{scope.attr("__dict__").attr("copy")()}) {
    const auto name = key.cast<std::string>();
    if (name[0] == '_' && name != "__init__" && name != "__call__") continue;
    if (PyType_Check(member.ptr())) {
      guard_members(member, name);
    } else {
      py::setattr(scope, key, with_plain_errors(member, name[0] == '_' ? scope_name : name));
    }
  }
}

}  // namespace

void guard_module(py::module_& m) {
  require_servable_numpy();
  // NOLINTNEXTLINE(performance-unnecessary-value-param): pybind11 fixes the signature
  py::register_local_exception_translator([](std::exception_ptr thrown) {
    try {
      if (thrown) std::rethrow_exception(thrown);
    } catch (const runtime::interrupted&) {
      if (PyErr_Occurred() == nullptr) PyErr_SetNone(PyExc_KeyboardInterrupt);
    } catch (const py::cast_error&) {
      PyErr_SetString(PyExc_TypeError, "qqbar: an argument, or what a function of yours returned, has the wrong type");
    }
  });
  guard_members(m, "qqbar");
}

}  // namespace qqbar::python
