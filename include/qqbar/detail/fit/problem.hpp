// One fit: Fisher scoring over the free and the nuisance parameters. docs/fits.md, "Method".
#pragma once

#include <algorithm>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <qqbar/detail/beams/convolution.hpp>
#include <qqbar/detail/fit/likelihood.hpp>

namespace qqbar::detail {

struct fit_parameter {
  std::string name;
  double start;
  double longest_step;
  bool fixed = false;
  std::optional<prior> constraint{};  ///< with its value set
};

/// For given free parameters, the rows of convolution::row_kind of each point. Column 0 is the value, and the others
/// are its derivatives.
using predictor = std::function<Eigen::MatrixXd(const Eigen::VectorXd&)>;

/// The state u is the free parameters followed by the nuisance parameters.
class fit_problem {
 public:
  fit_problem(fit_data measured, std::vector<fit_parameter> free, const fit_settings& settings, predictor predict)
      : data{std::move(measured)},
        parameters{std::move(free)},
        nuisances{nuisance_parameters(settings, data.size())},
        nuisance_centres{Eigen::VectorXd::Zero(static_cast<Eigen::Index>(nuisances.size()))},
        predict_{std::move(predict)} {}

  struct evaluation {
    Eigen::VectorXd state, cross_sections, expected;
    Eigen::MatrixXd slopes;  ///< of the expected values; zero for a fixed parameter
    double chi2;
  };

  Eigen::Index free_count() const { return static_cast<Eigen::Index>(parameters.size()); }
  Eigen::Index size() const { return free_count() + nuisance_centres.size(); }

  Eigen::VectorXd start() const {
    Eigen::VectorXd u = Eigen::VectorXd::Zero(size());
    for (Eigen::Index k = 0; k < free_count(); ++k) u[k] = parameters[k].start;
    return u;
  }

  evaluation evaluate(const Eigen::VectorXd& u) const {
    const Eigen::Index points = data.size(), free = free_count();
    const Eigen::MatrixXd rows = predict_(u.head(free));
    Eigen::MatrixXd shifts = Eigen::MatrixXd::Zero(points, nuisance_parameter::kinds), by_shift = shifts;
    for_each_nuisance(
        [&](Eigen::Index k, Eigen::Index i, const nuisance_parameter& n) { shifts(i, n.kind) += n.size * u[k]; });

    evaluation e{u, Eigen::VectorXd(points), Eigen::VectorXd(points), Eigen::MatrixXd::Zero(points, size()), 0};
    for (Eigen::Index i = 0; i < points; ++i) {
      const double luminosity = 1 + shifts(i, nuisance_parameter::luminosity), scale = luminosity * data.scale[i];
      const double energy = shifts(i, nuisance_parameter::energy), spread = shifts(i, nuisance_parameter::spread);
      const auto own = rows.middleRows<convolution::kinds>(i * convolution::kinds);
      const auto combined = [&](Eigen::Index column) {
        return own(convolution::value, column) +
               energy * (own(convolution::by_energy, column) + energy * own(convolution::by_energy_squared, column)) +
               spread * (own(convolution::by_spread, column) + spread * own(convolution::by_spread_squared, column));
      };
      e.cross_sections[i] = combined(0);
      by_shift(i, nuisance_parameter::luminosity) = data.scale[i] * e.cross_sections[i] + data.offset[i];
      by_shift(i, nuisance_parameter::energy) =
          scale * (own(convolution::by_energy, 0) + 2 * energy * own(convolution::by_energy_squared, 0));
      by_shift(i, nuisance_parameter::spread) =
          scale * (own(convolution::by_spread, 0) + 2 * spread * own(convolution::by_spread_squared, 0));
      e.expected[i] = luminosity * by_shift(i, nuisance_parameter::luminosity);
      for (Eigen::Index k = 0; k < free; ++k) e.slopes(i, k) = parameters[k].fixed ? 0 : scale * combined(k + 1);
    }
    for_each_nuisance([&](Eigen::Index k, Eigen::Index i, const nuisance_parameter& n) {
      e.slopes(i, k) = n.size * by_shift(i, n.kind);
    });
    e.chi2 = data.chi2(e.expected) + (constraint_weights().array() * (u - centres()).array().square()).sum();
    return e;
  }

  /// One over the variance of each prior and nuisance parameter; 0 where there is none.
  Eigen::VectorXd constraint_weights() const {
    Eigen::VectorXd weights = Eigen::VectorXd::Ones(size());
    for (Eigen::Index k = 0; k < free_count(); ++k) {
      weights[k] = parameters[k].constraint ? 1 / square(parameters[k].constraint->error) : 0;
    }
    return weights;
  }

  /// Its rows and columns of fixed parameters are zero.
  Eigen::MatrixXd covariance(const Eigen::MatrixXd& whitened_slopes) const {
    Eigen::MatrixXd information = whitened_slopes.transpose() * whitened_slopes;
    information.diagonal() += constraint_weights();
    std::vector<std::string> names;
    for (Eigen::Index k = 0; k < free_count(); ++k) {
      names.push_back(parameters[k].name);
      if (parameters[k].fixed) information(k, k) = 1;
    }
    Eigen::MatrixXd result = covariance_from(information, names);
    for (Eigen::Index k = 0; k < free_count(); ++k) result(k, k) *= parameters[k].fixed ? 0 : 1;
    return result;
  }

  void require_positive(const evaluation& e) const {
    for (Eigen::Index i = 0; i < data.size() && data.counted(); ++i) {
      if (e.expected[i] > 0) continue;
      reject<energy_error>(
          "sqrt_s", data.sqrt_s[i], "GeV",
          "an energy at which events are expected; the cross section is " + quantity(e.cross_sections[i], "pb"));
    }
  }

  evaluation minimise(const Eigen::VectorXd& from) const {
    evaluation e = evaluate(from);
    require_positive(e);
    Eigen::VectorXd step, errors;
    for (int iteration = 0; iteration < 60; ++iteration) {
      const Eigen::MatrixXd slopes = data.whitened(e.slopes, e.expected),
                            c = iteration == 0 ? covariance(slopes) : covariance_on_the_way(slopes, e);
      const Eigen::VectorXd pull = slopes.transpose() * data.whitened(data.observed - e.expected, e.expected).col(0) -
                                   constraint_weights().cwiseProduct(e.state - centres());
      step = c * pull;
      errors = c.diagonal().cwiseSqrt();
      const double gain = step.dot(pull);  // of chi^2, if it were a parabola
      if (predicts_nothing(e)) throw failure(e, [](Eigen::Index) { return true; });
      if (gain < 1e-8) return e;
      std::optional<evaluation> next = descend(e, step, gain);
      if (!next && gain < 1e-4 * std::max(1.0, e.chi2)) return e;  // rounding hides the rest
      if (!next) break;
      e = std::move(*next);
    }
    const Eigen::VectorXd moving = step.cwiseAbs().cwiseQuotient(errors.cwiseMax(1e-300));
    throw failure(e, [&](Eigen::Index k) { return moving[k] >= 0.3 * moving.head(free_count()).maxCoeff(); });
  }

  fit_data data;
  std::vector<fit_parameter> parameters;
  std::vector<nuisance_parameter> nuisances;
  Eigen::VectorXd nuisance_centres;

 private:
  /// Calls `visit(index in the state, point, nuisance)` for each point that a nuisance parameter moves.
  template <class Visit>
  void for_each_nuisance(const Visit& visit) const {
    Eigen::Index k = free_count();
    for (const nuisance_parameter& n : nuisances) {
      for (Eigen::Index i = std::max<Eigen::Index>(n.point, 0); i < (n.point < 0 ? data.size() : n.point + 1); ++i)
        visit(k, i, n);
      ++k;
    }
  }

  Eigen::VectorXd centres() const {
    Eigen::VectorXd c(size());
    for (Eigen::Index k = 0; k < free_count(); ++k)
      c[k] = parameters[k].constraint ? *parameters[k].constraint->value : 0;
    c.tail(nuisance_centres.size()) = nuisance_centres;
    return c;
  }

  /// Points without events drive the fit to where the series crosses zero, and the errors collapse there.
  bool predicts_nothing(const evaluation& e) const {
    return data.counted() && (e.expected.array() < 1e-7 * data.scale.array()).any();
  }

  /// A parameter that loses its effect during the fit has run away; the data are not to blame.
  Eigen::MatrixXd covariance_on_the_way(const Eigen::MatrixXd& slopes, const evaluation& e) const {
    try {
      return covariance(slopes);
    } catch (const fit_error& error) {
      const auto& lost = error.parameters();
      throw failure(e, [&](Eigen::Index k) { return std::count(lost.begin(), lost.end(), parameters[k].name) > 0; });
    }
  }

  /// Shortens the step until chi^2 falls enough. A step beyond the limits of the model counts as too long.
  std::optional<evaluation> descend(const evaluation& e, const Eigen::VectorXd& step, double gain) const {
    double share = 1;
    for (Eigen::Index k = 0; k < free_count(); ++k) share = std::min(share, parameters[k].longest_step / abs(step[k]));
    for (int attempt = 0; attempt < 12; ++attempt, share /= 2.5) {
      try {
        evaluation next = evaluate(e.state + share * step);
        if (next.chi2 < e.chi2 - 0.2 * share * gain) return next;
      } catch (const std::domain_error&) {
        continue;
      }
    }
    return std::nullopt;
  }

  template <class Blamed>
  fit_error failure(const evaluation& e, const Blamed& blamed) const {
    std::vector<std::string> names, values;
    for (Eigen::Index k = 0; k < free_count(); ++k) {
      if (parameters[k].fixed || !blamed(k)) continue;
      names.push_back(parameters[k].name);
      values.push_back(parameters[k].name + " = " + quantity(e.state[k]));
    }
    return {"qqbar: the fit does not converge in " + joined(names) + "; it stopped at " + joined(values) +
                " with chi2 = " + quantity(e.chi2),
            names};
  }

  predictor predict_;
};

}  // namespace qqbar::detail
