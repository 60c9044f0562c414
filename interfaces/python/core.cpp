// qqbar._core: the runtime layer for Python. The package beside this file makes it Pythonic.
#include <qqbar/fit_data.hpp>
#include <qqbar/version.hpp>

#include "../files/files.hpp"
#include "../table/beam_choices.hpp"
#include "../table/masses.hpp"
#include "../text/file.hpp"
#include "binding.hpp"
#include "models.hpp"
#include "warnings.hpp"

namespace qqbar::python {
namespace {

void bind_settings(py::module_& m) {
  const auto options = [](const settings& s) {
    std::vector<std::tuple<std::string, runtime::value, std::string, std::string>> list;
    for (const runtime::option& o : s.options()) list.emplace_back(o.name, o.current, o.unit, o.description);
    return list;
  };
  py::class_<settings>(m, "Settings")
      .def(py::init<const std::string&>())
      .def("set", &settings::set)
      .def("options", options);
}

void bind_beams(py::module_& m) {
  constexpr std::make_index_sequence<3> three;
  using std::optional, std::string;
  const auto radiation = [](const beams& b) {
    return b.radiation ? optional{std::pair{b.radiation->alpha, b.radiation->constant}} : std::nullopt;
  };
  const auto set_radiation = [](beams& b, const optional<string>& form, const optional<string>& particle,
                                optional<double> alpha, optional<bool> constant, optional<bool> pairs) {
    b.radiation = runtime::radiation_of({form, particle, alpha, constant, pairs});
  };
  const auto set_spread = [](beams& b, optional<double> per_beam, const optional<std::variant<double, string>>& size,
                             optional<double> power, optional<double> energy) {
    runtime::spread_choices given{per_beam, {}, power, energy};
    if (size) {
      given.spread_sqrt_s = size->index() == 0 ? runtime::amount{std::get<double>(*size)}
                                               : runtime::read_amount("spread_sqrt_s", std::get<string>(*size), "GeV");
    }
    b.spread = runtime::spread_of(given);
  };
  m.def("read_quantity", [](const string& name, const string& text, const string& unit) {
    return runtime::read_quantity(name, text, unit);
  });
  m.def("read_amount", [](const string& name, const string& text, const string& unit) {
    const runtime::amount read = runtime::read_amount(name, text, unit);
    return std::pair{read.value, read.relative};
  });
  py::class_<beams>(m, "Beams")
      .def(py::init<>())
      .def_readwrite("lowest_energy", &beams::lowest_energy)
      .def_property_readonly("has_effect", &beams::has_effect)
      .def_property_readonly("radiation", radiation)
      .def("set_radiation", set_radiation)
      .def("set_spread", set_spread)
      .def("set_spread_function",
           [](beams& b, std::function<double(double)> gev) { b.spread = energy_spread::in_sqrt_s(std::move(gev)); })
      .def("set_spectrum_energy", [](beams& b, double sqrt_s) { b.spectrum = b.spectrum.value().made_for(sqrt_s); })
      .def("set_histogram",
           [three](beams& b, const array& bins) {
             b.spectrum = luminosity_spectrum::from_histogram(rows_of<spectrum_bin>(bins, three));
           })
      .def("set_events", [three](beams& b, const array& events) {
        b.spectrum = luminosity_spectrum::from_events(rows_of<beam_event>(events, three));
      });
  py::class_<prepared_beams>(m, "PreparedBeams").def_property_readonly("lowest_energy", &prepared_beams::lowest_energy);
  m.def("read_spectrum", [](const std::string& path, optional<double> nominal, const optional<string>& design) {
    const runtime::spectrum_file file = released([&] { return runtime::read_spectrum(path, nominal, design); });
    show(file.warnings);
    return std::tuple{!file.events.empty(), file.events.empty() ? table_of<3>(file.bins) : table_of<3>(file.events),
                      file.made_for};
  });
}

}  // namespace
}  // namespace qqbar::python

PYBIND11_MODULE(_core, m) {
  using namespace qqbar;
  using namespace qqbar::python;
  m.attr("version") = version;
  m.attr("alpha_at_m_z") = defaults::alpha_at_m_z;
  py::register_exception<energy_error>(m, "EnergyError", PyExc_ValueError);
  py::register_exception<fit_error>(m, "FitError", PyExc_RuntimeError);
  py::register_exception<detail::text::file_error>(m, "FileError", PyExc_OSError);
  bind_settings(m);
  bind_beams(m);
  bind_models(m);
  bind_fits(m);
  bind_masses(m);
  bind_events(m);
  bind_studies(m);
  guard_module(m);
}
