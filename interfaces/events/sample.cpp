#include "sample.hpp"

#include <random>

#include <qqbar/events.hpp>

#include "../table/interrupt.hpp"

namespace qqbar::runtime {
namespace {

void assign(const std::string& name, double& member, const value& v) { member = parse_number(name, to_text(v)); }
void assign(const std::string& name, bool& member, const value& v) { member = parse_flag(name, to_text(v)); }
void assign(const std::string& name, w_decay& member, const value& v) {
  member = parse_choice<w_decay>(name, canonical(to_text(v)));
}
void assign(const std::string& name, std::optional<bool>& member, const value& v) {
  member.reset();
  if (v != value{}) assign(name, member.emplace(), v);
}

std::pair<option::kind, value> described(double member) { return {option::kind::number, member}; }
std::pair<option::kind, value> described(bool member) { return {option::kind::flag, member}; }
std::pair<option::kind, value> described(w_decay member) {
  return {option::kind::choice, std::string{name_of(member)}};
}
std::pair<option::kind, value> described(const std::optional<bool>& member) {
  return {option::kind::flag, member ? value{*member} : value{}};
}

/// Makes an engine of a function.
struct borrowed_bits {
  using result_type = std::uint32_t;

  const std::function<std::uint32_t()>& bits;

  static constexpr result_type min() { return 0; }
  static constexpr result_type max() { return UINT32_MAX; }
  result_type operator()() const { return bits(); }
};

}  // namespace

void set_event_option(event_options& options, const std::string& name, const value& v) {
  std::vector<std::string> names;
  for_each_event_option(options, [&](const option_info& info, auto& member) {
    if (names.emplace_back(info.name) == name) assign(name, member, v);
  });
  if (std::count(names.begin(), names.end(), name) == 0)
    throw std::invalid_argument{"qqbar: events have no option " + name + suggestion(name, names)};
}

std::vector<option> event_option_list(const event_options& options) {
  std::vector<option> list;
  for_each_event_option(options, [&](const option_info& info, const auto& member) {
    const auto [kind, current] = described(member);
    list.push_back({info.name, info.unit, info.description, kind, current});
  });
  return list;
}

std::uint64_t event_number(const char* name, double number, double low) {
  if (!(number >= low && number <= event_source::largest_number && number == std::floor(number))) {
    detail::reject<std::invalid_argument>(name, number, "",
                                          "a whole number from " + detail::quantity(low) + " to 2^53 - 1");
  }
  return static_cast<std::uint64_t>(number);
}

struct event_source::generator : event_generator<any_top> {
  using event_generator::event_generator;
};

event_source::event_source(const model& m, const beams& b, double sqrt_s, const event_options& options)
    : generator_{std::make_shared<generator>(m.top("events"), b, sqrt_s, options)} {}

void event_source::draw(std::uint64_t seed, std::uint64_t skip, std::uint64_t count,
                        const std::function<void(const event&)>& take) const {
  const std::uint64_t end = skip + count;
  for (std::uint64_t index = skip / block; count > 0 && index * block < end; ++index) {
    interruption_point();
    std::seed_seq words{seed & UINT32_MAX, seed >> 32, index & UINT32_MAX, index >> 32};
    std::mt19937_64 engine{words};
    for (std::uint64_t i = index * block; i < std::min(end, (index + 1) * block); ++i) {
      const event drawn = (*generator_)(engine);
      if (i >= skip) take(drawn);
    }
  }
}

event event_source::draw(const std::function<std::uint32_t()>& bits) const {
  borrowed_bits engine{bits};
  return (*generator_)(engine);
}

double event_source::cross_section() const { return generator_->cross_section(); }
double event_source::branching_fraction() const { return generator_->branching_fraction(); }
double event_source::sqrt_s() const { return generator_->sqrt_s(); }
int event_source::beam_id() const { return generator_->beam_id(); }
double event_source::lowest_energy() const { return generator_->lowest_energy(); }
event_options event_source::options() const { return generator_->options(); }
std::uint64_t event_source::bound_violations() const { return generator_->bound_violations(); }
warning_list event_source::warnings() const { return generator_->warnings(); }

}  // namespace qqbar::runtime
