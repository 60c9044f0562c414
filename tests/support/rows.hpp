// The tables of tests/data.
#pragma once

#include <fstream>
#include <sstream>
#include <string>
#include <vector>

namespace support {

/// The lines of a file that are no comments.
inline std::vector<std::string> rows_of(const std::string& name) {
  std::ifstream file{QQBAR_TEST_DATA "/" + name};
  std::vector<std::string> rows;
  for (std::string line; std::getline(file, line);) {
    if (line[0] != '#') rows.push_back(line);
  }
  return rows;
}

}  // namespace support
