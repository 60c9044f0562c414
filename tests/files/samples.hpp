#pragma once

#include <string>

#include "../../interfaces/files/files.hpp"

namespace samples {

inline std::string path(const std::string& name) { return QQBAR_TEST_DATA "/../files/samples/" + name; }

inline qqbar::runtime::scan_file scan(const std::string& text) {
  return qqbar::runtime::scan_from_text("file", text, std::nullopt);
}

inline qqbar::runtime::spectrum_file spectrum(const std::string& text) {
  return qqbar::runtime::spectrum_from_text("file", text, 350);
}

}  // namespace samples
