// A scale variation with one thread for each energy, and calls while a thread or the program ends. It is header-only
// and runs under ThreadSanitizer, which also sees freed memory. It has no Catch2, whose assertions are not thread safe.
#include <QQbar_threshold.hpp>
#include <cstdio>
#include <cstdlib>
#include <future>
#include <thread>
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

/// It exists before the first call, so it is destroyed after all that the library has set up.
struct last_caller {
  double expected = 0;

  ~last_caller() {
    if (work(344) == expected) return;
    std::fputs("a call from a destructor gives another result\n", stderr);
    std::_Exit(1);
  }
};

last_caller at_exit;

}  // namespace

int main() {
  std::vector<std::future<double>> results(45);
  for (std::size_t i = 0; i < results.size(); ++i) results[i] = std::async(std::launch::async, work, 340 + 0.2 * i);
  int different = 0;
  for (std::size_t i = 0; i < results.size(); ++i) different += results[i].get() != work(340 + 0.2 * i);
  std::printf("%d of %zu parallel results differ from the serial ones\n", different, results.size());

  at_exit.expected = work(344);
  std::thread{[] {
    thread_local last_caller at_thread_end;
    at_thread_end.expected = work(344);
  }}.join();
  return different;
}
