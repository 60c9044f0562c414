// The event generator of the interfaces, and its options by name. It hides the templates from all that includes it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include <qqbar/event.hpp>

#include "../table/model.hpp"

namespace qqbar::runtime {

/// Text is parsed as the option needs it.
void set_event_option(event_options& options, const std::string& name, const value& v);
std::vector<option> event_option_list(const event_options& options);

/// A seed names an endless list of events, of which any stretch can be drawn by itself.
class event_source {
 public:
  /// The list is made of blocks, each with its own engine. A draw that starts inside a block repeats its first part.
  static constexpr std::uint64_t block = 500;
  /// Of seeds and event numbers; a double holds them all.
  static constexpr double largest_number = 0x1p53 - 1;

  event_source(const model& m, const beams& b, double sqrt_s, const event_options& options);

  /// Hands over `count` events in turn, after skipping the first ones of the list.
  void draw(std::uint64_t seed, std::uint64_t skip, std::uint64_t count,
            const std::function<void(const event&)>& take) const;
  /// One event from the caller's random bits.
  event draw(const std::function<std::uint32_t()>& bits) const;

  double cross_section() const;
  double branching_fraction() const;
  double sqrt_s() const;
  int beam_id() const;
  /// Of the pair.
  double lowest_energy() const;
  /// With the default of `rescattering` filled in.
  event_options options() const;
  std::uint64_t bound_violations() const;
  warning_list warnings() const;

 private:
  struct generator;
  std::shared_ptr<const generator> generator_;
};

/// Refuses what is no whole number between `low` and event_source::largest_number.
std::uint64_t event_number(const char* name, double number, double low = 0);

}  // namespace qqbar::runtime
