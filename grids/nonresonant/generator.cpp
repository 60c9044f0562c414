#include "../generators.hpp"
#include "../support/whole_file.hpp"
#include "n2lo_table.hpp"
#include "nlo_table.hpp"

namespace generators {

using namespace nonresonant;

void write_nonresonant_nlo(const std::string& folder) {
  tool::write_whole_file(folder + "/nonresonant_nlo.hpp", nlo_table{}.header());
}

void write_nonresonant_n2lo(const std::string& folder) {
  tool::write_whole_file(folder + "/nonresonant_n2lo.hpp", n2lo_header());
}

nonresonant_sample nonresonant_point(double x, double sin2_weak, double t, double cos, double single_pole,
                                     double double_pole) {
  const slice::without_gluon point = slice{4, x, t}.at(cos, {single_pole, double_pole});
  return {with_couplings(point.tree, 4, x, sin2_weak), with_couplings(point.loop, 4, x, sin2_weak)};
}

double nonresonant_density(double x, double sin2_weak, double t) {
  return with_couplings(density(x, t), 4, x, sin2_weak);
}

}  // namespace generators
