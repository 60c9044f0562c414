#pragma once

namespace QQbar_threshold {

/// In the coordinates Et = -4 E/(alpha_s^2 CF^2 m) and Gammat, which is the same with the width.
struct range {
  double Et_min, Et_max, Gammat_min, Gammat_max;
};

}  // namespace QQbar_threshold
