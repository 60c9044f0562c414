#include "../../interfaces/system/output_file.hpp"
#include "../generators.hpp"
#include "n2lo_table.hpp"
#include "nlo_table.hpp"

namespace generators {

using namespace nonresonant;

void write_nonresonant_nlo(const std::string& folder) {
  tool::write_whole_file(folder + "/nonresonant_nlo.hpp", nlo_table{}.header());
}

void write_nonresonant_n2lo(const std::string& folder) {
  check_scheme_constant();
  tool::write_whole_file(folder + "/nonresonant_n2lo.hpp", n2lo_header(scan_masses()));
}

nonresonant_sample nonresonant_point(double x, double sin2_weak, double t, double cos, double single_pole,
                                     double double_pole) {
  const slice::without_gluon point = slice{4, x, t}.at(cos, {single_pole, double_pole});
  return {with_couplings(point.tree, 4, x, sin2_weak, unpolarised),
          with_couplings(point.loop, 4, x, sin2_weak, unpolarised)};
}

std::array<double, 2> nonresonant_density(double x, double sin2_weak, double t) {
  const structures h = density(x, t);
  return {with_couplings(h, 4, x, sin2_weak, only_left), with_couplings(h, 4, x, sin2_weak, only_right)};
}

std::array<double, 2> tree_level_below_threshold(double x, double sin2_weak, double w) {
  const double s = square(2 - w * w), highest_t = square(1 - w * w);
  structures sum = structures::Zero();
  // The density vanishes like a square root at the highest t.
  for (const auto& [root, weight] : crowded_rule<8>(0, std::sqrt(highest_t - x))) {
    sum += 2 * root * weight * slice{s, x, highest_t - square(root)}.integrated().tree;
  }
  return {with_couplings(sum, s, x, sin2_weak, only_left), with_couplings(sum, s, x, sin2_weak, only_right)};
}

}  // namespace generators
