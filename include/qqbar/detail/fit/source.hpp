// What the likelihood needs from a model, without its type, so that all other code of a fit is compiled once.
#pragma once

#include <algorithm>
#include <array>
#include <functional>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include <qqbar/detail/errors.hpp>
#include <qqbar/energy_range.hpp>
#include <qqbar/fit_data.hpp>
#include <qqbar/warning.hpp>

namespace qqbar::detail {

/// Where observed cross sections are wanted.
struct collisions {
  std::vector<double> sqrt_s;
  std::vector<double> spreads{};  ///< in GeV; if empty, those of the beams
  bool by_helicity = false;
};

/// Each entry is a run of numbers: a value, and its derivative in each parameter of the model.
struct model_values {
  /// An entry for each collision. By helicity they belong to the polarisations (-1, 1) and (1, -1); else only the first
  /// is filled, for the polarisations of the model.
  std::array<std::vector<double>, 2> cross_sections;
  std::vector<double> polarisations;  ///< of the model: an entry for each beam
};

using predictor = std::function<void(const std::vector<double>& parameters, model_values& out)>;

struct model_parameter {
  std::string name;
  double start;
  double longest_step;
};

class fit_source {
 public:
  virtual ~fit_source() = default;

  /// The derivatives are those in the parameters whose indices are `moving`; the others are 0.
  virtual predictor prepare(const collisions& at, const std::vector<int>& moving) const = 0;
  /// Of the beams, or 0.
  virtual double lowest_energy(const std::vector<double>& values) const = 0;
  /// Where the beams accept nominal energies. It throws for one of these that they refuse.
  virtual energy_range accepted_range(const std::vector<double>& sqrt_s) const = 0;
  /// The conversion uses the scale mu that the model had before any variation.
  virtual double msbar_mass(const std::vector<double>& values) const = 0;
  virtual warning_list warnings(const std::vector<double>& values, const std::vector<double>& sqrt_s,
                                const std::vector<double>& observed) const = 0;
  /// It changes the parameters and the configuration of the model, the beams and the tables, and takes the
  /// error of the tied width from the settings.
  virtual std::shared_ptr<const fit_source> varied(const variation& v, const fit_settings& settings) const = 0;

  /// The product of the tables of its variations, each interpolated linearly.
  double table_factor(double sqrt_s) const {
    double factor = 1;
    for (const auto& table : tables) {
      require_between<std::invalid_argument>("sqrt_s in the table of a variation", sqrt_s, "GeV",
                                             table.front().first * (1 - 1e-12), table.back().first * (1 + 1e-12));
      if (table.size() == 1) {
        factor *= 1 + table[0].second;
        continue;
      }
      const auto above = std::lower_bound(table.begin() + 1, table.end() - 1, std::pair{sqrt_s, -2.0}),
                 below = above - 1;
      const double share = (sqrt_s - below->first) / (above->first - below->first);
      factor *= 1 + below->second + share * (above->second - below->second);
    }
    return factor;
  }

  std::vector<model_parameter> parameters;
  /// Whether the last parameter is the deviation of the tied width, in units of its error.
  bool has_width_parameter = false;
  qqbar::beams beams;
  std::vector<std::vector<std::pair<double, double>>> tables;
  std::array<double, 2> polarisations{};
  std::string mass_definition;   ///< the same for two models whose parameter `mass` means the same
  double narrowest_feature = 0;  ///< of the cross section in GeV, or 0 if unknown

 protected:
  fit_source() = default;
  fit_source(const fit_source&) = default;
  fit_source& operator=(const fit_source&) = default;

  void take_beams_and_table(const variation& v) {
    if (v.beams) beams = *v.beams;
    if (v.table.empty()) return;
    for (const auto& [sqrt_s, change] : v.table) {
      require_between("sqrt_s in the table of a variation", sqrt_s, "GeV", 0, 1e6);
      require_between("relative change in the table of a variation", change, "", -0.99, 10);
    }
    auto& table = tables.emplace_back(v.table);
    std::sort(table.begin(), table.end());
    for (std::size_t i = 1; i < table.size(); ++i) {
      if (table[i].first > table[i - 1].first) continue;
      reject<std::invalid_argument>("sqrt_s", table[i].first, "GeV", "in the table of a variation only once");
    }
  }
};

}  // namespace qqbar::detail
