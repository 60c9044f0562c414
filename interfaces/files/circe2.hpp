// The e+ e- channel of a CIRCE2 file (format 1, as described in WHIZARD's circe2.nw), as weighted beam events.
#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <vector>

#include <qqbar/spectrum.hpp>

#include "../text/numbers.hpp"

namespace qqbar::runtime {

class circe2_reader {
 public:
  circe2_reader(std::string path, std::string_view content)
      : path_{std::move(path)}, lines_{detail::text::split(content, '\n')} {}

  std::vector<beam_event> events(std::optional<double> nominal) {
    std::vector<beam_event> found;
    std::string energies;
    int designs = 0, chosen = 0;
    while (skip_to_design()) {
      next_line();
      const double roots = last_number(next_line());
      energies += (designs++ > 0 ? ", " : "") + detail::quantity(roots);
      const bool wanted = !nominal || std::abs(roots - *nominal) <= 1;
      chosen += wanted;
      next_line();
      for (int channels = whole(numbers(1)[0], 1, 100); channels > 0; --channels)
        read_channel(wanted ? &found : nullptr);
      if (!detail::text::starts_with(next_line(), "ECRIC2")) fail("must be ECRIC2, the end of a design");
    }
    position_ = 0;
    if (chosen != 1) fail("holds designs for sqrt(s) = " + energies + " GeV; the spectrum energy must choose one");
    if (found.empty()) fail("has no channel for an electron and a positron");
    return found;
  }

 private:
  /// Flat in x between its edges; the beam fraction is a function of x.
  struct bin {
    double low, high, map, alpha, xi, eta, a, b;

    double fraction(double share) const {
      const double x = low + (high - low) * share;
      if (map == 1) return std::pow(std::abs(a * (x - xi)), alpha) / b + eta;
      return map == 2 ? a * std::tan(a * (x - xi) / (b * b)) + eta : x;
    }
    /// Enough that the points are 2e-3 apart.
    int points() const {
      return static_cast<int>(std::clamp(std::ceil(std::abs(fraction(1) - fraction(0)) / 2e-3), 4.0, 48.0));
    }
  };

  [[noreturn]] void fail(const std::string& problem) const {
    throw detail::text::file_error{path_, position_, problem};
  }

  bool skip_to_design() {
    while (position_ < lines_.size()) {
      if (detail::text::starts_with(detail::text::trimmed(lines_[position_++]), "CIRCE2 FORMAT")) return true;
    }
    return false;
  }

  std::string_view next_line() {
    while (position_ < lines_.size()) {
      const std::string_view line = detail::text::trimmed(lines_[position_++]);
      if (!line.empty() && line[0] != '!') return line;
    }
    fail("the file ends in the middle of a design");
  }

  static std::vector<std::string_view> words(std::string_view line) {
    std::vector<std::string_view> list;
    for (std::size_t start = 0; (start = line.find_first_not_of(" \t,", start)) != std::string_view::npos;) {
      list.push_back(line.substr(start, line.find_first_of(" \t,", start) - start));
      start += list.back().size();
    }
    return list;
  }

  double number(std::string_view word) const {
    const std::optional<double> value = detail::text::to_number(word);
    if (!value) fail(detail::text::shown(word) + " is not a number");
    return *value;
  }

  double last_number(std::string_view line) const { return number(line.substr(line.find_last_of(" \t,'") + 1)); }

  std::vector<double> numbers(std::size_t count) {
    const std::vector<std::string_view> list = words(next_line());
    if (list.size() < count) fail("must hold " + std::to_string(count) + " numbers");
    std::vector<double> values(count);
    for (std::size_t i = 0; i < count; ++i) values[i] = number(list[i]);
    return values;
  }

  int whole(double value, int low, int high) const {
    if (!(value >= low && value <= high && value == std::round(value))) {
      fail(detail::quantity(value) + " must be a whole number between " + std::to_string(low) + " and " +
           std::to_string(high));
    }
    return static_cast<int>(value);
  }

  std::vector<bin> read_division(int count) {
    next_line();
    std::vector<bin> bins;
    for (double low = numbers(1)[0]; count > 0; --count, low = bins.back().high) {
      const std::vector<double> v = numbers(7);
      bins.push_back({low, v[0], 1.0 * whole(v[1], 0, 2), v[2], v[3], v[4], v[5], v[6]});
      if (!std::isfinite(bins.back().fraction(0) + bins.back().fraction(1)))
        fail("this map has no finite value at the edges of its bin");
    }
    return bins;
  }

  /// Helicity channels are summed with their luminosities.
  void read_channel(std::vector<beam_event>* events) {
    next_line();
    const std::vector<double> particles = numbers(5);
    const bool wanted = events != nullptr && particles[0] * particles[2] == -121 && std::abs(particles[0]) == 11;
    next_line();
    const std::vector<double> counts = numbers(2);
    const bool triangle = words(lines_[position_ - 1]).back().find_first_of("Tt") != std::string_view::npos;
    const int first_count = whole(counts[0], 1, 1000), second_count = whole(counts[1], 1, 1000);
    const std::vector<bin> first = read_division(first_count), second = read_division(second_count);
    next_line();
    for (const bin& b : second) {
      for (const bin& a : first) {
        const double weight = numbers(1)[0] * particles[4];
        if (weight < 0) fail("a weight must not be negative");
        if (wanted && weight > 0) add_cell(*events, a, b, weight, triangle, particles[0] < 0);
      }
    }
  }

  void add_cell(std::vector<beam_event>& events, const bin& a, const bin& b, double weight, bool triangle,
                bool positron_first) const {
    const int across = a.points(), along = b.points();
    if (events.size() > 20000000) fail("has more cells than the limit of 20 million points allows");
    for (int i = 0; i < across; ++i) {
      for (int j = 0; j < along; ++j) {
        const double x1 = a.fraction((i + 0.5) / across), x2 = b.fraction((j + 0.5) / along) * (triangle ? x1 : 1);
        const bool swapped = triangle ? (i + j) % 2 == 1 : positron_first;
        events.push_back({swapped ? x2 : x1, swapped ? x1 : x2, weight / (across * along)});
      }
    }
  }

  std::string path_;
  std::vector<std::string_view> lines_;
  std::size_t position_ = 0;  ///< the number of the last line read
};

}  // namespace qqbar::runtime
