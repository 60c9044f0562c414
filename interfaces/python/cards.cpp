#include "cards.hpp"

#include "../text/numbers.hpp"

namespace qqbar::python {
namespace {

namespace py = pybind11;
namespace text = detail::text;
using runtime::card_node;
using kind = card_node::kind;

card_node node_of(const std::string& path, py::handle value, std::string key, int depth) {
  if (depth > runtime::most_card_depth)
    throw text::file_error{path, 0, "nests more than " + std::to_string(runtime::most_card_depth) + " tables or lists"};
  // NumPy's arrays and scalars.
  if (py::hasattr(value, "tolist")) return node_of(path, value.attr("tolist")(), std::move(key), depth + 1);
  card_node own{kind::value, std::move(key)};
  if (py::isinstance<py::dict>(value)) {
    own.type = kind::table;
    for (const auto& [name, child] : value.cast<py::dict>())
      own.children.push_back(node_of(path, child, py::str(name), depth + 1));
  } else if (py::isinstance<py::list>(value) || py::isinstance<py::tuple>(value)) {
    own.type = kind::list;
    for (const py::handle child : value) own.children.push_back(node_of(path, child, "", depth + 1));
  } else if (py::isinstance<py::bool_>(value)) {
    own.text = value.cast<bool>() ? "true" : "false";
  } else if (py::isinstance<py::float_>(value)) {
    own.text = text::exact(value.cast<double>());
  } else if (py::isinstance<py::int_>(value) || py::isinstance<py::str>(value) || py::hasattr(value, "__fspath__")) {
    own.text = py::str(value);
  } else {
    own.type = kind::nothing;
  }
  return own;
}

py::module_ toml_parser() {
  for (const char* name : {"tomllib", "tomli"}) {
    try {
      return py::module_::import(name);
    } catch (const py::error_already_set& error) {
      if (!error.matches(PyExc_ImportError)) throw;
    }
  }
  throw py::import_error{"qqbar: before Python 3.11, a card needs the package tomli"};
}

}  // namespace

runtime::card read_card(const std::string& path) {
  const std::string content = runtime::read_card_text(path);
  const bool json = runtime::is_json(content);
  const py::module_ parser = json ? py::module_::import("json") : toml_parser();
  try {
    return {path, node_of(path, parser.attr("loads")(content), "", 0), json};
  } catch (const py::error_already_set& error) {
    if (!error.matches(PyExc_ValueError) && !error.matches(PyExc_RecursionError)) throw;
    const std::string cause = py::str(error.value());
    throw text::file_error{
        path, 0,
        json ? "is not JSON (" + cause + ")"
             : "is not TOML (" + cause + "); words, ranges, units and percentages need straight quotes"};
  }
}

runtime::card card_of(const py::dict& keys) { return {"the keywords", node_of("the keywords", keys, "", 0)}; }

}  // namespace qqbar::python
