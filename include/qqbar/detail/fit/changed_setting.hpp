// The forecast with one setting, given by name, at another value. docs/fits.md, "Results".
#pragma once

#include <algorithm>
#include <functional>
#include <string>
#include <utility>

#include <qqbar/detail/fit/setup.hpp>

namespace qqbar::detail {

using forecast_at = std::function<fit_report(double)>;

/// Of the luminosity, the efficiency or the background of counts.
inline forecast_at with_other_rows(const fit_setup& setup, const fit_data& design, const std::string& setting) {
  if (!design.counted()) throw std::invalid_argument{"qqbar: setting = " + setting + ", needs data with luminosities"};
  fit_data sorted = design;
  sorted.find_points(setup.source().polarisations[0], setup.source().polarisations[1]);
  const counted_events given = design.events();
  double total = 0;
  for (const std::vector<int>& rows : sorted.points) total += given.points[rows[0]].inverse_fb;
  return [&setup, given, total, setting](double value) {
    counted_events events = given;
    for (scan_point& p : events.points) {
      if (setting == "luminosity") p.inverse_fb *= value / total;
      if (setting == "efficiency") p.efficiency = value;
      if (setting == "background") p.background = value;
    }
    return setup.forecast(events, true);
  };
}

/// It replaces the errors of this kind and scope that name no final state or group.
inline void replace_systematic(fit_settings& settings, const systematic& replacement) {
  std::vector<systematic> all = all_systematics(settings);
  const auto is_replaced = [&replacement](const systematic& s) {
    return s.quantity == replacement.quantity && s.scope == replacement.scope && s.name.empty();
  };
  all.erase(std::remove_if(all.begin(), all.end(), is_replaced), all.end());
  all.push_back(replacement);
  settings.luminosity = settings.energy = settings.spread = {};
  settings.systematics = std::move(all);
}

/// Empty unless the name is that of a member of the settings.
inline std::function<void(fit_settings&, double)> change_of_settings(const fit_setup& setup,
                                                                     const std::string& setting) {
  if (setting == "width_error") {
    return [](fit_settings& s, double value) {
      s.width_error = value;
      s.width_theory_error = false;
    };
  }
  if (const std::string prefix = "prior:"; setting.rfind(prefix, 0) == 0) {
    const std::string name = setting.substr(prefix.size());
    return [&setup, name, k = setup.moving_index(name)](fit_settings& s, double value) {
      const auto is_own = [&](const prior& p) { return setup.index(p.parameter) == k; };
      const auto found = std::find_if(s.priors.begin(), s.priors.end(), is_own);
      (found == s.priors.end() ? s.priors.emplace_back(prior{name}) : *found).error = value;
    };
  }
  for (int k = 0; k < kind::count; ++k) {
    for (const auto& [suffix, scope] :
         {std::pair{"_correlated", common_to::all}, std::pair{"_per_point", common_to::point}}) {
      if (setting != kind_infos[k].name + std::string{suffix}) continue;
      return [k, scope = scope](fit_settings& s, double value) {
        replace_systematic(s, {static_cast<acts_on>(k), value, scope});
      };
    }
  }
  return {};
}

/// The result refers to its arguments.
inline forecast_at with_other_setting(const fit_setup& setup, const fit_data& design, const std::string& setting) {
  if (factor_named(setting) && setting.find(':') == std::string::npos) return with_other_rows(setup, design, setting);
  if (setting == "spread") {
    return [&setup, &design](double value) {
      fit_data other = design;
      other.set_spread(value);
      return setup.forecast(other, true);
    };
  }
  if (const auto change = change_of_settings(setup, setting)) {
    return [&setup, &design, change](double value) {
      fit_settings other = setup.settings();
      change(other, value);
      return setup.with(other).forecast(design, true);
    };
  }
  const auto set_option = [setting](top_parameters<>& p, double value) {
    bool found = false;
    for_each_option(p, [&](const option_info& info, auto& member) {
      if constexpr (std::is_same_v<decltype(member), double&> ||
                    std::is_same_v<decltype(member), std::optional<double>&>) {
        if (fit_name(info.name) != fit_name(setting)) return;
        member = value;
        found = true;
      }
    });
    return found;
  };
  if (top_parameters<> probe; !set_option(probe, 0)) {
    throw std::invalid_argument{
        "qqbar: setting = " + setting +
        ", must be luminosity, efficiency, background, spread, prior:NAME, QUANTITY_correlated, "
        "QUANTITY_per_point, width_error or a real option of the model"};
  }
  return [&setup, &design, set_option](double value) {
    return setup.varied({"", [&](top_parameters<>& p) { set_option(p, value); }}, true).forecast(design, true);
  };
}

}  // namespace qqbar::detail
