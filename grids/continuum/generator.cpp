// The Higgs loop of the continuum as a Chebyshev series in ln v and in ln(mH^2 / m^2): tables/higgs_vertex.hpp.
#include <array>
#include <cmath>
#include <string>

#include <qqbar/detail/continuum/higgs_integral.hpp>

#include "../../interfaces/system/output_file.hpp"
#include "../generators.hpp"
#include "../support/table_source.hpp"

namespace generators {

void write_higgs_vertex(const std::string& folder) {
  namespace outer = qqbar::detail::outer;
  namespace tool = qqbar::detail::tool;
  constexpr int lowest_log_eta = -3, highest_log_eta = 2, nodes = 16;

  std::array<std::array<double, outer::higgs_terms>, nodes> table{};
  for (int node = 0; node < nodes; ++node) {
    const double angle = qqbar::detail::pi * (node + 0.5) / nodes;
    const double log_eta = lowest_log_eta + (highest_log_eta - lowest_log_eta) * (1 + std::cos(angle)) / 2;
    const auto series = outer::higgs_series_from_integrals(std::exp(log_eta));
    for (int j = 0; j < nodes; ++j) {
      const double weight = (j == 0 ? 1.0 : 2.0) / nodes * std::cos(j * angle);
      for (int k = 0; k < outer::higgs_terms; ++k) table[j][k] += weight * series[k];
    }
  }

  std::string body = "inline constexpr double lowest_log_eta = " + std::to_string(lowest_log_eta) +
                     ";\ninline constexpr double highest_log_eta = " + std::to_string(highest_log_eta) +
                     ";\n/// [degree in ln eta][degree in ln v]\ninline constexpr double series[][" +
                     std::to_string(outer::higgs_terms) + "] = {\n";
  for (auto& row : table) {
    for (double& c : row) c = std::round(c * 1e11) / 1e11 + 0.0;  // adding zero turns -0 into 0
    body += tool::braced(row, 11) + ",\n";
  }
  tool::write_whole_file(
      folder + "/higgs_vertex.hpp",
      tool::table_header("The Higgs loop H of continuum/higgs_integral.hpp.\n// For 0.1 <= v <= 1.2 and "
                         "eta = mH^2 / m^2 in the range below, to 2e-9.",
                         "qqbar::detail::tables::higgs_vertex", body + "};\n"));
}

}  // namespace generators
