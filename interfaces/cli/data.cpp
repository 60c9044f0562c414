#include "data.hpp"

#include <algorithm>
#include <cmath>

#include "../text/file.hpp"
#include "commands.hpp"

namespace qqbar::cli {
namespace {

/// As `qqbar scan` would have written it with --format tsv.
std::string table_of_json_result(const std::string& path, const std::string& content) {
  const runtime::card_node root = parse_json(path, content, true);
  const runtime::card_node *command = root.find("command"), *table = root.find("table");
  if (command == nullptr || command->text != "scan" || table == nullptr || table->children.empty())
    throw detail::text::file_error{path, 0,
                                   "is JSON, but no result of qqbar scan; other data must be a table such as CSV"};
  std::string lines = "# qqbar 1 scan\n";
  const std::size_t rows = table->children[0].children.size();
  for (std::size_t row = 0; row <= rows; ++row) {
    for (const runtime::card_node& own : table->children) {
      if (own.children.size() != rows) throw detail::text::file_error{path, 0, "has columns of different lengths"};
      lines.append(row == 0 ? own.key : own.children[row - 1].text).append("\t");
    }
    lines.back() = '\n';
  }
  return lines;
}

}  // namespace

runtime::scan_file read_scan_file(const std::string& path, const std::optional<std::string>& covariance,
                                  runtime::scan_use use) {
  const std::string content = detail::text::read_file(path, runtime::most_scan_megabytes);
  if (!runtime::is_json(content)) return runtime::scan_from_text(path, content, covariance, use);
  return runtime::scan_from_text(path, table_of_json_result(path, content), covariance, use);
}

runtime::scan_file read_data(const arguments& args, runtime::scan_use use) {
  runtime::scan_file file = read_scan_file(args.required("data"), args.text("covariance"), use);
  std::string names;
  for (const std::string& name : file.ignored_columns) names += (names.empty() ? "" : ", ") + detail::text::shown(name);
  if (!names.empty()) {
    const bool one = file.ignored_columns.size() == 1;
    file.warnings.add({"ignored_column", (one ? "the column " : "the columns ") + names + " of the data " +
                                             (one ? "is" : "are") + " ignored"});
  }
  warn(file.warnings);
  return file;
}

data_points points_of(const runtime::scan_file& file) {
  const measured_cross_sections& measured = file.cross_sections;
  data_points data{"data", measured.sqrt_s, measured.values, measured.errors};
  for (Eigen::Index i = 0; i < measured.covariance.rows(); ++i)
    data.error.push_back(std::sqrt(std::abs(measured.covariance(i, i))));
  data.error.resize(data.x.size());
  for (const scan_point& p : file.points) {
    const double per_pb = 1000 * p.inverse_fb * p.efficiency;
    data.x.push_back(p.sqrt_s);
    data.y.push_back(p.counts / per_pb - p.background / p.efficiency);
    data.error.push_back(std::sqrt(std::max(p.counts, 1.0)) / per_pb);
  }
  return data;
}

}  // namespace qqbar::cli
