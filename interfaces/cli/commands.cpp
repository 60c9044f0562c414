#include "commands.hpp"

#include <algorithm>
#include <cstdio>
#include <mutex>
#include <utility>

namespace qqbar::cli {

std::vector<command> all_commands() {
  const std::vector<argument> shared{
      {"card", "FILE", "TOML file with these options as keys, or a JSON result; the command line wins"},
      {"output", "FILE", "write here instead of to standard output", argument::kind::output, "Output"},
      {"format", "NAME", "table, tsv, csv or json [by the file name; table on a terminal, else tsv]",
       argument::kind::single, "Output"},
      {"threads", "N", "[all cores]", argument::kind::single, "Output"},
      {"quiet", "", "show no progress", argument::kind::flag, "Output"}};
  std::vector<command> commands{scan_command()};
  for (const auto& group : {mass_commands(), study_commands(), event_commands(), {grid_command()}})
    commands.insert(commands.end(), group.begin(), group.end());
  for (command& c : commands) {
    const auto named = [&c](const std::string& name) {
      return std::find_if(c.options.begin(), c.options.end(), [&](const argument& a) { return a.name == name; });
    };
    for (const argument& a : shared) {
      if (named(a.name) == c.options.end()) c.options.insert(named("quark"), a);
    }
  }
  return commands;
}

void apply_card(arguments& args, const command& c) {
  if (const auto path = args.text("card")) {
    std::vector<argument> others;
    for (const command& other : all_commands()) others.insert(others.end(), other.options.begin(), other.options.end());
    add_card(args, parse_card(*path, runtime::read_card_text(*path)), c.options, others);
  }
  drop_cancelled(args, c.options);
}

std::vector<argument> joined(std::vector<argument> own, const std::vector<std::vector<argument>>& groups) {
  for (const std::vector<argument>& group : groups) own.insert(own.end(), group.begin(), group.end());
  return own;
}

unsigned thread_count(const arguments& args) { return static_cast<unsigned>(args.integer("threads", 0, 0, 1024)); }
std::string progress_label(const arguments& args, const std::string& label) { return args.flag("quiet") ? "" : label; }

namespace {

struct warning_store {
  std::mutex mutex;
  warning_list all;
  std::size_t shown = 0;
};

warning_store collected;
thread_local warning_list* captured = nullptr;

}  // namespace

warning_capture::warning_capture() : outer_{std::exchange(captured, &warnings)} {}
warning_capture::~warning_capture() { captured = outer_; }

void warn(const warning_list& warnings) {
  if (captured != nullptr) return captured->add(warnings);
  const std::lock_guard lock{collected.mutex};
  collected.all.add(warnings);
}

void warn(const std::string& message) {
  const std::lock_guard lock{collected.mutex};
  warning_list& list = captured != nullptr ? *captured : collected.all;
  if (!list.has(message)) list.add({message, message});
}

void show_warnings() {
  const std::lock_guard lock{collected.mutex};
  while (collected.shown < collected.all.size())
    std::fprintf(stderr, "qqbar: warning: %s\n", collected.all[collected.shown++].text().c_str());
}

warning_list take_warnings() {
  const std::lock_guard lock{collected.mutex};
  collected.shown = 0;
  return std::exchange(collected.all, {});
}

}  // namespace qqbar::cli
