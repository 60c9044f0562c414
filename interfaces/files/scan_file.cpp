#include <numeric>

#include "columns.hpp"
#include "files.hpp"

namespace qqbar::runtime {
namespace {

constexpr std::size_t most_megabytes = 20;

column_kind in_picobarn(std::vector<std::string> names) {
  return {std::move(names), {{"", 1}, {"pb", 1}, {"fb", 1e-3}, {"nb", 1e3}}};
}

column_kind luminosity() {
  column_kind kind{{"luminosity", "lumi", "integrated_luminosity", "int_lumi", "L", "inverse_fb"}};
  for (const auto& [unit, factor] : {std::pair<std::string, double>{"fb", 1}, {"pb", 1e-3}, {"ab", 1e3}}) {
    for (const std::string& spelling : {unit, unit + "1", "1" + unit, "inv" + unit, "i" + unit, "per" + unit})
      kind.units.emplace_back(spelling, factor);
  }
  return kind;
}

Eigen::MatrixXd read_covariance(const std::string& path, std::size_t size) {
  const std::string content = text::read_file(path, most_megabytes);
  const text::table table{path, content};
  if (table.rows() != size || table.columns() != size) {
    table.fail(0, "has " + std::to_string(table.rows()) + " rows and " + std::to_string(table.columns()) +
                      " columns, must have " + std::to_string(size) + " of each like the data, and no labels");
  }
  std::vector<std::size_t> columns(size);
  std::iota(columns.begin(), columns.end(), 0);
  const auto n = static_cast<Eigen::Index>(size);
  return Eigen::MatrixXd::Map(table.numbers(columns).data(), n, n);
}

}  // namespace

scan_file read_scan(const std::string& path, const std::optional<std::string>& covariance) {
  const std::string content = text::read_file(path, most_megabytes);
  const text::table table{path, content};
  if (table.rows() > 2000) table.fail(0, "has " + std::to_string(table.rows()) + " rows, must have at most 2000");
  named_columns columns{table};
  const auto sqrt_s = columns.take(
      {{"sqrt_s", "energy", "ecm", "E", "Q", "s", "roots"}, {{"", 1}, {"gev", 1}, {"mev", 1e-3}, {"tev", 1e3}}}, 1,
      3e4);
  const auto inverse_fb = columns.take(luminosity(), 1e-9, 1e9);
  const auto efficiency = columns.take({{"efficiency", "eff"}}, 1e-9, 1);
  const auto background = columns.take(in_picobarn({"background", "bkg", "bg"}), 0, 1e9);
  const auto counts = columns.take({{"counts", "count", "events", "N", "n_obs", "n_events", "observed"}}, 0, 1e18);
  const auto values = columns.take(in_picobarn({"cross_section", "sigma", "xsec", "xs"}), -1e9, 1e9);
  const auto errors = columns.take(
      in_picobarn({"error", "err", "uncertainty", "cross_section_error", "sigma_error", "sigma_err", "xsec_err"}),
      1e-30, 1e9);

  scan_file file;
  file.ignored_columns = columns.rest();
  if (sqrt_s.empty() || (inverse_fb.empty() && values.empty()))
    columns.lacks("the columns sqrt_s, luminosity and counts, or sqrt_s, cross_section and error");
  if (!values.empty() && !counts.empty())
    table.fail(table.header_line(), "has both counts and cross sections, must have one of them");
  if (values.empty()) {
    if (covariance) table.fail(table.header_line(), "has no column cross_section, to which a covariance could belong");
    const auto at = [](const std::vector<double>& column, std::size_t i, double otherwise) {
      return column.empty() ? otherwise : column[i];
    };
    for (std::size_t i = 0; i < sqrt_s.size(); ++i) {
      file.points.push_back({sqrt_s[i], inverse_fb[i], at(efficiency, i, 1), at(background, i, 0), at(counts, i, 0)});
    }
    file.has_counts = !counts.empty();
    return file;
  }
  if (errors.empty() && !covariance) columns.lacks("a column error, unless a covariance is given");
  if (!efficiency.empty() || !background.empty()) {
    table.fail(
        table.header_line(),
        "has cross sections, which must already be corrected for efficiency and background; remove those columns");
  }
  file.cross_sections = {sqrt_s, values, {}};
  if (covariance) {
    file.cross_sections.covariance = read_covariance(*covariance, values.size());
  } else {
    file.cross_sections.covariance =
        Eigen::VectorXd::Map(errors.data(), static_cast<Eigen::Index>(errors.size())).cwiseAbs2().asDiagonal();
  }
  return file;
}

}  // namespace qqbar::runtime
