// The lines and cells of a grid file, also after an editor or a spreadsheet has saved it.
#pragma once

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "grid_error.hpp"

namespace QQbar_threshold::detail {

/// All that counts in a grid is ASCII, so dropping other bytes decodes UTF-8, UTF-16 and Latin-1 alike.
class grid_lines {
 public:
  explicit grid_lines(const std::string& file) : file_{file}, stream_{std::fopen(file.c_str(), "rb"), std::fclose} {
    if (!stream_) fail(std::string{"cannot be opened: "} + std::strerror(errno));
  }

  [[noreturn]] void fail(const std::string& problem) const { throw grid_error{file_, number_, problem}; }

  /// The next line that holds more than separators, without quotes; empty at the end.
  std::string next() {
    std::string line;
    for (int byte = 0; byte != EOF;) {
      byte = get();
      if (byte == '\n' && previous_ == '\r') {
        previous_ = byte;
        continue;
      }
      if (byte != 0) previous_ = byte;
      if (byte == '\n' || byte == '\r' || byte == EOF) {
        ++ended_;
        if (line.find_first_not_of(" \t,;|") != std::string::npos) return number_ = ended_, line;
        line.clear();
      } else if (recent_ % 0x1000000 == utf8_minus) {
        line.push_back('-');
      } else if (byte == '\t' || (byte >= ' ' && byte < 0x7f && byte != '"')) {
        line.push_back(static_cast<char>(byte));
      }
    }
    return line;
  }

 private:
  static constexpr unsigned utf8_minus = 0xe28892;
  static constexpr std::size_t most_bytes = 1000000000;  // a million rows of UTF-16 fit

  int get() {
    const int byte = std::getc(stream_.get());
    if (byte == EOF && std::ferror(stream_.get()) != 0) fail(std::string{"cannot be read: "} + std::strerror(errno));
    if (++bytes_ > most_bytes) fail("is larger than any grid");
    recent_ = recent_ << 8U | (static_cast<unsigned>(byte) & 0xffU);
    if (recent_ == 0 && bytes_ >= 4) fail("is not a text file");
    return byte;
  }

  std::string file_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> stream_;
  std::size_t number_ = 0, ended_ = 0, bytes_ = 0;
  unsigned recent_ = 0;
  int previous_ = 0;
};

/// Lower case, letters and digits alone.
inline std::string grid_key(std::string_view text) {
  std::string key;
  for (const char c : text) {
    if ((c >= '0' && c <= '9') || (c >= 'a' && c <= 'z')) key.push_back(c);
    if (c >= 'A' && c <= 'Z') key.push_back(static_cast<char>(c - 'A' + 'a'));
  }
  return key;
}

/// No cell of a grid is empty or holds a space. Between other separators, a comma is a decimal mark.
inline std::vector<std::string> grid_cells(std::string line, bool comma_separates) {
  std::replace(line.begin(), line.end(), ',', comma_separates ? ' ' : '.');
  constexpr const char* separators = " \t;|";
  std::vector<std::string> cells;
  for (std::size_t at = line.find_first_not_of(separators); at < line.size();) {
    const std::size_t end = line.find_first_of(separators, at);
    cells.push_back(line.substr(at, end - at));
    at = line.find_first_not_of(separators, end);
  }
  return cells;
}

}  // namespace QQbar_threshold::detail
