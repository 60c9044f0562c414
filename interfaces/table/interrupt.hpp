// Lets an interface stop a long computation, as Python must on Ctrl-C.
#pragma once

namespace qqbar::runtime {

/// It is no std::exception, so that it passes the handlers that record a failed fit and go on.
struct interrupted {};

/// While it lives, `interruption_point` on this thread asks it whether to stop.
class interrupt_source {
 public:
  interrupt_source() : outer_{current()} { current() = this; }
  interrupt_source(const interrupt_source&) = delete;
  interrupt_source& operator=(const interrupt_source&) = delete;
  virtual ~interrupt_source() { current() = outer_; }

  virtual bool stop_requested() = 0;

  static interrupt_source*& current() {
    thread_local interrupt_source* source = nullptr;
    return source;
  }

 private:
  interrupt_source* outer_;
};

/// Call it in every loop that can run for a second. It throws `interrupted`, and costs at most a look at the clock.
inline void interruption_point() {
  if (interrupt_source* source = interrupt_source::current(); source != nullptr && source->stop_requested()) {
    throw interrupted{};
  }
}

}  // namespace qqbar::runtime
