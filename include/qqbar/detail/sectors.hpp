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
  bool with_weak_loops = false;  ///< at the production vertex, which are known for the top quark

  constexpr T sin2_weak() const { return 1 - square(m_w / m_z); }
};

struct quark {
  double charge, isospin;
  double lighter_charges = 0;  ///< the sum of Nc Q^2 over all lighter fermions
};

inline constexpr quark top_quark{2.0 / 3, 0.5, 20.0 / 3};
inline constexpr quark bottom_quark{-1.0 / 3, -0.5, 19.0 / 3};

/// The one light flavour that may have a mass.
template <class T>
struct light_flavour {
  T mass{};  ///< MSbar at mu
  bool double_insertion = false;
};

/// Of the electron. The positron has the opposite one.
enum helicity : int { left_handed, right_handed };
inline constexpr std::array<helicity, 2> helicities{left_handed, right_handed};

template <class Value>
using by_helicity = std::array<Value, 2>;

/// The factors of R_L and R_R for beams with these mean helicities. docs/physics/polarisation.md, equation (1).
template <class T>
constexpr by_helicity<T> helicity_weights(const T& electron, const T& positron) {
  return {(1 - electron) * (1 + positron) / 2, (1 + electron) * (1 - positron) / 2};
}

}  // namespace qqbar::detail
