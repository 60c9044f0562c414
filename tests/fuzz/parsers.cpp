// The entry of libFuzzer; .ci/fuzz builds and runs it. QQBAR_FUZZ names the parser.
#include "../files/parsers.hpp"

#include <cstdint>
#include <cstdio>
#include <cstdlib>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const std::string parser = std::getenv("QQBAR_FUZZ") != nullptr ? std::getenv("QQBAR_FUZZ") : "table";
  const std::string bytes(data, data + size);
  try {
    if (parser == "table") parsers::scan(bytes);
    parser == "card" ? parsers::card(bytes) : parsers::spectrum(bytes);
  } catch (const std::string& broken) {
    std::fprintf(stderr, "%s\n", broken.c_str());
    std::abort();
  }
  return 0;
}
