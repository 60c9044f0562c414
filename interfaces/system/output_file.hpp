// Writes a file whole or not at all.
#pragma once

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <ostream>
#include <stdexcept>
#include <streambuf>
#include <string>
#include <string_view>

namespace qqbar::detail::tool {

[[noreturn]] inline void reject_output(const std::string& path, int error) {
  throw std::runtime_error{"qqbar: cannot write " + (path == "-" ? "the standard output" : path) + ": " +
                           std::strerror(error)};
}

/// Where a name leads: to a descriptor that is open already, as "-" and /dev/stdout do, or through its links to a file,
/// which need not exist.
struct destination {
  explicit destination(const std::string& name) {
    namespace fs = std::filesystem;
    if (name.empty()) reject_output("a file without a name", ENOENT);
    std::error_code failure;
    file = fs::absolute(name == "-" ? "/dev/fd/1" : name, failure);
    for (int links = 0; !find_descriptor() && fs::is_symlink(file, failure); ++links) {
      if (links == 40) reject_output(name, ELOOP);
      file = file.parent_path() / fs::read_symlink(file, failure);
    }
    exists = (descriptor >= 0 ? fstat(descriptor, &status) : stat(file.c_str(), &status)) == 0;
    if (const fs::path folder = fs::canonical(file.parent_path(), failure); !failure) file = folder / file.filename();
  }

  /// Devices, pipes and open descriptors cannot be replaced by a finished draft.
  bool is_stream() const { return descriptor >= 0 || (exists && !S_ISREG(status.st_mode)); }

  /// Whether writing to one would destroy what the other holds.
  bool collides_with(const destination& other) const {
    if (!exists || !other.exists) return file == other.file;
    return S_ISREG(status.st_mode) && status.st_dev == other.status.st_dev && status.st_ino == other.status.st_ino;
  }

  std::filesystem::path file;
  int descriptor = -1;
  bool exists = false;
  struct stat status {};

 private:
  bool find_descriptor() {
    const std::filesystem::path folder = file.parent_path().lexically_normal();
    const std::string number = file.filename().string();
    if ((folder == "/dev/fd" || folder == "/proc/self/fd") && !number.empty() && number.size() < 9 &&
        number.find_first_not_of("0123456789") == std::string::npos)
      descriptor = std::stoi(number);
    return descriptor >= 0;
  }
};

/// Lets long work fail before it starts.
inline void require_writable(const std::string& path) {
  const destination to{path};
  if (to.exists && S_ISDIR(to.status.st_mode)) reject_output(path, EISDIR);
  if (to.descriptor >= 0) {
    if (!to.exists) reject_output(path, EBADF);
    return;
  }
  if (to.exists && access(to.file.c_str(), W_OK) != 0) reject_output(path, errno);
  if (!to.is_stream() && access((to.file.parent_path() / ".").c_str(), W_OK) != 0) reject_output(path, errno);
}

/// The names of the drafts that are open, where a signal handler can read them.
inline std::atomic<const char*> open_drafts[16];

/// For a program's main(): an interrupted run then leaves no draft behind, and a limit on the size of files is an error
/// like a full disk.
inline void remove_drafts_on_signals() {
  const auto handler = [](int signal) {
    for (const std::atomic<const char*>& draft : open_drafts) {
      if (const char* name = draft.load()) unlink(name);
    }
    std::signal(signal, SIG_DFL);
    std::raise(signal);
  };
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGPIPE}) {
    if (std::signal(signal, handler) == SIG_IGN) std::signal(signal, SIG_IGN);
  }
  std::signal(SIGXFSZ, SIG_IGN);
}

/// Text of any length goes to a draft, which becomes the file in `commit()` and is removed without it. An existing file
/// keeps its permissions, and a link stays a link. Devices, pipes and "-", the standard output, are written directly.
class output_file : private std::streambuf {
 public:
  explicit output_file(const std::string& path) : path_{path}, to_{path} {
    require_writable(path);
    const int descriptor = to_.descriptor >= 0 ? dup(to_.descriptor)
                           : to_.is_stream()   ? open(to_.file.c_str(), O_WRONLY | O_CLOEXEC)
                                               : open_draft();
    if (descriptor < 0) reject_output(path, errno);
    file_ = fdopen(descriptor, "wb");
    if (file_ != nullptr) return;
    const int error = errno;
    close(descriptor);
    discard();
    reject_output(path, error);
  }
  output_file(const output_file&) = delete;
  output_file& operator=(const output_file&) = delete;
  ~output_file() override {
    if (file_ != nullptr) std::fclose(file_);
    discard();
  }

  /// Throws if this or an earlier write has failed.
  void write(std::string_view text) {
    xsputn(text.data(), static_cast<std::streamsize>(text.size()));
    if (error_ != 0) reject_output(path_, error_);
  }

  /// For libraries that write to a stream. A failure shows in the next `write` or in `commit`.
  std::ostream& stream() { return stream_; }

  void commit() {
    write({});
    std::FILE* const file = file_;
    file_ = nullptr;
    if (std::fclose(file) != 0 || (!draft_.empty() && std::rename(draft_.c_str(), to_.file.c_str()) != 0))
      reject_output(path_, errno);
    forget_draft();
  }

 private:
  int open_draft() {
    static std::atomic<unsigned> serial{0};
    int descriptor = -1;
    std::string name;
    do {
      name = to_.file.parent_path() / (".qqbar-" + std::to_string(getpid()) + "-" + std::to_string(serial++) + ".part");
      descriptor = open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    } while (descriptor < 0 && errno == EEXIST);
    if (descriptor < 0) return descriptor;
    draft_ = name;
    for (std::atomic<const char*>& slot : open_drafts) {
      if (const char* vacant = nullptr; slot.compare_exchange_strong(vacant, draft_.c_str())) break;
    }
    if (to_.exists) fchmod(descriptor, to_.status.st_mode & 07777);
    return descriptor;
  }

  void forget_draft() {
    for (std::atomic<const char*>& slot : open_drafts) {
      const char* own = draft_.c_str();
      slot.compare_exchange_strong(own, nullptr);
    }
    draft_.clear();
  }

  void discard() {
    if (!draft_.empty()) unlink(draft_.c_str());
    forget_draft();
  }

  std::streamsize xsputn(const char* text, std::streamsize count) override {
    const auto size = static_cast<std::size_t>(count);
    if (error_ == 0 && file_ == nullptr) error_ = EBADF;
    if (error_ == 0 && size > 0 && std::fwrite(text, 1, size, file_) != size) error_ = errno;
    return error_ == 0 ? count : 0;
  }

  int_type overflow(int_type c) override {
    const char own = traits_type::to_char_type(c);
    return c == traits_type::eof() || xsputn(&own, 1) == 1 ? traits_type::not_eof(c) : traits_type::eof();
  }

  std::string path_, draft_;
  destination to_;
  std::FILE* file_ = nullptr;
  int error_ = 0;
  std::ostream stream_{this};
};

inline void write_whole_file(const std::string& path, std::string_view text) {
  output_file file{path};
  file.write(text);
  file.commit();
}

}  // namespace qqbar::detail::tool
