// The budgets of mass conversions, running and the sum rule.
#include <qqbar/alpha_s.hpp>
#include <qqbar/running.hpp>
#include <qqbar/sum_rule.hpp>
#include <qqbar/width.hpp>

#include "harness.hpp"

namespace {

/// `work(input)` gives a number, and cannot know its input.
template <class Input, class Work>
void measure_with(const char* name, double budget, Input input, const Work& work) {
  bench::measure(name, budget, 1, [&] {
    bench::keep(input);
    double result = work(input);
    bench::keep(result);
  });
}

void measure_masses() {
  using qqbar::scheme;
  const qqbar::top_parameters<> top;
  const qqbar::bottom_parameters<> bottom;
  const auto to_ps = [](const auto& p) { return qqbar::convert_mass(p, scheme::pole, scheme::ps); };
  const auto to_msbar = [](const auto& p) { return qqbar::convert_mass(p, scheme::ps, scheme::msbar_shift); };
  measure_with("pole to PS mass, top", 4, top, to_ps);
  measure_with("  bottom", 4, bottom, to_ps);
  measure_with("PS to MSbar mass, top", 10, top, to_msbar);
  measure_with("  bottom", 10, bottom, to_msbar);
  measure_with("MSbar to MSR mass, with R evolution", 0, top,
               [](const auto& p) { return qqbar::convert_mass(p, scheme::msbar_shift, scheme::msr_natural); });
  measure_with("coupling of a top model", 0, top, [](const auto& p) { return qqbar::alpha_s(p); });
  measure_with("m_b(125 GeV) at five loops", 0, 4.18, [](double mass) { return qqbar::running<>{}.mass({mass}, 125); });
  measure_with("complete top width", 0, top, [](const auto& p) { return qqbar::tied_top_width(p); });

  const auto from_moment = [](const auto& p) {
    return qqbar::mass_from_moment(qqbar::bottom<>{p}, {10, 0.2648, 0.0036}).mass;
  };
  measure_with("bottom mass from a moment", 0, bottom, from_moment);
  measure_with("  with a charm mass", 100000, qqbar::sum_rule_parameters(), from_moment);
}

const bench::group masses_group{"masses", measure_masses};

}  // namespace
