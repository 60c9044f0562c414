// Integrates the N2LO density at six masses and fits tables/nonresonant_n2lo.hpp. docs/physics/nonresonant_n2lo.md.
#pragma once

#include <cmath>
#include <cstdio>
#include <stdexcept>
#include <string>
#include <vector>

#include <qqbar/detail/nonresonant/endpoint.hpp>
#include <qqbar/detail/nonresonant/n2lo_basis.hpp>

#include "../../interfaces/system/parallel.hpp"
#include "../support/table_source.hpp"
#include "scheme_constant.hpp"

namespace nonresonant {

namespace fit_basis = nonres::n2lo_basis;
namespace tool = qqbar::detail::tool;

/// The density for one mass, at the nodes between the cuts.
class mass_scan {
 public:
  /// rho = sqrt(ln y/ln x)
  static constexpr double cuts[] = {0.008, 0.02, 0.05, 0.1,  0.17, 0.25, 0.35, 0.45,
                                    0.55,  0.65, 0.75, 0.82, 0.88, 0.94, 1};
  static constexpr int cut_count = static_cast<int>(std::size(cuts)), panel_nodes = 4;

  mass_scan(double u, const std::string& label)
      : u{u}, x{std::exp(-2 * fit_basis::log_mass_range * u) / square(fit_basis::central_mass_ratio)} {
    for (int i = 0; i + 1 < cut_count; ++i) {
      for (const node& v : crowded_rule<panel_nodes>(velocity(i), velocity(i + 1))) nodes_.push_back(v);
    }
    densities_.resize(nodes_.size());
    tool::parallel_for(label, nodes_.size(),
                       [&](std::size_t i) { densities_[i] = density(x, 1 - square(nodes_[i].position)); });
  }

  /// The integral of dR/dv less its three singular terms, from v = 0 to each cut.
  std::vector<double> remainder(double sin2_weak, const polarisation& weights) const {
    const nonres::endpoint<double> end{x, sin2_weak, weights};
    Eigen::VectorXd regular(nodes_.size());
    for (Eigen::Index i = 0; i < regular.size(); ++i) {
      const double v = nodes_[i].position;
      regular[i] = 2 * v * with_couplings(densities_[i], 4, x, sin2_weak, weights) +
                   ((2 * end.coulomb() / v + end.hard()) / v + end.mu_w_slope) / v;
    }
    // Below the first cut the subtraction would cost too many digits, so the first two panels are extrapolated.
    const Eigen::VectorXd c = least_squares(regular.head(2 * panel_nodes), [&](Eigen::Index i) {
      const double v = nodes_[i].position;
      return std::vector{1.0, std::log(v), v, v * v};
    });
    const double v = velocity(0);
    std::vector<double> sums{v * (c[0] + c[1] * (std::log(v) - 1) + c[2] * v / 2 + c[3] * v * v / 3)};
    for (Eigen::Index i = 0; i < regular.size(); ++i) {
      if (i % panel_nodes == 0) sums.push_back(sums.back());
      sums.back() += nodes_[i].weight * regular[i];
    }
    return sums;
  }

  /// T, from equation (10) without a cut.
  double total(double sin2_weak, const polarisation& weights) const {
    return remainder(sin2_weak, weights).back() + scheme_constant(x, sin2_weak, weights) +
           nonres::endpoint<double>{x, sin2_weak, weights}.singular_terms(1 - x);
  }

  double u, x;

 private:
  double velocity(int cut) const { return std::sqrt(1 - std::pow(x, square(cuts[cut]))); }

  std::vector<node> nodes_;
  std::vector<structures> densities_;
};

/// Rows: the coefficients of T, then those of each cut function.
inline Eigen::VectorXd fit_in_mass_and_cut(const std::vector<mass_scan>& scans, double sin2_weak,
                                           const polarisation& weights) {
  const auto count = static_cast<Eigen::Index>(scans.size());
  Eigen::VectorXd totals(count), with_cut(count * mass_scan::cut_count);
  for (Eigen::Index i = 0; i < count; ++i) {
    totals[i] = scans[i].total(sin2_weak, weights);
    const std::vector<double> sums = scans[i].remainder(sin2_weak, weights);
    for (int j = 0; j < mass_scan::cut_count; ++j) with_cut[i * mass_scan::cut_count + j] = sums[j] - sums.back();
  }
  const auto add_powers = [](std::vector<double>& terms, double factor, double u, int powers) {
    for (int k = 0; k < powers; ++k) terms.push_back(factor * std::pow(u, k));
  };
  Eigen::VectorXd c(fit_basis::total_terms + fit_basis::cut_function_count * fit_basis::cut_terms);
  c << least_squares(totals,
                     [&](Eigen::Index i) {
                       std::vector<double> terms;
                       add_powers(terms, 1, scans[i].u, fit_basis::total_terms);
                       return terms;
                     }),
      least_squares(with_cut, [&](Eigen::Index i) {
        std::vector<double> terms;
        for (const double f : fit_basis::cut_functions(mass_scan::cuts[i % mass_scan::cut_count])) {
          add_powers(terms, f, scans[i / mass_scan::cut_count].u, fit_basis::cut_terms);
        }
        return terms;
      });
  return c;
}

/// Column j multiplies delta^j in equation (6). The first is the fit at the central mixing angle, and the others
/// describe the change from it once `growth(sin2_weak)` is divided out.
template <class Growth>
Eigen::MatrixXd fit_all(const std::vector<mass_scan>& scans, const polarisation& weights, const Growth& growth) {
  constexpr int angles = 9;
  const Eigen::VectorXd central = fit_in_mass_and_cut(scans, fit_basis::central_sin2_weak, weights);
  Eigen::MatrixXd changes(central.size(), angles), c(central.size(), fit_basis::mixing_terms);
  const Eigen::VectorXd sin2 =
      Eigen::VectorXd::LinSpaced(angles, fit_basis::lowest_sin2_weak, fit_basis::highest_sin2_weak);
  for (int k = 0; k < angles; ++k) {
    changes.col(k) = fit_in_mass_and_cut(scans, sin2[k], weights) / growth(sin2[k]) - central;
  }
  c.col(0) = central;
  for (Eigen::Index i = 0; i < c.rows(); ++i) {
    c.row(i).tail(fit_basis::mixing_terms - 1) = least_squares(changes.row(i), [&](Eigen::Index k) {
      std::vector<double> terms;
      for (int j = 1; j < fit_basis::mixing_terms; ++j)
        terms.push_back(std::pow(fit_basis::mixing_variable(sin2[k]), j));
      return terms;
    });
  }
  return c;
}

inline void check_scheme_constant() {
  const double x = 1 / square(fit_basis::central_mass_ratio);
  const threshold_limit limit{x};
  for (const double sin2 : {fit_basis::lowest_sin2_weak, fit_basis::central_sin2_weak, fit_basis::highest_sin2_weak}) {
    for (const polarisation& weights : {only_left, only_right}) {
      const double closed = scheme_constant(x, sin2, weights), direct = limit.constant(sin2, weights);
      std::fprintf(stderr, "sin^2 = %.3f, %s-handed: K = %.5f, from its definition %.5f\n", sin2,
                   weights == only_left ? "left" : "right", closed, direct);
      if (!(std::abs(closed - direct) < 1e-3)) throw std::runtime_error{"qqbar: the closed form of K fails its check"};
    }
  }
}

/// The initialiser of one fit. Four decimals are enough, since the fit itself is good to 0.005.
inline std::string fit_source(const Eigen::MatrixXd& coefficients) {
  const Eigen::MatrixXd c = (coefficients * 1e4).array().round() / 1e4;
  const auto block = [&c](int first, int size) {
    std::string text = "{";
    for (Eigen::Index j = 0; j < c.cols(); ++j) text += tool::braced(c.col(j).segment(first, size), 10) + ",";
    return text + "},\n";
  };
  std::string text = "{\n" + block(0, fit_basis::total_terms) + "{\n";
  for (int k = 0; k < fit_basis::cut_function_count; ++k) {
    text += block(fit_basis::total_terms + k * fit_basis::cut_terms, fit_basis::cut_terms);
  }
  return text + "}};\n";
}

inline std::vector<mass_scan> scan_masses() {
  constexpr int masses = 6;
  std::vector<mass_scan> scans;
  scans.reserve(masses);
  for (int i = 0; i < masses; ++i) {
    scans.emplace_back(std::cos(pi * (i + 0.5) / masses),
                       "N2LO mass " + std::to_string(i + 1) + " of " + std::to_string(masses));
  }
  return scans;
}

inline std::string n2lo_header(const std::vector<mass_scan>& scans) {
  const auto extent = [](int size) { return "[" + std::to_string(size) + "]"; };
  const std::string mixing = extent(fit_basis::mixing_terms);
  const std::string body =
      "struct fit {\n  double total" + mixing + extent(fit_basis::total_terms) +
      ";  ///< [power of delta][power of u]\n  double cut" + extent(fit_basis::cut_function_count) + mixing +
      extent(fit_basis::cut_terms) + ";  ///< [function][power of delta][power of u]\n};\n" +
      "inline constexpr fit unpolarised = " +
      fit_source(fit_all(scans, unpolarised, fit_basis::weak_coupling_growth<double>)) +
      "inline constexpr fit right_handed = " + fit_source(fit_all(scans, only_right, [](double) { return 1.0; }));
  return tool::table_header(
      "The N2LO non-resonant fits, in the basis of nonresonant/n2lo_basis.hpp. They hold for |u| <= 1, any cut and\n"
      "// 0.15 <= sin2_weak <= 0.35, to 0.005 at the central mixing angle and 0.01 at the others.",
      "qqbar::detail::tables::nonresonant_n2lo", body);
}

}  // namespace nonresonant
