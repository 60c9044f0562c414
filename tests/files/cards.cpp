#include <catch2/catch.hpp>

#include "parsers.hpp"

using Catch::Contains;

namespace {

using typed_flags = std::vector<std::pair<std::string, std::string>>;

qqbar::runtime::arguments merged(const std::string& card, const typed_flags& flags = {}) {
  const auto options = parsers::card_options();
  qqbar::runtime::arguments args;
  for (const auto& [name, value] : flags) {
    for (const auto& option : options) {
      if (option.name == name) args.add(option, {value});
    }
  }
  add_card(args, qqbar::cli::parse_card("folder/card", card), options, {{"toys", "N", ""}});
  return args;
}

}  // namespace

TEST_CASE("a flag replaces only what it names") {
  using texts = std::vector<std::string>;
  const std::string card = "mass = 171\nwidth = '1400 MeV'\ntoys = 5\nprior = ['alpha_s=1', 'yukawa=2']\n";
  const auto args = merged(card, {{"mass", "172"}, {"prior", "Alpha-S=3"}, {"prior", "mass=4"}});
  CHECK((args.number("mass") == 172 && args.number("width") == 1.4 && !args.has("toys")));
  CHECK(args.all("prior") == texts{"Alpha-S=3", "yukawa=2", "mass=4"});
  CHECK(merged(card, {{"prior", "yukawa_factor=none"}}).all("prior") == texts{"alpha_s=1"});
  CHECK_THROWS_WITH(merged(card, {{"prior", "mass=1"}, {"prior", "mass=2"}}), Contains("names 'mass' twice"));
}

TEST_CASE("a flag changes one key of one entry of a table") {
  const std::string card = "[[nuisance]]\nname = 'a'\non = 'energy'\nsize = 1\n[[nuisance]]\nname = 'b'\nsize = 2\n";
  const auto args = merged(card, {{"nuisance", "name=a,size=3"}, {"nuisance", "name=c,on=x,y"}});
  const auto& entries = args.entries("nuisance");
  REQUIRE(entries.size() == 3);
  CHECK((entries[0].number("size") == 3 && entries[0].text("on") == "energy" && entries[1].number("size") == 2));
  CHECK(entries[2].text("on") == "x,y");
  CHECK_THROWS_WITH(merged("[[nuisance]]\nsiez = 1\n"), Contains("line 2") && Contains("did you mean size?"));
  CHECK_THROWS_WITH(merged("[nuisance]\nname = 'a'\n"), Contains("with two brackets"));
}

TEST_CASE("the command line wins over a key of the card that it excludes, and says so") {
  const auto args = merged("sqrt_s = 344\n", {{"data", "scan.csv"}});
  CHECK((!args.has("sqrt_s") && args.notes == std::vector<std::string>{"--data replaces sqrt_s in the card"}));
  CHECK(!merged("data = 'scan.csv'\n", {{"sqrt_s", "344"}}).has("data"));
  CHECK(merged("data = 'scan.csv'\n").text("data") == "folder/scan.csv");

  const auto without = merged("width = 1\n", {{"isr", "false"}});
  without.only_with("width", false, "with --isr");
  CHECK(without.is_overruled("width"));
  CHECK_THROWS_WITH(merged("width = 1\n").only_with("width", false, "with --isr"), Contains("width in the card"));
}
