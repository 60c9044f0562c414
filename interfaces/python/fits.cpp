#include "fits.hpp"

#include "../cli/data.hpp"
#include "binding.hpp"
#include "warnings.hpp"

namespace qqbar::python {
namespace {

using runtime::fitter;
using maybe = std::optional<double>;
/// The final state, the groups, and the numbers in the order of `numbers_of_row`.
using row_tuple = std::tuple<std::string, std::vector<std::string>, std::array<maybe, 10>>;
using row_tuples = std::vector<row_tuple>;

constexpr std::pair<const char*, maybe row_details::*> numbers_of_row[] = {
    {"polarisation_electron", &row_details::polarisation_electron},
    {"polarisation_positron", &row_details::polarisation_positron},
    {"spread", &row_details::spread},
    {"luminosity_error", &row_details::luminosity_error},
    {"energy_error", &row_details::energy_error},
    {"spread_error", &row_details::spread_error},
    {"efficiency_error", &row_details::efficiency_error},
    {"background_error", &row_details::background_error},
    {"polarisation_electron_error", &row_details::polarisation_electron_error},
    {"polarisation_positron_error", &row_details::polarisation_positron_error}};

std::vector<row_details> details_of(const row_tuples& rows) {
  std::vector<row_details> all(rows.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    all[i].final_state = std::get<0>(rows[i]);
    all[i].groups = std::get<1>(rows[i]);
    for (std::size_t k = 0; k < std::size(numbers_of_row); ++k)
      all[i].*numbers_of_row[k].second = std::get<2>(rows[i])[k];
  }
  return all;
}

row_tuples tuples_of(const std::vector<row_details>& all) {
  row_tuples rows(all.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    rows[i] = {all[i].final_state, all[i].groups, {}};
    for (std::size_t k = 0; k < std::size(numbers_of_row); ++k)
      std::get<2>(rows[i])[k] = all[i].*numbers_of_row[k].second;
  }
  return rows;
}

using row_major = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

scan_data counted_data(const array& table, const row_tuples& rows) {
  return {counted_events{rows_of<scan_point>(table, std::make_index_sequence<5>{}), details_of(rows)}};
}

/// `errors` is a list of them, or their covariance.
scan_data measured_data(const numbers& sqrt_s, const numbers& values, const array& errors, const row_tuples& rows) {
  measured_cross_sections data{sqrt_s, values, {}, {}, details_of(rows)};
  if (errors.ndim() == 2) {
    data.covariance = Eigen::Map<const row_major>{errors.data(), errors.shape(0), errors.shape(1)};
  } else {
    data.errors = copied(errors);
  }
  return {std::move(data)};
}

py::tuple scan_from_file(const std::string& path, const std::optional<std::string>& covariance) {
  const runtime::scan_file file = cli::read_scan_file(path, covariance);
  show(file.warnings);
  const measured_cross_sections& own = file.cross_sections;
  const row_major matrix = own.covariance;
  const array errors = own.errors.empty() ? array({matrix.rows(), matrix.cols()}, matrix.data()) : as_array(own.errors);
  return py::make_tuple(table_of<5>(file.points), file.has_counts, own.sqrt_s, own.values, errors,
                        tuples_of(file.details), file.ignored_columns);
}

void bind_fit_results(py::module_& m) {
  const auto pulls = [](const fit_report& r) {
    std::vector<std::tuple<std::string, double, double>> all;
    all.reserve(r.pulls.size());
    for (const nuisance_pull& p : r.pulls) all.emplace_back(p.name, p.value, p.error);
    return all;
  };
  py::class_<fit_report>(m, "FitReport")
      .def_readonly("names", &fit_report::names)
      .def_readonly("values", &fit_report::values)
      .def_readonly("errors", &fit_report::errors)
      .def_readonly("covariance", &fit_report::covariance)
      .def_readonly("chi2", &fit_report::chi2)
      .def_readonly("degrees_of_freedom", &fit_report::degrees_of_freedom)
      .def_readonly("sources", &fit_report::sources)
      .def_readonly("fitted", &fit_report::fitted)
      .def_readonly("lowest_energy", &fit_report::lowest_energy)
      .def_readonly("impacts", &fit_report::impacts)
      .def_readonly("expected", &fit_report::expected)
      .def_property_readonly("pulls", pulls)
      .def("warn", [](const fit_report& r) { show(r.warnings); });
  // It keeps the GIL, because its calls share intermediate results.
  py::class_<runtime::fit_function>(m, "FitFunction")
      .def_readonly("names", &runtime::fit_function::names)
      .def_readonly("start", &runtime::fit_function::start)
      .def_readonly("errors", &runtime::fit_function::errors)
      .def("evaluate", [](const runtime::fit_function& f, const numbers& values) { return f.evaluate(values); });
}

void bind_fit_settings(py::module_& m) {
  using options = std::vector<std::pair<std::string, runtime::value>>;
  py::class_<variation>(m, "Variation")
      .def(py::init([](const model& start, const std::string& name, const options& changes, const beams* other,
                       const std::vector<std::pair<double, double>>& table) {
        variation v = runtime::variation_of(start.settings(), changes);
        if (!name.empty()) v.name = name;
        if (other != nullptr) v.beams = *other;
        v.table = table;
        return v;
      }));
  py::class_<fit_settings>(m, "FitSettings")
      .def(py::init<>())
      .def("add_prior",
           [](fit_settings& s, const std::string& name, double error, maybe value) {
             s.priors.push_back({name, error, value});
           })
      .def("add_systematic",
           [](fit_settings& s, const std::string& quantity, double size, const std::string& scope,
              const std::string& name, bool relative) {
             s.systematics.push_back(
                 {runtime::acts_on_named(quantity), size, runtime::common_to_named(scope), name, relative});
           })
      .def("add_variation", [](fit_settings& s, const variation& v) { s.variations.push_back(v); })
      .def("set_spread",
           [](fit_settings& s, double correlated, double per_point) {
             s.spread = {correlated, per_point};
           })
      .def_readwrite("standard_model_width", &fit_settings::standard_model_width)
      .def_readwrite("width_theory_error", &fit_settings::width_theory_error)
      .def_readwrite("width_error", &fit_settings::width_error)
      .def_readwrite("msbar_mass", &fit_settings::msbar_mass);
}

auto shifts_in_tuples(const fitter& f, const scan_data& d, const std::vector<variation>& variations) {
  const theory_shifts all = f.shifts(d.data, variations);
  show(all.warnings);
  std::vector<std::tuple<std::string, numbers, std::string>> rows;
  rows.reserve(all.rows.size());
  for (const theory_shift& row : all.rows) rows.emplace_back(row.name, row.shifts, row.failure);
  return std::tuple{rows, all.up, all.down};
}

auto contours_in_tuples(const fitter& f, const scan_data& d, const std::string& x, const std::string& y,
                        const numbers& rises, int points) {
  std::vector<std::tuple<numbers, numbers, int>> lines;
  for (const contour_line& line : f.contours(d.data, x, y, rises, points))
    lines.emplace_back(line.x, line.y, line.missing);
  return lines;
}

auto forecasts_in_tuples(const fitter& f, const scan_data& d, const std::string& setting, const numbers& values) {
  std::vector<std::pair<fit_report, std::string>> steps;
  for (const forecast_step& step : f.forecasts(d.data, setting, values)) steps.emplace_back(step.report, step.failure);
  return steps;
}

py::tuple planned_scan(const fitter& f, const std::vector<std::string>& names, int points, const numbers& candidates,
                       const std::array<double, 5>& given, const scan_data* rows, const scan_data* others) {
  scan_request request{"", given[0], points, candidates, given[1], given[2], names, given[3], given[4]};
  if (rows != nullptr) request.rows = std::get<counted_events>(rows->data);
  if (others != nullptr) request.others = std::get<counted_events>(others->data);
  const counted_events scan = released([&] {
    counted_events planned = planned_rows(request, f.optimise_scan(request));
    show(f.forecast(planned).warnings);
    return planned;
  });
  return py::make_tuple(table_of<5>(scan.points), tuples_of(scan.details));
}

numbers curve_of_fit(const fitter& f, const numbers& values, const numbers& pulls, const numbers& sqrt_s,
                     const row_tuple& row) {
  fit_report report;
  report.names = f.names();
  report.values = values;
  for (const double pull : pulls) report.pulls.push_back({"", pull});
  return f.curve(report, sqrt_s, details_of({row})[0]);
}

/// A member of the fitter that takes data first.
template <class Result, class... Arguments>
auto on_data(Result (fitter::*member)(const runtime::scan_data&, Arguments...) const) {
  return [member](const fitter& f, const scan_data& d, Arguments... arguments) {
    return (f.*member)(d.data, arguments...);
  };
}

}  // namespace

void bind_fits(py::module_& m) {
  std::vector<std::string> row_numbers;
  for (const auto& entry : numbers_of_row) row_numbers.emplace_back(entry.first);
  m.attr("row_numbers") = row_numbers;
  py::class_<scan_data>(m, "ScanData").def_static("counted", counted_data).def_static("measured", measured_data);
  m.def("read_scan", scan_from_file);
  bind_fit_results(m);
  bind_fit_settings(m);
  py::class_<fitter>(m, "Fitter")
      .def(py::init<const model&, const beams&, const std::vector<std::string>&, const fit_settings&>())
      .def("names", &fitter::names)
      .def("fit", on_data(&fitter::fit), without_gil{})
      .def("forecast", on_data(&fitter::forecast), without_gil{})
      .def("expected", on_data(&fitter::expected_values), without_gil{})
      .def("toys", on_data(&fitter::toys), without_gil{})
      .def("profile", on_data(&fitter::profile), without_gil{})
      .def("scale_shifts", on_data(&fitter::scale_shifts), without_gil{})
      .def("likelihood", on_data(&fitter::likelihood), without_gil{})
      .def("shifts", shifts_in_tuples, without_gil{})
      .def("contours", contours_in_tuples, without_gil{})
      .def("forecasts", forecasts_in_tuples, without_gil{})
      .def("curve", curve_of_fit, without_gil{})
      .def("optimise_scan", planned_scan);
}

}  // namespace qqbar::python
