// The generators of include/qqbar/detail/tables, and samples of their work for the tests. They take long to compile, so
// they are a library.
#pragma once

#include <array>
#include <string>

namespace generators {

void write_universal(const std::string& folder);
void write_higgs_vertex(const std::string& folder);
void write_nonresonant_nlo(const std::string& folder);
void write_nonresonant_n2lo(const std::string& folder);

/// At threshold, with t the squared mass of b W+ and x = mW^2, in units m = 1.
struct nonresonant_sample {
  double tree, loop;
};
/// The squared amplitudes; `single_pole` and `double_pole` stand for 1/epsilon and its square.
nonresonant_sample nonresonant_point(double x, double sin2_weak, double t, double cos, double single_pole,
                                     double double_pole);
/// The order alpha_s of dR/dt, for a left-handed and a right-handed electron.
std::array<double, 2> nonresonant_density(double x, double sin2_weak, double t);
/// R over Gamma / m at tree level and sqrt(s) = 2 - w^2, for each of the two helicities.
std::array<double, 2> tree_level_below_threshold(double x, double sin2_weak, double w);

}  // namespace generators
