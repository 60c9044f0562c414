// The light-quark mass in the correlators: one insertion, less its resummed poles, times the matching coefficients.
// docs/physics/light_quark.md, "In the cross section".
#pragma once

#include <array>
#include <vector>

#include <qqbar/detail/light_quark/green.hpp>
#include <qqbar/detail/production/expansion.hpp>
#include <qqbar/detail/production/formula.hpp>

namespace qqbar::detail {
namespace light {

/// The insertion, its first two derivatives in x, and rho d/d rho.
enum jet_entry : int { value, by_x, by_x_twice, by_rho, jet_size };

/// Real and imaginary parts in turn. Without a step the derivatives are left zero.
QQBAR_RARE inline std::array<double, 2 * jet_size> green_jet(const complex<double>& x, double rho, double step) {
  complex<double> jet[jet_size] = {green_insertion(x, rho)};
  if (step > 0) {
    for (const auto& [offset, weight] : five_point_stencil) {
      const complex<double> moved = green_insertion(x + offset * step, rho);
      jet[by_x] += weight / step * moved;
      jet[by_x_twice] += 2 * weight / (offset * step * step) * (moved - jet[value]);
      jet[by_rho] += weight / 0.01 * green_insertion(x, rho * exp(0.01 * offset));
    }
  }
  std::array<double, 2 * jet_size> parts{};
  for (int k = 0; k < jet_size; ++k) {
    parts[2 * k] = jet[k].re;
    parts[2 * k + 1] = jet[k].im;
  }
  return parts;
}

}  // namespace light

template <class T>
class light_quark_term final : public optional_term<T> {
 public:
  template <int Order>
  QQBAR_RARE light_quark_term(const expansion<Order, T>& e, const decay<T>& unstable)
      : insertion_{e.model.masses.insertion && Order >= 2}, log_rho_{log(2 * e.s.light.mass / (e.s.m * e.s.v))} {
    const T unit = e.unit(), expanded = e.expand_s() ? 1 : 0;
    h_ = e.s.h;
    vector_[light::value] = unit * e.cv2.delayed(1).sum();
    if constexpr (Order >= 3) {
      weak_ = unit;
      times_x_ = unit * square(e.s.v) * (e.cv_dv[2] / 12 + expanded / 4);
      times_i_ = unit * expanded * unstable.width / e.s.m;
    }
    if (insertion_) {
      const series<T, 3> shift = T{2 / e.s.rydberg} * e.model.masses.terms;  // of x
      vector_[light::by_x] = unit * shift[1];
      if constexpr (Order >= 3) {
        const T relative = unit * e.model.masses.terms[0] / e.s.m;
        vector_[light::value] += relative * 2 * (1 - expanded);
        vector_[light::by_x] += unit * (shift[2] + shift[1] * e.cv2[1]);
        vector_[light::by_x_twice] = unit * square(shift[1]) / 2;
        vector_[light::by_rho] = -relative;
      }
    }
    for (int n = 1; n <= unstable.resummed_levels; ++n) levels_.push_back(light_quark_level(e.s, n));
  }

  QQBAR_RARE void apply(cross_section_parts<T>& r, const production_couplings<T>& coupling, const kinematics<T>& at,
                        const complex<T>& x) const override {
    using namespace light;
    std::array<complex<T>, jet_size> jet = insertion_at(x);
    for (std::size_t i = 0; i < levels_.size(); ++i) {
      const double n = static_cast<double>(i) + 1;
      const auto& [energy, psi2] = levels_[i];
      const complex<T> y = inverse(n * n * x - 1), term = 2 / n * y;
      jet[value] -= term * (psi2.nlo + energy.nlo * y);
      jet[by_x] += n * n * term * y * (psi2.nlo + 2 * energy.nlo * y);
      jet[by_x_twice] -= square(n * n) * term * y * y * (2 * psi2.nlo + 6 * energy.nlo * y);
      jet[by_rho] += term * (psi2.nlo_dot + energy.nlo_dot * y);
    }
    jet[by_rho] += x * jet[by_x];  // at fixed energy x falls with the mass like rho
    complex<T> vector = (times_x_ * x + complex<T>{0, times_i_}) * jet[value];
    for (int k = 0; k < jet_size; ++k) vector += vector_[k] * jet[k];
    r.s_wave += coupling.vector_at(at.z) * at.flux * vector.im;
    r.electroweak += (coupling.weak_at(at.z) * (at.flux * weak_ * jet[value])).im;
  }

 private:
  std::array<complex<T>, light::jet_size> insertion_at(const complex<T>& x) const {
    const complex<double> at = values_of(x);
    // A small part of the distance to the singularities, which lie between x = 0 and 1.
    const double step = 0.005 * abs(at - std::clamp(at.re, 0.0, 1.0)), rho = exp(value_of(log_rho_));
    const auto jet = [&](double re, double at_rho) {
      return light::green_jet({re, at.im}, at_rho, insertion_ ? step : 0);
    };
    const auto by_x = with_differences([&](double re) { return jet(re, rho); }, moving(x), step);
    std::array<complex<T>, light::jet_size> result;
    for (int k = 0; k < light::jet_size; ++k) result[k] = chain_rule({by_x[2 * k], by_x[2 * k + 1]}, x);
    if constexpr (is_dual<T>) {
      const auto by_rho = with_differences([&](double log_rho) { return jet(at.re, exp(log_rho)); }, log_rho_, 0.01);
      for (int k = 0; k < light::jet_size; ++k) {
        const complex<T> part{by_rho[2 * k], by_rho[2 * k + 1]};
        result[k] += part - values_of(part);
      }
    }
    for (complex<T>& entry : result) entry *= h_;
    return result;
  }

  static single_slope<T> moving(const complex<T>& x) { return as_variable(x).re; }

  bool insertion_;
  T log_rho_{}, h_{}, weak_{}, times_x_{}, times_i_{};
  std::array<T, light::jet_size> vector_{};
  std::vector<light::level_shift<light_quark_shift<T>>> levels_;
};

}  // namespace qqbar::detail
