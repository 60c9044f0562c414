// Under C++17 this layer is header-only. Under an older standard, or with QQBAR_COMPILED, the headers only declare, and
// libQQbar_threshold holds the definitions. docs/migration.md.
#pragma once

// Programs written for QQbar_threshold rely on its headers to include these.
#include <array>
#include <cmath>
#include <cstdlib>
#include <ostream>
#include <stdexcept>
#include <string>

// The inline namespace keeps an inline copy from replacing the library's function in a program that has both.
#if defined(QQBAR_THRESHOLD_LIBRARY)
#define QQBAR_THRESHOLD_DEFINES 1
#define QQBAR_THRESHOLD_API __attribute__((used, visibility("default"))) inline
#define QQBAR_THRESHOLD_FUNCTIONS compiled
#elif __cplusplus >= 201703L && !defined(QQBAR_COMPILED)
#define QQBAR_THRESHOLD_DEFINES 1
#define QQBAR_THRESHOLD_API inline
#define QQBAR_THRESHOLD_FUNCTIONS header_only
#else
#define QQBAR_THRESHOLD_DEFINES 0
#define QQBAR_THRESHOLD_API
#define QQBAR_THRESHOLD_FUNCTIONS compiled
#endif
