#include <cstdio>

#include <qqbar/qqbar.hpp>

int main() {
  qqbar::top_parameters<> p;
  p.mass = 171.5;  // PS mass in GeV
  p.width = 1.33;
  const qqbar::top<qqbar::order::n3lo> top{p};
  for (int sqrt_s = 340; sqrt_s <= 348; sqrt_s += 2)
    std::printf("%d GeV  %.6f pb\n", sqrt_s, top.cross_section(sqrt_s));
}
