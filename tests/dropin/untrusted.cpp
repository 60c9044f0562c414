// Two energies at which QQbar_threshold would have thrown. tests/interfaces/test_platforms.py reads both streams.
#include <QQbar_threshold.hpp>
#include <cstdio>

int main() {
  namespace QQt = QQbar_threshold;
  for (const double sqrt_s : {344, 34, 1000}) {
    std::printf("%g\n", QQt::ttbar_xsection(sqrt_s, {80, 350}, {171.5, 1.33}, QQt::N3LO));
  }
}
