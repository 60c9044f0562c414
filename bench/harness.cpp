// qqbar-bench [GROUP...]: runs the named groups of measurements, or all.
#include "harness.hpp"

#include <gsl/gsl_sf_psi.h>
#include <sys/resource.h>

#include <algorithm>
#include <complex>
#include <cstdio>
#include <ctime>
#include <map>
#include <vector>

namespace bench {
namespace {

std::map<std::string, void (*)()>& groups() {
  static std::map<std::string, void (*)()> all;
  return all;
}

/// Of this process and of the programs that it has waited for. Other programs hardly disturb it.
double cpu_seconds() {
  timespec own{};
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &own);
  rusage children{};
  getrusage(RUSAGE_CHILDREN, &children);
  return own.tv_sec + 1e-9 * own.tv_nsec + children.ru_utime.tv_sec + children.ru_stime.tv_sec +
         1e-6 * (children.ru_utime.tv_usec + children.ru_stime.tv_usec);
}

double seconds(const std::function<void()>& work, long repeats) {
  const double start = cpu_seconds();
  for (long i = 0; i < repeats; ++i) work();
  return (cpu_seconds() - start) / repeats;
}

/// Batches of about a millisecond mostly fit between two interruptions by the system.
long repeats_per_batch(const std::function<void()>& work) {
  work();
  return std::max(1L, static_cast<long>(1e-3 / std::max(seconds(work, 1), 1e-8)));
}

/// The arguments 1 - lambda of a leading-order top scan from 5 GeV below to 5 GeV above threshold.
std::vector<std::complex<double>> digamma_arguments() {
  constexpr int count = 64;
  std::vector<std::complex<double>> arguments(count);
  for (int i = 0; i < count; ++i) {
    const std::complex<double> energy{-5 + 10.0 * i / count, 1.33};
    arguments[i] = 1.0 - 0.08 / std::sqrt(-energy / 173.0);
  }
  return arguments;
}

}  // namespace

group::group(const char* name, void (*run)()) { groups()[name] = run; }

void measure(const std::string& name, double budget, double units, const std::function<void()>& work) {
  const auto arguments = digamma_arguments();
  const std::function<void()> yardstick = [&] {
    for (const auto& z : arguments) {
      gsl_sf_result re, im;
      gsl_sf_complex_psi_e(z.real(), z.imag(), &re, &im);
      keep(im);
    }
  };
  const long work_repeats = repeats_per_batch(work), yardstick_repeats = repeats_per_batch(yardstick);
  double best_work = 1e300, best_yardstick = 1e300, spent = 0;
  for (int round = 0; round < 200 && (round < 3 || spent < 1); ++round) {
    best_yardstick = std::min(best_yardstick, seconds(yardstick, yardstick_repeats) / arguments.size());
    const double time = seconds(work, work_repeats);
    best_work = std::min(best_work, time / units);
    spent += time * work_repeats;
  }
  const double ratio = best_work / best_yardstick;
  std::printf("%-64s %10.4g Y %10.4g us", name.c_str(), ratio, best_work * 1e6);
  if (budget > 0) std::printf("   budget %-6g %s", budget, ratio <= budget ? "met" : "MISSED");
  std::printf("\n");
  std::fflush(stdout);
}

}  // namespace bench

int main(int argc, char** argv) {
  const std::vector<std::string> chosen(argv + 1, argv + argc);
  for (const std::string& name : chosen) {
    if (bench::groups().count(name) > 0) continue;
    std::fprintf(stderr, "qqbar-bench: group = %s, must be one of:", name.c_str());
    for (const auto& known : bench::groups()) std::fprintf(stderr, " %s", known.first.c_str());
    std::fprintf(stderr, "\n");
    return 2;
  }
  for (const auto& [name, run] : bench::groups()) {
    if (chosen.empty() || std::find(chosen.begin(), chosen.end(), name) != chosen.end()) run();
  }
}
