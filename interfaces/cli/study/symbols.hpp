// How tables and figures for a paper name parameters and settings. Labels have the markup of plot.hpp.
#pragma once

#include <string>

#include "../../table/settings.hpp"

namespace qqbar::cli {

class symbols {
 public:
  /// The mass is named after the scheme of the model.
  explicit symbols(const runtime::settings& model);

  /// Such as "$\alpha_{\mathrm{s}}$"; a name without a symbol stands for itself.
  std::string of(const std::string& name) const;
  /// The name of a source of errors or of a variation, such as "prior on alpha_s" or "mu = 70", with its symbol.
  std::string of_source(const std::string& source) const;

  /// "GeV", or empty.
  std::string unit(const std::string& name) const;
  /// "mass_GeV"
  std::string column_name(const std::string& name) const;
  /// The symbol with its unit in brackets.
  std::string heading(const std::string& name) const;
  /// The same for what --over names.
  std::string heading_of_setting(const std::string& name) const;

  /// Errors and shifts are shown in MeV, per cent or 10^-4. This is what they are multiplied by.
  double error_scale(const std::string& name) const;
  /// Such as " [MeV]", or empty.
  std::string error_unit(const std::string& name) const;

 private:
  runtime::settings model_;
};

/// "171.5000 $\pm$ 0.0068", to two digits of the error.
std::string with_error(double value, double error);
/// With these decimals, and a true minus sign.
std::string fixed_point(double value, int decimals);
/// The decimals that show this many digits of a number.
int decimals_for(double size, int digits);

}  // namespace qqbar::cli
