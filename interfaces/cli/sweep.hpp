// The models that the options describe: one for each combination of their lists and ranges.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "commands.hpp"

namespace qqbar::cli {

class sweep {
 public:
  /// `defaults` replace those of the library.
  explicit sweep(const arguments& args, const std::string& quark = "top", const named_values& defaults = {});

  std::size_t size() const { return size_; }
  runtime::settings at(std::size_t index) const;
  /// Throws if an option has several values.
  runtime::settings single() const;
  bool varies(const std::string& name) const;
  /// The values that vary, such as "NLO, mass = 171.5 GeV".
  std::string label(std::size_t index) const;

  /// Calls `work(index, part)` on all cores, for each model and each of `parts` parts, one part after the other. What
  /// it passes to `warn` is counted, and the first case of each topic is shown with the label of its model.
  void for_each(const std::string& progress, std::size_t parts,
                const std::function<void(std::size_t, std::size_t)>& work) const;

  /// A report with the settings, a column for each option that varies, and `rows` rows of `names` for each model.
  report blank_report(const std::string& command, std::size_t rows, const std::vector<std::string>& names) const;

  /// The same, filled on all cores; `numbers(settings)` gives the rows of one model, one after the other.
  report tabulate(const std::string& command, std::size_t rows, const std::vector<std::string>& names,
                  const std::function<std::vector<double>(const runtime::settings&)>& numbers) const;

 private:
  struct axis {
    std::string name, unit;
    std::vector<runtime::value> values;
  };

  std::size_t position(std::size_t index, std::size_t own) const;

  const arguments& args_;
  runtime::settings base_;
  std::vector<axis> axes_;
  std::size_t size_ = 1;
};

}  // namespace qqbar::cli
