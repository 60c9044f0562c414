// The line from the b quark to the antitop: at tree level, with a real gluon, and with a gluon loop.
// docs/physics/nonresonant_n2lo.md.
#pragma once

#include <array>

#include "amplitude.hpp"
#include "loop_moments.hpp"

namespace nonresonant {

template <class Real>
struct event {
  typename dirac<Real>::vector antitop, b, w, gluon;
};

template <class Real>
class tree_line {
 public:
  using D = dirac<Real>;
  using matrix = typename D::matrix;

  explicit tree_line(const event<Real>& e)
      : u_{D::left_handed(e.b)},
        v_{D::antitop(e.antitop)},
        middle_{D::propagator(e.b + e.w, 1), D::propagator(-e.antitop - e.w, 0)} {}

  typename D::spins one(const matrix& vertex) const { return u_ * vertex * v_; }

  auto two(ordering o, const matrix& first) const {
    const typename D::row start = u_ * first * middle_[static_cast<int>(o)];
    return [this, start](const matrix& second) -> typename D::spins { return start * second * v_; };
  }

 private:
  typename D::row u_;
  typename D::columns v_;
  matrix middle_[2];
};

/// For one polarisation of the gluon, without its coupling and colour.
class radiating_line {
 public:
  using D = dirac<double>;

  radiating_line(const event<double>& e, const D::vector& polarisation)
      : gluon_{D::slash(polarisation)},
        u_{D::left_handed(e.b)},
        u_radiated_{u_ * gluon_ * D::propagator(e.b + e.gluon, 0)},
        v_{D::antitop(e.antitop)},
        v_radiated_{D::propagator(-e.antitop - e.gluon, 1) * (gluon_ * v_)},
        before_{D::propagator(e.b + e.w, 1), D::propagator(-e.antitop - e.w - e.gluon, 0)},
        after_{D::propagator(e.b + e.w + e.gluon, 1), D::propagator(-e.antitop - e.w, 0)} {}

  D::spins one(const D::matrix& vertex) const { return close(u_, u_radiated_, vertex); }

  auto two(ordering o, const D::matrix& first) const {
    const D::row plain = u_ * first * before_[static_cast<int>(o)];
    const D::row radiated = (u_radiated_ * first + plain * gluon_) * after_[static_cast<int>(o)];
    return [this, plain, radiated](const D::matrix& second) { return close(plain, radiated, second); };
  }

 private:
  D::spins close(const D::row& plain, const D::row& radiated, const D::matrix& vertex) const {
    return radiated * vertex * v_ + plain * vertex * v_radiated_;
  }

  D::matrix gluon_;
  D::row u_, u_radiated_;
  D::columns v_, v_radiated_;
  D::matrix before_[2], after_[2];
};

/// The loops on the line of one ordering, in units of alpha_s CF/(4 pi) (4 pi)^eps Gamma(1 + eps).
class gluon_loops {
 public:
  using D = dirac<extended>;
  using matrix = D::matrix;

  /// `r` and `mass` belong to the propagator between the two vertices.
  gluon_loops(const event<extended>& e, const D::vector& r, extended mass, double s, const regulator& poles)
      : momenta_{D::vector::Zero(), e.b, r, -e.antitop}, masses_{0, 0, mass, 1}, moments_{cayley(s), poles} {}

  /// The vertex between the lines i and j; the last term comes from the Dirac algebra in d dimensions.
  matrix vertex(int i, int j, const matrix& v) {
    const loop_moments::indices lines{0, i, j};
    matrix sum = -moments_.raised(lines) / 2 * D::sandwich(v);
    for (const int a : lines) {
      matrix right = matrix::Zero();
      for (const int b : lines) right += moments_.moment(lines, {a, b}) * numerator(j, b);
      sum += numerator(i, a) * v * right;
    }
    return -D::sandwich(sum) - 2.0L * v;
  }

  matrix box(const matrix& first, const matrix& second) {
    const loop_moments::indices lines{0, 1, 2, 3};
    matrix sum = matrix::Zero(), averaged[4] = {sum, sum, sum, sum};
    for (const int a : lines) {
      matrix rest = matrix::Zero();
      for (const int b : lines) {
        matrix right = matrix::Zero();
        for (const int c : lines) right += moments_.moment(lines, {a, b, c}) * numerator(3, c);
        rest += numerator(2, b) * second * right;
      }
      sum += numerator(1, a) * first * rest;
      for (int i = 1; i < 4; ++i) averaged[i] += moments_.raised(lines, {a}) * numerator(i, a);
    }
    sum -= 0.5L * (averaged[1] * first * D::sandwich(second) + D::sandwich(first * averaged[2] * second) +
                   D::sandwich(first) * second * averaged[3]);
    return D::sandwich(sum);
  }

  /// With the mass counterterm.
  matrix self_energy(extended counterterm) {
    return D::slash((1 - 2 * moments_.moment({0, 2}, {0})) * momenta_[2],
                    masses_[2] * (4 * moments_.moment({0, 2}) - 2 + counterterm));
  }

  matrix propagator() const { return D::propagator(momenta_[2], masses_[2]); }

 private:
  /// The numerator of line i where the Feynman parameter a is 1.
  matrix numerator(int i, int a) const { return D::slash(momenta_[i] - momenta_[a], masses_[i]); }

  Eigen::Matrix<extended, 4, 4> cayley(double s) const {
    Eigen::Matrix<extended, 4, 4> m;
    for (int i = 0; i < 4; ++i) {
      for (int j = 0; j < 4; ++j) {
        const D::vector q = momenta_[i] - momenta_[j];
        m(i, j) = masses_[i] * masses_[i] + masses_[j] * masses_[j] - D::dot(q, q);
      }
    }
    // Exact where rounding would hide a singularity.
    m(0, 1) = m(1, 0) = m(0, 3) = m(3, 0) = 0;
    if (masses_[2] != 0) m(2, 3) = m(3, 2) = 2 - extended{s};
    return m;
  }

  std::array<D::vector, 4> momenta_;
  std::array<extended, 4> masses_;
  loop_moments moments_;
};

/// Renormalised on shell.
class loop_line {
 public:
  using D = dirac<extended>;
  using matrix = D::matrix;

  loop_line(const event<extended>& e, double s, const regulator& poles)
      : u_{D::left_handed(e.b)},
        v_{D::antitop(e.antitop)},
        counterterm_{-3 * poles.single - 4},
        loops_{gluon_loops{e, e.b + e.w, 1, s, poles}, gluon_loops{e, -e.antitop - e.w, 0, s, poles}} {}

  D::spins one(const matrix& vertex) const {
    return u_ * (loops_[1].vertex(1, 3, vertex) + counterterm_ / 2 * vertex) * v_;
  }

  auto two(ordering o, const matrix& first) const {
    gluon_loops& loops = loops_[static_cast<int>(o)];
    const matrix middle = loops.propagator();
    const D::row tree = u_ * first * middle;
    const D::row corrected =
        (u_ * loops.vertex(1, 2, first) + tree * loops.self_energy(counterterm_)) * middle + counterterm_ / 2 * tree;
    return [this, &loops, first, tree, corrected](const matrix& second) -> D::spins {
      return (corrected * second + tree * loops.vertex(2, 3, second) + u_ * loops.box(first, second)) * v_;
    };
  }

 private:
  D::row u_;
  D::columns v_;
  extended counterterm_;
  mutable gluon_loops loops_[2];  ///< they remember their moments
};

}  // namespace nonresonant
