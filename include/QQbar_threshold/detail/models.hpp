// Each thread keeps its last model of each kind, so a scan written call by call prepares it once.
#pragma once

#include <array>
#include <memory>
#include <stdexcept>
#include <utility>

#include <qqbar/bottom.hpp>
#include <qqbar/top.hpp>

#include "../warnings.hpp"
#include "linkage.hpp"
#include "translation.hpp"

namespace QQbar_threshold {
inline namespace QQBAR_THRESHOLD_FUNCTIONS {
namespace last {

/// The model of the thread. Once that is destroyed, as in the destructors of static objects, it owns one of its own.
template <class Model>
class borrowed {
 public:
  explicit borrowed(const Model& kept) : model_{&kept} {}
  explicit borrowed(std::unique_ptr<const Model> own) : model_{own.get()}, own_{std::move(own)} {}

  const Model& operator*() const { return *model_; }
  const Model* operator->() const { return model_; }

 private:
  const Model* model_;
  std::unique_ptr<const Model> own_;
};

/// Each type of `translate` has a model of its own.
template <class Model, class Translate>
borrowed<Model> model(const std::array<double, 4>& numbers, order at, const options& opt, const Translate& translate) {
  thread_local bool has_ended = false;  // it has no destructor, and so outlives `known`
  struct memory {
    std::array<double, 4> numbers{};
    order at{};
    options opt;
    std::unique_ptr<const Model> model;

    ~memory() { has_ended = true; }
  };
  const auto prepared = [&] { return std::make_unique<const Model>(detail::configuration_of(at, opt), translate()); };
  if (has_ended) return borrowed<Model>{prepared()};

  thread_local memory known;
  if (!(known.model && known.numbers == numbers && known.at == at && detail::same(known.opt, opt))) {
    known.model = prepared();
    known.numbers = numbers;
    known.at = at;
    known.opt = opt;
  }
  return borrowed<Model>{*known.model};
}

inline borrowed<qqbar::any_top> decaying_top(top_scales s, top_properties top, order at, const options& opt) {
  return model<qqbar::any_top>({s.mu, s.mu_width, top.mass, top.width}, at, opt,
                               [&] { return detail::decaying_top(s, top, opt); });
}

inline borrowed<qqbar::any_top> stable_top(double mu, double mass, order at, const options& opt) {
  return model<qqbar::any_top>({mu, mass}, at, opt, [&] { return detail::stable_top(mu, mass, opt); });
}

inline borrowed<qqbar::any_bottom> continuum_bottom(double mu, double mass, order at, const options& opt) {
  return model<qqbar::any_bottom>({mu, mass}, at, opt, [&] { return detail::continuum_bottom(mu, mass, opt); });
}

inline borrowed<qqbar::any_bottom> stable_bottom(double mu, double mass, order at, const options& opt) {
  return model<qqbar::any_bottom>({mu, mass}, at, opt, [&] { return detail::stable_bottom(mu, mass, opt); });
}

/// Old programs catch std::out_of_range for an energy that cannot be evaluated.
template <class Evaluate>
double in_range(const Evaluate& evaluate) {
  try {
    return evaluate();
  } catch (const qqbar::energy_error& error) {
    throw std::out_of_range{error.what()};
  }
}

inline double cross_section(const qqbar::basic_model<double>& model, double sqrt_s) {
  const double value = in_range([&] { return model.cross_section(sqrt_s); });
  trust::check([&] { return model.warnings(&sqrt_s, 1, &value); });
  return value;
}

inline double r_ratio(const qqbar::basic_model<double>& model, double sqrt_s) {
  const double value = in_range([&] { return model.r_ratio(sqrt_s); });
  // Only a negative value is quoted, and must then be in pb.
  trust::check([&] { return value < 0 ? model.warnings(sqrt_s) : model.warnings(&sqrt_s, 1, &value); });
  return value;
}

template <class Model>
double asymmetry(const Model& model, double sqrt_s) {
  const double value = in_range([&] { return model.left_right_asymmetry(sqrt_s); });
  trust::check([&] { return model.warnings(sqrt_s); });
  return value;
}

inline double energy_level(const qqbar::basic_model<double>& model, int n) {
  const double value = model.energy_level(n);
  trust::check([&] { return model.level_warnings(n); });
  return value;
}

inline double residue(const qqbar::basic_model<double>& model, int n) {
  const double value = model.residue(n);
  trust::check([&] { return model.level_warnings(n); });
  return value;
}

}  // namespace last
}  // namespace QQBAR_THRESHOLD_FUNCTIONS
}  // namespace QQbar_threshold
