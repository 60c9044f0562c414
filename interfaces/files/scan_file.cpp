#include <algorithm>
#include <cmath>
#include <numeric>

#include <qqbar/detail/errors.hpp>

#include "../text/numbers.hpp"
#include "scan_columns.hpp"
#include "words.hpp"

namespace qqbar::runtime {
namespace {

namespace text = detail::text;

constexpr std::size_t most_scan_rows = 200000;

std::vector<std::string> energy_names(const std::vector<std::string>& ends) {
  std::vector<std::string> names;
  for (const std::string& end : ends) {
    for (const std::string name : {"sqrt_s", "energy", "ecm", "ecms", "E", "Q", "W", "s", "roots", "cm_energy",
                                   "cms_energy", "centre_of_mass_energy", "center_of_mass_energy"})
      names.push_back(name + end);
  }
  return names;
}

struct scan_kinds {
  column_kind energy{energy_names({""}), "GeV"};
  column_kind low_edge{energy_names({"_low", "_min"}), "GeV"};
  column_kind high_edge{energy_names({"_high", "_max"}), "GeV"};
  column_kind luminosity{
      {"luminosity", "lumi", "integrated_luminosity", "int_lumi", "L", "L_int", "int_L", "inverse_fb"}, "1/fb"};
  column_kind efficiency{{"efficiency", "eff", "epsilon", "eps"}, "", column_kind::per_cent::hundredth};
  column_kind background{{"background", "bkg", "bg", "sigma_bkg", "sigma_background"}, "pb"};
  column_kind counts{{"counts", "count", "events", "N", "n_obs", "n_events", "observed"}, ""};
  column_kind cross_section{{"cross_section", "sigma", "sig", "xsec", "xs"}, "pb"};
};

const scan_kinds& kinds_of_scans() {
  static const scan_kinds kinds;
  return kinds;
}

/// HEPData writes "SQRT(S) [GEV] LOW".
std::string with_unit_last(std::string_view name) {
  const std::size_t open = name.rfind('['), close = name.rfind(']');
  if (open == std::string_view::npos || close == std::string_view::npos || close < open) return std::string{name};
  return std::string{name.substr(0, open)}
      .append(text::trimmed(name.substr(close + 1)))
      .append(name.substr(open, close + 1 - open));
}

/// The unit of a cross section with a longer name, such as "SIG(fiducial) [FB]" or "$\sigma^{Born}$ [pb]".
std::optional<unit> unit_of_described_cross_section(std::string_view name) {
  if (names_error(name)) return std::nullopt;
  for (const auto& [key, written, splits_word] : readings_of(name)) {
    if (splits_word) continue;
    const bool starts_so = text::starts_with(key, "sig") || text::starts_with(key, "xsec") ||
                           key.find("crosssection") != std::string::npos;
    const auto has = [&own = key](const char* word) { return own.find(word) != std::string::npos; };
    const bool is_other = has("err") || has("unc") || has("bkg") || has("limit");
    if (starts_so && !is_other && written.of == unit::base::area && written.power == 1) return written;
  }
  return std::nullopt;
}

bool names_cross_section(std::string_view name) {
  return is_of_kind(name, {&kinds_of_scans().cross_section}) || unit_of_described_cross_section(name);
}

bool names_scan_column(std::string_view name) {
  const scan_kinds& k = kinds_of_scans();
  return is_of_kind(with_unit_last(name),
                    {&k.energy, &k.low_edge, &k.high_edge, &k.luminosity, &k.efficiency, &k.background, &k.counts}) ||
         names_cross_section(name) || names_error(name) || names_detail(name);
}

/// HEPData writes one table for each dependent variable. The others are blanked, so that the lines keep their numbers.
std::string one_hepdata_table(const std::string& path, std::string_view content, warning_list& warnings) {
  std::vector<record> headers, candidates;
  for (const record& r : records_of(content)) {
    const cell_list cells = cells_of(r.text, {','});
    if (is_comment(r.text) || cells.size() < 2 || is_plain_number(cells[0]) || !names_scan_column(cells[0])) continue;
    headers.push_back(r);
    if (std::any_of(cells.begin(), cells.end(), names_cross_section)) candidates.push_back(r);
  }
  if (headers.size() < 2) return std::string{content};
  if (candidates.empty()) {
    throw text::file_error{path, 0,
                           "has " + std::to_string(headers.size()) +
                               " tables, and none has a cross section with its unit, such as SIG [PB]"};
  }
  if (candidates.size() > 1) {
    throw text::file_error{path, headers[1].line,
                           "starts the second of " + std::to_string(headers.size()) + " tables, of which " +
                               std::to_string(candidates.size()) + " have a cross section; keep the one that you want"};
  }
  const record& chosen = candidates[0];
  warnings.add("ignored_table", [&] {
    return path + ": of its " + std::to_string(headers.size()) + " tables only that of cross sections in line " +
           std::to_string(chosen.line) + " is read";
  });
  const auto next = std::find_if(headers.begin(), headers.end(), [&](const record& r) { return r.line > chosen.line; });
  const char* const end = next == headers.end() ? content.data() + content.size() : next->text.data();
  return std::string(chosen.line - 1, '\n').append(chosen.text.data(), end);
}

/// The command of a result that this program wrote, or nothing.
std::string command_of_result(std::string_view content) {
  const cell_list words = cells_of(uncommented(content.substr(0, content.find('\n') + 1)), {});
  const bool is_result =
      words.size() == 3 && words[0] == "qqbar" && text::leading_number(words[1]) && words[2].back() == '\n';
  return is_result ? std::string{words[2].substr(0, words[2].size() - 1)} : "";
}

Eigen::MatrixXd read_covariance(const std::string& path, std::size_t size) {
  const std::string content = text::read_file(path, most_scan_megabytes);
  const text_table table{path, content};
  if (table.rows() != size || table.columns() != size) {
    table.fail(0, "has " + std::to_string(table.rows()) + " rows and " + std::to_string(table.columns()) +
                      " columns, must have " + std::to_string(size) + " of each like the data, and no labels");
  }
  std::vector<std::size_t> columns(size);
  std::iota(columns.begin(), columns.end(), 0);
  const auto n = static_cast<Eigen::Index>(size);
  return Eigen::MatrixXd::Map(table.numbers(columns).data(), n, n);
}

class scan_reader {
 public:
  scan_reader(text_table& table, scan_file& file, bool is_hepdata)
      : table_{table}, file_{file}, is_hepdata_{is_hepdata}, columns_{table} {}

  void read(const std::optional<std::string>& covariance, scan_use use, bool is_result) {
    const scan_kinds& kinds = kinds_of_scans();
    const std::optional<found_column> measured = find_cross_section();
    if (measured && is_hepdata_) drop_rows_without(*measured);
    read_energies();
    const std::optional<found_column> luminosity = columns_.find(kinds.luminosity);
    if (values_.sqrt_s.empty() || (!luminosity && !measured)) reject_columns();
    if (luminosity) read_luminosities(*luminosity, measured.has_value());
    values_.efficiency = columns_.take(kinds.efficiency, 1e-9, 1);
    if (const auto column = columns_.find(kinds.background))
      values_.background = read_with_remarks(*column, kinds.background, 0);
    const std::vector<double> counts = columns_.take(kinds.counts, 0, 1e18);
    warn_of_thousands(counts);
    file_.details = read_details(columns_, values_, file_.warnings);
    if (measured && !counts.empty()) fail_header("has both counts and cross sections, must have one of them");
    if (!measured && covariance) fail_header("has no column cross_section, to which a covariance could belong");
    measured ? read_cross_sections(*measured, covariance, use) : read_points(counts);
    if (is_result) return warn_of_sweep();
    for (const std::string& name : columns_.rest()) file_.ignored_columns.push_back(name);
  }

 private:
  [[noreturn]] void fail_header(const std::string& problem) const { table_.fail(table_.header().source.line, problem); }

  [[noreturn]] void reject_columns() {
    const scan_kinds& kinds = kinds_of_scans();
    if (columns_.find({{"R", "R_b", "R_had"}, ""}) && !values_.sqrt_s.empty())
      fail_header("has the ratio R, which depends on a convention for alpha; give cross sections in pb");
    for (const column_kind* kind : {&kinds.efficiency, &kinds.background, &kinds.counts}) columns_.find(*kind);
    columns_.lacks("the columns sqrt_s, luminosity and counts, or sqrt_s, cross_section and error");
  }

  std::optional<found_column> find_cross_section() {
    const scan_kinds& kinds = kinds_of_scans();
    std::optional<found_column> found = columns_.find(kinds.cross_section);
    const std::vector<std::string>& names = table_.names();
    if (found || std::any_of(names.begin(), names.end(),
                             [&](const std::string& name) { return is_of_kind(name, {&kinds.counts}); }))
      return found;
    for (std::size_t i = 0; i < names.size(); ++i) {
      const std::optional<unit> written = unit_of_described_cross_section(names[i]);
      if (!written || is_of_kind(names[i], {&kinds.background})) continue;
      if (found)
        fail_header("has the cross sections " + text::shown(names[found->index]) + " and " + text::shown(names[i]) +
                    "; name the one to use cross_section");
      found = {i, *written};
      columns_.use(i);
    }
    return found;
  }

  /// HEPData writes a dash where nothing was measured.
  void drop_rows_without(const found_column& measured) {
    std::vector<bool> kept;
    for (const std::string_view cell : table_.cells(measured.index)) {
      if (text::starts_with(cell, "<") || text::starts_with(cell, ">"))
        table_.fail_at(kept.size(), measured.index, cell, "is a limit, which a fit cannot use; take the row out");
      if (is_missing(cell)) {
        file_.warnings.add("ignored_row", [&] {
          return table_.path() + ", line " + std::to_string(table_.line_of(kept.size())) +
                 ": the row has no cross section, and is left out";
        });
      }
      kept.push_back(!is_missing(cell));
    }
    table_.keep_rows(kept);
  }

  std::vector<double> take_edge(const column_kind& kind) {
    for (std::size_t i = 0; i < table_.names().size(); ++i) {
      const std::optional<unit> written = kind.unit_in(readings_of(with_unit_last(columns_.name(i))));
      if (!written) continue;
      columns_.use(i);
      return columns_.complete({i, *written}, columns_.read({i, *written}, kind, values_.energy_unit), 1, 3e4);
    }
    return {};
  }

  /// A bin stands for its centre, unless the energy is given too.
  void read_energies() {
    const scan_kinds& kinds = kinds_of_scans();
    if (const auto column = columns_.find(kinds.energy)) {
      const column_values own = columns_.read(*column, kinds.energy);
      values_.sqrt_s = columns_.complete(*column, own, 1, 3e4);
      values_.energy_unit = own.common;
    }
    const std::vector<double> low = take_edge(kinds.low_edge), high = take_edge(kinds.high_edge);
    if (low.size() != high.size()) fail_header("has one edge of the bins in sqrt(s), and the other is missing");
    constexpr double narrow_bin = 0.05;  // GeV; the mean over it differs from the value at its centre by about 1e-4
    for (std::size_t row = 0; row < low.size(); ++row) {
      if (values_.sqrt_s.size() == row) values_.sqrt_s.push_back((low[row] + high[row]) / 2);
      const double q = values_.sqrt_s[row];
      if (q < low[row] - 1e-9 || q > high[row] + 1e-9)
        table_.fail(table_.line_of(row), "needs low edge <= sqrt(s) <= high edge");
      if (high[row] - low[row] <= narrow_bin + 1e-9) continue;
      file_.warnings.add("wide_bin", [&] {
        return table_.path() + ", line " + std::to_string(table_.line_of(row)) + ": the bin is " +
               detail::quantity(high[row] - low[row], "GeV") + " wide, but the prediction is that at " +
               detail::quantity(q, "GeV") + ", not a mean over the bin";
      });
    }
  }

  std::vector<double> read_with_remarks(const found_column& column, const column_kind& kind, double low) {
    const column_values own = columns_.read(column, kind);
    columns_.warn_of_remarks(column, kind, own, file_.warnings);
    return columns_.complete(column, own, low, 1e9);
  }

  /// Expected counts need not be whole, but "2.067" is also how some spreadsheets write 2067.
  void warn_of_thousands(const std::vector<double>& counts) {
    const auto broken = std::find_if(counts.begin(), counts.end(), [](double n) { return n != std::round(n); });
    if (table_.shows_decimal_mark() || broken == counts.end()) return;
    file_.warnings.add("fractional_counts", [&] {
      return table_.path() + ", line " + std::to_string(table_.line_of(broken - counts.begin())) + ": the count " +
             detail::quantity(*broken) + " is read with a decimal point; if that separates thousands, take it out";
    });
  }

  void read_luminosities(const found_column& column, bool has_cross_sections) {
    if (has_cross_sections) return file_.ignored_columns.push_back(columns_.name(column.index));
    values_.inverse_fb = read_with_remarks(column, kinds_of_scans().luminosity, 1e-9);
  }

  void read_points(const std::vector<double>& counts) {
    const auto at = [](const std::vector<double>& column, std::size_t i, double otherwise) {
      return column.empty() ? otherwise : column[i];
    };
    for (std::size_t i = 0; i < values_.sqrt_s.size(); ++i) {
      file_.points.push_back({values_.sqrt_s[i], values_.inverse_fb[i], at(values_.efficiency, i, 1),
                              at(values_.background, i, 0), at(counts, i, 0)});
    }
    file_.has_counts = !counts.empty();
  }

  void read_cross_sections(const found_column& measured, const std::optional<std::string>& covariance, scan_use use) {
    if (!values_.efficiency.empty() || !values_.background.empty())
      fail_header(
          "has cross sections, which must already be corrected for efficiency and background; remove those columns");
    const column_values own = columns_.read(measured, kinds_of_scans().cross_section);
    columns_.warn_of_remarks(measured, kinds_of_scans().cross_section, own, file_.warnings);
    measured_cross_sections& data = file_.cross_sections;
    data.sqrt_s = values_.sqrt_s;
    data.values = columns_.complete(measured, own, -1e9, 1e9);
    data.details = file_.details;
    warning_list unused;
    data.errors = read_errors(columns_, measured.index, own, is_hepdata_, covariance ? unused : file_.warnings);
    // Only so that a misspelt name is recognised.
    columns_.find({{"error", "uncertainty", "cross_section_error", "sigma_error"}, "pb"});
    if (data.errors.empty() && !covariance && use == scan_use::fit)
      columns_.lacks("a column error, unless a covariance is given");
    if (!covariance) return;
    data.errors.clear();
    data.covariance = read_covariance(*covariance, data.values.size());
    if (own.common && decades_between(*own.common, *parse_unit("pb")) == 0) return;
    file_.warnings.add("covariance_unit",
                       [&] { return *covariance + " is read in pb^2, although the cross sections are not in pb"; });
  }

  /// The other columns of a result are its options that vary, and further results.
  void warn_of_sweep() {
    if (columns_.is_used(0)) return;
    file_.warnings.add("several_models", [&] {
      return table_.path() + " holds the cross sections of several values of " + text::shown(columns_.name(0)) +
             ", and all count as data";
    });
  }

  text_table& table_;
  scan_file& file_;
  bool is_hepdata_;
  named_columns columns_;
  scan_values values_;
};

}  // namespace

scan_file scan_from_text(const std::string& path, std::string_view content,
                         const std::optional<std::string>& covariance, scan_use use) {
  const std::string command = content.find('\n') == std::string_view::npos ? "" : command_of_result(content);
  scan_file file;
  const bool is_hepdata = text::starts_with(content, "#: ") || text::starts_with(content, "\"#: ");
  const std::string chosen = is_hepdata ? one_hepdata_table(path, content, file.warnings) : "";
  text_table table{path, is_hepdata ? chosen : content, names_scan_column};
  if (!command.empty() && std::none_of(table.names().begin(), table.names().end(),
                                       [](const std::string& name) { return key_of(name) == "sqrtsgev"; }))
    table.fail(
        0, "is a result of " + text::shown("qqbar " + command) + " without energies; one of qqbar scan serves as data");
  if (table.rows() > most_scan_rows)
    table.fail(0, "has " + std::to_string(table.rows()) + " rows, must have at most " + std::to_string(most_scan_rows));
  scan_reader{table, file, is_hepdata}.read(covariance, use, command == "scan");
  return file;
}

scan_file read_scan(const std::string& path, const std::optional<std::string>& covariance, scan_use use) {
  return scan_from_text(path, text::read_file(path, most_scan_megabytes), covariance, use);
}

}  // namespace qqbar::runtime
