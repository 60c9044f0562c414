// Joins a quark line to the electroweak part of e+e- -> tbar b W+ and squares it. Units m = 1, unitary gauge, the W+
// along z. docs/physics/nonresonant_n2lo.md.
#pragma once

#include <array>
#include <vector>

#include <qqbar/detail/math/gauss_legendre.hpp>
#include <qqbar/detail/nonresonant/couplings.hpp>

#include "dirac.hpp"

namespace nonresonant {

namespace nonres = qqbar::detail::nonres;
using qqbar::detail::pi;

/// The six products of electron couplings, in the order of nonres::structure.
using structures = Eigen::Array<double, nonres::structure_count, 1>;

/// The quark line meets the W first and then the photon or Z (a virtual top), or the reverse (a virtual bottom).
enum class ordering { top, bottom };

/// Rows: current direction and W polarisation, or the index of the virtual W. Columns: spin of the antitop.
struct amplitude {
  Eigen::Matrix<std::complex<double>, 9, 2> charge, isospin;
  Eigen::Matrix<std::complex<double>, 4, 2> neutrino;
};

template <class Real>
std::array<typename dirac<Real>::vector, 3> polarisations(const typename dirac<Real>::vector& k, double x) {
  using vector = typename dirac<Real>::vector;
  return {vector::Unit(1), vector::Unit(2), vector{k[3], 0, 0, k[0]} / std::sqrt(Real{x})};
}

/// `line.two(ordering, first)` returns a function of the second vertex, and `line.one(vertex)` is the line with a
/// single vertex; both give dirac::spins.
template <class Real, class Line>
amplitude assemble(const Line& line, const typename dirac<Real>::vector& k, double s, double x) {
  using D = dirac<Real>;
  using vector = typename D::vector;
  const auto to_double = [](const typename D::spins& value) {
    return value.template cast<std::complex<double>>().eval();
  };
  amplitude a{};
  a.charge.setZero();
  a.isospin.setZero();
  const auto add = [&](nonres::graph graph, int direction, int polarisation, const typename D::spins& value) {
    a.charge.row(3 * direction + polarisation) += nonres::quantum_numbers[graph].charge * to_double(value);
    a.isospin.row(3 * direction + polarisation) += nonres::quantum_numbers[graph].isospin * to_double(value);
  };

  const auto e = polarisations<Real>(k, x);
  for (int i = 0; i < 3; ++i) {
    const auto after_w = line.two(ordering::top, D::chiral(D::slash(e[i]), true));
    const auto after_current = line.two(ordering::bottom, D::gamma(i + 1));
    for (int j = 0; j < 3; ++j) {
      add(nonres::top_left, j, i, after_w(D::chiral(D::gamma(j + 1), true)));
      add(nonres::top_right, j, i, after_w(D::chiral(D::gamma(j + 1), false)));
      add(nonres::bottom, i, j, after_current(D::chiral(D::slash(e[j]), true)));
    }
  }

  const vector q{std::sqrt(Real{s}), 0, 0, 0}, r = q - k;
  Eigen::Matrix<typename D::number, 4, 2> h;  // the virtual W, with a lower index
  for (int mu = 0; mu < 4; ++mu) h.row(mu) = line.one(D::chiral(D::gamma(mu), true));
  const vector lower_r{r[0], -r[1], -r[2], -r[3]};
  h = ((h - lower_r * (r.transpose() * h) / Real{x}) / (D::dot(r, r) - x)).eval();
  for (int j = 0; j < 3; ++j) {
    const vector current = vector::Unit(j + 1);
    for (int i = 0; i < 3; ++i) {
      const vector triple =
          D::dot(current, e[i]) * (q + k) + D::dot(r - k, current) * e[i] - D::dot(r + q, e[i]) * current;
      add(nonres::w_pair, j, i, -triple.transpose() * h);
    }
  }
  a.neutrino = s / 4 * h.template cast<std::complex<double>>();
  return a;
}

/// The electron and the positron, for the average over the direction of the beam.
class beam_average {
 public:
  /// The cosines crowd towards the neutrino pole; four azimuths are exact.
  template <int Nodes>
  beam_average(double s, double x, const qqbar::detail::quadrature_rule<Nodes>& rule) : s_{s}, x_{x} {
    constexpr double gap = 0.15;
    const double span = std::log(2 / gap + 1), energy = std::sqrt(s) / 2;
    for (int i = 0; i < 4 * Nodes; ++i) {
      const double shifted = gap * std::exp(span * rule.node[i / 4]), cos = shifted - 1 - gap;
      const double sin = std::sqrt(1 - cos * cos), azimuth = i * pi / 2;
      const D::vector electron = energy * D::vector{1, sin * std::cos(azimuth), sin * std::sin(azimuth), cos};
      beam b{rule.weight[i / 4] * shifted * span / 8, D::vector{2 * energy, 0, 0, 0} - electron, {}, {}, {}};
      b.positron_spinor = D::left_handed(b.positron);
      const auto u = (D::left_handed(electron).conjugate() * D::gamma(0)).transpose().eval();
      for (int mu = 0; mu < 4; ++mu) b.emitted.col(mu) = D::metric(mu) * D::gamma(mu) * u;
      b.current = (b.positron_spinor * b.emitted).tail<3>().transpose();
      beams_.push_back(b);
    }
  }

  /// The averaged products of the neutrino graph with the neutral current and with itself, for one W momentum.
  struct tensors {
    double neutral;
    Eigen::Matrix<std::complex<double>, 9, 4> mixed;
    Eigen::Matrix4cd square;

    /// Re(a* b), summed over spins.
    structures product(const amplitude& a, const amplitude& b) const {
      const auto overlap = [](const auto& p, const auto& q) { return p.conjugate().cwiseProduct(q).sum().real(); };
      const auto from_a = mixed.lazyProduct(a.neutrino).eval(), from_b = mixed.lazyProduct(b.neutrino).eval();
      structures result;
      result << neutral * overlap(a.charge, b.charge),
          neutral * (overlap(a.charge, b.isospin) + overlap(a.isospin, b.charge)),
          neutral * overlap(a.isospin, b.isospin), overlap(a.charge, from_b) + overlap(b.charge, from_a),
          overlap(a.isospin, from_b) + overlap(b.isospin, from_a), overlap(a.neutrino, square * b.neutrino);
      return result;
    }
  };

  tensors at(const Eigen::Vector4d& k) const {
    tensors t{2 * s_ / 3, {}, {}};
    t.mixed.setZero();
    t.square.setZero();
    const auto e = polarisations<double>(k, x_);
    const D::matrix vertices[3] = {D::slash(e[0]), D::slash(e[1]), D::slash(e[2])};
    for (const beam& b : beams_) {
      // Only one chirality passes, so 2 x 2 blocks suffice.
      const Eigen::Matrix<std::complex<double>, 2, 4> rest = D::slash(k - b.positron).topRightCorner<2, 2>() *
                                                             b.emitted.bottomRows<2>() /
                                                             (x_ - 2 * D::dot(k, b.positron));
      for (int i = 0; i < 3; ++i) {
        const D::row line = b.positron_spinor.tail<2>() * vertices[i].bottomLeftCorner<2, 2>() * rest;
        const D::row weighted = b.weight * line;
        for (int j = 0; j < 3; ++j) t.mixed.row(3 * j + i) += std::conj(b.current[j]) * weighted;
        t.square.noalias() += line.adjoint() * weighted;
      }
    }
    return t;
  }

 private:
  using D = dirac<double>;

  struct beam {
    double weight;
    D::vector positron;
    D::row positron_spinor;
    D::matrix emitted;  ///< column mu is gamma^mu u
    Eigen::Vector3cd current;
  };

  double s_, x_;
  std::vector<beam> beams_;
};

}  // namespace nonresonant
