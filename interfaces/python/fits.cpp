#include <pybind11/eigen.h>

#include "../files/files.hpp"
#include "../table/fitter.hpp"
#include "binding.hpp"

namespace qqbar::python {
namespace {

std::vector<scan_point> points_of(const array& table) {
  return rows_of<scan_point>(table, std::make_index_sequence<5>{});
}

struct scan_data {
  runtime::scan_data data;
};

}  // namespace

void bind_fits(py::module_& m) {
  using runtime::fit_report, runtime::fitter;
  py::class_<scan_data>(m, "ScanData")
      .def(py::init([](const array& points) { return scan_data{points_of(points)}; }))
      .def(py::init([](const numbers& sqrt_s, const numbers& values, const Eigen::MatrixXd& covariance) {
        return scan_data{measured_cross_sections{sqrt_s, values, covariance}};
      }));
  py::class_<fit_report>(m, "FitReport")
      .def_readonly("names", &fit_report::names)
      .def_readonly("values", &fit_report::values)
      .def_readonly("errors", &fit_report::errors)
      .def_readonly("covariance", &fit_report::covariance)
      .def_readonly("chi2", &fit_report::chi2)
      .def_readonly("degrees_of_freedom", &fit_report::degrees_of_freedom)
      .def_readonly("sources", &fit_report::sources)
      .def_readonly("fitted", &fit_report::fitted);

  using priors = std::vector<std::tuple<std::string, double, std::optional<double>>>;
  const auto make = [](const model& start, const beams& b, const std::vector<std::string>& free,
                       const priors& constraints, const std::array<double, 6>& sizes, bool standard_model_width) {
    fit_settings s{{}, {sizes[0], sizes[1]}, {sizes[2], sizes[3]}, {sizes[4], sizes[5]}, standard_model_width};
    for (const auto& [name, error, value] : constraints) s.priors.push_back({name, error, value});
    return fitter{start, b, free, s};
  };
  const auto expected = [](const fitter& f, const array& design) {
    return table_of<5>(released([&, points = points_of(design)] { return f.expected(points); }));
  };
  const auto optimise = [](const fitter& f, const std::string& name, double inverse_fb, int points,
                           const numbers& candidates, double efficiency, double background) {
    return table_of<5>(released([&] {
      return f.optimise_scan({name, inverse_fb, points, candidates, efficiency, background});
    }));
  };
  using scales = std::vector<std::pair<double, double>>;
  py::class_<fitter>(m, "Fitter")
      .def(py::init(make))
      .def(
          "fit", [](const fitter& f, const scan_data& d) { return f.fit(d.data); }, without_gil{})
      .def(
          "forecast", [](const fitter& f, const scan_data& d) { return f.forecast(d.data); }, without_gil{})
      .def("expected", expected)
      .def(
          "toys",
          [](const fitter& f, const scan_data& d, int count, std::uint64_t seed) {
            return f.toys(d.data, count, seed);
          },
          without_gil{})
      .def(
          "profile",
          [](const fitter& f, const scan_data& d, const std::string& name, const numbers& at) {
            return f.profile(d.data, name, at);
          },
          without_gil{})
      .def(
          "scale_shifts",
          [](const fitter& f, const scan_data& d, const scales& at) { return f.scale_shifts(d.data, at); },
          without_gil{})
      .def("optimise_scan", optimise);
  m.def("read_scan", [](const std::string& path, const std::optional<std::string>& covariance) {
    const runtime::scan_file file = runtime::read_scan(path, covariance);
    const measured_cross_sections& own = file.cross_sections;
    return std::tuple{table_of<5>(file.points), file.has_counts,     own.sqrt_s, own.values,
                      own.covariance,           file.ignored_columns};
  });
}

}  // namespace qqbar::python
