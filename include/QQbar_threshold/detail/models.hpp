// Each thread keeps its last model of each kind, so a scan written call by call prepares it once.
#pragma once

#include <array>
#include <stdexcept>
#include <utility>

#include <qqbar/bottom.hpp>
#include <qqbar/top.hpp>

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
inline double at_energy(const qqbar::detail::model<double>& model, double sqrt_s, bool as_ratio) {
  try {
    return as_ratio ? model.r_ratio(sqrt_s) : model.cross_section(sqrt_s);
  } catch (const qqbar::energy_error& error) {
    throw std::out_of_range{error.what()};
  }
}

}  // namespace last
}  // namespace QQBAR_THRESHOLD_FUNCTIONS
}  // namespace QQbar_threshold
