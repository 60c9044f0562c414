// Errors that name the argument, its value and the valid range.
#pragma once

#include <cstdio>
#include <stdexcept>
#include <string>

#include <qqbar/dual.hpp>
#include <qqbar/errors.hpp>

namespace qqbar::detail {

/// "1.33 GeV"; `unit` may be empty.
QQBAR_RARE inline std::string quantity(double value, const char* unit = "") {
  char text[32];
  std::snprintf(text, sizeof text, "%.10g", value);
  return *unit == '\0' ? std::string{text} : std::string{text} + " " + unit;
}

/// Throws "qqbar: <name> = <value> <unit>, must be <requirement>".
template <class Error = std::domain_error>
[[noreturn]] QQBAR_RARE void reject(const char* name, double value, const char* unit, const std::string& requirement) {
  throw Error{"qqbar: " + std::string{name} + " = " + quantity(value, unit) + ", must be " + requirement};
}

template <class Error>
[[noreturn]] QQBAR_RARE void reject_outside(const char* name, double value, const char* unit, double low, double high) {
  reject<Error>(name, value, unit, "between " + quantity(low) + " and " + quantity(high, unit));
}

/// Demands low <= value <= high, which NaN fails.
template <class Error = std::domain_error, class T>
void require_between(const char* name, const T& value, const char* unit, double low, double high) {
  if (!(value >= low && value <= high)) reject_outside<Error>(name, value_of(value), unit, low, high);
}

}  // namespace qqbar::detail
