// A whole threshold study: what is asked of a fitter and its data, and what is found. docs/studies.md.
#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "design.hpp"

namespace qqbar::study {

/// Other values of one option, or of several together.
struct varied_option {
  std::string name;
  std::vector<variation> variations{};
  numbers values{};  ///< for each variation, if all are numbers
};

struct questions {
  std::vector<varied_option> varied{};
  std::vector<std::string> profiles{};
  std::vector<std::pair<std::string, std::string>> contours{};
  int toys = 0, seed = 1;
  unsigned threads = 0;   ///< 0 for all cores
  bool progress = false;  ///< on standard error
};

struct profile {
  std::size_t parameter;  ///< a place in the names of the fit
  numbers values, rises;
};

struct contours {
  std::size_t x, y;  ///< places in the names of the fit
  std::vector<contour_line> lines;
};

struct toy_pulls {
  std::vector<numbers> pulls;  ///< for each parameter, of each toy that converged
  numbers mean, width;
  int failed = 0;
};

/// Forecasts over the values of a setting.
struct forecast_range {
  std::string setting;
  numbers values{};  ///< for each step, if all are numbers
  std::vector<std::string> labels{};
  std::vector<forecast_step> steps{};
};

struct findings {
  bool measured;            ///< a fit, not a forecast
  runtime::scan_data data;  ///< of a forecast: what is expected
  fit_report fit;
  std::optional<theory_shifts> shifts{};  ///< its rows are the variations of the questions, in their order
  std::vector<study::profile> profiles{};
  std::vector<study::contours> contours{};
  std::optional<toy_pulls> toys{};
  std::vector<forecast_range> ranges{};
  warning_list warnings{};
};

findings fit(const runtime::fitter& fitter, const runtime::scan_data& data, const questions& asked);
findings forecast(const runtime::fitter& fitter, const runtime::scan_data& design, const questions& asked);

/// A parameter as results spell it: "yukawa" for "Yukawa-factor". The name after a colon is the user's, and stays.
std::string parameter_name(const std::string& given);

/// The message without "qqbar: ".
std::string reason_of(const std::exception& error);

/// Another fit of the same rows repeats the warnings of the first, which must not be counted again.
void add_new_topics(warning_list& list, const warning_list& others);

}  // namespace qqbar::study
