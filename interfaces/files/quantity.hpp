// The one reader of quantities, for files, flags, cards and Python. docs/files.md, "Quantities".
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace qqbar::runtime {

/// A power of an energy or of an area, times a power of ten.
struct unit {
  enum class base { none, per_cent, energy, area };

  base of = base::none;
  int power = 1;
  int decade = 0;  ///< from eV or barn, before the power is taken
};

/// Such as "MeV", "[PB]", "1/fb", "fb^{-1}", "GeV^-2" or "%". No text is no unit.
std::optional<unit> parse_unit(std::string_view text);

/// The power of ten that takes a number from one unit to the other, if they measure the same.
std::optional<int> decades_between(const unit& from, const unit& to);

/// A number in the unit that was asked for, or a fraction of something.
struct amount {
  double value = 0;
  bool relative = false;  ///< it was written with a per cent sign: "2%" has the value 0.02

  double of(double whole) const { return relative ? value * (whole < 0 ? -whole : whole) : value; }
};

/// A number with a decimal point, then a unit or %. A bare number has the unit `bare`.
std::optional<amount> to_amount(std::string_view text, const unit& wanted, const unit& bare);

// The functions below throw an error with `name`. `wanted` is a unit such as "GeV", "pb" or "1/fb", or "" for a pure
// number. A bare number has that unit.

/// For callers that learn later what a per cent refers to.
amount read_amount(const std::string& name, const std::string& text, const std::string& wanted);

/// A per cent is that share of `whole`: give it for every error and spread. Without it, a per cent of a pure number is
/// a hundredth, and one of a quantity with a unit is refused.
double read_quantity(const std::string& name, const std::string& text, const std::string& wanted,
                     std::optional<double> whole = std::nullopt);

/// Numbers and ranges FIRST:LAST:STEP, separated by commas.
std::vector<double> read_range(const std::string& name, const std::string& text, const std::string& wanted);

/// Numbers between colons.
std::vector<double> read_between_colons(const std::string& name, const std::string& text, const std::string& wanted);

/// Pure numbers between commas or spaces.
std::vector<double> parse_numbers(const std::string& name, const std::string& text);
inline double parse_number(const std::string& name, const std::string& text) { return read_quantity(name, text, ""); }
bool parse_flag(const std::string& name, const std::string& text);
int as_integer(const std::string& name, double number);

/// Throws "qqbar: <name> = '<text>', must be <requirement>".
[[noreturn]] void reject_text(const std::string& name, std::string_view text, const std::string& requirement);

inline constexpr double most_rows = 1e7;

}  // namespace qqbar::runtime
