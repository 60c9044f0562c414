#include "symbols.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <map>

#include "../plot.hpp"

namespace qqbar::cli {
namespace {

/// Without the dollar signs; empty if there is none.
std::string formula_of(const std::string& name, const std::string& scheme) {
  static const std::map<std::string, std::string> formulas{{"msbar_mass", R"(\overline{m}_{\mathrm{t}})"},
                                                           {"width", R"(\Gamma_{\mathrm{t}})"},
                                                           {"alpha_s", R"(\alpha_{\mathrm{s}})"},
                                                           {"alpha", R"(\alpha)"},
                                                           {"isr_alpha", R"(\alpha_{\mathrm{ISR}})"},
                                                           {"yukawa", R"(y_{\mathrm{t}}/y_{\mathrm{t}}^{\mathrm{SM}})"},
                                                           {"m_w", R"(m_{\mathrm{W}})"},
                                                           {"m_z", R"(m_{\mathrm{Z}})"},
                                                           {"m_higgs", R"(m_{\mathrm{H}})"},
                                                           {"mu", R"(\mu)"},
                                                           {"mu_w", R"(\mu_{w})"},
                                                           {"mu+mu_w", R"(\mu = \mu_{w})"},
                                                           {"polarisation_electron", R"(P(\mathrm{e}^{-}))"},
                                                           {"polarisation_positron", R"(P(\mathrm{e}^{+}))"},
                                                           {"sqrt_s", R"(\sqrt{s})"},
                                                           {"delta_chi2", R"(\Delta\chi^{2})"}};
  static const std::map<std::string, std::string> schemes{
      {"pole", "pole"}, {"ps_", "PS"}, {"one_s", "1S"}, {"msbar", R"(\overline{MS})"}, {"msr", "MSR"}};
  if (name != "mass") {
    const auto found = formulas.find(name == "yukawa_factor" ? "yukawa" : name);
    return found == formulas.end() ? "" : found->second;
  }
  for (const auto& [start, label] : schemes) {
    if ((scheme + "_").rfind(start, 0) == 0) return R"(m_{\mathrm{t}}^{\mathrm{)" + label + "}}";
  }
  return R"(m_{\mathrm{t}})";
}

bool is_factor(const std::string& name) {
  const std::string head = name.substr(0, name.find(':'));
  return head == "yukawa" || head == "background" || head == "efficiency" || head == "luminosity";
}

}  // namespace

symbols::symbols(const runtime::settings& model) : model_{model} {}

std::string symbols::of(const std::string& name) const {
  const std::string formula = formula_of(name, std::string{name_of(model_.configuration.scheme)});
  if (!formula.empty()) return "$" + formula + "$";
  if (!is_factor(name)) return literal(name);
  const std::size_t colon = name.find(':');
  return name.substr(0, colon) + " factor" +
         (colon == std::string::npos ? "" : literal(" (" + name.substr(colon + 1) + ")"));
}

std::string symbols::of_source(const std::string& source) const {
  const std::string prior = "prior on ";
  if (source.rfind(prior, 0) == 0) return prior + of(source.substr(prior.size()));
  const std::size_t end = std::min(source.find_first_of(" ,"), source.size());
  const std::string first = source.substr(0, end), rest = source.substr(end), equals = " = ";
  if (first.rfind("polarisation_", 0) == 0) return of(first) + literal(rest);
  if (rest.rfind(equals, 0) != 0) return literal(source);
  const bool has_unit =
      !unit(first).empty() && rest.find_first_not_of("0123456789.-+e", equals.size()) == std::string::npos;
  return of(first) + literal(rest) + (has_unit ? " " + unit(first) : "");
}

std::string symbols::heading_of_setting(const std::string& name) const {
  const std::size_t first = name.find(':'), last = name.rfind(':');
  const std::string kind = name.substr(0, first);
  if (kind == "prior") return "prior on " + heading(name.substr(first + 1));
  if (kind == "nuisance") return "error of " + literal(name.substr(first + 1));
  if (first != last)
    return literal(name.substr(first + 1, last - first - 1)) + ": " + heading_of_setting(name.substr(last + 1));
  if (name == "luminosity") return R"(luminosity [$\mathrm{fb}^{-1}$])";
  if (name == "background") return "background [pb]";
  return name == "efficiency" ? name : heading(name);
}

std::string symbols::unit(const std::string& name) const {
  const std::string own = name.substr(0, name.find('+'));
  for (const char* start : {"msbar_mass", "sqrt_s", "energy_", "spread_sqrt_s", "lowest_energy"}) {
    if (own.rfind(start, 0) == 0) return "GeV";
  }
  for (const runtime::option& o : model_.options()) {
    if (o.name == own) return o.unit == "GeV" ? o.unit : "";
  }
  return "";
}

std::string symbols::column_name(const std::string& name) const {
  return unit(name).empty() ? name : name + "_" + unit(name);
}

std::string symbols::heading(const std::string& name) const {
  return of(name) + (unit(name).empty() ? "" : " [" + unit(name) + "]");
}

double symbols::error_scale(const std::string& name) const {
  if (name == "alpha_s") return 1e4;
  if (is_factor(name)) return 100;
  return unit(name).empty() || name.rfind("mu", 0) == 0 || name == "m_higgs" ? 1 : 1e3;
}

std::string symbols::error_unit(const std::string& name) const {
  const double scale = error_scale(name);
  return scale == 1e4         ? " [$10^{-4}$]"
         : scale == 1e3       ? " [MeV]"
         : scale == 100       ? " [%]"
         : unit(name).empty() ? ""
                              : " [GeV]";
}

int decimals_for(double size, int digits) {
  if (!(std::abs(size) > 0) || std::isinf(size)) return digits - 1;
  return std::clamp(digits - 1 - static_cast<int>(std::floor(std::log10(std::abs(size)))), 0, 12);
}

std::string fixed_point(double value, int decimals) {
  char digits[400];
  std::snprintf(digits, sizeof digits, "%.*f", decimals, std::abs(value));
  const bool shows_as_zero = std::string{digits}.find_first_not_of("0.") == std::string::npos;
  return (value < 0 && !shows_as_zero ? "$-$" : "") + std::string{digits};
}

std::string with_error(double value, double error) {
  const int decimals = decimals_for(error, 2);
  return fixed_point(value, decimals) + R"( $\pm$ )" + fixed_point(error, decimals);
}

}  // namespace qqbar::cli
