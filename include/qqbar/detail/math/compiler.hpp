// Hints that plain -O2 needs to make small fixed loops fast.
#pragma once

#if defined(__GNUC__) && defined(__OPTIMIZE__) && !defined(__SANITIZE_ADDRESS__)
#define QQBAR_INLINE __attribute__((always_inline)) inline
#define QQBAR_UNROLL _Pragma("GCC unroll 8")
#define QQBAR_UNROLL_LONG _Pragma("GCC unroll 24")
#else
#define QQBAR_INLINE inline
#define QQBAR_UNROLL
#define QQBAR_UNROLL_LONG
#endif

#if defined(__GNUC__)
#define QQBAR_NOINLINE __attribute__((noinline))
#define QQBAR_RARE __attribute__((noinline, cold))  // optimised for size, which compiles faster
#else
#define QQBAR_NOINLINE
#define QQBAR_RARE
#endif

/// A function marked QQBAR_AVX2 may only be called if has_avx2(). ROOT's interpreter cannot ask the processor.
#if defined(__x86_64__) && defined(__GNUC__) && !defined(__CLING__)
#define QQBAR_ASKS_PROCESSOR
#define QQBAR_AVX2 __attribute__((target("avx2,fma"), noinline))
#else
#define QQBAR_AVX2
#endif

namespace qqbar::detail {

inline bool has_avx2() {
#if defined(QQBAR_ASKS_PROCESSOR)
  return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
#else
  return false;
#endif
}

}  // namespace qqbar::detail
