// What the parts of the C interface share.
#pragma once

#include <algorithm>
#include <cstdint>
#include <stdexcept>

#include "../table/model.hpp"
#include "guard.hpp"

struct qqbar_settings : qqbar::runtime::settings {
  using settings::settings;
};
struct qqbar_model : qqbar::runtime::model {
  using model::model;
};
struct qqbar_beams : qqbar::beams {};

namespace qqbar::runtime {

/// The handle is NULL after an error.
template <class Handle, class Make>
int created(Handle** handle, const Make& make) {
  return guarded([&] {
    *given("the address of the new handle", handle) = nullptr;
    *handle = make();
  });
}

/// Keeps them for qqbar_warning_topic and qqbar_warning_message, and returns their number.
std::size_t keep_warnings(const warning_list& list);

/// The caller's generator as a random engine.
class callback_engine {
 public:
  using result_type = std::uint32_t;

  callback_engine(double (*uniform)(void*), void* state) : uniform_{given("uniform", uniform)}, state_{state} {}

  static constexpr result_type min() { return 0; }
  static constexpr result_type max() { return UINT32_MAX; }

  result_type operator()() {
    const double number = uniform_(state_);
    qqbar::detail::require_between("number from uniform", number, "", 0, 1);
    if (++calls_ > 10000000)
      throw std::invalid_argument{"qqbar: uniform must give random numbers; no event was accepted"};
    return static_cast<result_type>(std::min(number * 0x1p32, 0x1p32 - 1));
  }

 private:
  double (*uniform_)(void*);
  void* state_;
  int calls_ = 0;
};

}  // namespace qqbar::runtime
