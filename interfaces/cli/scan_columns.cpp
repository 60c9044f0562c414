#include "scan_columns.hpp"

#include <array>

#include "collider.hpp"

namespace qqbar::cli {
namespace {

using scan_values = std::vector<double>;

/// Appends the members of `row(item)` as columns.
template <class Item, class Row>
void add_scan_columns(std::vector<scan_values>& table, const std::vector<Item>& items, const Row& row) {
  const std::size_t first = table.size();
  table.resize(first + std::tuple_size_v<decltype(row(items[0]))>);
  for (const Item& item : items) {
    std::size_t k = first;
    for (const double value : row(item)) table[k++].push_back(value);
  }
}

}  // namespace

std::vector<std::string> scan_plan::columns() const {
  std::vector<std::string> names{"sqrt_s_GeV", "cross_section_pb"};
  if (scales) names.insert(names.end(), {"band_low_pb", "band_high_pb"});
  if (r_ratio) names.emplace_back("r_ratio");
  if (parts)
    names.insert(names.end(), {"s_wave_pb", "p_wave_pb", "electroweak_pb", "nonresonant_pb", "isr_constant_pb"});
  if (asymmetry) names.emplace_back("left_right_asymmetry");
  if (continuum_error) names.emplace_back("continuum_relative_error");
  if (split) names.insert(names.end(), {"threshold_pb", "outer_pb", "outer_weight"});
  return names;
}

std::vector<scan_values> scan_plan::evaluate(const runtime::model& model, const scan_values& sqrt_s,
                                             const prepared_beams* prepared) const {
  std::vector<scan_values> table{sqrt_s, prepared != nullptr ? model.observed(*prepared) : model.observed(b, sqrt_s)};
  const warning_list central = model.warnings(b, sqrt_s, table[1]);
  warn(central);
  if (scales) {
    const std::vector<band<>> bands = model.scale_band(b, sqrt_s, *scales);
    add_scan_columns(table, bands, [](const band<>& own) { return std::array{own.low, own.high}; });
    warning_list further;
    for (const warning& w : model.warnings(b, sqrt_s, bands)) {
      if (!central.has(w.topic)) further.add(w);
    }
    warn(further);
  }
  if (r_ratio) add_scan_columns(table, sqrt_s, [&](double q) { return std::array{model.common().r_ratio(q)}; });
  if (parts) {
    add_scan_columns(table, sqrt_s, [&](double q) {
      const cross_section_parts<> p = model.common().parts(q);
      return std::array{p.s_wave, p.p_wave, p.electroweak, p.nonresonant, p.isr_constant};
    });
  }
  if (asymmetry) table.push_back(model.left_right_asymmetry(b, sqrt_s));
  if (continuum_error) table.push_back(model.continuum_error(b, sqrt_s));
  if (split) {
    add_scan_columns(table, model.split(b, sqrt_s), [](const continuum_split<>& s) {
      return std::array{s.threshold, s.outer, s.outer_weight};
    });
  }
  return table;
}

scan_plan scan_plan_of(const arguments& args, const runtime::settings& first) {
  scan_plan plan{beams_of(args)};
  const auto flag_without_beams = [&](const char* name) {
    args.only_with(name, !(args.flag(name) && plan.b.has_effect()),
                   "without beams, such as --isr, --spread-per-beam, --spread-sqrt-s or --spectrum");
    return args.flag(name) && !plan.b.has_effect();
  };
  plan.r_ratio = flag_without_beams("r_ratio");
  plan.parts = flag_without_beams("parts");
  plan.asymmetry = args.flag("asymmetry");
  plan.continuum_error = first.is_top() && first.top("").continuum;
  args.only_with("split", plan.continuum_error || !args.flag("split"), "with --continuum");
  plan.split = plan.continuum_error && args.flag("split");
  const bool has_band = args.has("band") ? args.flag("band") : args.has("band_mu") || args.has("band_mu_w");
  for (const char* name : {"band_mu", "band_mu_w"}) args.only_with(name, has_band, "with --band");
  if (has_band) {
    plan.scales = scale_variation{first.is_top() ? scale_range{} : scale_range{3, 10}};
    if (const auto mu = args.pair("band_mu", "GeV")) plan.scales->mu = {mu->first, mu->second};
    if (const auto mu_w = args.pair("band_mu_w", "GeV")) plan.scales->mu_w = {mu_w->first, mu_w->second};
  }
  return plan;
}

}  // namespace qqbar::cli
