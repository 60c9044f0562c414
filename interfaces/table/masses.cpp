#include "masses.hpp"

#include <qqbar/alpha_s.hpp>
#include <qqbar/width.hpp>

#include "interrupt.hpp"
#include "model.hpp"

namespace qqbar::runtime {
namespace {

template <class Work>
auto with_either_quark(const model& m, const Work& work) {
  return m.settings().is_top() ? work(m.top("")) : work(m.bottom(""));
}

using budget = detail::sum_rule_budget<gradient, any_bottom>;

}  // namespace

double alpha_s_of(const settings& s) {
  return std::visit([](const auto& p) { return alpha_s(p); }, s.parameters);
}

warning_list alpha_s_warnings_of(const settings& s) {
  warning_list list = mass_warnings_of(s);
  list.add(std::visit([](const auto& p) { return alpha_s_warnings(p); }, s.parameters));
  return list;
}

double top_width_of(const settings& s, std::optional<order> at) {
  return top_width(s.top("a width"), s.configuration.scheme, at);
}

double top_width_error_of(const settings& s, std::optional<order> at) {
  return top_width_error(s.top("a width"), s.configuration.scheme, at);
}

double tied_width_of(const settings& s) { return tied_top_width(s.top("a width"), s.configuration.scheme); }

warning_list top_width_warnings_of(const settings& s) {
  return top_width_warnings(s.top("a width"), s.configuration.scheme);
}

double converted_mass(const settings& s, const mass_definition& to) {
  return std::visit([&](const auto& p) { return convert_mass(p, s.configuration.scheme, to, s.configuration.order); },
                    s.parameters);
}

warning_list mass_warnings_of(const settings& s) {
  return std::visit([&](const auto& p) { return mass_warnings(p, s.configuration.scheme); }, s.parameters);
}

warning_list conversion_warnings_of(const settings& s, const mass_definition& to) {
  return std::visit([&](const auto& p) { return conversion_warnings(p, s.configuration.scheme, to); }, s.parameters);
}

settings for_levels(settings s) {
  std::visit([](auto& p) { p = detail::for_levels(p); }, s.parameters);
  return s;
}

double hyperfine_splitting_of(const model& m, int n) {
  return with_either_quark(m, [n](const auto& own) { return hyperfine_splitting(own, n); });
}

double leptonic_width_of(const model& m, int n) {
  return with_either_quark(m, [n](const auto& own) { return leptonic_width(own, n); });
}

warning_list level_warnings_of(const model& m, int n, spin of) {
  warning_list list = mass_warnings_of(m.settings());
  list.add(with_either_quark(
      m, [&](const auto& own) { return of == spin::singlet ? singlet_warnings(own, n) : own.level_warnings(n); }));
  return list;
}

warning_list leptonic_width_warnings_of(const model& m) {
  return with_either_quark(m, [](const auto& own) { return leptonic_width_warnings(own); });
}

level_mass mass_from_level_of(const model& m, const measured_level& level, warning_list& warnings) {
  const level_mass found =
      with_either_quark(m, [&](const auto& own) { return detail::mass_with_errors<gradient>(own, level); });
  settings solved = for_levels(m.settings());
  solved.set("mass", found.mass);
  warnings.add(with_either_quark(m, [&](const auto& own) { return measured_level_warnings(own, level); }));
  warnings.add(level_warnings_of(model{solved}, level.n, level.spin));
  return found;
}

moment_mass mass_from_moment_of(const model& m, const measured_moment& moment, warning_list& warnings) {
  const any_bottom& start = m.bottom("moments");
  const moment_mass found = detail::solve_for_mass<gradient>(start, moment);
  const any_bottom solved = start.with(detail::with_mass(start.parameters(), found.mass, moment));
  warnings.add(mass_warnings(solved.parameters(), solved.configuration().scheme));
  warnings.add(moment_number_warnings(moment.n));
  warnings.add(solved.moment_warnings(solved.moment(moment.n, moment.levels, moment.upper), moment.levels));
  return found;
}

sum_rule_result sum_rule_of(const model& m, const sum_rule_settings& recipe) {
  return budget{m.bottom("the sum rule"), recipe, interruption_point}.result();
}

mass_pair sum_rule_value_of(const model& m, const sum_rule_settings& recipe) {
  return budget{m.bottom("the sum rule"), recipe, interruption_point}.value();
}

}  // namespace qqbar::runtime
