// The groups of inputs that the formulas take.
#pragma once

#include <array>

#include <qqbar/detail/math/scalar.hpp>

namespace qqbar::detail {

template <class T>
struct qcd {
  int nl;     ///< light flavours
  T alpha_s;  ///< at mu
  T mu;
};

template <class T>
struct electroweak {
  T alpha;  ///< at mu_alpha
  T mu_alpha;
  T m_w, m_z, m_higgs, yukawa_factor;
  bool with_qed, with_higgs;

  constexpr T sin2_weak() const { return 1 - square(m_w / m_z); }
};

struct quark {
  double charge, isospin;
};

inline constexpr quark top_quark{2.0 / 3, 0.5};
inline constexpr quark bottom_quark{-1.0 / 3, -0.5};

/// Of the electron. The positron has the opposite one.
enum helicity : int { left_handed, right_handed };
inline constexpr std::array<helicity, 2> helicities{left_handed, right_handed};

template <class Value>
using by_helicity = std::array<Value, 2>;

}  // namespace qqbar::detail
