// Green functions and events for Python.
#include <cstddef>
#include <cstring>
#include <map>

#include <pybind11/complex.h>

#include "../events/green.hpp"
#include "../events/origin.hpp"
#include "../events/sample.hpp"
#include "binding.hpp"
#include "warnings.hpp"

namespace qqbar::python {
namespace {

runtime::green_points green_points_of(const array& energy, const array& momentum) {
  if (energy.size() != momentum.size()) throw std::invalid_argument{"qqbar: there must be a momentum for each energy"};
  return {energy.data(), momentum.data(), static_cast<std::size_t>(energy.size())};
}

/// A new array that `fill(pointer)` writes without the interpreter's lock.
template <class Element, class Fill>
py::array_t<Element> filled_array(std::size_t count, const Fill& fill) {
  py::array_t<Element> out(static_cast<py::ssize_t>(count));
  Element* const first = out.mutable_data();
  released([&] { fill(first); });
  return out;
}

void bind_green_function(py::module_& m) {
  using complex = std::complex<double>;
  py::class_<green_function>(m, "GreenFunction")
      .def(py::init(
          [](const model& own, const std::string& c) { return runtime::green_of(own, choice<colour>("colour", c)); }))
      .def("values",
           [](const green_function& g, const std::string& name, const array& energy, const array& p, bool times_free) {
             const runtime::green_points at = green_points_of(energy, p);
             const wave w = choice<wave>("wave", name);
             auto values = filled_array<complex>(
                 at.count, [&](complex* out) { runtime::green_values(g, w, at, times_free, out); });
             show(runtime::green_warnings(g, at.energy, at.count));
             return values;
           })
      .def("at_origin", [](const green_function& g, const array& energy) {
        const runtime::green_points at = green_points_of(energy, energy);
        auto values =
            filled_array<double>(at.count, [&](double* out) { runtime::origin_values(g, at.energy, at.count, out); });
        show(runtime::green_warnings(g, at.energy, at.count));
        return values;
      });
  py::class_<green_table>(m, "GreenTable")
      .def(py::init([](const green_function& g, double low, double high) {
        show(g.warnings(0));
        return released([&] { return runtime::table_of(g, {low, high}); });
      }))
      .def("vertices",
           [](const green_table& table, const std::string& name, const array& energy, const array& p) {
             const runtime::green_points at = green_points_of(energy, p);
             const wave w = choice<wave>("wave", name);
             return filled_array<complex>(at.count, [&](complex* out) { runtime::table_vertices(table, w, at, out); });
           })
      .def("weights", [](const green_table& table, const array& mass, const array& p, std::optional<double> outside) {
        const runtime::green_points at = green_points_of(mass, p);
        return filled_array<double>(
            at.count, [&](double* out) { runtime::table_weights(table, at, outside ? &*outside : nullptr, out); });
      });
}

std::vector<std::pair<std::string, py::array_t<std::complex<double>>>> origin_arrays(const model& own,
                                                                                     const array& energy) {
  const numbers energies = copied(energy);
  const std::vector<origin_green_terms> values = released([&] { return runtime::origin_terms(own, energies); });
  show(runtime::origin_warnings(own, energies));
  std::vector<std::pair<std::string, py::array_t<std::complex<double>>>> named;
  for (const runtime::origin_insertion& insertion : runtime::origin_insertions) {
    const auto fill = [&](std::complex<double>* out) {
      for (const origin_green_terms& g : values) out = std::copy_n((g.*insertion.terms).begin(), 4, out);
    };
    named.emplace_back(insertion.name, filled_array<std::complex<double>>(4 * values.size(), fill));
  }
  return named;
}

// _events.py reads the bytes of the events with this layout.
static_assert(sizeof(particle) == 64 && offsetof(particle, momentum) == 24 && offsetof(event, particles) == 40 &&
              sizeof(event) == 40 + 14 * 64);

void bind_event_source(py::module_& m) {
  using runtime::event_number, runtime::event_source;
  const auto make = [](const model& own, const beams& b, double sqrt_s,
                       const std::map<std::string, runtime::value>& given) {
    event_options options;
    for (const auto& [name, value] : given) runtime::set_event_option(options, name, value);
    event_source source = released([&] { return event_source{own, b, sqrt_s, options}; });
    show(source.warnings());
    return source;
  };
  const auto draw = [](const event_source& source, double count, double seed, double skip) {
    const std::uint64_t events = event_number("count", count), list = event_number("seed", seed);
    const std::uint64_t first = event_number("skip", skip), before = source.bound_violations();
    auto bytes = filled_array<std::uint8_t>(events * sizeof(event), [&](std::uint8_t* out) {
      source.draw(list, first, events, [&](const event& e) {
        std::memcpy(out, &e, sizeof e);
        out += sizeof e;
      });
    });
    if (source.bound_violations() > before) show(source.warnings());
    return bytes;
  };
  const auto options = [](const event_source& source) {
    std::map<std::string, runtime::value> all;
    for (const runtime::option& o : runtime::event_option_list(source.options())) all[o.name] = o.current;
    return all;
  };
  py::class_<event_source>(m, "EventSource")
      .def(py::init(make))
      .def("draw", draw)
      .def("options", options)
      .def("cross_section", &event_source::cross_section)
      .def("branching_fraction", &event_source::branching_fraction)
      .def("bound_violations", &event_source::bound_violations);
}

}  // namespace

void bind_events(py::module_& m) {
  bind_green_function(m);
  m.def("origin_green", origin_arrays);
  bind_event_source(m);
}

}  // namespace qqbar::python
