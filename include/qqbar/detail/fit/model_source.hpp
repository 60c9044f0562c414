// A model behind the interface of source.hpp: the only code of a fit that is compiled for each type of model.
#pragma once

#include <algorithm>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include <qqbar/beams.hpp>
#include <qqbar/detail/fit/source.hpp>
#include <qqbar/masses.hpp>
#include <qqbar/width.hpp>

namespace qqbar::detail {

template <class Model>
using parameters_of = std::decay_t<decltype(std::declval<const Model&>().parameters())>;

/// Whether the parameters are those of a top quark, or a user's extension of them.
template <class Model>
inline constexpr bool has_top_options = std::is_base_of_v<top_parameters<>, parameters_of<Model>>;

template <class Model>
using configuration_member = decltype(std::declval<Model>().configuration());
template <class Model>
using fit_warnings_member = decltype(std::declval<Model>().fit_warnings(std::vector<double>{}));

/// The tied width and the MSbar mass need the mass scheme too.
template <class Model>
inline constexpr bool has_top_scheme = has_top_options<Model>&& has<configuration_member, const Model&>;

/// Such as "ps at 20 GeV". A shift scheme has the mass of its insertion scheme.
inline std::string definition_of_mass(scheme s, const std::optional<double>& scale) {
  const std::string name{name_of(s).substr(0, name_of(s).find("_shift"))};
  if (has_subtraction_scale(s)) return name + " at " + quantity(scale.value_or(defaults::top_ps_scale), "GeV");
  return s == scheme::msbar_shift && scale ? name + " at " + quantity(*scale, "GeV") : name;
}

/// `Options` finds the free parameters: it has `directions`, the number of derivatives in one pass, and `in(p, k)`.
template <class Model, class Options>
class model_source final : public fit_source {
 public:
  /// Of `named` it takes the names and longest steps.
  model_source(Model model, Options options, const std::vector<model_parameter>& named, const qqbar::beams& b,
               const fit_settings& settings)
      : model_{std::move(model)},
        options_{std::move(options)},
        count_{static_cast<int>(named.size())},
        tied_{settings.standard_model_width} {
    if (!has_top_scheme<Model> && (tied_ || settings.msbar_mass)) {
      throw std::invalid_argument{
          "qqbar: standard_model_width and msbar_mass need a model with top parameters and a configuration"};
    }
    if constexpr (has_top_options<Model>) conversion_scale_ = model_.parameters().mu;
    parameters = named;
    beams = b;
    describe(settings);
  }

  model_source(const model_source& nominal, const variation& v, const fit_settings& settings)
      : fit_source{nominal},
        model_{nominal.varied_model(v)},
        options_{nominal.options_},
        count_{nominal.count_},
        tied_{nominal.tied_},
        conversion_scale_{nominal.conversion_scale_} {
    take_beams_and_table(v);
    describe(settings);
  }

  predictor prepare(const collisions& at, const std::vector<int>& moving) const override {
    return [self = *this, at, moving, prepared = prepared_for(model_at(starts()), at)](
               const std::vector<double>& values, model_values& out) mutable {
      self.evaluate(values, moving, at.by_helicity, out, [&](const auto& model) {
        auto observed = prepared.if_near(model);
        if (!observed) {
          prepared = self.prepared_for(model.with(scalar_cast<double>(model.parameters())), at);
          observed = prepared.if_near(model);
        }
        if (!observed) throw std::domain_error{"qqbar: the cross section changes from one call to the next"};
        return std::move(*observed);
      });
    };
  }

  double lowest_energy(const std::vector<double>& values) const override {
    return beams.has_effect() ? lowest_energy_of(model_at(values), beams) : 0;
  }

  energy_range accepted_range(const std::vector<double>& sqrt_s) const override {
    return limits_at(model_at(starts()), beams, sqrt_s).nominal;
  }

  double msbar_mass([[maybe_unused]] const std::vector<double>& values) const override {
    if constexpr (has_top_scheme<Model>) {
      top_parameters<> p = parameters_at(values);
      p.mu = conversion_scale_;
      return convert_mass(p, model_.configuration().scheme, scheme::msbar_shift, model_.configuration().order);
    }
    return 0;  // the constructor refuses this
  }

  warning_list warnings(const std::vector<double>& values, const std::vector<double>& sqrt_s,
                        const std::vector<double>& observed) const override {
    const auto model = model_at(values);
    warning_list list = observed_warnings(model, beams, sqrt_s, observed);
    if constexpr (has<fit_warnings_member, const Model&>) list.add(model.fit_warnings(sqrt_s));
    if constexpr (has_top_scheme<Model>) {
      if (tied_) list.add(tied_top_width_warnings<double>(model.parameters(), model.configuration().scheme));
    }
    return list;
  }

  std::shared_ptr<const fit_source> varied(const variation& v, const fit_settings& settings) const override {
    return std::make_shared<const model_source>(*this, v, settings);
  }

 private:
  using scalar = dual<Options::directions>;

  /// The source through which a long preparation of the beams can be stopped.
  template <class Base>
  struct polled_model : Base {
    const std::function<void()>& poll;

    void interruption_point() const {
      if (poll) poll();
    }
    polled_model with(const parameters_of<Model>& p) const { return {Base::with(p), poll}; }
  };

  prepared_beams prepared_for(const Model& model, const collisions& at) const {
    if constexpr (std::is_final_v<Model>) {
      return {model, beams, at.sqrt_s, at.spreads};
    } else {
      return {polled_model<Model>{model, poll_}, beams, at.sqrt_s, at.spreads};
    }
  }

  Model varied_model(const variation& v) const {
    parameters_of<Model> p = model_.parameters();
    if constexpr (has_top_options<Model>) {
      if (v.change) v.change(p);
      if (tied_ && p.width != model_.parameters().width)
        throw std::invalid_argument{"qqbar: standard_model_width is set, so the width must not be varied"};
    } else if (v.change) {
      throw std::invalid_argument{"qqbar: the variation " + v.name + " changes top parameters, which the model lacks"};
    }
    if (!v.configuration) return model_.with(p);
    if constexpr (std::is_constructible_v<Model, configuration, parameters_of<Model>>) {
      return Model(*v.configuration, p);
    } else {
      throw std::invalid_argument{"qqbar: the variation " + v.name +
                                  " has a configuration, so the model must be an any_top"};
    }
  }

  void describe(const fit_settings& settings) {
    poll_ = settings.poll;
    width_error_ = settings.width_error;
    has_width_parameter = settings.width_theory_error || width_error_ > 0;
    parameters.resize(count_);
    if (has_width_parameter) parameters.push_back({"theory of the width", 0, 0});
    parameters_of<Model> p = model_.parameters();
    for (int k = 0; k < count_; ++k) {
      model_parameter& own = parameters[k];
      own.start = options_.in(p, k);
      if (own.longest_step == 0) own.longest_step = own.start == 0 ? 0.3 : 0.3 * abs(own.start);
    }
    if constexpr (has_top_options<Model>) {
      narrowest_feature = 0;
      p = parameters_at(starts());
      polarisations = {p.polarisation_electron, p.polarisation_positron};
      narrowest_feature = p.width;
      if constexpr (has_top_scheme<Model>) {
        mass_definition = definition_of_mass(model_.configuration().scheme, p.scheme_scale);
        if (settings.width_theory_error)
          width_error_ = tied_top_width_error<double>(p, model_.configuration().scheme) / p.width;
      }
    }
  }

  std::vector<double> starts() const {
    std::vector<double> values;
    for (const model_parameter& p : parameters) values.push_back(p.start);
    return values;
  }

  template <class T>
  auto parameters_at(const std::vector<T>& values) const {
    auto p = scalar_cast<T>(model_.parameters());
    for (int k = 0; k < count_; ++k) options_.in(p, k) = values[k];
    if constexpr (has_top_options<Model>) {
      if constexpr (has_top_scheme<Model>) {
        if (tied_) p.width = tied_top_width<T>(p, model_.configuration().scheme);
      }
      if (has_width_parameter) p.width *= 1 + width_error_ * values.back();
      // Data that are far too high drive the width to zero, where each step needs ever more nodes.
      require_between("width", p.width, "GeV", narrowest_feature / 16, 100);
    }
    add_radiation_constant(p, beams);
    return p;
  }

  auto model_at(const std::vector<double>& values) const { return model_.with(parameters_at(values)); }

  /// As many passes over dual numbers as the moving parameters need.
  template <class Observe>
  void evaluate(const std::vector<double>& values, const std::vector<int>& moving, bool by_helicity, model_values& out,
                const Observe& observe) const {
    if (by_helicity && !has_top_options<Model>)
      throw std::invalid_argument{
          "qqbar: the data or the errors have polarisations, so the model must have top parameters"};
    const std::size_t length = values.size() + 1;
    for (std::size_t first = 0; first == 0 || first < moving.size(); first += Options::directions) {
      const int count = std::min(Options::directions, static_cast<int>(moving.size() - first));
      std::vector<scalar> seeded(values.begin(), values.end());
      for (int j = 0; j < count; ++j) seeded[moving[first + j]].gradient[j] = 1;
      const auto store = [&](const std::vector<scalar>& entries, std::vector<double>& table) {
        table.resize(entries.size() * length);
        for (std::size_t i = 0; i < entries.size(); ++i) {
          table[i * length] = entries[i].value;
          for (int j = 0; j < count; ++j) table[i * length + 1 + moving[first + j]] = entries[i].gradient[j];
        }
      };
      auto p = parameters_at(seeded);
      out.polarisations.resize(2 * length);
      if constexpr (has_top_options<Model>)
        store({p.polarisation_electron, p.polarisation_positron}, out.polarisations);
      for (int h = 0; h < (by_helicity ? 2 : 1); ++h) {
        if constexpr (has_top_options<Model>) {
          if (by_helicity) p.polarisation_positron = -(p.polarisation_electron = h == 0 ? -1.0 : 1.0);
        }
        store(observe(model_.with(p)), out.cross_sections[h]);
      }
    }
  }

  Model model_;
  Options options_;
  int count_;  ///< of the parameters that are options of the model
  bool tied_;
  std::function<void()> poll_;
  double width_error_ = 0, conversion_scale_ = 0;
};

/// The model over plain numbers, as a source.
template <class Model, class Options>
std::shared_ptr<const fit_source> make_source(const Model& model, Options options,
                                              const std::vector<model_parameter>& named, const beams& b,
                                              const fit_settings& settings) {
  auto plain = model.with(scalar_cast<double>(model.parameters()));
  return std::make_shared<const model_source<decltype(plain), Options>>(std::move(plain), std::move(options), named, b,
                                                                        settings);
}

}  // namespace qqbar::detail
