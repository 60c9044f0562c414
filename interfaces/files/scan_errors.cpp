// The errors of measured cross sections. docs/files.md, "Errors".
#include <algorithm>
#include <cmath>
#include <initializer_list>

#include <qqbar/detail/errors.hpp>

#include "../text/file.hpp"
#include "scan_columns.hpp"
#include "words.hpp"

namespace qqbar::runtime {
namespace {

namespace text = detail::text;

/// What the name of a column says about an error.
struct error_name {
  enum class part { plain, total, both, statistical, systematic, total_systematic, other };

  part of = part::plain;
  std::string label;      ///< the same for both sides of an error
  int side = 0;           ///< +1 or -1, or 0 for a symmetric one
  bool relative = false;  ///< a fraction of the value
  unit written{};
};

using key_parts = std::initializer_list<std::string_view>;

bool strip_start(std::string& key, key_parts starts) {
  const auto* const found =
      std::find_if(starts.begin(), starts.end(), [&](auto s) { return text::starts_with(key, s); });
  if (found != starts.end()) key.erase(0, found->size());
  return found != starts.end();
}

bool strip_end(std::string& key, key_parts ends) {
  const auto* const found = std::find_if(ends.begin(), ends.end(), [&](std::string_view e) {
    return key.size() >= e.size() && std::string_view{key}.substr(key.size() - e.size()) == e;
  });
  if (found != ends.end()) key.erase(key.size() - found->size());
  return found != ends.end();
}

/// A sign at either end of the name, or before its unit.
int sign_in(std::string_view name) {
  if (!name.empty() && name.back() != '+' && name.back() != '-')
    name = text::trimmed(name.substr(0, name.find_first_of("[(", 1)));
  if (name.empty() || name.find("+-") != std::string_view::npos || name.find("+/-") != std::string_view::npos) return 0;
  return name.back() == '+' || name[0] == '+' ? 1 : name.back() == '-' || name[0] == '-' ? -1 : 0;
}

const key_parts cross_section_keys = {"crosssection", "sigma", "xsec", "xs", "sig"};
const key_parts systematic_keys = {"systematics", "systematic", "syst", "sys"};

bool is_total_systematic(std::string key) {
  return (strip_start(key, {"total", "tot"}) || strip_end(key, {"total", "tot"})) &&
         strip_start(key, systematic_keys) && key.empty();
}

/// As in "stat+syst", which holds both parts.
bool joins_both_parts(std::string key) {
  if (!strip_start(key, {"statistical", "stat"})) return false;
  strip_start(key, {"and", "oplus", "plus", "⊕"});
  return strip_start(key, systematic_keys) && key.empty();
}

/// As in "dsigma/sigma".
bool is_divided_by_value(std::string_view name) {
  std::string divisor = key_of(name.substr(std::min(name.rfind('/'), name.size())));
  return strip_start(divisor, cross_section_keys);
}

/// With `whole_words`, the "up" of "sys_pileup" is no side, and the "rel" of "sys_barrel" makes nothing relative.
std::optional<error_name> error_of_key(std::string key, std::string_view name, bool whole_words) {
  using part = error_name::part;
  const std::vector<std::string> name_words = whole_words ? words_of(name) : std::vector<std::string>{};
  const auto strip_with = [&](const auto& strip_part, key_parts parts) {
    return std::any_of(parts.begin(), parts.end(), [&](std::string_view word) {
      return (!whole_words || std::count(name_words.begin(), name_words.end(), word) > 0) && strip_part(key, {word});
    });
  };
  const auto strip = [&](key_parts parts) { return strip_with(strip_start, parts) || strip_with(strip_end, parts); };
  const key_parts words = {"uncertainties", "uncertainty", "errors", "error", "uncert", "err", "unc"};
  const key_parts shares = {"relative", "rel", "fractional", "frac"};
  error_name e;
  e.side = sign_in(name);
  if (e.side == 0 && strip_with(strip_end, {"plus", "upper", "up", "high", "hi", "pos"})) e.side = 1;
  if (e.side == 0 && strip_with(strip_end, {"minus", "down", "dn", "lower", "low", "lo", "neg"})) e.side = -1;
  e.relative = is_divided_by_value(name) && strip_end(key, cross_section_keys);
  bool is_error = strip_start(key, {"deltasigma", "dsigma", "deltaxs", "dxsec", "dxs"});
  strip_start(key, cross_section_keys);
  e.relative = strip(shares) || e.relative;
  is_error = strip(words) || is_error;
  e.relative = strip(shares) || e.relative;
  // "sigma_tot" is a total cross section, and "total" or "total_error" a total error.
  if (key == "total" || key == "tot") {
    e.of = part::total;
  } else if (joins_both_parts(key)) {
    e.of = part::both;
  } else if (is_total_systematic(key)) {
    e.of = part::total_systematic;
  } else if (strip_start(key, {"statistical", "statistics", "stats", "stat"})) {
    e.of = part::statistical;
    if (!key.empty()) return std::nullopt;
  } else if (strip_with(strip_start, systematic_keys)) {
    e.of = part::systematic;
    if (!key.empty() && !whole_words) return std::nullopt;
  } else if (!is_error || !key.empty()) {
    return std::nullopt;
  }
  e.label = std::to_string(static_cast<int>(e.of)) + key;
  return e;
}

std::optional<error_name> error_of(std::string_view name, const std::vector<name_reading>& readings) {
  for (const auto& [key, written, splits_word] : readings) {
    if (written.of != unit::base::none && written.of != unit::base::per_cent &&
        (written.of != unit::base::area || written.power != 1))
      continue;
    const bool is_total_value =
        key == "sigmatot" || key == "sigmatotal" || key == "sigtot" || key == "xsectot" || key == "crosssectiontotal";
    // An unknown unit must not pass for the label of a systematic error.
    if (is_total_value || (written.of == unit::base::none && name.find('[') != std::string_view::npos)) continue;
    std::optional<error_name> e = text::trimmed(name) == "±" ? error_name{} : error_of_key(key, name, false);
    // A systematic error may have any label, whose letters must not pass for a unit or a side.
    if (!e && !splits_word) e = error_of_key(key, name, true);
    if (!e) continue;
    e->written = written;
    return e;
  }
  return std::nullopt;
}

struct error_column {
  std::size_t index;
  error_name name;
};

/// In HEPData's tables the errors follow their value in pairs, under any label.
std::vector<error_column> find_errors(const named_columns& columns, std::size_t of, bool is_hepdata) {
  std::vector<error_column> found;
  bool follows_value = false, has_other_value = false;
  for (std::size_t i = 0; i < columns.table().names().size(); ++i)
    has_other_value = has_other_value || (!columns.is_used(i) && sign_in(columns.name(i)) == 0);
  for (std::size_t i = 0; i < columns.table().names().size(); ++i) {
    const int sign = columns.is_used(i) ? 0 : sign_in(columns.name(i));
    follows_value = i == of || (follows_value && sign != 0);
    if (columns.is_used(i) || (is_hepdata && has_other_value && sign != 0 && !follows_value)) continue;
    std::optional<error_name> e = error_of(columns.name(i), columns.readings(i));
    if (!e && follows_value && sign != 0 && !columns.readings(i).empty()) {
      const name_reading& reading = *std::find_if(columns.readings(i).begin(), columns.readings(i).end(),
                                                  [](const name_reading& r) { return !r.splits_word; });
      e = error_name{error_name::part::other, key_of(columns.name(i)), sign, false, reading.written};
    }
    if (e) found.push_back({i, *e});
  }
  return found;
}

/// A total makes its parts superfluous. So does a plain "error", except in HEPData's tables, where it is a part.
void keep_total(std::vector<error_column>& errors, named_columns& columns, bool is_hepdata) {
  using part = error_name::part;
  const auto is_of = [](part p) { return [p](const error_column& e) { return e.name.of == p; }; };
  if (std::any_of(errors.begin(), errors.end(), is_of(part::total_systematic))) {
    for (const error_column& e : errors) {
      if (e.name.of == part::systematic) columns.use(e.index);
    }
    errors.erase(std::remove_if(errors.begin(), errors.end(), is_of(part::systematic)), errors.end());
  }
  if (std::any_of(errors.begin(), errors.end(), is_of(part::both))) {
    // Further parts, such as that of the luminosity, may or may not be in it, and count.
    const auto is_within = [](const error_column& e) {
      return e.name.of == part::statistical || e.name.of == part::total_systematic ||
             e.name.label == std::to_string(static_cast<int>(part::systematic));
    };
    for (const error_column& e : errors) {
      if (is_within(e)) columns.use(e.index);
    }
    errors.erase(std::remove_if(errors.begin(), errors.end(), is_within), errors.end());
  }
  for (const part whole : {part::total, part::plain}) {
    const auto is_other = [whole](const error_column& e) { return e.name.of != whole; };
    if (std::all_of(errors.begin(), errors.end(), is_other) || (whole == part::plain && is_hepdata)) continue;
    for (const error_column& e : errors) {
      if (whole == part::total) columns.use(e.index);
    }
    errors.erase(std::remove_if(errors.begin(), errors.end(), is_other), errors.end());
  }
}

class error_sum {
 public:
  error_sum(named_columns& columns, const column_values& values, bool is_hepdata, warning_list& warnings)
      : columns_{columns},
        values_{values},
        is_hepdata_{is_hepdata},
        warnings_{warnings},
        squares_(values.cells.size()) {}

  /// `down` is `up` for a symmetric error.
  void add(const error_column& up, const error_column& down) {
    const std::vector<double> above = sizes(up), below = &up == &down ? above : sizes(down);
    for (std::size_t row = 0; row < squares_.size(); ++row) {
      const double mean = (above[row] + below[row]) / 2;
      squares_[row] += mean * mean;
      if (std::abs(above[row] - below[row]) <= 0.01 * mean) continue;
      warnings_.add("asymmetric_error", [&] {
        return at(row) + "the errors +" + detail::quantity(above[row]) + " and -" + detail::quantity(below[row], "pb") +
               " are replaced by their mean";
      });
    }
    const std::string& label = up.name.label;
    const auto has = [&label](const char* word) { return label.find(word) != std::string::npos; };
    if (has("lum") || has("norm") || has("overall") || (has("cor") && !has("uncor"))) {
      warnings_.add("correlated_error", [&] {
        return columns_.table().path() + ": the error " + text::shown(columns_.name(up.index)) +
               " is taken as independent for each row; if it is common to all, take it out and give it as a correlated "
               "error of the luminosity, or give a covariance";
      });
    }
  }

  std::vector<double> total() const {
    std::vector<double> errors;
    for (const double square : squares_) {
      if (!(square >= 1e-60 && square <= 1e18)) {
        columns_.table().fail(
            columns_.table().line_of(errors.size()),
            "the error = " + detail::quantity(std::sqrt(square), "pb") + ", must be between 1e-30 and 1e9 pb");
      }
      errors.push_back(std::sqrt(square));
    }
    return errors;
  }

 private:
  std::string at(std::size_t row) const {
    return columns_.table().path() + ", line " + std::to_string(columns_.table().line_of(row)) + ": ";
  }

  std::vector<double> sizes(const error_column& e) {
    const column_kind kind{{}, e.name.relative ? "" : "pb", column_kind::per_cent::relative};
    const column_values own = columns_.read({e.index, e.name.written}, kind, e.name.relative ? unit{} : values_.common);
    if (own.has_bare && !e.name.relative && !values_.common)
      columns_.table().fail(0, "the column " + text::shown(columns_.name(e.index)) +
                                   " needs a unit, since the cross sections have several");
    columns_.use(e.index);
    if (!e.name.relative && !is_hepdata_) columns_.warn_of_remarks({e.index, e.name.written}, kind, own, warnings_);
    std::vector<double> list;
    for (const std::optional<amount>& cell : own.cells) {
      const std::size_t row = list.size();
      const amount size = cell.value_or(amount{});
      if (e.name.side == 0) columns_.require_between(row, e.index, size.value, 0, 1e9);
      if (!cell && (e.name.of == error_name::part::statistical || e.name.of == error_name::part::plain) && !is_hepdata_)
        columns_.table().fail_at(row, e.index, columns_.table().cells(e.index)[row], "is not a finite number");
      if (!cell) {
        warnings_.add("missing_error", [&] {
          return at(row) + "the empty error " + text::shown(columns_.name(e.index)) + " counts as zero";
        });
      }
      list.push_back(std::abs(amount{size.value, size.relative || e.name.relative}.of(values_.cells[row]->value)));
    }
    return list;
  }

  named_columns& columns_;
  const column_values& values_;
  bool is_hepdata_;
  warning_list& warnings_;
  std::vector<double> squares_;
};

}  // namespace

bool names_error(std::string_view name) { return error_of(name, readings_of(name)).has_value(); }

std::vector<double> read_errors(named_columns& columns, std::size_t of, const column_values& values, bool is_hepdata,
                                warning_list& warnings) {
  std::vector<error_column> errors = find_errors(columns, of, is_hepdata);
  keep_total(errors, columns, is_hepdata);
  if (errors.empty()) return {};
  const auto fail = [&](const error_column& e, const std::string& problem) {
    columns.table().fail(columns.table().header().source.line,
                         "the column " + text::shown(columns.name(e.index)) + " " + problem);
  };
  error_sum sum{columns, values, is_hepdata, warnings};
  std::vector<bool> done(errors.size());
  for (std::size_t i = 0; i < errors.size(); ++i) {
    if (done[i]) continue;
    const error_column& e = errors[i];
    std::size_t partner = e.name.side == 0 ? i : errors.size();
    for (std::size_t j = i + 1; j < errors.size(); ++j) {
      if (done[j] || errors[j].name.label != e.name.label) continue;
      if (partner == errors.size() && errors[j].name.side == -e.name.side) {
        done[partner = j] = true;
      } else if (!is_hepdata && e.name.of != error_name::part::systematic) {
        fail(e, "and " + text::shown(columns.name(errors[j].index)) + " mean the same");
      }
    }
    if (partner == errors.size()) fail(e, "has one side of an error, and the other is missing");
    e.name.side < 0 ? sum.add(errors[partner], e) : sum.add(e, errors[partner]);
  }
  return sum.total();
}

}  // namespace qqbar::runtime
