// The luminosity spectrum of a collider: the density of z = sqrt(s'/s) before initial-state radiation. docs/beams.md.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include <qqbar/detail/errors.hpp>
#include <qqbar/warning.hpp>

namespace qqbar {

/// The luminosity between two values of z, spread evenly. With low = high it is a delta function.
struct spectrum_bin {
  double low = 0;
  double high = 0;
  double weight = 0;
};

/// The energies of two colliding particles, each over the nominal energy of its beam.
struct beam_event {
  double x1 = 1;
  double x2 = 1;
  double weight = 1;
};

/// The weights are scaled to a sum of 1, so a luminosity always means the whole spectrum.
class luminosity_spectrum {
 public:
  static constexpr double largest_fraction = 1.5;
  static constexpr std::size_t most_bins = 100000;

  /// The weights are contents, not densities. The bins may come in any order, and leave gaps.
  static luminosity_spectrum from_histogram(std::vector<spectrum_bin> bins) {
    detail::require_between<std::invalid_argument>("number of spectrum bins", bins.size() * 1.0, "", 1, most_bins);
    for (const spectrum_bin& bin : bins) {
      detail::require_between("low edge of a spectrum bin", bin.low, "", 0, largest_fraction);
      detail::require_between("high edge of a spectrum bin", bin.high, "", bin.low, largest_fraction);
      require_weight(bin.weight);
    }
    std::sort(bins.begin(), bins.end(), [](const auto& a, const auto& b) {
      return std::pair{a.low, a.high} < std::pair{b.low, b.high};
    });
    for (std::size_t i = 1; i < bins.size(); ++i) {
      if (bins[i].low < bins[i - 1].high - 1e-9) {
        detail::reject<std::invalid_argument>(
            "low edge of a spectrum bin", bins[i].low, "",
            "at least " + detail::quantity(bins[i - 1].high) + ", where the bin before ends");
      }
    }
    bins.erase(std::remove_if(bins.begin(), bins.end(), [](const auto& bin) { return bin.weight == 0; }), bins.end());
    return {std::move(bins), {}};
  }

  /// One edge more than weights.
  static luminosity_spectrum from_histogram(const std::vector<double>& edges, const std::vector<double>& weights) {
    if (edges.size() != weights.size() + 1) {
      detail::reject<std::invalid_argument>("number of edges", edges.size() * 1.0, "",
                                            "one more than the " + std::to_string(weights.size()) + " weights");
    }
    std::vector<spectrum_bin> bins(weights.size());
    for (std::size_t i = 0; i < bins.size(); ++i) bins[i] = {edges[i], edges[i + 1], weights[i]};
    return from_histogram(std::move(bins));
  }

  /// Events within 1e-4 in z (1e-3 below z = 0.85) become one bin with their mean and variance.
  static luminosity_spectrum from_events(const std::vector<beam_event>& events) {
    std::vector<projected> sorted;
    sorted.reserve(events.size());
    for (const beam_event& event : events) {
      detail::require_between("x1 of a beam event", event.x1, "", 0, largest_fraction);
      detail::require_between("x2 of a beam event", event.x2, "", 0, largest_fraction);
      require_weight(event.weight);
      const double z = std::sqrt(event.x1 * event.x2);
      if (event.weight > 0) sorted.push_back({z, z > 0 ? event.x1 / z : 1, event.weight});
    }
    std::stable_sort(sorted.begin(), sorted.end(), [](const auto& a, const auto& b) { return a.z < b.z; });
    std::vector<spectrum_bin> bins;
    std::vector<double> asymmetries;
    for (auto first = sorted.cbegin(); first != sorted.cend();) {
      const double end = first->z + (first->z < 0.85 ? 1e-3 : 1e-4);
      const auto last = std::find_if(first, sorted.cend(), [end](const projected& event) { return event.z > end; });
      bins.push_back(merged(first, last));
      add_asymmetries(asymmetries, {first, last}, bins.back().weight);
      first = last;
    }
    return {std::move(bins), std::move(asymmetries)};
  }

  /// The same spectrum, known to be that of this sqrt(s). Results more than 10 % from there come with a warning.
  luminosity_spectrum made_for(double sqrt_s) const {
    detail::require_between("spectrum energy", sqrt_s, "GeV", 1e-3, 1e6);
    luminosity_spectrum same = *this;
    same.own_energy_ = sqrt_s;
    return same;
  }

  /// Beamstrahlung grows with the energy, but a spectrum in z is the same at each.
  warning_list warnings(const std::vector<double>& sqrt_s) const {
    warning_list list;
    for (const double energy : sqrt_s) {
      if (own_energy_ == 0 || std::abs(energy - own_energy_) <= 0.1 * own_energy_) continue;
      list.add("spectrum_energy", [&] {
        return "the spectrum was made for " + detail::quantity(own_energy_, "GeV") + ", and is used unchanged at " +
               detail::quantity(energy, "GeV") + ", more than 10 % away";
      });
    }
    return list;
  }

  /// In ascending order, without empty ones.
  const std::vector<spectrum_bin>& bins() const { return bins_; }

  /// The ends of the spectrum in z.
  double lowest() const { return lowest_; }
  double highest() const { return highest_; }

  double mean() const {
    double sum = 0;
    for (const spectrum_bin& bin : bins_) sum += bin.weight * (bin.low + bin.high) / 2;
    return sum;
  }

  /// sqrt(x1/x2) in a bin at the given z, for `chance` uniform in [0, 1). A histogram does not know it: there one beam
  /// takes all the loss.
  double asymmetry(std::size_t bin, double z, double chance) const {
    if (asymmetries_.empty()) return chance < 0.5 ? z : 1 / z;
    return asymmetries_[bin * quantiles + static_cast<std::size_t>(chance * quantiles)];
  }

 private:
  struct projected {
    double z, asymmetry, weight;
  };
  using iterator = std::vector<projected>::const_iterator;
  static constexpr std::size_t quantiles = 32;

  luminosity_spectrum(std::vector<spectrum_bin> bins, std::vector<double> asymmetries)
      : bins_{std::move(bins)}, asymmetries_{std::move(asymmetries)} {
    double sum = 0;
    for (const spectrum_bin& bin : bins_) sum += bin.weight;
    if (!(sum > 0)) detail::reject<std::invalid_argument>("sum of the spectrum weights", sum, "", "above 0");
    for (spectrum_bin& bin : bins_) {
      bin.weight /= sum;
      lowest_ = std::min(lowest_, bin.low);
      highest_ = std::max(highest_, bin.high);
    }
  }

  static void require_weight(double weight) { detail::require_between("spectrum weight", weight, "", 0, 1e200); }

  static spectrum_bin merged(iterator first, iterator last) {
    double weight = 0, offset = 0, variance = 0;
    for (auto event = first; event != last; ++event) {
      weight += event->weight;
      offset += event->weight * (event->z - first->z);
    }
    const double mean = first->z + offset / weight;
    for (auto event = first; event != last; ++event) variance += event->weight / weight * std::pow(event->z - mean, 2);
    const double half_width = std::min(mean, std::sqrt(3 * variance));
    return {mean - half_width, mean + half_width, weight};
  }

  static void add_asymmetries(std::vector<double>& asymmetries, std::vector<projected> events, double weight) {
    std::sort(events.begin(), events.end(), [](const auto& a, const auto& b) { return a.asymmetry < b.asymmetry; });
    std::size_t next = 0;
    double below = 0;
    for (std::size_t k = 0; k < quantiles; ++k) {
      while (next < events.size() && below < weight * (k + 0.5) / quantiles) below += events[next++].weight;
      asymmetries.push_back(events[std::max<std::size_t>(next, 1) - 1].asymmetry);
    }
  }

  std::vector<spectrum_bin> bins_;
  std::vector<double> asymmetries_;
  double lowest_ = largest_fraction, highest_ = 0;
  double own_energy_ = 0;  ///< if it is known
};

}  // namespace qqbar
