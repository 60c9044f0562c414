// The drop-in layer as version 1.0.0 had it, under C++11.
#include <QQbar_threshold.hpp>
#include <iostream>

int main() {
  using namespace QQbar_threshold;
  load_grid(grid_directory() + "ttbar_grid.tsv");
  options opt = version_1(top_options());
  opt.mass_scheme = {OneSshift};
  opt.production = S_wave_only;
  opt.beyond_QCD = SM::Higgs;
  opt.contributions.v_Coulomb = {{1, 0.5, 1}};
  opt.mW = 80.369;
  opt.derived_ultrasoft = true;
  std::cout.precision(9);
  std::cout << ttbar_xsection(344, {80, 350}, {172, 1.33}, N3LO, opt) << '\n'
            << ttbar_R_ratio(threshold() - 2, {80, 350}, {171.5, 1.33}, NNLO) << '\n'
            << bbbar_xsection(10.5, 4.5, 4.5, N3LO) << ' ' << bbbar_energy_level(2, 4.5, 4.5, N3LO) << '\n'
            << ttbar_residue(1, 80, 171.5, N3LO) << ' ' << bottom_pole_mass(4.5, 4.5, N3LO) << '\n'
            << top_width(80, 171.5, NLO) << ' ' << alpha_s_bottom(5) << ' ' << grid_range().Et_max << '\n'
            << modified_luminosity_function(0.5, ISR_log(344, alpha_mZ)) << '\n'
            << top_internal_settings(80, 171.5, N3LO).pole_mass << '\n';
}
