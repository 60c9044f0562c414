// K, which turns the finite part of the N2LO density into the scheme of the resonant side: in closed form, and from its
// definition. docs/physics/nonresonant_n2lo.md.
#pragma once

#include <cmath>
#include <vector>

#include <qqbar/detail/nonresonant/endpoint.hpp>

#include "../../interfaces/system/parallel.hpp"
#include "slice.hpp"

namespace nonresonant {

/// The coefficients of the functions `terms(i)` that come closest to the values.
template <class Terms>
Eigen::VectorXd least_squares(const Eigen::VectorXd& values, const Terms& terms) {
  Eigen::MatrixXd a(values.size(), static_cast<Eigen::Index>(terms(0).size()));
  for (Eigen::Index i = 0; i < a.rows(); ++i) a.row(i) = Eigen::RowVectorXd::Map(terms(i).data(), a.cols());
  return a.colPivHouseholderQr().solve(values);
}

/// The weighted sum over the electron helicities of (c_L + c_R) (c_L + sign c_R).
inline double top_couplings(double s, double x, double sin2_weak, const polarisation& weights, double sign) {
  const auto electron = electron_couplings(s, x, sin2_weak);
  double sum = 0;
  for (const auto side : qqbar::detail::helicities) {
    const double left = coupling(nonres::top_left, electron[side]), right = coupling(nonres::top_right, electron[side]);
    sum += weights[side] * (left + right) * (left + sign * right);
  }
  return sum;
}

/// Equation (11). Its terms 12 V and c_L^2 - c_R^2 were identified from the numbers of `threshold_limit`.
inline double scheme_constant(double x, double sin2_weak, const polarisation& weights) {
  const nonres::endpoint<double> end{x, sin2_weak, weights};
  return end.mu_w_slope * (1 + std::log(2.0)) / 2 + 12 * end.vector + end.axial / 3 +
         (1 - 2 * x) / (1 + 2 * x) * top_couplings(4, x, sin2_weak, weights, -1);
}

/// The loop graphs with v below `reach`: integrated at sqrt(s) = 2 - w^2, where they are finite, and as a finite part
/// at threshold. K is the difference for w -> 0.
class threshold_limit {
 public:
  explicit threshold_limit(double x) : x_{x}, below_(distances, structures::Zero()), at_threshold_(velocities) {
    qqbar::detail::tool::parallel_for("N2LO scheme constant", distances + velocities, [&](std::size_t job) {
      const int i = static_cast<int>(job);
      if (i < distances) {
        below_[i] = integral_below_threshold(distance(i));
      } else {
        at_threshold_[i - distances] = slice{4, x, 1 - square(reach * share(i - distances))}.integrated().loop;
      }
    });
  }

  double constant(double sin2_weak, const polarisation& weights) const {
    return limit(sin2_weak, weights) - finite_part(sin2_weak, weights);
  }

 private:
  static constexpr int distances = 16, velocities = 30;
  static constexpr double reach = 0.5;

  static double distance(int i) { return 0.005 * std::pow(20, i / (distances - 1.0)); }
  static double share(int i) { return 0.5 + 0.495 * std::cos(pi * (i + 0.5) / velocities); }

  /// The density is odd in the momentum of the antitop, so half of a symmetric rule is a Gauss rule.
  structures integral_below_threshold(double w) const {
    const double highest_t = square(1 - w * w), span = std::asinh(std::sqrt(highest_t - 1 + reach * reach) / w);
    structures sum = structures::Zero();
    for (const auto& [u, weight] : crowded_rule<48>(-1, 1)) {
      if (u < 0) continue;
      const slice events{square(2 - w * w), x_, highest_t - square(w * std::sinh(span * u))};
      sum += weight * span * w * w * std::sinh(2 * span * u) * events.integrated().loop;
    }
    return sum;
  }

  double limit(double sin2_weak, const polarisation& weights) const {
    const nonres::endpoint<double> end{x_, sin2_weak, weights};
    Eigen::VectorXd values(distances);
    for (int i = 0; i < distances; ++i) {
      const double w = distance(i), s = square(2 - w * w);
      const double resonant_tail =
          top_couplings(s, x_, sin2_weak, weights, 1) / 4 * (3 / w - 12 / pi) / w + end.resonant_tail(std::log(2 * w));
      values[i] = w * (with_couplings(below_[i], s, x_, sin2_weak, weights) - resonant_tail);
    }
    const double largest = distance(distances - 1);
    return least_squares(values,
                         [&](Eigen::Index i) {
                           const double u = distance(static_cast<int>(i)) / largest;
                           std::vector terms{1.0, u};
                           for (int k = 2; k <= 4; ++k)
                             terms.insert(terms.end(), {std::pow(u, k), std::pow(u, k) * std::log(u)});
                           return terms;
                         })[1] /
           largest;
  }

  double finite_part(double sin2_weak, const polarisation& weights) const {
    constexpr int highest_power = 11;
    const nonres::endpoint<double> end{x_, sin2_weak, weights};
    Eigen::VectorXd values(velocities);  // v^2 times dR/dv without its terms 1/v^3 and 1/v
    for (int i = 0; i < velocities; ++i) {
      const double v = reach * share(i);
      values[i] = 2 * v * v * v * with_couplings(at_threshold_[i], 4, x_, sin2_weak, weights) + 2 * end.coulomb() / v +
                  end.mu_w_slope * v;
    }
    const Eigen::VectorXd c = least_squares(values, [&](Eigen::Index i) {
      const double u = share(static_cast<int>(i));
      std::vector terms{1.0};
      for (int k = 2; k <= highest_power; ++k) terms.push_back(std::pow(u, k));
      terms.insert(terms.end(), {u * u * std::log(u), std::pow(u, 4) * std::log(u)});
      return terms;
    });
    double integral = -c[0] - c[highest_power] - c[highest_power + 1] / 9;
    for (int k = 2; k <= highest_power; ++k) integral += c[k - 1] / (k - 1);
    return integral / reach + end.coulomb() / square(reach) - end.mu_w_slope * std::log(reach);
  }

  double x_;
  std::vector<structures> below_, at_threshold_;
};

}  // namespace nonresonant
