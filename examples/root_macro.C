// root -l -b -q root_macro.C, with ROOT_INCLUDE_PATH set to the include folder.
#include <cstdio>
#include <vector>

#include <qqbar/beams.hpp>
#include <qqbar/qqbar.hpp>

void root_macro() {
  const qqbar::top<qqbar::order::n3lo> top;
  const qqbar::beams beams{qqbar::initial_state_radiation{}, qqbar::energy_spread::relative_per_beam(0.00186)};
  std::printf("%.6f %.6f %.6f\n", top.cross_section(344.), top.cross_sections_at(std::vector<double>(8, 344.))[0],
              qqbar::observed_cross_section(top, beams, 344));
}
