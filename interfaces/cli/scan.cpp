// qqbar scan
#include <algorithm>
#include <cmath>

#include "../system/parallel.hpp"
#include "collider.hpp"
#include "sweep.hpp"

namespace qqbar::cli {
namespace {

using numbers = std::vector<double>;

struct scan_plan {
  beams b;
  std::optional<scale_variation> scales;
  bool r_ratio, parts;

  std::vector<std::string> columns() const {
    std::vector<std::string> names{"sqrt_s_GeV", "cross_section_pb"};
    if (scales) names.insert(names.end(), {"band_low_pb", "band_high_pb"});
    if (r_ratio) names.emplace_back("r_ratio");
    if (parts)
      names.insert(names.end(), {"s_wave_pb", "p_wave_pb", "electroweak_pb", "nonresonant_pb", "isr_constant_pb"});
    return names;
  }

  /// One vector for each column.
  std::vector<numbers> evaluate(const runtime::model& model, const numbers& sqrt_s) const {
    std::vector<numbers> table{sqrt_s, model.observed(b, sqrt_s)};
    table.resize(columns().size());
    const std::vector<band<>> bands = scales ? model.scale_band(b, sqrt_s, *scales) : std::vector<band<>>{};
    for (std::size_t i = 0; i < sqrt_s.size() && table.size() > 2; ++i) {
      numbers row;
      if (scales) row = {bands[i].low, bands[i].high};
      if (r_ratio) row.push_back(model.common().r_ratio(sqrt_s[i]));
      if (parts) {
        const cross_section_parts<> p = model.common().parts(sqrt_s[i]);
        row.insert(row.end(), {p.s_wave, p.p_wave, p.electroweak, p.nonresonant, p.isr_constant});
      }
      for (std::size_t k = 0; k < row.size(); ++k) table[2 + k].push_back(row[k]);
    }
    return table;
  }
};

scan_plan plan_of(const arguments& args, bool is_top) {
  scan_plan plan{beams_of(args), std::nullopt, args.flag("r_ratio"), args.flag("parts")};
  args.only_with("r_ratio", !(plan.r_ratio && plan.b.has_effect()), "without beams");
  args.only_with("parts", !(plan.parts && plan.b.has_effect()), "without beams");
  if (args.flag("band") || args.has("band_mu") || args.has("band_mu_w")) {
    plan.scales = scale_variation{is_top ? scale_range{} : scale_range{3, 10}};
    if (const auto mu = args.pair("band_mu")) plan.scales->mu = {mu->first, mu->second};
    if (const auto mu_w = args.pair("band_mu_w")) plan.scales->mu_w = {mu_w->first, mu_w->second};
  }
  return plan;
}

/// Around the 1S peak of the last model; for bottom quarks the continuum.
numbers default_energies(const runtime::settings& s) {
  const runtime::model model{s};
  const double peak = 2 * std::get<double>(s.get("mass")) + model.common().energy_level(1);
  numbers sqrt_s(s.is_top() ? 37 : 17);
  for (std::size_t i = 0; i < sqrt_s.size(); ++i) {
    const auto step = static_cast<double>(i);
    sqrt_s[i] =
        s.is_top() ? std::round(peak) - 4 + step / 4 : (std::floor(20 * model.common().threshold()) + 1 + step) / 20;
  }
  return sqrt_s;
}

/// Records what is the same for all models, and warns of energies outside the valid range.
void add_summary(report& r, const arguments& args, const sweep& models, const scan_plan& plan, const numbers& sqrt_s,
                 const numbers& cuts) {
  const bool one_cut = std::equal(cuts.begin() + 1, cuts.end(), cuts.begin());
  record_beams(r, args, plan.b, one_cut ? runtime::value{cuts[0]} : runtime::value{});
  if (!one_cut) r.table.push_back({"lowest_energy_GeV"});
  for (std::size_t i = 0; !one_cut && i < cuts.size(); ++i)
    r.table.back().values.insert(r.table.back().values.end(), sqrt_s.size(), cuts[i]);
  if (plan.scales) r.record("band_mu", numbers{plan.scales->mu.low, plan.scales->mu.high});
  if (plan.scales && plan.scales->mu_w) {
    r.record("band_mu_w", numbers{plan.scales->mu_w->low, plan.scales->mu_w->high});
  }
  const auto [lowest, highest] = std::minmax_element(sqrt_s.begin(), sqrt_s.end());
  for (const std::size_t index : {std::size_t{0}, models.size() - 1}) {
    const runtime::model model{models.at(index)};
    const energy_range valid = model.common().valid_range();
    if (models.size() == 1 && r.results.size() < 2) {
      r.results.insert(r.results.end(), {{"pole_mass", model.common().pole_mass()},
                                         {"alpha_s_at_mu", model.common().alpha_s()},
                                         {"valid_from", valid.low},
                                         {"valid_to", valid.high}});
    }
    if (valid.contains(*lowest) && valid.contains(*highest)) continue;
    warn("the threshold expansion holds between " + detail::quantity(valid.low) + " and " +
         detail::quantity(valid.high, "GeV") + ", and the scan goes beyond");
    break;
  }
}

figure figure_of(const arguments& args, const sweep& models, const scan_plan& plan, const numbers& sqrt_s,
                 const report& r) {
  figure f = blank_figure(args, r, plan.b);
  if (args.has("data")) {
    const runtime::scan_file file = read_data(args);
    if (!file.points.empty() && !file.has_counts)
      throw std::invalid_argument{"qqbar: the data have no counts or cross sections to draw"};
    f.data = points_of(file);
  }
  const auto [lowest, highest] = std::minmax_element(sqrt_s.begin(), sqrt_s.end());
  const numbers x = drawing_energies(*lowest, *highest);
  f.curves.resize(models.size());
  // Many bands would hide each other, so only the last curve has one.
  const auto draw = [&](std::size_t index) {
    const bool last = index + 1 == models.size(), named = models.size() <= 8 || index == 0 || last;
    const auto table = scan_plan{plan.b, last ? plan.scales : std::nullopt, false, false}.evaluate(
        runtime::model{models.at(index)}, x);
    f.curves[index] = {named ? models.label(index) : "", x, table[1]};
    if (table.size() > 2) std::tie(f.curves[index].low, f.curves[index].high) = std::tie(table[2], table[3]);
  };
  detail::tool::parallel_for(progress_label(args, "figure"), models.size(), draw, thread_count(args));
  if (plan.scales) {
    f.band_label = "μ from " + detail::quantity(plan.scales->mu.low) + " to " +
                   detail::quantity(plan.scales->mu.high, "GeV") + (plan.scales->mu_w ? ", and μw" : "");
  }
  return f;
}

outcome run(const arguments& args) {
  const sweep models{args};
  const scan_plan plan = plan_of(args, models.at(0).is_top());
  const numbers sqrt_s = args.has("sqrt_s") ? args.range("sqrt_s") : default_energies(models.at(models.size() - 1));
  args.only_with("data", args.has("plot") || args.has("card"), "with --plot");
  if (args.has("plot")) detail::require_between("number of curves", static_cast<double>(models.size()), "", 1, 200);
  const std::vector<std::string> names = plan.columns();
  outcome out{models.blank_report("scan", sqrt_s.size(), names)};

  const std::size_t chunk = plan.scales           ? 32
                            : plan.b.has_effect() ? 512
                                                  : 16384,
                    chunks = (sqrt_s.size() + chunk - 1) / chunk;
  numbers cuts(models.size());
  const auto fill = [&](std::size_t job) {
    const std::size_t index = job / chunks, first = job % chunks * chunk;
    const runtime::model model{models.at(index)};
    const auto table =
        plan.evaluate(model, {sqrt_s.data() + first, sqrt_s.data() + std::min(first + chunk, sqrt_s.size())});
    for (std::size_t k = 0; k < names.size(); ++k) {
      std::copy(table[k].begin(), table[k].end(),
                &out.result.table[out.result.table.size() - names.size() + k].values[index * sqrt_s.size() + first]);
    }
    if (first == 0 && plan.b.has_effect()) cuts[index] = model.prepare(plan.b, {}).lowest_energy();
  };
  detail::tool::parallel_for(progress_label(args, "scan"), models.size() * chunks, fill, thread_count(args));
  add_summary(out.result, args, models, plan, sqrt_s, cuts);
  if (args.has("plot")) out.plot = figure_of(args, models, plan, sqrt_s, out.result);
  return out;
}

}  // namespace

command scan_command() {
  using kind = argument::kind;
  return {"scan", "cross sections over energies and parameters",
          joined({{"sqrt_s", "GeV", "energies: a list, or FIRST:LAST:STEP [around the peak]"},
                  {"band", "", "add the extrema under scale variation", kind::flag},
                  {"band_mu", "LOW:HIGH", "its range of mu [50:350; for bottom 3:10]"},
                  {"band_mu_w", "LOW:HIGH", "vary mu_w too"},
                  {"r_ratio", "", "add R", kind::flag},
                  {"parts", "", "add the S wave, P wave, electroweak and non-resonant parts", kind::flag},
                  {"data", "FILE", "measurements for the figure", kind::path},
                  {"covariance", "FILE", "of those cross sections, in pb^2", kind::path}},
                 {beam_options(), plot_options(), model_options()}),
          run};
}

}  // namespace qqbar::cli
