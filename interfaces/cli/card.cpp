// TOML cards: the keys are the names of the options, and tables only group them.
#include <algorithm>
#include <filesystem>

#include <toml++/toml.h>

#include <qqbar/detail/text/numbers.hpp>

#include "arguments.hpp"

namespace qqbar::cli {
namespace {

namespace text = detail::text;

class card_reader {
 public:
  card_reader(const std::string& path, const std::vector<argument>& known) : path_{path}, known_{known} {}

  void read(const toml::table& table) {
    for (const auto& [key, node] : table) {
      if (const toml::table* group = node.as_table()) {
        read(*group);
      } else {
        add(std::string{key.str()}, node);
      }
    }
  }

  arguments found;

 private:
  [[noreturn]] void fail(const toml::node& node, const std::string& problem) const {
    throw text::file_error{path_, node.source().begin.line, problem};
  }

  std::string as_text(const toml::node& node) const {
    if (const auto* words = node.as_string()) return words->get();
    if (const auto* flag = node.as_boolean()) return flag->get() ? "true" : "false";
    if (const auto* whole = node.as_integer()) return std::to_string(whole->get());
    if (const auto* number = node.as_floating_point()) return text::exact(number->get());
    fail(node, "a value must be a number, true or false, a string, or a list of them");
  }

  void add(const std::string& key, const toml::node& node) {
    const std::string name = runtime::canonical(key);
    const auto spec = std::find_if(known_.begin(), known_.end(), [&](const argument& a) { return a.name == name; });
    if (spec == known_.end() || name == "card") {
      std::vector<std::string> names;
      for (const argument& a : known_) names.push_back(a.name == "card" ? "" : a.name);
      fail(node, "there is no key " + text::shown(key) + runtime::suggestion(key, names));
    }
    if (found.has(name)) fail(node, "the key " + text::shown(key) + " is given twice");
    std::vector<std::string> values;
    if (const toml::array* list = node.as_array()) {
      for (const toml::node& item : *list) {
        if (spec->type == argument::kind::repeated || values.empty()) {
          values.push_back(as_text(item));
        } else {
          values.back() += "," + as_text(item);
        }
      }
      if (values.empty()) fail(node, "the list of " + text::shown(key) + " is empty");
    } else {
      values.push_back(as_text(node));
    }
    // A card moves with its files.
    if (spec->type == argument::kind::path)
      values[0] = (std::filesystem::path{path_}.parent_path() / values[0]).string();
    found.given[name] = values;
  }

  const std::string& path_;
  const std::vector<argument>& known_;
};

}  // namespace

void add_card(arguments& args, const std::string& path, const std::vector<argument>& own,
              const std::vector<argument>& all) {
  const std::string content = text::read_file(path, 1);
  std::vector<argument> known = own;
  known.insert(known.end(), all.begin(), all.end());
  card_reader reader{path, known};
  try {
    reader.read(toml::parse(content));
  } catch (const toml::parse_error& error) {
    const std::vector<std::string_view> lines = text::split(content, '\n');
    const std::size_t line = std::clamp<std::size_t>(error.source().begin.line, 1, lines.size());
    throw text::file_error{path, line,
                           text::shown(lines[line - 1]) + " is not TOML (" + std::string{error.description()} +
                               "); words, ranges and percentages need straight quotes"};
  }
  if (reader.found.given.empty()) throw text::file_error{path, 0, "holds no key"};
  for (const argument& a : own) {
    if (reader.found.has(a.name) && !args.has(a.name)) args.given[a.name] = reader.found.given[a.name];
  }
}

}  // namespace qqbar::cli
