#include "paths.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include "vincent/error.hpp"

namespace vincent::cli {
namespace {

void require_open_folder(const std::filesystem::path& folder, const std::string& flag) {
  std::error_code ignored;
  if (!std::filesystem::is_directory(folder, ignored) || access(folder.c_str(), W_OK) != 0) {
    throw InputError(
        fmt::format("{}: '{}' is not a folder that can be written to", flag, folder.string()));
  }
}

}  // namespace

void require_writable_file(const std::string& path, const std::string& flag) {
  std::error_code ignored;
  if (std::filesystem::is_directory(path, ignored)) {
    throw InputError(fmt::format("{}: '{}' is a folder", flag, path));
  }
  if (!path.empty() && !std::filesystem::exists(path, ignored)) {
    require_open_folder(std::filesystem::absolute(path).parent_path(), flag);
  }
}

void require_writable_folder(const std::string& path, const std::string& flag) {
  std::filesystem::path folder = std::filesystem::absolute(path);
  for (std::error_code ignored; !std::filesystem::exists(folder, ignored);) {
    folder = folder.parent_path();
  }
  require_open_folder(folder, flag);
}

bool is_same_file(const std::string& a, const std::string& b) {
  std::error_code ignored;
  const auto resolved_path = [&](const std::string& path) {
    return std::filesystem::weakly_canonical(std::filesystem::absolute(path), ignored);
  };
  return !a.empty() && !b.empty() && !std::filesystem::is_other(a, ignored) &&
         resolved_path(a) == resolved_path(b);
}

std::filesystem::path data_folder() {
  const std::filesystem::path program = std::filesystem::canonical("/proc/self/exe");
  return (program.parent_path() / VINCENT_DATA_FROM_PROGRAM).lexically_normal();
}

}  // namespace vincent::cli
