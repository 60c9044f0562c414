// MSR masses at other scales, and from the MSbar mass, without large logarithms. Equation numbers are those of
// docs/physics/masses.md, "MSR masses".
#pragma once

#include <qqbar/detail/qcd/convergence.hpp>
#include <qqbar/detail/qcd/msr.hpp>

namespace qqbar::detail {

/// One variant of the MSR mass. Its series stop at `order`, where 0 is one loop; the coupling runs at five loops.
template <class T>
class r_evolution {
 public:
  r_evolution(const mass_input<T>& in, msr_variant variant, int order)
      : coupling_{in.coupling.with_loops(most_loops)}, nl_{in.strong.nl} {
    const series<T, 3> s = msr_coefficients(in, variant);
    const series<double, 3> h = dropped_heavy_loops(variant, nl_);
    const loop_coefficients beta = beta_function(nl_);
    for (int k = 0; k <= order; ++k) {
      heavy_loops_[k] = h[k];
      anomalous_dimension_[k] = s[k];
      for (int j = 0; j < k; ++j) anomalous_dimension_[k] -= 2 * (j + 1) * beta[k - 1 - j] * s[j];
    }
  }

  /// M(to) - M(from): equation (11). Errors call the scales by their names.
  T change(const T& from, const char* from_name, const T& to, const char* to_name) const {
    const running_equation equation{nl_, most_loops};
    T scale = from, a = coupling_at(from, from_name), sum{};
    coupling_at(to, to_name);  // refuses a scale beyond the Landau pole by its name
    const T length = log(to / from);
    const int panels = 1 + static_cast<int>(abs(value_of(length)) / 2);
    const auto& rule = gauss_legendre<16>();
    for (int panel = 0; panel < panels; ++panel) {
      for (int i = 0; i < 16; ++i) {
        const T node = from * exp(length * ((panel + rule.node[i]) / panels));
        a = run_coupling(equation, a, scale, node, to_name);
        scale = node;
        sum += rule.weight[i] * node * sum_of(anomalous_dimension_, a);
      }
    }
    return -length / panels * sum;
  }

  /// The MSR mass at R from mbar(mbar): equations (11) and (12).
  T from_msbar(const T& msbar, const T& R, const char* name) const {
    const char* own = "the MSbar mass";
    return msbar * (1 + sum_of(heavy_loops_, coupling_at(msbar, own))) + change(msbar, own, R, name);
  }

  /// The inverse, by Newton's method with the slope of equation (11); the heavy loops change it by less than 1e-3.
  T to_msbar(const T& mass, const T& R, const char* name) const {
    T msbar = mass;
    for (int iteration = 0; iteration < 50; ++iteration) {
      const T a = coupling_at(msbar, "the MSbar mass");
      const T step =
          (from_msbar(msbar, R, name) - mass) / value_of(1 + sum_of(heavy_loops_, a) + sum_of(anomalous_dimension_, a));
      msbar -= step;
      if (has_converged(step, msbar)) return msbar;
    }
    reject(name, value_of(R), "GeV", "nearer to the mass: the conversion does not converge");
  }

 private:
  T coupling_at(const T& scale, const char* name) const {
    require_between(name, scale, "GeV", 0.1, 1e5);
    return coupling_.at(scale, nl_, name).alpha_s;
  }

  static T sum_of(const series<T, 3>& c, const T& a) {
    const T x = a / pi;
    return x * (c[0] + x * (c[1] + x * (c[2] + x * c[3])));
  }

  coupling_input<T> coupling_;
  int nl_;
  series<T, 3> anomalous_dimension_, heavy_loops_;
};

}  // namespace qqbar::detail
