// The parameters of a likelihood, and the rows on which each acts. docs/fits.md, "Systematic errors".
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <string>
#include <vector>

#include <qqbar/detail/fit/rows.hpp>

namespace qqbar::detail {

/// Indexes arrays by `acts_on`.
namespace kind {
enum : int { luminosity, energy, spread, efficiency, background, electron, positron, count };
}

struct kind_info {
  const char *name, *what, *unit;
  double largest;
  std::optional<double> row_details::*own_size;
};

inline constexpr kind_info kind_infos[kind::count] = {
    {"luminosity", "relative error of the luminosity", "", 0.2, &row_details::luminosity_error},
    {"energy", "error of the energy", "GeV", 1, &row_details::energy_error},
    {"spread", "relative error of the spread", "", 0.3, &row_details::spread_error},
    {"efficiency", "relative error of the efficiency", "", 0.3, &row_details::efficiency_error},
    {"background", "relative error of the background", "", 1, &row_details::background_error},
    {"polarisation_electron", "relative error of polarisation_electron", "", 0.3,
     &row_details::polarisation_electron_error},
    {"polarisation_positron", "relative error of polarisation_positron", "", 0.3,
     &row_details::polarisation_positron_error}};

inline int kind_of(acts_on quantity) {
  require_between<std::invalid_argument>("acts_on", static_cast<int>(quantity) * 1.0, "", 0, kind::count - 1);
  return static_cast<int>(quantity);
}

inline double checked_size(int k, double size) {
  require_between(kind_infos[k].what, size, kind_infos[k].unit, 0, kind_infos[k].largest);
  return size;
}

inline double size_at(const systematic& s, double sqrt_s) {
  return s.relative && s.quantity == acts_on::energy ? checked_size(kind::energy, s.size * sqrt_s) : s.size;
}

inline std::string name_of(const fitted_factor& factor) {
  return kind_infos[kind_of(factor.quantity)].name + (factor.name.empty() ? "" : ":" + factor.name);
}

/// With the three short forms of the settings.
inline std::vector<systematic> all_systematics(const fit_settings& settings) {
  std::vector<systematic> all;
  const auto add = [&all](acts_on quantity, const nuisance& sizes) {
    all.push_back({quantity, sizes.correlated, common_to::all});
    all.push_back({quantity, sizes.per_point, common_to::point});
  };
  add(acts_on::luminosity, settings.luminosity);
  add(acts_on::energy, settings.energy);
  add(acts_on::spread, settings.spread);
  all.insert(all.end(), settings.systematics.begin(), settings.systematics.end());
  for (const systematic& s : all) {
    checked_size(kind_of(s.quantity), s.size);
    if (s.scope == common_to::all && !s.name.empty()) {
      throw std::invalid_argument{"qqbar: the " + std::string{kind_infos[kind_of(s.quantity)].what} + " names " +
                                  s.name + ", so it must be common to a point, final state or group, not to all"};
    }
  }
  return all;
}

/// A parameter that is not bound to one point. The default is a standard normal nuisance parameter.
struct shared_parameter {
  std::string name;
  double start = 0;
  double longest_step = 0;
  bool is_nuisance = true;  ///< or it is among the results, and a step is limited
  bool fixed = false;
  double weight = 1;  ///< one over the variance of its constraint, or 0
  double centre = 0;  ///< of its constraint
};

/// One line of the error budget: shared parameters, or the parameters of one kind of all points.
struct error_origin {
  std::string name;
  std::vector<int> shared{};
  int per_point = -1;
};

/// A shared parameter u changes a quantity of a row by size * u, or as a fitted factor multiplies it.
struct effect {
  int parameter;
  int kind;
  double size;
  bool is_factor = false;
};

class parameter_layout {
 public:
  /// `named` are the parameters of the model and then the fitted factors, which start at `first_factor`.
  parameter_layout(const fit_data& data, const fit_settings& settings, std::vector<shared_parameter> named,
                   int first_factor)
      : shared{std::move(named)}, effects(data.size()), own_sizes{Eigen::MatrixXd::Zero(data.size(), kind::count)} {
    collect_names(data);
    for (int k = 0; k < size(); ++k) {
      if (shared[k].weight > 0) origins.push_back({(shared[k].is_nuisance ? "" : "prior on ") + shared[k].name, {k}});
    }
    for (const fitted_factor& factor : settings.factors) add_factor(data, factor, first_factor++);
    const std::vector<systematic> all = all_systematics(settings);
    for (int k = 0; k < kind::count; ++k) {
      for (const systematic& s : all) {
        if (kind_of(s.quantity) == k && s.size > 0) add(data, s);
      }
      finish_per_point(data, k);
    }
    first_variation = size();
    for (const variation& v : settings.variations) {
      const std::string name = v.name.empty() ? "variation " + quantity(size() - first_variation + 1) : v.name;
      const auto is_named = [&name](const error_origin& o) { return o.name == name; };
      if (index_named(name) < size() || name == "statistics" || std::any_of(origins.begin(), origins.end(), is_named)) {
        throw std::invalid_argument{"qqbar: the variation " + name +
                                    " is named twice: a parameter or another source of errors has that name"};
      }
      origins.push_back({name, {size()}});
      shared.push_back({name});
    }
  }

  int size() const { return static_cast<int>(shared.size()); }

  /// The standard deviation of all shifts of one kind at a row.
  double total_size(int row, int k) const {
    double variance = square(own_sizes(row, k));
    for (const effect& e : effects[row]) variance += e.kind == k && !e.is_factor ? square(e.size) : 0;
    return sqrt(variance);
  }

  bool has_own(const std::vector<int>& rows, int k) const {
    return std::any_of(rows.begin(), rows.end(), [&](int row) { return own_sizes(row, k) > 0; });
  }

  std::vector<shared_parameter> shared;
  int first_variation = 0;
  std::vector<std::vector<effect>> effects;  ///< of each row
  Eigen::MatrixXd own_sizes;                 ///< rows by kinds: the sizes of the parameters of their points
  std::vector<error_origin> origins;

 private:
  static constexpr int most_shared = 1000;

  void collect_names(const fit_data& data) {
    const auto note = [](std::vector<std::string>& names, const std::string& name) {
      if (name.empty() || std::count(names.begin(), names.end(), name) > 0) return;
      names.push_back(name);
      require_between<std::invalid_argument>("number of final states or groups", names.size() * 1.0, "", 0,
                                             most_shared);
    };
    for (int i = 0; i < data.size(); ++i) {
      note(final_states_, data.details(i).final_state);
      for (const std::string& group : data.details(i).groups) note(groups_, group);
    }
    for (const std::string& group : groups_) {
      if (std::count(final_states_.begin(), final_states_.end(), group) == 0) continue;
      throw std::invalid_argument{"qqbar: group = " + group + ", must not be the name of a final state too"};
    }
  }

  /// The one name that is given, or else all of the scope.
  std::vector<std::string> names_for(common_to scope, const std::string& name, const std::string& user) const {
    std::vector<std::string> known = scope == common_to::group ? groups_ : final_states_;
    if (scope == common_to::point) known.insert(known.end(), groups_.begin(), groups_.end());
    if (name.empty() && !known.empty()) return known;
    if (std::count(known.begin(), known.end(), name) > 0) return {name};
    const std::string noun = scope == common_to::group         ? "group"
                             : scope == common_to::final_state ? "final state"
                                                               : "final state or group";
    throw std::invalid_argument{"qqbar: the " + user + " needs " +
                                (name.empty() ? "a " + noun : "the " + noun + " " + name) + ", but the data have " +
                                (known.empty() ? "none" : "only " + joined(known))};
  }

  int index_named(const std::string& name) const {
    const auto is_named = [&name](const shared_parameter& p) { return p.name == name; };
    return static_cast<int>(std::find_if(shared.begin(), shared.end(), is_named) - shared.begin());
  }

  error_origin& origin(const std::string& name) {
    const auto found = std::find_if(origins.begin(), origins.end(), [&](const auto& o) { return o.name == name; });
    return found != origins.end() ? *found : origins.emplace_back(error_origin{name});
  }

  void add_factor(const fit_data& data, const fitted_factor& factor, int parameter) {
    if (!factor.name.empty()) names_for(common_to::point, factor.name, "free parameter " + name_of(factor));
    for (int i = 0; i < data.size(); ++i) {
      if (factor.name.empty() || data.belongs_to(i, factor.name))
        effects[i].push_back({parameter, kind_of(factor.quantity), 1, true});
    }
  }

  void add(const fit_data& data, const systematic& s) {
    const int k = kind_of(s.quantity);
    const std::string prefix = kind_infos[k].name + std::string{", "};
    if (s.scope == common_to::all) return add_shared(data, s, "", prefix + "correlated", prefix + "correlated");
    if (s.scope == common_to::point) {
      if (!s.name.empty()) names_for(s.scope, s.name, kind_infos[k].what);
      for (int i = 0; i < data.size(); ++i) {
        if (s.name.empty() || data.belongs_to(i, s.name))
          own_sizes(i, k) = std::hypot(own_sizes(i, k), size_at(s, data.sqrt_s[i]));
      }
      return;
    }
    const std::string each = s.scope == common_to::group ? "per group" : "per final state";
    for (const std::string& name : names_for(s.scope, s.name, kind_infos[k].what))
      add_shared(data, s, name, prefix + name, prefix + (s.name.empty() ? each : name));
  }

  /// Two errors on the same rows add in quadrature.
  void add_shared(const fit_data& data, const systematic& s, const std::string& rows, const std::string& name,
                  const std::string& source) {
    const int parameter = index_named(name);
    if (parameter == size()) {
      require_between<std::invalid_argument>("number of shared nuisance parameters", parameter + 1.0, "", 0,
                                             most_shared);
      shared.push_back({name});
      origin(source).shared.push_back(parameter);
    }
    for (int i = 0; i < data.size(); ++i) {
      if (!rows.empty() && !data.belongs_to(i, rows)) continue;
      const auto own = std::find_if(effects[i].begin(), effects[i].end(),
                                    [parameter](const effect& e) { return e.parameter == parameter; });
      if (own == effects[i].end()) {
        effects[i].push_back({parameter, kind_of(s.quantity), size_at(s, data.sqrt_s[i])});
      } else {
        own->size = std::hypot(own->size, size_at(s, data.sqrt_s[i]));
      }
    }
  }

  void finish_per_point(const fit_data& data, int k) {
    for (int i = 0; i < data.size(); ++i) {
      if (const std::optional<double>& own = data.details(i).*kind_infos[k].own_size)
        own_sizes(i, k) = checked_size(k, *own);
    }
    if (own_sizes.col(k).maxCoeff() > 0) origins.push_back({kind_infos[k].name + std::string{", per point"}, {}, k});
  }

  std::vector<std::string> final_states_, groups_;
};

}  // namespace qqbar::detail
