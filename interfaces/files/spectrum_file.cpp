#include "spectrum_file.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "../text/file.hpp"
#include "columns.hpp"

namespace qqbar::runtime {
namespace {

namespace text = detail::text;
using number_list = std::vector<double>;

constexpr std::size_t most_spectrum_megabytes = 1000;

std::vector<std::string> edge_names(const std::vector<std::string>& sides) {
  std::vector<std::string> names;
  for (const std::string variable : {"z_", "", "x_", "bin_", "sqrt_s_", "E_", "ecm_", "energy_"}) {
    for (const std::string& side : sides) names.push_back(variable + side);
  }
  return names;
}

/// An axis is a fraction or an energy, and its numbers tell which.
struct spectrum_kinds {
  static constexpr auto hundredth = column_kind::per_cent::hundredth;

  column_kind low{edge_names({"low", "min", "lo", "low_edge"}), "GeV", hundredth};
  column_kind high{edge_names({"high", "max", "hi", "high_edge", "up"}), "GeV", hundredth};
  column_kind centre{{"z", "z_centre", "z_center", "z_mid", "sqrt_s", "ecm"}, "GeV", hundredth};
  column_kind first{{"E1", "x1", "energy1"}, "GeV", hundredth};
  column_kind second{{"E2", "x2", "energy2"}, "GeV", hundredth};
  column_kind weight{
      {"weight", "weights", "w", "wgt", "wt", "sumw", "fraction", "content", "entries", "counts", "luminosity"},
      "1/fb",
      hundredth};
  column_kind density{{"density", "dL/dz", "dL/dE", "pdf"}, ""};
  /// What histogram programs and GuineaPig write beside those.
  column_kind statistics[5] = {
      {{"sumw2"}, ""}, {{"sumwx"}, ""}, {{"sumwx2"}, ""}, {{"numEntries"}, ""}, {{"error"}, ""}};
};

const spectrum_kinds& kinds_of_spectra() {
  static const spectrum_kinds kinds;
  return kinds;
}

bool names_spectrum_column(std::string_view name) {
  const spectrum_kinds& k = kinds_of_spectra();
  return is_of_kind(name, {&k.low, &k.high, &k.centre, &k.first, &k.second, &k.weight, &k.density});
}

/// Numbers above the largest fraction are in GeV, of which `full` would be the nominal value.
double unit_of_axis(const std::string& path, double largest, std::optional<double> full) {
  if (largest <= luminosity_spectrum::largest_fraction) return 1;
  if (!full)
    throw text::file_error{path, 0,
                           "is in GeV, so the sqrt(s) for which it was made must be given as the spectrum energy"};
  if (largest < 0.8 * *full || largest > 1.2 * *full) {
    throw text::file_error{path, 0,
                           "reaches " + detail::quantity(largest, "GeV") + ", which must be within 20 % of the " +
                               detail::quantity(*full, "GeV") +
                               " that the spectrum energy implies; that is the sqrt(s) of both beams"};
  }
  return *full;
}

void scale_to_fractions(const std::string& path, spectrum_file& file, std::optional<double> nominal) {
  // Empty bins may reach far beyond the beams.
  double largest = 0, filled = 0;
  for (const spectrum_bin& bin : file.bins) {
    largest = std::max(largest, bin.high);
    if (bin.weight > 0) filled = std::max(filled, bin.high);
  }
  if (filled > 0 && largest > 1.2 * (filled <= luminosity_spectrum::largest_fraction ? 1.25 : nominal.value_or(0))) {
    const auto is_beyond = [filled](const spectrum_bin& bin) { return bin.high > filled; };
    file.bins.erase(std::remove_if(file.bins.begin(), file.bins.end(), is_beyond), file.bins.end());
    largest = filled;
  }
  for (const beam_event& event : file.events) largest = std::max({largest, event.x1, event.x2});
  const double full =
      unit_of_axis(path, largest, nominal && !file.events.empty() ? std::optional{*nominal / 2} : nominal);
  for (spectrum_bin& bin : file.bins) bin = {bin.low / full, bin.high / full, bin.weight};
  for (beam_event& event : file.events) event = {event.x1 / full, event.x2 / full, event.weight};
}

spectrum_file bins_from(const text_table& table, const number_list& low, const number_list& high,
                        const number_list& weight) {
  spectrum_file file;
  for (std::size_t i = 0; i < low.size(); ++i) {
    if (low[i] > high[i] || low[i] < 0 || weight[i] < 0)
      table.fail(table.line_of(i), "needs 0 <= low edge <= high edge, and a weight of at least 0");
    file.bins.push_back({low[i], high[i], weight[i]});
  }
  return file;
}

/// GuineaPig gives a negative energy to a particle with the other charge than its beam, which comes from a pair. With
/// one such particle the collision is not one of e+ e-.
spectrum_file events_from(const text_table& table, const number_list& first, const number_list& second,
                          const number_list& weight) {
  spectrum_file file;
  file.events.reserve(first.size());
  for (std::size_t i = 0; i < first.size(); ++i) {
    if (first[i] * second[i] >= 0)
      file.events.push_back({std::abs(first[i]), std::abs(second[i]), weight.empty() ? 1 : weight[i]});
  }
  const std::size_t others = first.size() - file.events.size();
  const std::string count =
      std::to_string(others) + " of " + std::to_string(first.size()) + " beam events have energies of opposite signs";
  if (2 * others > first.size())
    table.fail(0, count + ", which GuineaPig writes for equal charges; give both energies as positive");
  if (others > 0)
    file.warnings.add({"equal_charges", table.path() + ": " + count + ", so equal charges, and are left out"});
  return file;
}

/// Bin centres say where the edges are only if they are evenly spaced.
void edges_from_centres(const text_table& table, const number_list& centres, number_list& low, number_list& high) {
  const double step = (centres.back() - centres.front()) / std::max(1.0, static_cast<double>(centres.size()) - 1);
  for (std::size_t i = 0; i < centres.size(); ++i) {
    if (std::abs(centres[i] - centres[0] - step * static_cast<double>(i)) > 0.02 * std::abs(step))
      table.fail(table.line_of(i), "the bin centres are not evenly spaced; give the columns z_low and z_high");
    low.push_back(std::max(0.0, centres[i] - std::abs(step) / 2));
    high.push_back(centres[i] + std::abs(step) / 2);
  }
  for (std::size_t i = 1; i < centres.size(); ++i) (step < 0 ? high[i] = low[i - 1] : low[i] = high[i - 1]);
}

/// How many rows start where the one before ends, as bins do and beam events do not.
std::size_t adjoining_rows(const number_list& first, const number_list& second) {
  std::size_t count = 0;
  for (std::size_t i = 1; i < first.size(); ++i)
    count += (first[i] == second[i - 1] || second[i] == first[i - 1]) && first[i] != second[i];
  return count;
}

[[noreturn]] void reject_spectrum_columns(const named_columns& columns) {
  columns.lacks("the columns z_low, z_high and either weight or density, or E1 and E2");
}

spectrum_file named_events(named_columns& columns, const number_list& first, const number_list& second) {
  const text_table& table = columns.table();
  if (first.size() > 3 && adjoining_rows(first, second) + 1 == first.size())
    table.fail(table.header().source.line,
               "names the two beams, but its rows adjoin like bins; name edges z_low and z_high");
  // GuineaPig's positions and time; its z is no fraction.
  for (const char* name : {"x", "y", "z", "t"}) columns.find({{name}, ""});
  return events_from(table, first, second, columns.take(kinds_of_spectra().weight, 0, 1e200));
}

spectrum_file named_bins(named_columns& columns) {
  const spectrum_kinds& kinds = kinds_of_spectra();
  number_list low = columns.take(kinds.low, 0, 1e5), high = columns.take(kinds.high, 0, 1e5);
  const number_list centres = columns.take(kinds.centre, 0, 1e5), density = columns.take(kinds.density, 0, 1e200);
  number_list weight = columns.take(kinds.weight, 0, 1e200);
  for (const column_kind& kind : kinds.statistics) columns.find(kind);
  if (low.empty() && high.empty() && !centres.empty()) edges_from_centres(columns.table(), centres, low, high);
  if (low.empty() || high.empty() || weight.empty() == density.empty()) reject_spectrum_columns(columns);
  for (std::size_t i = 0; i < density.size(); ++i) weight.push_back(density[i] * (high[i] - low[i]));
  return bins_from(columns.table(), low, high, weight);
}

spectrum_file spectrum_by_names(const text_table& table) {
  named_columns columns{table};
  const number_list first = columns.take(kinds_of_spectra().first, -1e5, 1e5),
                    second = columns.take(kinds_of_spectra().second, -1e5, 1e5);
  if (first.size() != second.size()) reject_spectrum_columns(columns);
  spectrum_file file = first.empty() ? named_bins(columns) : named_events(columns, first, second);
  std::string ignored;
  for (const std::string& name : columns.rest()) ignored += (ignored.empty() ? "" : ", ") + text::shown(name);
  if (!ignored.empty()) file.warnings.add({"ignored_column", table.path() + ": these columns are ignored: " + ignored});
  return file;
}

spectrum_file spectrum_by_position(const text_table& table) {
  if (table.header().unclear.line > 0) reject_spectrum_columns(named_columns{table});
  const number_list both = table.numbers({0, 1});
  number_list first(table.rows()), second(table.rows());
  for (std::size_t i = 0; i < first.size(); ++i) std::tie(first[i], second[i]) = std::tie(both[2 * i], both[2 * i + 1]);
  const bool sorted = std::is_sorted(first.begin(), first.end()) || std::is_sorted(first.rbegin(), first.rend());
  const std::size_t adjoining = adjoining_rows(first, second);
  const bool like_bins = 2 * adjoining + 1 >= first.size();
  if (table.columns() == 3 && like_bins) return bins_from(table, first, second, table.numbers({2}));
  const bool like_centres = sorted && first.front() != first.back() && first.size() >= 8;
  if (table.columns() == 3 || (sorted && table.columns() <= 4) || (like_bins && adjoining > 0 && sorted) ||
      like_centres)
    table.fail(table.line_of(0),
               "could be a histogram or beam events; add a header: z_low z_high weight, or z weight, or E1 E2");
  return events_from(table, first, second, {});
}

spectrum_file spectrum_in_fractions(const std::string& path, std::string_view content, std::optional<double> nominal,
                                    const std::optional<std::string>& design) {
  if (content.find("CIRCE2 FORMAT#") != std::string_view::npos) return read_circe2(path, content, nominal, design);
  spectrum_file file;
  if (content.find("BEGIN YODA_") != std::string_view::npos) {
    file = read_yoda(path, content, design);
  } else {
    if (design)
      throw text::file_error{path, 0, "is a plain table, so it has no design " + text::shown(*design) + " to choose"};
    const text_table table{path, content, names_spectrum_column};
    file = table.names().empty() ? spectrum_by_position(table) : spectrum_by_names(table);
  }
  scale_to_fractions(path, file, nominal);
  file.made_for = nominal;
  return file;
}

/// Some CIRCE2 files of the ILC at 350 GeV state 500 GeV, and have their peak at z = 0.7.
void warn_of_missing_peak(const std::string& path, const luminosity_spectrum& spectrum, warning_list& warnings) {
  double near_nominal = 0;
  for (const spectrum_bin& bin : spectrum.bins()) near_nominal += bin.high > 0.9 ? bin.weight : 0;
  if (near_nominal >= 0.05) return;
  warnings.add({"spectrum_peak", path + ": less than 5 % of the luminosity lies above z = 0.9, and the mean is " +
                                     detail::quantity(std::round(1e3 * spectrum.mean()) / 1e3) +
                                     "; its fractions may refer to another energy than that of the beams"});
}

}  // namespace

spectrum_file spectrum_from_text(const std::string& path, std::string_view content, std::optional<double> nominal,
                                 const std::optional<std::string>& design) {
  if (nominal) detail::require_between("spectrum energy", *nominal, "GeV", 3, 1e5);
  spectrum_file file = spectrum_in_fractions(path, content, nominal, design);
  try {
    warn_of_missing_peak(path, file.spectrum(), file.warnings);
  } catch (const std::logic_error& error) {
    throw text::file_error{path, 0, std::string{error.what()}.substr(std::string_view{"qqbar: "}.size())};
  }
  return file;
}

spectrum_file read_spectrum(const std::string& path, std::optional<double> nominal,
                            const std::optional<std::string>& design) {
  return spectrum_from_text(path, text::read_file(path, most_spectrum_megabytes), nominal, design);
}

}  // namespace qqbar::runtime
