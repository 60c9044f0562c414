// dR/dt of e+e- -> tbar b W+ (g), where t is the squared mass of b W+ (g). In units of Gamma_Born/m, and the
// corrections also of alpha_s. docs/physics/nonresonant_n2lo.md, "Method".
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include <qqbar/detail/math/dilogarithm.hpp>
#include <qqbar/detail/qcd/coefficients.hpp>

#include "quark_lines.hpp"

namespace nonresonant {

using qqbar::detail::dilogarithm, qqbar::detail::square;

struct node {
  double position, weight;
};

/// A Gauss rule from `from` to `to` that crowds towards `from` like `scale` sinh. The weights are positive.
template <int Nodes>
std::vector<node> crowded_rule(double from, double to, double scale = 1e6) {
  const auto& rule = qqbar::detail::gauss_legendre<Nodes>();
  const double span = std::asinh((to - from) / scale);
  std::vector<node> nodes(Nodes);
  for (int i = 0; i < Nodes; ++i) {
    const double u = span * rule.node[i];
    nodes[i] = {from + scale * std::sinh(u), rule.weight[i] * std::abs(span) * scale * std::cosh(u)};
  }
  return nodes;
}

/// The events are built in the rest frame of b W+ (g), with the antitop along z.
class slice {
 public:
  static constexpr double coupling = qqbar::detail::CF / (2 * pi);

  slice(double s, double x, double t)
      : s_{s},
        x_{x},
        mass_{std::sqrt(extended{t})},
        top_energy_{(extended{s} - t - 1) / (2 * mass_)},
        top_momentum_{std::sqrt(top_energy_ * top_energy_ - 1)},
        b_energy_{(extended{t} - x) / (2 * mass_)},
        fine_{s, x, qqbar::detail::gauss_legendre<24>()},
        coarse_{s, x, qqbar::detail::gauss_legendre<10>()} {
    const double norm = 3 * qqbar::detail::Nc / 4 * x / (64 * pi * square(1 - x) * (1 + 2 * x)) * std::pow(4 / s, 3);
    weight_ = static_cast<double>(norm * 2 * b_energy_ * top_momentum_);
  }

  struct without_gluon {
    structures tree = structures::Zero();
    structures loop = structures::Zero();  ///< with the integrated soft and collinear limits
  };

  /// The squared amplitudes; `cos` is the cosine between the b and the antitop.
  without_gluon at(double cos, const regulator& poles = {}) const {
    const event<extended> e = make_event<extended>(b_energy_ * direction<extended>(cos));
    const beam_average::tensors leptons = fine_.at(e.w.cast<double>());
    const amplitude tree = assemble<extended>(tree_line<extended>{e}, e.w, s_, x_);
    const structures born = leptons.product(tree, tree);
    const structures loop = leptons.product(tree, assemble<extended>(loop_line{e, s_, poles}, e.w, s_, x_));
    return {born, coupling * (loop + integrated_limits(cos, poles) * born)};
  }

  without_gluon integrated() const {
    // At (b + antitop)^2 = 2 - x the box has a step, which is rounded off below threshold.
    const double step =
        std::clamp(static_cast<double>((top_energy_ - (1 - x_) / (2 * b_energy_)) / top_momentum_), -1.0, 1.0);
    const double scale = s_ < 4 ? static_cast<double>(0.2 * std::sqrt(4 - s_) / top_momentum_) : 0.05;
    without_gluon sum;
    for (const double end : {-1.0, 1.0}) {
      if (end == step) continue;
      for (const node& cos : crowded_rule<20>(step, end, scale)) {
        const without_gluon point = at(cos.position);
        sum.tree += weight_ * cos.weight * point.tree;
        sum.loop += weight_ * cos.weight * point.loop;
      }
    }
    return sum;
  }

  /// The real gluon less its limits. It has the share xi of the largest energy, and the cosine y to the b.
  structures real_gluon() const {
    constexpr int azimuths = 8;
    const auto mass = static_cast<double>(mass_), e_max = static_cast<double>(b_energy_);
    const Eigen::Vector4d antitop = antitop_momentum<double>();
    const auto shares = crowded_rule<28>(0, 1, (1 - mass * mass) / (2 * mass * e_max)),
               cosines = crowded_rule<14>(-1, 1);
    structures sum = structures::Zero();
    for (const node& cos : cosines) {
      const Eigen::Vector4d n_b = direction<double>(cos.position), sideways{0, n_b[3], 0, -n_b[1]};
      const event<double> plain = make_event<double>(e_max * n_b);
      const amplitude tree = assemble<double>(tree_line<double>{plain}, plain.w, s_, x_);
      const structures born = coarse_.at(plain.w).product(tree, tree);
      for (const auto& [y, y_weight] : cosines) {
        for (int i = 0; i < azimuths; ++i) {
          const double azimuth = (i + 0.5) * pi / azimuths;
          Eigen::Vector4d n_g = y * n_b + std::sqrt(1 - y * y) * (std::cos(azimuth) * sideways +
                                                                  Eigen::Vector4d{0, 0, std::sin(azimuth), 0});
          n_g[0] = 1;
          const double along_gluon = dirac<double>::dot(antitop, n_g);
          const double soft = (2 * dirac<double>::dot(antitop, n_b) - (1 - y) / along_gluon) / along_gluon;
          for (const auto& [xi, xi_weight] : shares) {
            const double recoil = mass / (mass - xi * e_max * (1 - y));
            const structures full = square(xi * e_max * recoil) * (1 - y) * (1 - xi) *
                                    radiated(make_event<double>(e_max * (1 - xi) * recoil * n_b, e_max * xi * n_g));
            sum +=
                cos.weight * y_weight * xi_weight / (azimuths * xi * (1 - y)) * (full - (soft + xi * (xi - 2)) * born);
          }
        }
      }
    }
    return coupling * weight_ * sum;
  }

 private:
  template <class Real>
  using vector = typename dirac<Real>::vector;

  template <class Real>
  static vector<Real> direction(Real cos) {
    return {1, std::sqrt(1 - cos * cos), 0, cos};
  }

  template <class Real>
  vector<Real> antitop_momentum() const {
    return {static_cast<Real>(top_energy_), 0, 0, static_cast<Real>(top_momentum_)};
  }

  /// Boosts to the centre-of-mass frame and turns the W+ onto z.
  template <class Real>
  event<Real> make_event(const vector<Real>& b, const vector<Real>& gluon = vector<Real>::Zero()) const {
    using matrix = Eigen::Matrix<Real, 4, 4>;
    using space = Eigen::Matrix<Real, 3, 1>;
    matrix boost = matrix::Identity(), turn = boost;
    boost(0, 0) = boost(3, 3) = static_cast<Real>((top_energy_ + mass_) / std::sqrt(extended{s_}));
    boost(0, 3) = boost(3, 0) = static_cast<Real>(-top_momentum_ / std::sqrt(extended{s_}));
    const vector<Real> w = vector<Real>{static_cast<Real>(mass_), 0, 0, 0} - b - gluon;
    const space z = (boost * w).template tail<3>().normalized(), x = space::UnitY().cross(z).normalized();
    turn.template bottomRightCorner<3, 3>() << x.transpose(), z.cross(x).transpose(), z.transpose();
    const matrix both = turn * boost;
    return {both * antitop_momentum<Real>(), both * b, both * w, both * gluon};
  }

  structures radiated(const event<double>& e) const {
    const beam_average::tensors leptons = coarse_.at(e.w);
    const Eigen::Vector3d along = e.gluon.tail<3>().normalized(), first = along.unitOrthogonal();
    structures sum = structures::Zero();
    for (const Eigen::Vector3d& across : {first, along.cross(first)}) {
      const amplitude a = assemble<double>(radiating_line{e, {0, across[0], across[1], across[2]}}, e.w, s_, x_);
      sum += leptons.product(a, a);
    }
    return sum;
  }

  /// The subtraction terms, integrated in d dimensions, over the tree level and over `coupling`.
  double integrated_limits(double cos, const regulator& poles) const {
    const auto beta = static_cast<double>(top_momentum_ / top_energy_);
    const double gap = 1 - beta * cos, rapidity = std::atanh(beta),
                 log = 2 * std::log(static_cast<double>(2 * b_energy_));
    const double forward = gap / (1 + beta), backward = gap / (1 - beta), single = 2.5 - std::log(forward * backward);
    const double finite =
        6.5 - pi * pi + 2 * rapidity / beta + 2 * square(rapidity) +
        2 * (std::log(forward) * std::log(backward) + dilogarithm(1 - forward) + dilogarithm(1 - backward));
    return static_cast<double>(poles.twofold + poles.single * (single - log)) + finite - log * single + log * log / 2;
  }

  double s_, x_, weight_ = 0;
  extended mass_, top_energy_, top_momentum_, b_energy_;
  beam_average fine_, coarse_;
};

/// Gamma/Gamma_Born - 1 in units of alpha_s.
inline double width_correction(double x) {
  const double log_x = std::log(x), log_rest = std::log1p(-x);
  return -slice::coupling * (2 * pi * pi / 3 + 4 * dilogarithm(x) + 2 * log_x * log_rest +
                             ((5 + 4 * x) * log_rest + 2 * x * (1 + x) * (1 - 2 * x) / square(1 - x) * log_x -
                              (5 + 9 * x - 6 * x * x) / (2 * (1 - x))) /
                                 (1 + 2 * x));
}

/// The order alpha_s of dR/dt at threshold, less what the width in front already holds.
inline structures density(double x, double t) {
  const slice events{4, x, t};
  const slice::without_gluon plain = events.integrated();
  return plain.loop + events.real_gluon() - width_correction(x) * plain.tree;
}

/// The weights of the two electron helicities.
using polarisation = qqbar::detail::by_helicity<double>;
inline constexpr polarisation unpolarised{0.5, 0.5}, only_left{1, 0}, only_right{0, 1};

inline auto electron_couplings(double s, double x, double sin2_weak) {
  return nonres::electron_couplings(sin2_weak, s / (s - x / (1 - sin2_weak)));
}

/// The structures are normalised for the plain sum over both helicities, which has the weights 1/2.
inline double with_couplings(const structures& h, double s, double x, double sin2_weak, const polarisation& weights) {
  const auto electron = electron_couplings(s, x, sin2_weak);
  double sum = 0;
  for (const auto side : qqbar::detail::helicities) sum += 2 * weights[side] * squared_amplitude(electron[side], h);
  return sum;
}

}  // namespace nonresonant
