// Four-vectors and Dirac matrices in the chiral basis, in double or extended precision.
#pragma once

#include <array>
#include <cmath>
#include <complex>

#include <Eigen/Dense>

namespace nonresonant {

template <class Real>
struct dirac {
  using number = std::complex<Real>;
  using vector = Eigen::Matrix<Real, 4, 1>;
  using matrix = Eigen::Matrix<number, 4, 4>;
  using row = Eigen::Matrix<number, 1, 4>;
  using columns = Eigen::Matrix<number, 4, 2>;  ///< one for each spin of the antitop
  using spins = Eigen::Matrix<number, 1, 2>;

  static Real dot(const vector& a, const vector& b) { return 2 * a[0] * b[0] - a.dot(b); }
  static Real metric(int mu) { return mu == 0 ? 1 : -1; }

  /// a-slash + mass
  static matrix slash(const vector& a, Real mass = 0) {
    const number across{a[1], a[2]};
    matrix m;
    m << mass, 0, a[0] - a[3], -std::conj(across),  //
        0, mass, -across, a[0] + a[3],              //
        a[0] + a[3], std::conj(across), mass, 0,    //
        across, a[0] - a[3], 0, mass;
    return m;
  }

  /// With a lower index.
  static matrix gamma(int mu) { return slash(vector::Unit(mu)); }
  static matrix propagator(const vector& r, Real mass) { return slash(r, mass) / (dot(r, r) - mass * mass); }

  /// m times the projector on left-handed or on right-handed fields.
  static matrix chiral(matrix m, bool left) {
    m.template middleCols<2>(left ? 2 : 0).setZero();
    return m;
  }

  /// gamma^mu m gamma_mu
  static matrix sandwich(const matrix& m) {
    matrix sum = matrix::Zero();
    for (int mu = 0; mu < 4; ++mu) sum += metric(mu) * (gamma(mu) * m * gamma(mu));
    return sum;
  }

  /// The barred spinor of a massless left-handed fermion.
  static row left_handed(const vector& p) {
    const Real root = std::sqrt(p[0] - p[3]);
    return {0, 0, root, number{-p[1], p[2]} / root};
  }

  static columns antitop(const vector& p) {
    const matrix m = slash(p, -1);
    return (m.template leftCols<2>() - m.template rightCols<2>()) / std::sqrt(2 * p[0] + 2);
  }
};

}  // namespace nonresonant
