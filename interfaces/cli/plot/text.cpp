#include "text.hpp"

#include <algorithm>
#include <cstdio>
#include <map>
#include <string_view>
#include <vector>

#include "../plot.hpp"

namespace qqbar::cli {

std::string literal(const std::string& words) {
  std::string label;
  for (const char c : words) label.append(c == '$' || c == '\\' || c == '{' || c == '}' ? 1 : 0, '\\') += c;
  return label;
}

namespace svg {
namespace {

bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

/// The length of the UTF-8 sequence at the start of the text, or 0 if it is no character of XML 1.0.
std::size_t character_length(std::string_view text) {
  const auto byte = [text](std::size_t i) { return static_cast<unsigned char>(text[i]); };
  const std::size_t length = byte(0) < 0x80 ? 1 : byte(0) < 0xc2 ? 0 : byte(0) < 0xe0 ? 2 : byte(0) < 0xf0 ? 3 : 4;
  if (length < 2) return length;
  if (length > text.size() || byte(0) > 0xf4) return 0;
  unsigned code = byte(0) & (0xffU >> (length + 1));
  for (std::size_t i = 1; i < length; ++i) {
    if ((byte(i) & 0xc0) != 0x80) return 0;
    code = code << 6 | (byte(i) & 0x3fU);
  }
  const bool overlong = code < (length == 4 ? 0x10000U : length == 3 ? 0x800U : 0x80U);
  const bool surrogate = code >= 0xd800 && code <= 0xdfff;
  return overlong || surrogate || code == 0xfffe || code == 0xffff || code > 0x10ffff ? 0 : length;
}

/// Roughly as in Helvetica.
double width_of(std::string_view text) {
  double width = 0;
  for (const char c : text) {
    if ((c & 0xc0) == 0x80) continue;
    const bool narrow = std::string_view{" .,:;il[]()tfr/"}.find(c) != std::string_view::npos;
    width += narrow ? 0.31 : (c >= 'A' && c <= 'Z') || c == 'm' || c == 'w' || c == '%' ? 0.78 : 0.58;
  }
  return width;
}

class typesetter {
 public:
  explicit typesetter(std::string_view label) : rest_{label} {
    while (!rest_.empty()) read_token();
  }

  typeset_label result() const {
    typeset_label out{"", 0};
    double baseline = 0;
    double subscript = 0;
    for (const auto& [own, text] : runs_) {
      std::string attributes;
      const auto add = [&attributes](const char* format, double value) {
        char digits[40];
        std::snprintf(digits, sizeof digits, format, value);
        attributes += digits;
      };
      // Not every renderer knows baseline-shift, and dy counts in the size of its own font.
      if (own.drop != baseline) add(" dy=\"%.3fem\"", (own.drop - baseline) / own.size);
      // A superscript stands above a subscript that is no wider.
      if (own.drop < 0 && subscript > 0 && subscript <= width_of(text)) add(" dx=\"%.2fem\"", -0.7 * subscript);
      subscript = own.drop > 0 ? width_of(text) : 0;
      if (own.size != 1) add(" font-size=\"%.0f%%\"", 100 * own.size);
      if (own.italic) attributes += R"( font-style="italic")";
      if (own.overline) attributes += R"( text-decoration="overline")";
      baseline = own.drop;
      out.xml += attributes.empty() ? as_xml(text) : "<tspan" + attributes + ">" + as_xml(text) + "</tspan>";
      out.width += own.size * width_of(text);
    }
    return out;
  }

 private:
  struct style {
    double size = 1, drop = 0;
    bool italic = true, overline = false;  ///< italic, for the letters of a formula
  };

  void emit(std::string_view text, bool may_be_italic) {
    style own = open_.back();
    own.italic = own.italic && in_formula_ && may_be_italic;
    const auto same = [&own](const style& s) {
      return s.size == own.size && s.drop == own.drop && s.italic == own.italic && s.overline == own.overline;
    };
    if (runs_.empty() || !same(runs_.back().first)) runs_.emplace_back(own, "");
    runs_.back().second += text;
  }

  bool take(std::string_view token) {
    if (rest_.substr(0, token.size()) != token) return false;
    rest_.remove_prefix(token.size());
    return true;
  }

  void open_script(double drop) {
    style own = open_.back();
    own.drop += drop * own.size;
    own.size = std::max(0.72 * own.size, 0.4);
    open_.push_back(own);
  }

  void read_command() {
    static const std::map<std::string_view, std::string_view> letters{
        {"alpha", "α"}, {"chi", "χ"}, {"mu", "μ"}, {"sigma", "σ"}, {"theta", "θ"}, {"epsilon", "ε"}, {"delta", "δ"}};
    static const std::map<std::string_view, std::string_view> upright{{"Gamma", "Γ"}, {"Delta", "Δ"}, {"pm", "±"}};
    std::size_t length = 0;
    while (in_formula_ && length < rest_.size() && is_letter(rest_[length])) ++length;
    const std::string_view name = rest_.substr(0, std::max<std::size_t>(length, 1));
    rest_.remove_prefix(name.size());
    if (letters.count(name) > 0) return emit(letters.at(name), true);
    if (upright.count(name) > 0) return emit(upright.at(name), false);
    if ((name != "mathrm" && name != "overline" && name != "sqrt") || !take("{")) return emit(name, false);
    if (name == "sqrt") emit("√", false);
    style own = open_.back();
    own.italic = own.italic && name != "mathrm";
    own.overline = own.overline || name == "overline";
    open_.push_back(own);
  }

  void read_token() {
    if (take("\\")) return read_command();
    if (take("_{")) return open_script(0.24);
    if (take("^{")) return open_script(-0.4);
    if (take("$")) {
      in_formula_ = !in_formula_;
    } else if (open_.size() > 1 && take("}")) {
      open_.pop_back();
    } else if (in_formula_ && take("-")) {
      emit("−", false);
    } else {
      emit(rest_.substr(0, 1), is_letter(rest_[0]));
      rest_.remove_prefix(1);
    }
  }

  std::string_view rest_;
  bool in_formula_ = false;
  std::vector<style> open_{style{}};
  std::vector<std::pair<style, std::string>> runs_;
};

}  // namespace

std::string as_xml(const std::string& words) {
  std::string safe;
  for (const char c : printable(words))
    safe += c == '<' ? "&lt;" : c == '>' ? "&gt;" : c == '&' ? "&amp;" : std::string(1, c);
  return safe;
}

std::string printable(const std::string& words) {
  std::string safe;
  for (std::string_view rest = words; !rest.empty();) {
    const std::size_t length = character_length(rest);
    const bool control = static_cast<unsigned char>(rest[0]) < 32 || rest[0] == 127;
    safe += length == 0 ? "\xef\xbf\xbd" : control ? " " : rest.substr(0, length);
    rest.remove_prefix(std::max<std::size_t>(length, 1));
    while (length == 0 && !rest.empty() && (rest[0] & 0xc0) == 0x80) rest.remove_prefix(1);
  }
  return safe;
}

typeset_label typeset(const std::string& label) { return typesetter{label}.result(); }

}  // namespace svg
}  // namespace qqbar::cli
