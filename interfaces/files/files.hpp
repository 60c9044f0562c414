// Spectra and scan data from files. docs/files.md.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <qqbar/fit_data.hpp>
#include <qqbar/spectrum.hpp>

namespace qqbar::runtime {

/// Either a histogram or beam events.
struct spectrum_file {
  std::vector<spectrum_bin> bins;
  std::vector<beam_event> events;

  luminosity_spectrum spectrum() const {
    return events.empty() ? luminosity_spectrum::from_histogram(bins) : luminosity_spectrum::from_events(events);
  }
};

/// A histogram, a CIRCE2 file or a GuineaPig event list. `nominal` is the sqrt(s) for which the file was made; it is
/// needed if the file is in GeV or holds several designs.
spectrum_file read_spectrum(const std::string& path, std::optional<double> nominal);

/// With luminosities, `points` is filled; with cross sections, `cross_sections`.
struct scan_file {
  std::vector<scan_point> points;
  bool has_counts = false;
  measured_cross_sections cross_sections;
  std::vector<std::string> ignored_columns;
};

/// `covariance` names the file of a matrix, which replaces a column of errors.
scan_file read_scan(const std::string& path, const std::optional<std::string>& covariance);

}  // namespace qqbar::runtime
