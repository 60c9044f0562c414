// The C++ text of generated tables.
#pragma once

#include <cstdio>
#include <iterator>
#include <string>

namespace qqbar::detail::tool {

/// "{a, b, c}" without trailing zeros.
template <class Numbers>
std::string braced(const Numbers& numbers, int digits = 16) {
  auto end = std::end(numbers);
  while (end != std::begin(numbers) && *std::prev(end) == 0) --end;
  std::string text;
  for (auto number = std::begin(numbers); number != end; ++number) {
    char buffer[32];
    std::snprintf(buffer, sizeof buffer, "%.*g", digits, static_cast<double>(*number));
    text.append(text.empty() ? "" : ",").append(buffer);
  }
  return "{" + text + "}";
}

inline std::string table_header(const std::string& description, const std::string& name_space,
                                const std::string& body) {
  return "// Written by qqbar-make-tables; do not edit.\n// " + description + "\n#pragma once\n\nnamespace " +
         name_space + " {\n\n// clang-format off\n" + body + "// clang-format on\n\n}  // namespace " + name_space +
         "\n";
}

}  // namespace qqbar::detail::tool
