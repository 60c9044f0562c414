// Two or four doubles in one register, for the sums that -O2 does not vectorise by itself.
#pragma once

#include <cmath>
#include <cstring>

#if defined(__SSE2__)
#include <emmintrin.h>
#endif

#include <qqbar/detail/math/compiler.hpp>

namespace qqbar::detail {

using two_lanes = double __attribute__((vector_size(16)));
using four_lanes = double __attribute__((vector_size(32)));

QQBAR_INLINE two_lanes two_from(const double* first) {
  two_lanes lanes;
  std::memcpy(&lanes, first, sizeof lanes);
  return lanes;
}

QQBAR_INLINE double sum_of(two_lanes lanes) { return lanes[0] + lanes[1]; }

#if defined(QQBAR_ASKS_PROCESSOR)
/// The instruction is spelt out, since <immintrin.h> takes long to compile.
QQBAR_AVX2 inline void take_roots_with_avx2(double* values, int count) {
  QQBAR_UNROLL
  for (int i = 0; i < count; i += 4) {
    four_lanes lanes;
    std::memcpy(&lanes, values + i, sizeof lanes);
    asm("vsqrtpd %0, %0" : "+x"(lanes));
    std::memcpy(values + i, &lanes, sizeof lanes);
  }
}
#endif

/// `count` is a multiple of 4. std::sqrt may set errno, which keeps compilers from vectorising it.
QQBAR_INLINE void take_roots(double* values, int count, [[maybe_unused]] bool avx2) {
#if defined(QQBAR_ASKS_PROCESSOR)
  if (avx2) return take_roots_with_avx2(values, count);
#endif
#if defined(__SSE2__)
  for (int i = 0; i < count; i += 2) _mm_storeu_pd(values + i, _mm_sqrt_pd(_mm_loadu_pd(values + i)));
#else
  for (int i = 0; i < count; ++i) values[i] = std::sqrt(values[i]);
#endif
}

/// A linear combination of rows, whose length is a multiple of 16.
template <int MostRows>
struct row_sum {
  const double* row[MostRows];
  double weight[MostRows];
  int count = 0;

  void add(double factor, const double* values) {
    weight[count] = factor;
    row[count++] = values;
  }

  void write(double* result, int length) const { has_avx2() ? with_avx2(result, length) : portable(result, length); }

 private:
  QQBAR_NOINLINE void portable(double* result, int length) const { sum_in<two_lanes>(result, length); }
  QQBAR_AVX2 void with_avx2(double* result, int length) const { sum_in<four_lanes>(result, length); }

  template <class Lanes>
  QQBAR_INLINE void sum_in(double* result, int length) const {
    constexpr int width = sizeof(Lanes) / sizeof(double), registers = 16 / width;
    for (int first = 0; first < length; first += 16) {
      Lanes sum[registers] = {};
      for (int r = 0; r < count; ++r) {
        QQBAR_UNROLL
        for (int i = 0; i < registers; ++i) {
          Lanes values;
          std::memcpy(&values, row[r] + first + i * width, sizeof values);
          sum[i] += weight[r] * values;
        }
      }
      QQBAR_UNROLL
      for (int i = 0; i < registers; ++i) {
        const Lanes done = sum[i];
        std::memcpy(result + first + i * width, &done, sizeof done);
      }
    }
  }
};

}  // namespace qqbar::detail
