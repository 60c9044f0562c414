// Reasons not to trust a number. The library prints nothing: models, beams, fits and generators each have a query that
// returns a `warning_list`. docs/warnings.md.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace qqbar {

struct warning {
  std::string topic;      ///< a fixed word for programs to test, such as "energy_range"
  std::string message;    ///< about the first case: the quantity, its value and what to do
  std::size_t count = 1;  ///< of the cases with this topic

  /// The message, with the number of further cases.
  std::string text() const {
    return count > 1 ? message + " (and " + std::to_string(count - 1) + " more like it)" : message;
  }
};

/// At most one warning for each topic, so that a million bad rows make one line.
class warning_list {
 public:
  void add(warning w) {
    if (!count_again(w.topic, w.count)) all_.push_back(std::move(w));
  }

  void add(const warning_list& others) {
    for (const warning& w : others) add(w);
  }

  /// Calls `message()` only for the first case of a topic.
  template <class Message>
  void add(std::string_view topic, const Message& message) {
    if (!count_again(topic, 1)) all_.push_back({std::string{topic}, message()});
  }

  bool has(std::string_view topic) const {
    return std::any_of(begin(), end(), [topic](const warning& w) { return w.topic == topic; });
  }

  bool empty() const { return all_.empty(); }
  std::size_t size() const { return all_.size(); }
  const warning& operator[](std::size_t i) const { return all_.at(i); }
  std::vector<warning>::const_iterator begin() const { return all_.begin(); }
  std::vector<warning>::const_iterator end() const { return all_.end(); }

 private:
  bool count_again(std::string_view topic, std::size_t count) {
    for (warning& w : all_) {
      if (w.topic != topic) continue;
      w.count += count;
      return true;
    }
    return false;
  }

  std::vector<warning> all_;
};

}  // namespace qqbar
