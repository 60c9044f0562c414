// The commands, and the groups of options that they share.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <qqbar/warning.hpp>

#include "arguments.hpp"
#include "plot.hpp"
#include "report.hpp"

namespace qqbar::cli {

/// A command gives a report, or the finished text of its file.
struct outcome {
  report result{};
  std::optional<figure> plot{};
  std::optional<std::string> text{};
};

struct command {
  std::string name, description;
  std::vector<argument> options;
  outcome (*run)(const arguments&);
  bool writes_itself = false;  ///< it reads --output and --format, and its outcome is not written
};

command scan_command();
command grid_command();
std::vector<command> mass_commands();
std::vector<command> study_commands();
std::vector<command> event_commands();
/// With the options that all share.
std::vector<command> all_commands();

/// Merges the card that `args` names, if any, into them. `args.notes` then says what was left out.
void apply_card(arguments& args, const command& c);

/// The options of the command, then the groups.
std::vector<argument> joined(std::vector<argument> own, const std::vector<std::vector<argument>>& groups);
std::vector<argument> model_options();
std::vector<argument> beam_options();
std::vector<argument> plot_options();

unsigned thread_count(const arguments& args);
/// The label of a progress line, or nothing with --quiet.
std::string progress_label(const arguments& args, const std::string& label);
/// From any thread. Warnings are collected, one for each topic, and shown when the command ends or fails.
void warn(const warning_list& warnings);
void warn(const std::string& message);
/// Shows those collected so far, as before long work.
void show_warnings();
/// All that were collected, which are then forgotten.
warning_list take_warnings();

/// While it lives, the warnings of this thread come here instead.
class warning_capture {
 public:
  warning_capture();
  warning_capture(const warning_capture&) = delete;
  warning_capture& operator=(const warning_capture&) = delete;
  ~warning_capture();

  warning_list warnings;

 private:
  warning_list* outer_;
};

}  // namespace qqbar::cli
