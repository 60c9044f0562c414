// Numbers to and from text, whatever the locale.
#pragma once

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <optional>
#include <string>
#include <string_view>

#include "file.hpp"

namespace qqbar::detail::text {

/// The shortest digits that read back as the same number.
inline std::string exact(double value) {
  char digits[32];
  const bool plain = value == 0 || (std::abs(value) >= 1e-4 && std::abs(value) < 1e15);
  const auto format = plain ? std::chars_format::fixed : std::chars_format::scientific;
  return {digits, std::to_chars(digits, digits + sizeof digits, value, format).ptr};
}

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// A number as it is written. A change of unit moves its exponent, so 0.186% is the same double as 0.00186.
struct decimal {
  bool negative = false;
  std::string_view whole, fraction;  ///< the digits around the point
  long exponent = 0;
  std::string_view rest;  ///< what follows the number

  /// Times 10^shift, correctly rounded; infinite if it is too large.
  double value(int shift = 0) const {
    const long power = exponent + shift - static_cast<long>(fraction.size());
    const double size =
        whole.size() + fraction.size() <= 15 && std::abs(power) <= 22 ? from_exact_parts(power) : from_library(power);
    return negative ? -size : size;
  }

 private:
  /// Both operands are exact doubles, so one operation rounds once.
  double from_exact_parts(long power) const {
    static constexpr double ten_to[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,  1e10, 1e11,
                                        1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    std::int64_t digits = 0;
    for (const char c : whole) digits = 10 * digits + (c - '0');
    for (const char c : fraction) digits = 10 * digits + (c - '0');
    return power < 0 ? static_cast<double>(digits) / ten_to[-power] : static_cast<double>(digits) * ten_to[power];
  }

  /// Without a decimal point, strtod does not depend on the locale.
  double from_library(long power) const {
    return std::strtod(std::string{whole}.append(fraction).append("e").append(std::to_string(power)).c_str(), nullptr);
  }
};

/// The number at the start of the text, with a decimal point and perhaps a C or Fortran exponent.
inline std::optional<decimal> leading_number(std::string_view text) {
  const auto take = [&text](char one, char other) {
    const bool found = !text.empty() && (text[0] == one || text[0] == other);
    text.remove_prefix(found ? 1 : 0);
    return found;
  };
  const auto take_sign = [&] { return !take('+', '+') && take('-', '-'); };
  const auto take_digits = [&text] {
    std::size_t count = 0;
    while (count < text.size() && is_digit(text[count])) ++count;
    const std::string_view digits = text.substr(0, count);
    text.remove_prefix(count);
    return digits;
  };
  decimal number;
  number.negative = take_sign();
  number.whole = take_digits();
  if (take('.', '.')) number.fraction = take_digits();
  if (number.whole.empty() && number.fraction.empty()) return std::nullopt;
  number.rest = text;
  if (take('e', 'E') || take('d', 'D')) {
    const bool negative = take_sign();
    const std::string_view digits = take_digits();
    for (const char c : digits) number.exponent = std::min(10 * number.exponent + (c - '0'), 100000000L);
    if (negative) number.exponent = -number.exponent;
    if (!digits.empty()) number.rest = text;
  }
  return number;
}

/// A finite number and nothing else.
inline std::optional<double> to_number(std::string_view cell) {
  const std::optional<decimal> number = leading_number(trimmed(cell));
  if (!number || !number->rest.empty()) return std::nullopt;
  const double value = number->value();
  return std::isfinite(value) ? std::optional{value} : std::nullopt;
}

/// With a decimal point for `decimal_mark`. The other mark, spaces and apostrophes may separate thousands, and are
/// taken out; nothing if the other mark stands elsewhere.
inline std::optional<std::string> with_decimal_point(std::string_view cell, char decimal_mark) {
  const char other = decimal_mark == '.' ? ',' : '.';
  const auto digit = [&](std::size_t i) { return i < cell.size() && is_digit(cell[i]); };
  std::string digits;
  bool whole = true, started = false;
  for (std::size_t i = 0; i < cell.size(); ++i) {
    const char c = cell[i];
    const bool groups = (c == other || c == ' ' || c == '\'') && whole && started && digit(i - 1) && digit(i + 1) &&
                        digit(i + 2) && digit(i + 3) && !digit(i + 4) &&
                        (i < 4 || !digit(i - 4) || !digit(i - 3) || !digit(i - 2));
    if (groups) continue;
    if (c == other) return std::nullopt;
    whole = whole && c != decimal_mark;
    started = started || (c >= '1' && c <= '9');
    digits.push_back(c == decimal_mark ? '.' : c);
  }
  return digits;
}

inline std::optional<double> to_number(std::string_view cell, char decimal_mark) {
  const std::optional<std::string> digits = with_decimal_point(cell, decimal_mark);
  return digits ? to_number(*digits) : std::nullopt;
}

}  // namespace qqbar::detail::text
