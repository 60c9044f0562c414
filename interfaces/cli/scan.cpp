// qqbar scan
#include <algorithm>
#include <atomic>
#include <cmath>
#include <mutex>

#include "collider.hpp"
#include "data.hpp"
#include "scan_columns.hpp"
#include "sweep.hpp"

namespace qqbar::cli {
namespace {

/// The beams at some of the energies. The first model that needs them prepares them for all, and the last frees them.
class shared_beams {
 public:
  template <class Work>
  void use(const sweep& models, const beams& b, const std::vector<double>& sqrt_s, const Work& work) {
    if (models.size() == 1 || !b.has_effect()) return work(nullptr);
    if (const std::lock_guard lock{mutex_}; !prepared_)
      prepared_ = runtime::prepare_sweep(
          models.size(), [&](std::size_t i) { return models.at(i); }, b, sqrt_s);
    work(&*prepared_);
    if (++uses_ == models.size()) prepared_.reset();
  }

 private:
  std::mutex mutex_;
  std::optional<prepared_beams> prepared_;
  std::atomic<std::size_t> uses_{0};
};

/// Around the 1S peak of the last model; for bottom quarks the continuum.
std::vector<double> default_energies(const runtime::settings& s) {
  const runtime::model model{s};
  const double peak = 2 * std::get<double>(s.get("mass")) + model.common().energy_level(1);
  std::vector<double> sqrt_s(s.is_top() ? 37 : 17);
  for (std::size_t i = 0; i < sqrt_s.size(); ++i) {
    const auto step = static_cast<double>(i);
    sqrt_s[i] =
        s.is_top() ? std::round(peak) - 4 + step / 4 : (std::floor(20 * model.common().threshold()) + 1 + step) / 20;
  }
  return sqrt_s;
}

/// Fills the last columns of the report. Returns the cut of the beams for each model.
std::vector<double> fill_scan(report& r, const sweep& models, const scan_plan& plan,
                              const std::vector<double>& sqrt_s) {
  const std::size_t chunk = plan.scales ? 32 : plan.b.has_effect() ? 512 : 16384;
  std::vector<shared_beams> chunks((sqrt_s.size() + chunk - 1) / chunk);
  std::vector<double> cuts(models.size());
  const auto fill = [&](std::size_t index, std::size_t part) {
    const std::size_t first = part * chunk;
    const std::vector<double> own(sqrt_s.data() + first, sqrt_s.data() + std::min(first + chunk, sqrt_s.size()));
    const runtime::model model{models.at(index)};
    chunks[part].use(models, plan.b, own, [&](const prepared_beams* prepared) {
      const auto table = plan.evaluate(model, own, prepared);
      for (std::size_t k = 0; k < table.size(); ++k)
        std::copy(table[k].begin(), table[k].end(),
                  &r.table[r.table.size() - table.size() + k].values[index * sqrt_s.size() + first]);
    });
    if (part == 0) cuts[index] = model.lowest_energy(plan.b);
  };
  models.for_each("scan", chunks.size(), fill);
  return cuts;
}

/// Records what is the same for all models. A cut that is not becomes a column.
void add_scan_summary(report& r, const arguments& args, const sweep& models, const scan_plan& plan,
                      std::size_t energies, const std::vector<double>& cuts) {
  const bool one_cut = std::equal(cuts.begin() + 1, cuts.end(), cuts.begin());
  record_beams(r, args, plan.b, one_cut ? runtime::value{cuts[0]} : runtime::value{});
  if (!one_cut) r.table.push_back({"lowest_energy_GeV"});
  for (std::size_t i = 0; !one_cut && i < cuts.size(); ++i)
    r.table.back().values.insert(r.table.back().values.end(), energies, cuts[i]);
  if (plan.scales) r.record("band_mu", std::vector{plan.scales->mu.low, plan.scales->mu.high});
  if (plan.scales && plan.scales->mu_w)
    r.record("band_mu_w", std::vector{plan.scales->mu_w->low, plan.scales->mu_w->high});
  if (models.size() > 1) return;
  const runtime::model model{models.at(0)};
  const energy_range valid = model.common().valid_range();
  r.results.insert(r.results.end(), {{"pole_mass", model.common().pole_mass()},
                                     {"alpha_s_at_mu", model.common().alpha_s()},
                                     {"valid_from", valid.low},
                                     {"valid_to", valid.high}});
}

/// The even steps miss a peak in a wide scan, so the energies of the scan are added if they are few.
std::vector<double> curve_energies(const std::vector<double>& sqrt_s) {
  const auto [lowest, highest] = std::minmax_element(sqrt_s.begin(), sqrt_s.end());
  std::vector<double> x = drawing_energies(*lowest, *highest);
  if (*highest - *lowest > 20 && sqrt_s.size() <= 2000) x.insert(x.end(), sqrt_s.begin(), sqrt_s.end());
  std::sort(x.begin(), x.end());
  x.erase(std::unique(x.begin(), x.end()), x.end());
  return x;
}

void add_scan_curves(figure& f, const sweep& models, const scan_plan& plan, const std::vector<double>& x) {
  f.curves.resize(models.size());
  shared_beams shared;
  // Many bands would hide each other, so only the last curve has one.
  const auto draw = [&](std::size_t index, std::size_t) {
    const scan_plan own{plan.b, index + 1 == models.size() ? plan.scales : std::nullopt};
    shared.use(models, plan.b, x, [&](const prepared_beams* prepared) {
      const auto table = own.evaluate(runtime::model{models.at(index)}, x, prepared);
      f.curves[index] = {literal(models.label(index)), x, table[1]};
      if (own.scales) std::tie(f.curves[index].low, f.curves[index].high) = std::tie(table[2], table[3]);
    });
  };
  // The rows of the table have been warned of.
  warning_capture unused;
  models.for_each("figure", 1, draw);
  if (plan.scales) {
    f.band_label = "μ from " + detail::quantity(plan.scales->mu.low) + " to " +
                   detail::quantity(plan.scales->mu.high, "GeV") + (plan.scales->mu_w ? ", and μw" : "");
  }
}

data_points data_to_draw(const arguments& args) {
  for (const char* name : {"data", "covariance"})
    args.only_with(name, args.has("plot") || !args.typed(name), "with --plot");
  args.only_with("covariance", args.has("data"), "with --data");
  if (!args.has("data") || !args.has("plot")) return {};
  const runtime::scan_file file = read_data(args, runtime::scan_use::figure);
  if (!file.points.empty() && !file.has_counts)
    throw std::invalid_argument{"qqbar: the data have no counts or cross sections to draw"};
  return points_of(file);
}

outcome run_scan(const arguments& args) {
  const sweep models{args};
  const scan_plan plan = scan_plan_of(args, models.at(0));
  const std::vector<double> sqrt_s =
      args.has("sqrt_s") ? args.range("sqrt_s") : default_energies(models.at(models.size() - 1));
  const data_points data = data_to_draw(args);
  const std::vector<double> drawn = args.has("plot") ? curve_energies(sqrt_s) : std::vector<double>{};
  if (args.has("plot")) detail::require_between("number of curves", static_cast<double>(models.size()), "", 1, 200);
  outcome out{models.blank_report("scan", sqrt_s.size(), plan.columns())};
  const std::vector<double> cuts = fill_scan(out.result, models, plan, sqrt_s);
  add_scan_summary(out.result, args, models, plan, sqrt_s.size(), cuts);
  if (!args.has("plot")) return out;
  out.plot = blank_figure(args, out.result, plan.b);
  out.plot->data = data;
  add_scan_curves(*out.plot, models, plan, drawn);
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
                  {"asymmetry", "", "add the left-right asymmetry A_LR", kind::flag},
                  {"split", "", "with --continuum, add the shares of the threshold and outer results", kind::flag},
                  {"data", "FILE", "measurements for the figure", kind::path},
                  {"covariance", "FILE", "of those cross sections, in pb^2", kind::path}},
                 {beam_options(), plot_options(), model_options()}),
          run_scan};
}

}  // namespace qqbar::cli
