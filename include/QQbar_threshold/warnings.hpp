// Numbers that should not be trusted. QQbar_threshold threw at the end of its grids, where this layer goes on.
#pragma once

#include "detail/linkage.hpp"

#if QQBAR_THRESHOLD_DEFINES
#include <atomic>
#include <cstdio>

#include <qqbar/warning.hpp>
#endif

namespace QQbar_threshold {

/// It may be called from any thread. docs/warnings.md lists the topics.
using warning_handler = void (*)(const char* topic, const char* message);

inline namespace QQBAR_THRESHOLD_FUNCTIONS {

/// By default the first warning of a program is one line on standard error. A handler gets every warning instead, and
/// `nullptr` silences them. Returns the handler that it replaces.
QQBAR_THRESHOLD_API warning_handler set_warning_handler(warning_handler handler);

#if QQBAR_THRESHOLD_DEFINES
namespace trust {

inline void print_first(const char* topic, const char* message);
inline std::atomic<warning_handler> handler{print_first};

/// It then retires, so that later calls need not look for warnings.
inline void print_first(const char*, const char* message) {
  warning_handler self = print_first;
  if (handler.compare_exchange_strong(self, nullptr)) {
    std::fprintf(stderr, "qqbar: warning: %s (further warnings are not shown)\n", message);
  }
}

/// `find()` gives a qqbar::warning_list.
template <class Find>
void check(const Find& find) {
  const warning_handler report = handler.load();
  if (report == nullptr) return;
  for (const qqbar::warning& w : find()) report(w.topic.c_str(), w.message.c_str());
}

}  // namespace trust

QQBAR_THRESHOLD_API warning_handler set_warning_handler(warning_handler handler) {
  return trust::handler.exchange(handler);
}
#endif

}  // namespace QQBAR_THRESHOLD_FUNCTIONS
}  // namespace QQbar_threshold
