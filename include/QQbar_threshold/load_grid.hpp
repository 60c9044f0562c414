// No result needs a grid here. These functions keep the programs of arXiv:1605.03010, section 3.3.1, working.
#pragma once

#include "detail/linkage.hpp"
#include "detail/range.hpp"

#if QQBAR_THRESHOLD_DEFINES
#include <mutex>

#include "detail/grid_file.hpp"
#endif

namespace QQbar_threshold {
inline namespace QQBAR_THRESHOLD_FUNCTIONS {

/// A name to put in front of the manual's grids; no such folder is needed.
QQBAR_THRESHOLD_API std::string grid_directory();
/// Takes one of the manual's names, or checks a file of `qqbar grid`. It changes nothing but `grid_range`.
QQBAR_THRESHOLD_API void load_grid(const std::string& file);
QQBAR_THRESHOLD_API void load_nonresonant_grid(const std::string& file);
/// Of the last grid that was loaded, and zero before. It restricts nothing.
QQBAR_THRESHOLD_API range grid_range();

#if QQBAR_THRESHOLD_DEFINES
namespace loaded {
inline std::mutex mutex;
inline range limits{};
}  // namespace loaded

QQBAR_THRESHOLD_API std::string grid_directory() { return "built-in-grids/"; }

QQBAR_THRESHOLD_API void load_grid(const std::string& file) {
  const range limits = detail::range_of_grid(file);
  const std::lock_guard<std::mutex> lock{loaded::mutex};
  loaded::limits = limits;
}

QQBAR_THRESHOLD_API void load_nonresonant_grid(const std::string& file) { detail::check_nonresonant_grid(file); }

QQBAR_THRESHOLD_API range grid_range() {
  const std::lock_guard<std::mutex> lock{loaded::mutex};
  return loaded::limits;
}
#endif

}  // namespace QQBAR_THRESHOLD_FUNCTIONS
}  // namespace QQbar_threshold
