// One likelihood and its minimum, by Fisher scoring. docs/fits.md, "Method".
#pragma once

#include <algorithm>
#include <exception>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <qqbar/detail/fit/linear.hpp>
#include <qqbar/detail/fit/prediction.hpp>

namespace qqbar::detail {

class fit_problem {
 public:
  /// `named` are the parameters of the model and the fitted factors.
  fit_problem(fit_data measured, const fit_settings& settings, std::vector<shared_parameter> named,
              const std::vector<std::shared_ptr<const fit_source>>& sources)
      : data{with_points(std::move(measured), *sources[0])},
        layout{data, settings, std::move(named), static_cast<int>(sources[0]->parameters.size())},
        own_centres{Eigen::MatrixXd::Zero(static_cast<Eigen::Index>(data.points.size()), kind::count)},
        poll_{settings.poll},
        predict_{data, layout, sources} {}

  fit_state start() const {
    fit_state u{Eigen::VectorXd(layout.size()), Eigen::MatrixXd::Zero(own_centres.rows(), kind::count)};
    for (int k = 0; k < layout.size(); ++k) u.shared[k] = layout.shared[k].start;
    return u;
  }

  void poll() const {
    if (poll_) poll_();
  }

  evaluation evaluate(const fit_state& u) {
    poll();
    evaluation e = predict_(data, layout, u);
    score(e);
    return e;
  }

  /// Where every row of counts expects events.
  evaluation evaluate_valid(const fit_state& u) {
    evaluation e = evaluate(u);
    for (int i = 0; i < data.size() && data.counted(); ++i) {
      if (e.expected[i] > 0) continue;
      reject<energy_error>(
          "sqrt_s", data.sqrt_s[i], "GeV",
          "an energy at which events are expected; the cross section is " + quantity(e.cross_sections[i], "pb"));
    }
    return e;
  }

  /// Sets chi^2 for the present data and constraints.
  void score(evaluation& e) const {
    e.chi2 = data.chi2(e.expected) + (e.state.own - own_centres).squaredNorm();
    for (int k = 0; k < layout.size(); ++k) e.chi2 += layout.shared[k].weight * square(offset(e, k));
  }

  /// Minus half the gradient of chi^2.
  fit_state pull(const evaluation& e) const {
    const Eigen::MatrixXd residuals = data.weighted_residuals(e.expected);
    fit_state p{inner_products(e.slopes, residuals), summed_by_point(data, e.own_slopes, residuals)};
    p.own -= e.state.own - own_centres;
    for (int k = 0; k < layout.size(); ++k) p.shared[k] -= layout.shared[k].weight * offset(e, k);
    return p;
  }

  /// Of the shared parameters.
  Eigen::MatrixXd covariance(const evaluation& e) const {
    return covariance_from(inner_products(e.slopes, over_covariance(data, e.expected, e.own_slopes, e.slopes)),
                           layout.shared);
  }

  /// It ends when chi^2 could fall by less than `tolerance`.
  evaluation minimise(evaluation e, double tolerance = 1e-8) {
    scoring_step step;
    for (int iteration = 0; iteration < 100; ++iteration) {
      step = iteration == 0 ? step_from(e) : step_on_the_way(e);
      if (predicts_nothing(e)) throw failure(e, [](int) { return true; });
      if (step.gain < tolerance) return e;
      const bool nearly_there = step.gain < 1e-4 * std::max(1.0, e.chi2);
      std::optional<evaluation> next = descend(e, step, step.gain < 1e-6 ? 2 : 12);
      if (!next && nearly_there) return e;  // rounding hides the rest
      if (!next) break;
      e = std::move(*next);
    }
    const auto moving = [&](int k) { return is_free(k) ? abs(step.change.shared[k]) / step.errors[k] : 0; };
    double most = 0;
    for (int k = 0; k < layout.size(); ++k) most = std::max(most, moving(k));
    throw failure(e, [&](int k) { return moving(k) >= 0.3 * most; });
  }

  /// A start on the wrong side of the peak can end in a local minimum, so a bad fit is tried again from other masses.
  evaluation best_minimum() {
    const auto is_free_mass = [](const shared_parameter& p) { return p.name == "mass" && !p.fixed; };
    const auto mass = std::find_if(layout.shared.begin(), layout.shared.end(), is_free_mass) - layout.shared.begin();
    const double acceptable = 30 + 5.0 * data.size();
    std::optional<evaluation> best;
    std::exception_ptr first_failure;
    for (const double distance : {0.0, -1.0, 1.0, -2.5, 2.5}) {
      fit_state from = start();
      if (mass < layout.size()) from.shared[mass] += distance;
      try {
        evaluation e = minimise(evaluate_valid(from));
        if (!best || e.chi2 < best->chi2) best = std::move(e);
      } catch (const fit_error&) {
        if (distance == 0) first_failure = std::current_exception();
      } catch (const std::domain_error&) {
        if (distance == 0) throw;
      }
      if ((best && best->chi2 < acceptable) || mass == layout.size()) break;
    }
    if (!best || (first_failure && best->chi2 >= acceptable)) std::rethrow_exception(first_failure);
    return *best;
  }

  fit_data data;
  parameter_layout layout;
  Eigen::MatrixXd own_centres;  ///< of the constraints on the parameters of the points

 private:
  struct scoring_step {
    fit_state change;
    Eigen::VectorXd errors;
    double gain = 0;  ///< of chi^2, if it were a parabola
  };

  static fit_data with_points(fit_data data, const fit_source& source) {
    for (const double q : data.sqrt_s) require_between<energy_error>("sqrt_s", q, "GeV", 1e-3, 1e6);
    data.find_points(source.polarisations[0], source.polarisations[1]);
    return data;
  }

  double offset(const evaluation& e, int k) const { return e.state.shared[k] - layout.shared[k].centre; }
  bool is_free(int k) const { return !layout.shared[k].fixed && !layout.shared[k].is_nuisance; }

  /// The minimum of the linearised problem. The residuals are those with the parameters of the points at their centres;
  /// the step of the shared parameters then decides where those go.
  scoring_step step_from(const evaluation& e) const {
    const int count = layout.size();
    const Eigen::MatrixXd own_offsets = e.state.own - own_centres;
    Eigen::MatrixXd columns(data.size(), count + 1);
    columns.leftCols(count) = e.slopes;
    for (int i = 0; i < data.size(); ++i) {
      double& residual = columns(i, count) = data.observed[i] - e.expected[i];
      for (int k = 0; k < kind::count; ++k) residual += e.own_slopes(i, k) * own_offsets(data.point_of[i], k);
    }
    const Eigen::MatrixXd weighted = over_covariance(data, e.expected, e.own_slopes, std::move(columns));
    Eigen::MatrixXd normal = inner_products(e.slopes, weighted);
    for (int k = 0; k < count; ++k) normal(k, count) -= layout.shared[k].weight * offset(e, k);
    const Eigen::MatrixXd c = covariance_from(normal.leftCols(count), layout.shared);

    scoring_step step{{product(c, normal.rightCols(1)), {}}, c.diagonal().cwiseSqrt()};
    Eigen::MatrixXd combination = Eigen::MatrixXd::Ones(count + 1, 1);
    for (int k = 0; k < count; ++k) combination(k, 0) = -step.change.shared[k];
    step.change.own = summed_by_point(data, e.own_slopes, product(weighted, combination)) - own_offsets;
    const fit_state p = pull(e);
    step.gain = step.change.shared.dot(p.shared) + step.change.own.cwiseProduct(p.own).sum();
    return step;
  }

  /// A parameter that loses its effect during the fit has run away; the data are not to blame.
  scoring_step step_on_the_way(const evaluation& e) const {
    try {
      return step_from(e);
    } catch (const fit_error& error) {
      const auto& lost = error.parameters();
      throw failure(e, [&](int k) { return std::count(lost.begin(), lost.end(), layout.shared[k].name) > 0; });
    }
  }

  /// Points without events drive the fit to where the series crosses zero, and the errors collapse there.
  bool predicts_nothing(const evaluation& e) const {
    return data.counted() && (e.expected.array() < 1e-7 * data.scale.array()).any();
  }

  /// Shortens the step until chi^2 falls enough. A step beyond the limits of the model counts as too long.
  std::optional<evaluation> descend(const evaluation& e, const scoring_step& step, int attempts) {
    double share = 1;
    for (int k = 0; k < layout.size(); ++k) {
      if (is_free(k)) share = std::min(share, layout.shared[k].longest_step / abs(step.change.shared[k]));
    }
    for (int attempt = 0; attempt < attempts; ++attempt, share /= 2.5) {
      try {
        evaluation next =
            evaluate({e.state.shared + share * step.change.shared, e.state.own + share * step.change.own});
        if (next.chi2 < e.chi2 - 0.2 * share * step.gain) return next;
      } catch (const std::domain_error&) {
        continue;
      }
    }
    return std::nullopt;
  }

  fit_error failure(const evaluation& e, const std::function<bool(int)>& blamed) const {
    std::vector<std::string> names, values;
    for (int k = 0; k < layout.size(); ++k) {
      if (!is_free(k) || !blamed(k)) continue;
      names.push_back(layout.shared[k].name);
      values.push_back(layout.shared[k].name + " = " + quantity(e.state.shared[k]));
    }
    const std::string chi2 = " with chi2 = " + quantity(e.chi2);
    if (names.empty()) return {"qqbar: the fit does not converge in the nuisance parameters; it stopped" + chi2, names};
    return {"qqbar: the fit does not converge in " + joined(names) + "; it stopped at " + joined(values) + chi2, names};
  }

  std::function<void()> poll_;
  prediction predict_;
};

}  // namespace qqbar::detail
