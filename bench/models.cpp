// The budgets of the prepared models.
#include <vector>

#include <qqbar/qqbar.hpp>

#include "harness.hpp"

namespace {

std::vector<double> energies(double low, double high) {
  std::vector<double> sqrt_s(256);
  for (std::size_t i = 0; i < sqrt_s.size(); ++i) sqrt_s[i] = low + (high - low) * (i + 0.5) / sqrt_s.size();
  return sqrt_s;
}

template <class Model>
void measure_points(const char* name, double budget, const Model& model, const std::vector<double>& sqrt_s) {
  bench::measure(name, budget, sqrt_s.size(), [&] {
    for (double q : sqrt_s) {
      bench::keep(q);
      auto sigma = model.cross_section(q);
      bench::keep(sigma);
    }
  });
}

template <class Model, class Parameters>
void measure_construction(const char* name, double budget, Parameters p, double sqrt_s) {
  bench::measure(name, budget, 1, [&] {
    bench::keep(p);
    auto sigma = Model{p}.cross_section(sqrt_s);
    bench::keep(sigma);
  });
}

void measure_arrays(const std::vector<double>& sqrt_s) {
  namespace detail = qqbar::detail;
  const qqbar::top<> top;
  const auto& shape = detail::model_access::shape_of(top);
  std::vector<double> out(sqrt_s.size());
  bench::measure("  in an array, without AVX2", 0.137, sqrt_s.size(), [&] {
    detail::array_path<detail::line_shape<double>>::portable(shape, sqrt_s.data(), sqrt_s.size(), out.data());
    bench::keep(out[0]);
  });
  if (!detail::has_avx2()) return;
  bench::measure("  in an array, with AVX2", 0.045, sqrt_s.size(), [&] {
    top.cross_section(sqrt_s.data(), sqrt_s.size(), out.data());
    bench::keep(out[0]);
  });
}

void measure_models() {
  const std::vector<double> scan = energies(340, 349);
  qqbar::top_parameters<> p;
  measure_points("N3LO top point, prepared model", 0.18, qqbar::top<>{p}, scan);
  measure_arrays(scan);
  measure_construction<qqbar::top<>>("constructing that model and one point", 5, p, 344);

  qqbar::top_parameters<> polarised, joined;
  polarised.polarisation_electron = -0.8;
  polarised.polarisation_positron = 0.3;
  measure_points("the same point with polarised beams", 0.18, qqbar::top<>{polarised}, scan);
  joined.continuum = true;
  measure_points("a point with continuum, above 363 GeV", 1, qqbar::top<>{joined}, energies(363, 595));
  measure_construction<qqbar::top<>>("  with construction", 0, joined, 365);
  measure_points("a point with version_2", 0, qqbar::top<>{qqbar::version_2(p)}, scan);

  using gradient = qqbar::dual<4>;
  using gradient_top = qqbar::top<>::rebind<gradient>;
  auto g = qqbar::scalar_cast<gradient>(p);
  g.mass.gradient[0] = g.width.gradient[1] = g.alpha_s.gradient[2] = g.yukawa_factor.gradient[3] = 1;
  measure_points("value and gradient in four parameters", 1.2, gradient_top{g}, scan);
  measure_construction<gradient_top>("  with construction", 0, g, 344);

  p.isr_constant = true;
  measure_points("top point with the constant of initial-state radiation", 0, qqbar::top<>{p}, scan);
  measure_points("top point far from threshold", 0, qqbar::top<>{}, energies(430, 500));

  const qqbar::bottom<> bottom;
  measure_points("N3LO bottom point", 0, bottom, energies(10.2, 12));
  bench::measure("  tenth moment", 0, 1, [&] {
    auto moment = bottom.moment(10);
    bench::keep(moment);
  });
  qqbar::bottom_parameters<> with_charm;
  with_charm.light_mass = 1;
  const qqbar::bottom<> slow{with_charm};
  measure_points("  point with a charm mass", 0, slow, {10.5});
  bench::measure("  level with a charm mass", 0, 1, [&] {
    double level = slow.energy_level(1);
    bench::keep(level);
  });
}

const bench::group models_group{"models", measure_models};

}  // namespace
