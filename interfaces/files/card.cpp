#include "card.hpp"

#include <algorithm>
#include <filesystem>

#include "../text/file.hpp"
#include "words.hpp"

namespace qqbar::runtime {
namespace {

namespace text = detail::text;
using kind = argument::kind;
using node_kind = card_node::kind;

/// Turns the tree into arguments.
class card_reader {
 public:
  card_reader(const std::string& path, const std::vector<argument>& known) : path_{path}, known_{known} {}

  /// Tables only group keys.
  void read(const card_node& table, arguments& found) const {
    for (const card_node& node : table.children) {
      if (node.type != node_kind::table) {
        add(node, found);
        continue;
      }
      warn_of_heading(node, found);
      read(node, found);
    }
  }

 private:
  [[noreturn]] void fail(const card_node& node, const std::string& problem) const {
    throw text::file_error{path_, node.line, problem};
  }

  const argument* find(const std::string& key) const {
    const std::string name = canonical(key);
    const auto spec = std::find_if(known_.begin(), known_.end(), [&](const argument& a) { return a.name == name; });
    return spec == known_.end() || name == "card" ? nullptr : &*spec;
  }

  /// Under [prior], "width = 0.05" looks like a prior, and sets the width.
  void warn_of_heading(const card_node& table, arguments& found) const {
    const argument* spec = find(table.key);
    if (spec == nullptr || table.children.empty() || table.find(spec->name) != nullptr) return;
    if (spec->type == kind::keyed) {
      found.notes.push_back("the heading [" + spec->name +
                            "] in the card only groups options; its entries are written " + spec->name +
                            " = [\"NAME=...\"]");
    }
    const auto is_member = [&](const argument& member) { return table.find(member.name) != nullptr; };
    const auto is_unknown = [&](const card_node& node) { return find(node.key) == nullptr; };
    if (std::any_of(spec->members.begin(), spec->members.end(), is_member) &&
        std::any_of(table.children.begin(), table.children.end(), is_unknown))
      fail(table, "an entry of " + spec->name + " needs the heading [[" + spec->name + "]], with two brackets");
  }

  const std::string& value_of(const card_node& node, const std::string& key) const {
    if (node.type != node_kind::value)
      fail(node, "the value of " + text::shown(key) + " must be a number, true or false, a string, or a list of them");
    if (node.text.find('\0') != std::string::npos)
      fail(node, "the value of " + text::shown(key) + " holds a null character");
    return node.text;
  }

  std::vector<std::string> values_of(const card_node& node, const argument& spec) const {
    if (node.type != node_kind::list) return {value_of(node, node.key)};
    const bool several = spec.type == kind::repeated || spec.type == kind::keyed;
    if (node.children.empty()) fail(node, "the list of " + text::shown(node.key) + " is empty");
    std::vector<std::string> values;
    for (const card_node& item : node.children) {
      if (several || values.empty()) {
        values.push_back(value_of(item, node.key));
      } else {
        values.back().append(",").append(value_of(item, node.key));
      }
    }
    return values;
  }

  void add_entries(const card_node& list, const argument& spec, arguments& found) const {
    const auto is_table = [](const card_node& node) { return node.type == node_kind::table; };
    if (list.children.empty() || !std::all_of(list.children.begin(), list.children.end(), is_table))
      fail(list, "each entry of " + spec.name + " must be a table under the heading [[" + spec.name + "]]");
    std::vector<arguments>& entries = found.tables[spec.name];
    for (const card_node& item : list.children) {
      arguments entry;
      entry.place = "[[" + spec.name + "]] number " + std::to_string(entries.size() + 1) + " in the card";
      card_reader{path_, spec.members}.read(item, entry);
      entries.push_back(std::move(entry));
    }
  }

  void add(const card_node& node, arguments& found) const {
    const argument* spec = find(node.key);
    if (spec == nullptr) {
      std::vector<std::string> names;
      for (const argument& a : known_) names.push_back(a.name == "card" ? "" : a.name);
      fail(node, "there is no key " + text::shown(node.key) + (found.place.empty() ? "" : " for " + found.place) +
                     suggestion(node.key, names));
    }
    if (found.has(spec->name)) fail(node, "the key " + text::shown(node.key) + " is given twice");
    found.from_card.insert(spec->name);
    if (spec->type == kind::table) return add_entries(node, *spec, found);
    std::vector<std::string> values = values_of(node, *spec);
    // A card moves with its files.
    if (spec->type == kind::path) values[0] = (std::filesystem::path{path_}.parent_path() / values[0]).string();
    found.add(*spec, values);
  }

  const std::string& path_;
  const std::vector<argument>& known_;
};

bool exclude_each_other(const argument& a, const argument& b) {
  return std::count(a.excludes.begin(), a.excludes.end(), b.name) +
             std::count(b.excludes.begin(), b.excludes.end(), a.name) >
         0;
}

/// The card's order is kept.
void merge_keyed(std::vector<std::string>& typed, std::vector<std::string> all) {
  for (const std::string& entry : typed) {
    const auto same = std::find_if(all.begin(), all.end(),
                                   [&](const std::string& old) { return key_of_entry(old) == key_of_entry(entry); });
    same == all.end() ? all.push_back(entry) : void(*same = entry);
  }
  typed = std::move(all);
}

void merge(arguments& typed, const arguments& stored, const std::vector<argument>& own);

void merge_tables(std::vector<arguments>& typed, std::vector<arguments> all, const argument& spec) {
  const std::string& key = spec.members.at(0).name;
  for (arguments& entry : typed) {
    const auto is_same = [&](const arguments& old) { return entry.has(key) && old.text(key) == entry.text(key); };
    const auto same = std::find_if(all.begin(), all.end(), is_same);
    if (same == all.end()) {
      all.push_back(entry);
      continue;
    }
    if (std::count_if(all.begin(), all.end(), is_same) > 1)
      throw std::invalid_argument{"qqbar: " + entry.place + " could replace several entries of the card with that " +
                                  key};
    merge(entry, *same, spec.members);
    *same = entry;
  }
  typed = std::move(all);
}

void merge(arguments& typed, const arguments& stored, const std::vector<argument>& own) {
  for (const argument& a : own) {
    if (!stored.has(a.name)) continue;
    if (typed.has(a.name)) {
      if (a.type == kind::keyed) merge_keyed(typed.given[a.name], stored.given.at(a.name));
      if (a.type == kind::table) merge_tables(typed.tables[a.name], stored.tables.at(a.name), a);
      continue;
    }
    const auto rival = std::find_if(own.begin(), own.end(), [&](const argument& b) {
      return typed.typed(b.name) && exclude_each_other(a, b) && (b.type != kind::flag || typed.flag(b.name));
    });
    if (rival != own.end()) {
      typed.notes.push_back(option_name(rival->name) + " replaces " + stored.label(a.name));
      continue;
    }
    typed.from_card.insert(a.name);
    a.type == kind::table ? void(typed.tables[a.name] = stored.tables.at(a.name))
                          : typed.add(a, stored.given.at(a.name));
  }
}

}  // namespace

const card_node* card_node::find(const std::string& name) const {
  const auto found = std::find_if(children.begin(), children.end(), [&](const card_node& n) { return n.key == name; });
  return found == children.end() ? nullptr : &*found;
}

bool is_json(const std::string& content) {
  const std::size_t first = content.find_first_not_of(" \t\n");
  return first != std::string::npos && content[first] == '{';
}

std::string read_card_text(const std::string& path) {
  const bool result = canonical(std::filesystem::path{path}.extension().string()) == ".json";
  return text::read_file(path, result ? most_result_megabytes : most_card_megabytes);
}

void add_card(arguments& typed, const card& c, const std::vector<argument>& own, const std::vector<argument>& others) {
  std::vector<argument> known = own;
  known.insert(known.end(), others.begin(), others.end());
  arguments stored;
  const bool is_result = c.is_json && c.root.find("program") != nullptr;
  card_reader{c.path, known}.read(is_result ? card_of_result(c, known) : c.root, stored);
  if (stored.from_card.empty() && !is_result) throw text::file_error{c.path, 0, "holds no key"};
  typed.notes.insert(typed.notes.end(), stored.notes.begin(), stored.notes.end());
  merge(typed, stored, own);
  drop_cancelled(typed, own);
}

void drop_cancelled(arguments& args, const std::vector<argument>& own) {
  for (const argument& a : own) {
    if (a.type != kind::keyed || !args.has(a.name)) continue;
    std::vector<std::string>& entries = args.given[a.name];
    const auto is_cancelled = [](const std::string& entry) {
      return entry.find('=') != std::string::npos && text::trimmed(entry.substr(entry.find('=') + 1)) == "none";
    };
    entries.erase(std::remove_if(entries.begin(), entries.end(), is_cancelled), entries.end());
    if (entries.empty()) args.given.erase(a.name);
  }
}

}  // namespace qqbar::runtime
