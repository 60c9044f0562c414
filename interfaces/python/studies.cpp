// Studies from cards. All the work is that of the command line.
#include "../cli/data.hpp"
#include "../cli/study/figures.hpp"
#include "../cli/study/options.hpp"
#include "../cli/study/report_folder.hpp"
#include "../cli/study/rows.hpp"
#include "../cli/study/tables.hpp"
#include "binding.hpp"
#include "fits.hpp"
#include "warnings.hpp"

namespace qqbar::python {
namespace {

using namespace py::literals;
using keywords = std::vector<std::pair<std::string, std::vector<std::string>>>;

/// The options of a study, with its card merged in.
struct study_input {
  study_input(const keywords& given, bool is_fit) : measured{is_fit}, command{cli::study_command(is_fit)} {
    // A fit takes the options of a scan too, to warn of those that its data lack.
    const std::vector<cli::argument> known = cli::joined(command.options, {cli::forecast_options()});
    for (const auto& [name, values] : given) args.add(cli::option_named(known, name, "a study"), values);
    cli::apply_card(args, command);
  }

  /// Runs `work` without the GIL, and then shows its warnings, also if it fails.
  template <class Work>
  auto with_warnings(const Work& work) {
    const cli::warning_capture capture;
    const auto show_all = [&] {
      for (const std::string& note : args.notes) cli::warn(note);
      show(warnings = capture.warnings);
    };
    std::optional<decltype(work())> result;
    try {
      result = released(work);
    } catch (const std::exception&) {
      show_all();
      throw;
    }
    show_all();
    return std::move(*result);
  }

  cli::described_study describe(const scan_data* rows) const {
    return cli::describe_study(args, measured, rows != nullptr ? std::optional{rows->data} : std::nullopt);
  }

  bool measured;
  cli::command command;
  cli::arguments args;
  warning_list warnings;
};

/// Whether the option `data` names a measurement, not only the points of a plan.
bool names_measured_data(const cli::arguments& args) {
  if (!cli::takes_rows_from_file(args)) return false;
  const runtime::scan_file file = cli::read_scan_file(args.required("data"), args.text("covariance"));
  return file.points.empty() || file.has_counts;
}

struct study_output {
  study_input input;
  cli::finished_study done;
};

py::dict table_as_dict(const std::vector<cli::column>& table) {
  py::dict columns;
  for (const cli::column& c : table) {
    py::list words;
    for (std::size_t i = 0; !c.labels.empty() && i < c.values.size(); ++i)
      words.append(c.labels[static_cast<std::size_t>(c.values[i])]);
    columns[py::str(c.name)] = c.labels.empty() ? py::object{as_array(c.values)} : py::object{words};
  }
  return columns;
}

py::dict tables_of_study(const study_output& out) {
  py::dict tables;
  for (const cli::section& s : cli::sections_of(out.done.found))
    tables[py::str(s.name)] = table_as_dict(cli::table_of({s}, out.done.found.fit, out.done.names));
  for (const auto& [name, table] : out.done.result.further_tables) tables[py::str(name)] = table_as_dict(table);
  return tables;
}

py::list series_as_list(const std::vector<cli::data_points>& all) {
  py::list list;
  for (const cli::data_points& d : all) {
    if (!d.x.empty())
      list.append(py::dict("label"_a = d.label, "x"_a = d.x, "y"_a = d.y, "error"_a = d.error, "colour"_a = d.colour));
  }
  return list;
}

py::dict figure_as_dict(const cli::figure& f) {
  py::list curves;
  for (const cli::curve& c : f.curves) {
    curves.append(py::dict("label"_a = c.label, "x"_a = c.x, "y"_a = c.y, "colour"_a = c.colour, "filled"_a = c.filled,
                           "marked"_a = c.marked));
  }
  std::vector<cli::data_points> series{f.data};
  series.insert(series.end(), f.series.begin(), f.series.end());
  return py::dict("curves"_a = curves, "series"_a = series_as_list(series), "ratios"_a = series_as_list(f.ratios),
                  "notes"_a = f.notes, "x_label"_a = f.x_label, "y_label"_a = f.y_label,
                  "ratio_label"_a = f.ratio_label, "from_zero"_a = f.from_zero, "log_x"_a = f.log_x);
}

py::dict figure_as_dict(const cli::bar_chart& chart) {
  py::list panels;
  for (const cli::bar_chart::panel& panel : chart.panels) panels.append(py::make_tuple(panel.x_label, panel.values));
  return py::dict("rows"_a = chart.rows, "panels"_a = panels);
}

py::dict figures_of_study(const study_output& out) {
  const cli::finished_study& done = out.done;
  py::dict all;
  for (const auto& [name, drawing] :
       released([&] { return cli::figures_of(done.fitter, done.asked, done.found, done.names); }))
    all[py::str(name)] = std::visit([](const auto& own) { return figure_as_dict(own); }, drawing);
  return all;
}

/// The kind of each option that is no mere instruction for the output.
std::map<std::string, std::string> kinds_of_study_options(bool measured) {
  using kind = cli::argument::kind;
  std::map<std::string, std::string> kinds;
  for (const cli::argument& a : cli::study_command(measured).options) {
    if (a.name == "output" || a.name == "format" || a.name == "plot" || a.name == "report" || a.name == "quiet")
      continue;
    kinds[a.name] = a.type == kind::table                               ? "table"
                    : a.type == kind::keyed || a.type == kind::repeated ? "several"
                                                                        : "one";
  }
  return kinds;
}

}  // namespace

void bind_studies(py::module_& m) {
  m.def("study_options", kinds_of_study_options);
  py::class_<study_output>(m, "FinishedStudy")
      .def(py::init([](const keywords& given, bool measured, const scan_data* rows) {
        study_input input{given, measured};
        cli::finished_study done =
            input.with_warnings([&] { return cli::carry_out(input.args, input.describe(rows)); });
        return study_output{std::move(input), std::move(done)};
      }))
      .def("fit", [](const study_output& out) { return out.done.found.fit; })
      .def("settings", [](const study_output& out) { return out.done.result.settings; })
      .def("results", [](const study_output& out) { return out.done.result.results; })
      .def("tables", tables_of_study)
      .def("figures", figures_of_study)
      .def(
          "write_report",
          [](const study_output& out, const std::string& folder) {
            cli::require_report_folder("folder", folder);
            cli::write_report(folder, out.done, {out.input.args, out.input.command.options, out.input.warnings});
          },
          without_gil{});
  m.def("study_likelihood", [](const keywords& given, bool measured, const scan_data* rows, bool with_nuisances) {
    study_input input{given, measured};
    return input.with_warnings([&] {
      input.measured = measured || names_measured_data(input.args);
      const cli::described_study own = input.describe(rows);
      return own.fitter.likelihood(input.measured ? own.rows : own.fitter.expected_data(own.rows), with_nuisances);
    });
  });
}

}  // namespace qqbar::python
