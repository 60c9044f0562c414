// Names as people type them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace qqbar::runtime {

/// Whatever the locale.
inline char lower_case(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }

/// Neither a part of a longer UTF-8 character nor the start of a LaTeX command.
inline bool is_plain_ascii(char c) { return static_cast<unsigned char>(c) < 0x80 && c != '\\'; }

/// Case and hyphens do not matter, and nnlo is n2lo.
std::string canonical(std::string choice);

/// Lower case, letters and digits alone: "Sqrt(s)", "√s", "$\sqrt{s}$" and "sqrt_s" are the same name. Greek letters
/// are spelled out, and other characters beyond ASCII are kept.
std::string key_of(std::string_view name);

/// "; did you mean X?" if a candidate is near the word, else nothing.
std::string suggestion(const std::string& word, const std::vector<std::string>& candidates);

}  // namespace qqbar::runtime
