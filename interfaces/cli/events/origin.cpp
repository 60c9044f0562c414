// qqbar green --origin
#include "../../events/origin.hpp"

#include <algorithm>
#include <numeric>

#include "../collider.hpp"
#include "../sweep.hpp"
#include "commands.hpp"

namespace qqbar::cli {
namespace {

using insertion_list = std::vector<runtime::origin_insertion>;

insertion_list insertions_of(const arguments& args) {
  insertion_list list;
  for (const std::string& name : args.words("insertion", "total")) {
    if (name == "all") return {runtime::origin_insertions.begin(), runtime::origin_insertions.end()};
    list.push_back(runtime::insertion_named(name));
  }
  return list;
}

std::complex<double> sum_up_to(const terms_by_order& terms, int last) {
  return std::accumulate(terms.begin(), terms.begin() + last + 1, std::complex<double>{});
}

/// The imaginary part: of one insertion at each order, or of several at the order of the model.
figure origin_figure(const arguments& args, const sweep& models, const insertion_list& insertions,
                     const std::vector<double>& energies, const report& r) {
  const runtime::model model{models.single()};
  const auto [lowest, highest] = std::minmax_element(energies.begin(), energies.end());
  const std::vector<double> x = drawing_energies(*lowest, *highest);
  const std::vector<origin_green_terms> values = runtime::origin_terms(model, x);
  figure f = blank_figure(args, r, {});
  f.title = args.text("title").value_or("The Green function at the origin, without pole resummation");
  f.x_label = "E [GeV]";
  const int own = static_cast<int>(model.common().configuration().order);
  const bool by_order = insertions.size() == 1;
  f.y_label = by_order && insertions[0].terms == &origin_green_terms::p_wave ? "Im G [GeV^{4}]" : "Im G [GeV^{2}]";
  for (const runtime::origin_insertion& insertion : insertions) {
    if (!by_order && insertion.terms == &origin_green_terms::p_wave) continue;  // it has another unit
    for (int last = by_order ? 0 : own; last <= own; ++last) {
      curve c{literal(by_order ? std::array{"LO", "NLO", "N2LO", "N3LO"}.at(last) : insertion.name), x, {}};
      for (const origin_green_terms& g : values) c.y.push_back(sum_up_to(g.*insertion.terms, last).imag());
      f.curves.push_back(std::move(c));
    }
  }
  return f;
}

}  // namespace

outcome run_origin_green(const arguments& args) {
  const sweep models{args};
  const std::vector<double> energies = args.range("energy", "-5:5:1");
  const insertion_list insertions = insertions_of(args);
  std::vector<std::string> names{"energy_GeV", "insertion", "sum_re", "sum_im"};
  for (const std::string_view at : names_of(order{}))
    names.insert(names.end(), {std::string{at} + "_re", std::string{at} + "_im"});
  const auto rows_of_model = [&](const runtime::settings& s) {
    const runtime::model model{s};
    const std::vector<origin_green_terms> values = runtime::origin_terms(model, energies);
    warn(runtime::origin_warnings(model, energies));
    std::vector<double> rows;
    for (std::size_t e = 0; e < energies.size(); ++e) {
      for (std::size_t i = 0; i < insertions.size(); ++i) {
        const terms_by_order& terms = values[e].*insertions[i].terms;
        const std::complex<double> sum = sum_up_to(terms, 3);
        rows.insert(rows.end(), {energies[e], static_cast<double>(i), sum.real(), sum.imag()});
        for (const std::complex<double>& term : terms) rows.insert(rows.end(), {term.real(), term.imag()});
      }
    }
    return rows;
  };
  outcome out{models.tabulate("green", energies.size() * insertions.size(), names, rows_of_model)};
  out.result.record("origin", true);
  column& named = out.result.table[out.result.table.size() - names.size() + 1];
  for (const runtime::origin_insertion& insertion : insertions) named.labels.emplace_back(insertion.name);
  if (args.has("plot")) out.plot = origin_figure(args, models, insertions, energies, out.result);
  return out;
}

}  // namespace qqbar::cli
