#pragma once

#include <filesystem>
#include <string>

namespace vincent::cli {

// Holds the adapters and the corpus.
std::filesystem::path data_folder();

// These find out before a run, not after it. Both throw InputError, naming the flag.
void require_writable_file(const std::string& path, const std::string& flag);
// The folder need not exist yet.
void require_writable_folder(const std::string& path, const std::string& flag);

// A device, such as /dev/null, may serve twice, so it is never the same.
bool is_same_file(const std::string& a, const std::string& b);

}  // namespace vincent::cli
