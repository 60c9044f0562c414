// What each row expects for given parameters, with its derivatives. docs/fits.md, "Method".
#pragma once

#include <algorithm>
#include <array>
#include <map>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include <qqbar/detail/fit/nuisances.hpp>
#include <qqbar/detail/fit/source.hpp>
#include <qqbar/detail/fit/stencil.hpp>

namespace qqbar::detail {

/// Values of all parameters.
struct fit_state {
  Eigen::VectorXd shared;
  Eigen::MatrixXd own;  ///< points by kinds, in standard deviations
};

struct evaluation {
  fit_state state;
  Eigen::VectorXd cross_sections, expected;
  Eigen::MatrixXd slopes;      ///< of the expected values: rows by shared parameters
  Eigen::MatrixXd own_slopes;  ///< rows by the parameters of their point
  double chi2 = 0;
};

class prediction {
 public:
  /// `sources` are the nominal one, and one for each variation of the layout. If one more follows, the variations count
  /// from that one.
  prediction(const fit_data& data, const parameter_layout& layout,
             const std::vector<std::shared_ptr<const fit_source>>& sources)
      : model_parameters_{static_cast<int>(sources[0]->parameters.size())} {
    require_effects(data, layout, *sources[0]);
    place_intervals(data, layout, nullptr);
    try {
      prepare(data, layout, sources);
    } catch (const energy_error&) {
      // Either a point is refused, which this call reports, or only some of its shifted energies are.
      energy_range range = sources[0]->accepted_range(data.sqrt_s);
      for (const auto& source : sources) {
        const energy_range other = source->accepted_range(data.sqrt_s);
        range = {std::max(range.low, other.low), std::min(range.high, other.high)};
      }
      place_intervals(data, layout, &range);
      prepare(data, layout, sources);
    }
  }

  /// All but chi^2.
  evaluation operator()(const fit_data& data, const parameter_layout& layout, const fit_state& u) {
    const std::vector<double> values(u.shared.data(), u.shared.data() + model_parameters_);
    if (!is_current_ || values != current_) {
      is_current_ = false;
      for (branch& b : branches_) b.predict(values, b.values);
      current_ = values;
      is_current_ = true;
    }
    const int rows = data.size();
    evaluation e{u, Eigen::VectorXd(rows), Eigen::VectorXd(rows), Eigen::MatrixXd::Zero(rows, layout.size()),
                 Eigen::MatrixXd(rows, static_cast<int>(kind::count))};
    for (int i = 0; i < rows; ++i) fill_row(data, layout, i, e);
    return e;
  }

 private:
  using by_kind = std::array<double, kind::count>;

  /// The nominal prediction, or a variation.
  struct branch {
    predictor predict;
    std::vector<double> table_factors;  ///< of each point
    model_values values{};
  };

  /// An observed cross section and its derivatives in the parameters of the model, and in the shifts.
  struct response {
    std::vector<double> entry;
    by_kind by_shift{};
  };

  /// An error of something that no row has is a contradiction.
  void require_effects(const fit_data& data, const parameter_layout& layout, const fit_source& source) {
    by_kind largest{};
    bool polarised = false;
    for (int i = 0; i < data.size(); ++i) {
      const row_details& own = data.details(i);
      for (int k = 0; k < kind::count; ++k) largest[k] = std::max(largest[k], layout.total_size(i, k));
      by_helicity_ = by_helicity_ || own.polarisation_electron || own.polarisation_positron;
      own_spreads_ = own_spreads_ || own.spread;
      polarised = polarised || own.polarisation_electron.value_or(source.polarisations[0]) != 0 ||
                  own.polarisation_positron.value_or(source.polarisations[1]) != 0;
    }
    const bool polarisation_error = largest[kind::electron] + largest[kind::positron] > 0;
    const auto refuse = [](const std::string& what) {
      throw std::invalid_argument{"qqbar: an error of the " + what + " is given, so some row must have a " + what};
    };
    if (largest[kind::spread] > 0 && !own_spreads_ && !source.beams.spread) refuse("spread");
    if (largest[kind::background] > 0 && data.offset.maxCoeff() == 0) refuse("background");
    if (polarisation_error && !polarised) refuse("polarisation");
    by_helicity_ = by_helicity_ || polarisation_error;
    own_spreads_ = own_spreads_ || largest[kind::spread] > 0;
    feature_ = source.narrowest_feature > 0 ? source.narrowest_feature : data.sqrt_s[0] / 500;
  }

  void place_intervals(const fit_data& data, const parameter_layout& layout, const energy_range* range) {
    constexpr double least_spread = -0.9, negligible_product = 2e-3;
    energies_.clear();
    spreads_.clear();
    double energy_half = 0, spread_half = 0;
    bool centred = true;
    for (const std::vector<int>& rows : data.points) {
      double energy = 0, spread = 0;
      for (const int i : rows) {
        energy = std::max(energy, shift_reach * layout.total_size(i, kind::energy));
        spread = std::max(spread, shift_reach * layout.total_size(i, kind::spread));
      }
      const double q =
          data.sqrt_s[rows[0]];  // the ends of the range move with the mass, so they are kept at a distance
      energies_.push_back(shift_interval::between(range ? std::max(-energy, (range->low - q) / 2) : -energy,
                                                  range ? std::min(energy, (range->high - q) / 2) : energy));
      spreads_.push_back(shift_interval::between(std::max(-spread, least_spread), spread));
      energy_half = std::max(energy_half, energies_.back().half);
      spread_half = std::max(spread_half, spreads_.back().half);
      centred = centred && energies_.back().middle == 0 && spreads_.back().middle == 0;
    }
    // A Gaussian is analytic in its width up to a relative change of about 1, and then matters little.
    constexpr double spread_distance = 2;
    stencil_ = {chebyshev_axis::resolving(energy_half, feature_),
                chebyshev_axis::resolving(spread_half, spread_distance),
                !centred || energy_half / feature_ * spread_half > negligible_product};
  }

  /// Points that differ only in their polarisations need the beams once. It returns the first point of each such set.
  std::vector<std::size_t> share_stencils(const fit_data& data) {
    std::map<std::array<double, 6>, std::size_t> known;
    std::vector<std::size_t> distinct;
    stencil_of_.clear();
    for (std::size_t p = 0; p < data.points.size(); ++p) {
      const int row = data.points[p][0];
      const std::array<double, 6> key{data.sqrt_s[row],    data.details(row).spread.value_or(-1),
                                      energies_[p].middle, energies_[p].half,
                                      spreads_[p].middle,  spreads_[p].half};
      const auto [entry, is_new] = known.emplace(key, distinct.size());
      if (is_new) distinct.push_back(p);
      stencil_of_.push_back(entry->second);
    }
    return distinct;
  }

  void prepare(const fit_data& data, const parameter_layout& layout,
               const std::vector<std::shared_ptr<const fit_source>>& sources) {
    std::vector<int> moving;
    for (int k = 0; k < model_parameters_; ++k) {
      if (!layout.shared[k].fixed) moving.push_back(k);
    }
    branches_.clear();
    const std::vector<std::size_t> distinct = share_stencils(data);
    for (const auto& source : sources) {
      collisions at{{}, {}, by_helicity_};
      std::vector<double> factors;
      factors.reserve(data.points.size());
      for (const std::vector<int>& rows : data.points) factors.push_back(source->table_factor(data.sqrt_s[rows[0]]));
      for (const std::size_t p : distinct) {
        const int row = data.points[p][0];
        const std::optional<double>& own = data.details(row).spread;
        for (std::size_t j = 0; j < stencil_.size(); ++j) {
          const double q = at.sqrt_s.emplace_back(data.sqrt_s[row] + stencil_.energy_shift(j, energies_[p]));
          if (!own_spreads_) continue;
          const double spread = own ? *own : source->beams.spread ? source->beams.spread->at(q) : 0;
          at.spreads.push_back(spread * (1 + stencil_.spread_shift(j, spreads_[p])));
        }
      }
      branches_.push_back({source->prepare(at, moving), std::move(factors)});
    }
  }

  /// Opposite helicities annihilate, so sigma = [(1 - P-)(1 + P+) sigma_LR + (1 + P-)(1 - P+) sigma_RL] / 4.
  void respond(const branch& b, const row_details& own, int point, const by_kind& shift, response& out) const {
    const std::size_t length = model_parameters_ + 1;
    out.entry.assign(length, 0);
    out.by_shift = {};
    const double *of_electron = b.values.polarisations.data(), *of_positron = of_electron + length;
    const double electron = own.polarisation_electron.value_or(of_electron[0]),
                 positron = own.polarisation_positron.value_or(of_positron[0]);
    double by_electron = 0, by_positron = 0;
    for (int h = 0; h < (by_helicity_ ? 2 : 1); ++h) {
      const double sign = h == 0 ? -1 : 1, factor = b.table_factors[point];
      const double electrons = (1 + sign * electron * (1 + shift[kind::electron])) / 2,
                   positrons = (1 - sign * positron * (1 + shift[kind::positron])) / 2;
      const double share = factor * (by_helicity_ ? electrons * positrons : 1);
      const double* entry = &b.values.cross_sections[h][stencil_of_[point] * stencil_.size() * length];
      double sigma = 0;
      for (const stencil::weight& w : weights_) {
        for (std::size_t k = 0; k < length; ++k) out.entry[k] += share * w.value * entry[k];
        out.by_shift[kind::energy] += share * w.by_energy * entry[0];
        out.by_shift[kind::spread] += share * w.by_spread * entry[0];
        sigma += factor * w.value * entry[0];
        entry += length;
      }
      by_electron += sign / 2 * positrons * sigma;
      by_positron -= sign / 2 * electrons * sigma;
    }
    if (!by_helicity_) return;
    out.by_shift[kind::electron] = by_electron * electron;
    out.by_shift[kind::positron] = by_positron * positron;
    for (std::size_t k = 1; k < length; ++k) {
      if (!own.polarisation_electron) out.entry[k] += by_electron * (1 + shift[kind::electron]) * of_electron[k];
      if (!own.polarisation_positron) out.entry[k] += by_positron * (1 + shift[kind::positron]) * of_positron[k];
    }
  }

  /// Each variation adds its parameter times its difference from the nominal prediction.
  const response& varied_response(const fit_data& data, const parameter_layout& layout, int i, const by_kind& shift,
                                  evaluation& e) {
    const int point = data.point_of[i];
    stencil_.weights_at(shift[kind::energy], energies_[point], shift[kind::spread], spreads_[point], weights_);
    respond(branches_[0], data.details(i), point, shift, nominal_);
    if (branches_.size() == 1) return nominal_;
    sum_ = nominal_;
    const std::size_t variations = layout.size() - layout.first_variation;
    if (branches_.size() > variations + 1) respond(branches_.back(), data.details(i), point, shift, nominal_);
    for (std::size_t v = 1; v <= variations; ++v) {
      respond(branches_[v], data.details(i), point, shift, other_);
      const int parameter = layout.first_variation + static_cast<int>(v) - 1;
      const double amount = e.state.shared[parameter];
      for (int k = 0; k <= model_parameters_; ++k) sum_.entry[k] += amount * (other_.entry[k] - nominal_.entry[k]);
      for (int k = 0; k < kind::count; ++k) sum_.by_shift[k] += amount * (other_.by_shift[k] - nominal_.by_shift[k]);
      e.slopes(i, parameter) = other_.entry[0] - nominal_.entry[0];
    }
    return sum_;
  }

  void fill_row(const fit_data& data, const parameter_layout& layout, int i, evaluation& e) {
    const std::vector<effect>& effects = layout.effects[i];
    const auto factor_without = [&](int k, int left_out) {
      double product = 1;
      for (const effect& f : effects) {
        if (f.is_factor && f.kind == k && f.parameter != left_out) product *= e.state.shared[f.parameter];
      }
      return product;
    };
    by_kind shift;
    for (int k = 0; k < kind::count; ++k) shift[k] = layout.own_sizes(i, k) * e.state.own(data.point_of[i], k);
    for (const effect& f : effects) shift[f.kind] += f.is_factor ? 0 : f.size * e.state.shared[f.parameter];
    const auto multiplier = [&](int k) { return factor_without(k, -1) * (1 + shift[k]); };

    const response& r = varied_response(data, layout, i, shift, e);
    const double sigma = e.cross_sections[i] = r.entry[0], luminosity = multiplier(kind::luminosity);
    const double signal = data.scale[i] * multiplier(kind::efficiency), per_sigma = luminosity * signal;
    const double per_luminosity = signal * sigma + data.offset[i] * multiplier(kind::background);
    e.expected[i] = luminosity * per_luminosity;

    by_kind by_multiplier;
    for (int k = 0; k < kind::count; ++k) by_multiplier[k] = per_sigma * r.by_shift[k];
    by_multiplier[kind::luminosity] = per_luminosity;
    by_multiplier[kind::efficiency] = luminosity * data.scale[i] * sigma;
    by_multiplier[kind::background] = luminosity * data.offset[i];
    for (int k = 0; k < model_parameters_; ++k) e.slopes(i, k) = per_sigma * r.entry[k + 1];
    for (int k = layout.first_variation; k < layout.size(); ++k) e.slopes(i, k) *= per_sigma;
    for (const effect& f : effects) {
      e.slopes(i, f.parameter) =
          by_multiplier[f.kind] * factor_without(f.kind, f.parameter) * (f.is_factor ? 1 + shift[f.kind] : f.size);
    }
    for (int k = 0; k < kind::count; ++k)
      e.own_slopes(i, k) = by_multiplier[k] * factor_without(k, -1) * layout.own_sizes(i, k);
  }

  int model_parameters_;
  bool by_helicity_ = false, own_spreads_ = false, is_current_ = false;
  double feature_ = 0;
  stencil stencil_;
  std::vector<shift_interval> energies_, spreads_;  ///< of each point
  std::vector<std::size_t> stencil_of_;             ///< of each point: its place among the collisions
  std::vector<branch> branches_;
  std::vector<double> current_;  ///< the parameters for which the branches hold their values
  std::vector<stencil::weight> weights_;
  response nominal_, other_, sum_;
};

}  // namespace qqbar::detail
