// The Chebyshev series of the six NLO structures, as the text of tables/nonresonant_nlo.hpp.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <string>
#include <vector>

#include <qqbar/detail/nonresonant/phase_space.hpp>

#include "../../interfaces/system/parallel.hpp"

namespace nonresonant {

namespace detail = qqbar::detail;

class nlo_table {
 public:
  nlo_table() : coefficients_(nodes, row(nodes)) {
    detail::tool::progress meter{"NLO masses", nodes};
    for (int a = 0; a < nodes; ++a) {
      const double log_x = lowest_log_x + (highest_log_x - lowest_log_x) * (1 + std::cos(angle(a))) / 2;
      const detail::nonres::tree_integrals<24> integrals{std::exp(log_x)};
      for (int b = 0; b < nodes; ++b) {
        const double eta = (1 + std::cos(angle(b))) / 2;
        add_sample(a, b, std::sqrt(eta), detail::nonres::by_structure(integrals.h_functions(eta * log_x)));
      }
      meter.show(a + 1);
    }
    for (row& terms : coefficients_) drop_negligible(terms);
    while (coefficients_.back().empty()) coefficients_.pop_back();
  }

  std::string header() const {
    std::string lengths, with_cut, uncut;
    row sum;
    for (const row& terms : coefficients_) {
      lengths += (lengths.empty() ? "" : ", ") + std::to_string(terms.size());
      sum.resize(std::max(sum.size(), terms.size()));
      for (std::size_t i = 0; i < terms.size(); ++i) {
        with_cut += line(terms[i]);
        for (std::size_t k = 0; k < sum[i].size(); ++k) sum[i][k] += terms[i][k];
      }
    }
    for (const entry& term : sum) uncut += line(term);
    return "// Written by qqbar-make-tables; do not edit.\n"
           "// sqrt(eta) H for the six NLO structures, as Chebyshev series in ln x and eta = ln y / ln x.\n"
           "// For the range of ln x below and any cut, within 1e-8 of the integrals.\n"
           "#pragma once\n\n"
           "namespace qqbar::detail::tables::nonresonant_nlo {\n\n"
           "// clang-format off\n"
           "inline constexpr double lowest_log_x = " +
           detail::quantity(lowest_log_x) +
           ";\ninline constexpr double highest_log_x = " + detail::quantity(highest_log_x) +
           ";\n\n/// At eta = 1.\ninline constexpr double uncut[][6] = {\n" + uncut +
           "};\n\n/// One row of terms in ln x for each degree in eta.\ninline constexpr int row_lengths[] = {" +
           lengths + "};\ninline constexpr double with_cut[][6] = {\n" + with_cut +
           "};\n// clang-format on\n\n}  // namespace qqbar::detail::tables::nonresonant_nlo\n";
  }

 private:
  using entry = detail::nonres::structures<double>;
  using row = std::vector<entry>;

  static constexpr double lowest_log_x = -2.5, highest_log_x = -0.7;
  static constexpr int nodes = 44;
  static constexpr double negligible = 2e-11;

  static double angle(int node) { return detail::pi * (node + 0.5) / nodes; }

  /// The discrete cosine transform, one sample at a time.
  void add_sample(int x_node, int eta_node, double factor, const entry& h) {
    const auto weight = [](int degree, int node) {
      return (degree == 0 ? 1.0 : 2.0) / nodes * std::cos(degree * angle(node));
    };
    for (int j = 0; j < nodes; ++j) {
      for (int i = 0; i < nodes; ++i) {
        const double share = factor * weight(j, eta_node) * weight(i, x_node);
        for (std::size_t k = 0; k < h.size(); ++k) coefficients_[j][i][k] += share * h[k];
      }
    }
  }

  static void drop_negligible(row& terms) {
    const auto small = [](double c) { return std::abs(c) < negligible; };
    while (!terms.empty() && std::all_of(terms.back().begin(), terms.back().end(), small)) terms.pop_back();
  }

  /// Twelve decimals: more would show the rounding errors of the machine.
  static std::string line(const entry& term) {
    std::string text;
    for (const double c : term) {
      const long long units = std::llround(c * 1e12);
      text += (text.empty() ? "  {" : ", ") + (units == 0 ? "0" : std::to_string(units) + "e-12");
    }
    return text + "},\n";
  }

  std::vector<row> coefficients_;  ///< [degree in eta][degree in ln x]
};

}  // namespace nonresonant
