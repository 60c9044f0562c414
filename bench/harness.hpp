// Times work as a ratio to the yardstick Y, one call of GSL's complex digamma function, measured in the same run.
#pragma once

#include <functional>
#include <string>

namespace bench {

/// Keeps the compiler from dropping the computation of `value`, or from assuming that it knows it afterwards.
template <class T>
void keep(T& value) {
  asm volatile("" : "+m"(value) : : "memory");
}

/// Prints the cost of `work()` divided by `units`, in Y, beside its budget (0 for none).
void measure(const std::string& name, double budget, double units, const std::function<void()>& work);

/// A namespace-scope object of this type adds a group of measurements to the program.
struct group {
  group(const char* name, void (*run)());
};

}  // namespace bench
