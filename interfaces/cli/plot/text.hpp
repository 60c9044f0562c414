// Labels as the content of an SVG text element.
#pragma once

#include <string>

namespace qqbar::cli::svg {

/// Well-formed for any bytes: what XML forbids becomes a space or U+FFFD.
std::string as_xml(const std::string& words);

struct typeset_label {
  std::string xml;
  double width;  ///< an estimate, in units of the font size
};

/// For the markup of plot.hpp.
typeset_label typeset(const std::string& label);

}  // namespace qqbar::cli::svg
