// Uniform random numbers from any engine of the standard library.
#pragma once

#include <cstdint>
#include <limits>

#include <boost/random/uniform_int_distribution.hpp>

#include <qqbar/detail/math/scalar.hpp>

namespace qqbar::detail {

/// Numbers in (0, 1) from an engine, two from every 64 bits.
template <class Engine>
class uniform_source {
 public:
  explicit uniform_source(Engine& engine) : engine_{engine} {}

  QQBAR_INLINE double operator()() {
    bits_ = spare_ ? bits_ >> 32 : next_bits();
    spare_ = !spare_;
    return (static_cast<std::uint32_t>(bits_) + 0.5) * 0x1p-32;
  }

 private:
  QQBAR_INLINE std::uint64_t next_bits() {
    constexpr std::uint64_t all = std::numeric_limits<std::uint64_t>::max();
    if constexpr (Engine::min() == 0 && Engine::max() == all) return engine_();
    return boost::random::uniform_int_distribution<std::uint64_t>{0, all}(engine_);
  }

  Engine& engine_;
  std::uint64_t bits_ = 0;
  bool spare_ = false;
};

}  // namespace qqbar::detail
