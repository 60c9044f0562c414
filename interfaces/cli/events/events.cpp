// qqbar events
#include <climits>
#include <condition_variable>
#include <filesystem>
#include <mutex>

#include <qqbar/version.hpp>

#include "../../events/sample.hpp"
#include "../../system/output_file.hpp"
#include "../../system/parallel.hpp"
#include "../../text/file.hpp"
#include "../collider.hpp"
#include "../sweep.hpp"
#include "commands.hpp"
#include "formats.hpp"

namespace qqbar::cli {
namespace {

using runtime::event_source;

/// Which events of which list.
struct event_stretch {
  std::uint64_t seed, skip, count;
};

/// Lets threads write their blocks in turn, so that each holds one block at most.
class ordered_output {
 public:
  ordered_output(detail::tool::output_file& file, const std::string& label, std::uint64_t events)
      : file_{file}, meter_{label, events} {}

  /// `done` counts the events up to the end of this block.
  void write(std::size_t block, const std::string& text, std::uint64_t done) {
    std::unique_lock lock{mutex_};
    turn_.wait(lock, [&] { return next_ == block || abandoned_; });
    if (abandoned_) return;
    file_.write(text);
    meter_.show(done);
    ++next_;
    turn_.notify_all();
  }

  /// After a failure, so that no thread waits for a block that never comes.
  void abandon() {
    const std::lock_guard lock{mutex_};
    abandoned_ = true;
    turn_.notify_all();
  }

 private:
  detail::tool::output_file& file_;
  detail::tool::progress meter_;
  std::mutex mutex_;
  std::condition_variable turn_;
  std::size_t next_ = 0;
  bool abandoned_ = false;
};

void write_events(const arguments& args, const event_source& source, const event_stretch& wanted,
                  const event_format& as) {
  constexpr std::uint64_t size = event_source::block;
  const std::uint64_t end = wanted.skip + wanted.count, first_block = wanted.skip / size;
  detail::tool::output_file file{args.text("output").value_or("-")};
  file.write(as.opening);
  ordered_output output{file, progress_label(args, "events"), wanted.count};
  const auto write_block = [&](std::size_t i) {
    const std::uint64_t from = std::max(wanted.skip, (first_block + i) * size);
    const std::uint64_t to = std::min(end, (first_block + i + 1) * size);
    try {
      std::vector<event> events;
      events.reserve(size);
      source.draw(wanted.seed, from, to - from, [&](const event& e) { events.push_back(e); });
      output.write(i, as.text_of(events, from), to - wanted.skip);
    } catch (...) {
      output.abandon();
      throw;
    }
  };
  detail::tool::parallel_for("", (end + size - 1) / size - first_block, write_block, thread_count(args));
  file.write(as.closing(source.bound_violations()));
  file.commit();
}

bool wants_hepmc(const arguments& args) {
  const std::string path = args.text("output").value_or("-");
  const std::string extension = runtime::canonical(std::filesystem::path{path}.extension().string());
  const bool named_hepmc = extension == ".hepmc" || extension == ".hepmc3";
  if (args.has("format")) {
    const std::string name = runtime::canonical(args.required("format"));
    if (name == "lhe" || name == "hepmc" || name == "hepmc3") return name != "lhe";
    throw std::invalid_argument{"qqbar: " + args.label("format") + " = " + detail::text::shown(name) +
                                ", must be lhe or hepmc"};
  }
  if (named_hepmc || extension.empty() || extension == ".lhe" || extension == ".lhef") return named_hepmc;
  throw std::invalid_argument{"qqbar: " + args.label("output") + " = " + detail::text::shown(path) +
                              ", must end in .lhe or .hepmc unless --format is given; to compress, pipe the events "
                              "into gzip"};
}

/// Keeps a user's text on its line, and out of the characters that XML forbids.
std::string on_one_line(const std::string& words) {
  std::string line = detail::text::as_utf8(words);
  for (char& c : line) c = static_cast<unsigned char>(c) < 32 || c == 127 ? '?' : c;
  for (const char* forbidden : {"\xef\xbf\xbe", "\xef\xbf\xbf"}) {
    for (std::size_t at = line.find(forbidden); at != std::string::npos; at = line.find(forbidden, at))
      line.replace(at, 3, "?");
  }
  return line;
}

event_run run_of_events(const arguments& args, const sweep& models, const runtime::model& model, const beams& b,
                        const event_source& source, const event_stretch& wanted) {
  report r = models.blank_report("events", 1, {});
  r.record("sqrt_s", source.sqrt_s());
  record_beams(r, args, b, source.lowest_energy());
  for (const runtime::option& o : runtime::event_option_list(source.options())) r.record(o.name, o.current);
  const any_top& top = model.top("events");
  r.results.insert(r.results.end(), {{"seed", std::to_string(wanted.seed)},
                                     {"skip", std::to_string(wanted.skip)},
                                     {"events", std::to_string(wanted.count)},
                                     {"pole_mass", top.pole_mass()},
                                     {"branching_fraction", source.branching_fraction()},
                                     {"cross_section_pb", source.cross_section()}});
  for (const warning& w : source.warnings()) r.results.emplace_back("warning_" + w.topic, w.text());

  event_run run{{{"version", version}},           source.beam_id(),       source.sqrt_s(),
                source.cross_section(),           top.parameters().alpha, top.alpha_s(),
                source.options().asymmetry_weight};
  for (const named_values* list : {&r.settings, &r.results}) {
    for (const auto& [name, value] : *list) run.settings.emplace_back(name, on_one_line(runtime::to_text(value)));
  }
  return run;
}

outcome run_events(const arguments& args) {
  const bool hepmc = wants_hepmc(args);
  const auto number = [&](const char* name, std::uint64_t otherwise, double low) {
    return runtime::event_number(args.label(name).c_str(), static_cast<double>(args.count(name, otherwise)), low);
  };
  const event_stretch wanted{number("seed", 1, 0), number("skip", 0, 0), number("events", 10000, 1)};
  if (hepmc && wanted.skip + wanted.count > INT_MAX) {
    detail::reject("--skip + --events", static_cast<double>(wanted.skip + wanted.count), "",
                   "at most " + std::to_string(INT_MAX) + ", the largest event number of HepMC3; take another seed");
  }
  event_options options;
  for (const runtime::option& o : runtime::event_option_list(options)) {
    if (args.has(o.name)) runtime::set_event_option(options, o.name, args.required(o.name));
  }
  const sweep models{args};
  const runtime::model model{models.single()};
  model.top("events");
  args.required("sqrt_s");
  const beams b = beams_of(args);
  const event_source source{model, b, args.number("sqrt_s").value_or(0), options};
  warn(source.warnings());
  show_warnings();

  const event_run run = run_of_events(args, models, model, b, source, wanted);
  write_events(args, source, wanted, hepmc ? hepmc_format(run) : les_houches_format(run));
  for (const warning& w : source.warnings()) {
    if (w.topic == "event_bound") warn(w.text());
  }
  return {};
}

}  // namespace

command events_command() {
  std::vector<argument> own{
      {"sqrt_s", "GeV", "the nominal energy"},
      {"events", "N", "how many [10000]"},
      {"seed", "N", "names an endless list of events [1]"},
      {"skip", "N", "leave out the first N of that list, so that jobs can share it [0]"},
      {"format", "NAME", "lhe or hepmc [by the file name, else lhe]", argument::kind::single, "Output"}};
  for (const runtime::option& o : runtime::event_option_list({})) {
    const bool is_flag = o.type == runtime::option::kind::flag, is_choice = o.type == runtime::option::kind::choice;
    std::string names;
    for (const std::string_view name : names_of(w_decay{})) names.append(names.empty() ? ": " : ", ").append(name);
    own.push_back({o.name, is_choice ? "NAME" : "X",
                   o.description + (is_choice ? names : "") + " [" + runtime::to_text(o.current) + "]",
                   is_flag ? argument::kind::flag : argument::kind::single});
  }
  return {"events", "top pairs decayed to six fermions, as a Les Houches (.lhe) or HepMC3 (.hepmc) file",
          joined(own, {beam_options(), model_options()}), run_events, true};
}

}  // namespace qqbar::cli
