// The command line as a user waits for it, with the start of the program and the reading of its file.
#if defined(QQBAR_COMMAND)

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <stdexcept>

#include "harness.hpp"

namespace {

/// The least CPU time of several runs.
double seconds_of_command(const std::string& arguments) {
  const auto used = [] {
    rusage children{};
    getrusage(RUSAGE_CHILDREN, &children);
    return children.ru_utime.tv_sec + children.ru_stime.tv_sec +
           1e-6 * (children.ru_utime.tv_usec + children.ru_stime.tv_usec);
  };
  const std::string command = "exec '" QQBAR_COMMAND "' " + arguments + " --quiet >/dev/null";
  double least = 1e300;
  for (int run = 0; run < 7; ++run) {
    const double start = used();
    if (std::system(command.c_str()) != 0) throw std::runtime_error{"qqbar-bench: this failed: " + command};
    least = std::min(least, used() - start);
  }
  return least;
}

void measure_command_line() {
  const std::string path =
      std::filesystem::temp_directory_path() / ("qqbar-bench-" + std::to_string(getpid()) + ".tsv");
  std::ofstream file{path};
  file << "z_low z_high weight\n";
  constexpr int bins = 1000;
  for (int i = 0; i < bins; ++i)
    file << 0.9 + 0.1 * i / bins << ' ' << 0.9 + 0.1 * (i + 1) / bins << ' ' << std::pow(bins - i, -0.7) << '\n';
  file.close();

  const std::string scan = "scan --sqrt-s 340:346:0.25 --isr --spectrum '" + path + "' --mass ";
  const double one = seconds_of_command(scan + "171.5"), hundred = seconds_of_command(scan + "171.45:171.549:0.001");
  std::filesystem::remove(path);
  constexpr double budget = 3;
  std::printf("%-64s %10.4g   %10.4g us   budget %-6g %s\n",
              "command line, 100 masses through 1000 bins, over one mass", hundred / one, hundred * 1e6, budget,
              hundred / one <= budget ? "met" : "MISSED");
}

const bench::group command_line_group{"command_line", measure_command_line};

}  // namespace

#endif
