// Each thread keeps its last model of each kind, so a scan written call by call prepares it once.
#pragma once

#include <array>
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

/// Frees a thread's model when the thread ends. The pointer itself has no destructor and stays usable, since the
/// destructors of static objects run later and may still ask for a model.
template <class Entry>
struct cleanup {
  Entry*& entry;
  ~cleanup() { delete std::exchange(entry, nullptr); }
};

/// Each type of `translate` has a model of its own.
template <class Model, class Translate>
const Model& model(const std::array<double, 4>& numbers, order at, const options& opt, const Translate& translate) {
  struct entry {
    std::array<double, 4> numbers;
    order at;
    options opt;
    Model model;
  };
  thread_local entry* known = nullptr;
  if (known != nullptr && known->numbers == numbers && known->at == at && detail::same(known->opt, opt)) {
    return known->model;
  }
  thread_local bool cleanup_arranged = false;  // control must not reach a destroyed thread_local again
  if (!std::exchange(cleanup_arranged, true)) {
    thread_local const cleanup<entry> at_thread_end{known};
  }
  delete std::exchange(known, new entry{numbers, at, opt, Model{detail::configuration_of(at, opt), translate()}});
  return known->model;
}

inline const qqbar::any_top& decaying_top(top_scales s, top_properties top, order at, const options& opt) {
  return model<qqbar::any_top>({s.mu, s.mu_width, top.mass, top.width}, at, opt,
                               [&] { return detail::decaying_top(s, top, opt); });
}

inline const qqbar::any_top& stable_top(double mu, double mass, order at, const options& opt) {
  return model<qqbar::any_top>({mu, mass}, at, opt, [&] { return detail::stable_top(mu, mass, opt); });
}

inline const qqbar::any_bottom& continuum_bottom(double mu, double mass, order at, const options& opt) {
  return model<qqbar::any_bottom>({mu, mass}, at, opt, [&] { return detail::continuum_bottom(mu, mass, opt); });
}

inline const qqbar::any_bottom& stable_bottom(double mu, double mass, order at, const options& opt) {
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
