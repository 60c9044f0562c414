// Hints that plain -O2 needs to make small fixed loops fast.
#pragma once

#if defined(__GNUC__) && defined(__OPTIMIZE__) && !defined(__SANITIZE_ADDRESS__)
#define QQBAR_INLINE __attribute__((always_inline)) inline
#define QQBAR_UNROLL _Pragma("GCC unroll 8")
#else
#define QQBAR_INLINE inline
#define QQBAR_UNROLL
#endif

#if defined(__GNUC__)
#define QQBAR_NOINLINE __attribute__((noinline))
#else
#define QQBAR_NOINLINE
#endif
