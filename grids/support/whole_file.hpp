// Writes a file whole or not at all.
#pragma once

#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <stdexcept>
#include <string>
#include <string_view>

namespace qqbar::detail::tool {

[[noreturn]] inline void reject_output(const std::string& path, int error) {
  throw std::runtime_error{"qqbar: cannot write " + path + ": " + std::strerror(error)};
}

/// Lets long work fail before it starts.
inline void require_writable(const std::string& path) {
  namespace fs = std::filesystem;
  std::error_code ignored;
  if (path.empty()) reject_output("a file without a name", ENOENT);
  if (fs::is_directory(path, ignored)) reject_output(path, EISDIR);
  const fs::path folder = fs::absolute(path, ignored).parent_path();
  if (access(fs::exists(path, ignored) ? path.c_str() : folder.c_str(), W_OK) != 0) reject_output(path, errno);
}

/// Returns 0 or an error number.
inline int write_directly(const std::string& path, const char* mode, std::string_view text) {
  std::FILE* file = std::fopen(path.c_str(), mode);
  if (file == nullptr) return errno;
  const int error = std::fwrite(text.data(), 1, text.size(), file) == text.size() ? 0 : errno;
  return std::fclose(file) != 0 && error == 0 ? errno : error;
}

/// An existing file keeps its permissions, and a link stays a link. Devices and pipes are written directly.
inline void write_whole_file(const std::string& path, std::string_view text) {
  namespace fs = std::filesystem;
  require_writable(path);
  std::error_code failure;
  const fs::file_status old = fs::status(path, failure);
  if (fs::exists(old) && !fs::is_regular_file(old)) {
    if (const int error = write_directly(path, "wb", text)) reject_output(path, error);
    return;
  }
  const fs::path target = fs::exists(old) ? fs::canonical(path) : fs::path{path};
  const std::string draft = (target.parent_path() / (".qqbar-" + std::to_string(getpid()) + ".part")).string();
  int error = write_directly(draft, "wb", text);
  if (error == 0 && fs::exists(old)) fs::permissions(draft, old.permissions(), failure);
  if (error == 0 && std::rename(draft.c_str(), target.c_str()) != 0) error = errno;
  if (error != 0) {
    fs::remove(draft, failure);
    reject_output(path, error);
  }
}

}  // namespace qqbar::detail::tool
