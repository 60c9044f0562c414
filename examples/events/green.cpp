#include <cstdio>

#include <qqbar/green_function.hpp>
#include <qqbar/top.hpp>

int main() {
  const qqbar::green_function g{qqbar::top<>{}, qqbar::colour::singlet};
  const std::complex<double> k = g.at(-2.5, qqbar::wave::s).vertex(20);
  std::printf("K = %.4f + %.4f i\n", k.real(), k.imag());

  const qqbar::green_table table{g};
  std::printf("weight %.2f\n", table.weight(2 * g.pole_mass() - 2.5, 20));
}
