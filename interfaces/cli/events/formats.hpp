// Event files as text. docs/events.md, "Files".
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <utility>
#include <vector>

#include <qqbar/event.hpp>

namespace qqbar::cli {

/// What all events of a file share.
struct event_run {
  std::vector<std::pair<std::string, std::string>> settings;  ///< valid UTF-8, without control characters
  int beam_id;
  double sqrt_s, cross_section, alpha, alpha_s;
  bool weighted;
};

/// Threads may turn stretches of events into text at the same time.
struct event_format {
  std::string opening;
  /// `skipped` is the number of events before these in the list of the seed.
  std::function<std::string(const std::vector<event>& events, std::uint64_t skipped)> text_of;
  std::function<std::string(std::uint64_t bound_violations)> closing;
};

event_format les_houches_format(const event_run& run);
/// Throws in a build without the HepMC3 library.
event_format hepmc_format(const event_run& run);

}  // namespace qqbar::cli
