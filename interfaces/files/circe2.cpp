// The e+ e- channel of a CIRCE2 file (format 1, as described in WHIZARD's circe2.nw), as weighted beam events.
#include <algorithm>
#include <cmath>

#include "../text/numbers.hpp"
#include "spectrum_file.hpp"
#include "words.hpp"

namespace qqbar::runtime {
namespace {

class circe2_reader {
 public:
  circe2_reader(std::string path, std::string_view content)
      : path_{std::move(path)}, lines_{detail::text::split(content, '\n')} {}

  spectrum_file read(std::optional<double> nominal, const std::optional<std::string>& design) {
    spectrum_file file;
    std::string designs;
    int chosen = 0;
    while (skip_to_design()) {
      next_line();
      const std::string_view line = next_line();
      const double roots = last_number(line);
      const std::string name = name_in(line);
      if (designs.size() < 1000)
        designs += (designs.empty() ? "" : ", ") + detail::text::shown(name) + " at " + detail::quantity(roots, "GeV");
      const bool wanted =
          (!nominal || std::abs(roots - *nominal) <= 1) && (!design || canonical(*design) == canonical(name));
      chosen += wanted;
      if (wanted && roots >= 1 && roots <= 1e6) file.made_for = roots;
      next_line();
      for (int channels = whole(numbers(1)[0], 1, 100); channels > 0; --channels)
        read_channel(wanted && chosen == 1 ? &file.events : nullptr);
      if (!detail::text::starts_with(next_line(), "ECRIC2")) fail("must be ECRIC2, the end of a design");
    }
    position_ = 0;
    if (designs.empty()) fail("has no line that starts with CIRCE2 FORMAT#1");
    if (chosen != 1)
      fail("holds the designs " + designs + "; the spectrum energy and the spectrum design must choose one");
    if (file.events.empty()) fail("has no channel for an electron and a positron");
    // Smoothing leaves such weights in empty cells.
    constexpr double rounding = 1e-4;
    const std::string share = "negative weights of " + detail::quantity(negative_ / positive_) + " of the luminosity";
    if (!(negative_ <= rounding * positive_))
      fail("has " + share + ", must have at most " + detail::quantity(rounding));
    if (negative_ > 0) file.warnings.add({"negative_weight", path_ + ": " + share + " count as zero"});
    return file;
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
      const std::string_view line = detail::text::trimmed(lines_[position_++]);
      if (!detail::text::starts_with(line, "CIRCE2 FORMAT")) continue;
      if (words(line)[1] != "FORMAT#1") fail(detail::text::shown(line) + " is not known; only CIRCE2 FORMAT#1 is");
      return true;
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

  static std::string name_in(std::string_view line) {
    const std::size_t open = line.find('\''), close = line.rfind('\'');
    return std::string{detail::text::trimmed(open == close ? line.substr(0, line.find_first_of(" \t,"))
                                                           : line.substr(open + 1, close - open - 1))};
  }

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

  std::vector<bin> read_division(int count, bool wanted) {
    next_line();
    std::vector<bin> bins;
    for (double low = numbers(1)[0]; count > 0; --count, low = bins.back().high) {
      const std::vector<double> v = numbers(7);
      bins.push_back({low, v[0], 1.0 * whole(v[1], 0, 2), v[2], v[3], v[4], v[5], v[6]});
      if (wanted && !std::isfinite(bins.back().fraction(0) + bins.back().fraction(1)))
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
    const std::vector<bin> first = read_division(first_count, wanted), second = read_division(second_count, wanted);
    next_line();
    for (const bin& b : second) {
      for (const bin& a : first) {
        const double weight = numbers(1)[0] * particles[4];
        if (!wanted) continue;
        (weight < 0 ? negative_ : positive_) += std::abs(weight);
        if (weight > 0) add_cell(*events, a, b, weight, triangle, particles[0] < 0);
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
  std::size_t position_ = 0;            ///< the number of the last line read
  double positive_ = 0, negative_ = 0;  ///< the sums of the weights in use
};

}  // namespace

spectrum_file read_circe2(const std::string& path, std::string_view content, std::optional<double> nominal,
                          const std::optional<std::string>& design) {
  return circe2_reader{path, content}.read(nominal, design);
}

}  // namespace qqbar::runtime
