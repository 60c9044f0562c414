// Special functions against values from another method.
#include <qqbar/detail/math/dilogarithm.hpp>

#include "inputs.hpp"

// Re polylog(2, x) of mpmath at 40 digits, on both sides of each point where our method changes.
TEST_CASE("the dilogarithm meets high-precision values to the last digits") {
  const std::pair<double, double> values[] = {{-100000000.0, -171.305673592156963},
                                              {-30.0, -7.39594628613068143},
                                              {-1.001, -0.823160084053791916},
                                              {-1.0, -0.822467033424113218},
                                              {-0.6, -0.528107174044666519},
                                              {-0.126, -0.122238679591526461},
                                              {-0.124, -0.120354150850669915},
                                              {-1e-09, -9.99999999750000062e-10},
                                              {1e-20, 9.99999999999999945e-21},
                                              {0.124, 0.128071907243158435},
                                              {0.126, 0.130208409824954723},
                                              {0.5, 0.582240526465012506},
                                              {0.501, 0.583627435047391874},
                                              {0.9, 1.29971472300495878},
                                              {0.9999999990686774, 1.64493404655059535},
                                              {1.0, 1.64493406684822644},
                                              {1.0000000009313226, 1.64493408714585751},
                                              {1.5, 2.3743952702724802},
                                              {2.0, 2.46740110027233965},
                                              {2.001, 2.46740085043890222},
                                              {7.0, 1.24827318209942446},
                                              {100000000.0, -166.370871411612283}};
  for (const auto& [x, expected] : values) {
    INFO(x);
    CHECK(detail::dilogarithm(x) == close_to(expected, 2e-15));
  }
  CHECK(detail::dilogarithm(0.0) == 0);
}

TEST_CASE("the derivative of the dilogarithm is the slope of its values") {
  for (const double x : {-5.0, 0.0, 0.3, 0.8, 1.7, 20.0}) {
    const double slope = support::slope([](double y) { return detail::dilogarithm(y); }, x, 1e-3);
    CHECK(detail::dilogarithm(dual<1>::variable(x, 0)).gradient[0] == close_to(slope, 1e-9));
  }
}
