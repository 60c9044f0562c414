// The rows of a scan, from its runs and final states. docs/studies.md.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "../table/fitter.hpp"

namespace qqbar::study {

using runtime::numbers;

/// Energies that are taken with one setting of the beams.
struct run {
  numbers sqrt_s{};
  numbers inverse_fb{};          ///< for each energy
  row_details details{};         ///< of all its rows
  double background_factor = 1;  ///< on that of each final state, which depends on the polarisations
};

struct final_state {
  double efficiency = 1;
  double background = 0;
  row_details details{};  ///< its name, groups, and errors of the efficiency and the background
};

/// A row for each energy of each run, and each final state.
counted_events rows_of(const std::vector<run>& runs, const std::vector<final_state>& final_states);

/// The rows of data of any kind; cross sections have none.
counted_events counts_of(const runtime::scan_data& data);

/// The measured cross sections for one pair of polarisations, with the final states of each point combined.
struct measured_series {
  row_details beams;  ///< the polarisations, and the spread if its points agree on one
  numbers sqrt_s{}, values{}, errors{}, fitted{};
};

/// Counts are corrected for efficiency and background, with the factors and nuisance parameters that the fit found.
/// Errors are statistical.
std::vector<measured_series> series_of(const runtime::scan_data& data, const fit_report& fit);

}  // namespace qqbar::study
