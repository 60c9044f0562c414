// Reads a text file as editors and spreadsheets save it.
#pragma once

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace qqbar::detail::text {

/// A file that is missing or cannot be understood.
struct file_error : std::runtime_error {
  /// `line` counts from 1; 0 stands for the whole file.
  file_error(const std::string& path, std::size_t line, const std::string& problem)
      : std::runtime_error{"qqbar: " + path + (line > 0 ? ", line " + std::to_string(line) : "") + ": " + problem} {}
};

inline bool starts_with(std::string_view text, std::string_view start) { return text.substr(0, start.size()) == start; }

inline std::string_view trimmed(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \t");
  return first == std::string_view::npos ? std::string_view{}
                                         : text.substr(first, text.find_last_not_of(" \t") - first + 1);
}

/// In quotes for a message: short, and without control characters.
inline std::string shown(std::string_view text) {
  constexpr std::size_t longest = 60;
  std::size_t length = std::min(longest, text.size());
  // Half a character would be no UTF-8, and Python could not show the message.
  while (length > 0 && length < text.size() && (static_cast<unsigned char>(text[length]) & 0xc0) == 0x80) --length;
  std::string result{text.substr(0, length)};
  for (char& c : result) c = static_cast<unsigned char>(c) < 32 || c == 127 ? ' ' : c;
  return "'" + result + (text.size() > longest ? "...'" : "'");
}

inline void append_utf8(std::string& text, unsigned code) {
  if (code < 0x80) return text.push_back(static_cast<char>(code));
  const int extra = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  text.push_back(static_cast<char>((0xff80 >> extra & 0xff) | code >> (6 * extra)));
  for (int i = extra - 1; i >= 0; --i) text.push_back(static_cast<char>(0x80 | (code >> (6 * i) & 0x3f)));
}

/// The length of the well-formed UTF-8 character at the start, or 0.
inline std::size_t utf8_length(std::string_view text) {
  const auto byte = [&](std::size_t i) { return i < text.size() ? static_cast<unsigned char>(text[i]) : 0U; };
  if (byte(0) < 0x80) return 1;
  const std::size_t length = byte(0) < 0xc2 ? 0 : byte(0) < 0xe0 ? 2 : byte(0) < 0xf0 ? 3 : byte(0) < 0xf5 ? 4 : 0;
  for (std::size_t i = 1; i < length; ++i) {
    if ((byte(i) & 0xc0) != 0x80) return 0;
  }
  const unsigned start = byte(0) << 8 | byte(1);
  const bool forbidden = (start >= 0xe080 && start < 0xe0a0) || (start >= 0xeda0 && start < 0xee00) ||
                         (start >= 0xf080 && start < 0xf090) || start >= 0xf490;
  return forbidden ? 0 : length;
}

/// Any other byte is taken for Latin-1.
inline std::string as_utf8(std::string_view bytes) {
  std::string text;
  text.reserve(bytes.size());
  for (std::size_t i = 0; i < bytes.size();) {
    const std::size_t length = utf8_length(bytes.substr(i));
    length > 0 ? void(text.append(bytes.substr(i, length))) : append_utf8(text, static_cast<unsigned char>(bytes[i]));
    i += length > 0 ? length : 1;
  }
  return text;
}

inline std::string from_utf16(std::string_view bytes, bool little_endian) {
  std::string text;
  for (std::size_t i = 0; i + 1 < bytes.size(); i += 2) {
    const unsigned low = static_cast<unsigned char>(bytes[i + !little_endian]);
    const unsigned code = static_cast<unsigned char>(bytes[i + little_endian]) << 8 | low;
    append_utf8(text, code >= 0xd800 && code < 0xe000 ? '?' : code);
  }
  return text;
}

/// Without byte-order marks and carriage returns, and with plain spaces and minus signs.
inline std::string normalised(std::string_view text) {
  constexpr std::string_view replacements[][2] = {
      {"\r\r\n", "\n"}, {"\r\n", "\n"},    {"\r", "\n"},          {"\xef\xbb\xbf", ""},  {"\xe2\x80\x8b", ""},
      {"\x1a", ""},     {"\xc2\xa0", " "}, {"\xe2\x80\xaf", " "}, {"\xe2\x80\x89", " "}, {"\xe2\x88\x92", "-"}};
  std::string result;
  result.reserve(text.size());
  while (!text.empty()) {
    std::string_view from = text.substr(0, 1), to = from;
    for (const auto& replacement : replacements) {
      if (text[0] != replacement[0][0] || !starts_with(text, replacement[0])) continue;
      from = replacement[0];
      to = replacement[1];
      break;
    }
    result.append(to);
    text.remove_prefix(from.size());
  }
  return result;
}

inline std::string read_bytes(const std::string& path, std::size_t most_megabytes) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file{std::fopen(path.c_str(), "rb"), std::fclose};
  if (!file) throw file_error{path, 0, std::string{"cannot be opened: "} + std::strerror(errno)};
  const auto require_small = [&](std::size_t size) {
    if (size > most_megabytes * 1000000)
      throw file_error{path, 0, "is larger than the limit of " + std::to_string(most_megabytes) + " MB"};
  };
  std::string bytes;
  char buffer[1 << 14];
  while (const std::size_t count = std::fread(buffer, 1, sizeof buffer, file.get())) {
    if (const long here = std::ftell(file.get());
        bytes.empty() && here > 0 && std::fseek(file.get(), 0, SEEK_END) == 0) {
      require_small(static_cast<std::size_t>(std::ftell(file.get())));
      std::fseek(file.get(), here, SEEK_SET);
    }
    require_small(bytes.append(buffer, count).size());
  }
  if (std::ferror(file.get()) != 0) throw file_error{path, 0, std::string{"cannot be read: "} + std::strerror(errno)};
  return bytes;
}

/// UTF-8, UTF-16 or Latin-1, with any line ends.
inline std::string decoded(const std::string& path, std::string bytes) {
  if (starts_with(bytes, "\x1f\x8b")) throw file_error{path, 0, "is compressed; unpack it with gunzip"};
  if (starts_with(bytes, "PK\x03\x04") || starts_with(bytes, "\xd0\xcf\x11\xe0")) {
    throw file_error{path, 0, "is a workbook or an archive; save it as CSV"};
  }
  const bool zero_second = bytes.size() > 1 && bytes[0] != 0 && bytes[1] == 0,
             zero_first = bytes.size() > 1 && bytes[0] == 0 && bytes[1] != 0;
  if (starts_with(bytes, "\xff\xfe") || zero_second) {
    bytes = from_utf16(bytes, true);
  } else if (starts_with(bytes, "\xfe\xff") || zero_first) {
    bytes = from_utf16(bytes, false);
  }
  if (bytes.find('\0') != std::string::npos) throw file_error{path, 0, "is not a text file"};
  const auto is_plain = [](char c) { return static_cast<unsigned char>(c) < 0x80 && c != '\r' && c != '\x1a'; };
  if (std::all_of(bytes.begin(), bytes.end(), is_plain)) return bytes;
  return normalised(as_utf8(bytes));
}

inline std::string read_file(const std::string& path, std::size_t most_megabytes) {
  return decoded(path, read_bytes(path, most_megabytes));
}

inline std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t end = 0; end != std::string_view::npos;
       text.remove_prefix(end == std::string_view::npos ? 0 : end + 1)) {
    end = text.find(separator);
    parts.push_back(text.substr(0, end));
  }
  return parts;
}

}  // namespace qqbar::detail::text
