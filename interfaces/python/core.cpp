// qqbar._core: the runtime layer for Python. The package beside this file makes it Pythonic.
#include <qqbar/detail/text/file.hpp>
#include <qqbar/fit_data.hpp>
#include <qqbar/version.hpp>

#include "../files/files.hpp"
#include "../table/masses.hpp"
#include "binding.hpp"

namespace {

using namespace qqbar;
using namespace qqbar::python;

void bind_settings(py::module_& m) {
  const auto options = [](const settings& s) {
    std::vector<std::tuple<std::string, runtime::value, std::string, std::string>> list;
    for (const runtime::option& o : s.options()) list.emplace_back(o.name, o.current, o.unit, o.description);
    return list;
  };
  py::class_<settings>(m, "Settings")
      .def(py::init<const std::string&>())
      .def("set", &settings::set)
      .def("options", options)
      .def("alpha_s", &runtime::alpha_s_of)
      .def("top_width", [](const settings& s) { return runtime::top_width_of(s, s.configuration.order); })
      .def(
          "convert_mass",
          [](const settings& s, const std::string& to, std::optional<double> scale) {
            return runtime::converted_mass(s, {choice<scheme>("to", to), scale});
          },
          without_gil{});
}

void bind_beams(py::module_& m) {
  constexpr std::make_index_sequence<3> three;
  py::class_<beams>(m, "Beams")
      .def(py::init<>())
      .def_readwrite("lowest_energy", &beams::lowest_energy)
      .def("set_radiation",
           [](beams& b, double alpha, bool constant) {
             b.radiation = {alpha, constant};
           })
      .def("set_spread_per_beam",
           [](beams& b, double relative) { b.spread = energy_spread::relative_per_beam(relative); })
      .def("set_spread_sqrt_s", [](beams& b, double gev) { b.spread = energy_spread::in_sqrt_s(gev); })
      .def("set_spread_function",
           [](beams& b, std::function<double(double)> gev) { b.spread = energy_spread::in_sqrt_s(std::move(gev)); })
      .def("set_histogram",
           [three](beams& b, const array& bins) {
             b.spectrum = luminosity_spectrum::from_histogram(rows_of<spectrum_bin>(bins, three));
           })
      .def("set_events", [three](beams& b, const array& events) {
        b.spectrum = luminosity_spectrum::from_events(rows_of<beam_event>(events, three));
      });
  py::class_<prepared_beams>(m, "PreparedBeams").def_property_readonly("lowest_energy", &prepared_beams::lowest_energy);
  m.def("read_spectrum", [](const std::string& path, std::optional<double> nominal) {
    const runtime::spectrum_file file = released([&] { return runtime::read_spectrum(path, nominal); });
    return std::pair{!file.events.empty(), file.events.empty() ? table_of<3>(file.bins) : table_of<3>(file.events)};
  });
}

void bind_model(py::module_& m) {
  const auto observed = [](const model& own, const beams& b, const array& sqrt_s) {
    return as_array(released([&, energies = copied(sqrt_s)] { return own.observed(b, energies); }));
  };
  const auto r_ratios = [](const model& own, const array& sqrt_s) {
    numbers values = copied(sqrt_s);
    released([&] {
      return std::transform(values.begin(), values.end(), values.begin(),
                            [&](double q) { return own.common().r_ratio(q); });
    });
    return as_array(values);
  };
  const auto jacobian = [](const model& own, const beams& b, const array& sqrt_s,
                           const std::vector<std::string>& names) {
    return as_array(released([&, energies = copied(sqrt_s)] { return own.jacobian(b, energies, names); }));
  };
  using range = std::pair<double, double>;
  const auto band = [](const model& own, const beams& b, const array& sqrt_s, range mu, std::optional<range> mu_w) {
    scale_variation scales{{mu.first, mu.second}};
    if (mu_w) scales.mu_w = {mu_w->first, mu_w->second};
    return table_of<5>(released([&, energies = copied(sqrt_s)] { return own.scale_band(b, energies, scales); }));
  };
  const auto breakdown = [](const model& own, double sqrt_s) {
    const auto by_order = own.breakdown(sqrt_s).by_order;
    return table_of<5>(std::vector(by_order.begin(), by_order.end()));
  };
  const auto moment = [](const model& own, int n, int levels, std::optional<double> upper) {
    const moment_parts<> parts = own.bottom("moments").moment(n, levels, upper);
    return std::tuple{parts.resonances, parts.continuum, parts.total};
  };
  const auto mass_from_moment = [](const model& own, int n, double value, double error, int levels,
                                   std::optional<double> upper) {
    const moment_mass r = own.mass_from_moment({n, value, error, levels, upper});
    return std::tuple{r.mass, r.error, r.msbar_mass, r.msbar_error};
  };
  const auto valid_range = [](const model& own) {
    const energy_range valid = own.common().valid_range();
    return range{valid.low, valid.high};
  };
  py::class_<model>(m, "Model")
      .def(py::init<const settings&>(), without_gil{})
      .def("cross_section", [](const model& own, double sqrt_s) { return own.common().cross_section(sqrt_s); })
      .def("observed", observed)
      .def("prepare", &model::prepare, without_gil{})
      .def("through", [](const model& own,
                         const prepared_beams& b) { return as_array(released([&] { return own.observed(b); })); })
      .def("r_ratios", r_ratios)
      .def("jacobian", jacobian)
      .def("scale_band", band)
      .def("breakdown", breakdown)
      .def("pole_mass", [](const model& own) { return own.common().pole_mass(); })
      .def("alpha_s", [](const model& own) { return own.common().alpha_s(); })
      .def("valid_range", valid_range)
      .def(
          "energy_level", [](const model& own, int n) { return own.common().energy_level(n); }, without_gil{})
      .def(
          "residue", [](const model& own, int n) { return own.common().residue(n); }, without_gil{})
      .def(
          "wave_function_squared", [](const model& own, int n) { return own.common().wave_function_squared(n); },
          without_gil{})
      .def("moment", moment, without_gil{})
      .def("mass_from_moment", mass_from_moment, without_gil{});
}

}  // namespace

PYBIND11_MODULE(_core, m) {
  m.attr("version") = version;
  m.attr("alpha_at_m_z") = defaults::alpha_at_m_z;
  py::register_exception<energy_error>(m, "EnergyError", PyExc_ValueError);
  py::register_exception<fit_error>(m, "FitError", PyExc_RuntimeError);
  py::register_exception<detail::text::file_error>(m, "FileError", PyExc_OSError);
  bind_settings(m);
  bind_beams(m);
  bind_model(m);
  bind_fits(m);
  bind_masses(m);
  bind_events(m);
  bind_studies(m);
}
