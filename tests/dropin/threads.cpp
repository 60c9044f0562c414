// A scale variation with one thread for each energy, header-only and under ThreadSanitizer. It has no Catch2, whose
// assertions are not thread safe.
#include <QQbar_threshold.hpp>
#include <cstdio>
#include <future>
#include <vector>

namespace {

namespace QQt = QQbar_threshold;

double work(double sqrt_s) {
  QQt::load_grid(QQt::grid_directory() + "ttbar_grid.tsv");
  double sum = QQt::grid_range().Et_max;
  for (int mu = 50; mu <= 350; mu += 5) sum += QQt::ttbar_xsection(sqrt_s, {1.0 * mu, 350}, {171.5, 1.33}, QQt::N3LO);
  QQt::options with_charm = QQt::bottom_options();
  with_charm.ml = 1;
  with_charm.double_light_insertion = true;
  return sum + QQt::bbbar_energy_level(1, sqrt_s / 75, 4.5, QQt::N2LO, with_charm);
}

}  // namespace

int main() {
  std::vector<std::future<double>> results(45);
  for (std::size_t i = 0; i < results.size(); ++i) results[i] = std::async(std::launch::async, work, 340 + 0.2 * i);
  int different = 0;
  for (std::size_t i = 0; i < results.size(); ++i) different += results[i].get() != work(340 + 0.2 * i);
  std::printf("%d of %zu parallel results differ from the serial ones\n", different, results.size());
  return different;
}
