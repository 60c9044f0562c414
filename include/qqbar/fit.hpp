// Fits, forecasts and toys of a top threshold scan, and the bottom mass from a moment. docs/fits.md.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <qqbar/beams.hpp>
#include <qqbar/detail/fit/study.hpp>
#include <qqbar/fit_data.hpp>
#include <qqbar/moment_fit.hpp>
#include <qqbar/top.hpp>
#include <qqbar/width.hpp>

/// The parameters that a fit can vary. Any type with these three members will do.
namespace qqbar::free {

#define QQBAR_FREE_PARAMETER(tag, member, step)    \
  struct tag {                                     \
    static constexpr const char* name = #tag;      \
    static constexpr double longest_step = (step); \
    template <class Parameters>                    \
    static auto& in(Parameters& p) {               \
      return p.member;                             \
    }                                              \
  }

QQBAR_FREE_PARAMETER(mass, mass, 0.5);
QQBAR_FREE_PARAMETER(width, width, 0.4);
QQBAR_FREE_PARAMETER(alpha_s, alpha_s, 0.01);
QQBAR_FREE_PARAMETER(yukawa, yukawa_factor, 0.5);
QQBAR_FREE_PARAMETER(m_higgs, m_higgs, 30);
QQBAR_FREE_PARAMETER(m_w, m_w, 2);

#undef QQBAR_FREE_PARAMETER

}  // namespace qqbar::free

namespace qqbar {

/// `Model` is a `top` or `any_top`. Wherever it takes data, they are a vector of `scan_point` or
/// `measured_cross_sections`.
template <class Model, class... Free>
class fitter {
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
  explicit fitter(const Model& model, beams b = {}, fit_settings settings = {})
      : model_{model}, beams_{std::move(b)}, settings_{std::move(settings)} {
    const top_parameters<> p = scalar_cast<double>(model.parameters());
    parameters_ = {detail::fit_parameter{Free::name, Free::in(p), Free::longest_step}...};
    for (const std::string& name : settings_.fixed) parameter(name).fixed = true;
    for (prior constraint : settings_.priors) add_prior(constraint);
    check_settings();
    range_ = detail::folding_range(complete(p), beams_);
  }

  static std::vector<std::string> names() { return {Free::name...}; }

  /// Throws a fit_error, which names the parameters, if it does not converge or the data cannot separate them.
  result fit(const detail::fit_data& data) const {
    const detail::fit_problem problem = problem_for(data);
    return with_cut(detail::result_of<size>(problem, detail::best_minimum(problem)));
  }

  /// The expected errors. It ignores the counts or the values of the data, and the centres of the priors.
  result forecast(const detail::fit_data& design) const {
    const detail::fit_problem problem = problem_for(design);
    auto e = problem.evaluate(problem.start());
    e.chi2 = 0;
    return with_cut(detail::result_of<size>(problem, e));
  }

  /// The points with their expected counts.
  std::vector<scan_point> expected(std::vector<scan_point> design) const {
    const detail::fit_problem problem = problem_for(design);
    const auto e = problem.evaluate(problem.start());
    problem.require_positive(e);
    for (std::size_t i = 0; i < design.size(); ++i) design[i].counts = e.expected[static_cast<Eigen::Index>(i)];
    return design;
  }

  /// Fits of simulated data, in which the priors and the calibrations fluctuate too.
  toy_results toys(const detail::fit_data& design, int count, std::uint64_t seed) const {
    detail::require_between("number of toys", count, "", 0, 1e6);
    detail::fit_problem problem = problem_for(design);
    const auto truth = problem.evaluate(problem.start());
    detail::result_of<size>(problem, truth);  // a design that cannot work fails once
    std::mt19937_64 engine{seed};
    toy_results all;
    for (int i = 0; i < count; ++i) {
      detail::fluctuate(problem, truth.expected, engine);
      try {
        all.fits.push_back(with_cut(detail::result_of<size>(problem, problem.minimise(truth.state))));
      } catch (const fit_error&) {
        ++all.failed;
      }
    }
    return all;
  }

  /// The rise of chi^2 with one parameter held at each of the values, and all others fitted.
  std::vector<double> profile(const detail::fit_data& data, const std::string& name,
                              const std::vector<double>& values) const {
    const int k = detail::index_of(names(), name);
    detail::fit_problem problem = problem_for(data);
    const auto best = detail::best_minimum(problem);
    problem.parameters[k].fixed = true;
    std::vector<double> rise;
    for (const double value : values) {
      Eigen::VectorXd start = best.state;
      start[k] = value;
      rise.push_back(problem.minimise(start).chi2 - best.chi2);
    }
    return rise;
  }

  /// How the fitted values move if the prediction is made with each pair (mu, mu_w).
  std::vector<vector> scale_shifts(const detail::fit_data& data,
                                   const std::vector<std::pair<double, double>>& scales) const {
    const vector central = fit(data).values;
    std::vector<vector> shifts;
    for (const auto& [mu, mu_w] : scales) {
      auto p = model_.parameters();
      p.mu = mu;
      p.mu_w = mu_w;
      shifts.push_back(fitter{model_.with(p), beams_, settings_}.fit(data).values - central);
    }
    return shifts;
  }

  /// The points and luminosities that measure one parameter best.
  std::vector<scan_point> optimise_scan(const scan_request& request) const {
    const int k = detail::index_of(names(), request.parameter);
    if (parameters_[k].fixed)
      throw std::invalid_argument{"qqbar: parameter = " + request.parameter + ", must not be fixed"};
    std::vector<scan_point> candidates;
    for (const double q : request.candidates)
      candidates.push_back({q, request.inverse_fb, request.efficiency, request.background});
    detail::fit_problem problem = problem_for(candidates);
    detail::require_between("points", request.points, "", 1, static_cast<double>(candidates.size()));
    const Eigen::VectorXd shares = detail::best_shares(problem, k, request.points);
    std::vector<scan_point> scan;
    for (Eigen::Index i = 0; i < shares.size(); ++i) {
      if (shares[i] > 0)
        scan.push_back({candidates[i].sqrt_s, shares[i] * request.inverse_fb, request.efficiency, request.background});
    }
    return scan;
  }

 private:
  using scalar = dual<size>;

  detail::fit_parameter& parameter(const std::string& name) { return parameters_[detail::index_of(names(), name)]; }

  void add_prior(prior& constraint) {
    detail::fit_parameter& p = parameter(constraint.parameter);
    if (p.constraint || p.fixed) {
      throw std::invalid_argument{"qqbar: " + p.name + " has a prior, so it must be neither fixed nor have another"};
    }
    constraint.value = constraint.value.value_or(p.start);
    detail::require_between(("error of the prior on " + p.name).c_str(), constraint.error, "", 1e-12, 1e6);
    detail::require_between(("value of the prior on " + p.name).c_str(), *constraint.value, "", -1e6, 1e6);
    p.constraint = constraint;
  }

  void check_settings() const {
    const auto is_free_width = [](const detail::fit_parameter& p) { return p.name == "width" && !p.fixed; };
    if (settings_.standard_model_width && std::any_of(parameters_.begin(), parameters_.end(), is_free_width)) {
      throw std::invalid_argument{"qqbar: standard_model_width is set, so the width must not be free"};
    }
    if (!beams_.spread && (settings_.spread.correlated != 0 || settings_.spread.per_point != 0)) {
      throw std::invalid_argument{"qqbar: an error of the spread is given, so the beams must have a spread"};
    }
    detail::nuisance_parameters(settings_, 0);
  }

  template <class T>
  auto complete(top_parameters<T> p) const {
    if (settings_.standard_model_width) p.width = top_width(p, model_.configuration().scheme);
    if (beams_.radiation && beams_.radiation->constant) p.isr_constant = true;
    return model_.with(p);
  }

  result with_cut(result r) const {
    if (beams_.has_effect()) r.lowest_energy = range_.low;
    return r;
  }

  /// The predictor keeps the convolution, and makes a new one when the fit has moved too far for its nodes.
  detail::fit_problem problem_for(const detail::fit_data& data) const {
    auto predict = [this, sqrt_s = data.sqrt_s,
                    matrix = std::optional<detail::convolution>{}](const Eigen::VectorXd& values) mutable {
      auto p = scalar_cast<scalar>(scalar_cast<double>(model_.parameters()));
      int k = 0;
      ((Free::in(p) = scalar::variable(values[k], k), ++k), ...);
      // Data that are far too high drive the width to zero, where each step needs ever more nodes.
      detail::require_between("width", p.width, "GeV", value_of(model_.parameters().width) / 16, 100);
      const auto model = complete(p);
      std::optional<std::vector<scalar>> rows;
      if (matrix) rows = (*matrix)(model);
      if (!rows)
        rows =
            matrix.emplace(model_.with(scalar_cast<double>(model.parameters())), beams_, sqrt_s, range_, true)(model);
      Eigen::MatrixXd table(static_cast<Eigen::Index>(rows.value().size()), size + 1);
      for (Eigen::Index i = 0; i < table.rows(); ++i) {
        for (int j = 0; j <= size; ++j) table(i, j) = detail::component((*rows)[i], j);
      }
      return table;
    };
    return {data, parameters_, settings_, std::move(predict)};
  }

  Model model_;
  beams beams_;
  fit_settings settings_;
  energy_range range_;
  std::vector<detail::fit_parameter> parameters_;
};

}  // namespace qqbar
