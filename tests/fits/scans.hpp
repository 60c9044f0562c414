// Scans and settings that the tests of fits share.
#pragma once

#include <qqbar/fit_data.hpp>

#include "../../interfaces/table/fitter.hpp"
#include "../support/models.hpp"

namespace scans {

inline const beams collider{initial_state_radiation{}, energy_spread::relative_per_beam(0.00186)};

inline std::vector<scan_point> ten_points(double efficiency = 1, double background = 0) {
  std::vector<scan_point> scan(10, {0, 41, efficiency, background});
  for (int i = 0; i < 10; ++i) scan[i].sqrt_s = 340 + 0.5 * i;
  return scan;
}

/// Those of the FCC-ee study, arXiv:2503.18713.
inline fit_settings full_settings() {
  return {{{"alpha_s", 1e-4}, {"yukawa", 0.03}}, {5e-4, 1e-3}, {2.5e-3, 5e-3}, {5e-3, 1e-2}};
}

inline runtime::fitter study_of(const std::string& options, const std::vector<std::string>& free = {"mass", "width"},
                                const fit_settings& settings = {}, const beams& b = collider) {
  return {model_with("top", options), b, free, settings};
}

/// Five energies with two polarisations and three final states.
inline counted_events polarised_scan() {
  counted_events scan;
  for (const double sqrt_s : {338.0, 342.0, 343.0, 344.0, 348.0}) {
    for (const double sign : {-1.0, 1.0}) {
      const auto add = [&](const char* final_state, double efficiency, double background) {
        scan.points.push_back({sqrt_s, 10, efficiency, background});
        scan.details.push_back({0.8 * sign, -0.3 * sign, final_state, {sqrt_s < 343.5 ? "early" : "late"}});
      };
      add("hadronic", 0.35, 0.04);
      add("semileptonic", 0.3, 0.02);
      add("leptonic", 0.05, 0.004);
    }
  }
  return scan;
}

inline std::vector<double> line_of(const fit_report::by_source& budget, const std::string& name) {
  const auto found = std::find_if(budget.begin(), budget.end(), [&](const auto& line) { return line.first == name; });
  REQUIRE(found != budget.end());
  return found->second;
}

/// Each mean and width within 3.5 standard errors of 0 and 1.
inline void check_unit_pulls(const runtime::fitter& study, const runtime::scan_data& design, int count) {
  const fit_report truth = study.forecast(design);
  const auto [fits, failed] = study.toys(design, count, 1);
  REQUIRE(failed == 0);
  for (std::size_t k = 0; k < truth.names.size(); ++k) {
    double mean = 0, square = 0;
    for (const fit_report& toy : fits) {
      const double pull = (toy.values[k] - truth.values[k]) / toy.errors[k];
      mean += pull / count;
      square += pull * pull / count;
    }
    INFO(truth.names[k]);
    CHECK(mean == Approx(0).margin(3.5 / std::sqrt(count)));
    CHECK(std::sqrt(square) == Approx(1).margin(3.5 / std::sqrt(2 * count)));
  }
  double chi2 = 0;
  for (const fit_report& toy : fits) chi2 += toy.chi2 / count;
  CHECK(chi2 == Approx(truth.degrees_of_freedom).margin(3.5 * std::sqrt(2.0 * truth.degrees_of_freedom / count)));
}

}  // namespace scans

using scans::collider, scans::ten_points, scans::full_settings, scans::study_of, scans::polarised_scan, scans::line_of;
