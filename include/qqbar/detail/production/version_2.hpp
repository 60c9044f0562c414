// The five changes that turn our cross section into that of QQbar_threshold 2.2.1. They are inferred from one scan, and
// nobody has confirmed them. Equation numbers are those of docs/physics/version_2.md.
#pragma once

#include <algorithm>
#include <vector>

#include <qqbar/detail/matching/currents.hpp>
#include <qqbar/detail/math/gauss_legendre.hpp>
#include <qqbar/detail/production/formula.hpp>
#include <qqbar/detail/production/setup.hpp>
#include <qqbar/detail/qcd/top_width.hpp>

namespace qqbar::detail {

/// g0 and g1 of equation (1), in units of coulomb_problem::norm: the LO and NLO Green function of pure
/// QCD, with its poles moved to the full levels.
template <class T>
class moved_coulomb_green {
 public:
  struct terms {
    complex<T> lo, nlo;
  };

  QQBAR_RARE moved_coulomb_green(coulomb_problem<T> problem, const std::vector<resummed_s_pole<T>>& resummed) {
    problem.qed = 0;
    problem.light.mass = 0;
    green_ = s_wave_green<1>(problem);
    const T unit = 1 / (problem.norm * problem.rydberg);
    for (const auto& pole : resummed) {
      const s_wave_level<T, 1> level{green_, problem, static_cast<int>(levels_.size()) + 1};
      levels_.push_back({pole.stable_position, -level.energy[0] / problem.rydberg, level.energy[1] / problem.rydberg,
                         unit * level.psi2[0], unit * level.psi2[1]});
    }
  }

  QQBAR_RARE terms operator()(const complex<T>& x) const {
    using namespace basis;
    const auto values = universal_functions(as_variable(x), function_request{1U << F | 1U << F0 | 1U << F1});
    const auto weighted = [&](int k, int f) { return green_[k][f] * chain_rule(values[f], x); };
    terms g{weighted(0, F) + green_[0][one], weighted(1, F0) + weighted(1, F1) + green_[1][one]};
    for (const level& n : levels_) {
      const complex<T> unmoved = inverse(x - n.leading_position), change = inverse(x - n.position) - unmoved;
      g.lo += n.psi2_lo * change;
      g.nlo += n.psi2_nlo * change + n.psi2_lo * n.energy_nlo * square(unmoved);
    }
    return g;
  }

 private:
  struct level {
    T position, leading_position, energy_nlo, psi2_lo, psi2_nlo;
  };

  series<weights<T>, 1> green_;
  std::vector<level> levels_;
};

template <class T>
class version_2_term final : public optional_term<T> {
 public:
  /// `qed` has the couplings without the weak loops, and `nonresonant_nlo` is the NLO non-resonant part alone.
  QQBAR_RARE version_2_term(const setup<T>& model, const top_parameters<T>& p, order at,
                            const production_couplings<T>& qed, const nonresonant<T>& nonresonant_nlo,
                            const std::vector<resummed_s_pole<T>>& levels)
      : green_{model.problem, levels},
        qed_{qed},
        nonresonant_nlo_{nonresonant_nlo},
        radiates_{p.isr_constant && p.isr_constant_form == form::original},
        nlo_{at == order::n3lo ? 1.0 : 0.0},
        m_{model.masses.pole},
        norm_{model.problem.norm},
        alpha_{p.alpha},
        cv_{1 + nlo_ * cv_one_loop / pi * model.problem.a},
        largest_photon_{m_ / model.problem.rydberg} {
    if (p.width == 0) return;
    const T x = square(p.m_w / m_), &a = model.problem.a;
    if (x >= 1) reject_beyond("pole mass", value_of(m_), "GeV", "above m_w = ", value_of(p.m_w), " with version_2");
    second_subtraction_ = -a / pi * top_width_one_loop(x) / top_width_tree(x);
    const T born_width = p.alpha * m_ * top_width_tree(x) / (16 * model.theory.weak.sin2_weak() * x);
    const T order_epsilon = 2 * (1 + x) / (1 + 2 * x) + 2 * log(p.mu_w / (m_ * (1 - x)));
    born_width_term_ = a * (born_width - p.width) / m_ * order_epsilon / (6 * pi * Nc);
  }

  QQBAR_RARE void apply(cross_section_parts<T>& r, const production_couplings<T>& coupling, const kinematics<T>& at,
                        const complex<T>& x) const override {
    // Changes 1 and 2, equations (2) and (3).
    const auto g = green_(x);
    const complex<T> weak_loops = coupling.weak_at(at.z) - qed_.weak_at(at.z);
    const complex<T> loops = qed_.weak_at(at.z) + square(at.sqrt_s / (2 * m_)) * weak_loops;
    r.electroweak = norm_ / square(m_) * (loops * (cv_ * g.lo + nlo_ * g.nlo)).im;
    // Change 3, equation (4).
    if (radiates_) r.isr_constant = coupling.vector_at(at.z) * 4 * at.inverse_s * alpha_ / pi * norm_ * radiated(x);
    // Change 4, equation (5). It looks like a double subtraction.
    r.nonresonant += second_subtraction_ * nonresonant_nlo_.r_ratio(at.inverse_s, at.z);
    // Change 5, equation (6).
    r.s_wave += born_width_term_ * coupling.vector_at(at.z);
    r.p_wave += born_width_term_ * coupling.axial_at(at.z);
  }

 private:
  complex<T> sum_at(const complex<T>& x) const {
    const auto g = green_(x);
    return g.lo + nlo_ * g.nlo;
  }

  /// The integral over the photon energy k from 0 to m. Its path leaves the poles: down the imaginary axis, in ln |k|,
  /// and back along a quarter circle. Good to 1e-8.
  QQBAR_RARE T radiated(const complex<T>& x) const {
    const complex<T> here = sum_at(x);
    const auto change = [&](const T& re_k, const T& im_k) { return sum_at(x + complex<T>{re_k, im_k}) - here; };
    constexpr int nodes = 10;
    constexpr double panel = 3;
    const auto& rule = gauss_legendre<nodes>();
    const double softest = 1e-4 * abs(values_of(x) - std::clamp(value_of(x.re), 0.0, 1.0));
    T integral{}, size = largest_photon_;
    for (int i = 0; i < nodes; ++i) {
      const double angle = pi / 2 * rule.node[i];
      integral += pi / 2 * rule.weight[i] * change(size * cos(angle), -size * sin(angle)).re;
    }
    for (; size > softest; size *= exp(-panel)) {
      for (int i = 0; i < nodes; ++i)
        integral += panel * rule.weight[i] * change(0, -size * exp(-panel * rule.node[i])).im;
    }
    integral += change(0, -size).im;  // below it the change is linear in k
    return (pi2 / 3 + 0.5) * here.im + 2 * integral;
  }

  moved_coulomb_green<T> green_;
  production_couplings<T> qed_;
  nonresonant<T> nonresonant_nlo_;
  bool radiates_;
  double nlo_;  ///< 1 if the terms of N3LO count
  T m_, norm_, alpha_, cv_, largest_photon_;
  T second_subtraction_{}, born_width_term_{};
};

}  // namespace qqbar::detail
