// A model with the settings of a fit, checked against each other: all that a likelihood needs but the data.
#pragma once

#include <algorithm>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include <qqbar/detail/fit/options.hpp>
#include <qqbar/detail/fit/report.hpp>

namespace qqbar::detail {

inline std::optional<fitted_factor> factor_named(const std::string& name) {
  const std::size_t colon = name.find(':');
  for (const acts_on quantity : {acts_on::luminosity, acts_on::efficiency, acts_on::background}) {
    if (name.substr(0, colon) == kind_infos[kind_of(quantity)].name)
      return fitted_factor{quantity, colon == std::string::npos ? "" : name.substr(colon + 1)};
  }
  return std::nullopt;
}

/// Sorts free names into options of the model and the factors of the settings. A prior frees its parameter too.
inline options_by_name sort_free_names(const std::vector<std::string>& free, fit_settings& settings) {
  options_by_name options;
  const auto add = [&](const std::string& name) {
    const auto same = [&name](const fitted_factor& f) { return name_of(f) == name; };
    if (std::count(options.names.begin(), options.names.end(), name) > 0 ||
        std::any_of(settings.factors.begin(), settings.factors.end(), same)) {
      return false;
    }
    if (const std::optional<fitted_factor> factor = factor_named(name)) {
      settings.factors.push_back(*factor);
    } else {
      options.names.push_back(name);
    }
    return true;
  };
  for (const std::string& name : free) {
    if (!add(fit_name(name)))
      throw std::invalid_argument{"qqbar: the free parameter " + fit_name(name) + " is named twice"};
  }
  for (prior& constraint : settings.priors) add(constraint.parameter = fit_name(constraint.parameter));
  if (options.names.empty() && settings.factors.empty())
    throw std::invalid_argument{"qqbar: a fit needs a free parameter, such as mass, width, alpha_s or yukawa"};
  return options;
}

/// Adds the warnings of a varied prediction whose topics are not `known`, and whether it has another kind of mass.
inline void add_variation_warnings(warning_list& list, const warning_list& known, const std::string& name,
                                   const warning_list& own, const fit_source& nominal, const fit_source& varied) {
  for (const warning& w : own) {
    if (!known.has(w.topic)) list.add({w.topic, "with the variation " + name + ": " + w.message, w.count});
  }
  if (varied.mass_definition == nominal.mass_definition) return;
  list.add({"mass_definition", "the variation " + name + " changes the definition of the mass from " +
                                   nominal.mass_definition + " to " + varied.mass_definition +
                                   ", which moves the mass but is no error of it; compare the MSbar masses"});
}

class fit_setup {
 public:
  fit_setup(std::shared_ptr<const fit_source> source, fit_settings settings)
      : settings_{std::move(settings)}, sources_{std::move(source)} {
    name_parameters();
    for (const std::string& name : settings_.fixed) named_[index(name)].fixed = true;
    for (const prior& constraint : settings_.priors) add_prior(constraint);
    check_settings();
    for (const variation& v : settings_.variations) {
      sources_.push_back(sources_[0]->varied(v, settings_));
      if (const std::vector<int> moved = moved_by(*sources_.back()); !moved.empty()) {
        throw std::invalid_argument{"qqbar: the variation " + v.name + " changes " + named_[moved[0]].name +
                                    ", a parameter of the fit; give that a prior instead"};
      }
    }
  }

  const fit_source& source() const { return *sources_[0]; }
  const fit_settings& settings() const { return settings_; }

  /// Those that a report lists.
  std::vector<std::string> names(bool with_derived = true) const {
    std::vector<std::string> all;
    for (const shared_parameter& p : named_) {
      if (!p.is_nuisance) all.push_back(p.name);
    }
    if (with_derived && settings_.msbar_mass) all.emplace_back("msbar_mass");
    return all;
  }

  /// Among the shared parameters.
  int index(const std::string& name) const {
    const auto is_named = [&name](const shared_parameter& p) { return p.name == name || p.name == fit_name(name); };
    const auto found = std::find_if(named_.begin(), named_.end(), is_named);
    if (name == "msbar_mass" && settings_.msbar_mass) {
      throw std::invalid_argument{
          "qqbar: msbar_mass follows from the fitted parameters, so it cannot be held or have a prior; use the mass "
          "with scheme = msbar_shift"};
    }
    if (found == named_.end() || found->is_nuisance) index_of(names(false), name);  // it throws
    return static_cast<int>(found - named_.begin());
  }

  /// The same for one that must be able to move.
  int moving_index(const std::string& name) const {
    if (named_[index(name)].fixed) throw std::invalid_argument{"qqbar: parameter = " + name + ", must not be fixed"};
    return index(name);
  }

  fit_problem problem_for(const fit_data& data) const { return {data, settings_, named_, sources_}; }
  fit_setup with(const fit_settings& other) const { return {source().varied({}, other), other}; }

  /// With the prediction of a variation. If it changes a parameter that has a prior, the prior moves along; a parameter
  /// without one must stay unless only the `truth` of a forecast is meant.
  fit_setup varied(const variation& v, bool truth = false) const {
    const std::shared_ptr<const fit_source> other = source().varied(v, settings_);
    fit_settings own = settings_;
    for (const int k : moved_by(*other)) {
      if (!truth && !named_[k].fixed && named_[k].weight == 0)
        throw std::invalid_argument{"qqbar: " + named_[k].name +
                                    " is free, so varying it only moves the start of the fit"};
      for (prior& constraint : own.priors) {
        if (index(constraint.parameter) == k) constraint.value.reset();
      }
    }
    if (truth || own.variations.empty()) return {other, std::move(own)};
    // Nuisance parameters keep their direction. Counted from the varied prediction, they would undo the variation.
    own.variations.clear();
    fit_setup shifted{other, std::move(own)};
    shifted.settings_.variations = settings_.variations;
    shifted.sources_.insert(shifted.sources_.end(), sources_.begin() + 1, sources_.end());
    shifted.sources_.push_back(sources_[0]);
    return shifted;
  }

  reported_values quantities(const fit_problem& problem, const evaluation& e) const {
    return reported(problem.layout, source(), e.state, settings_.msbar_mass);
  }

  fit_report report(const fit_problem& problem, const evaluation& e, bool in_full) const {
    const reported_values own = quantities(problem, e);
    const std::vector<double> values = model_values_of(source(), e.state);
    fit_report r = report_of(problem, e, own);
    r.lowest_energy = source().lowest_energy(values);
    if (!in_full) return r;
    r.impacts = impacts_of(problem, e, own);
    r.warnings = warnings_of(problem, e, r);
    const warning_list nominal = source().warnings(values, problem.data.sqrt_s, r.fitted);
    r.warnings.add(nominal);
    for (std::size_t v = 1; v <= settings_.variations.size(); ++v) {
      add_variation_warnings(r.warnings, nominal, problem.layout.shared[problem.layout.first_variation + v - 1].name,
                             sources_[v]->warnings(values, problem.data.sqrt_s, r.fitted), source(), *sources_[v]);
    }
    return r;
  }

  fit_report fit(const fit_data& data, bool in_full) const {
    fit_problem problem = problem_for(data);
    return report(problem, problem.best_minimum(), in_full);
  }

  fit_report forecast(const fit_data& design, bool in_full) const {
    fit_problem problem = problem_for(design);
    evaluation e = problem.evaluate_valid(problem.start());
    e.chi2 = 0;
    return report(problem, e, in_full);
  }

  /// The observed cross section at the values of a report. Of the nuisance parameters only the tied width's enters.
  std::vector<double> curve(const fit_report& report, const std::vector<double>& sqrt_s, const row_details& row) const {
    if (sqrt_s.empty()) return {};
    const row_details beams_of_row{row.polarisation_electron, row.polarisation_positron, {}, {}, row.spread};
    const std::vector<double> ones(sqrt_s.size(), 1);
    const auto count = static_cast<std::ptrdiff_t>(source().parameters.size());
    fit_problem problem{measured_cross_sections{sqrt_s, ones, {}, ones, std::vector(sqrt_s.size(), beams_of_row)},
                        {},
                        {named_.begin(), named_.begin() + count},
                        {sources_[0]}};
    fit_state u = problem.start();
    for (int k = 0; k < count; ++k) {
      u.shared[k] =
          named_[k].is_nuisance ? report.pulls.at(0).value : report.values.at(index_of(report.names, named_[k].name));
    }
    const Eigen::VectorXd values = problem.evaluate(u).cross_sections;
    return {values.data(), values.data() + values.size()};
  }

 private:
  void name_parameters() {
    const std::vector<model_parameter>& own = source().parameters;
    for (const model_parameter& p : own) named_.push_back({p.name, p.start, p.longest_step, false, false, 0});
    if (source().has_width_parameter) named_.back() = {own.back().name};
    for (const fitted_factor& factor : settings_.factors) {
      if (!factor_named(name_of(factor))) {
        throw std::invalid_argument{"qqbar: fitted factor = " + name_of(factor) +
                                    ", must be on the luminosity, efficiency or background"};
      }
      named_.push_back({name_of(factor), 1, 0.5, false, false, 0});
    }
    for (std::size_t k = 0; k < named_.size(); ++k) {
      if (named_[k].is_nuisance || index(named_[k].name) == static_cast<int>(k)) continue;
      throw std::invalid_argument{"qqbar: the free parameter " + named_[k].name + " is named twice"};
    }
  }

  void add_prior(const prior& constraint) {
    shared_parameter& p = named_[index(constraint.parameter)];
    if (p.weight > 0 || p.fixed) {
      throw std::invalid_argument{"qqbar: " + p.name + " has a prior, so it must be neither fixed nor have another"};
    }
    p.centre = constraint.value.value_or(p.start);
    require_between(("error of the prior on " + p.name).c_str(), constraint.error, "", 1e-12, 1e6);
    require_between(("value of the prior on " + p.name).c_str(), p.centre, "", -1e6, 1e6);
    p.weight = 1 / square(constraint.error);
  }

  void check_settings() const {
    const auto refuse = [](const char* message) { throw std::invalid_argument{"qqbar: " + std::string{message}}; };
    const auto is_free_width = [](const shared_parameter& p) { return p.name == "width" && !p.fixed; };
    if (settings_.standard_model_width && std::any_of(named_.begin(), named_.end(), is_free_width))
      refuse("standard_model_width is set, so the width must not be free");
    require_between("width_error", settings_.width_error, "", 0, 0.2);
    if (settings_.width_error > 0 && settings_.width_theory_error)
      refuse("width_theory_error takes the estimate of the library, so width_error must not be given too");
    if ((settings_.width_error > 0 || settings_.width_theory_error) && !settings_.standard_model_width)
      refuse("an error of the tied width is given, so standard_model_width must be set");
    if (!source().beams.spread && (settings_.spread.correlated != 0 || settings_.spread.per_point != 0))
      refuse("an error of the spread is given, so the beams must have a spread; for that of rows give a systematic");
    all_systematics(settings_);
  }

  /// The parameters that start elsewhere in another source.
  std::vector<int> moved_by(const fit_source& other) const {
    std::vector<int> moved;
    for (int k = 0; k < static_cast<int>(other.parameters.size()); ++k) {
      if (other.parameters[k].start != source().parameters[k].start) moved.push_back(k);
    }
    return moved;
  }

  fit_settings settings_;
  std::vector<std::shared_ptr<const fit_source>> sources_;  ///< as `prediction` takes them
  std::vector<shared_parameter> named_;
};

}  // namespace qqbar::detail
