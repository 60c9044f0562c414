// Seeded, so that a failure can be repeated. .ci/fuzz searches much further.
#include <catch2/catch.hpp>

#include <algorithm>
#include <filesystem>
#include <random>

#include "../../interfaces/text/numbers.hpp"
#include "parsers.hpp"
#include "samples.hpp"

namespace {

class chooser {
 public:
  explicit chooser(unsigned seed) : engine_{seed} {}

  std::size_t below(std::size_t count) { return engine_() % count; }
  std::string one_of(const std::vector<std::string>& list) { return list[below(list.size())]; }

 private:
  std::mt19937 engine_;
};

std::string damaged(std::string text, chooser& choose) {
  for (std::size_t edits = 1 + choose.below(3); edits > 0 && !text.empty(); --edits) {
    const std::size_t at = choose.below(text.size()), length = 1 + choose.below(12);
    const std::string piece = choose.one_of({"\"",
                                             "'",
                                             "\n",
                                             ",",
                                             ";",
                                             "\t",
                                             " ",
                                             "#",
                                             "%",
                                             "-",
                                             ".",
                                             "[",
                                             "]",
                                             "=",
                                             "{",
                                             "0",
                                             "7",
                                             "1e308",
                                             "1e-320",
                                             "nan",
                                             " MeV",
                                             "\xff",
                                             std::string(1, '\0'),
                                             text.substr(choose.below(text.size()), 40)});
    const std::size_t edit = choose.below(7);
    text.replace(at, edit < 3 ? 0 : edit < 6 ? length : text.size(), edit == 5 ? "" : piece);
  }
  return text;
}

/// Damages each sample with one of these extensions; some must survive that, and some not.
void check_damaged(const std::vector<std::string>& extensions, int rounds, bool (*parse)(const std::string&)) {
  int accepted = 0, refused = 0;
  for (const auto& entry : std::filesystem::directory_iterator{samples::path("")}) {
    if (std::count(extensions.begin(), extensions.end(), entry.path().extension().string()) == 0) continue;
    const std::string whole = qqbar::detail::text::read_bytes(entry.path().string(), 1);
    chooser choose{static_cast<unsigned>(whole.size())};
    for (int round = 0; round < rounds; ++round) {
      const std::string text = damaged(whole, choose);
      CAPTURE(text);
      ++(parse(text) ? accepted : refused);
    }
  }
  CHECK(accepted > rounds / 20);
  CHECK(refused > rounds / 20);
}

}  // namespace

TEST_CASE("a damaged table gives sound numbers or a message that names the file") {
  check_damaged({".csv", ".tsv"}, 100, parsers::scan);
  check_damaged({".txt", ".out", ".yoda"}, 100, parsers::spectrum);
}

TEST_CASE("so does a damaged CIRCE2 file") { check_damaged({".circe"}, 500, parsers::spectrum); }

TEST_CASE("so does a damaged card") { check_damaged({".toml", ".json"}, 1000, parsers::card); }

TEST_CASE("a table reads the same in any dialect") {
  chooser choose{9};
  for (int round = 0; round < 300; ++round) {
    const std::string separator = choose.one_of({",", ";", "\t", " | ", "   ", ", "}),
                      end = choose.one_of({"\n", "\r\n", "\r", "\n\n"});
    const std::string quote = choose.one_of({"", "", "\""});
    const bool comma = separator == ";" && choose.below(2) == 0, in_mev = choose.below(2) == 0;
    const std::size_t first = choose.below(3);
    const auto line = [&](std::vector<std::string> cells) {
      std::rotate(cells.begin(), cells.begin() + static_cast<std::ptrdiff_t>(first), cells.end());
      std::string joined;
      for (const std::string& cell : cells)
        joined.append(joined.empty() ? "" : separator).append(quote).append(cell).append(quote);
      if (comma) std::replace(joined.begin(), joined.end(), '.', ',');
      return joined + end;
    };
    std::string text =
        choose.one_of({"", "\xef\xbb\xbf", "Top scan" + end, "# run 2, 41 days" + end}) + choose.one_of({"", "", "# "});
    text += line({choose.one_of({"sqrt_s", "√s", "E_cm"}) + (in_mev ? " [MeV]" : ""),
                  choose.one_of({"L", "Luminosity", "lumi (1/fb)"}), "N"});
    std::vector<double> written, read;
    for (std::size_t rows = 1 + choose.below(5); rows > 0; --rows) {
      const std::size_t mev = 340000 + choose.below(9000), counts = choose.below(50000);
      const double inverse_fb = static_cast<double>(choose.below(90)) + 0.25, sqrt_s = static_cast<double>(mev) / 1000;
      text += line({in_mev ? std::to_string(mev) : qqbar::detail::text::exact(sqrt_s),
                    qqbar::detail::text::exact(inverse_fb), std::to_string(counts)});
      written.insert(written.end(), {sqrt_s, inverse_fb, static_cast<double>(counts)});
    }
    CAPTURE(text);
    for (const auto& p : samples::scan(qqbar::detail::text::decoded("file", text)).points)
      read.insert(read.end(), {p.sqrt_s, p.inverse_fb, p.counts});
    REQUIRE(read == written);
  }
}
