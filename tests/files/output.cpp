#include <catch2/catch.hpp>

#include "../../interfaces/system/output_file.hpp"
#include "../../interfaces/text/file.hpp"

TEST_CASE("a streamed file appears whole or not at all") {
  namespace fs = std::filesystem;
  using qqbar::detail::text::read_bytes, qqbar::detail::tool::output_file;
  const fs::path folder = fs::temp_directory_path() / ("qqbar-test-" + std::to_string(getpid()));
  fs::create_directory(folder);
  const std::string path = folder / "events";
  qqbar::detail::tool::write_whole_file(path, "old");
  fs::permissions(path, fs::perms::owner_all);

  output_file{path}.write(std::string(100000, 'x'));
  CHECK(read_bytes(path, 1) == "old");

  output_file file{path};
  file.write("new ");
  file.stream() << 1.5 << std::endl;
  CHECK(read_bytes(path, 1) == "old");
  file.commit();
  CHECK(read_bytes(path, 1) == "new 1.5\n");
  CHECK(fs::status(path).permissions() == fs::perms::owner_all);
  CHECK(fs::remove_all(folder) == 2);
}
