// Runs independent pieces of work on all cores, and shows the progress of long work.
#pragma once

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdio>
#include <exception>
#include <mutex>
#include <string>
#include <thread>
#include <utility>
#include <vector>

namespace qqbar::detail::tool {

/// Silent for the first second. A terminal then gets one line that is rewritten, a log a line every ten seconds.
class progress {
 public:
  /// An empty label shows nothing.
  progress(std::string label, std::size_t total) : label_{std::move(label)}, total_{total} {}
  progress(const progress&) = delete;
  progress& operator=(const progress&) = delete;
  ~progress() {
    if (shown_ && terminal_) std::fputs("\r\033[K", stderr);
  }

  void show(std::size_t done) {
    const double elapsed = std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
    if (label_.empty() || elapsed < next_) return;
    next_ = elapsed + (terminal_ ? 0.2 : 10);
    shown_ = true;
    std::fprintf(stderr, terminal_ ? "\r%s: %zu of %zu, %.0f s\033[K" : "%s: %zu of %zu, %.0f s\n", label_.c_str(),
                 done, total_, elapsed);
  }

 private:
  std::string label_;
  std::size_t total_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  double next_ = 1;
  bool terminal_ = isatty(STDERR_FILENO) != 0;
  bool shown_ = false;
};

/// At most those asked for, where 0 is all cores. Each thread reserves 72 MB of addresses for its stack and its heap,
/// so under a limit such as `ulimit -v` they get a third of it at most.
inline std::size_t usable_threads(unsigned wanted) {
  const std::size_t threads = wanted > 0 ? wanted : std::max(1U, std::thread::hardware_concurrency());
  rlimit limit{};
  if (getrlimit(RLIMIT_AS, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) return threads;
  return std::clamp<std::size_t>(limit.rlim_cur / (256UL << 20), 1, threads);
}

/// Calls `work(i)` for each i below `count`. If any throws, the error of the lowest i is rethrown.
template <class Work>
void parallel_for(const std::string& label, std::size_t count, const Work& work, unsigned threads = 0) {
  progress meter{label, count};
  std::atomic<std::size_t> next{0};
  std::mutex mutex;
  std::size_t done = 0, first_failure = count;
  std::exception_ptr failure;
  const auto run = [&] {
    for (std::size_t i = next++; i < count; i = next++) {
      try {
        work(i);
      } catch (...) {
        next = count;
        const std::lock_guard lock{mutex};
        if (i < first_failure) {
          first_failure = i;
          failure = std::current_exception();
        }
      }
      const std::lock_guard lock{mutex};
      meter.show(++done);
    }
  };
  std::vector<std::thread> others;
  const std::size_t wanted = std::min(usable_threads(threads), count);
  others.reserve(wanted);
  try {
    while (others.size() + 1 < wanted) others.emplace_back(run);
  } catch (const std::exception&) {
    // The system has no more threads, so those that have started do the work.
  }
  run();
  for (std::thread& thread : others) thread.join();
  if (failure) std::rethrow_exception(failure);
}

}  // namespace qqbar::detail::tool
