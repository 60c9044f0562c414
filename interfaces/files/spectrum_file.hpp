// Luminosity spectra from files. docs/files.md, "Spectra".
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <qqbar/spectrum.hpp>
#include <qqbar/warning.hpp>

namespace qqbar::runtime {

/// Either a histogram or beam events.
struct spectrum_file {
  std::vector<spectrum_bin> bins;
  std::vector<beam_event> events;
  warning_list warnings{};           ///< of what was left out
  std::optional<double> made_for{};  ///< sqrt(s), if the file or the user states it

  luminosity_spectrum spectrum() const {
    auto read = events.empty() ? luminosity_spectrum::from_histogram(bins) : luminosity_spectrum::from_events(events);
    if (made_for) return read.made_for(*made_for);
    return read;
  }
};

/// A histogram, a YODA or CIRCE2 file, or a GuineaPig event list. `nominal` is the sqrt(s) for which the file was made;
/// it is needed if the file is in GeV. It and `design` choose among the designs of a CIRCE2 file, and `design` among
/// the histograms of a YODA file.
spectrum_file read_spectrum(const std::string& path, std::optional<double> nominal,
                            const std::optional<std::string>& design = std::nullopt);

/// The same for the text of the file at `path`.
spectrum_file spectrum_from_text(const std::string& path, std::string_view content, std::optional<double> nominal,
                                 const std::optional<std::string>& design = std::nullopt);

/// The bins of a YODA file, in the unit of its axis.
spectrum_file read_yoda(const std::string& path, std::string_view content, const std::optional<std::string>& name);

/// The e+ e- channels of a CIRCE2 file, as weighted beam events.
spectrum_file read_circe2(const std::string& path, std::string_view content, std::optional<double> nominal,
                          const std::optional<std::string>& design);

}  // namespace qqbar::runtime
