// Computes and writes the tables of the universal functions.
#pragma once

#include <stdexcept>
#include <string>
#include <vector>

#include <qqbar/detail/errors.hpp>

#include "../../interfaces/system/output_file.hpp"
#include "../../interfaces/system/parallel.hpp"
#include "../support/table_source.hpp"
#include "far_fit.hpp"

namespace universal {

namespace tool = qqbar::detail::tool;

inline std::vector<sample> sampled(const std::string& label, const std::vector<complex>& points) {
  std::vector<sample> samples(points.size());
  tool::parallel_for(label, points.size(), [&](std::size_t i) { samples[i] = {points[i], functions_at(points[i])}; });
  return samples;
}

/// A residual that more terms do not lower means a wrong pole or a noisy function.
inline void require_small_residual(const std::string& where, const char* function, real residual) {
  if (residual < 3e-8) return;
  throw std::runtime_error{"qqbar: the fit of " + std::string{function} + " in " + where + " leaves a residual of " +
                           qqbar::detail::quantity(static_cast<double>(residual))};
}

inline std::string array_source(const std::string& comment, const char* name, std::initializer_list<int> sizes,
                                const std::string& rows) {
  std::string text = "/// " + comment + "\ninline constexpr double " + name;
  for (const int size : sizes) text += "[" + std::to_string(size) + "]";
  return text + " = {\n" + rows + "};\n";
}

inline std::string poles_source(const std::vector<principal_part>& poles) {
  std::string rows;
  for (const principal_part& level : poles) {
    rows += "{\n";
    for (const auto& order : level) rows += tool::braced(order) + ",\n";
    rows += "},\n";
  }
  return array_source("[n - 1][p - 1][function]", "principal_part",
                      {qqbar::detail::tabulated_levels, pole_orders, basis::count}, rows);
}

inline std::string rings_source(const std::vector<principal_part>& poles) {
  using qqbar::detail::zone_count, qqbar::detail::zone_terms;
  std::string rows, radiated_rows;
  for (int i = 0; i < zone_count; ++i) {
    const zone& z = qqbar::detail::zones[i];
    const std::string label = "ring " + std::to_string(i + 1);
    const std::vector<sample> samples = sampled(label, ring_points(z));
    rows += "{\n";
    for (int f = 0; f < basis::count; ++f) {
      const fitted fit = fit_function(z, samples, poles, f);
      require_small_residual(label, descriptions[f].name, fit.residual);
      rows += tool::braced(fit.coefficients) + ",  // " + descriptions[f].name + "\n";
    }
    rows += "},\n";
    const fitted fit = fit_radiated(z, samples);
    require_small_residual(label, "U", fit.residual);
    radiated_rows += tool::braced(fit.coefficients) + ",\n";
  }
  return array_source("[zone][function][power of w]", "ring_polynomial", {zone_count, basis::count, zone_terms}, rows) +
         array_source("U: [zone][power of w]", "radiated_polynomial", {zone_count, zone_terms}, radiated_rows);
}

inline std::string far_source() {
  const std::vector<sample> samples = sampled("far zone", far_points());
  std::string smooth, periodic;
  std::vector<int> growth;
  for (int f = 0; f < basis::count; ++f) {
    const far_coefficients fit = fit_far_zone(samples, f);
    require_small_residual("the far zone", descriptions[f].name, fit.residual);
    growth.push_back(descriptions[f].far_growth);
    smooth += "{";
    for (const complex& c : fit.smooth) smooth += tool::braced(std::array{c.re, c.im}) + ",";
    smooth += std::string{"},  // "} + descriptions[f].name + "\n";
    periodic += std::string{"{  // "} + descriptions[f].name + "\n";
    for (int k = 0; k < descriptions[f].highest_order; ++k) {
      periodic += "{";
      for (int j = 0; j <= descriptions[f].logarithms; ++j) periodic += tool::braced(fit.periodic[k][j]) + ",";
      periodic += "},\n";
    }
    periodic += "},\n";
  }
  return "inline constexpr int far_growth[" + std::to_string(basis::count) + "] = " + tool::braced(growth) + ";\n" +
         array_source("[function][power of 64 x][Re, Im]", "far_smooth", {basis::count, far_zone::smooth_terms, 2},
                      smooth) +
         array_source("[function][k][power of ln(lambda/8)][power of 8/lambda]", "far_periodic",
                      {basis::count, pole_orders, far_zone::log_powers, far_zone::inverse_powers}, periodic);
}

inline void write_tables(const std::string& folder) {
  const auto write = [&](const char* file, const char* description, const std::string& body) {
    tool::write_whole_file(folder + "/" + file, tool::table_header(description, "qqbar::detail::tables", body));
  };
  std::vector<principal_part> poles(qqbar::detail::tabulated_levels);
  tool::parallel_for("poles", poles.size(),
                     [&](std::size_t i) { poles[i] = principal_part_at(static_cast<int>(i) + 1); });
  const std::string rings = rings_source(poles), beyond = far_source();
  write("poles.hpp",
        "The coefficients of 1/(n^2 x - 1)^p in the universal functions.\n"
        "// For the levels n <= 32. The levels and wave functions that follow from them are good to 1e-9.",
        poles_source(poles));
  write("rings.hpp",
        "The universal functions without their first poles, in the rings of green/zones.hpp.\n"
        "// For 1/2048 <= |lambda| <= 8, to 3e-9 of each function; 3e-8 for the derivatives of insertion schemes.",
        rings);
  write("far_zone.hpp",
        "The universal functions for |lambda| >= 8, in the form of green/zones.hpp.\n"
        "// As accurate as the rings up to |lambda| = 25. Residuals are below 3e-8 up to Re lambda = 3000, for B up to "
        "42.",
        beyond);
}

}  // namespace universal
