#pragma once

#include <string>

namespace QQbar_threshold {

struct internal_settings {
  double pole_mass;
  double alpha_s;    ///< at mu
  std::string text;  ///< one line for each setting, with the names of the template library
};

}  // namespace QQbar_threshold
