#include <catch2/catch.hpp>

#include <cstdlib>
#include <cstring>
#include <random>

#include "../../interfaces/files/quantity.hpp"
#include "../../interfaces/text/numbers.hpp"

using Catch::Contains;
using qqbar::runtime::read_quantity, qqbar::runtime::read_range;

TEST_CASE("a unit gives the very double of the plain number") {
  for (const char* mass : {"171.453", "171453 MeV", "0.171453TeV", "171.453 GeV/c^2", "1.71453D+5 [MEV]"})
    CHECK(read_quantity("mass", mass, "GeV") == 171.453);
  for (const char* luminosity :
       {"410", "0.41/ab", "0.41 ab^-1", "410000 pb⁻¹", "4.1e8 1/nb", "410 invfb", "410 fb^{-1}"})
    CHECK(read_quantity("luminosity", luminosity, "1/fb") == 410);
  CHECK(read_quantity("background", "73 fb", "pb") == 0.073);
  CHECK(read_quantity("background", "1 µb", "pb") == 1e6);
  CHECK(read_quantity("g_fermi", "11.66 TeV^-2", "GeV^-2") == 1.166e-5);
}

TEST_CASE("a per cent needs something to refer to") {
  CHECK(read_quantity("spread", "0.186%", "") == 0.00186);
  CHECK(read_quantity("prior", "1 %", "", 0.1184) == Approx(0.001184));
  CHECK(read_quantity("error", "0.01%", "GeV", 344) == Approx(0.0344));
  CHECK(read_quantity("error", "5 MeV", "GeV", 344) == 0.005);
  CHECK_THROWS_WITH(read_quantity("width", "2%", "GeV"), Contains("width = '2%'") && Contains("per cent"));
  CHECK_THROWS_WITH(read_quantity("prior", "2%", "", 0), Contains("of zero"));
}

TEST_CASE("what is no quantity of the right kind is refused") {
  for (const char* text :
       {"", "171 pb", "171 GeV^2", "171 Gev please", "171,5", "1e999", "nan", "0x10", "1e", "171*", "--1", "1 2"})
    CHECK_THROWS_WITH(read_quantity("mass", text, "GeV"), Contains("must be a finite number"));
  CHECK_THROWS_WITH(read_quantity("alpha_s", "0.1 GeV", ""), Contains("no unit"));
}

TEST_CASE("a unit at the end of a list is not guessed for the other numbers") {
  CHECK(read_range("width", "1300MeV:1400MeV:50MeV,1.5", "GeV") == std::vector{1.3, 1.35, 1.4, 1.5});
  CHECK(read_range("sqrt_s", "340:341:0.5 GeV", "GeV") == std::vector{340., 340.5, 341.});
  CHECK_THROWS_WITH(read_range("width", "1300:1400:50MeV", "GeV"), Contains("a unit on every number"));
  CHECK_THROWS_WITH(read_range("polarisation", "-80,80%", ""), Contains("a unit on every number"));
}

TEST_CASE("numbers read back exactly, and as the C library reads them") {
  namespace text = qqbar::detail::text;
  std::mt19937_64 engine{1};
  int wrong = 0;
  for (int i = 0; i < 20000; ++i) {
    const std::uint64_t bits = engine();
    double any = 0;
    std::memcpy(&any, &bits, sizeof any);
    wrong += std::isfinite(any) && text::to_number(text::exact(any)) != any;
    const std::string digits = std::to_string(engine() % 1000000) + "." + std::to_string(engine() >> engine() % 64) +
                               "e" + std::to_string(static_cast<int>(engine() % 60) - 30);
    wrong += text::to_number(digits) != std::strtod(digits.c_str(), nullptr);
  }
  CHECK(wrong == 0);
}
