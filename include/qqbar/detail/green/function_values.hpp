// The universal functions at any x with Im x <= 0, without their first poles. docs/physics/tables.md.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

#include <qqbar/detail/green/basis.hpp>
#include <qqbar/detail/green/zones.hpp>
#include <qqbar/detail/tables/far_zone.hpp>
#include <qqbar/detail/tables/poles.hpp>
#include <qqbar/detail/tables/rings.hpp>

namespace qqbar::detail {

/// The ring that holds x, or zone_count for the far zone.
inline int zone_of(const complex<double>& x) {
  int index = 0;
  while (index < zone_count && norm(x) * square(square(zones[index].lambda_high)) < 1) ++index;
  return index;
}

/// Which functions to evaluate, and how.
struct function_request {
  std::uint64_t wanted = ~std::uint64_t{0};  ///< bit f stands for the function f
  int removed_s_levels = 0;
  int removed_p_levels = 0;
  bool imaginary_part_only = false;  ///< of a real x, to which no pole contributes

  constexpr bool wants(int f) const { return (wanted >> f & 1) != 0; }
  constexpr int terms() const {
    constexpr std::uint64_t for_insertion = (std::uint64_t{2} << basis::dddF) - (std::uint64_t{1} << basis::dF0);
    return (wanted & for_insertion) != 0 ? zone_terms : usual_terms;
  }
};

template <class S>
using function_values = std::array<complex<S>, basis::count>;

/// A real polynomial of the rings at one w.
template <class S>
class ring_powers {
 public:
  ring_powers(const complex<S>& w, int terms) : terms_{terms} {
    powers_[0] = {1, 0};
    powers_[1] = w;
    for (int k = 2; k < terms; ++k) powers_[k] = powers_[k / 2] * powers_[k - k / 2];
  }

  complex<S> operator()(const double (&c)[zone_terms]) const {
    complex<S> even, odd;
    for (int k = terms_ - 2; k >= 0; k -= 2) {
      even += c[k] * powers_[k];
      odd += c[k + 1] * powers_[k + 1];
    }
    return even + odd;
  }

 private:
  int terms_;
  std::array<complex<S>, zone_terms> powers_;
};

template <class S>
void add_periodic_parts(function_values<S>& values, const complex<S>& lambda, const function_request& request) {
  const auto periodic = far_zone::periodic_functions(lambda, 2 * pi);
  const complex<S> u = far_zone::edge / lambda, logarithm = -log(u), square_lambda = lambda * lambda;
  for (int f = 0; f < basis::count; ++f) {
    if (!request.wants(f)) continue;
    complex<S> sum;
    for (int k = 0; k < pole_orders; ++k) {
      complex<S> factor;
      for (int j = far_zone::log_powers - 1; j >= 0; --j) {
        complex<S> row;
        for (int i = far_zone::inverse_powers - 1; i >= 0; --i) row = row * u + tables::far_periodic[f][k][j][i];
        factor = factor * logarithm + row;
      }
      sum += factor * periodic[k];
    }
    for (int power = 0; power < tables::far_growth[f]; power += 2) sum *= square_lambda;
    values[f] += tables::far_growth[f] < 0 ? sum / square_lambda : sum;
  }
}

template <class S>
void set_far_values(function_values<S>& values, const complex<S>& x, const function_request& request) {
  const complex<S> scaled = square(far_zone::edge) * x;
  for (int f = 0; f < basis::count; ++f) {
    if (!request.wants(f)) continue;
    for (int k = far_zone::smooth_terms - 1; k >= 0; --k) {
      values[f] = values[f] * scaled + complex<double>{tables::far_smooth[f][k][0], tables::far_smooth[f][k][1]};
    }
  }
  values[basis::x_log] = -0.5 * x * log(x);
  // The periodic part falls like exp(-2 pi Im lambda) and grows like a power of lambda. These bounds keep it
  // wherever it exceeds the error of the tables.
  constexpr double least_height = 7.9, largest_extra_height = 32;
  const complex<S> lambda = inverse(sqrt(x));
  if (lambda.im < least_height + std::min(value_of(lambda.re), largest_extra_height))
    add_periodic_parts(values, lambda, request);
}

/// Adds `sign` times the principal parts at the levels after `first` up to `last`, for the functions in [begin, end).
template <class S>
void add_principal_parts(function_values<S>& values, const complex<S>& x, const function_request& request, int begin,
                         int end, int first, int last, double sign) {
  for (int n = first + 1; n <= last; ++n) {
    const complex<S> y = inverse(square<double>(n) * x - 1), y1 = sign * y, y2 = y1 * y, y3 = y2 * y, y4 = y3 * y;
    const auto& c = tables::principal_part[n - 1];
    for (int f = begin; f < end; ++f) {
      if (request.wants(f)) values[f] += c[0][f] * y1 + c[1][f] * y2 + c[2][f] * y3 + c[3][f] * y4;
    }
  }
}

/// Good to 3e-9 of each function, and to 3e-8 for the derivatives that insertion schemes need. S is double, or dual<1>
/// for the derivatives in x.
template <class S>
QQBAR_NOINLINE function_values<S> universal_functions(const complex<S>& x, const function_request& request = {}) {
  function_values<S> values{};
  const int index = zone_of(values_of(x));
  int missing = 0;
  if (index == zone_count) {
    set_far_values(values, x, request);
  } else {
    const ring_powers<S> ring{disc_variable(zones[index], sqrt(x)), request.terms()};
    for (int f = 0; f < basis::count; ++f) {
      if (request.wants(f)) values[f] = ring(tables::ring_polynomial[index][f]);
    }
    missing = zones[index].poles;
  }
  if (request.imaginary_part_only) return values;
  const auto leave_out = [&](int begin, int end, int removed) {
    add_principal_parts(values, x, request, begin, end, removed, missing, 1);
    add_principal_parts(values, x, request, begin, end, missing, removed, -1);
  };
  leave_out(basis::F, basis::P, request.removed_s_levels);
  leave_out(basis::P, basis::count, request.removed_p_levels);
  return values;
}

}  // namespace qqbar::detail
