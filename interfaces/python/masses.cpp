#include "../table/masses.hpp"

#include <qqbar/running.hpp>

#include "../cli/masses/sum_rule_plot.hpp"
#include "../files/moment_files.hpp"
#include "../system/output_file.hpp"
#include "binding.hpp"
#include "warnings.hpp"

namespace qqbar::python {
namespace {

std::optional<order> order_or_highest(const std::optional<std::string>& name) {
  return name ? std::optional{choice<order>("order", *name)} : std::nullopt;
}

template <class Result>
std::tuple<double, double, double, double> mass_tuple(const Result& r) {
  return {r.mass, r.error, r.msbar_mass, r.msbar_error};
}

void bind_conversions(py::module_& m) {
  m.def("alpha_s_of", [](const settings& s) {
    show(runtime::alpha_s_warnings_of(s));
    return runtime::alpha_s_of(s);
  });
  m.def("read_measurement", &runtime::read_quantity);
  m.def("top_width_of", [](const settings& s, const std::optional<std::string>& at, bool error) {
    const double value = (error ? runtime::top_width_error_of : runtime::top_width_of)(s, order_or_highest(at));
    show(runtime::top_width_warnings_of(s));
    return value;
  });
  m.def("converted_mass", [](const settings& s, const std::string& name, std::optional<double> scale) {
    const mass_definition to{parse_choice<scheme>("to", runtime::scheme_name(name)), scale};
    const double mass = released([&] { return runtime::converted_mass(s, to); });
    show(runtime::conversion_warnings_of(s, to));
    return mass;
  });
}

void bind_running(py::module_& m) {
  using flavours = std::optional<int>;
  using scale = std::optional<double>;
  const auto create = [](double alpha_s, double mu, flavours count, int loops, double factor, double charm,
                         double bottom, double top) {
    return running<>{{alpha_s, mu, count, loops, factor, charm, bottom, top}};
  };
  const auto at_each = [](const array& mu, const auto& value_at) {
    numbers values = copied(mu);
    warning_list warnings;
    released([&] {
      for (double& value : values) {
        runtime::interruption_point();
        value = value_at(value, warnings);
      }
    });
    show(warnings);
    return as_array(values);
  };
  py::class_<running<>>(m, "Running")
      .def(py::init(create))
      .def("alpha_s",
           [at_each](const running<>& own, const array& mu, flavours count) {
             return at_each(mu, [&](double at, warning_list& warnings) {
               warnings.add(own.warnings(at, count));
               return own.alpha_s(at, count);
             });
           })
      .def("mass",
           [at_each](const running<>& own, double mass, scale given_at, flavours given_with, const array& mu,
                     flavours count) {
             return at_each(mu, [&](double at, warning_list& warnings) {
               const quoted_mass<> given{mass, given_at, given_with};
               warnings.add(own.mass_warnings(given, at, count));
               return own.mass(given, at, count);
             });
           })
      .def("mass_at_own_scale", [](const running<>& own, double mass, scale given_at, flavours given_with) {
        const quoted_mass<> given{mass, given_at, given_with};
        const double found = own.mass_at_own_scale(given);
        show(own.mass_warnings(given, found));
        return found;
      });
}

void bind_levels(py::module_& m) {
  m.def("hyperfine_splitting", [](const model& own, int n) {
    const double splitting = runtime::hyperfine_splitting_of(own, n);
    show(runtime::level_warnings_of(own, n, spin::singlet));
    return splitting;
  });
  m.def("singlet_level", [](const model& own, int n) {
    const double level =
        released([&] { return own.common().energy_level(n) - runtime::hyperfine_splitting_of(own, n); });
    show(runtime::level_warnings_of(own, n, spin::singlet));
    return level;
  });
  m.def("leptonic_width", [](const model& own, int n) {
    const double width = released([&] { return runtime::leptonic_width_of(own, n); });
    show(runtime::level_warnings_of(own, n, spin::triplet));
    show(runtime::leptonic_width_warnings_of(own));
    return width;
  });
  m.def("mass_from_level", [](const model& own, int n, double mass, double error, const std::string& of) {
    warning_list warnings;
    const measured_level level{n, mass, error, choice<spin>("spin", of)};
    const level_mass found = released([&] { return runtime::mass_from_level_of(own, level, warnings); });
    show(warnings);
    return mass_tuple(found);
  });
  m.def("mass_from_moment",
        [](const model& own, int n, double value, double error, int levels, std::optional<double> upper, bool tie_mu) {
          warning_list warnings;
          const moment_mass found = released([&] {
            return runtime::mass_from_moment_of(own, {n, value, error, levels, upper, tie_mu}, warnings);
          });
          show(warnings);
          return mass_tuple(found);
        });
}

void bind_moment_data(py::module_& m) {
  const auto from_file = [](auto read) {
    return [read](const std::string& path) {
      warning_list warnings;
      const auto rows = read(path, warnings);
      show(warnings);
      return table_of<sizeof(rows[0]) / sizeof(double)>(rows);
    };
  };
  m.def("read_resonances", from_file(runtime::read_resonances));
  m.def("read_ratio_bins", from_file(runtime::read_ratio_bins));
  m.def("bins_from_points", [](const array& points) {
    return table_of<5>(bins_from_points(rows_of<ratio_point>(points, std::make_index_sequence<4>{})));
  });
  const auto create = [](const std::optional<array>& resonances, const std::optional<array>& bins, double tail,
                         double tail_error, double alpha) {
    moment_data data;
    if (resonances) data.resonances = rows_of<resonance>(*resonances, std::make_index_sequence<4>{});
    if (bins) data.bins = rows_of<ratio_bin>(*bins, std::make_index_sequence<5>{});
    return measured_moments{{std::move(data.resonances), std::move(data.bins), tail, tail_error, alpha}};
  };
  py::class_<measured_moments>(m, "MeasuredMoments")
      .def(py::init(create))
      .def("resonances", [](const measured_moments& own) { return table_of<4>(own.data().resonances); })
      .def("bins", [](const measured_moments& own) { return table_of<5>(own.data().bins); })
      .def("moment",
           [](const measured_moments& own, int n) {
             const moment_measurement r = own(n);
             show(own.warnings());
             return std::tuple{r.n, r.resonances, r.continuum, r.total, r.error};
           })
      .def("covariance", [](const measured_moments& own, const std::vector<int>& n) {
        show(own.warnings());
        return as_array(own.covariance(n));
      });
}

void bind_sum_rule(py::module_& m) {
  using recipe = sum_rule_settings;
  py::class_<recipe>(m, "SumRuleSettings")
      .def(py::init([](const measured_moments& moments) { return recipe{moments.data()}; }))
      .def_readwrite("n", &recipe::n)
      .def_readwrite("levels", &recipe::levels)
      .def_readwrite("upper", &recipe::upper)
      .def_readwrite("tie_mu", &recipe::tie_mu)
      .def_readwrite("vary_mu", &recipe::vary_mu)
      .def_readwrite("alpha_s_error", &recipe::alpha_s_error)
      .def_readwrite("fewer_levels", &recipe::fewer_levels)
      .def_readwrite("vary_scheme_scale", &recipe::vary_scheme_scale)
      .def_readwrite("vary_conversion_mu", &recipe::vary_conversion_mu)
      .def_readwrite("charm_error", &recipe::charm_error)
      .def_readwrite("vary_n", &recipe::vary_n);
  m.def("sum_rule_charm", [] {
    constexpr bottom_parameters<> p = sum_rule_parameters();
    return std::tuple{p.light_mass, p.light_mass_scale, p.double_light_insertion};
  });
  m.def("sum_rule", [](const model& own, const recipe& settings) {
    sum_rule_result r = released([&] { return runtime::sum_rule_of(own, settings); });
    show(r.warnings);
    r.errors.push_back(r.total);
    std::vector<std::tuple<std::string, double, double, double, double>> errors;
    for (const sum_rule_error& e : r.errors)
      errors.emplace_back(e.source, e.up.mass, e.down.mass, e.up.msbar_mass, e.down.msbar_mass);
    return std::tuple{r.value.mass, r.value.msbar_mass, r.moment.total, r.moment.error, errors};
  });
  m.def("plot_sum_rule", [](const model& own, const recipe& settings, const numbers& mu, const std::vector<int>& n,
                            const std::string& path, const std::string& title) {
    own.bottom("the sum rule");
    detail::tool::require_writable(path);
    const cli::sum_rule_curves curves =
        released([&] { return cli::trace_sum_rule(own.settings(), settings, mu, n, 1); });
    show(curves.warnings);
    detail::tool::write_whole_file(path, cli::to_svg(curves, own.settings(), settings, title));
  });
}

}  // namespace

void bind_masses(py::module_& m) {
  bind_conversions(m);
  bind_running(m);
  bind_levels(m);
  bind_moment_data(m);
  bind_sum_rule(m);
}

}  // namespace qqbar::python
