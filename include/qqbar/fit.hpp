// Fits, forecasts and toys of a top threshold scan, and the bottom mass from a moment. docs/fits.md.
#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include <qqbar/any_fitter.hpp>
#include <qqbar/beams.hpp>
#include <qqbar/fit_data.hpp>
#include <qqbar/free_parameters.hpp>
#include <qqbar/moment_fit.hpp>
#include <qqbar/top.hpp>
#include <qqbar/width.hpp>

namespace qqbar {

/// A fitter for free parameters that are known at compile time: it takes all their derivatives in one pass, and its
/// results have a fixed size. It has all other members of `any_fitter` too.
///
/// `Model` is a `top`, an `any_top`, or any source for the beams that has `parameters()` and `with(parameters)`, and
/// whose parameters have a `scalar_cast`.
template <class Model, class... Free>
class fitter : public any_fitter {
 public:
  static constexpr int size = sizeof...(Free);
  static_assert(size > 0, "qqbar: a fitter needs at least one free parameter");
  using result = fit_result<size>;
  using vector = typename result::vector;

  struct toy_results {
    std::vector<result> fits;
    int failed = 0;  ///< toys that threw a fit_error
  };

  /// The model holds the start of a fit, the truth of forecasts and toys, and all that is not free.
  explicit fitter(const Model& model, const beams& b = {}, const fit_settings& settings = {})
      : any_fitter{
            detail::fit_setup{detail::make_source(model, options{}, options::described(), b, settings), settings}} {}

  static std::vector<std::string> names() { return {Free::name...}; }

  /// Throws a fit_error, which names the parameters, if it does not converge or the data cannot separate them.
  result fit(const any_scan& data) const { return result_of(setup().fit(data, false)); }

  /// The expected errors. It ignores the counts or the values of the data, and the centres of the priors.
  result forecast(const any_scan& design) const { return result_of(setup().forecast(design, false)); }

  /// The same two with warnings, impacts, pulls, fitted factors and the MSbar mass.
  fit_report report(const any_scan& data) const { return any_fitter::fit(data); }
  fit_report forecast_report(const any_scan& design) const { return any_fitter::forecast(design); }

  /// Fits of simulated data, in which the priors and the calibrations fluctuate too.
  toy_results toys(const any_scan& design, int count, std::uint64_t seed) const {
    const any_fitter::toy_results all = any_fitter::toys(design, count, seed);
    toy_results own{{}, all.failed};
    for (const fit_report& toy : all.fits) own.fits.push_back(result_of(toy));
    return own;
  }

  /// How the fitted values move if the prediction is made with each pair (mu, mu_w).
  std::vector<vector> scale_shifts(const any_scan& data, const std::vector<std::pair<double, double>>& scales) const {
    std::vector<vector> all;
    for (const std::vector<double>& shift : any_fitter::scale_shifts(data, scales)) all.push_back(head(shift));
    return all;
  }

 private:
  using options = detail::options_by_type<Free...>;

  static vector head(const std::vector<double>& numbers) { return Eigen::Map<const vector>{numbers.data()}; }

  static result result_of(const fit_report& r) {
    result own{names(), head(r.values), {}, r.chi2, r.degrees_of_freedom, {}, r.fitted, r.lowest_energy};
    for (int k = 0; k < size; ++k) own.covariance.col(k) = head(r.covariance[k]);
    for (const auto& [name, errors] : r.sources) own.sources.push_back({name, head(errors)});
    return own;
  }
};

}  // namespace qqbar
