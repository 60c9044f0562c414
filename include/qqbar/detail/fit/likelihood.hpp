// The data, the nuisance parameters and the linear algebra of a fit. It knows no model. docs/fits.md, "Method".
#pragma once

#include <cmath>
#include <limits>
#include <string>
#include <vector>

#include <Eigen/Cholesky>

#include <qqbar/detail/errors.hpp>
#include <qqbar/detail/math/scalar.hpp>
#include <qqbar/fit_data.hpp>

namespace qqbar::detail {

inline constexpr int most_fit_points = 300;

/// Counts, or cross sections with a covariance. The quantity that is compared is luminosity_factor * (scale * sigma +
/// offset).
class fit_data {
 public:
  fit_data(const std::vector<scan_point>& points) : counted_{true} {
    resize(points.size());
    for (Eigen::Index i = 0; i < size(); ++i) {
      const scan_point& p = points[i];
      require_between("inverse_fb", p.inverse_fb, "", 1e-9, 1e9);
      require_between("efficiency", p.efficiency, "", 1e-9, 1);
      require_between("background", p.background, "pb", 0, 1e9);
      require_between("counts", p.counts, "", 0, 1e18);
      sqrt_s[i] = p.sqrt_s;
      scale[i] = 1000 * p.inverse_fb * p.efficiency;
      offset[i] = 1000 * p.inverse_fb * p.background;
      observed[i] = p.counts;
    }
  }

  fit_data(const measured_cross_sections& data) : counted_{false} {
    resize(data.sqrt_s.size());
    const auto require_size = [this](const char* name, Eigen::Index other) {
      if (other != size())
        reject<std::invalid_argument>(name, other * 1.0, "", "that of the energies, " + quantity(size() * 1.0));
    };
    require_size("number of values", static_cast<Eigen::Index>(data.values.size()));
    require_size("number of rows of the covariance", data.covariance.rows());
    require_size("number of columns of the covariance", data.covariance.cols());
    sqrt_s = data.sqrt_s;
    for (Eigen::Index i = 0; i < size(); ++i)
      require_between("cross section", observed[i] = data.values[i], "pb", -1e9, 1e9);
    covariance_.compute(data.covariance);
    if (!data.covariance.allFinite() || !data.covariance.isApprox(data.covariance.transpose(), 1e-6) ||
        covariance_.info() != Eigen::Success) {
      throw std::invalid_argument{"qqbar: the covariance must be finite, symmetric and positive definite"};
    }
  }

  Eigen::Index size() const { return observed.size(); }
  bool counted() const { return counted_; }

  /// Divides the rows by the errors of the data.
  Eigen::MatrixXd whitened(const Eigen::MatrixXd& rows, const Eigen::VectorXd& expected) const {
    if (counted_) return expected.cwiseSqrt().cwiseInverse().asDiagonal() * rows;
    return covariance_.matrixL().solve(rows);
  }

  /// Infinite if a count is expected to be negative.
  double chi2(const Eigen::VectorXd& expected) const {
    if (!counted_) return whitened(observed - expected, expected).squaredNorm();
    double sum = 0;
    for (Eigen::Index i = 0; i < size(); ++i) {
      if (!(expected[i] > 0)) return std::numeric_limits<double>::infinity();
      const double excess = expected[i] - observed[i];
      sum += 2 * (excess - (observed[i] > 0 ? observed[i] * log1p(excess / observed[i]) : 0));
    }
    return sum;
  }

  /// Turns independent standard normal numbers into fluctuations of cross sections.
  Eigen::VectorXd coloured(const Eigen::VectorXd& normal) const {
    return covariance_.matrixLLT().triangularView<Eigen::Lower>() * normal;
  }

  std::vector<double> sqrt_s;
  Eigen::VectorXd scale, offset, observed;

 private:
  void resize(std::size_t count) {
    require_between<std::invalid_argument>("number of points", count * 1.0, "", 1, most_fit_points);
    sqrt_s.resize(count);
    scale.setOnes(static_cast<Eigen::Index>(count));
    offset = observed = Eigen::VectorXd::Zero(scale.size());
  }

  bool counted_;
  Eigen::LLT<Eigen::MatrixXd> covariance_;
};

/// One standard normal nuisance parameter.
struct nuisance_parameter {
  enum kind_type : int { luminosity, energy, spread, kinds };
  kind_type kind;
  Eigen::Index point;  ///< or -1 for all
  double size;

  std::string source() const {
    return std::string{kind == luminosity ? "luminosity"
                       : kind == energy   ? "energy"
                                          : "spread"} +
           (point < 0 ? ", correlated" : ", per point");
  }
};

/// The limits keep the second-order expansion in the shifts accurate.
inline std::vector<nuisance_parameter> nuisance_parameters(const fit_settings& settings, Eigen::Index points) {
  std::vector<nuisance_parameter> list;
  const auto add = [&](nuisance_parameter::kind_type kind, const nuisance& n, const char* name, const char* unit,
                       double limit) {
    require_between(name, n.correlated, unit, 0, limit);
    require_between(name, n.per_point, unit, 0, limit);
    if (n.correlated > 0) list.push_back({kind, -1, n.correlated});
    for (Eigen::Index i = 0; i < points && n.per_point > 0; ++i) list.push_back({kind, i, n.per_point});
  };
  add(nuisance_parameter::luminosity, settings.luminosity, "relative error of the luminosity", "", 0.2);
  add(nuisance_parameter::energy, settings.energy, "error of the energy", "GeV", 0.2);
  add(nuisance_parameter::spread, settings.spread, "relative error of the spread", "", 0.3);
  return list;
}

/// The inverse of an information matrix whose first parameters have these names. A slight ridge lets the variance of
/// those that the data cannot separate stand out.
inline Eigen::MatrixXd covariance_from(const Eigen::MatrixXd& information, const std::vector<std::string>& names) {
  std::vector<std::string> unseen, entangled;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (!(information.diagonal()[static_cast<Eigen::Index>(i)] > 0)) unseen.push_back(names[i]);
  }
  if (!unseen.empty()) {
    throw fit_error{"qqbar: the prediction does not depend on " + joined(unseen) + "; fix it or give a prior", unseen};
  }
  const Eigen::VectorXd scale = information.diagonal().cwiseSqrt().cwiseInverse();
  Eigen::MatrixXd scaled = scale.asDiagonal() * information * scale.asDiagonal();
  scaled.diagonal().array() += 1e-13;
  const Eigen::MatrixXd inverse = scaled.llt().solve(Eigen::MatrixXd::Identity(scaled.rows(), scaled.cols()));
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (!(inverse.diagonal()[static_cast<Eigen::Index>(i)] < 1e9)) entangled.push_back(names[i]);
  }
  if (!entangled.empty()) {
    throw fit_error{"qqbar: the data cannot separate " + joined(entangled) + "; add energies, fix one or give a prior",
                    entangled};
  }
  return scale.asDiagonal() * inverse * scale.asDiagonal();
}

}  // namespace qqbar::detail
