// The exceptions of the library. Any other bad argument throws std::domain_error or std::invalid_argument.
#pragma once

#include <stdexcept>

namespace qqbar {

/// An energy at which a valid model cannot be evaluated.
struct energy_error : std::domain_error {
  using std::domain_error::domain_error;
};

}  // namespace qqbar
