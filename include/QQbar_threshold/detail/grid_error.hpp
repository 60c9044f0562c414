#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>

namespace QQbar_threshold::detail {

/// A grid file that is missing or damaged.
struct grid_error : std::runtime_error {
  /// `line` counts from 1; 0 stands for the whole file.
  grid_error(const std::string& file, std::size_t line, const std::string& problem)
      : std::runtime_error{"qqbar: " + file + (line > 0 ? ", line " + std::to_string(line) : "") + ": " + problem} {}
};

}  // namespace QQbar_threshold::detail
