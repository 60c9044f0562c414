#include "sweep.hpp"

#include <algorithm>
#include <cctype>
#include <map>
#include <mutex>

#include <qqbar/detail/errors.hpp>

#include "../system/parallel.hpp"

namespace qqbar::cli {

using runtime::option;

namespace {

std::vector<option> options_of_both_quarks() {
  std::vector<option> all = runtime::settings{"top"}.options();
  for (const option& o : runtime::settings{"bottom"}.options()) {
    if (std::none_of(all.begin(), all.end(), [&](const option& known) { return known.name == o.name; }))
      all.push_back(o);
  }
  return all;
}

bool is_main(const std::string& name) {
  const std::vector<std::string> main{"order", "scheme", "mass", "width", "mu", "mu_w", "alpha_s"};
  return std::count(main.begin(), main.end(), name) > 0;
}

std::vector<runtime::value> values_of(const arguments& args, const option& o) {
  if (o.type == option::kind::choice) {
    const std::vector<std::string> words = args.words(o.name);
    return {words.begin(), words.end()};
  }
  const std::string given = args.required(o.name), word = runtime::canonical(given);
  if (o.type != option::kind::number || word == "unset" || word == "manual" || word == "current") return {given};
  const std::vector<double> numbers = args.range(o.name);
  return {numbers.begin(), numbers.end()};
}

}  // namespace

std::vector<argument> model_options() {
  const std::string group = "Model (a number may be a list or FIRST:LAST:STEP; the defaults shown are those for top)";
  std::vector<argument> list{{"quark", "NAME", "top or bottom", argument::kind::single, group},
                             {"preset", "NAME", "version_1 or version_2: the physics of QQbar_threshold 1.0 or 2.2.1",
                              argument::kind::single, group}};
  for (const option& o : options_of_both_quarks()) {
    const bool factors = o.type == option::kind::factors;
    const std::string placeholder = factors                          ? "FACTORS"
                                    : o.type == option::kind::choice ? "NAME"
                                    : o.unit.empty()                 ? "X"
                                                                     : o.unit;
    list.push_back({o.name, placeholder, o.description + " [" + runtime::to_text(o.current) + "]",
                    o.type == option::kind::flag ? argument::kind::flag : argument::kind::single,
                    factors ? "Factors of the corrections, one for each order" : group});
  }
  return list;
}

sweep::sweep(const arguments& args, const std::string& quark, const named_values& defaults)
    : args_{args}, base_{args.text("quark").value_or(quark)} {
  for (const auto& [name, value] : defaults) base_.set(name, value);
  if (args.has("preset")) base_.set("preset", args.required("preset"));
  double count = 1;
  for (const option& o : options_of_both_quarks()) {
    if (!args.has(o.name)) continue;
    axis own{o.name, o.unit, values_of(args, o)};
    detail::require_between("number of models", count *= static_cast<double>(own.values.size()), "", 1, most_rows);
    base_.set(o.name, own.values[0]);
    for (runtime::value& value : own.values) {
      if (o.type != option::kind::choice) break;
      base_.set(o.name, value);
      value = base_.get(o.name);
    }
    if (own.values.size() > 1) axes_.push_back(std::move(own));
  }
  size_ = static_cast<std::size_t>(count);
  // A bad end of a range is refused before any work.
  at(0).as_used();
  at(size_ - 1).as_used();
}

std::size_t sweep::position(std::size_t index, std::size_t own) const {
  for (std::size_t later = own + 1; later < axes_.size(); ++later) index /= axes_[later].values.size();
  return index % axes_[own].values.size();
}

runtime::settings sweep::at(std::size_t index) const {
  runtime::settings s = base_;
  for (std::size_t k = 0; k < axes_.size(); ++k) s.set(axes_[k].name, axes_[k].values[position(index, k)]);
  return s;
}

runtime::settings sweep::single() const {
  if (!axes_.empty())
    throw std::invalid_argument{"qqbar: " + option_name(axes_[0].name) + " has several values, must have one here"};
  return base_;
}

bool sweep::varies(const std::string& name) const {
  return std::any_of(axes_.begin(), axes_.end(), [&](const axis& a) { return a.name == name; });
}

std::string sweep::label(std::size_t index) const {
  std::string text;
  for (std::size_t k = 0; k < axes_.size(); ++k) {
    std::string value = runtime::to_text(axes_[k].values[position(index, k)]);
    if (axes_[k].name == "order") {
      for (char& c : value) c = static_cast<char>(std::toupper(c));
    } else {
      value.insert(0, axes_[k].name + " = ").append(axes_[k].unit.empty() ? "" : " " + axes_[k].unit);
    }
    text += (k > 0 ? ", " : "") + value;
  }
  return text;
}

void sweep::for_each(const std::string& progress, std::size_t parts,
                     const std::function<void(std::size_t, std::size_t)>& work) const {
  // By topic, with the place of the first case, so that the messages do not depend on the threads.
  using place = std::pair<std::size_t, std::size_t>;
  std::map<std::string, std::pair<place, warning>> found;
  std::mutex mutex;
  const auto run = [&](std::size_t job) {
    const place here{job % size_, job / size_};
    warning_capture capture;
    work(here.first, here.second);
    for (const warning& w : capture.warnings) {
      const std::lock_guard lock{mutex};
      const auto [entry, is_new] = found.try_emplace(w.topic, here, w);
      auto& [first, kept] = entry->second;
      if (!is_new && w.topic != w.message) kept.count += w.count;
      if (here < first) std::tie(first, kept.message) = std::tie(here, w.message);
    }
  };
  detail::tool::parallel_for(progress_label(args_, progress), size_ * parts, run, thread_count(args_));
  warning_list all;
  for (auto& [topic, entry] : found) {
    if (size_ > 1) entry.second.message.insert(0, "for " + label(entry.first.first) + ": ");
    all.add(entry.second);
  }
  warn(all);
}

report sweep::blank_report(const std::string& command, std::size_t rows, const std::vector<std::string>& names) const {
  detail::require_between("number of rows", static_cast<double>(rows) * static_cast<double>(size_), "", 1, most_rows);
  report r{command, {{"quark", base_.quark()}}, {}, {}, {}, {"quark"}};
  if (args_.has("preset")) r.record("preset", runtime::canonical(args_.required("preset")));
  const runtime::settings first = at(0).as_used(), last = at(size_ - 1).as_used();
  for (const option& o : first.options()) {
    if (varies(o.name)) continue;
    // A default that follows a column stays unset.
    r.settings.emplace_back(o.name, o.current == last.get(o.name) ? o.current : base_.get(o.name));
    if (is_main(o.name) || args_.has(o.name)) r.headline.push_back(o.name);
  }
  for (std::size_t k = 0; k < axes_.size(); ++k) {
    column c{axes_[k].name};
    const bool numeric = std::holds_alternative<double>(axes_[k].values[0]);
    for (std::size_t i = 0; !numeric && i < axes_[k].values.size(); ++i)
      c.labels.push_back(runtime::to_text(axes_[k].values[i]));
    for (std::size_t index = 0; index < size_; ++index) {
      const std::size_t own = position(index, k);
      c.values.insert(c.values.end(), rows,
                      numeric ? std::get<double>(axes_[k].values[own]) : static_cast<double>(own));
    }
    r.table.push_back(std::move(c));
  }
  for (const std::string& name : names) r.table.push_back({name, std::vector<double>(rows * size_)});
  return r;
}

report sweep::tabulate(const std::string& command, std::size_t rows, const std::vector<std::string>& names,
                       const std::function<std::vector<double>(const runtime::settings&)>& numbers) const {
  report r = blank_report(command, rows, names);
  const auto fill = [&](std::size_t index, std::size_t) {
    const std::vector<double> values = numbers(at(index));
    for (std::size_t i = 0; i < values.size(); ++i)
      r.table[axes_.size() + i % names.size()].values[index * rows + i / names.size()] = values[i];
  };
  for_each(command, 1, fill);
  return r;
}

}  // namespace qqbar::cli
