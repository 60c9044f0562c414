// Labels as the content of an SVG text element.
#pragma once

#include <string>

namespace qqbar::cli::svg {

/// Valid UTF-8 for any bytes: control characters become spaces, and all else that XML forbids becomes U+FFFD.
std::string printable(const std::string& words);

/// The same with <, > and & escaped, so that it holds no markup.
std::string as_xml(const std::string& words);

struct typeset_label {
  std::string xml;
  double width;  ///< an estimate, in units of the font size
};

/// For the markup of plot.hpp.
typeset_label typeset(const std::string& label);

}  // namespace qqbar::cli::svg
