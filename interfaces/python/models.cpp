// Every observable shows its warnings.
#include "models.hpp"

#include <algorithm>

#include "../table/masses.hpp"
#include "warnings.hpp"

namespace qqbar::python {
namespace {

using number_pair = std::pair<double, double>;
using name_list = std::vector<std::string>;

double one_cross_section(const model& own, double sqrt_s) {
  const double value = own.common().cross_section(sqrt_s);
  show(own.common().warnings(&sqrt_s, 1, &value));
  show(runtime::mass_warnings_of(own.settings()));
  return value;
}

array observed_array(const model& own, const beams& b, const array& sqrt_s) {
  return as_array(released([&, energies = copied(sqrt_s)] {
    numbers values = own.observed(b, energies);
    show(own.warnings(b, energies, values));
    return values;
  }));
}

array through_prepared(const model& own, const prepared_beams& prepared) {
  return as_array(released([&] {
    numbers values = own.observed(prepared);
    show(own.warnings(prepared.beams(), prepared.energies(), values));
    return values;
  }));
}

std::pair<array, array> derivatives_through_prepared(const model& own, const prepared_beams& prepared,
                                                     const name_list& names) {
  const runtime::linearised result = released([&] { return own.with_derivatives(prepared, names); });
  show(own.warnings(prepared.beams(), prepared.energies(), result.values));
  return {as_array(result.values), as_array(result.slopes)};
}

array jacobian_array(const model& own, const beams& b, const array& sqrt_s, const name_list& names) {
  const numbers energies = copied(sqrt_s);
  const runtime::linearised result = released([&] { return own.with_derivatives(b, energies, names); });
  show(own.warnings(b, energies, result.values));
  return as_array(result.slopes);
}

array r_ratio_array(const model& own, const array& sqrt_s) {
  return as_array(released([&, energies = copied(sqrt_s)] {
    numbers ratios(energies.size());
    for (std::size_t i = 0; i < energies.size(); ++i) {
      if (i % 16 == 0) runtime::interruption_point();
      ratios[i] = own.common().r_ratio(energies[i]);
    }
    // Only a negative value is quoted, and then it must be in pb.
    const bool negative = std::any_of(ratios.begin(), ratios.end(), [](double r) { return r < 0; });
    show(own.warnings({}, energies, negative ? own.observed({}, energies) : ratios));
    return ratios;
  }));
}

array band_table(const model& own, const beams& b, const array& sqrt_s, number_pair mu,
                 std::optional<number_pair> mu_w) {
  scale_variation scales{{mu.first, mu.second}};
  if (mu_w) scales.mu_w = {mu_w->first, mu_w->second};
  return table_of<5>(released([&, energies = copied(sqrt_s)] {
    std::vector<band<>> bands = own.scale_band(b, energies, scales);
    show(own.warnings(b, energies, bands));
    return bands;
  }));
}

array breakdown_table(const model& own, const array& sqrt_s) {
  return table_of<5>(released([&, energies = copied(sqrt_s)] {
    std::vector<cross_section_parts<>> rows;
    numbers totals;
    for (const double q : energies) {
      runtime::interruption_point();
      const cross_section_breakdown<> parts = own.breakdown(q);
      rows.insert(rows.end(), parts.by_order.begin(), parts.by_order.end());
      totals.push_back(parts.total.sum());
    }
    show(own.warnings({}, energies, totals));
    return rows;
  }));
}

/// For an observable that derives from the cross section, and so has its warnings.
template <auto Observable>
auto derived_values(const model& own, const beams& b, const array& sqrt_s) {
  return released([&, energies = copied(sqrt_s)] {
    auto values = (own.*Observable)(b, energies);
    show(own.warnings(b, energies, own.observed(b, energies)));
    return values;
  });
}

template <auto Observable>
array derived_array(const model& own, const beams& b, const array& sqrt_s) {
  return as_array(derived_values<Observable>(own, b, sqrt_s));
}

array split_table(const model& own, const beams& b, const array& sqrt_s) {
  return table_of<4>(derived_values<&model::split>(own, b, sqrt_s));
}

template <auto Observable>
double of_level(const model& own, int n) {
  const double value = (own.common().*Observable)(n);
  show(runtime::level_warnings_of(own, n, spin::triplet));
  return value;
}

std::tuple<double, double, double> moment_tuple(const model& own, int n, int levels, std::optional<double> upper) {
  const moment_parts<> parts = own.bottom("moments").moment(n, levels, upper);
  show(own.bottom("moments").moment_warnings(parts, levels));
  show(moment_number_warnings(n));
  show(runtime::mass_warnings_of(own.settings()));
  return {parts.resonances, parts.continuum, parts.total};
}

std::tuple<double, double, double, double> moment_mass_tuple(const model& own, int n, double value, double error,
                                                             int levels, std::optional<double> upper) {
  warning_list warnings;
  const moment_mass r = runtime::mass_from_moment_of(own, {n, value, error, levels, upper}, warnings);
  show(warnings);
  return {r.mass, r.error, r.msbar_mass, r.msbar_error};
}

double pole_mass_of(const model& own) {
  show(runtime::conversion_warnings_of(own.settings(), {scheme::pole}));
  return own.common().pole_mass();
}

number_pair as_pair(const energy_range& range) { return {range.low, range.high}; }

}  // namespace

void bind_models(py::module_& m) {
  using common = basic_model<double>;
  const auto prepare = [](const model& own, const beams& b, const array& sqrt_s) {
    return released([&, energies = copied(sqrt_s)] { return own.prepare(b, energies); });
  };
  py::class_<model>(m, "Model")
      .def(py::init<const settings&>(), without_gil{})
      .def("cross_section", one_cross_section)
      .def("observed", observed_array)
      .def("prepare", prepare)
      .def("through", through_prepared)
      .def("derivatives_through", derivatives_through_prepared)
      .def("lowest_energy", &model::lowest_energy, without_gil{})
      .def("r_ratios", r_ratio_array)
      .def("jacobian", jacobian_array)
      .def("scale_band", band_table)
      .def("breakdown", breakdown_table)
      .def("left_right_asymmetry", derived_array<&model::left_right_asymmetry>)
      .def("split", split_table)
      .def("continuum_error", derived_array<&model::continuum_error>)
      .def("threshold_range", [](const model& own) { return as_pair(own.common().threshold_range()); })
      .def("pole_mass", pole_mass_of)
      .def("alpha_s", [](const model& own) { return own.common().alpha_s(); })
      .def("valid_range", [](const model& own) { return as_pair(own.common().valid_range()); })
      .def("energy_level", of_level<&common::energy_level>, without_gil{})
      .def("residue", of_level<&common::residue>, without_gil{})
      .def("wave_function_squared", of_level<&common::wave_function_squared>, without_gil{})
      .def("moment", moment_tuple, without_gil{})
      .def("mass_from_moment", moment_mass_tuple, without_gil{});
}

}  // namespace qqbar::python
