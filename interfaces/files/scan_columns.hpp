// The parts of scan data that take several columns: the errors of cross sections, and the details of rows.
#pragma once

#include <vector>

#include "columns.hpp"
#include "files.hpp"

namespace qqbar::runtime {

/// Such as "error", "stat_err_pb" or "sys,lumi +".
bool names_error(std::string_view name);

/// Marks the columns with errors of the cross section in column `of` as used, and gives their sum in quadrature in pb;
/// nothing if there are none. A bare error has the unit of its value.
std::vector<double> read_errors(named_columns& columns, std::size_t of, const column_values& values, bool is_hepdata,
                                warning_list& warnings);

bool names_detail(std::string_view name);

/// The columns of which errors are given; each is empty if the file lacks it.
struct scan_values {
  std::vector<double> sqrt_s, inverse_fb, efficiency, background;
  std::optional<unit> energy_unit;
};

/// Empty if there is no such column.
std::vector<row_details> read_details(named_columns& columns, const scan_values& values, warning_list& warnings);

}  // namespace qqbar::runtime
