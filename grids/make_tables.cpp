// qqbar-make-tables FOLDER [TABLE...]: computes the constexpr tables from their definitions.
#include <algorithm>
#include <cstdio>
#include <exception>
#include <map>
#include <string>
#include <vector>

#include "../interfaces/system/output_file.hpp"
#include "generators.hpp"

int main(int argc, char** argv) {
  const std::map<std::string, void (*)(const std::string&)> tables{{"universal", generators::write_universal},
                                                                   {"higgs", generators::write_higgs_vertex},
                                                                   {"nlo", generators::write_nonresonant_nlo},
                                                                   {"n2lo", generators::write_nonresonant_n2lo}};
  const std::vector<std::string> chosen(argv + std::min(argc, 2), argv + argc);
  const auto unknown = [&](const std::string& name) { return tables.count(name) == 0; };
  if (argc < 2 || argv[1][0] == '-' || std::any_of(chosen.begin(), chosen.end(), unknown)) {
    std::fputs(
        "usage: qqbar-make-tables FOLDER [universal] [higgs] [nlo] [n2lo]\n"
        "Writes the named tables, or all, into FOLDER (include/qqbar/detail/tables).\n",
        stderr);
    return 2;
  }
  try {
    qqbar::detail::tool::require_writable(std::string{argv[1]} + "/rings.hpp");
    for (const auto& [name, write] : tables) {
      if (chosen.empty() || std::find(chosen.begin(), chosen.end(), name) != chosen.end()) write(argv[1]);
    }
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
