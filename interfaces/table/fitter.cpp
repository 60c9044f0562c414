#include "fitter.hpp"

#include "masses.hpp"

#include <qqbar/fit.hpp>

namespace qqbar::runtime {
namespace {

using general_fitter = qqbar::fitter<any_top, free::mass, free::width, free::alpha_s, free::yukawa>;

std::string fit_name(const std::string& name) {
  return canonical(name) == "yukawa_factor" ? "yukawa" : canonical(name);
}

detail::fit_data as_fit_data(const scan_data& data) {
  if (const auto* points = std::get_if<0>(&data)) return {*points};
  if (const auto* counted = std::get_if<2>(&data)) return {counted->points};
  return {std::get<1>(data)};
}

}  // namespace

struct fitter::implementation {
  general_fitter general;
  std::vector<int> free;  ///< indices in the general fitter
  settings start;
  bool standard_model_width;

  numbers select(const general_fitter::vector& all) const {
    numbers chosen;
    for (const int k : free) chosen.push_back(all[k]);
    return chosen;
  }

  fit_report report(const general_fitter::result& r) const {
    fit_report out{{}, select(r.values), select(r.errors()), {}, r.chi2, r.degrees_of_freedom,
                   {}, r.fitted,         r.lowest_energy,    {}, {},     {},
                   {}};
    for (const int k : free) {
      out.names.push_back(r.names[k]);
      out.covariance.push_back(select(r.covariance.col(k)));
    }
    for (const auto& source : r.sources) out.sources.emplace_back(source.name, select(source.errors));
    return out;
  }
};

fitter::fitter(const model& start, const beams& b, const std::vector<std::string>& free, const fit_settings& settings) {
  fit_settings complete = settings;
  complete.fixed = general_fitter::names();
  std::vector<int> indices;
  for (const std::string& given : free) {
    const std::string name = fit_name(given);
    indices.push_back(detail::index_of(general_fitter::names(), name));
    const auto fixed = std::find(complete.fixed.begin(), complete.fixed.end(), name);
    if (fixed == complete.fixed.end())
      throw std::invalid_argument{"qqbar: the free parameter " + name + " is named twice"};
    complete.fixed.erase(fixed);
  }
  // A prior is only of use on a parameter that can move.
  for (prior& constraint : complete.priors) {
    constraint.parameter = fit_name(constraint.parameter);
    const auto fixed = std::find(complete.fixed.begin(), complete.fixed.end(), constraint.parameter);
    if (fixed == complete.fixed.end()) continue;
    indices.push_back(detail::index_of(general_fitter::names(), constraint.parameter));
    complete.fixed.erase(fixed);
  }
  if (indices.empty())
    throw std::invalid_argument{"qqbar: a fit needs a free parameter, among mass, width, alpha_s and yukawa"};
  own_ =
      std::make_shared<const implementation>(implementation{general_fitter{start.top("a fit of a scan"), b, complete},
                                                            indices, start.settings(), settings.standard_model_width});
}

fit_report fitter::fit(const scan_data& data) const { return own_->report(own_->general.fit(as_fit_data(data))); }

fit_report fitter::forecast(const scan_data& design) const {
  return own_->report(own_->general.forecast(as_fit_data(design)));
}

std::vector<scan_point> fitter::expected(const std::vector<scan_point>& design) const {
  return own_->general.expected(design);
}

std::pair<std::vector<fit_report>, int> fitter::toys(const scan_data& design, int count, std::uint64_t seed) const {
  const auto all = own_->general.toys(as_fit_data(design), count, seed);
  std::vector<fit_report> reports;
  reports.reserve(all.fits.size());
  for (const auto& result : all.fits) reports.push_back(own_->report(result));
  return {reports, all.failed};
}

numbers fitter::profile(const scan_data& data, const std::string& name, const numbers& values) const {
  return own_->general.profile(as_fit_data(data), fit_name(name), values);
}

std::vector<numbers> fitter::scale_shifts(const scan_data& data,
                                          const std::vector<std::pair<double, double>>& scales) const {
  std::vector<numbers> shifts;
  for (const auto& shift : own_->general.scale_shifts(as_fit_data(data), scales)) shifts.push_back(own_->select(shift));
  return shifts;
}

std::vector<scan_point> fitter::optimise_scan(const scan_request& request) const {
  scan_request own = request;
  own.parameter = fit_name(own.parameter);
  return own_->general.optimise_scan(own);
}

settings fitter::fitted_settings(const fit_report& report) const {
  settings s = own_->start;
  for (std::size_t k = 0; k < report.names.size(); ++k) {
    s.set(report.names[k] == "yukawa" ? "yukawa_factor" : report.names[k], report.values[k]);
  }
  if (own_->standard_model_width) s.set("width", top_width_of(s, order::n2lo));
  return s;
}

}  // namespace qqbar::runtime
