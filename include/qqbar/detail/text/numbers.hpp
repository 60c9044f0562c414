// Numbers to and from text, whatever the locale.
#pragma once

#include <algorithm>
#include <charconv>
#include <cmath>
#include <optional>
#include <string>
#include <string_view>

#include <qqbar/detail/text/file.hpp>

namespace qqbar::detail::text {

/// The shortest digits that read back as the same number.
inline std::string exact(double value) {
  char digits[32];
  const bool plain = value == 0 || (std::abs(value) >= 1e-4 && std::abs(value) < 1e15);
  const auto format = plain ? std::chars_format::fixed : std::chars_format::scientific;
  return {digits, std::to_chars(digits, digits + sizeof digits, value, format).ptr};
}

/// A finite number with a decimal point; a Fortran exponent and a trailing percent sign are understood.
inline std::optional<double> to_number(std::string_view cell) {
  cell = trimmed(cell);
  const bool percent = !cell.empty() && cell.back() == '%';
  std::string digits{trimmed(cell.substr(0, cell.size() - percent))};
  if (digits.size() > 1 && digits[0] == '+' && digits[1] != '-') digits.erase(0, 1);
  std::replace_if(
      digits.begin(), digits.end(), [](char c) { return c == 'D' || c == 'd'; }, 'e');
  // An exponent gives 0.186% the same double as 0.00186, which a division would not.
  const bool divide = percent && digits.find_first_of("eE") != std::string::npos;
  if (percent && !divide) digits += "e-2";
  double value = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
  if (error != std::errc{} || end != digits.data() + digits.size() || !std::isfinite(value)) return std::nullopt;
  return divide ? value / 100 : value;
}

/// With the given decimal mark; the other mark, spaces and apostrophes may separate thousands.
inline std::optional<double> to_number(std::string_view cell, char decimal_mark) {
  const char other = decimal_mark == '.' ? ',' : '.';
  const auto is_digit = [&](std::size_t i) { return i < cell.size() && cell[i] >= '0' && cell[i] <= '9'; };
  std::string digits;
  bool whole = true;
  for (std::size_t i = 0; i < cell.size(); ++i) {
    const char c = cell[i];
    const bool groups = whole && i > 0 && is_digit(i - 1) && is_digit(i + 1) && is_digit(i + 2) && is_digit(i + 3) &&
                        !is_digit(i + 4) && (i < 4 || !is_digit(i - 4) || !is_digit(i - 3) || !is_digit(i - 2)) &&
                        digits.find_first_not_of("+-0") != std::string::npos;
    if ((c == other || c == ' ' || c == '\'') && groups) continue;
    if (c == other) return std::nullopt;
    whole = whole && c != decimal_mark;
    digits.push_back(c == decimal_mark ? '.' : c);
  }
  return to_number(digits);
}

}  // namespace qqbar::detail::text
