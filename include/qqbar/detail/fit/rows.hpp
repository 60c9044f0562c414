// The data of a fit: checked rows, the points that they form, and their statistical errors. docs/fits.md, "Data".
#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

#include <Eigen/Cholesky>

#include <qqbar/detail/errors.hpp>
#include <qqbar/detail/math/scalar.hpp>
#include <qqbar/fit_data.hpp>

namespace qqbar::detail {

inline constexpr int most_fit_rows = 100000;

/// Counts, or cross sections with errors. A row expects luminosity factor * (scale * sigma + offset).
class fit_data {
 public:
  fit_data(const std::vector<scan_point>& points) { take_counts(points, {}); }
  fit_data(const counted_events& events) { take_counts(events.points, events.details); }

  fit_data(const measured_cross_sections& data) {
    resize(data.sqrt_s.size(), data.details);
    require_size("number of values", data.values.size());
    sqrt_s = data.sqrt_s;
    for (int i = 0; i < size(); ++i) require_between("cross section", observed[i] = data.values[i], "pb", -1e9, 1e9);
    if (data.errors.empty()) {
      take_covariance(data.covariance);
    } else {
      if (data.covariance.size() > 0)
        throw std::invalid_argument{"qqbar: errors and covariance must not both be given"};
      require_size("number of errors", data.errors.size());
      for (const double error : data.errors) {
        require_between("error of the cross section", error, "pb", 1e-15, 1e9);
        variances_.push_back(square(error));
      }
    }
  }

  int size() const { return static_cast<int>(sqrt_s.size()); }
  bool counted() const { return variances_.empty() && !dense_; }

  const row_details& details(int row) const {
    static const row_details none;
    return details_.empty() ? none : details_[row];
  }

  bool belongs_to(int row, const std::string& name) const {
    const row_details& own = details(row);
    return own.final_state == name || std::count(own.groups.begin(), own.groups.end(), name) > 0;
  }

  /// Null if the rows are independent.
  const Eigen::MatrixXd* dense_covariance() const { return dense_ ? &dense_->matrix : nullptr; }
  const Eigen::LLT<Eigen::MatrixXd>& dense_factor() const { return dense_->factor; }
  /// Of an independent row.
  double variance(int row, double expected) const { return variances_.empty() ? expected : variances_[row]; }

  /// The residuals times the inverse covariance.
  Eigen::VectorXd weighted_residuals(const Eigen::VectorXd& expected) const {
    Eigen::MatrixXd residuals = observed - expected;
    if (dense_) dense_->factor.solveInPlace(residuals);
    for (int i = 0; i < size() && !dense_; ++i) residuals(i, 0) /= variance(i, expected[i]);
    return residuals;
  }

  /// For counts, twice the logarithm of the Poisson likelihood ratio; infinite unless events are expected.
  double chi2(const Eigen::VectorXd& expected) const {
    if (!counted()) return weighted_residuals(expected).dot(observed - expected);
    double sum = 0;
    for (int i = 0; i < size(); ++i) {
      if (!(expected[i] > 0)) return std::numeric_limits<double>::infinity();
      const double excess = expected[i] - observed[i];
      sum += 2 * (excess - (observed[i] > 0 ? observed[i] * log1p(excess / observed[i]) : 0));
    }
    return sum;
  }

  /// The rows of counts, as they were given.
  counted_events events() const { return {given_, details_}; }

  void set_spread(double gev) {
    require_between("spread of sqrt_s", gev, "GeV", 0, 1e4);
    details_.resize(sqrt_s.size());
    for (row_details& own : details_) own.spread = gev;
  }

  /// Sorts the rows into points. The polarisations are those of rows that state none.
  void find_points(double electron, double positron) {
    std::map<std::tuple<double, double, double>, int> shared, single;
    for (int i = 0; i < size(); ++i) {
      const row_details& own = details(i);
      const std::tuple key{sqrt_s[i], own.polarisation_electron.value_or(electron),
                           own.polarisation_positron.value_or(positron)};
      const bool named = !own.final_state.empty();
      const auto [entry, is_new] = (named ? shared : single).emplace(key, static_cast<int>(points.size()));
      if (!named && (!is_new || shared.count(key) > 0)) repeated.push_back(i);
      if (named && is_new && single.count(key) > 0) repeated.push_back(i);
      if (is_new || !named) points.emplace_back();
      point_of.push_back(named ? entry->second : static_cast<int>(points.size()) - 1);
      for (const int other : points[point_of.back()]) require_same_point(i, other);
      points[point_of.back()].push_back(i);
    }
  }

  std::vector<double> sqrt_s;
  Eigen::VectorXd scale, offset, observed;
  std::vector<std::vector<int>> points;  ///< the rows of each
  std::vector<int> point_of;
  std::vector<int> repeated;  ///< rows that are taken as a new point only because a final state is not named

 private:
  struct dense_errors {
    Eigen::MatrixXd matrix;
    Eigen::LLT<Eigen::MatrixXd> factor;
  };

  void require_size(const char* name, std::size_t count) const {
    if (count == sqrt_s.size()) return;
    reject<std::invalid_argument>(name, count * 1.0, "", "that of the energies, " + quantity(size()));
  }

  void resize(std::size_t count, const std::vector<row_details>& details) {
    require_between<std::invalid_argument>("number of points", count * 1.0, "", 1, most_fit_rows);
    sqrt_s.resize(count);
    scale.setOnes(size());
    offset = observed = Eigen::VectorXd::Zero(size());
    if (!details.empty()) require_size("number of details", details.size());
    details_ = details;
    for (const row_details& own : details_) {
      require_between("polarisation_electron", own.polarisation_electron.value_or(0), "", -1, 1);
      require_between("polarisation_positron", own.polarisation_positron.value_or(0), "", -1, 1);
      require_between("spread of sqrt_s", own.spread.value_or(0), "GeV", 0, 1e4);
    }
  }

  void take_counts(const std::vector<scan_point>& rows, const std::vector<row_details>& details) {
    resize(rows.size(), details);
    for (int i = 0; i < size(); ++i) {
      const scan_point& p = rows[i];
      require_between("inverse_fb", p.inverse_fb, "", 1e-9, 1e9);
      // A control region has a background and no signal.
      require_between("efficiency", p.efficiency, "", p.background > 0 ? 0 : 1e-9, 1);
      require_between("background", p.background, "pb", 0, 1e9);
      require_between("counts", p.counts, "", 0, 1e18);
      sqrt_s[i] = p.sqrt_s;
      scale[i] = 1000 * p.inverse_fb * p.efficiency;
      offset[i] = 1000 * p.inverse_fb * p.background;
      observed[i] = p.counts;
    }
    given_ = rows;
  }

  void take_covariance(const Eigen::MatrixXd& covariance) {
    require_size("number of rows of the covariance", covariance.rows());
    require_size("number of columns of the covariance", covariance.cols());
    bool valid = covariance.allFinite() && covariance.isApprox(covariance.transpose(), 1e-6);
    if (covariance.isDiagonal(0)) {
      for (int i = 0; i < size(); ++i) valid = variances_.emplace_back(covariance(i, i)) > 0 && valid;
    } else {
      dense_ = std::make_shared<const dense_errors>(dense_errors{covariance, Eigen::LLT<Eigen::MatrixXd>{covariance}});
      valid = valid && dense_->factor.info() == Eigen::Success;
    }
    if (!valid) throw std::invalid_argument{"qqbar: the covariance must be finite, symmetric and positive definite"};
  }

  void require_same_point(int row, int other) const {
    const row_details &a = details(row), &b = details(other);
    const auto refuse = [&](const std::string& what) {
      throw std::invalid_argument{"qqbar: rows " + quantity(other + 1) + " and " + quantity(row + 1) +
                                  " belong to the point at sqrt_s = " + quantity(sqrt_s[row], "GeV") + ", so " + what};
    };
    if (a.final_state == b.final_state) refuse("they must not both have final_state = " + a.final_state);
    if (counted() && abs(given_[row].inverse_fb / given_[other].inverse_fb - 1) > 1e-9) {
      refuse("they must repeat its luminosity, but have " + quantity(given_[other].inverse_fb) + " and " +
             quantity(given_[row].inverse_fb, "/fb"));
    }
    if (a.spread != b.spread) refuse("they must repeat its spread");
    if (a.luminosity_error != b.luminosity_error) refuse("they must repeat its luminosity_error");
    if (a.energy_error != b.energy_error) refuse("they must repeat its energy_error");
    if (a.spread_error != b.spread_error) refuse("they must repeat its spread_error");
    if (a.polarisation_electron_error != b.polarisation_electron_error ||
        a.polarisation_positron_error != b.polarisation_positron_error) {
      refuse("they must repeat the errors of its polarisations");
    }
  }

  std::vector<row_details> details_;
  std::vector<scan_point> given_;
  std::vector<double> variances_;
  std::shared_ptr<const dense_errors> dense_;
};

}  // namespace qqbar::detail
