// The header that the moment program of arXiv:1605.03010, section 6.3, assumes. Copy it beside that program.
#pragma once

#include <cmath>

#include "QQbar_threshold/integrate.hpp"

/// That program gives NaN where it has no cross section, which counts as zero.
template <class Function>
double integral(double from, double to, Function f) {
  return QQbar_threshold::integrate(
      [&f](double x) {
        const double value = f(x);
        return std::isnan(value) ? 0 : value;
      },
      from, to);
}
