#include "fitter.hpp"

#include <qqbar/any_fitter.hpp>

#include "interrupt.hpp"

namespace qqbar::runtime {
namespace {

/// What follows a colon names a final state or group, or a parameter after "prior:".
std::string fit_name(const std::string& given) {
  const std::size_t colon = std::min(given.find(':'), given.size());
  const std::string head = canonical(given.substr(0, colon));
  if (head == "prior" && colon < given.size()) return "prior:" + fit_name(given.substr(colon + 1));
  return detail::fit_name(head) + given.substr(colon);
}

std::vector<std::string> fit_names(std::vector<std::string> names) {
  for (std::string& name : names) name = fit_name(name);
  return names;
}

detail::fit_data as_fit_data(const scan_data& data) {
  return std::visit([](const auto& own) { return detail::fit_data{own}; }, data);
}

template <class Choice>
Choice choice_named(const char* what, const std::vector<std::string>& names, const std::string& name) {
  const auto found = std::find(names.begin(), names.end(), canonical(name));
  if (found != names.end()) return static_cast<Choice>(found - names.begin());
  throw std::invalid_argument{"qqbar: " + std::string{what} + " = " + name + ", must be one of " +
                              detail::joined(names)};
}

}  // namespace

variation variation_of(const settings& start, const std::vector<std::pair<std::string, value>>& options) {
  start.top("a variation of a fit");
  variation v;
  settings changed = start;
  for (const auto& [name, setting] : options) {
    const std::string option = fit_name(name) == "yukawa" ? "yukawa_factor" : name;
    changed.set(option, setting);
    v.name += (v.name.empty() ? "" : ", ") + canonical(name) + " = " + to_text(setting);
  }
  const configuration &own = changed.configuration, &nominal = start.configuration;
  if (own.order != nominal.order || own.scheme != nominal.scheme || own.channel != nominal.channel)
    v.configuration = own;
  v.change = [start, options](top_parameters<>& p) {
    settings s = start;
    s.parameters = p;
    for (const auto& [name, setting] : options) s.set(fit_name(name) == "yukawa" ? "yukawa_factor" : name, setting);
    p = s.top("a variation of a fit");
  };
  return v;
}

acts_on acts_on_named(const std::string& name) {
  std::vector<std::string> names;
  for (const detail::kind_info& kind : detail::kind_infos) names.emplace_back(kind.name);
  return choice_named<acts_on>("quantity of a nuisance", names, name);
}

common_to common_to_named(const std::string& name) {
  return choice_named<common_to>("scope of a nuisance", {"all", "point", "final_state", "group"}, name);
}

struct fitter::implementation {
  any_fitter study;
  settings start;
  fit_settings used;
};

fitter::fitter(const model& start, const beams& b, const std::vector<std::string>& free, const fit_settings& settings) {
  fit_settings own = settings;
  for (prior& constraint : own.priors) constraint.parameter = fit_name(constraint.parameter);
  if (!own.poll) own.poll = interruption_point;
  own_ = std::make_shared<const implementation>(
      implementation{{start.top("a fit of a scan"), fit_names(free), b, own}, start.settings(), own});
}

std::vector<std::string> fitter::names() const { return own_->study.names(); }

fit_report fitter::fit(const scan_data& data) const { return own_->study.fit(as_fit_data(data)); }

fit_report fitter::forecast(const scan_data& design) const { return own_->study.forecast(as_fit_data(design)); }

std::vector<scan_point> fitter::expected(const std::vector<scan_point>& design) const {
  return own_->study.expected(design);
}

numbers fitter::expected_values(const scan_data& design) const {
  return own_->study.expected_values(as_fit_data(design));
}

scan_data fitter::expected_data(const scan_data& design) const {
  if (const auto* points = std::get_if<std::vector<scan_point>>(&design)) return expected(*points);
  if (const auto* events = std::get_if<counted_events>(&design)) return own_->study.expected_data(*events);
  return own_->study.expected_data(std::get<measured_cross_sections>(design));
}

std::pair<std::vector<fit_report>, int> fitter::toys(const scan_data& design, int count, std::uint64_t seed) const {
  any_fitter::toy_results all = own_->study.toys(as_fit_data(design), count, seed);
  return {std::move(all.fits), all.failed};
}

numbers fitter::profile(const scan_data& data, const std::string& name, const numbers& values) const {
  return own_->study.profile(as_fit_data(data), fit_name(name), values);
}

std::vector<contour_line> fitter::contours(const scan_data& data, const std::string& x, const std::string& y,
                                           const numbers& rises, int points) const {
  return own_->study.contours(as_fit_data(data), fit_name(x), fit_name(y), rises, points);
}

theory_shifts fitter::shifts(const scan_data& data, const std::vector<variation>& variations) const {
  return own_->study.shifts(as_fit_data(data), variations);
}

std::vector<numbers> fitter::scale_shifts(const scan_data& data,
                                          const std::vector<std::pair<double, double>>& scales) const {
  return own_->study.scale_shifts(as_fit_data(data), scales);
}

std::vector<forecast_step> fitter::forecasts(const scan_data& design, const std::string& setting,
                                             const numbers& values) const {
  return own_->study.forecasts(as_fit_data(design), fit_name(setting), values);
}

std::vector<scan_point> fitter::optimise_scan(const scan_request& request) const {
  scan_request own = request;
  own.parameter = fit_name(own.parameter);
  own.parameters = fit_names(own.parameters);
  return own_->study.optimise_scan(own);
}

fit_function fitter::likelihood(const scan_data& data, bool with_nuisances) const {
  scan_likelihood own = own_->study.likelihood(as_fit_data(data), with_nuisances);
  fit_function function{own.names(), own.start(), own.errors(), {}};
  function.evaluate = [own = std::move(own)](const numbers& values) mutable { return own.value_and_gradient(values); };
  return function;
}

settings fitter::fitted_settings(const fit_report& report) const {
  settings s = own_->start;
  auto& p = std::get<top_parameters<>>(s.parameters);
  for (std::size_t k = 0; k < report.names.size(); ++k) {
    if (report.names[k] != "msbar_mass" && !detail::factor_named(report.names[k]))
      detail::real_option_named(p, report.names[k]) = report.values[k];
  }
  if (!own_->used.standard_model_width) return s;
  p.width = tied_top_width(p, s.configuration.scheme);
  const double error = own_->used.width_theory_error ? tied_top_width_error(p, s.configuration.scheme)
                                                     : own_->used.width_error * p.width;
  if (error > 0) p.width += error * report.pulls.at(0).value;
  return s;
}

numbers fitter::curve(const fit_report& report, const numbers& sqrt_s, const row_details& row) const {
  return own_->study.curve(report, sqrt_s, row);
}

}  // namespace qqbar::runtime
