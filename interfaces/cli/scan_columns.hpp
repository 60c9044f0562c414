// The columns of qqbar scan, for one model.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "../table/model.hpp"
#include "arguments.hpp"

namespace qqbar::cli {

struct scan_plan {
  beams b;
  std::optional<scale_variation> scales{};
  bool r_ratio = false, parts = false, asymmetry = false, continuum_error = false, split = false;

  std::vector<std::string> columns() const;

  /// One vector for each column. It warns of every row. `prepared`, if given, are the beams at these energies.
  std::vector<std::vector<double>> evaluate(const runtime::model& model, const std::vector<double>& sqrt_s,
                                            const prepared_beams* prepared) const;
};

/// `first` is one of the models.
scan_plan scan_plan_of(const arguments& args, const runtime::settings& first);

}  // namespace qqbar::cli
