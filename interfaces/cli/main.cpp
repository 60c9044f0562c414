// The qqbar command: parses the command line, runs a command and writes what it gives. docs/command_line.md.
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <filesystem>
#include <new>

#include <CLI/CLI.hpp>

#include <qqbar/version.hpp>

#include "../system/output_file.hpp"
#include "../text/file.hpp"
#include "commands.hpp"

namespace qqbar::cli {

namespace {

namespace tool = detail::tool;
using kind = argument::kind;

void declare(CLI::App& app, const command& c) {
  CLI::App* own = app.add_subcommand(c.name, c.description)->allow_extras();
  for (const argument& a : c.options) {
    const std::string names = (a.name == "output"                    ? "-o,"
                               : a.name == "data" && c.name == "fit" ? "file,"
                                                                     : "") +
                              option_name(a.name);
    CLI::Option* option = a.type == kind::flag
                              ? own->add_flag(names)->description(a.description)
                              : own->add_option(names)->description(a.description)->type_name(a.placeholder);
    option->group(a.group)->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
  }
}

[[noreturn]] void reject_extra(const std::string& word, const std::string& place,
                               const std::vector<std::string>& known) {
  throw std::invalid_argument{"qqbar: " + place + " " + detail::text::shown(word) +
                              runtime::suggestion(word.substr(0, word.find('=')), known)};
}

arguments collect(const CLI::App& parsed, const command& c) {
  arguments args;
  std::vector<std::string> names;
  for (const argument& a : c.options) {
    const CLI::Option* option = parsed.get_option(names.emplace_back(option_name(a.name)));
    if (option->count() > 0) args.add(a, option->results());
  }
  if (!parsed.remaining().empty()) reject_extra(parsed.remaining()[0], c.name + " has no option", names);
  return args;
}

format format_of(const arguments& args) {
  const std::vector<std::string> names{"table", "tsv", "csv", "json"};
  const std::string extension =
      runtime::canonical(std::filesystem::path{args.text("output").value_or("")}.extension().string());
  const std::string usual = extension == ".csv" || extension == ".json" ? extension.substr(1)
                            : args.text("output").value_or("-") == "-" && isatty(STDOUT_FILENO) != 0 ? "table"
                                                                                                     : "tsv";
  const std::string name = runtime::canonical(args.text("format").value_or(usual));
  const auto found = std::find(names.begin(), names.end(), name);
  if (found == names.end())
    throw std::invalid_argument{"qqbar: --format = " + detail::text::shown(name) + ", must be table, tsv, csv or json"};
  return static_cast<format>(found - names.begin());
}

struct named_file {
  std::string label, path;
  bool written;
};

void list_files(const arguments& args, const std::vector<argument>& options, std::vector<named_file>& files) {
  for (const argument& a : options) {
    const bool written = a.type == kind::output || a.name == "plot";
    if (args.has(a.name) && (written || a.type == kind::path || a.name == "card"))
      files.push_back({args.label(a.name), args.required(a.name), written});
    for (const arguments& entry : args.entries(a.name)) list_files(entry, a.members, files);
  }
}

/// Before any work, and so that no result replaces an input or another result.
void check_outputs(const command& c, const arguments& args) {
  args.only_with("title", args.has("plot") || args.has("report") || !args.typed("title"), "with --plot");
  if (args.has("plot") &&
      runtime::canonical(std::filesystem::path{args.required("plot")}.extension().string()) != ".svg")
    runtime::reject_text(args.label("plot"), args.required("plot"), "a name that ends in .svg");
  if (const auto output = args.text("output");
      output && runtime::canonical(std::filesystem::path{*output}.extension().string()) == ".svg")
    warn("--output holds the table, whatever its name: --plot draws a figure");
  std::vector<named_file> files;
  list_files(args, c.options, files);
  if (!args.has("output")) files.push_back({"the standard output", "-", true});
  for (const named_file& output : files) {
    if (!output.written) continue;
    tool::require_writable(output.path);
    for (const named_file& other : files) {
      if (&other == &output || other.path.empty() || (!other.written && other.path == "-")) continue;
      if (tool::destination{output.path}.collides_with(tool::destination{other.path}))
        throw std::invalid_argument{"qqbar: " + output.label + " must not be the file of " + other.label};
    }
  }
}

void execute(const command& c, const arguments& args) {
  const format as = c.writes_itself ? format::tsv : format_of(args);
  check_outputs(c, args);
  for (const std::string& note : args.notes) warn(note);
  outcome out = c.run(args);
  for (const std::string& note : args.notes) warn(note);
  show_warnings();
  const warning_list warnings = take_warnings();
  if (c.writes_itself) return;
  const std::string text = out.text ? std::move(*out.text) : render(out.result, as, {args, c.options, warnings});
  // The numbers come first, so that a figure that cannot be drawn does not lose them.
  tool::write_whole_file(args.text("output").value_or("-"), text);
  if (out.plot) tool::write_whole_file(args.required("plot"), to_svg(*out.plot));
}

int run(int argc, char** argv) {
  const std::vector<command> commands = all_commands();
  CLI::App app{"Heavy-quark pair production near threshold in e+e- collisions, to N3LO.", "qqbar"};
  app.set_version_flag("--version", std::string{"qqbar "} + version);
  app.allow_extras()->require_subcommand(0, 1)->footer("qqbar COMMAND --help lists the options of a command.");
  app.get_formatter()->column_width(34);
  std::vector<std::string> names;
  for (const command& c : commands) {
    declare(app, c);
    names.push_back(c.name);
  }
  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    if (error.get_exit_code() == 0) return app.exit(error);
    throw std::invalid_argument{std::string{"qqbar: "} + error.what()};
  }
  if (!app.remaining().empty()) reject_extra(app.remaining()[0], "there is no command", names);
  for (const command& c : commands) {
    if (!app.got_subcommand(c.name)) continue;
    arguments args = collect(*app.get_subcommand(c.name), c);
    apply_card(args, c);
    execute(c, args);
    return 0;
  }
  std::fputs(app.help().c_str(), stdout);
  return 0;
}

}  // namespace
}  // namespace qqbar::cli

/// The status is 2 for bad input, and 1 for any other failure.
int main(int argc, char** argv) {
  qqbar::detail::tool::remove_drafts_on_signals();
  try {
    return qqbar::cli::run(argc, argv);
  } catch (const std::bad_alloc&) {
    std::fputs("qqbar: out of memory; ask for fewer rows or fewer --threads\n", stderr);
    return 1;
  } catch (const std::exception& error) {
    qqbar::cli::show_warnings();
    std::fprintf(stderr, "%s\n", error.what());
    const bool bad_input = dynamic_cast<const std::logic_error*>(&error) != nullptr ||
                           dynamic_cast<const qqbar::detail::text::file_error*>(&error) != nullptr;
    return bad_input ? 2 : 1;
  }
}
