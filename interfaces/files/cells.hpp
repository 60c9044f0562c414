// Cuts the text of a table into records and cells.
#pragma once

#include <string_view>
#include <vector>

namespace qqbar::runtime {

using cell_list = std::vector<std::string_view>;

/// A line, or several if a quoted cell holds line breaks.
struct record {
  std::size_t line;  ///< the first, from 1
  std::string_view text;
};

/// How cells are separated. A space stands for any run of spaces and tabs.
struct dialect {
  char separator = ' ';
  bool aligned = false;  ///< a run of separators counts as one
};

/// Without blank lines and rules.
std::vector<record> records_of(std::string_view content);

bool is_comment(std::string_view line);
/// The text after the mark of a comment.
std::string_view uncommented(std::string_view line);

/// Without quotes, a comment at the end, and empty cells at the end. Reuses the memory of `cells`.
void split_cells(std::string_view line, dialect d, cell_list& cells);
cell_list cells_of(std::string_view line, dialect d);

/// With either decimal mark, and perhaps a per cent sign.
bool is_plain_number(std::string_view cell);
/// The same, or with a unit.
bool is_quantity(std::string_view cell);

}  // namespace qqbar::runtime
