// What a row of scan data states for itself: its beams, its final state and the sizes of its errors.
#include <algorithm>
#include <cmath>

#include "../text/file.hpp"
#include "scan_columns.hpp"

namespace qqbar::runtime {
namespace {

namespace text = detail::text;
using per_cent = column_kind::per_cent;
using spellings = std::vector<std::string>;
using detail_member = std::optional<double> row_details::*;

spellings combined(const spellings& starts, const spellings& ends) {
  spellings all;
  for (const std::string& start : starts) {
    for (const std::string& end : ends) all.push_back(start + end);
  }
  return all;
}

spellings polarisation_of(const std::string& particle) {
  spellings all = combined({"polarisation_", "polarization_", "pol_", "P_"}, {particle});
  for (const char* end : {"_polarisation", "_polarization"}) all.push_back(particle + end);
  return all;
}

/// The columns for the error of one quantity.
struct error_kinds {
  error_kinds(detail_member m, const spellings& of, const std::string& unit_name)
      : member{m},
        plain{combined(of, {"_error", "_err", "_uncertainty"}), unit_name, per_cent::relative},
        relative{combined(of, {"_per_point", "_relative_error", "_rel_error", "_rel_err"}), "", per_cent::relative} {}

  detail_member member;
  column_kind plain, relative;
};

struct detail_kinds {
  column_kind electron{polarisation_of("electron"), "", per_cent::hundredth};
  column_kind positron{polarisation_of("positron"), "", per_cent::hundredth};
  column_kind final_state{{"final_state"}, ""};
  column_kind groups{{"groups", "group"}, ""};
  /// A per cent could be of one beam or of sqrt(s).
  column_kind spread{{"spread", "energy_spread"}, "GeV", per_cent::relative};
  column_kind spread_sqrt_s{{"spread_sqrt_s", "sqrt_s_spread"}, "GeV", per_cent::relative};
  column_kind spread_per_beam{{"spread_per_beam"}, "", per_cent::hundredth};
  column_kind energy_error{combined({"energy", "sqrt_s", "ecm", "E"}, {"_error", "_err", "_uncertainty", "_per_point"}),
                           "GeV", per_cent::relative};
  error_kinds luminosity{&row_details::luminosity_error, {"luminosity", "lumi", "L"}, "1/fb"};
  error_kinds spread_error{&row_details::spread_error, {"spread"}, "GeV"};
  error_kinds efficiency{&row_details::efficiency_error, {"efficiency", "eff", "epsilon"}, ""};
  error_kinds background{&row_details::background_error, {"background", "bkg", "bg"}, "pb"};
  error_kinds electron_error{&row_details::polarisation_electron_error, polarisation_of("electron"), ""};
  error_kinds positron_error{&row_details::polarisation_positron_error, polarisation_of("positron"), ""};

  std::vector<const column_kind*> all() const {
    std::vector<const column_kind*> list{&electron, &positron,      &final_state,     &groups,
                                         &spread,   &spread_sqrt_s, &spread_per_beam, &energy_error};
    for (const error_kinds* e :
         {&luminosity, &spread_error, &efficiency, &background, &electron_error, &positron_error})
      list.insert(list.end(), {&e->plain, &e->relative});
    return list;
  }
};

const detail_kinds& kinds_of_details() {
  static const detail_kinds kinds;
  return kinds;
}

class details_reader {
 public:
  details_reader(named_columns& columns, const scan_values& values, warning_list& warnings)
      : columns_{columns}, values_{values}, warnings_{warnings}, rows_(values.sqrt_s.size()) {}

  std::vector<row_details> read() {
    const detail_kinds& kinds = kinds_of_details();
    const auto as_it_is = [](const amount& a, std::size_t) { return a.value; };
    const auto of_energy = [this](const amount& a, std::size_t row) { return a.of(values_.sqrt_s[row]); };
    fill(kinds.electron, &row_details::polarisation_electron, -1, 1, as_it_is);
    fill(kinds.positron, &row_details::polarisation_positron, -1, 1, as_it_is);
    fill(kinds.energy_error, &row_details::energy_error, 0, 100, of_energy, values_.energy_unit);
    fill(kinds.spread_sqrt_s, &row_details::spread, 0, 100, of_energy, values_.energy_unit);
    fill(kinds.spread_per_beam, &row_details::spread, 0, 100,
         [this](const amount& a, std::size_t row) { return a.value * values_.sqrt_s[row] / std::sqrt(2.0); });
    const auto absolute = [this](const amount& a, std::size_t row) {
      if (a.relative)
        fail(row,
             "a spread in per cent could be that of one beam or of sqrt(s); name the column spread_per_beam or "
             "spread_sqrt_s");
      return a.value;
    };
    fill(kinds.spread, &row_details::spread, 0, 100, absolute, values_.energy_unit);
    std::vector<double> spreads;
    for (const row_details& row : rows_) spreads.push_back(row.spread.value_or(0));
    fill_error(kinds.luminosity, values_.inverse_fb);
    fill_error(kinds.spread_error, spreads);
    fill_error(kinds.efficiency, values_.efficiency);
    fill_error(kinds.background, values_.background);
    fill_error(kinds.electron_error, {});
    fill_error(kinds.positron_error, {});
    fill_names(kinds);
    return found_ ? rows_ : std::vector<row_details>{};
  }

 private:
  [[noreturn]] void fail(std::size_t row, const std::string& problem) const {
    columns_.table().fail(columns_.table().line_of(row), problem);
  }

  template <class Convert>
  void store(std::size_t column, const column_values& own, detail_member member, double low, double high,
             const Convert& convert) {
    found_ = true;
    for (std::size_t row = 0; row < rows_.size(); ++row) {
      if (!own.cells[row]) continue;
      if (rows_[row].*member)
        fail(row, "the column " + text::shown(columns_.name(column)) + " gives what another column has given");
      rows_[row].*member = convert(*own.cells[row], row);
      columns_.require_between(row, column, *(rows_[row].*member), low, high);
    }
  }

  template <class Convert>
  void fill(const column_kind& kind, detail_member member, double low, double high, const Convert& convert,
            std::optional<unit> bare = std::nullopt) {
    if (const auto column = columns_.find(kind))
      store(column->index, columns_.read(*column, kind, bare), member, low, high, convert);
  }

  /// These errors are relative. One with a unit is divided by its value.
  void fill_error(const error_kinds& kinds, const std::vector<double>& of) {
    fill(kinds.relative, kinds.member, 0, 1, [](const amount& a, std::size_t) { return a.value; });
    const std::optional<found_column> column = columns_.find(kinds.plain);
    if (!column) return;
    const column_values own = columns_.read(*column, kinds.plain);
    const std::string name = text::shown(columns_.name(column->index));
    if (own.has_bare || kinds.plain.wanted.empty()) {
      warnings_.add("relative_error", [&] {
        return columns_.table().path() + ": the column " + name + " is read as a relative error; name it " +
               kinds.relative.names[0] + " to say so" + (kinds.plain.wanted.empty() ? "" : ", or give it a unit");
      });
    }
    store(column->index, own, kinds.member, 0, 1, [&](const amount& a, std::size_t row) {
      if (a.relative || own.has_bare || a.value == 0 || kinds.plain.wanted.empty()) return a.value;
      if (of.empty() || of[row] == 0)
        fail(row, "the error in the column " + name + " has a unit, but there is no value to which it belongs");
      return a.value / of[row];
    });
  }

  void fill_names(const detail_kinds& kinds) {
    if (const auto column = columns_.find(kinds.final_state)) {
      found_ = true;
      const cell_list cells = columns_.table().cells(column->index);
      for (std::size_t row = 0; row < rows_.size(); ++row)
        rows_[row].final_state = is_missing(cells[row]) ? "" : cells[row];
    }
    if (const auto column = columns_.find(kinds.groups)) {
      found_ = true;
      const cell_list cells = columns_.table().cells(column->index);
      for (std::size_t row = 0; row < rows_.size(); ++row) {
        std::string list{cells[row]};
        std::replace_if(
            list.begin(), list.end(), [](char c) { return c == '+' || c == ','; }, ';');
        for (const std::string_view group : text::split(list, ';')) {
          if (!is_missing(text::trimmed(group))) rows_[row].groups.emplace_back(text::trimmed(group));
        }
      }
    }
  }

  named_columns& columns_;
  const scan_values& values_;
  warning_list& warnings_;
  std::vector<row_details> rows_;
  bool found_ = false;
};

}  // namespace

bool names_detail(std::string_view name) { return is_of_kind(name, kinds_of_details().all()); }

std::vector<row_details> read_details(named_columns& columns, const scan_values& values, warning_list& warnings) {
  return details_reader{columns, values, warnings}.read();
}

}  // namespace qqbar::runtime
