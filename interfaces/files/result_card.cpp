// A JSON result as a card. A result keeps what was given under "input". Those of version 1.0.0 have no such part, so
// their options are put together from the settings and the tables.
#include <algorithm>
#include <filesystem>
#include <set>

#include <qqbar/parameters.hpp>

#include "../text/numbers.hpp"
#include "card.hpp"
#include "words.hpp"

namespace qqbar::runtime {
namespace {

namespace text = detail::text;
using node_kind = card_node::kind;
using texts = std::vector<std::string>;

texts values_of(const card_node* list) {
  texts values;
  for (std::size_t i = 0; list != nullptr && i < list->children.size(); ++i) values.push_back(list->children[i].text);
  return values;
}

class card_from_settings {
 public:
  card_from_settings(const card& result, const std::vector<argument>& known) : result_{result}, known_{known} {
    const std::string& command = part("command").text;
    for (const card_node& setting : part("settings").children) add_setting(setting, command);
    const card_node& table = part("table");
    if (command == "forecast" || command == "fit") {
      add_study(table);
    } else {
      add_sweep(table, command);
    }
  }

  card_node root{node_kind::table};

 private:
  const card_node& part(const std::string& name) const {
    const card_node* found = result_.root.find(name);
    if (found == nullptr) throw text::file_error{result_.path, 0, "is no whole result: it lacks \"" + name + "\""};
    return *found;
  }

  bool is_option(const std::string& name) const {
    return std::any_of(known_.begin(), known_.end(), [&](const argument& a) { return a.name == name; });
  }

  /// Adds to the list of `key`.
  void add(const std::string& key, const texts& values) {
    if (values.empty()) return;
    auto own =
        std::find_if(root.children.begin(), root.children.end(), [&](const card_node& n) { return n.key == key; });
    card_node& list = own == root.children.end() ? root.children.emplace_back(card_node{node_kind::list, key}) : *own;
    for (const std::string& value : values) list.children.push_back({node_kind::value, "", value});
  }

  /// What other settings brought along must not stay when a flag changes them.
  bool is_implied(const card_node& setting) const {
    const auto recorded = [this](const char* name) {
      const card_node* found = part("settings").find(name);
      return found != nullptr ? found->text : "";
    };
    if (setting.key == "isr_constant") return setting.text == recorded("isr");
    if (setting.key == "isr_alpha") return setting.text == text::exact(defaults::alpha_at_m_z);
    if (setting.key != "scheme_scale") return false;
    if (recorded("scheme") == "msbar_shift") return setting.text == recorded("mass");
    return text::starts_with(recorded("scheme"), "ps") &&
           setting.text == text::exact(recorded("quark") == "top" ? defaults::top_ps_scale : defaults::bottom_ps_scale);
  }

  void add_setting(const card_node& setting, const std::string& command) {
    if (setting.type == node_kind::nothing || is_implied(setting)) return;
    if (text::starts_with(setting.key, "prior_")) return add("prior", {setting.key.substr(6) + "=" + setting.text});
    if (setting.key == "free") {
      for (const std::string_view name : text::split(setting.text, ' ')) add("free", {std::string{name}});
      return;
    }
    // With a width that follows the mass, the recorded one was not used.
    if (setting.key == "width" && command != "scan" && part("settings").find("standard_model_width") != nullptr) return;
    root.children.push_back(setting);
  }

  /// The values of a column that runs through them again and again, each for `stride` rows.
  static texts axis_of(const texts& column, std::size_t& stride) {
    texts values;
    std::set<std::string> seen;
    for (const std::string& value : column) {
      if (seen.insert(value).second) values.push_back(value);
    }
    stride /= std::max<std::size_t>(values.size(), 1);
    return values;
  }

  /// The options that vary come first, and the last of them changes fastest.
  void add_sweep(const card_node& table, const std::string& command) {
    std::size_t rows = table.children.empty() ? 0 : table.children[0].children.size();
    for (const card_node& column : table.children) {
      texts values = values_of(&column);
      if (column.key == "sqrt_s_GeV" || column.key == "n") {
        values.resize(std::min(values.size(), rows));
        add(column.key == "n" ? "n" : "sqrt_s", values);
        break;
      }
      if (command == "mass" && column.key.size() > 4 && column.key.substr(column.key.size() - 4) == "_GeV")
        add("to", {column.key.substr(0, column.key.size() - 4)});
      if (is_option(column.key)) add(column.key, axis_of(values, rows));
    }
    if (table.find("r_ratio") != nullptr) add("r_ratio", {"true"});
    if (table.find("s_wave_pb") != nullptr) add("parts", {"true"});
  }

  void add_study(const card_node& table) {
    for (const std::string& row : values_of(table.find("quantity"))) {
      for (const std::string scale : {"mu", "mu_w"}) {
        const std::string start = "shift at " + scale + " = ";
        if (text::starts_with(row, start)) add("vary_" + scale, {row.substr(start.size())});
      }
    }
    if (const card_node* profile = result_.root.find("profile"); profile != nullptr && !profile->children.empty())
      add("profile", {profile->children[0].key});
    const card_node* scan = result_.root.find("scan");
    if (scan == nullptr || root.find("data") != nullptr) return;
    if (root.find("optimise") == nullptr) return add("sqrt_s", values_of(scan->find("sqrt_s_GeV")));
    // The candidates were not recorded, but the best points among them were.
    const texts points = values_of(scan->find("sqrt_s_GeV"));
    add("points", {std::to_string(points.size())});
    add("sqrt_s", points);
  }

  const card& result_;
  const std::vector<argument>& known_;
};

/// A result names its files from the folder in which the command ran, where it may not lie itself.
void locate_files(card_node& table, const card& result, const std::vector<argument>& known) {
  namespace fs = std::filesystem;
  for (card_node& node : table.children) {
    const auto spec = std::find_if(known.begin(), known.end(), [&](const argument& a) { return a.name == node.key; });
    if (spec == known.end()) continue;
    for (card_node& entry : node.children) locate_files(entry, result, spec->members);
    if (spec->type != argument::kind::path) continue;
    std::error_code ignored;
    const fs::path here = fs::absolute(node.text, ignored), there = fs::path{result.path}.parent_path() / node.text;
    if (!fs::exists(here, ignored) || fs::equivalent(here, there, ignored)) continue;
    if (fs::exists(there, ignored) && text::read_bytes(here.string(), most_result_megabytes) !=
                                          text::read_bytes(there.string(), most_result_megabytes)) {
      throw text::file_error{result.path, 0,
                             "names the file " + text::shown(node.text) +
                                 ", and different files of that name are here and beside it; run in its folder"};
    }
    node.text = here.string();
  }
}

}  // namespace

card_node card_of_result(const card& result, const std::vector<argument>& known) {
  const card_node* input = result.root.find("input");
  card_node root = input != nullptr ? *input : card_from_settings{result, known}.root;
  locate_files(root, result, known);
  return root;
}

}  // namespace qqbar::runtime
