// Curves of constant profile likelihood in two parameters. docs/fits.md, "Method".
#pragma once

#include <algorithm>
#include <optional>

#include <qqbar/detail/fit/problem.hpp>
#include <qqbar/fit_report.hpp>

namespace qqbar::detail {

/// Searches along rays from the minimum, which are evenly spaced on the ellipse of the covariance.
class contour_finder {
 public:
  contour_finder(fit_problem& problem, int x, int y) : problem_{problem}, x_{x}, y_{y}, best_{problem.best_minimum()} {
    // Two columns of a Cholesky factor: how all shared parameters follow x, and then y.
    const Eigen::MatrixXd c = problem.covariance(best_);
    along_x_ = c.col(x) / sqrt(c(x, x));
    along_y_ = c.col(y) - along_x_[y] * along_x_;
    along_y_ /= sqrt(along_y_[y]);
    problem.layout.shared[x].fixed = problem.layout.shared[y].fixed = true;
  }

  contour_line line(double rise, int points) {
    contour_line found{rise, {}, {}};
    for (int i = 0; i < points; ++i) {
      const double angle = 2 * pi * i / points;
      const Eigen::VectorXd ray = cos(angle) * along_x_ + sin(angle) * along_y_;
      if (const std::optional<double> distance = crossing(ray, sqrt(rise))) {
        found.x.push_back(best_.state.shared[x_] + *distance * ray[x_]);
        found.y.push_back(best_.state.shared[y_] + *distance * ray[y_]);
      } else {
        ++found.missing;
      }
    }
    return found;
  }

 private:
  /// The root of the rise of chi^2; empty where the model or the fit fails.
  std::optional<double> height_at(const Eigen::VectorXd& ray, double distance) {
    try {
      const fit_state from{best_.state.shared + distance * ray, best_.state.own};
      return sqrt(std::max(problem_.minimise(problem_.evaluate_valid(from), 1e-5).chi2 - best_.chi2, 0.0));
    } catch (const fit_error&) {
      return std::nullopt;
    } catch (const std::domain_error&) {
      return std::nullopt;
    }
  }

  /// The height is nearly proportional to the distance, so secants converge at once. Bisection guards them.
  std::optional<double> crossing(const Eigen::VectorXd& ray, double target) {
    double inside = 0, outside = 100 * target, distance = target, last_distance = 0, last_height = 0;
    for (int iteration = 0; iteration < 30 && outside - inside > 1e-5 * target; ++iteration) {
      const std::optional<double> height = height_at(ray, distance);
      if (height && abs(*height - target) < 2e-4 * target) return distance;
      (height && *height < target ? inside : outside) = distance;
      double next = -1;
      if (height) {
        next = distance + (target - *height) * (distance - last_distance) / (*height - last_height);
        last_distance = distance;
        last_height = *height;
      }
      distance = next > inside && next < outside ? next : std::min((inside + outside) / 2, 2 * distance);
    }
    return std::nullopt;
  }

  fit_problem& problem_;
  int x_, y_;
  evaluation best_;
  Eigen::VectorXd along_x_, along_y_;
};

}  // namespace qqbar::detail
