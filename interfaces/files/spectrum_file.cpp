#include <algorithm>

#include "circe2.hpp"
#include "columns.hpp"
#include "files.hpp"

namespace qqbar::runtime {
namespace {

using column = std::vector<double>;
constexpr std::size_t most_megabytes = 1000;

column_kind edge(const std::string& side, const std::string& other_name) {
  column_kind kind{{}, {{"", 1}, {"gev", 1}}};
  for (const std::string variable : {"z_", "", "bin_", "sqrt_s_", "E_", "energy_"}) {
    kind.names.insert(kind.names.end(), {variable + side, variable + other_name});
  }
  return kind;
}

/// Numbers above the largest fraction are in GeV, of which `full` would be the nominal value.
double unit_of(const text::table& table, const column& a, const column& b, std::optional<double> full) {
  const double largest = std::max(*std::max_element(a.begin(), a.end()), *std::max_element(b.begin(), b.end()));
  if (largest <= luminosity_spectrum::largest_fraction) return 1;
  if (!full) table.fail(0, "is in GeV, so the sqrt(s) for which it was made must be given as the spectrum energy");
  if (largest < 0.8 * *full || largest > 1.2 * *full) {
    table.fail(0, "reaches " + detail::quantity(largest, "GeV") + ", which must be within 20 % of the " +
                      detail::quantity(*full, "GeV") +
                      " that the spectrum energy implies; that is the sqrt(s) of both beams");
  }
  return *full;
}

spectrum_file histogram(const text::table& table, const column& low, const column& high, const column& weight,
                        std::optional<double> nominal) {
  const double unit = unit_of(table, low, high, nominal);
  spectrum_file file;
  for (std::size_t i = 0; i < low.size(); ++i) {
    if (low[i] > high[i] || low[i] < 0 || weight[i] < 0)
      table.fail(table.line_of(i), "needs 0 <= low edge <= high edge, and a weight of at least 0");
    file.bins.push_back({low[i] / unit, high[i] / unit, weight[i]});
  }
  return file;
}

spectrum_file events(const text::table& table, const column& first, const column& second, const column& weight,
                     std::optional<double> nominal) {
  const double unit = unit_of(table, first, second, nominal ? std::optional{*nominal / 2} : std::nullopt);
  spectrum_file file;
  file.events.reserve(first.size());
  for (std::size_t i = 0; i < first.size(); ++i) {
    if (first[i] < 0 || second[i] < 0)
      table.fail(table.line_of(i), "the energies of a beam event must not be negative");
    file.events.push_back({first[i] / unit, second[i] / unit, weight.empty() ? 1 : weight[i]});
  }
  return file;
}

/// Bin centres say where the edges are only if they are evenly spaced.
void edges_from_centres(const text::table& table, const column& centres, column& low, column& high) {
  const double step = (centres.back() - centres.front()) / std::max(1.0, static_cast<double>(centres.size()) - 1);
  for (std::size_t i = 0; i < centres.size(); ++i) {
    if (std::abs(centres[i] - centres[0] - step * static_cast<double>(i)) > 0.02 * std::abs(step)) {
      table.fail(table.line_of(i), "the bin centres are not evenly spaced; give the columns z_low and z_high");
    }
    low.push_back(std::max(0.0, centres[i] - std::abs(step) / 2));
    high.push_back(centres[i] + std::abs(step) / 2);
  }
  if (step < 0) return;
  for (std::size_t i = 1; i < centres.size(); ++i) low[i] = high[i - 1];
}

std::optional<spectrum_file> by_names(const text::table& table, std::optional<double> nominal) {
  named_columns columns{table};
  column low = columns.take(edge("low", "min"), 0, 1e5), high = columns.take(edge("high", "max"), 0, 1e5);
  const column centres = columns.take({{"z", "z_centre", "z_center"}}, -1e300, 1e300);
  const column first = columns.take({{"E1", "x1", "energy1"}, {{"", 1}, {"gev", 1}}}, 0, 1e5);
  const column second = columns.take({{"E2", "x2", "energy2"}, {{"", 1}, {"gev", 1}}}, 0, 1e5);
  column weight =
      columns.take({{"weight", "weights", "w", "fraction", "content", "entries", "counts", "luminosity"}}, 0, 1e200);
  const column density = columns.take({{"density", "dL/dz"}}, 0, 1e200);
  if (!first.empty() && !second.empty()) {
    columns.rest();
    return events(table, first, second, weight, nominal);
  }
  if (low.empty() && high.empty() && !centres.empty()) edges_from_centres(table, centres, low, high);
  if (low.empty() || high.empty() || weight.empty() == density.empty()) {
    if (table.commented_header() && low.empty() && high.empty() && weight.empty() && density.empty())
      return std::nullopt;
    columns.lacks("the columns z_low, z_high and either weight or density, or E1 and E2");
  }
  for (std::size_t i = 0; i < density.size(); ++i) weight.push_back(density[i] * (high[i] - low[i]));
  return histogram(table, low, high, weight, nominal);
}

/// Rows of bins follow each other; beam events do not.
spectrum_file by_position(const text::table& table, std::optional<double> nominal) {
  const column first = table.numbers({0}), second = table.numbers({1});
  const bool sorted = std::is_sorted(first.begin(), first.end()) || std::is_sorted(first.rbegin(), first.rend());
  std::size_t adjoining = 0;
  for (std::size_t i = 1; i < first.size(); ++i)
    adjoining += (first[i] == second[i - 1] || second[i] == first[i - 1]) && first[i] != second[i];
  if (table.columns() == 3 && 2 * adjoining + 1 >= first.size())
    return histogram(table, first, second, table.numbers({2}), nominal);
  if (table.columns() <= 4 && (sorted || table.columns() == 3)) {
    table.fail(table.line_of(0),
               "could be a histogram or beam events; add a header: z_low z_high weight, or z weight, or E1 E2");
  }
  return events(table, first, second, {}, nominal);
}

}  // namespace

spectrum_file read_spectrum(const std::string& path, std::optional<double> nominal) {
  if (nominal) detail::require_between("spectrum energy", *nominal, "GeV", 3, 1e5);
  const std::string content = text::read_file(path, most_megabytes);
  spectrum_file file;
  if (content.find("CIRCE2 FORMAT#") != std::string::npos) {
    file.events = circe2_reader{path, content}.events(nominal);
  } else {
    const text::table table{path, content};
    std::optional<spectrum_file> named = table.names().empty() ? std::nullopt : by_names(table, nominal);
    file = named ? std::move(*named) : by_position(table, nominal);
  }
  try {
    file.spectrum();
  } catch (const std::logic_error& error) {
    throw text::file_error{path, 0, std::string{error.what()}.substr(std::string_view{"qqbar: "}.size())};
  }
  return file;
}

}  // namespace qqbar::runtime
