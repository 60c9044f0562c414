// Finds the names of the columns among the lines above the rows of a table.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "cells.hpp"

namespace qqbar::runtime {

/// Whether a reader understands the name of a column. This tells a header from other comments.
using name_test = std::function<bool(std::string_view)>;

struct table_header {
  std::vector<std::string> names;  ///< with the units of a line below them; empty without a header
  record source{0, {}};
  /// A line that seems to describe the columns, although it gives no names for them. Its `line` is 0 if there is none.
  record unclear{0, {}};
};

/// The names in a line; between spaces, "sqrt_s [GeV]" is one.
cell_list names_in(std::string_view line, dialect d);

/// `above` are the records before the first row, which has `columns` cells.
table_header find_header(const std::string& path, const std::vector<record>& above, dialect d, std::size_t columns,
                         const name_test& is_known);

}  // namespace qqbar::runtime
