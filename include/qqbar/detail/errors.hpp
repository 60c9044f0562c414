// Errors that name the argument, its value and the valid range.
#pragma once

#include <cstdio>
#include <initializer_list>
#include <stdexcept>
#include <string>

#include <qqbar/dual.hpp>
#include <qqbar/errors.hpp>

namespace qqbar::detail {

/// "1.33 GeV"; `unit` may be empty. It lives on the stack, which keeps the code of an error short.
struct quantity_text {
  char text[48];

  QQBAR_RARE explicit quantity_text(double value, const char* unit = "") {
    std::snprintf(text, sizeof text, "%.10g%s%s", value, *unit == '\0' ? "" : " ", unit);
  }
};

QQBAR_RARE inline std::string quantity(double value, const char* unit = "") { return quantity_text{value, unit}.text; }

QQBAR_RARE inline std::string error_message(const char* name, const char* value,
                                            std::initializer_list<const char*> requirement) {
  std::string message;
  for (const char* piece : {"qqbar: ", name, " = ", value, ", must be "}) message += piece;
  for (const char* piece : requirement) message += piece;
  return message;
}

/// Throws "qqbar: <name> = <value> <unit>, must be <the pieces of the requirement>".
template <class Error = std::domain_error>
[[noreturn]] QQBAR_RARE void reject(const char* name, double value, const char* unit,
                                    std::initializer_list<const char*> requirement) {
  throw Error{error_message(name, quantity_text{value, unit}.text, requirement)};
}

template <class Error = std::domain_error>
[[noreturn]] QQBAR_RARE void reject(const char* name, double value, const char* unit, const char* requirement) {
  reject<Error>(name, value, unit, {requirement, ""});
}

template <class Error = std::domain_error>
[[noreturn]] QQBAR_RARE void reject(const char* name, double value, const char* unit, const std::string& requirement) {
  reject<Error>(name, value, unit, requirement.c_str());
}

/// The requirement is `before`, a limit with the unit of the value, and `after`.
template <class Error = std::domain_error>
[[noreturn]] QQBAR_RARE void reject_beyond(const char* name, double value, const char* unit, const char* before,
                                           double limit, const char* after = "") {
  reject<Error>(name, value, unit, {before, quantity_text{limit, unit}.text, after});
}

template <class Error>
[[noreturn]] QQBAR_RARE void reject_outside(const char* name, double value, const char* unit, double low, double high,
                                            const char* reason = "") {
  reject<Error>(name, value, unit,
                {"between ", quantity_text{low}.text, " and ", quantity_text{high, unit}.text, reason});
}

/// Demands low <= value <= high, which NaN fails.
template <class Error = std::domain_error, class T>
void require_between(const char* name, const T& value, const char* unit, double low, double high) {
  if (!(value >= low && value <= high)) reject_outside<Error>(name, value_of(value), unit, low, high);
}

}  // namespace qqbar::detail
