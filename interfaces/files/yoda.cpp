// One-dimensional histograms in the text format of YODA 1 and 2.
#include <algorithm>

#include "../text/numbers.hpp"
#include "cells.hpp"
#include "spectrum_file.hpp"

namespace qqbar::runtime {
namespace {

namespace text = detail::text;

struct yoda_object {
  std::string_view type, name;
  std::size_t line;
  std::vector<record> body;
  bool closed = false;

  /// Estimates and scatters hold densities.
  bool holds_contents() const { return text::starts_with(type, "HISTO1D"); }
  bool is_spectrum() const {
    return holds_contents() || text::starts_with(type, "ESTIMATE1D") || text::starts_with(type, "SCATTER2D");
  }
};

std::vector<yoda_object> yoda_objects(std::string_view content) {
  std::vector<yoda_object> objects;
  std::size_t number = 0;
  for (const std::string_view line : text::split(content, '\n')) {
    ++number;
    const std::string_view bare = line.substr(std::min(line.find_first_not_of("# \t"), line.size()));
    if (text::starts_with(bare, "BEGIN YODA_")) {
      const std::string_view rest = bare.substr(std::string_view{"BEGIN YODA_"}.size());
      const std::size_t space = std::min(rest.find_first_of(" \t"), rest.size());
      objects.push_back({rest.substr(0, space), text::trimmed(rest.substr(space)), number, {}});
    } else if (!objects.empty() && !objects.back().closed) {
      objects.back().closed = text::starts_with(bare, "END YODA_");
      if (!objects.back().closed && !bare.empty() && !is_comment(line))
        objects.back().body.push_back({number, text::trimmed(line)});
    }
  }
  return objects;
}

class yoda_reader {
 public:
  yoda_reader(const std::string& path, const yoda_object& object) : path_{path}, object_{object} {}

  spectrum_file read() {
    if (!object_.closed) fail(object_.line, "the file ends in the middle of this histogram");
    for (const record& r : object_.body) {
      if (text::starts_with(r.text, "Edges(A1):")) {
        edges_ = list_in(r);
      } else if (text::starts_with(r.text, "MaskedBins:")) {
        masked_ = list_in(r);
        std::sort(masked_.begin(), masked_.end());
      } else if (r.text.find_first_of(":=") == std::string_view::npos && r.text != "---") {
        read_row(r);
      } else if (!file_.bins.empty()) {
        fail(r.line, text::shown(r.text) + " is no row of numbers");
      }
    }
    if (!edges_.empty() && rows_ != edges_.size() + 1)
      fail(object_.line, "has " + std::to_string(rows_) + " rows for " + std::to_string(edges_.size()) +
                             " edges, must have one more, with the underflow and the overflow");
    double inside = 0;
    for (const spectrum_bin& bin : file_.bins) inside += bin.weight;
    if (outside_ > 0) {
      const char* const left_out = masked_.empty() ? "underflow and overflow" : "masked bins, underflow and overflow";
      file_.warnings.add({"outside_bins", path_ + ": the " + left_out + ", " +
                                              detail::quantity(std::round(1e5 * outside_ / (inside + outside_)) / 1e3) +
                                              " % of the weight, are left out, and the bins are scaled to a sum of 1"});
    }
    return file_;
  }

 private:
  [[noreturn]] void fail(std::size_t line, const std::string& problem) const {
    throw text::file_error{path_, line, problem};
  }

  double number(const record& r, const cell_list& cells, std::size_t i) const {
    const std::optional<double> value = i < cells.size() ? text::to_number(cells[i]) : std::nullopt;
    if (!value) fail(r.line, text::shown(r.text) + " needs a finite number in column " + std::to_string(i + 1));
    return *value;
  }

  std::vector<double> list_in(const record& r) const {
    const std::size_t open = r.text.find('[');
    if (open == std::string_view::npos || r.text.back() != ']' || rows_ > 0)
      fail(r.line, "must hold a list in brackets, before the rows");
    const cell_list cells = cells_of(r.text.substr(open + 1, r.text.size() - open - 2), {','});
    std::vector<double> list(cells.size());
    for (std::size_t i = 0; i < cells.size(); ++i) list[i] = number(r, cells, i);
    return list;
  }

  void read_row(const record& r) {
    const cell_list cells = cells_of(r.text, {});
    if (cells.empty() || cells[0] == "Total") return;
    const std::size_t row = rows_++;
    if (cells[0] == "Underflow" || cells[0] == "Overflow") {
      outside_ += number(r, cells, 2);
    } else if (!edges_.empty() && (row == 0 || row >= edges_.size())) {
      if (object_.holds_contents()) outside_ += number(r, cells, 0);
    } else if (!edges_.empty() && std::binary_search(masked_.begin(), masked_.end(), static_cast<double>(row))) {
      // A bin that was masked after it was filled is written with its content; a gap in an estimate with "nan".
      if (cells[0] != "nan") outside_ += std::abs(weight_of(edges_[row - 1], edges_[row], number(r, cells, 0)));
    } else if (!edges_.empty()) {
      add(r, edges_[row - 1], edges_[row], number(r, cells, 0));
    } else if (object_.holds_contents()) {
      add(r, number(r, cells, 0), number(r, cells, 1), number(r, cells, 2));
    } else {
      const double centre = number(r, cells, 0), low = centre - number(r, cells, 1);
      // A scatter keeps seven digits of the centre and of its distances to the edges.
      const bool adjoins = !file_.bins.empty() && std::abs(low - file_.bins.back().high) <= 2e-6 * std::abs(centre);
      add(r, adjoins ? file_.bins.back().high : low, centre + number(r, cells, 2), number(r, cells, 3));
    }
  }

  void add(const record& r, double low, double high, double value) {
    if (!(0 <= low && low <= high && value >= 0))
      fail(r.line, "needs 0 <= low edge <= high edge, and a weight of at least 0");
    file_.bins.push_back({low, high, weight_of(low, high, value)});
  }

  double weight_of(double low, double high, double value) const {
    return object_.holds_contents() ? value : value * (high - low);
  }

  const std::string& path_;
  const yoda_object& object_;
  spectrum_file file_;
  std::vector<double> edges_;
  std::vector<double> masked_;  ///< numbers of rows; the underflow has 0
  std::size_t rows_ = 0;
  double outside_ = 0;
};

}  // namespace

spectrum_file read_yoda(const std::string& path, std::string_view content, const std::optional<std::string>& name) {
  const std::vector<yoda_object> objects = yoda_objects(content);
  std::vector<const yoda_object*> chosen;
  std::string names;
  for (const yoda_object& object : objects) {
    if (!object.is_spectrum()) continue;
    if (names.size() < 500) names += (names.empty() ? "" : ", ") + text::shown(object.name);
    if (!name || object.name == *name || object.name == "/" + *name) chosen.push_back(&object);
  }
  if (names.empty()) throw text::file_error{path, 0, "holds no one-dimensional histogram"};
  if (chosen.size() != 1)
    throw text::file_error{path, 0, "holds the histograms " + names + "; the spectrum design must name one"};
  return yoda_reader{path, *chosen[0]}.read();
}

}  // namespace qqbar::runtime
