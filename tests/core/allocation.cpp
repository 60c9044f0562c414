// Evaluation allocates nothing. This file replaces the allocator of its test program by one that counts.
#include <cstdlib>
#include <new>

#include "../support/models.hpp"

namespace {
thread_local std::size_t allocations = 0;
}

QQBAR_NOINLINE void* operator new(std::size_t size, const std::nothrow_t&) noexcept {
  ++allocations;
  return std::malloc(size == 0 ? 1 : size);
}
QQBAR_NOINLINE void* operator new(std::size_t size) {
  if (void* memory = operator new(size, std::nothrow)) return memory;
  throw std::bad_alloc{};
}
QQBAR_NOINLINE void operator delete(void* memory) noexcept { std::free(memory); }
QQBAR_NOINLINE void operator delete(void* memory, std::size_t) noexcept { std::free(memory); }

TEST_CASE("a cross section allocates nothing, in any zone and with any optional term") {
  const auto [quark, options] =
      GENERATE(table<std::string, std::string>({{"top", "order=n3lo"},
                                                {"top", "scheme=ps;width=0.01;isr_constant=true"},
                                                {"top", "continuum=true"},
                                                {"top", "preset=version_2;isr_constant=true"},
                                                {"bottom", "light_mass=1"}}));
  const std::size_t at_start = allocations;
  const runtime::model owner = model_with(quark, options);
  const basic_model<double>& model = owner.common();
  std::vector<double> sqrt_s(40), out(40);
  for (std::size_t i = 0; i < sqrt_s.size(); ++i)
    sqrt_s[i] = model.threshold() * (1 + std::pow((static_cast<double>(i) - 14.3) / 30, 3));

  const std::size_t before = allocations;
  model.cross_section(sqrt_s.data(), sqrt_s.size(), out.data());
  for (std::size_t i = 0; i < sqrt_s.size(); ++i) out[i] += model.r_ratio(sqrt_s[i]);
  out[0] += model.parts(1.001 * model.threshold()).sum();
  const std::size_t after = allocations;
  CHECK(after == before);
  CHECK(before > at_start);
}
