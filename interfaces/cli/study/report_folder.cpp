#include "report_folder.hpp"

#include <unistd.h>

#include <filesystem>
#include <map>

#include "../../system/output_file.hpp"
#include "../../text/numbers.hpp"
#include "figures.hpp"
#include "latex.hpp"

namespace qqbar::cli {
namespace {

class report_files {
 public:
  /// A name may hold a user's words, which must not lead out of the folder or replace another file.
  void add(const std::string& name, const std::string& extension, std::string text) {
    std::string stem = name.substr(0, 100);
    for (char& c : stem) c = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ? c : '_';
    while (texts.count(stem + extension) > 0) stem += '_';
    texts[stem + extension] = std::move(text);
  }

  std::map<std::string, std::string> texts;
};

void require_no_input(const std::filesystem::path& file, const arguments& args, const std::vector<argument>& options) {
  for (const argument& a : options) {
    for (const arguments& entry : args.entries(a.name)) require_no_input(file, entry, a.members);
    const bool is_file =
        a.type == argument::kind::path || a.type == argument::kind::output || a.name == "card" || a.name == "plot";
    if (!is_file || !args.has(a.name)) continue;
    if (detail::tool::destination{file.string()}.collides_with(detail::tool::destination{args.required(a.name)})) {
      throw std::invalid_argument{"qqbar: the report would replace " + detail::text::shown(file.string()) +
                                  ", the file of " + args.label(a.name) + "; choose another folder"};
    }
  }
}

}  // namespace

void require_report_folder(const std::string& label, const std::string& folder) {
  namespace fs = std::filesystem;
  std::error_code ignored;
  if (folder.empty()) runtime::reject_text(label, folder, "the name of a folder");
  fs::path existing = fs::absolute(folder, ignored);
  while (!fs::exists(fs::symlink_status(existing, ignored)) && existing.has_relative_path())
    existing = existing.parent_path();
  if (!fs::is_directory(existing, ignored) || access(existing.c_str(), W_OK | X_OK) != 0)
    runtime::reject_text(label, folder, "a folder that can be written");
}

void write_report(const std::string& folder, const finished_study& done, const provenance& origin) {
  const fit_report& fit = done.found.fit;
  report_files files;
  const auto add_table = [&](const std::string& name, const std::vector<column>& table, const std::string& latex) {
    report part{done.result.command, done.result.settings, done.result.results, table};
    files.add(name, ".tsv", render(part, format::tsv, origin));
    files.add(name, ".tex", latex);
  };
  files.add("result", ".json", render(done.result, format::json, origin));
  for (const section& s : sections_of(done.found))
    add_table(s.name, table_of({s}, fit, done.names), to_latex(s, fit, done.names));
  for (const auto& [name, table] : done.result.further_tables) add_table(name, table, to_latex(table, done.names));
  for (auto& [name, drawing] : figures_of(done.fitter, done.asked, done.found, done.names)) {
    const auto titled = [&](auto& own) {
      own.title = origin.args.text("title").value_or("");
      return to_svg(own);
    };
    files.add(name, ".svg", std::visit(titled, drawing));
  }

  const std::filesystem::path place{folder};
  std::error_code error;
  std::filesystem::create_directories(place, error);
  if (error) detail::tool::reject_output(folder, error.value());
  for (const auto& file : files.texts) {
    require_no_input(place / file.first, origin.args, origin.options);
    detail::tool::require_writable((place / file.first).string());
  }
  for (const auto& [name, text] : files.texts) detail::tool::write_whole_file((place / name).string(), text);
}

}  // namespace qqbar::cli
