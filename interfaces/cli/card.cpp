// The syntax of cards: TOML, and JSON for results.
#include <algorithm>
#include <utility>

#include <toml++/toml.h>
#include <nlohmann/json.hpp>

#include "../text/numbers.hpp"
#include "arguments.hpp"

namespace qqbar::cli {
namespace {

namespace text = detail::text;
using runtime::card_node;
using kind = card_node::kind;

[[noreturn]] void reject_depth(const std::string& path, std::size_t line) {
  throw text::file_error{path, line,
                         "nests more than " + std::to_string(runtime::most_card_depth) + " tables or lists"};
}

card_node from_toml(const std::string& path, const toml::node& node, std::string_view key, int depth) {
  card_node own{kind::value, std::string{key}, "", {}, node.source().begin.line};
  if (depth > runtime::most_card_depth) reject_depth(path, own.line);
  if (const toml::table* table = node.as_table()) {
    own.type = kind::table;
    for (const auto& [name, child] : *table) own.children.push_back(from_toml(path, child, name.str(), depth + 1));
  } else if (const toml::array* list = node.as_array()) {
    own.type = kind::list;
    for (const toml::node& child : *list) own.children.push_back(from_toml(path, child, "", depth + 1));
  } else if (const auto* words = node.as_string()) {
    own.text = words->get();
  } else if (const auto* flag = node.as_boolean()) {
    own.text = flag->get() ? "true" : "false";
  } else if (const auto* whole = node.as_integer()) {
    own.text = std::to_string(whole->get());
  } else if (const auto* number = node.as_floating_point()) {
    own.text = text::exact(number->get());
  } else {
    own.type = kind::nothing;
  }
  return own;
}

card_node parse_toml(const std::string& path, const std::string& content) {
  const std::vector<std::string_view> lines = text::split(content, '\n');
  // The parser recurses once for each part of a dotted key.
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const std::string_view key = text::trimmed(lines[i].substr(0, lines[i].find_first_of("=,#")));
    if (std::count(key.begin(), key.end(), '.') > 1000) reject_depth(path, i + 1);
  }
  try {
    return from_toml(path, toml::parse(content), "", 0);
  } catch (const toml::parse_error& error) {
    const std::size_t line = std::clamp<std::size_t>(error.source().begin.line, 1, lines.size());
    throw text::file_error{path, line,
                           text::shown(lines[line - 1]) + " is not TOML (" + std::string{error.description()} +
                               "); words, ranges, units and percentages need straight quotes"};
  }
}

/// Builds the tree as the parser reads, so that a key that is given twice stays visible.
class json_reader : public nlohmann::json_sax<nlohmann::json> {
 public:
  json_reader(const std::string& path, const std::string& content, bool whole)
      : path_{path}, content_{content}, whole_{whole} {}

  card_node root() { return std::move(open_.front().children.at(0)); }

  bool null() override { return add(kind::nothing, ""); }
  bool boolean(bool value) override { return add(kind::value, value ? "true" : "false"); }
  bool number_integer(number_integer_t value) override { return add(kind::value, std::to_string(value)); }
  bool number_unsigned(number_unsigned_t value) override { return add(kind::value, std::to_string(value)); }
  bool number_float(number_float_t value, const string_t&) override { return add(kind::value, text::exact(value)); }
  bool string(string_t& value) override { return add(kind::value, value); }
  bool binary(binary_t&) override { return null(); }
  bool start_object(std::size_t) override { return start(kind::table); }
  bool start_array(std::size_t) override { return start(kind::list); }
  bool end_object() override { return end(); }
  bool end_array() override { return end(); }
  bool key(string_t& name) override {
    key_ = name;
    return true;
  }
  bool parse_error(std::size_t position, const std::string& token, const nlohmann::json::exception&) override {
    const std::string_view before = std::string_view{content_}.substr(0, position);
    throw text::file_error{
        path_, 1 + static_cast<std::size_t>(std::count(before.begin(), before.end(), '\n')),
        position > content_.size() ? "the JSON is cut short" : "is not JSON at " + text::shown(token)};
  }

 private:
  bool add(kind type, const std::string& value) {
    // A result with its input is a card without its tables, however long they are.
    const bool needed = whole_ || open_.size() < 3 || open_[2].key == "input" || open_[1].find("input") == nullptr;
    if (needed) open_.back().children.push_back({type, key_, value});
    key_.clear();
    return true;
  }
  bool start(kind type) {
    if (open_.size() > runtime::most_card_depth) reject_depth(path_, 0);
    open_.push_back({type, std::exchange(key_, "")});
    return true;
  }
  bool end() {
    open_[open_.size() - 2].children.push_back(std::move(open_.back()));
    open_.pop_back();
    return true;
  }

  const std::string &path_, &content_;
  bool whole_;
  std::vector<card_node> open_{1};
  std::string key_;
};

}  // namespace

card_node parse_json(const std::string& path, const std::string& content, bool with_tables) {
  json_reader reader{path, content, with_tables};
  nlohmann::json::sax_parse(content, &reader);
  return reader.root();
}

runtime::card parse_card(const std::string& path, const std::string& content) {
  if (text::starts_with(content, "# qqbar ") && content.find("\n# quark = ") != std::string::npos)
    throw text::file_error{path, 0, "is a result as a table; only one written with --format json serves as a card"};
  if (!runtime::is_json(content)) return {path, parse_toml(path, content)};
  return {path, parse_json(path, content, false), true};
}

}  // namespace qqbar::cli
