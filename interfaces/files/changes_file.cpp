// A user's table of how much another prediction differs.
#include "../text/file.hpp"
#include "columns.hpp"
#include "files.hpp"

namespace qqbar::runtime {

std::vector<std::pair<double, double>> read_relative_changes(const std::string& path) {
  constexpr auto hundredth = column_kind::per_cent::hundredth;
  const column_kind energy{{"sqrt_s", "energy", "ecm", "E"}, "GeV"},
      change{{"change", "shift", "relative_change", "relative_shift"}, "", hundredth},
      ratio{{"ratio", "factor"}, "", hundredth};
  const std::string content = detail::text::read_file(path, most_scan_megabytes);
  const text_table table{path, content, [&](std::string_view name) {
                           return is_of_kind(name, {&energy, &change, &ratio});
                         }};
  named_columns columns{table};
  const std::vector<double> sqrt_s = columns.take(energy, 1, 3e4), changes = columns.take(change, -1, 1),
                            ratios = columns.take(ratio, 0, 2);
  if (sqrt_s.empty() || changes.empty() == ratios.empty())
    columns.lacks("the columns sqrt_s and either change or ratio");
  for (const std::string& name : columns.rest())
    table.fail(table.header().source.line,
               "has the column " + detail::text::shown(name) + ", must have only sqrt_s and either change or ratio");
  std::vector<std::pair<double, double>> rows;
  rows.reserve(sqrt_s.size());
  for (std::size_t i = 0; i < sqrt_s.size(); ++i)
    rows.emplace_back(sqrt_s[i], changes.empty() ? ratios[i] - 1 : changes[i]);
  return rows;
}

}  // namespace qqbar::runtime
