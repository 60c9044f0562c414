// A table of numbers as programs, people and spreadsheets write it. docs/files.md.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "header.hpp"
#include "quantity.hpp"

namespace qqbar::runtime {

class text_table {
 public:
  /// The text must outlive the table. `is_known` may be empty if the names do not matter.
  text_table(std::string path, std::string_view content, const name_test& is_known = {});

  [[noreturn]] void fail(std::size_t line, const std::string& problem) const;
  [[noreturn]] void fail_at(std::size_t row, std::size_t column, std::string_view cell,
                            const std::string& problem) const;

  const std::string& path() const { return path_; }
  const table_header& header() const { return header_; }
  const std::vector<std::string>& names() const { return header_.names; }
  /// The titles, comments and header before the first row.
  const std::vector<record>& above() const { return above_; }
  std::size_t rows() const { return rows_.size(); }
  std::size_t columns() const { return columns_; }
  std::size_t line_of(std::size_t row) const { return rows_[row].line; }
  /// False if every point and comma in its numbers could separate thousands.
  bool shows_decimal_mark() const { return decimal_mark_ != 0; }

  /// One cell for each row.
  cell_list cells(std::size_t column) const;
  /// Element [row * wanted.size() + k] is the bare number in column wanted[k]. Other columns may hold anything.
  std::vector<double> numbers(const std::vector<std::size_t>& wanted) const;
  /// A cell as the reader of quantities takes it: with a decimal point, and without thousands separators.
  std::string with_decimal_point(std::size_t row, std::size_t column, std::string_view cell) const;

  void keep_rows(const std::vector<bool>& kept);

 private:
  std::size_t find_first_row(const std::vector<record>& records, const name_test& is_known);
  bool starts_rows(std::string_view line);
  bool follows_header(std::string_view above, std::string_view line, const name_test& is_known);
  void notice_alignment(const std::vector<record>& above);
  void choose_decimal_mark();
  void check_for_lone_number() const;
  void check_quotes() const;
  void check_for_second_header(const std::vector<record>& comments, const name_test& is_known) const;
  /// `cells` gets one for each column.
  void split_row(std::size_t row, std::size_t needed, cell_list& cells) const;

  std::string path_;
  dialect dialect_;
  char decimal_mark_ = 0;
  std::size_t columns_ = 0;
  table_header header_;
  std::vector<record> above_, rows_;
};

}  // namespace qqbar::runtime
