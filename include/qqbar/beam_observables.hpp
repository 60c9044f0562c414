/// @file
/// The asymmetry and the shares of the continuum, as a collider observes them. docs/beams.md.
#pragma once

#include <cstddef>
#include <vector>

#include <qqbar/beams.hpp>
#include <qqbar/breakdown.hpp>

namespace qqbar {
namespace detail {

/// A part of the cross section of a model, as a source with the cut of that model.
template <class Model, class Part>
struct part_of_model {
  const Model& model;
  Part part;

  auto cross_section(double sqrt_s) const { return part(model, sqrt_s); }
  const auto& parameters() const { return model.parameters(); }
  auto threshold() const { return model.threshold(); }
  auto valid_range() const { return model.valid_range(); }
  auto lowest_valid_energy() const { return model.lowest_valid_energy(); }
};

template <class Model>
auto observed_part(const Model& given, const beams& b, const std::vector<double>& sqrt_s,
                   scalar_of<Model> (*part)(const Model&, double)) {
  return with_radiation_constant(given, b, [&](const Model& model) {
    return observed_cross_sections(part_of_model<Model, decltype(part)>{model, part}, b, sqrt_s);
  });
}

/// Refuses an energy at which the beams leave nothing to compare with.
template <class T>
T share_of(const T& part, const T& whole, double sqrt_s) {
  if (whole == 0)
    reject<energy_error>("sqrt_s", sqrt_s, "GeV", "above the lowest energy for a ratio of cross sections");
  return part / whole;
}

}  // namespace detail

/// A_LR of the observed cross sections of a top model, whatever its own polarisations.
template <class Model>
auto observed_left_right_asymmetry(const Model& model, const beams& b, const std::vector<double>& sqrt_s) {
  const auto for_helicity = [&](double helicity) {
    auto p = model.parameters();
    p.polarisation_electron = helicity;
    p.polarisation_positron = 0;
    return observed_cross_sections(model.with(p), b, sqrt_s);
  };
  auto asymmetry = for_helicity(-1);
  const auto right = for_helicity(1);
  for (std::size_t i = 0; i < sqrt_s.size(); ++i) {
    asymmetry[i] = detail::share_of(asymmetry[i] - right[i], asymmetry[i] + right[i], sqrt_s[i]);
  }
  return asymmetry;
}

/// `split` of a top model after the beams. `outer_weight` is the mean of that weight over the observed events.
template <class Model>
auto observed_split(const Model& model, const beams& b, const std::vector<double>& sqrt_s) {
  using T = detail::scalar_of<Model>;
  const auto total = observed_cross_sections(model, b, sqrt_s);
  const auto outer =
      detail::observed_part<Model>(model, b, sqrt_s, [](const Model& m, double q) { return m.split(q).outer; });
  const auto weighted = detail::observed_part<Model>(model, b, sqrt_s, [](const Model& m, double q) {
    const continuum_split<T> own = m.split(q);
    return own.outer_weight * own.total;
  });
  std::vector<continuum_split<T>> splits(sqrt_s.size());
  for (std::size_t i = 0; i < splits.size(); ++i) {
    splits[i] = {total[i] - outer[i], outer[i], detail::share_of(weighted[i], total[i], sqrt_s[i]), total[i]};
  }
  return splits;
}

/// `continuum_error` of a top model after the beams, taken as fully correlated between energies.
template <class Model>
std::vector<double> observed_continuum_error(const Model& model, beams b, const std::vector<double>& sqrt_s) {
  const auto total = observed_cross_sections(model, b, sqrt_s);
  b.tolerance = 1e-4;  // ample for an estimate, which has kinks
  const auto in_pb = detail::observed_part<Model>(
      model, b, sqrt_s, [](const Model& m, double q) { return m.continuum_error(q) * m.cross_section(q); });
  std::vector<double> errors(sqrt_s.size());
  for (std::size_t i = 0; i < errors.size(); ++i) errors[i] = value_of(detail::share_of(in_pb[i], total[i], sqrt_s[i]));
  return errors;
}

}  // namespace qqbar
