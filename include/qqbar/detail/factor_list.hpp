// The factors of `contributions` as one row, for the checks that treat them all alike.
#pragma once

#include <array>
#include <cstddef>
#include <cstring>

#include <qqbar/contributions.hpp>

namespace qqbar::detail {

inline constexpr std::size_t factor_count = sizeof(contributions) / sizeof(double);

/// for_each_contribution lists the members in the order of their declaration, which a test checks.
inline constexpr auto factor_names = [] {
  std::array<const char*, factor_count> names{};
  std::size_t next = 0;
  const contributions all{};
  for_each_contribution(all, [&](const contribution_info& info, const double*) {
    for (int k = 0; k < info.count; ++k) names[next++] = info.name;
  });
  return names;
}();

inline std::array<double, factor_count> factor_values(const contributions& factors) {
  std::array<double, factor_count> values;
  std::memcpy(values.data(), &factors, sizeof values);
  return values;
}

}  // namespace qqbar::detail
