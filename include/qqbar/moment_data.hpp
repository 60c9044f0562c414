// The measured moments of R_b, from resonances and a table of the continuum. docs/sum_rule.md, "The measured moments".
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include <qqbar/detail/errors.hpp>
#include <qqbar/detail/math/scalar.hpp>
#include <qqbar/parameters.hpp>
#include <qqbar/warning.hpp>

namespace qqbar {

/// In GeV. The width is that to one pair of leptons, with the vacuum polarisation of the photon in it.
struct resonance {
  double mass = 0, mass_error = 0, leptonic_width = 0, width_error = 0;
};

/// A constant R_b between two values of sqrt(s) in GeV, free of radiation and vacuum polarisation. `error` is the bin's
/// own, and `common_error` moves all bins together.
struct ratio_bin {
  double low = 0, high = 0, r_b = 0, error = 0, common_error = 0;
};

/// The same at one energy.
struct ratio_point {
  double sqrt_s = 0, r_b = 0, error = 0, common_error = 0;
};

/// The measurements. docs/sum_rule.md says which of the defaults are read from a source, and which are recalled.
struct moment_data {
  /// Upsilon(1S) to Upsilon(4S), from the Particle Data Group.
  std::vector<resonance> resonances{{9.46040, 0.00010, 1.340e-6, 0.018e-6},
                                    {10.0234, 0.0005, 0.612e-6, 0.011e-6},
                                    {10.3551, 0.0005, 0.443e-6, 0.008e-6},
                                    {10.5794, 0.0012, 0.272e-6, 0.029e-6}};
  /// Adjacent and ascending. The default is the mean of BaBar's scan (arXiv:0809.4120) as corrected in arXiv:0907.2110.
  std::vector<ratio_bin> bins{{10.6178, 11.2062, 0.300, 0, 0.013}};
  double tail = 0.3;  ///< R_b from the end of the last bin to infinity
  double tail_error = 0.2;
  double alpha = defaults::alpha_at_upsilon;  ///< turns the leptonic widths into R_b
};

/// In the normalisation of `moment_parts`.
struct moment_measurement {
  int n = 0;
  double resonances = 0, continuum = 0, total = 0, error = 0;
};

/// Bins with edges half way between the points, in any order. The first and the last end at their points.
inline std::vector<ratio_bin> bins_from_points(std::vector<ratio_point> points) {
  if (points.size() < 2)
    detail::reject("number of points of R_b", static_cast<double>(points.size()), "", "at least 2");
  for (const ratio_point& p : points) detail::require_between("sqrt_s of R_b", p.sqrt_s, "GeV", 5, 1e5);
  std::stable_sort(points.begin(), points.end(), [](const auto& a, const auto& b) { return a.sqrt_s < b.sqrt_s; });
  std::vector<ratio_bin> bins;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const ratio_point &p = points[i], &before = points[i == 0 ? 0 : i - 1],
                      &after = points[std::min(i + 1, points.size() - 1)];
    if (i > 0 && before.sqrt_s == p.sqrt_s)
      detail::reject("sqrt_s of R_b", p.sqrt_s, "GeV", "given once: average its points");
    bins.push_back({(before.sqrt_s + p.sqrt_s) / 2, (p.sqrt_s + after.sqrt_s) / 2, p.r_b, p.error, p.common_error});
  }
  return bins;
}

/// Equation (23) of docs/physics/masses.md, with linear propagation of the errors.
class measured_moments {
 public:
  explicit measured_moments(moment_data data = {}) : data_{std::move(data)} {
    using detail::require_between;
    require_between("alpha", data_.alpha, "", 1e-3, 0.1);
    require_between("tail", data_.tail, "", 0, largest_ratio);
    require_between("tail_error", data_.tail_error, "", 0, largest_ratio);
    for (const resonance& r : data_.resonances) {
      require_between("mass of a resonance", r.mass, "GeV", 5, 15);
      require_between("error of that mass", r.mass_error, "GeV", 0, 1);
      require_between("leptonic width of a resonance", r.leptonic_width, "GeV", 0, 1e-4);
      require_between("error of that width", r.width_error, "GeV", 0, 1e-4);
    }
    if (data_.bins.empty())
      detail::reject("number of bins of R_b", 0, "", "at least 1, which says where the tail starts");
    for (std::size_t i = 0; i < data_.bins.size(); ++i)
      check_bin(data_.bins[i], data_.bins[i == 0 ? 0 : i - 1], i == 0);
  }

  const moment_data& data() const { return data_; }

  moment_measurement operator()(int n) const {
    const evaluation e = evaluate(n);
    return {n, e.resonances, e.continuum, e.resonances + e.continuum, std::sqrt(product(e, e))};
  }

  /// Element [i * n.size() + k] belongs to the moments n[i] and n[k].
  std::vector<double> covariance(const std::vector<int>& n) const {
    std::vector<evaluation> all;
    all.reserve(n.size());
    for (const int each : n) all.push_back(evaluate(each));
    std::vector<double> matrix;
    for (const evaluation& row : all) {
      for (const evaluation& column : all) matrix.push_back(product(row, column));
    }
    return matrix;
  }

  /// Says if the resonances and the bins overlap or leave a gap, or if R_b is too large to be that of bottom quarks.
  warning_list warnings() const {
    using detail::quantity;
    constexpr double widest_gap = 0.1;  // GeV; the default data leave 0.04 above the Upsilon(4S)
    warning_list list;
    double highest = 0;
    for (const resonance& r : data_.resonances) highest = std::max(highest, r.mass);
    const double start = data_.bins.front().low;
    const std::string where = "R_b starts at " + quantity(start, "GeV");
    if (data_.resonances.empty()) {
      list.add({"moment_data", where + ", and there is no resonance: all below is missing"});
    } else if (start < highest) {
      list.add(
          {"moment_data", where + ", below the resonance at " + quantity(highest, "GeV") + ", which may count twice"});
    } else if (start > (highest < below_upsilon_3s ? highest : std::max(highest, open_bottom_threshold)) + widest_gap) {
      list.add({"moment_data",
                where + ", far above the last resonance at " + quantity(highest, "GeV") + ": all between is missing"});
    }
    double area = 0;
    for (const ratio_bin& bin : data_.bins) area += bin.r_b * (bin.high - bin.low);
    if (const double mean = area / (data_.bins.back().high - start); mean > largest_mean_ratio) {
      list.add({"moment_data", "the mean of R_b is " + quantity(mean) +
                                   ", where bottom quarks give about 0.3: lighter quarks must be subtracted"});
    }
    return list;
  }

 private:
  static constexpr double largest_ratio = 100;
  static constexpr double largest_mean_ratio = 2;         ///< the lighter quarks alone give 3.5
  static constexpr double below_upsilon_3s = 10.3;        ///< in GeV; that is the last state below open bottom
  static constexpr double open_bottom_threshold = 10.56;  ///< twice the mass of a B meson, in GeV

  /// `shifts` has the change of the moment for each independent error.
  struct evaluation {
    double resonances = 0, continuum = 0;
    std::vector<double> shifts;
  };

  static double product(const evaluation& a, const evaluation& b) {
    return std::inner_product(a.shifts.begin(), a.shifts.end(), b.shifts.begin(), 0.0);
  }

  static void check_bin(const ratio_bin& bin, const ratio_bin& previous, bool is_first) {
    using detail::quantity, detail::reject, detail::require_between;
    require_between("lower edge of a bin of R_b", bin.low, "GeV", 5, 1e5);
    if (!(bin.high > bin.low))
      reject("upper edge of a bin of R_b", bin.high, "GeV", "above its lower one, " + quantity(bin.low, "GeV"));
    if (!is_first && !(std::abs(bin.low - previous.high) < 1e-6)) {
      reject("lower edge of a bin of R_b", bin.low, "GeV",
             "the upper one of the bin before, " + quantity(previous.high, "GeV"));
    }
    require_between("R_b", bin.r_b, "", -largest_ratio, largest_ratio);
    require_between("error of R_b", bin.error, "", 0, largest_ratio);
    require_between("common error of R_b", bin.common_error, "", 0, largest_ratio);
  }

  evaluation evaluate(int n) const {
    detail::require_between("n", n, "", 1, 100);
    const auto kernel = [n](double sqrt_s) { return std::pow(10 / sqrt_s, 2 * n); };
    evaluation e;
    for (const resonance& r : data_.resonances) {
      const double per_width = 9 * detail::pi / detail::square(data_.alpha) / r.mass * kernel(r.mass);
      e.resonances += per_width * r.leptonic_width;
      e.shifts.push_back(per_width * r.width_error);
      e.shifts.push_back(-(2 * n + 1) * per_width * r.leptonic_width * r.mass_error / r.mass);
    }
    double common = 0;
    for (const ratio_bin& bin : data_.bins) {
      const double weight = (kernel(bin.low) - kernel(bin.high)) / n;
      e.continuum += weight * bin.r_b;
      e.shifts.push_back(weight * bin.error);
      common += weight * bin.common_error;
    }
    const double tail_weight = kernel(data_.bins.back().high) / n;
    e.continuum += tail_weight * data_.tail;
    e.shifts.insert(e.shifts.end(), {common, tail_weight * data_.tail_error});
    return e;
  }

  moment_data data_;
};

}  // namespace qqbar
